//! Configurations, in one form for every kind of machine: the parts that a kind lacks stay empty.

use crate::{StateId, SymbolId, Tape};

/// One moment of one computation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Configuration {
    pub(crate) state: StateId,
    pub(crate) consumed: usize,
    /// The top is last.
    pub(crate) stack: Vec<SymbolId>,
    pub(crate) tapes: Vec<Tape>,
}

impl Configuration {
    /// The state.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// How many symbols of the word have been read; 0 in a Turing machine.
    pub fn consumed(&self) -> usize {
        self.consumed
    }

    /// The stack, top first.
    pub fn stack(&self) -> impl ExactSizeIterator<Item = SymbolId> + Clone {
        self.stack.iter().rev().copied()
    }

    /// The tapes.
    pub fn tapes(&self) -> &[Tape] {
        &self.tapes
    }

    /// The stack symbols and tape cells it takes to write this configuration down.
    pub fn size(&self) -> usize {
        let cells: usize = self.tapes.iter().map(|tape| tape.span().len()).sum();
        self.stack.len() + cells
    }
}
