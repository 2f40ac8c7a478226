//! Turing machines, within a budget.
//!
//! [`single`] follows one computation on plain arrays for as long as there is no choice. At the first choice
//! [`search`] starts again, breadth-first. Neither copies a tape to take a step.

mod search;
mod single;

use crate::survey::DETAILS;
use crate::{Configuration, Halt, HaltCause, Machine, Options, RuleId, StateId, Stepper, Survey, SymbolId, Verdict};

/// Under a cut-off this small, only the search is used: it sees a loop the moment it closes, `single` some time later.
const EXACT_CUTOFF: u64 = 100_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Want {
    Verdict,
    Survey,
    Trace,
}

/// The survey, and with `Want::Trace` the computation, if one shows the verdict. One that is longer than
/// `max_trace` comes back incomplete, but longer than that.
pub(crate) fn run(stepper: &Stepper<'_>, options: &Options, want: Want) -> (Survey, Option<Vec<RuleId>>) {
    let alone = match stepper.machine.tape_count() {
        _ if options.cutoff.is_some_and(|steps| steps <= EXACT_CUTOFF) => None,
        1 => single::run::<1>(stepper, options, want),
        2 => single::run::<2>(stepper, options, want),
        _ => single::run::<0>(stepper, options, want),
    };
    alone.unwrap_or_else(|| search::run(stepper, options, want))
}

/// The rules that apply in a state when the heads see these symbols.
fn applicable(
    machine: &Machine,
    state: StateId,
    seen: impl Iterator<Item = SymbolId> + Clone,
) -> impl Iterator<Item = RuleId> {
    let rules = if machine.finals_halt() && machine.is_final(state) {
        &[]
    } else {
        machine.rules_from(state)
    };
    let fits = move |rule: &RuleId| {
        machine
            .rule(*rule)
            .tapes()
            .iter()
            .zip(seen.clone())
            .all(|(action, found)| action.read.matches(found))
    };
    rules.iter().copied().filter(fits)
}

/// Why a computation halts in a state where no rule applies.
fn cause_in(machine: &Machine, state: StateId) -> HaltCause {
    if machine.is_final(state) {
        HaltCause::Final
    } else {
        HaltCause::NoRule
    }
}

/// Note that a computation halted. The configuration is written out only if it is news.
fn note_halt(
    survey: &mut Survey,
    state: StateId,
    cause: HaltCause,
    configuration: Option<impl FnOnce() -> Configuration>,
) {
    if let Err(place) = survey.ends.binary_search(&state) {
        survey.ends.insert(place, state);
    }
    let is_known = survey
        .halts
        .iter()
        .any(|halt| halt.configuration.state == state && halt.cause == cause);
    if let Some(configuration) = configuration.filter(|_| !is_known && survey.halts.len() < DETAILS) {
        survey.halts.push(Halt {
            cause,
            configuration: configuration(),
        });
    }
}

/// The verdict when no computation accepted.
fn verdict_without_acceptance(machine: &Machine, survey: &Survey) -> Verdict {
    if !machine.is_recognizer() && !survey.ends.is_empty() {
        Verdict::Halt
    } else if survey.exhausted.is_some() {
        Verdict::Undecided
    } else {
        Verdict::Reject
    }
}
