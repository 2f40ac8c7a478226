//! The sweeping engine: a byte a node, and one pass without branches over all rules for the symbol.
//!
//! A step costs under a nanosecond a rule, however many nodes are active. It suits irregular machines with large
//! sets that do not repeat. Where it can, it reads sixteen stretches of the word at once: see [`lanes`].
//! The tables take two bytes a node and symbol, and one index a rule.

mod gathers;
mod lanes;

pub(super) use gathers::MOST_NARROW_NODES;
use gathers::{Gathers, Index, follow_epsilon_edges};
use lanes::{FIRST_WARM_UP, Lanes, Recording};

use super::bitset::has_bit;
use super::engine::{Direct, OnStuck, Scanned, TooLong, replay_by_steps, run_by_steps};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::seen::Seen;
use super::table::{MOST_DENSE_BYTES, Table};
use super::traceback::Traceback;

/// The estimated nanoseconds for any step.
const STEP_COST: f64 = 25.0;
/// And for each edge that reads the symbol.
const EDGE_COST: f64 = 0.5;
/// And for each ε-rule.
const EPSILON_EDGE_COST: f64 = 2.0;
/// And for each node.
const NODE_COST: f64 = 0.1;

/// The estimated nanoseconds for a step, or `None` if the tables would be too large.
pub(super) fn cost(table: &Table) -> Option<f64> {
    // A row of `stuck`, one of `noted`, and the gathers without their edges.
    let bytes_a_symbol = 2 * table.nodes() + size_of::<Gathers<u32>>();
    if table.symbols.saturating_mul(bytes_a_symbol) > MOST_DENSE_BYTES {
        return None;
    }
    let reading = EDGE_COST * table.per_symbol(table.edges.len());
    let closing = EPSILON_EDGE_COST * table.epsilon_edges.len() as f64;
    Some(STEP_COST + reading + closing + NODE_COST * table.nodes() as f64)
}

/// Its sets have a byte for each node, 1 or 0.
pub(super) struct Sweep<'m, I> {
    table: &'m Table,
    /// Padded with zeros: see [`Index::padded_length`].
    active: Vec<u8>,
    next: Vec<u8>,
    /// For each symbol.
    gathers: Vec<Gathers<I>>,
    /// A set for each symbol: the nodes with a state that cannot read it.
    stuck: Vec<u8>,
    /// A set for each symbol: the nodes already entered in `Seen`.
    noted: Vec<u8>,
    /// How many symbols early a lane starts.
    warm_up: usize,
}

impl<'m, I: Index> Sweep<'m, I> {
    pub fn new(table: &'m Table) -> Self {
        let nodes = table.nodes();
        let mut stuck = Vec::with_capacity(table.symbols * nodes);
        for symbol in 0..table.symbols {
            stuck.extend((0..nodes).map(|node| u8::from(table.stuck_states(node, symbol) > 0)));
        }
        Sweep {
            table,
            active: vec![0; I::padded_length(nodes)],
            next: vec![0; I::padded_length(nodes)],
            gathers: Gathers::for_each_symbol(table),
            stuck,
            noted: vec![0; table.symbols * nodes],
            warm_up: FIRST_WARM_UP,
        }
    }

    fn lanes(&mut self) -> Lanes<'_, I> {
        Lanes {
            table: self.table,
            gathers: &self.gathers,
            set: &mut self.active,
            warm_up: &mut self.warm_up,
        }
    }
}

impl<I: Index> Direct for Sweep<'_, I> {
    type Cell = u64;

    fn load(&mut self, set: &NodeSet) {
        self.active[..self.table.nodes()].fill(0);
        for node in set.nodes() {
            self.active[node] = 1;
        }
    }

    fn save(&self) -> NodeSet {
        let mut bits = Vec::new();
        self.push_row(&mut bits);
        NodeSet::from_bits(&bits)
    }

    fn is_stuck(&self, symbol: usize) -> bool {
        let nodes = self.table.nodes();
        intersects(&self.active[..nodes], &self.stuck[symbol * nodes..])
    }

    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        let nodes = self.table.nodes();
        let active = &self.active[..nodes];
        let noted = &mut self.noted[symbol * nodes..][..nodes];
        if seen.is_off() || is_subset(active, noted) {
            return;
        }
        seen.insert((0..nodes).filter(|&node| active[node] > noted[node]), symbol);
        for (noted, active) in noted.iter_mut().zip(active) {
            *noted |= active;
        }
    }

    fn step(&mut self, symbol: usize) -> bool {
        let nodes = self.table.nodes();
        let next = &mut self.next[..];
        next[..nodes].fill(0);
        self.gathers[symbol].apply(&self.active, next, |cell, union| *cell = union, u8::MAX);
        if !next[..nodes].contains(&1) {
            return false;
        }
        follow_epsilon_edges(self.table, next);
        std::mem::swap(&mut self.active, &mut self.next);
        true
    }

    fn push_row(&self, rows: &mut Vec<u64>) {
        push_as_bits(&self.active, self.table.words(), rows);
    }

    fn row_contains(row: &[u64], node: usize) -> bool {
        has_bit(row, node)
    }

    fn run<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck, seen: &mut Seen) -> Scanned {
        // Lanes do not stop where a computation gets stuck.
        let may_have_to_stop = on_stuck == OnStuck::Stop && self.stuck.contains(&1);
        let in_lanes = if may_have_to_stop {
            0
        } else {
            self.lanes().run(letters, seen)
        };
        let rest = run_by_steps(self, letters.skip(in_lanes), on_stuck, seen);
        rest.stop.after(in_lanes + rest.read)
    }

    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        traceback: &mut Traceback<'_>,
        memory: usize,
    ) -> Result<(), TooLong> {
        // In lanes or not, a set takes a bit a node.
        let fitting = memory / (size_of::<u64>() * self.table.words());
        if letters.len() > fitting.max(1) {
            return Err(TooLong { fitting });
        }

        let recording = self.lanes().record(letters);
        let in_lanes = recording.as_ref().map_or(0, Recording::len);
        replay_by_steps(self, letters.skip(in_lanes), traceback, usize::MAX)?;
        if let Some(recording) = recording {
            recording.trace_back(letters, traceback);
        }
        Ok(())
    }
}

// These two have no early exit, so that they vectorise.

fn intersects(set: &[u8], other: &[u8]) -> bool {
    set.iter().zip(other).fold(0, |any, (cell, other)| any | cell & other) != 0
}

fn is_subset(set: &[u8], other: &[u8]) -> bool {
    set.iter().zip(other).fold(0, |any, (cell, other)| any | cell & !other) == 0
}

/// Append a padded set to `bits`, as so many words of a bit set.
fn push_as_bits(set: &[u8], words: usize, bits: &mut Vec<u64>) {
    let (cells_by_byte, _) = set.as_chunks::<8>();
    let (cells_by_word, _) = cells_by_byte.as_chunks::<8>();
    let pack_word = |cells: &[[u8; 8]; 8]| u64::from_le_bytes(cells.each_ref().map(pack_byte));
    bits.extend(cells_by_word.iter().take(words).map(pack_word));
}

/// Eight cells as the bits of a byte.
#[inline]
fn pack_byte(cells: &[u8; 8]) -> u8 {
    /// A product with this has the lowest bits of the other factor's eight bytes in its top byte.
    const GATHER_LOWEST_BITS: u64 = 0x0102_0408_1020_4080;
    let [.., top] = u64::from_le_bytes(*cells)
        .wrapping_mul(GATHER_LOWEST_BITS)
        .to_le_bytes();
    top
}
