//! Which nodes have been active in front of which symbols: all that a rejected word's survey needs of its past.

use rustc_hash::FxHashSet;

use super::bitset::{WORD_BITS, ones, set_bit};
use super::table::{MOST_DENSE_BYTES, Table};

pub(super) enum Seen {
    /// Nothing is recorded.
    Off,
    /// A bit set of `words` words for each symbol, end to end.
    Dense { words: usize, rows: Vec<u64> },
    /// Where those bit sets would be too large.
    Sparse(FxHashSet<NodeAndSymbol>),
}

#[derive(PartialEq, Eq, Hash)]
pub(super) struct NodeAndSymbol {
    node: u32,
    symbol: u32,
}

impl Seen {
    pub fn new(table: &Table) -> Self {
        let words = table.words();
        if table.symbols.saturating_mul(words * size_of::<u64>()) <= MOST_DENSE_BYTES {
            let rows = vec![0; table.symbols * words];
            Seen::Dense { words, rows }
        } else {
            Seen::Sparse(FxHashSet::default())
        }
    }

    pub fn is_off(&self) -> bool {
        matches!(self, Seen::Off)
    }

    #[inline]
    pub fn insert(&mut self, nodes: impl Iterator<Item = usize>, symbol: usize) {
        match self {
            Seen::Off => {}
            Seen::Dense { words, rows } => {
                let row = &mut rows[symbol * *words..];
                for node in nodes {
                    set_bit(row, node);
                }
            }
            Seen::Sparse(pairs) => pairs.extend(nodes.map(|node| NodeAndSymbol {
                node: node as u32,
                symbol: symbol as u32,
            })),
        }
    }

    /// Show each node with each symbol that it stood in front of, in no particular order.
    pub fn for_each(&self, mut visit: impl FnMut(usize, usize)) {
        match self {
            Seen::Off => {}
            Seen::Dense { words, rows } => {
                let row_bits = words * WORD_BITS;
                for bit in ones(rows) {
                    visit(bit % row_bits, bit / row_bits);
                }
            }
            Seen::Sparse(pairs) => {
                for pair in pairs {
                    visit(pair.node as usize, pair.symbol as usize);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Seen;

    #[test]
    fn both_forms_give_each_pair_once() {
        let dense = Seen::Dense {
            words: 2,
            rows: vec![0; 6],
        };
        for mut seen in [dense, Seen::Sparse(Default::default())] {
            seen.insert([70, 3].into_iter(), 2);
            seen.insert([3].into_iter(), 2);
            seen.insert([3].into_iter(), 0);

            let mut pairs = Vec::new();
            seen.for_each(|node, symbol| pairs.push((node, symbol)));
            pairs.sort_unstable();
            assert_eq!(pairs, [(3, 0), (3, 2), (70, 2)]);
        }
    }
}
