//! Sixteen stretches of the word in one sweep, each in its own bit of a node's cell.
//!
//! Only the first lane's starting set is known. The others start early, from a guess, and many machines forget the
//! guess within a few dozen symbols. Whether they did is checked: a lane counts only if it began with exactly the set
//! that the lane before it ended with. So the result is exact, and a machine that remembers wastes a few attempts.

use super::gathers::{Gathers, Index, follow_epsilon_edges};
use crate::finite::letters::{Code, Letters};
use crate::finite::seen::Seen;
use crate::finite::table::Table;
use crate::finite::traceback::Traceback;

/// A bit for each lane. The lowest is the lane that comes first in the word.
type LaneBits = u16;
/// For each symbol, the lanes that read it next.
type Readers = [LaneBits; MOST_SYMBOLS];

const LANES: usize = LaneBits::BITS as usize;
const FIRST_LANE: LaneBits = 1;
/// A step sweeps once for each symbol that some lane reads.
const MOST_SYMBOLS: usize = 8;
/// The symbols that a lane reads before its own stretch, at first.
pub(super) const FIRST_WARM_UP: usize = 32;
/// The factor by which that grows each time a guess turns out wrong.
const WARM_UP_GROWTH: usize = 4;

/// One attempt to read a stretch in lanes, with the parts of the engine that it needs.
pub(super) struct Lanes<'e, I> {
    pub table: &'e Table,
    pub gathers: &'e [Gathers<I>],
    /// The engine's set: a byte a node, padded.
    pub set: &'e mut [u8],
    pub warm_up: &'e mut usize,
}

/// The sets of all lanes, padded, and room for the next.
struct LaneSets {
    active: Vec<LaneBits>,
    next: Vec<LaneBits>,
}

impl<I: Index> Lanes<'_, I> {
    /// Read as much as the lanes get right, and return how much that is.
    pub fn run<C: Code>(mut self, letters: Letters<'_, C>, seen: &mut Seen) -> usize {
        let Some(length) = self.lane_length(letters.len()) else {
            return 0;
        };

        // A row a symbol: for each node, the lanes in which it stood in front of that symbol.
        let nodes = self.table.nodes();
        let rows = if seen.is_off() { 0 } else { self.table.symbols };
        let mut seen_in_lanes = vec![0; rows * nodes];
        let valid = self.read(letters, length, &mut |active, readers| {
            note_lanes(&mut seen_in_lanes, active, readers)
        });

        for (symbol, row) in seen_in_lanes.chunks_exact(nodes).enumerate() {
            let is_in_valid_lane = |&node: &usize| (row[node].trailing_zeros() as usize) < valid;
            seen.insert((0..nodes).filter(is_in_valid_lane), symbol);
        }
        valid * length
    }

    /// The sets along all lanes, if all are right. The engine then stands after them, and otherwise where it was.
    pub fn record<C: Code>(mut self, letters: Letters<'_, C>) -> Option<Recording> {
        let length = self.lane_length(letters.len())?;
        let nodes = self.table.nodes();
        let start = self.set[..nodes].to_vec();

        let mut rows = Vec::with_capacity(nodes * length);
        let valid = self.read(letters, length, &mut |active, _| rows.extend_from_slice(active));
        if valid < LANES {
            self.set[..nodes].copy_from_slice(&start);
            return None;
        }
        Some(Recording {
            rows,
            lane_length: length,
            last: self.set[..nodes].to_vec(),
        })
    }

    /// The length of a lane, if lanes would pay for a stretch this long.
    fn lane_length(&self, total: usize) -> Option<usize> {
        let length = total / LANES;
        (length >= *self.warm_up && self.table.symbols <= MOST_SYMBOLS).then_some(length)
    }

    /// Read `length` symbols in each lane, showing the sets in front of each step. Returns how many lanes are *valid*,
    /// that is right and alive, and moves the engine to the end of the last of those.
    fn read<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        length: usize,
        visit: &mut dyn FnMut(&[LaneBits], &Readers),
    ) -> usize {
        // Every lane's guess is the engine's own set.
        let mut sets = LaneSets {
            active: self
                .set
                .iter()
                .map(|&cell| LaneBits::from(cell) * LaneBits::MAX)
                .collect(),
            next: vec![0; self.set.len()],
        };

        // A lane warms up on the end of the one before. The first has none before it, so it is empty until its start.
        for offset in length - *self.warm_up..length {
            let next_lanes = readers_at(letters, length, offset).map(|lanes| lanes << 1);
            self.step(&mut sets, &next_lanes);
        }
        for (cell, &known) in sets.active.iter_mut().zip(&*self.set) {
            *cell |= LaneBits::from(known) * FIRST_LANE;
        }

        let nodes = self.table.nodes();
        let began = sets.active[..nodes].to_vec();
        for offset in 0..length {
            let readers = readers_at(letters, length, offset);
            visit(&sets.active[..nodes], &readers);
            self.step(&mut sets, &readers);
        }
        self.keep_valid_lanes(&began, &sets.active[..nodes])
    }

    fn step(&self, sets: &mut LaneSets, readers: &Readers) {
        sets.next[..self.table.nodes()].fill(0);
        for (gathers, &lanes) in self.gathers.iter().zip(readers) {
            if lanes != 0 {
                gathers.apply(&sets.active, &mut sets.next, |cell, union| *cell |= union, lanes);
            }
        }
        follow_epsilon_edges(self.table, &mut sets.next);
        std::mem::swap(&mut sets.active, &mut sets.next);
    }

    fn keep_valid_lanes(&mut self, began: &[LaneBits], ended: &[LaneBits]) -> usize {
        let valid = count_valid_lanes(began, ended);
        if let Some(last) = valid.checked_sub(1) {
            for (cell, lanes) in self.set.iter_mut().zip(ended) {
                *cell = (lanes >> last & 1) as u8;
            }
        }
        if valid < LANES {
            *self.warm_up = self.warm_up.saturating_mul(WARM_UP_GROWTH);
        }
        valid
    }
}

