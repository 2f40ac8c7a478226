//! A Turing machine's tape in its plain form, which can be compared, hashed and shown.

use std::collections::VecDeque;
use std::ops::Range;

use crate::{SymbolId, TapeAction};

/// A Turing machine's tape. Cell 0 holds the word's first symbol.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tape {
    /// Neither starts nor ends with a blank, so that equal tapes compare equal.
    cells: VecDeque<SymbolId>,
    /// The number of the cell that `cells` starts with; 0 if it is empty.
    first: isize,
    head: isize,
    blank: SymbolId,
}

impl Tape {
    /// A tape that holds `cells` from cell `first` on, and blanks everywhere else.
    pub(crate) fn new(cells: impl Iterator<Item = SymbolId>, first: isize, head: isize, blank: SymbolId) -> Self {
        let mut tape = Tape {
            cells: cells.collect(),
            first,
            head,
            blank,
        };
        tape.trim();
        tape
    }

    /// The cell under the head.
    pub fn head(&self) -> isize {
        self.head
    }

    /// What a cell holds.
    pub fn get(&self, cell: isize) -> SymbolId {
        match usize::try_from(cell - self.first) {
            Ok(index) => self.cells.get(index).copied().unwrap_or(self.blank),
            Err(_) => self.blank,
        }
    }

    /// The cells from the first to the last that is not blank.
    pub fn written(&self) -> Range<isize> {
        self.first..self.first + self.cells.len() as isize
    }

    /// The written cells, widened to take in cell 0 and the head.
    pub fn span(&self) -> Range<isize> {
        let start = self.first.min(self.head).min(0);
        let end = self.written().end.max(self.head + 1);
        start..end
    }

    /// What is on it, from the first cell that is not blank to the last.
    pub fn content(&self) -> impl Iterator<Item = SymbolId> {
        self.written().map(|cell| self.get(cell))
    }

    pub(crate) fn under_head(&self) -> SymbolId {
        self.get(self.head)
    }

    /// Write and move, whatever the action reads.
    pub(crate) fn perform(&mut self, action: &TapeAction) {
        if let Some(symbol) = action.write {
            self.write(symbol);
        }
        self.head += action.step.offset();
    }

    fn write(&mut self, symbol: SymbolId) {
        if self.under_head() == symbol {
            return;
        }

        // Widen `cells` to take in the head.
        if self.cells.is_empty() {
            self.first = self.head;
        }
        while self.head < self.first {
            self.cells.push_front(self.blank);
            self.first -= 1;
        }
        let index = (self.head - self.first) as usize;
        self.cells.resize(self.cells.len().max(index + 1), self.blank);

        self.cells[index] = symbol;
        self.trim();
    }

    /// Drop the blanks at both ends.
    fn trim(&mut self) {
        while self.cells.back() == Some(&self.blank) {
            self.cells.pop_back();
        }
        while self.cells.front() == Some(&self.blank) {
            self.cells.pop_front();
            self.first += 1;
        }
        if self.cells.is_empty() {
            self.first = 0;
        }
    }
}
