//! Whether two machines have the same language: the choice between a proof and trying short words.

use super::bounded::{self, StopAt};
use super::exact::{Pair, Wanted};
use super::limits::Limits;
use super::outcome::{Comparison, Differences};
use crate::Machine;

/// Compare two machines over both their alphabets: exactly if both are finite automata, else on all short words.
/// A Turing machine without an accept state counts as accepting where it halts.
pub fn compare(first: &Machine, second: &Machine, limits: &Limits) -> Comparison {
    if are_finite(first, second) {
        Pair::new(first, second).search(Wanted::AnyDifference, limits.work)
    } else {
        bounded::differences(first, second, limits, StopAt::FirstDifference).into_comparison()
    }
}

/// Like [`compare`], but with a word for each direction in which the machines differ.
pub(super) fn compare_both_ways(first: &Machine, second: &Machine, limits: &Limits) -> Differences {
    if !are_finite(first, second) {
        return bounded::differences(first, second, limits, StopAt::OneEachWay);
    }

    let pair = Pair::new(first, second);
    let comparison = pair.search(Wanted::AnyDifference, limits.work);
    let mut differences = Differences::none(comparison.clone());
    if let Comparison::Different { word, accepted_by } = comparison {
        differences.note(accepted_by, word);

        let other = accepted_by.other();
        if let Comparison::Different { word, .. } = pair.search(Wanted::AcceptedOnlyBy(other), limits.work) {
            differences.note(other, word);
        }
    }
    differences
}

fn are_finite(first: &Machine, second: &Machine) -> bool {
    first.kind().is_finite() && second.kind().is_finite()
}
