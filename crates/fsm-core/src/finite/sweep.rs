//! The sweeping engine: a byte a node, and one pass without branches over all rules for the symbol.
//!
//! A step costs under a nanosecond a rule, however many nodes are active. It suits irregular machines with large
//! sets that do not repeat. The tables take two bytes a node and symbol, and one index a rule.

use super::Table;
use super::engine::Direct;
use super::sets::{DENSE_BYTES, NodeSet, Seen};

/// One symbol's edges, grouped by target so that a target is written once. An entry is a target, then its sources.
#[derive(Clone, Default)]
struct Gathers {
    one: Vec<[u32; 2]>,
    two: Vec<[u32; 3]>,
    three: Vec<[u32; 4]>,
    /// A target with more sources has several entries.
    four: Vec<[u32; 5]>,
}

pub(super) struct Sweep<'m> {
    table: &'m Table,
    /// Padded to a power of two, so that a mask can stand in for bounds checks.
    active: Vec<u8>,
    next: Vec<u8>,
    gathers: Vec<Gathers>,
    /// For each symbol, the nodes with a state that cannot read it.
    stuck: Vec<u8>,
    /// For each symbol, the nodes already entered in `Seen`.
    noted: Vec<u8>,
}

impl<'m> Sweep<'m> {
    /// The estimated nanoseconds for a step, or `None` if the tables would be too large.
    pub fn cost(table: &Table) -> Option<f64> {
        let edges = table.edges.len() as f64 / table.symbols.max(1) as f64;
        let bytes = table.symbols.saturating_mul(2 * table.nodes() + size_of::<Gathers>());
        (bytes <= DENSE_BYTES)
            .then(|| 25.0 + 0.5 * edges + 2.0 * table.silent_edges.len() as f64 + 0.1 * table.nodes() as f64)
    }

    pub fn new(table: &'m Table) -> Self {
        let nodes = table.nodes();
        let mut edges = table.edges.clone();
        edges.sort_unstable_by_key(|&(node, symbol, target)| (symbol, target, node));
        let mut gathers = vec![Gathers::default(); table.symbols];
        for group in edges.chunk_by(|a, b| (a.1, a.2) == (b.1, b.2)).flat_map(|group| group.chunks(4)) {
            let (gathers, target) = (&mut gathers[group[0].1 as usize], group[0].2);
            let entry = |index: usize| if index == 0 { target } else { group[index - 1].0 };
            match group.len() {
                1 => gathers.one.push(std::array::from_fn(entry)),
                2 => gathers.two.push(std::array::from_fn(entry)),
                3 => gathers.three.push(std::array::from_fn(entry)),
                _ => gathers.four.push(std::array::from_fn(entry)),
            }
        }
        let stuck = (0..table.symbols * nodes).map(|at| u8::from(table.lacking(at % nodes, at / nodes) > 0)).collect();
        let empty = vec![0; nodes.next_power_of_two().max(64)];
        Sweep { table, active: empty.clone(), next: empty, gathers, stuck, noted: vec![0; table.symbols * nodes] }
    }

    fn set(&self) -> &[u8] {
        &self.active[..self.table.nodes()]
    }

    /// The set as the words of a bit set.
    fn packed(&self) -> impl Iterator<Item = u64> {
        // The product gathers the lowest bits of eight bytes in its top byte.
        let pack = |bytes: &[u8; 8]| (u64::from_le_bytes(*bytes).wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        let words = self.active.as_chunks::<8>().0.as_chunks::<8>().0.iter().take(self.table.words());
        words.map(move |word| u64::from_le_bytes(word.each_ref().map(pack)))
    }
}

#[inline]
fn gather<const N: usize>(entries: &[[u32; N]], active: &[u8], next: &mut [u8]) {
    let mask = active.len() - 1;
    let (active, next) = (&active[..=mask], &mut next[..=mask]);
    for entry in entries {
        next[entry[0] as usize & mask] |=
            entry[1..].iter().fold(0, |any, &source| any | active[source as usize & mask]);
    }
}

impl Direct for Sweep<'_> {
    type Cell = u64;

    fn load(&mut self, set: &NodeSet) {
        self.active.fill(0);
        set.nodes().for_each(|node| self.active[node] = 1);
    }

    fn save(&self) -> NodeSet {
        NodeSet::from_bits(&self.packed().collect::<Vec<_>>())
    }

    fn is_stuck(&self, symbol: usize) -> bool {
        let stuck = &self.stuck[symbol * self.table.nodes()..];
        self.set().iter().zip(stuck).fold(0, |any, (active, stuck)| any | active & stuck) != 0
    }

    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        let nodes = self.table.nodes();
        let (set, noted) = (&self.active[..nodes], &mut self.noted[symbol * nodes..][..nodes]);
        let has_news = || set.iter().zip(&*noted).fold(0, |any, (active, noted)| any | active & !noted) != 0;
        if !matches!(seen, Seen::Off) && has_news() {
            seen.insert((0..nodes).filter(|&node| set[node] > noted[node]), symbol);
            noted.iter_mut().zip(set).for_each(|(noted, active)| *noted |= active);
        }
    }

    fn step(&mut self, symbol: usize) -> bool {
        let (gathers, next) = (&self.gathers[symbol], &mut self.next[..]);
        next[..self.table.nodes()].fill(0);
        gather(&gathers.one, &self.active, next);
        gather(&gathers.two, &self.active, next);
        gather(&gathers.three, &self.active, next);
        gather(&gathers.four, &self.active, next);
        if !next.contains(&1) {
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
}
