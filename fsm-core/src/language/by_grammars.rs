//! Comparing two context-free languages by their grammars, and holding the result to the machines themselves.

use super::context_free;
use super::differences::Differences;
use super::outcome::{Comparison, Side};
use super::question::Question;
use super::short_words::default_length;
use super::trial::{Outcome, Trial};
use crate::Word;

/// Returns whether it got further than running the machines on short words would.
pub(super) fn compare(question: &Question<'_>, trial: &mut Trial<'_>, found: &mut Differences) -> bool {
    context_free::compare(question, found);
    let unconfirmed = drop_unconfirmed(trial, found);
    let is_in_doubt = unconfirmed.is_some() || found.has_unwritten_word;

    let length = found.agreeing_below();
    let given = question.limits.max_length;
    let short = default_length(question.symbols.len()).min(given.unwrap_or(usize::MAX));
    if length <= short && !found.has_any() && !found.has_unwritten_word {
        return false;
    }
    found.otherwise = if length == usize::MAX {
        Comparison::Equivalent
    } else if is_in_doubt || given.is_some_and(|given| length <= given) {
        Comparison::Undecided {
            length,
            word: unconfirmed,
        }
    } else {
        Comparison::AgreeUpTo(given.unwrap_or(length.saturating_sub(1)))
    };
    true
}

/// Keep only the words on which both machines can be run, and differ. Returns one that was dropped.
fn drop_unconfirmed(trial: &mut Trial<'_>, found: &mut Differences) -> Option<Word<'static>> {
    let mut dropped = None;
    for side in Side::BOTH {
        let is_unconfirmed = |word: &mut Word<'static>| trial.run(word) != Outcome::AcceptedOnlyBy(side);
        dropped = found.only[side.index()].take_if(is_unconfirmed).or(dropped);
    }
    dropped
}