/// Which lanes have which symbol at an offset from their start.
fn readers_at<C: Code>(letters: Letters<'_, C>, lane_length: usize, offset: usize) -> Readers {
    let mut readers = [0; MOST_SYMBOLS];
    for lane in 0..LANES {
        readers[letters.at(lane * lane_length + offset)] |= 1 << lane;
    }
    readers
}

/// Add each lane's active nodes to the row of the symbol that it reads.
fn note_lanes(rows: &mut [LaneBits], active: &[LaneBits], readers: &Readers) {
    for (row, &lanes) in rows.chunks_exact_mut(active.len()).zip(readers) {
        if lanes != 0 {
            for (seen, active) in row.iter_mut().zip(active) {
                *seen |= active & lanes;
            }
        }
    }
}

/// The lanes before the first that died, or began with another set than the one before it ended with.
fn count_valid_lanes(began: &[LaneBits], ended: &[LaneBits]) -> usize {
    let mut mismatched = 0;
    let mut alive = 0;
    for (began, ended) in began.iter().zip(ended) {
        mismatched |= began ^ (ended << 1);
        alive |= ended;
    }
    let invalid: LaneBits = (mismatched & !FIRST_LANE) | !alive;
    invalid.trailing_zeros() as usize
}

/// The sets at every position of a stretch that was read in lanes.
pub(super) struct Recording {
    /// A row for each offset within the lanes, a cell a node.
    rows: Vec<LaneBits>,
    lane_length: usize,
    /// The set after the last lane, a byte a node.
    last: Vec<u8>,
}

impl Recording {
    /// The symbols that it covers.
    pub fn len(&self) -> usize {
        LANES * self.lane_length
    }

    pub fn trace_back<C: Code>(&self, letters: Letters<'_, C>, traceback: &mut Traceback<'_>) {
        for at in (0..self.len()).rev() {
            traceback.step_back(
                letters.at(at),
                |node| self.is_active(at, node),
                |node| self.is_active(at + 1, node),
            );
        }
    }

    fn is_active(&self, position: usize, node: usize) -> bool {
        let lane = position / self.lane_length;
        let offset = position % self.lane_length;
        if lane == LANES {
            self.last[node] != 0
        } else {
            self.rows[offset * self.last.len() + node] >> lane & 1 != 0
        }
    }
}
