//! Many short lists in two flat arrays (compressed sparse rows).

use std::ops::Range;

/// List `k` is `items[offsets[k]..offsets[k + 1]]`.
#[derive(Clone, Debug)]
pub(crate) struct Buckets<T> {
    offsets: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy> Buckets<T> {
    /// Sort `entries`, each a key and an item, into `keys` lists, keeping their order within each.
    pub fn new(keys: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        // A counting sort. Counting two places up leaves the start of list `key` in `offsets[key + 1]`.
        // `for_each` runs the callers' nested iterators as plain loops, which `for` does not.
        let mut offsets = vec![0u32; keys + 2];
        entries.clone().for_each(|(key, _)| offsets[key + 2] += 1);
        for key in 2..offsets.len() {
            offsets[key] += offsets[key - 1];
        }

        let total = offsets[keys + 1] as usize;
        let mut items = match entries.clone().next() {
            Some((_, filler)) => vec![filler; total],
            None => Vec::new(),
        };

        // `offsets[key + 1]` is the next free slot of list `key`, and so ends up as its end.
        entries.for_each(|(key, item)| {
            items[offsets[key + 1] as usize] = item;
            offsets[key + 1] += 1;
        });
        offsets.pop();
        Buckets { offsets, items }
    }

    /// The number of lists.
    pub fn keys(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Where a list lies among the items of all lists.
    #[inline]
    pub fn range(&self, key: usize) -> Range<usize> {
        self.offsets[key] as usize..self.offsets[key + 1] as usize
    }

    #[inline]
    pub fn get(&self, key: usize) -> &[T] {
        &self.items[self.range(key)]
    }

    pub fn get_mut(&mut self, key: usize) -> &mut [T] {
        let range = self.range(key);
        &mut self.items[range]
    }
}

impl Buckets<u32> {
    /// Reading the lists as a graph's successors: which vertices can be reached from `roots`.
    pub fn reachable(&self, roots: impl IntoIterator<Item = usize>) -> Vec<bool> {
        let mut reached = vec![false; self.keys()];
        let mut pending: Vec<usize> = roots.into_iter().collect();
        while let Some(vertex) = pending.pop() {
            if !reached[vertex] {
                reached[vertex] = true;
                pending.extend(self.get(vertex).iter().map(|&next| next as usize));
            }
        }
        reached
    }
}

#[cfg(test)]
mod tests {
    use super::Buckets;

    #[test]
    fn items_keep_their_order_within_a_list() {
        let buckets = Buckets::new(4, [(2, 'z'), (0, 'b'), (2, 'a')].into_iter());
        assert_eq!(buckets.keys(), 4);
        assert_eq!(buckets.get(0), ['b']);
        assert_eq!(buckets.get(2), ['z', 'a']);
        assert!(buckets.get(1).is_empty());
        assert!(buckets.get(3).is_empty());
    }

    #[test]
    fn reachability_follows_edges_forwards_and_ends_on_cycles() {
        let graph = Buckets::new(4, [(0, 1), (1, 2), (2, 1), (3, 0)].into_iter());
        assert_eq!(graph.reachable([0]), [true, true, true, false]);
    }
}
