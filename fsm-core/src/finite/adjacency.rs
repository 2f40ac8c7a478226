//! A graph's edges, looked up by a node and a symbol, in memory that is linear whatever the alphabet.

use crate::buckets::Buckets;

/// A list is kept for every pair of a node and a symbol if that makes at most this many for each node and edge.
const MOST_LISTS_AN_ENTRY: usize = 4;

/// An edge that reads a symbol. Edges sort by source, then symbol, then target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Edge<T = u32> {
    pub source: u32,
    pub symbol: u32,
    pub target: T,
}

/// The targets of the edges for each node and symbol, in the order they were given.
#[derive(Clone, Debug)]
pub(super) enum Adjacency<T> {
    /// A list for every pair, where the pairs do not far outnumber the edges.
    Dense { symbols: usize, lists: Buckets<T> },
    /// A list a node, sorted by symbol; `labels` runs parallel to its items.
    Sorted { labels: Vec<u32>, lists: Buckets<T> },
}

impl<T: Copy> Adjacency<T> {
    pub fn new(nodes: usize, symbols: usize, edges: &[Edge<T>]) -> Self {
        if nodes.saturating_mul(symbols) <= MOST_LISTS_AN_ENTRY * (nodes + edges.len()) {
            let by_pair = edges
                .iter()
                .map(|edge| (edge.source as usize * symbols + edge.symbol as usize, edge.target));
            let lists = Buckets::new(nodes * symbols, by_pair);
            return Adjacency::Dense { symbols, lists };
        }

        let mut sorted = edges.to_vec();
        sorted.sort_by_key(|edge| (edge.source, edge.symbol));
        Adjacency::Sorted {
            labels: sorted.iter().map(|edge| edge.symbol).collect(),
            lists: Buckets::new(nodes, sorted.iter().map(|edge| (edge.source as usize, edge.target))),
        }
    }

    #[inline]
    pub fn get(&self, node: usize, symbol: usize) -> &[T] {
        match self {
            Adjacency::Dense { symbols, lists } => lists.get(node * symbols + symbol),
            Adjacency::Sorted { labels, lists } => {
                let labels = &labels[lists.range(node)];
                let first = labels.partition_point(|&label| (label as usize) < symbol);
                let matching = labels[first..].iter().take_while(|&&label| label as usize == symbol);
                &lists.get(node)[first..first + matching.count()]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Adjacency, Edge};

    #[test]
    fn both_layouts_keep_the_order_of_the_edges() {
        let edge = |source, symbol, target| Edge { source, symbol, target };
        let edges = [edge(1, 2, 'z'), edge(0, 2, 'x'), edge(1, 0, 'y'), edge(1, 2, 'a')];
        let dense = Adjacency::new(2, 3, &edges);
        let sorted = Adjacency::new(2, 1000, &edges);
        assert!(matches!(dense, Adjacency::Dense { .. }));
        assert!(matches!(sorted, Adjacency::Sorted { .. }));

        for adjacency in [dense, sorted] {
            assert_eq!(adjacency.get(1, 2), ['z', 'a']);
            assert_eq!(adjacency.get(1, 0), ['y']);
            assert!(adjacency.get(1, 1).is_empty());
        }
    }
}
