//! The request that follows every edit: perhaps a change, and then all that the page shows.
//!
//! The drawing and the answers come together, so the page never shows one with an older other.

use fsm_core::ProblemKind;
use fsm_core::language::Invariant;
use fsm_formats::sketch::Sketch;
use fsm_formats::{Definition, Diagnostic};
use serde::{Deserialize, Serialize};

use super::change::Change;
use super::checks::{self, InvariantResult, Standing, Test};
use super::effort::Effort;
use super::explanation::{self, Question, Why};
use super::file::File;
use super::outline::{self, Outline};
use super::places::Places;
use super::reference::{self, Finding, Reference, Relation};
use super::refusal::Refusal;
use super::shapes::Shapes;
use super::{document, edit};
use crate::input::Input;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct Request {
    text: String,
    /// Which of the text's machines is meant, from 0.
    machine: usize,
    places: Places,
    change: Option<Change>,
    word: Option<String>,
    reference: Option<Reference>,
    /// The Racket program that the text came from, for its invariants.
    program: Option<File>,
    effort: Effort,
    /// For a preview, which needs no answers.
    is_drawing_only: bool,
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Look {
    text: String,
    /// The states that the change made.
    made: Vec<String>,
    problems: Vec<Problem>,
    /// `None` if the text is too faulty to tell, in which case the page keeps the drawing that it has.
    sketch: Option<Outline>,
    /// Whether the machine can run.
    is_finished: bool,
    why: Option<Why>,
    tests: Vec<Test>,
    invariants: Vec<InvariantResult>,
    reference: Option<Finding>,
    /// Whether more effort might give other answers.
    is_unsettled: bool,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Problem {
    message: String,
    hint: Option<String>,
    line: Option<usize>,
    is_warning: bool,
}

impl Problem {
    fn error(fault: &Diagnostic) -> Self {
        Problem {
            message: fault.message.clone(),
            hint: fault.hint.clone(),
            line: fault.location.as_ref().map(|location| location.line),
            is_warning: false,
        }
    }

    fn warning(doubt: &Diagnostic) -> Self {
        Problem {
            is_warning: true,
            ..Problem::error(doubt)
        }
    }
}

pub(super) fn respond(mut request: Request) -> Result<Look, Refusal> {
    let mut look = Look {
        text: std::mem::take(&mut request.text),
        ..Look::default()
    };
    if let Some(change) = request.change.take() {
        let sketch = document::read(&look.text, request.machine)
            .map_err(|faults| Refusal::new(format!("mend the text first: {}", faults.diagnostics()[0])))?;
        let edited = edit::apply(&sketch, change, &mut request.places)?;
        look.text = edited.text;
        look.made = edited.made;
    }
    match document::read(&look.text, request.machine) {
        Ok(sketch) => look.fill(&sketch, &request),
        Err(faults) => look.problems = faults.diagnostics().iter().map(Problem::error).collect(),
    }
    Ok(look)
}

impl Look {
    fn fill(&mut self, sketch: &Sketch, request: &Request) {
        let automaton = outline::automaton_of_expression(sketch);
        let mut shapes = automaton.as_ref().map_or_else(|| Shapes::drawn_in(sketch), Shapes::of);
        match &sketch.definition {
            _ if request.is_drawing_only => {}
            Ok(definition) => self.answer(sketch, definition, request, &mut shapes),
            Err(faults) => {
                self.problems.extend(what_is_missing(sketch, faults.diagnostics()));
                self.tests = checks::tests(sketch, None, request.effort);
                self.invariants = checks::untried_invariants(sketch);
            }
        }
        self.problems.extend(sketch.other_faults.iter().map(Problem::error));
        let trees = self.why.as_mut().and_then(|why| why.picture.take());
        self.sketch = Some(Outline::new(sketch, &shapes, &request.places, trees, request.effort));
    }

    fn answer(&mut self, sketch: &Sketch, definition: &Definition, request: &Request, shapes: &mut Shapes<'_>) {
        let effort = request.effort;
        let machine = &definition.machine;
        let own = document::as_input(definition);
        let invariants = invariants(&own, definition, request.program.as_ref());
        let reference_rejects = |word: &str| {
            let other = request.reference.as_ref();
            other.is_some_and(|other| reference::rejects(&own, definition, other, word, effort))
        };
        let question = |word| Question {
            sketch,
            machine,
            word,
            invariants: &invariants,
            reference_rejects: &reference_rejects,
            effort,
        };

        self.is_finished = true;
        self.problems.extend(definition.warnings.iter().map(Problem::warning));
        self.why = request
            .word
            .as_deref()
            .map(|word| explanation::explain(&question(word), shapes));
        self.tests = checks::tests(sketch, Some(machine), effort);
        self.invariants = checks::invariants(machine, &invariants, effort);
        self.reference = request
            .reference
            .as_ref()
            .map(|other| reference::compare(&own, definition, other, effort));
        // With more effort, an ambiguous word may turn up.
        self.is_unsettled = self.has_open_questions() || machine.grammar().is_some();
    }

    fn has_open_questions(&self) -> bool {
        let is_open = |finding: &Finding| matches!(finding.relation, Relation::Agree | Relation::Undecided);
        self.why
            .as_ref()
            .is_some_and(|why| why.is_unsettled || why.awaits_hints)
            || self.tests.iter().any(|test| test.standing == Standing::Unsettled)
            || self
                .invariants
                .iter()
                .any(|result| result.standing == Standing::Unsettled || result.is_sampled)
            || self.reference.as_ref().is_some_and(is_open)
    }
}

/// A machine without a start has no fault in any line, and one without states lacks nothing worth saying.
fn what_is_missing(sketch: &Sketch, faults: &[Diagnostic]) -> Vec<Problem> {
    let no_start = ProblemKind::NoStart.to_string();
    let in_lines = faults.iter().filter(|fault| fault.message != no_start);
    let mut problems: Vec<Problem> = in_lines.map(Problem::error).collect();
    if problems.len() < faults.len() && !sketch.parts.states.is_empty() {
        problems.push(Problem::warning(
            &Diagnostic::new(no_start).hint("select a state, and press Start"),
        ));
    }
    problems
}

/// The text's own invariants come last, since the player takes a state's last one.
fn invariants(own: &Input, definition: &Definition, program: Option<&File>) -> Vec<Invariant> {
    let mut invariants = program
        .map(|program| checks::predicates(program, definition))
        .unwrap_or_default();
    invariants.extend(own.document().invariants(definition, &[]).unwrap_or_default());
    invariants
}
