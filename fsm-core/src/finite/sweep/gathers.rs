//! A symbol's edges, laid out for one pass without branches.

use std::ops::{BitAnd, BitOr};

use crate::finite::Table;

/// A node's number, in as few bytes as the machine allows.
pub(in crate::finite) trait Index: Copy + Default {
    /// The length of a set, such that `place` needs no bounds check.
    fn room(nodes: usize) -> usize;
    fn new(node: u32) -> Self;
    fn place(self, room: usize) -> usize;
}

impl Index for u16 {
    fn room(_: usize) -> usize {
        1 << 16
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
    fn room(nodes: usize) -> usize {
        nodes.next_power_of_two()
    }

    fn new(node: u32) -> Self {
        node
    }

    #[inline]
    fn place(self, room: usize) -> usize {
        self as usize & (room - 1)
    }
}

/// One symbol's edges, grouped by target so that a target is written once. An entry is a target, then its sources.
#[derive(Clone, Default)]
pub(super) struct Gathers<I> {
    one: Vec<[I; 2]>,
    two: Vec<[I; 3]>,
    three: Vec<[I; 4]>,
    four: Vec<[I; 5]>,
    /// Further sources of targets that have an entry above. A short group repeats its last source.
    more: Vec<[I; 3]>,
}

/// What a set holds for a node: a bit for each stretch of the word that is being read.
pub(super) trait Cell: Copy + Default + BitOr<Output = Self> + BitAnd<Output = Self> {}

impl Cell for u8 {}
impl Cell for u16 {}

impl<I: Index> Gathers<I> {
    pub fn for_each_symbol(table: &Table) -> Vec<Self> {
        let mut edges = table.edges.clone();
        edges.sort_unstable_by_key(|&(node, symbol, target)| (symbol, target, node));
        let mut gathers = vec![Gathers::default(); table.symbols];
        for group in edges.chunk_by(|a, b| (a.1, a.2) == (b.1, b.2)) {
            let (gathers, target) = (&mut gathers[group[0].1 as usize], group[0].2);
            let entry_of = |sources: &[(u32, u32, u32)], index: usize| {
                I::new(if index == 0 {
                    target
                } else {
                    sources[index.min(sources.len()) - 1].0
                })
            };
            let entry = |index| entry_of(group, index);
            let further = group.get(4..).unwrap_or_default().chunks(2);
            gathers
                .more
                .extend(further.map(|sources| std::array::from_fn(|index| entry_of(sources, index))));
            match group.len() {
                1 => gathers.one.push(std::array::from_fn(entry)),
                2 => gathers.two.push(std::array::from_fn(entry)),
                3 => gathers.three.push(std::array::from_fn(entry)),
                _ => gathers.four.push(std::array::from_fn(entry)),
            }
        }
        gathers
    }

    /// Follow the edges for the bits of `mask`. `store` is a target's first write, which need not keep what was there.
    #[inline]
    pub fn apply<T: Cell>(&self, active: &[T], next: &mut [T], store: impl Fn(&mut T, T) + Copy, mask: T) {
        let first = move |cell: &mut T, any: T| store(cell, any & mask);
        gather(&self.one, active, next, first);
        gather(&self.two, active, next, first);
        gather(&self.three, active, next, first);
        gather(&self.four, active, next, first);
        gather(&self.more, active, next, |cell, any| *cell = *cell | any & mask);
    }
}

#[inline]
fn gather<I: Index, T: Cell, const N: usize>(
    entries: &[[I; N]],
    active: &[T],
    next: &mut [T],
    store: impl Fn(&mut T, T),
) {
    let room = I::room(active.len());
    let (active, next) = (&active[..=room - 1], &mut next[..=room - 1]);
    let gathered = |entry: &[I; N]| {
        (
            entry[0].place(room),
            entry[1..]
                .iter()
                .fold(T::default(), |any, source| any | active[source.place(room)]),
        )
    };
    // Four entries' loads come before their stores, which measured faster than one entry at a time.
    let (batches, rest) = entries.as_chunks::<4>();
    for batch in batches {
        for (target, any) in [
            gathered(&batch[0]),
            gathered(&batch[1]),
            gathered(&batch[2]),
            gathered(&batch[3]),
        ] {
            store(&mut next[target], any);
        }
    }
    rest.iter()
        .map(gathered)
        .for_each(|(target, any)| store(&mut next[target], any));
}
