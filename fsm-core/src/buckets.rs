//! Many short lists in two flat arrays (compressed sparse rows).

/// List `k` is `items[offsets[k]..offsets[k + 1]]`.
#[derive(Clone, Debug)]
pub(crate) struct Buckets<T> {
    offsets: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy> Buckets<T> {
    /// Sort `entries` into `keys` lists, keeping their order within each.
    pub fn new(keys: usize, entries: impl Iterator<Item = (usize, T)> + Clone) -> Self {
        let mut offsets = vec![0u32; keys + 2];
        entries.clone().for_each(|(key, _)| offsets[key + 2] += 1);
        for key in 2..offsets.len() {
            offsets[key] += offsets[key - 1];
        }
        let total = offsets[keys + 1] as usize;
        let mut items = entries
            .clone()
            .next()
            .map_or_else(Vec::new, |(_, filler)| vec![filler; total]);
        // `offsets[key + 1]` is the next free slot of list `key`, and so ends up as its end.
        entries.for_each(|(key, item)| {
            items[offsets[key + 1] as usize] = item;
            offsets[key + 1] += 1;
        });
        offsets.pop();
        Buckets { offsets, items }
    }

    pub fn keys(&self) -> usize {
        self.offsets.len() - 1
    }

    #[inline]
    pub fn range(&self, key: usize) -> std::ops::Range<usize> {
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
            if !std::mem::replace(&mut reached[vertex], true) {
                pending.extend(self.get(vertex).iter().map(|&next| next as usize));
            }
        }
        reached
    }
}

/// Lists looked up by a node and a symbol.
#[derive(Clone, Debug)]
pub(crate) enum Adjacency<T> {
    /// A list for every pair, where the pairs do not far outnumber the entries.
    Dense { symbols: usize, lists: Buckets<T> },
    /// A list a node, sorted by symbol; `labels` runs parallel to its items.
    Sorted { labels: Vec<u32>, lists: Buckets<T> },
}

impl<T: Copy> Adjacency<T> {
    pub fn new(nodes: usize, symbols: usize, entries: &[(u32, u32, T)]) -> Self {
        if nodes.saturating_mul(symbols) <= 4 * (nodes + entries.len()) {
            let keyed = entries
                .iter()
                .map(|&(node, symbol, item)| (node as usize * symbols + symbol as usize, item));
            return Adjacency::Dense {
                symbols,
                lists: Buckets::new(nodes * symbols, keyed),
            };
        }
        let mut sorted = entries.to_vec();
        sorted.sort_by_key(|&(node, symbol, _)| (node, symbol));
        Adjacency::Sorted {
            labels: sorted.iter().map(|entry| entry.1).collect(),
            lists: Buckets::new(nodes, sorted.iter().map(|&(node, _, item)| (node as usize, item))),
        }
    }

    #[inline]
    pub fn get(&self, node: usize, symbol: usize) -> &[T] {
        match self {
            Adjacency::Dense { symbols, lists } => lists.get(node * symbols + symbol),
            Adjacency::Sorted { labels, lists } => {
                let labels = &labels[lists.range(node)];
                let first = labels.partition_point(|&label| (label as usize) < symbol);
                let count = labels[first..]
                    .iter()
                    .take_while(|&&label| label as usize == symbol)
                    .count();
                &lists.get(node)[first..first + count]
            }
        }
    }
}
