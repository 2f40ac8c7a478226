//! Tapes that share their cells, for following many computations at once.
//!
//! A tape is the head's cell and two linked lists of the cells to either side (a zipper). Lists are interned, so a
//! step makes at most one new cell a tape, and equal tapes are equal in a few numbers.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::ids::SymbolId;
use crate::machine::{Move, TapeAction};
use crate::stepper::Stepper;
use crate::tape::Tape;

/// The place of a list's first cell in the [`TapeStore`].
type ListId = u32;

/// The list of nothing but blanks: a blank followed by itself.
const BLANKS: ListId = 0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct ListCell {
    symbol: SymbolId,
    rest: ListId,
}

/// A tape of one [`TapeStore`]. Both lists start next to the head.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct SharedTape {
    left: ListId,
    pub under_head: SymbolId,
    right: ListId,
    /// The head's position, counted from cell 0.
    pub position: i32,
}

/// The cells of all tapes.
pub(super) struct TapeStore {
    blank: SymbolId,
    cells: IndexSet<ListCell, FxBuildHasher>,
}

impl TapeStore {
    pub fn new(blank: SymbolId) -> Self {
        let blanks = ListCell {
            symbol: blank,
            rest: BLANKS,
        };
        TapeStore {
            blank,
            cells: IndexSet::from_iter([blanks]),
        }
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub fn blank_tape(&self) -> SharedTape {
        SharedTape {
            left: BLANKS,
            under_head: self.blank,
            right: BLANKS,
            position: 0,
        }
    }

    /// The first tape as it is at the start.
    pub fn tape_with_word(&mut self, stepper: &Stepper<'_>) -> SharedTape {
        let blank = self.blank;
        let symbol_at = |position: usize| stepper.symbol(position).unwrap_or(blank);
        let mut left = BLANKS;
        for position in 0..stepper.head {
            left = self.prepend(symbol_at(position), left);
        }
        let mut right = BLANKS;
        for position in (stepper.head + 1..stepper.word.len()).rev() {
            right = self.prepend(symbol_at(position), right);
        }
        SharedTape {
            left,
            under_head: symbol_at(stepper.head),
            right,
            position: stepper.head as i32,
        }
    }

    /// The tape after a write and a move.
    #[inline]
    pub fn perform(&mut self, tape: SharedTape, action: &TapeAction) -> SharedTape {
        let written = action.write.unwrap_or(tape.under_head);
        match action.step {
            Move::Stay => SharedTape {
                under_head: written,
                ..tape
            },
            Move::Left => {
                let entered = self.cells[tape.left as usize];
                SharedTape {
                    left: entered.rest,
                    under_head: entered.symbol,
                    right: self.prepend(written, tape.right),
                    position: tape.position - 1,
                }
            }
            Move::Right => {
                let entered = self.cells[tape.right as usize];
                SharedTape {
                    left: self.prepend(written, tape.left),
                    under_head: entered.symbol,
                    right: entered.rest,
                    position: tape.position + 1,
                }
            }
        }
    }

    /// A copy that stands by itself.
    pub fn write_out(&self, tape: SharedTape) -> Tape {
        let head = tape.position as isize;
        let left: Vec<SymbolId> = self.symbols(tape.left).collect();
        let up_to_head = left.iter().rev().copied().chain([tape.under_head]);
        let symbols = up_to_head.chain(self.symbols(tape.right));
        Tape::new(symbols, head - left.len() as isize, head, self.blank)
    }

    fn prepend(&mut self, symbol: SymbolId, rest: ListId) -> ListId {
        let (index, _) = self.cells.insert_full(ListCell { symbol, rest });
        index as ListId
    }

    /// A list's symbols, up to where only blanks follow.
    fn symbols(&self, list: ListId) -> impl Iterator<Item = SymbolId> {
        let first_cell = |list: ListId| (list != BLANKS).then(|| self.cells[list as usize]);
        std::iter::successors(first_cell(list), move |cell| first_cell(cell.rest)).map(|cell| cell.symbol)
    }
}
