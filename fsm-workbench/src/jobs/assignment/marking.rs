//! Marking the answers to one exercise.

use std::sync::Arc;

use fsm_core::Machine;
use fsm_core::language::{Grade, Mark, Rubric};
use fsm_render::Row;
use fsm_render::gradebook::{Exhibit, Marked};

use super::credit::{credit, down_to_hundredths};
use super::exercise::Exercise;
use super::requirement::{Required, too_many_states};
use crate::error::Error;
use crate::input::Input;
use crate::jobs::grade::submission::Submission;
use crate::options::Options;
use crate::subject::Subject;

/// A wrong answer with more states and rules than these is not kept for drawing, so that no class fills the memory.
const MOST_PARTS_KEPT: usize = 2_000;

/// Reads the machine that answers an exercise from a student's file.
pub(super) struct Picker<'e> {
    pub exercise: &'e Exercise,
    pub options: Options,
    /// Whether other exercises have the same files, so that only its name tells which machine is meant.
    pub shares_files: bool,
}

impl Picker<'_> {
    /// The error is the reason that the file is unreadable.
    pub fn submission(&self, input: Result<Input, Error>) -> Result<Submission, String> {
        let input = input.map_err(|error| error.reason())?;
        let names = input.document().names();
        let exercise = &self.exercise.settings.name;
        let namesake = names.iter().find(|name| name.eq_ignore_ascii_case(exercise));
        let asked = self.options.machine.as_ref();
        let name = asked
            .or(namesake)
            .or(self.exercise.reference.name.as_ref())
            .map(String::as_str);

        let subject = match asked {
            Some(_) if self.shares_files => Subject::named(&input, name, &self.options),
            _ => Subject::only_or_named(&input, name, &self.options),
        };
        let subject = subject.map_err(|error| error.reason())?;
        let found = subject.definition.name.clone();
        let mut submission = Submission::of(subject);
        if let Some(asked) = asked.filter(|&asked| names.len() > 1 && *asked != found) {
            submission
                .warnings
                .push(format!("it has no machine {asked}, so {found} was marked"));
        }
        Ok(submission)
    }
}

/// A file's result, with what is needed to find others with its mistake.
pub(super) struct Graded {
    pub marked: Arc<Marked>,
    pub score: f64,
    /// For a wrong language, if mistakes are to be grouped: answers with the same language have the same.
    pub fingerprint: Option<u64>,
}

impl Graded {
    pub fn unreadable(reason: String) -> Graded {
        Graded {
            marked: Marked::new(Row::new("", Err(reason))).into(),
            score: 0.0,
            fingerprint: None,
        }
    }
}

pub(super) fn grade(submission: &Submission, exercise: &Exercise, rubric: &Rubric<'_>, options: &Options) -> Graded {
    let submission = submission.over(rubric);
    let machine = submission.machine.clone();
    let mut marked = Marked::new(submission.marked(rubric, options));
    marked.unmet = unmet(&machine, exercise);
    let Ok(mark) = &mut marked.row.mark else {
        unreachable!("a submission that has been read has a mark");
    };
    if marked.unmet.is_some() {
        overrule(mark, &machine);
    }

    let earns_credit = exercise.settings.is_partial && marked.unmet.is_none() && mark.nondeterministic_rule.is_none();
    let has_wrong_language = mark.has_counterexample();
    let census = (has_wrong_language && (earns_credit || options.illustrate)).then(|| rubric.census(&machine));
    if let Some(census) = census.as_ref().filter(|_| earns_credit) {
        marked.credit = Some(credit(&machine, mark, census, rubric));
    }
    if has_wrong_language && machine.states().len() + machine.rules().len() <= MOST_PARTS_KEPT {
        marked.exhibit = Some(Exhibit::new(machine, submission.positions.clone(), rubric));
    }

    let score = match &marked.credit {
        Some(credit) => down_to_hundredths(credit.share * exercise.points()),
        None if mark.grade == Grade::Correct => exercise.points(),
        None => 0.0,
    };
    Graded {
        marked: marked.into(),
        score,
        fingerprint: census.map(|census| census.fingerprint),
    }
}

/// An answer that fails a requirement is wrong for certain, whatever is known of its language.
fn overrule(mark: &mut Mark, machine: &Machine) {
    mark.grade = Grade::Wrong;
    mark.tried_up_to = None;
    mark.undecided_on = None;
    mark.caveat = None;
    mark.doubtful_tape = None;
    if !Required::of(machine).has_states() {
        mark.nondeterministic_rule = None;
    }
}

fn unmet(machine: &Machine, exercise: &Exercise) -> Option<String> {
    let settings = &exercise.settings;
    let of_another_kind = settings
        .require
        .as_ref()
        .and_then(|required| required.value.unmet_by(machine));
    of_another_kind.or_else(|| too_many_states(machine, settings.max_states.as_ref()?.value))
}
