//! Comparing two machines on all short words, where no proof is possible.

use super::input::{input_symbols, tape_for};
use super::limits::Limits;
use super::outcome::{Comparison, Differences, Side};
use super::short_words::{default_length, words_up_to};
use crate::{Machine, Options, Runner, Verdict, Word};

/// What a word costs besides its runs.
const WORD_COST: u64 = 100;
/// A run that fails does not say how much work it did. It is charged so that this many use up the budget.
const FAILED_RUNS_A_BUDGET: u64 = 4;

/// When the search has found enough.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum StopAt {
    FirstDifference,
    /// A word that only the first machine accepts, and one that only the second does.
    OneEachWay,
}

/// Run both machines on all short words over their input symbols.
pub(super) fn differences(first: &Machine, second: &Machine, limits: &Limits, stop_at: StopAt) -> Differences {
    let mut symbols = [input_symbols(first), input_symbols(second)].concat();
    symbols.sort_unstable();
    symbols.dedup();
    let longest = limits.max_length.unwrap_or_else(|| default_length(symbols.len()));

    let mut first = Acceptor::new(first, limits);
    let mut second = Acceptor::new(second, limits);
    let mut found = Differences::none(Comparison::AgreeUpTo(longest));
    let mut cost_of_words = 0;
    for word in words_up_to(&symbols, longest) {
        if first.work().saturating_add(second.work()).saturating_add(cost_of_words) > limits.work {
            note_undecided(&mut found, word.len(), None);
            break;
        }
        cost_of_words += WORD_COST;

        let (Some(first_accepts), Some(second_accepts)) = (first.accepts(&word), second.accepts(&word)) else {
            note_undecided(&mut found, word.len(), Some(word));
            continue;
        };
        if let Some(side) = Side::alone_accepting(first_accepts, second_accepts) {
            found.note(side, word);
            if stop_at == StopAt::FirstDifference || found.has_both() {
                break;
            }
        }
    }
    found
}

/// Only the first cause is kept, since agreement is known up to there.
fn note_undecided(found: &mut Differences, length: usize, word: Option<Word<'static>>) {
    if !matches!(found.otherwise, Comparison::Undecided { .. }) {
        found.otherwise = Comparison::Undecided { length, word };
    }
}

/// A machine of any kind as a test on input words, with the work that it has taken.
struct Acceptor<'m> {
    machine: &'m Machine,
    options: Options,
    runner: Runner<'m>,
    cost_of_a_failure: u64,
    work_of_failures: u64,
}

impl<'m> Acceptor<'m> {
    fn new(machine: &'m Machine, limits: &Limits) -> Self {
        let options = Options {
            max_saturation: limits.options.max_saturation.min(limits.work),
            ..limits.options.clone()
        };
        // The head starts on the same cell for every word.
        let (_, options) = tape_for(machine, &Word::empty(), &options);
        Acceptor {
            machine,
            runner: Runner::new(machine, options.clone()),
            options,
            cost_of_a_failure: limits.work / FAILED_RUNS_A_BUDGET,
            work_of_failures: 0,
        }
    }

    /// `None` if the run gives no verdict. Halting counts as accepting.
    fn accepts(&mut self, input: &Word<'_>) -> Option<bool> {
        let (word, _) = tape_for(self.machine, input, &self.options);
        match self.runner.apply(&word) {
            Ok(Verdict::Accept | Verdict::Halt) => Some(true),
            Ok(Verdict::Reject) => Some(false),
            Ok(Verdict::Undecided) => None,
            Err(_) => {
                self.work_of_failures = self.work_of_failures.saturating_add(self.cost_of_a_failure);
                None
            }
        }
    }

    fn work(&self) -> u64 {
        self.runner.work().saturating_add(self.work_of_failures)
    }
}
