//! The sparse engine: a list of the active nodes.
//!
//! Works for every machine. A step costs time in the active nodes and their rules, whatever the machine's size.

use super::condensation::START_NODE;
use super::engine::Direct;
use super::node_set::NodeSet;
use super::seen::Seen;
use super::table::Table;

/// The estimated nanoseconds for any step.
const STEP_COST: f64 = 8.0;
/// And for each active node.
const NODE_COST: f64 = 4.0;
/// And for each edge that is followed.
const EDGE_COST: f64 = 3.0;

/// The estimated nanoseconds for a step with this many active nodes.
pub(super) fn cost(table: &Table, active: usize) -> f64 {
    let edges = table.per_symbol(table.edges.len()) + table.epsilon_edges.len() as f64;
    let cost_a_node = NODE_COST + EDGE_COST * edges / table.nodes() as f64;
    STEP_COST + active as f64 * cost_a_node
}

pub(super) struct Sparse<'m> {
    table: &'m Table,
    active: Vec<u32>,
    next: Vec<u32>,
    /// All false between steps.
    in_next: Vec<bool>,
    /// The edges that have been followed since [`take_time`](Self::take_time).
    edges_followed: u64,
}

impl<'m> Sparse<'m> {
    /// Starts with the start node and all that ε-rules reach from it.
    pub fn new(table: &'m Table) -> Self {
        let mut sparse = Sparse {
            table,
            active: Vec::new(),
            next: Vec::new(),
            in_next: vec![false; table.nodes()],
            edges_followed: 0,
        };
        add_new(&mut sparse.next, &mut sparse.in_next, &[START_NODE]);
        sparse.finish_step();
        sparse
    }

    /// The estimated nanoseconds for the edges that have been followed since the last call.
    pub fn take_time(&mut self) -> f64 {
        EDGE_COST * std::mem::take(&mut self.edges_followed) as f64
    }

    /// Follow ε-rules from `next`, and make it the active list.
    fn finish_step(&mut self) {
        if !self.table.epsilon_edges.is_empty() {
            // Ends because no node is listed twice.
            let mut followed = 0;
            while let Some(&node) = self.next.get(followed) {
                let targets = self.table.epsilon_targets.get(node as usize);
                add_new(&mut self.next, &mut self.in_next, targets);
                self.edges_followed += targets.len() as u64;
                followed += 1;
            }
        }

        for &node in &self.next {
            self.in_next[node as usize] = false;
        }
        std::mem::swap(&mut self.active, &mut self.next);
    }
}

/// Add to a list the nodes that it does not have yet.
#[inline]
fn add_new(list: &mut Vec<u32>, in_list: &mut [bool], nodes: &[u32]) {
    for &node in nodes {
        if !std::mem::replace(&mut in_list[node as usize], true) {
            list.push(node);
        }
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
            .any(|&node| self.table.stuck_states(node as usize, symbol) > 0)
    }

    #[inline]
    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        seen.insert(self.active.iter().map(|&node| node as usize), symbol);
    }

    #[inline]
    fn step(&mut self, symbol: usize) -> bool {
        self.next.clear();
        let mut edges = 0;
        for &node in &self.active {
            let targets = self.table.targets.get(node as usize, symbol);
            add_new(&mut self.next, &mut self.in_next, targets);
            edges += targets.len();
        }
        self.edges_followed += edges as u64;
        if self.next.is_empty() {
            return false;
        }
        self.finish_step();
        true
    }

    fn push_row(&self, rows: &mut Vec<u32>) {
        let first = rows.len();
        rows.extend(&self.active);
        rows[first..].sort_unstable();
    }

    fn row_contains(row: &[u32], node: usize) -> bool {
        row.binary_search(&(node as u32)).is_ok()
    }
}
