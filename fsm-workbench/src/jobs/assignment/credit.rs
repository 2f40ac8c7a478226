//! Partial credit for a wrong answer. docs/assignments.md states the formula for teachers.
//!
//! A length's *error* is its words with a wrong verdict, divided by the rarer of its accepted and its rejected words
//! (or by 1), and at most 1. So a language with few words is not approached by rejecting, nor one with few gaps by
//! accepting. *Closeness* is 1 less the sum of the errors, as a part of that sum for the better of two trivial answers:
//! accept everything, or nothing.

use fsm_cgraph::single_mend;
use fsm_core::Machine;
use fsm_core::language::{Census, LengthCount, Mark, Rubric};
use fsm_render::gradebook::Credit;

/// What a closeness of 1 earns. It is below 1, since a wrong answer can be right on every word that is counted.
const SHARE_FOR_CLOSENESS: f64 = 0.9;
/// The most that an answer earns because one change makes it right.
const MOST_FOR_A_MEND: f64 = 0.75;
/// Counts are floats, so a product that should be whole may lie this far below.
const ROUNDING: f64 = 1e-9;

pub(super) fn credit(answer: &Machine, mark: &Mark, census: &Census, rubric: &Rubric<'_>) -> Credit {
    let mut credit = Credit::default();
    credit.counted_up_to = census.lengths.len().saturating_sub(1);
    if is_trivial(&census.lengths) {
        return credit;
    }

    let closeness = closeness(&census.lengths);
    credit.closeness = down_to_hundredths(closeness);
    credit.share = down_to_hundredths(SHARE_FOR_CLOSENESS * closeness);
    let for_a_mend = share_for_a_mend(answer);
    if credit.share < for_a_mend
        && let Some(mend) = single_mend(answer, mark, rubric)
    {
        credit.share = for_a_mend;
        credit.mend = Some(mend.description);
    }
    credit
}

/// One change is a large part of a small answer: `S -> ε` is one rule from aⁿbⁿ, and has nothing of it.
fn share_for_a_mend(answer: &Machine) -> f64 {
    let parts = match answer.grammar() {
        // Besides the start, an expression's machine has a state for each symbol.
        _ if answer.pattern().is_some() => answer.states().len() - 1,
        Some(grammar) => grammar.rules().len(),
        None => answer.rules().len(),
    };
    down_to_hundredths(1.0 - 1.0 / parts.max(1) as f64).min(MOST_FOR_A_MEND)
}

pub(super) fn down_to_hundredths(number: f64) -> f64 {
    (number * 100.0 + ROUNDING).floor() / 100.0
}

/// Whether the answer accepts every word that was counted, or none.
fn is_trivial(lengths: &[LengthCount]) -> bool {
    let accepts_nothing =
        |count: &LengthCount| count.wrongly_accepted == 0.0 && count.wrongly_rejected >= count.in_reference;
    let accepts_all = |count: &LengthCount| count.wrongly_rejected == 0.0 && count.wrongly_accepted >= outside(count);
    lengths.iter().all(accepts_nothing) || lengths.iter().all(accepts_all)
}

fn closeness(lengths: &[LengthCount]) -> f64 {
    let own = total_error(lengths, |count| count.wrongly_accepted + count.wrongly_rejected);
    let of_accepting_nothing = total_error(lengths, |count| count.in_reference);
    let of_accepting_all = total_error(lengths, outside);
    match of_accepting_nothing.min(of_accepting_all) {
        trivial if own < trivial => 1.0 - own / trivial,
        _ => 0.0,
    }
}

fn total_error(lengths: &[LengthCount], wrong_verdicts: fn(&LengthCount) -> f64) -> f64 {
    let error = |count: &LengthCount| {
        let rarer = count.in_reference.min(outside(count)).max(1.0);
        (wrong_verdicts(count) / rarer).min(1.0)
    };
    lengths.iter().map(error).sum()
}

/// The words that the reference rejects.
fn outside(count: &LengthCount) -> f64 {
    (count.all - count.in_reference).max(0.0)
}
