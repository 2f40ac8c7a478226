//! The sparse engine: a list of the active nodes.
//!
//! Works for every machine. A step costs time in the active nodes and their rules, whatever the machine's size.

use super::Table;
use super::engine::Direct;
use super::sets::{NodeSet, Seen};

pub(super) struct Sparse<'m> {
    table: &'m Table,
    active: Vec<u32>,
    next: Vec<u32>,
    /// All false between steps.
    in_next: Vec<bool>,
}

impl<'m> Sparse<'m> {
    /// Starts with the start node and all that ε-rules reach from it.
    pub fn new(table: &'m Table) -> Self {
        let mut sparse = Sparse {
            table,
            active: Vec::new(),
            next: vec![0],
            in_next: vec![false; table.nodes()],
        };
        sparse.in_next[0] = true;
        sparse.close();
        sparse
    }

    /// The estimated nanoseconds for a step with this many active nodes.
    pub fn cost(table: &Table, active: usize) -> f64 {
        let edges = table.edges.len() as f64 / table.symbols.max(1) as f64 + table.silent_edges.len() as f64;
        8.0 + active as f64 * (4.0 + 3.0 * edges / table.nodes() as f64)
    }

    #[inline]
    fn add(next: &mut Vec<u32>, in_next: &mut [bool], targets: &[u32]) {
        for &target in targets {
            if !std::mem::replace(&mut in_next[target as usize], true) {
                next.push(target);
            }
        }
    }

    /// Follow ε-rules from `next`, and make it the active list. Ends because no node is listed twice.
    fn close(&mut self) {
        let mut followed = 0;
        while followed < self.next.len() && !self.table.silent_edges.is_empty() {
            let targets = self.table.silent_targets.get(self.next[followed] as usize);
            Self::add(&mut self.next, &mut self.in_next, targets);
            followed += 1;
        }
        self.next.iter().for_each(|&node| self.in_next[node as usize] = false);
        std::mem::swap(&mut self.active, &mut self.next);
    }
}

impl Direct for Sparse<'_> {
    type Cell = u32;

    fn load(&mut self, set: &NodeSet) {
        self.active.clear();
        self.active.extend(set.nodes().map(|node| node as u32));
    }

    fn save(&self) -> NodeSet {
        NodeSet::from_list(&self.active, self.table.words())
    }

    #[inline]
    fn is_stuck(&self, symbol: usize) -> bool {
        self.active
            .iter()
            .any(|&node| self.table.lacking(node as usize, symbol) > 0)
    }

    #[inline]
    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        seen.insert(self.active.iter().map(|&node| node as usize), symbol);
    }

    #[inline]
    fn step(&mut self, symbol: usize) -> bool {
        self.next.clear();
        for &node in &self.active {
            Self::add(
                &mut self.next,
                &mut self.in_next,
                self.table.targets.get(node as usize, symbol),
            );
        }
        let alive = !self.next.is_empty();
        if alive {
            self.close();
        }
        alive
    }

    fn remember(&self, rows: &mut Vec<u32>) {
        let first = rows.len();
        rows.extend(&self.active);
        rows[first..].sort_unstable();
    }

    fn holds(row: &[u32], node: usize) -> bool {
        row.binary_search(&(node as u32)).is_ok()
    }
}
