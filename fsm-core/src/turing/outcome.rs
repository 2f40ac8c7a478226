//! What a run of a Turing machine is asked for and gives back, and how both engines fill that in.

use crate::configuration::Configuration;
use crate::ids::{RuleId, StateId};
use crate::machine::Machine;
use crate::survey::{DETAILS, Halt, HaltCause, Survey};
use crate::verdict::Verdict;

/// What the caller will read. The rest may be left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Want {
    /// The verdict and the work.
    Verdict,
    /// The whole survey.
    Survey,
    /// The verdict and the computation.
    Trace,
}

/// What a run found.
pub(crate) struct Outcome {
    pub survey: Survey,
    /// The computation that shows the verdict, if there is one and it is wanted. One that is longer than `max_trace`
    /// may be incomplete, but is still longer than that.
    pub computation: Option<Vec<RuleId>>,
}

/// Note that a computation halted. The configuration is written out only if it is wanted, and is news.
pub(super) fn note_halt(
    survey: &mut Survey,
    want: Want,
    state: StateId,
    cause: HaltCause,
    configuration: impl FnOnce() -> Configuration,
) {
    if let Err(place) = survey.ends.binary_search(&state) {
        survey.ends.insert(place, state);
    }
    let is_same = |halt: &Halt| halt.configuration.state == state && halt.cause == cause;
    if want == Want::Survey && survey.halts.len() < DETAILS && !survey.halts.iter().any(is_same) {
        survey.halts.push(Halt {
            cause,
            configuration: configuration(),
        });
    }
}

/// Note the states of the configurations that come back. They may repeat, in any order.
pub(super) fn note_looping(survey: &mut Survey, states: impl Iterator<Item = StateId>) {
    survey.looping = states.collect();
    survey.looping.sort_unstable();
    survey.looping.dedup();
}

/// The verdict when no computation accepted.
pub(super) fn verdict_without_acceptance(machine: &Machine, survey: &Survey) -> Verdict {
    if !machine.is_recognizer() && !survey.ends.is_empty() {
        Verdict::Halt
    } else if survey.exhausted.is_some() {
        Verdict::Undecided
    } else {
        Verdict::Reject
    }
}
