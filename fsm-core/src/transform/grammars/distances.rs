//! How short the words of a grammar's parts can be, and how short the rest of a word around them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::buckets::Buckets;

/// A rule with two parts. Its ends are *nodes*: variables, or anything else that has words.
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub whole: usize,
    pub parts: [usize; 2],
}

/// For each node, the length of its shortest word (Knuth's form of Dijkstra's algorithm). `given` has the lengths of
/// the words that nodes have without any pair.
pub(crate) fn shortest_lengths(pairs: &[Pair], given: &[Option<usize>]) -> Vec<Option<usize>> {
    let uses = pairs.iter().flat_map(|pair| pair.parts.map(|part| (part, *pair)));
    let uses = Buckets::new(given.len(), uses);
    let mut queue: BinaryHeap<_> = (0..given.len())
        .filter_map(|node| Some(Reverse((given[node]?, node))))
        .collect();

    let mut lengths = vec![None; given.len()];
    while let Some(Reverse((length, node))) = queue.pop() {
        if lengths[node].is_some() {
            continue;
        }
        lengths[node] = Some(length);
        for pair in uses.get(node) {
            if let [Some(left), Some(right)] = pair.parts.map(|part| lengths[part]) {
                queue.push(Reverse((left.saturating_add(right), pair.whole)));
            }
        }
    }
    lengths
}

/// For each node, the fewest symbols around it in a word of the start (Dijkstra's algorithm).
pub(crate) fn contexts(pairs: &[Pair], lengths: &[Option<usize>], start: usize) -> Vec<usize> {
    let by_whole = Buckets::new(lengths.len(), pairs.iter().map(|pair| (pair.whole, pair.parts)));
    let mut contexts = vec![usize::MAX; lengths.len()];
    let mut queue = BinaryHeap::from([Reverse((0_usize, start))]);
    while let Some(Reverse((context, node))) = queue.pop() {
        if context >= contexts[node] {
            continue;
        }
        contexts[node] = context;
        for &[left, right] in by_whole.get(node) {
            for (part, sibling) in [(left, right), (right, left)] {
                queue.extend(lengths[sibling].map(|length| Reverse((context.saturating_add(length), part))));
            }
        }
    }
    contexts
}
