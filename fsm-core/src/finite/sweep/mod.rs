//! The sweeping engine: a byte a node, and one pass without branches over all rules for the symbol.
//!
//! A step costs under a nanosecond a rule, however many nodes are active. It suits irregular machines with large
//! sets that do not repeat. Where it can, it reads sixteen stretches of the word at once: see [`lanes`].
//! The tables take two bytes a node and symbol, and one index a rule.

mod gathers;
mod lanes;

use gathers::{Gathers, Index};

use super::Table;
use super::engine::{Code, Direct, Letters, Stop};
use super::sets::{DENSE_BYTES, NodeSet, Seen};
use super::walker::Walker;

pub(super) struct Sweep<'m, I> {
    table: &'m Table,
    /// Padded: see [`Index::room`].
    active: Vec<u8>,
    next: Vec<u8>,
    gathers: Vec<Gathers<I>>,
    /// For each symbol, the nodes with a state that cannot read it.
    stuck: Vec<u8>,
    /// For each symbol, the nodes already entered in `Seen`.
    noted: Vec<u8>,
    /// How early a lane starts.
    lead: usize,
}

/// The estimated nanoseconds for a step, or `None` if the tables would be too large.
pub(super) fn cost(table: &Table) -> Option<f64> {
    let edges = table.edges.len() as f64 / table.symbols.max(1) as f64;
    let bytes = table
        .symbols
        .saturating_mul(2 * table.nodes() + size_of::<Gathers<u32>>());
    (bytes <= DENSE_BYTES)
        .then(|| 25.0 + 0.5 * edges + 2.0 * table.silent_edges.len() as f64 + 0.1 * table.nodes() as f64)
}

impl<'m, I: Index> Sweep<'m, I> {
    pub fn new(table: &'m Table) -> Self {
        let nodes = table.nodes();
        let stuck = (0..table.symbols * nodes)
            .map(|at| u8::from(table.lacking(at % nodes, at / nodes) > 0))
            .collect();
        let empty = vec![0; I::room(nodes)];
        Sweep {
            table,
            active: empty.clone(),
            next: empty,
            gathers: Gathers::for_each_symbol(table),
            lead: lanes::FIRST_LEAD,
            stuck,
            noted: vec![0; table.symbols * nodes],
        }
    }

    fn set(&self) -> &[u8] {
        &self.active[..self.table.nodes()]
    }

    /// The set as the words of a bit set.
    fn packed(&self) -> impl Iterator<Item = u64> {
        // The product gathers the lowest bits of eight bytes in its top byte.
        let pack = |bytes: &[u8; 8]| (u64::from_le_bytes(*bytes).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        let words = self
            .active
            .as_chunks::<8>()
            .0
            .as_chunks::<8>()
            .0
            .iter()
            .take(self.table.words());
        words.map(move |word| u64::from_le_bytes(word.each_ref().map(pack)))
    }
}

impl<I: Index> Direct for Sweep<'_, I> {
    type Cell = u64;

    fn load(&mut self, set: &NodeSet) {
        self.active[..self.table.nodes()].fill(0);
        set.nodes().for_each(|node| self.active[node] = 1);
    }

    fn save(&self) -> NodeSet {
        NodeSet::from_bits(&self.packed().collect::<Vec<_>>())
    }

    fn is_stuck(&self, symbol: usize) -> bool {
        let stuck = &self.stuck[symbol * self.table.nodes()..];
        self.set()
            .iter()
            .zip(stuck)
            .fold(0, |any, (active, stuck)| any | active & stuck)
            != 0
    }

    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        let nodes = self.table.nodes();
        let (set, noted) = (&self.active[..nodes], &mut self.noted[symbol * nodes..][..nodes]);
        let has_news = || {
            set.iter()
                .zip(&*noted)
                .fold(0, |any, (active, noted)| any | active & !noted)
                != 0
        };
        if !matches!(seen, Seen::Off) && has_news() {
            seen.insert((0..nodes).filter(|&node| set[node] > noted[node]), symbol);
            noted.iter_mut().zip(set).for_each(|(noted, active)| *noted |= active);
        }
    }

    fn step(&mut self, symbol: usize) -> bool {
        let (gathers, next) = (&self.gathers[symbol], &mut self.next[..]);
        next[..self.table.nodes()].fill(0);
        gathers.apply(&self.active, next, |cell, any| *cell = any, u8::MAX);
        if !next[..self.table.nodes()].contains(&1) {
            return false;
        }
        for &(node, target) in &self.table.silent_edges {
            next[target as usize] |= next[node as usize];
        }
        std::mem::swap(&mut self.active, &mut self.next);
        true
    }

    fn remember(&self, rows: &mut Vec<u64>) {
        rows.extend(self.packed());
    }

    fn holds(row: &[u64], node: usize) -> bool {
        super::sets::has_bit(row, node)
    }

    fn run<C: Code>(&mut self, letters: Letters<'_, C>, watch: bool, seen: &mut Seen) -> (usize, Stop) {
        // Lanes do not stop where a computation gets stuck.
        let length = self
            .lane_length(letters.len())
            .filter(|_| !watch || !self.stuck.contains(&1));
        let done = length.map_or(0, |length| self.run_in_lanes(letters, length, seen));
        let (read, stop) = self.run_by_steps(letters.slice(done..letters.len()), watch, seen);
        (done + read, stop)
    }

    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        walker: &mut Walker<'_>,
        memory: usize,
    ) -> Result<(), usize> {
        let fitting = memory / (8 * self.table.words());
        if letters.len() > fitting.max(1) {
            return Err(fitting);
        }
        let recording = self
            .lane_length(letters.len())
            .and_then(|length| self.record_lanes(letters, length));
        let rest = letters.slice(recording.as_ref().map_or(0, lanes::Recording::len)..letters.len());
        super::unwind::replay(self, rest, walker, usize::MAX)?;
        recording
            .iter()
            .for_each(|recording| recording.walk_back(letters, walker));
        Ok(())
    }
}
