//! Tapes as plain arrays that are written in place, for following one computation.

use crate::configuration::Configuration;
use crate::ids::{StateId, SymbolId};
use crate::stepper::Stepper;
use crate::tape::Tape;

/// A symbol's id. A Turing machine and its word have few enough symbols for 16 bits.
pub(super) type Cell = u16;

/// The blank cells that a tape starts with, past its word and its head.
const SPARE_CELLS: usize = 16;

pub(super) fn cell_of(symbol: SymbolId) -> Cell {
    symbol.0 as Cell
}

pub(super) fn symbol_of(cell: Cell) -> SymbolId {
    SymbolId(cell.into())
}

/// What a rule does on one tape.
#[derive(Clone, Copy)]
pub(super) struct Action {
    /// [`Action::KEEP`], or the symbol to write.
    pub write: Cell,
    /// How far the head moves to the right: -1, 0 or 1.
    pub offset: i16,
}

impl Action {
    /// Stands for a write that keeps the cell.
    pub const KEEP: Cell = Cell::MAX;
}

#[derive(Clone)]
pub(super) struct FlatTape {
    cells: Vec<Cell>,
    /// The index of cell 0.
    origin: usize,
    /// The index of the head's cell, always inside `cells`.
    head: usize,
}

/// The cells of a tape from the first to the last that is not blank.
#[derive(PartialEq, Eq)]
struct Written<'t> {
    first_position: isize,
    cells: &'t [Cell],
}

impl FlatTape {
    fn blank(blank: Cell) -> Self {
        FlatTape {
            cells: vec![blank; SPARE_CELLS],
            origin: 0,
            head: 0,
        }
    }

    fn with_word(stepper: &Stepper<'_>, blank: Cell) -> Self {
        let length = stepper.word.len().max(stepper.head) + SPARE_CELLS;
        let cells = (0..length).map(|position| stepper.symbol(position).map_or(blank, cell_of));
        FlatTape {
            cells: cells.collect(),
            origin: 0,
            head: stepper.head,
        }
    }

    /// The cell under the head.
    #[inline(always)]
    pub fn read(&self) -> Cell {
        self.cells[self.head]
    }

    /// Whether an action moves off the left end. A tape that has one never grows to the left, so the end is index 0.
    #[inline(always)]
    pub fn falls_off(&self, action: Action) -> bool {
        self.head == 0 && action.offset < 0
    }

    /// The head's position, counted from cell 0.
    #[inline(always)]
    fn position(&self) -> isize {
        self.head as isize - self.origin as isize
    }

    #[inline(always)]
    fn move_head(&mut self, offset: i16, blank: Cell) {
        // A move left from index 0 wraps round, so one comparison covers both ends.
        self.head = self.head.wrapping_add_signed(offset.into());
        if self.head >= self.cells.len() {
            self.grow(blank);
        }
    }

    /// Double the tape on the side where the head has just left it.
    #[cold]
    fn grow(&mut self, blank: Cell) {
        let length = self.cells.len();
        self.cells.resize(2 * length, blank);
        let went_left = self.head != length;
        if went_left {
            self.cells.rotate_right(length);
            self.origin += length;
            self.head = length - 1;
        }
    }

    fn written(&self, blank: Cell) -> Written<'_> {
        let Some(first) = self.cells.iter().position(|&cell| cell != blank) else {
            return Written {
                first_position: 0,
                cells: &[],
            };
        };
        let last = self.cells.iter().rposition(|&cell| cell != blank).unwrap_or(first);
        Written {
            first_position: first as isize - self.origin as isize,
            cells: &self.cells[first..=last],
        }
    }

    fn to_tape(&self, blank: Cell) -> Tape {
        let written = self.written(blank);
        let symbols = written.cells.iter().copied().map(symbol_of);
        Tape::new(symbols, written.first_position, self.position(), symbol_of(blank))
    }
}

/// A state and its tapes, with a hash that tells most configurations of one computation apart in constant time.
#[derive(Clone)]
pub(super) struct FlatConfiguration {
    pub state: StateId,
    /// The sum, over all writes, of the change in the cell times the [`weight`] of its place.
    hash: u64,
    pub tapes: Vec<FlatTape>,
}

impl FlatConfiguration {
    pub fn start(stepper: &Stepper<'_>, blank: Cell) -> Self {
        let mut tapes = vec![FlatTape::blank(blank); stepper.machine.tape_count()];
        tapes[0] = FlatTape::with_word(stepper, blank);
        FlatConfiguration {
            state: stepper.machine.start(),
            hash: 0,
            tapes,
        }
    }

    /// The cells in memory, blanks too.
    pub fn cell_count(&self) -> usize {
        self.tapes.iter().map(|tape| tape.cells.len()).sum()
    }

    /// Write and move, with one action a tape.
    #[inline(always)]
    pub fn perform(&mut self, actions: &[Action], blank: Cell) {
        // Slicing to the actions' length, which the caller may know at compile time, lets the loop unroll.
        let tapes = &mut self.tapes[..actions.len()];
        for (tape_index, (tape, &action)) in tapes.iter_mut().zip(actions).enumerate() {
            let weight = weight(tape_index, tape.position());
            let cell = &mut tape.cells[tape.head];
            let old = *cell;
            let new = if action.write == Action::KEEP {
                old
            } else {
                action.write
            };
            *cell = new;

            let change = u64::from(new).wrapping_sub(old.into());
            self.hash = self.hash.wrapping_add(change.wrapping_mul(weight));
            tape.move_head(action.offset, blank);
        }
    }

    /// Whether this equals an earlier configuration of the same computation. The cheap tests come first.
    #[inline(always)]
    pub fn repeats(&self, earlier: &FlatConfiguration, blank: Cell) -> bool {
        self.hash == earlier.hash
            && self.state == earlier.state
            && self.tapes[0].position() == earlier.tapes[0].position()
            && self.has_tapes_of(earlier, blank)
    }

    #[cold]
    fn has_tapes_of(&self, other: &FlatConfiguration, blank: Cell) -> bool {
        let pairs = || self.tapes.iter().zip(&other.tapes);
        pairs().all(|(own, other)| own.position() == other.position())
            && pairs().all(|(own, other)| own.written(blank) == other.written(blank))
    }

    pub fn to_configuration(&self, blank: Cell) -> Configuration {
        Configuration {
            state: self.state,
            consumed: 0,
            stack: Vec::new(),
            tapes: self.tapes.iter().map(|tape| tape.to_tape(blank)).collect(),
        }
    }
}

/// A number that looks random, for each place on each tape. A poor one would cost time, but change no result.
#[inline]
fn weight(tape_index: usize, position: isize) -> u64 {
    /// The tape's number goes in the bits above those of a position.
    const POSITION_BITS: u32 = 40;
    // Two of SplitMix64's odd constants, and a shift between them that brings high bits down.
    const FIRST_MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
    const SECOND_MULTIPLIER: u64 = 0xBF58_476D_1CE4_E5B9;
    const SHIFT: u32 = 29;

    let place = (position as u64).wrapping_add((tape_index as u64 + 1) << POSITION_BITS);
    let mixed = place.wrapping_mul(FIRST_MULTIPLIER);
    (mixed ^ (mixed >> SHIFT)).wrapping_mul(SECOND_MULTIPLIER)
}
