//! Sets of nodes, as engines hand them to each other.

use rustc_hash::FxHashSet;

use super::Table;

/// The most memory for a table with a bit, or a byte, for each node and symbol.
pub(super) const DENSE_BYTES: usize = 64 << 20;

/// A set in the smaller of two forms. Equal sets of one machine have equal forms.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum NodeSet {
    /// In rising order.
    Few(Box<[u32]>),
    Many(Box<[u64]>),
}

impl NodeSet {
    /// From distinct nodes in any order.
    pub fn from_list(list: &[u32], words: usize) -> Self {
        if list.len() < 2 * words {
            let mut sorted: Box<[u32]> = list.into();
            sorted.sort_unstable();
            return NodeSet::Few(sorted);
        }
        let mut bits = vec![0; words];
        list.iter().for_each(|&node| set_bit(&mut bits, node as usize));
        NodeSet::Many(bits.into())
    }

    pub fn from_bits(bits: &[u64]) -> Self {
        if count_ones(bits) < 2 * bits.len() {
            NodeSet::Few(ones(bits).map(|node| node as u32).collect())
        } else {
            NodeSet::Many(bits.into())
        }
    }

    pub fn len(&self) -> usize {
        match self {
            NodeSet::Few(list) => list.len(),
            NodeSet::Many(bits) => count_ones(bits),
        }
    }

    pub fn contains(&self, node: usize) -> bool {
        match self {
            NodeSet::Few(list) => list.binary_search(&(node as u32)).is_ok(),
            NodeSet::Many(bits) => has_bit(bits, node),
        }
    }

    /// The nodes in rising order.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        let (list, bits): (&[u32], &[u64]) = match self {
            NodeSet::Few(list) => (list, &[]),
            NodeSet::Many(bits) => (&[], bits),
        };
        list.iter().map(|&node| node as usize).chain(ones(bits))
    }

    /// The memory it takes, with the allocator's share.
    pub fn bytes(&self) -> usize {
        48 + match self {
            NodeSet::Few(list) => size_of_val::<[u32]>(list),
            NodeSet::Many(bits) => size_of_val::<[u64]>(bits),
        }
    }
}

#[inline]
pub(super) fn has_bit(bits: &[u64], index: usize) -> bool {
    bits[index / 64] >> (index % 64) & 1 != 0
}

#[inline]
pub(super) fn set_bit(bits: &mut [u64], index: usize) {
    bits[index / 64] |= 1 << (index % 64);
}

fn count_ones(bits: &[u64]) -> usize {
    bits.iter().map(|word| word.count_ones() as usize).sum()
}

#[inline]
pub(super) fn ones_of_word(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        lowest
    })
}

fn ones(bits: &[u64]) -> impl Iterator<Item = usize> {
    bits.iter()
        .enumerate()
        .flat_map(|(index, &word)| ones_of_word(word).map(move |bit| index * 64 + bit))
}

/// Which nodes have been active in front of which symbols.
pub(super) enum Seen {
    Off,
    /// A bit set for each symbol, end to end.
    Dense {
        words: usize,
        rows: Vec<u64>,
    },
    /// `(node, symbol)`, where those bit sets would be too large.
    Sparse(FxHashSet<(u32, u32)>),
}

impl Seen {
    pub fn new(table: &Table) -> Self {
        let words = table.words();
        if table.symbols.saturating_mul(words * 8) <= DENSE_BYTES {
            Seen::Dense {
                words,
                rows: vec![0; table.symbols * words],
            }
        } else {
            Seen::Sparse(FxHashSet::default())
        }
    }

    #[inline]
    pub fn insert(&mut self, nodes: impl Iterator<Item = usize>, symbol: usize) {
        match self {
            Seen::Off => {}
            Seen::Dense { words, rows } => nodes.for_each(|node| set_bit(&mut rows[symbol * *words..], node)),
            Seen::Sparse(pairs) => pairs.extend(nodes.map(|node| (node as u32, symbol as u32))),
        }
    }

    pub fn for_each(&self, mut visit: impl FnMut(usize, usize)) {
        match self {
            Seen::Off => {}
            Seen::Dense { words, rows } => ones(rows).for_each(|bit| visit(bit % (words * 64), bit / (words * 64))),
            Seen::Sparse(pairs) => pairs
                .iter()
                .for_each(|&(node, symbol)| visit(node as usize, symbol as usize)),
        }
    }
}
