//! A test that gives a word and its verdict.

use std::sync::Arc;

use super::budget::Budget;
use super::result::{Case, Outcome, QUOTED_SYMBOLS, TestResult};
use crate::diagnostic::Location;
use crate::machine::Machine;
use crate::options::Options;
use crate::verdict::Verdict;
use crate::word::Word;

/// A word with the verdict it should get.
#[derive(Clone, Debug)]
pub struct Example {
    /// The word.
    pub word: Word<'static>,
    /// Where a Turing machine's head starts, if the test says so.
    pub head: Option<usize>,
    /// Whether the word should be accepted.
    pub accept: bool,
    /// Where the file states it.
    pub location: Option<Location>,
}

impl Example {
    /// Run the word. A Turing machine that only computes a tape counts as accepting when it halts.
    pub fn test(&self, machine: &Arc<Machine>, options: &Options, budget: &mut Budget) -> TestResult {
        let location = self.location.clone();
        let is_accepted = match budget.apply(machine, &self.word, options, self.head) {
            Ok(verdict) => verdict != Verdict::Reject,
            Err(reason) => return TestResult::new(Outcome::Skipped, reason, location),
        };

        let word = self.word.shortened(QUOTED_SYMBOLS);
        let found = if is_accepted { "accepted" } else { "rejected" };
        if is_accepted == self.accept {
            return TestResult::new(Outcome::Passed, format!("{word} is {found}"), location);
        }

        let expected = if self.accept { "accepted" } else { "rejected" };
        let message = format!("{word} should be {expected}, but is {found}");
        TestResult {
            case: Some(Case::new(machine.clone(), self.word.clone(), self.head)),
            ..TestResult::new(Outcome::Failed, message, location)
        }
    }
}
