//! How a test or an invariant came out.

use std::sync::Arc;

use crate::diagnostic::Location;
use crate::machine::Machine;
use crate::word::Word;

/// The symbols of a word that a result's message quotes.
pub(super) const QUOTED_SYMBOLS: usize = 40;

/// How a test came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It holds.
    Passed,
    /// It does not.
    Failed,
    /// It could not be evaluated.
    Skipped,
}

/// A machine with a word: the run that a test is about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The machine.
    pub machine: Arc<Machine>,
    /// The word.
    pub word: Word<'static>,
    /// Where a Turing machine's head starts, if the test says so.
    pub head: Option<usize>,
}

impl Case {
    /// A run of a machine on a word.
    pub fn new(machine: Arc<Machine>, word: Word<'static>, head: Option<usize>) -> Self {
        Case { machine, word, head }
    }
}

/// One test or invariant, and how it came out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TestResult {
    /// The outcome.
    pub outcome: Outcome,
    /// What was found or, for a skipped test, the reason.
    pub message: String,
    /// Where the file states it.
    pub location: Option<Location>,
    /// The run that shows why it failed.
    pub case: Option<Case>,
    /// Whether this is an invariant. Its message then says whether it was proved, or how far it was tried.
    pub is_invariant: bool,
}

impl TestResult {
    /// The result of a test that is no invariant, without a run to show.
    #[doc(hidden)]
    pub fn new(outcome: Outcome, message: impl Into<String>, location: Option<Location>) -> Self {
        TestResult {
            outcome,
            message: message.into(),
            location,
            case: None,
            is_invariant: false,
        }
    }
}
