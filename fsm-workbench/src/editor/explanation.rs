//! The verdict on the word that the user has typed, and why.

use fsm_cgraph::{ComputationGraph, Evidence, Hints};
use fsm_core::language::Invariant;
use fsm_core::{Machine, RunError, Verdict};
use fsm_formats::sketch::{Notation, Sketch};
use fsm_render::Scene;
use fsm_render::player::{Numbering, Playback};
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use super::effort::Effort;
use super::mends::{self, Mend};
use super::picture::Picture;
use super::remark::Remark;
use super::shapes::{Shapes, shown_name};
use super::{overlay, words};
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::options::Options;

/// Nobody types a longer word, and a pasted one would hold up every edit.
const MAX_WORD_BYTES: usize = 10_000;
const SYMBOLS_QUOTED: usize = 500;
/// Mends take longer than all else together, so those of a larger machine follow the picture.
const MOST_RULES_FOR_QUICK_HINTS: usize = 40;

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Why {
    verdict: &'static str,
    summary: String,
    /// As much of the word as remarks quote.
    word: Vec<String>,
    word_length: usize,
    remarks: Vec<Remark>,
    warnings: Vec<String>,
    nearest: Option<Nearest>,
    /// Whether the reference rejects the word too, so that there is nothing to mend.
    is_rightly_rejected: bool,
    mends: Vec<Mend>,
    /// For the player. There is none if the run gave no graph.
    run: Option<Box<RawValue>>,
    /// A grammar has this in its place.
    #[serde(skip)]
    pub picture: Option<Picture>,
    /// Whether more effort might give another answer.
    pub is_unsettled: bool,
    /// Whether the nearest word and the mends are left to more effort.
    pub awaits_hints: bool,
}

#[derive(Serialize)]
struct Nearest {
    sentence: String,
    /// `None` if the machine accepts nothing.
    word: Option<String>,
}

/// What is asked about a word.
pub(super) struct Question<'q> {
    pub sketch: &'q Sketch,
    pub machine: &'q Machine,
    pub word: &'q str,
    pub invariants: &'q [Invariant],
    /// Asked only if the machine rejects the word.
    pub reference_rejects: &'q dyn Fn(&str) -> bool,
    pub effort: Effort,
}

/// Explain a word, and add what its computation graph needs to the shapes.
pub(super) fn explain(question: &Question<'_>, shapes: &mut Shapes<'_>) -> Why {
    let machine = question.machine;
    if question.word.len() > MAX_WORD_BYTES {
        return without_graph(format!(
            "the editor takes a word of up to {MAX_WORD_BYTES} bytes, and fsm why any"
        ));
    }
    let mut notices = Notices::new(&Options::default().front_end);
    let word = crate::words::parse_and_check(machine, words::as_meant(Some(machine), question.word), &mut notices);
    let evidence = match Evidence::new(machine, &word, &question.effort.for_running()) {
        Ok(evidence) => evidence,
        Err(error) => return out_of_budget(&error),
    };

    let explanation = evidence.explain();
    let mut why = Why {
        verdict: evidence.verdict().keyword(),
        summary: explanation.summary,
        word: word.symbols().take(SYMBOLS_QUOTED).map(shown_name).collect(),
        word_length: word.len(),
        warnings: notices.take().iter().flat_map(Notice::warnings).collect(),
        is_unsettled: evidence.verdict() == Verdict::Undecided,
        ..Why::default()
    };
    let numbering = why.add_picture(question, &evidence, shapes);
    why.remarks = (explanation.remarks.into_iter())
        .map(|told| Remark::new(told, machine, &numbering))
        .collect();
    why.is_rightly_rejected = evidence.verdict() == Verdict::Reject && (question.reference_rejects)(question.word);
    if matches!(evidence.verdict(), Verdict::Reject | Verdict::Undecided) {
        why.add_hints(question, &evidence);
    }
    why
}

impl Why {
    fn add_picture(&mut self, question: &Question<'_>, evidence: &Evidence<'_>, shapes: &mut Shapes<'_>) -> Numbering {
        let Some(graph) = evidence.graph() else {
            self.picture = Some(Picture::of(&Scene::evidence(evidence)));
            return Numbering::default();
        };
        // An expression's automaton may be too large to draw.
        if shapes.states.is_empty() {
            return Numbering::default();
        }
        let playback = Playback::new(graph);
        let numbering = overlay::add(shapes, graph, &playback);
        self.run = to_raw_value(&playback.data(&numbering, question.invariants, None)).ok();
        numbering
    }

    fn add_hints(&mut self, question: &Question<'_>, evidence: &Evidence<'_>) {
        let Question {
            sketch,
            machine,
            effort,
            ..
        } = *question;
        let is_quick = effort == Effort::Quick;
        if is_quick && machine.rules().len() > MOST_RULES_FOR_QUICK_HINTS {
            self.awaits_hints = true;
            return;
        }
        let hints = match evidence {
            Evidence::Graph(graph) => hints(sketch, graph),
            Evidence::Derivations(derivations) => derivations.hints(),
        };
        self.awaits_hints = is_quick && hints.is_cut_short;
        self.nearest = nearest(machine, &hints);
        if let (Some(graph), Notation::Automaton) = (evidence.graph(), sketch.notation)
            && !self.is_rightly_rejected
        {
            self.mends = mends::find(sketch, graph, &hints, effort);
        }
    }
}

fn hints(sketch: &Sketch, graph: &ComputationGraph<'_>) -> Hints {
    let tests = mends::tests(sketch, graph.machine());
    let mut hints = graph.hints(&tests);
    hints.slips = graph.slips(|| tests);
    hints
}

fn without_graph(summary: String) -> Why {
    Why {
        verdict: Verdict::Undecided.keyword(),
        summary,
        ..Why::default()
    }
}

fn out_of_budget(error: &RunError) -> Why {
    Why {
        is_unsettled: true,
        ..without_graph(error.to_string())
    }
}

fn nearest(machine: &Machine, hints: &Hints) -> Option<Nearest> {
    let is_found = hints.nearest.is_some() || hints.accepts_nothing;
    Some(Nearest {
        sentence: hints.lines.first().filter(|_| is_found)?.clone(),
        word: hints
            .nearest
            .as_ref()
            .map(|nearest| words::typed(machine, &nearest.word)),
    })
}
