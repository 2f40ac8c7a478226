//! Finding words by running the machine on each in turn.

use crate::Machine;
use crate::language::{Acceptor, Limits, words_up_to};
use crate::transform::error::{ConstructError, Result};
use crate::transform::words::list::{Collector, Wanted};

/// What a word costs besides its run, and what each of its symbols does.
const WORD_COST: u64 = 200;
const SYMBOL_COST: u64 = 20;
/// After this many words without a verdict, the list has too many gaps to be of use.
const MOST_UNDECIDED: usize = 1_000;

pub(super) fn list(machine: &Machine, wanted: Wanted, collector: &mut Collector, limits: &Limits) -> Result<()> {
    let alphabet = collector.alphabet.clone();
    let symbols: Vec<&str> = alphabet.iter().collect();
    let mut acceptor = Acceptor::new(machine, limits);
    let mut cost_of_words = 0;

    for word in words_up_to(&symbols, usize::MAX) {
        if collector.is_full() {
            collector.may_have_more = true;
            break;
        }
        collector.length = word.len();
        cost_of_words += WORD_COST + SYMBOL_COST * word.len() as u64;
        if acceptor.work().saturating_add(cost_of_words) > limits.work || collector.undecided.len() == MOST_UNDECIDED {
            return Err(ConstructError::OutOfBudget);
        }
        match acceptor.answer(&word).accepts {
            None => collector.undecided.push(word),
            Some(accepts) if accepts == (wanted == Wanted::Accepted) => collector.words.push(word),
            Some(_) => {}
        }
    }
    Ok(())
}
