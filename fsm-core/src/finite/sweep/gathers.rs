//! A symbol's edges, laid out for one pass without branches.

use std::ops::{BitAnd, BitOr};

use crate::finite::adjacency::Edge;
use crate::finite::table::Table;

/// The most nodes that `u16` can number.
pub(in crate::finite) const MOST_NARROW_NODES: usize = 1 << u16::BITS;

/// A node's number, in as few bytes as the machine allows.
pub(in crate::finite) trait Index: Copy + Default {
    /// The length to pad a set to, such that `place` needs no bounds check.
    fn padded_length(nodes: usize) -> usize;

    fn new(node: u32) -> Self;

    /// The node's place in a padded set.
    fn place(self, padded_length: usize) -> usize;
}

impl Index for u16 {
    fn padded_length(_: usize) -> usize {
        MOST_NARROW_NODES
    }

    fn new(node: u32) -> Self {
        node as u16
    }

    #[inline]
    fn place(self, _: usize) -> usize {
        self.into()
    }
}

impl Index for u32 {
    fn padded_length(nodes: usize) -> usize {
        nodes.next_power_of_two()
    }

    fn new(node: u32) -> Self {
        node
    }

    #[inline]
    fn place(self, padded_length: usize) -> usize {
        self as usize & (padded_length - 1)
    }
}

/// What a set holds for a node: a bit for each stretch of the word that is being read.
pub(super) trait Cell: Copy + Default + BitOr<Output = Self> + BitAnd<Output = Self> {}

impl Cell for u8 {}
impl Cell for u16 {}

/// A target, and sources with an edge to it.
#[derive(Clone, Copy)]
struct Gather<I, const SOURCES: usize> {
    target: I,
    sources: [I; SOURCES],
}

impl<I: Index, const SOURCES: usize> Gather<I, SOURCES> {
    /// From edges with one target. If they are too few, the last is repeated.
    fn new(edges: &[Edge]) -> Self {
        Gather {
            target: I::new(edges[0].target),
            sources: std::array::from_fn(|number| I::new(edges[number.min(edges.len() - 1)].source)),
        }
    }

    /// The target's place, and the union of the sources' cells.
    #[inline]
    fn load<T: Cell>(&self, active: &[T], padded_length: usize) -> (usize, T) {
        let mut union = T::default();
        for source in &self.sources {
            union = union | active[source.place(padded_length)];
        }
        (self.target.place(padded_length), union)
    }
}

/// One symbol's edges, grouped by target so that a target is written once, and by the number of sources.
#[derive(Clone, Default)]
pub(super) struct Gathers<I> {
    one: Vec<Gather<I, 1>>,
    two: Vec<Gather<I, 2>>,
    three: Vec<Gather<I, 3>>,
    four: Vec<Gather<I, 4>>,
    /// Further sources of targets that are in `four`.
    more: Vec<Gather<I, 2>>,
}

impl<I: Index> Gathers<I> {
    pub fn for_each_symbol(table: &Table) -> Vec<Self> {
        let mut gathers = vec![Gathers::default(); table.symbols];
        let edges = edges_by_symbol_and_target(table);
        for group in edges.chunk_by(|a, b| a.symbol == b.symbol && a.target == b.target) {
            gathers[group[0].symbol as usize].add_target(group);
        }
        gathers
    }

    fn add_target(&mut self, edges: &[Edge]) {
        match edges.len() {
            1 => self.one.push(Gather::new(edges)),
            2 => self.two.push(Gather::new(edges)),
            3 => self.three.push(Gather::new(edges)),
            _ => {
                let (first, further) = edges.split_at(4);
                self.four.push(Gather::new(first));
                self.more.extend(further.chunks(2).map(Gather::new));
            }
        }
    }

    /// Follow the edges for the bits of `mask`. `store` is a target's first write, which need not keep what was there.
    #[inline]
    pub fn apply<T: Cell>(&self, active: &[T], next: &mut [T], store: impl Fn(&mut T, T) + Copy, mask: T) {
        let store_first = move |cell: &mut T, union: T| store(cell, union & mask);
        gather(&self.one, active, next, store_first);
        gather(&self.two, active, next, store_first);
        gather(&self.three, active, next, store_first);
        gather(&self.four, active, next, store_first);
        gather(&self.more, active, next, |cell, union| *cell = *cell | union & mask);
    }
}

fn edges_by_symbol_and_target(table: &Table) -> Vec<Edge> {
    let mut edges = table.edges.clone();
    edges.sort_unstable_by_key(|edge| (edge.symbol, edge.target, edge.source));
    edges
}

#[inline]
fn gather<I: Index, T: Cell, const SOURCES: usize>(
    entries: &[Gather<I, SOURCES>],
    active: &[T],
    next: &mut [T],
    store: impl Fn(&mut T, T),
) {
    // Slicing up to the last place shows the compiler that every place is in bounds.
    let length = I::padded_length(active.len());
    let active = &active[..=length - 1];
    let next = &mut next[..=length - 1];

    // Four entries' loads come before their stores, which measured faster than one entry at a time.
    let (batches, rest) = entries.as_chunks::<4>();
    for [first, second, third, fourth] in batches {
        let loaded = [
            first.load(active, length),
            second.load(active, length),
            third.load(active, length),
            fourth.load(active, length),
        ];
        for (target, union) in loaded {
            store(&mut next[target], union);
        }
    }
    for entry in rest {
        let (target, union) = entry.load(active, length);
        store(&mut next[target], union);
    }
}

/// Add to a set all that ε-rules reach from it.
#[inline]
pub(super) fn follow_epsilon_edges<T: Cell>(table: &Table, set: &mut [T]) {
    for edge in &table.epsilon_edges {
        set[edge.target as usize] = set[edge.target as usize] | set[edge.source as usize];
    }
}
