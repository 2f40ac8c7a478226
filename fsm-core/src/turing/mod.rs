//! Turing machines, within a budget.
//!
//! [`deterministic`] follows one computation on plain arrays for as long as there is no choice. At the first choice
//! [`breadth_first`] starts again, and follows them all. Neither copies a tape to take a step.

mod breadth_first;
mod deterministic;
mod flat_tape;
mod outcome;
mod rules;
mod shared_tape;

use deterministic::ANY_TAPE_COUNT;
pub(crate) use outcome::{Outcome, Want};

use crate::options::Options;
use crate::stepper::Stepper;

/// Under a cut-off this small, only the breadth-first search is used: it sees a loop the moment it closes, the
/// deterministic run some time later.
const EXACT_CUTOFF: u64 = 100_000;

/// Run a machine on a word, with the quicker engine where that will do.
pub(crate) fn run(stepper: &Stepper<'_>, options: &Options, want: Want) -> Outcome {
    try_deterministic(stepper, options, want).unwrap_or_else(|| breadth_first::run(stepper, options, want))
}

/// `None` if it takes the breadth-first search.
fn try_deterministic(stepper: &Stepper<'_>, options: &Options, want: Want) -> Option<Outcome> {
    if options.cutoff.is_some_and(|steps| steps <= EXACT_CUTOFF) {
        return None;
    }
    match stepper.machine.tape_count() {
        1 => deterministic::run::<1>(stepper, options, want),
        2 => deterministic::run::<2>(stepper, options, want),
        _ => deterministic::run::<ANY_TAPE_COUNT>(stepper, options, want),
    }
}
