//! Sixteen stretches of the word in one sweep, each in its own bit of a node's cell.
//!
//! Only the first lane's starting set is known. The others start early, from a guess, and many machines forget the
//! guess within a few dozen symbols. Whether they did is checked: a lane counts only if it began with exactly the set
//! that the lane before it ended with. So the result is exact, and a machine that remembers wastes a few attempts.

use super::{Index, Sweep};
use crate::finite::engine::{Code, Letters};
use crate::finite::sets::Seen;
use crate::finite::walker::Walker;

const LANES: usize = 16;
/// The symbols that a lane reads before its own stretch, at first. It grows each time a guess turns out wrong.
pub(super) const FIRST_LEAD: usize = 32;
/// A step sweeps once for each symbol that some lane reads.
const MOST_SYMBOLS: usize = 8;

impl<I: Index> Sweep<'_, I> {
    /// The length of a lane, if lanes would pay for a stretch this long.
    pub(super) fn lane_length(&self, total: usize) -> Option<usize> {
        Some(total / LANES).filter(|&length| length >= self.lead && self.table.symbols <= MOST_SYMBOLS)
    }

    /// Read `length` symbols in each lane, showing the sets in front of each step with each symbol's lanes. Returns
    /// how many lanes are right and alive, and moves the engine to the end of the last of those.
    fn race<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        length: usize,
        mut visit: impl FnMut(&[u16], &[u16]),
    ) -> usize {
        let (nodes, lead) = (self.table.nodes(), self.lead);
        let mut active: Vec<u16> = self.active.iter().map(|&cell| u16::from(cell) * u16::MAX).collect();
        let (mut next, mut began) = (vec![0; active.len()], Vec::new());
        for time in 0..lead + length {
            if time == lead {
                active
                    .iter_mut()
                    .zip(&self.active)
                    .for_each(|(cell, &known)| *cell |= u16::from(known));
                began = active[..nodes].to_vec();
            }
            // The first lane has nothing before it to read, so it is empty until its start.
            let mut masks = [0; MOST_SYMBOLS];
            (usize::from(time < lead)..LANES)
                .for_each(|lane| masks[letters.at(lane * length + time - lead)] |= 1 << lane);
            if time >= lead {
                visit(&active[..nodes], &masks);
            }
            next[..nodes].fill(0);
            for (gathers, mask) in self.gathers.iter().zip(masks).filter(|pair| pair.1 != 0) {
                gathers.apply(&active, &mut next, |cell, any| *cell |= any, mask);
            }
            for &(node, target) in &self.table.silent_edges {
                next[target as usize] |= next[node as usize];
            }
            std::mem::swap(&mut active, &mut next);
        }
        let mismatched = began
            .iter()
            .zip(&active)
            .fold(0, |any, (began, ended)| any | (began ^ ended << 1))
            & !1;
        let alive = active[..nodes].iter().fold(0, |any, cell| any | cell);
        let right = (mismatched | !alive).trailing_zeros() as usize;
        if right > 0 {
            self.active
                .iter_mut()
                .zip(&active[..nodes])
                .for_each(|(cell, lanes)| *cell = (lanes >> (right - 1) & 1) as u8);
        }
        if right < LANES {
            self.lead = self.lead.saturating_mul(4);
        }
        right
    }

    /// Read as much as the lanes get right, and return how much that is.
    pub(super) fn run_in_lanes<C: Code>(&mut self, letters: Letters<'_, C>, length: usize, seen: &mut Seen) -> usize {
        let nodes = self.table.nodes();
        let mut met = vec![
            0u16;
            if matches!(seen, Seen::Off) {
                0
            } else {
                nodes * self.table.symbols
            }
        ];
        let right = self.race(letters, length, |active, masks| {
            for (met, &mask) in met.chunks_exact_mut(nodes).zip(masks).filter(|pair| *pair.1 != 0) {
                met.iter_mut()
                    .zip(active)
                    .for_each(|(met, active)| *met |= active & mask);
            }
        });
        for (symbol, met) in met.chunks_exact(nodes).enumerate() {
            seen.insert(
                (0..nodes).filter(|&node| (met[node].trailing_zeros() as usize) < right),
                symbol,
            );
        }
        right * length
    }

    /// The sets in front of each step of each lane, if all lanes are right. The engine then stands after them.
    pub(super) fn record_lanes<C: Code>(&mut self, letters: Letters<'_, C>, length: usize) -> Option<Recording> {
        let (nodes, start) = (self.table.nodes(), self.set().to_vec());
        let mut rows = Vec::with_capacity(nodes * length);
        if self.race(letters, length, |active, _| rows.extend_from_slice(active)) < LANES {
            self.active[..nodes].copy_from_slice(&start);
            return None;
        }
        Some(Recording {
            rows,
            length,
            last: self.set().to_vec(),
        })
    }
}

pub(super) struct Recording {
    rows: Vec<u16>,
    length: usize,
    last: Vec<u8>,
}

impl Recording {
    /// The symbols that it covers.
    pub fn len(&self) -> usize {
        LANES * self.length
    }

    fn holds(&self, position: usize, node: usize) -> bool {
        let (lane, time) = (position / self.length, position % self.length);
        if lane == LANES {
            self.last[node] != 0
        } else {
            self.rows[time * self.last.len() + node] >> lane & 1 != 0
        }
    }

    pub fn walk_back<C: Code>(&self, letters: Letters<'_, C>, walker: &mut Walker<'_>) {
        for at in (0..self.len()).rev() {
            walker.back(
                letters.at(at),
                |node| self.holds(at, node),
                |node| self.holds(at + 1, node),
            );
        }
    }
}
