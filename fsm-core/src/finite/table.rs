//! The machine as the engines see it.
//!
//! States on a cycle of ε-rules are always active together, so each such group is one *node*; the ε-rules left
//! between nodes have no cycle. No closure is stored, since that could be quadratic. Unreachable states are left out.
//! Nodes are numbered depth-first from the start, so that a chain of states gets consecutive numbers however it was
//! declared, and its rules become one shift of a bit set. Building takes linear time, but for sorting.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::walker::Backward;
use crate::buckets::{Adjacency, Buckets};
use crate::components::components;
use crate::{Machine, StateId};

pub(super) const UNREACHABLE: u32 = u32::MAX;
/// The most shifts that the bit-parallel engine makes in a step.
const MOST_SHIFTS: usize = 6;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub(super) symbols: usize,
    /// Each state's node. The start's is 0.
    pub(super) node_of: Vec<u32>,
    pub(super) members: Buckets<StateId>,
    /// `(node, symbol, target)`, sorted, each once.
    pub(super) edges: Vec<(u32, u32, u32)>,
    pub(super) targets: Adjacency<u32>,
    /// The ε-rules between nodes, each after all that lead to its source.
    pub(super) silent_edges: Vec<(u32, u32)>,
    pub(super) silent_targets: Buckets<u32>,
    pub(super) is_final: Vec<bool>,
    /// For a node of several states: how many of them read a symbol.
    readers: FxHashMap<(u32, u32), u32>,
    /// The differences `target - node` that are common enough to be worth a shift.
    pub(super) shifts: Vec<i32>,
    /// The number of edges that those shifts do not cover.
    pub(super) irregular: usize,
    pub(super) backward: OnceLock<Backward>,
}

impl Table {
    pub(crate) fn new(machine: &Machine) -> Self {
        let silent = machine.arrows.iter().filter(|arrow| arrow.read.is_none());
        let (component, count) = components(&Buckets::new(
            machine.states().len(),
            silent.map(|arrow| (arrow.from.index(), arrow.to.0)),
        ));
        let (node_of, nodes) = number_depth_first(machine, &component, count);
        let reachable = machine.states().filter(|state| node_of[state.index()] != UNREACHABLE);
        let members = Buckets::new(nodes, reachable.map(|state| (node_of[state.index()] as usize, state)));

        let (mut edges, mut silent_edges, mut readers) = (Vec::new(), Vec::new(), FxHashMap::default());
        for node in 0..nodes as u32 {
            let (group, first_edge) = (members.get(node as usize), edges.len());
            for alike in group.iter().flat_map(|&state| machine.rule_groups(state)) {
                let targets = alike.iter().map(|&rule| node_of[machine.rule(rule).to().index()]);
                let Some(symbol) = machine.rule(alike[0]).read() else {
                    silent_edges.extend(targets.filter(|&target| target != node).map(|target| (node, target)));
                    continue;
                };
                edges.extend(targets.map(|target| (node, symbol.0, target)));
                if group.len() > 1 {
                    *readers.entry((node, symbol.0)).or_default() += 1;
                }
            }
            edges[first_edge..].sort_unstable();
        }
        edges.dedup();
        let rank = |node: u32| std::cmp::Reverse(component[members.get(node as usize)[0].index()]);
        silent_edges.sort_by_cached_key(|&(node, target)| (rank(node), target));
        silent_edges.dedup();

        let (shifts, irregular) = common_shifts(&edges, nodes);
        Table {
            symbols: machine.alphabet().len(),
            targets: Adjacency::new(nodes, machine.alphabet().len(), &edges),
            silent_targets: Buckets::new(
                nodes,
                silent_edges.iter().map(|&(node, target)| (node as usize, target)),
            ),
            is_final: (0..nodes)
                .map(|node| members.get(node).iter().any(|&state| machine.is_final(state)))
                .collect(),
            backward: OnceLock::new(),
            node_of,
            members,
            edges,
            silent_edges,
            readers,
            shifts,
            irregular,
        }
    }

    #[inline]
    pub(super) fn nodes(&self) -> usize {
        self.is_final.len()
    }

    /// The 64-bit words in a bit set of nodes.
    pub(super) fn words(&self) -> usize {
        self.nodes().div_ceil(64)
    }

    /// How many states of a node have no rule for a symbol.
    #[inline]
    pub(super) fn lacking(&self, node: usize, symbol: usize) -> usize {
        match (
            self.members.range(node).len(),
            self.targets.get(node, symbol).is_empty(),
        ) {
            (size, true) => size,
            (1, false) => 0,
            (size, false) => size - self.readers[&(node as u32, symbol as u32)] as usize,
        }
    }
}

/// Each state's node, and the number of nodes.
fn number_depth_first(machine: &Machine, component: &[u32], count: usize) -> (Vec<u32>, usize) {
    let arrows = machine.arrows.iter();
    let graph = Buckets::new(
        count,
        arrows.map(|arrow| (component[arrow.from.index()] as usize, component[arrow.to.index()])),
    );
    let (mut number, mut nodes) = (vec![UNREACHABLE; count], 0);
    let mut pending = vec![component[machine.start().index()]];
    while let Some(next) = pending.pop() {
        if number[next as usize] == UNREACHABLE {
            number[next as usize] = nodes;
            nodes += 1;
            pending.extend(graph.get(next as usize).iter().rev());
        }
    }
    (
        component.iter().map(|&component| number[component as usize]).collect(),
        nodes as usize,
    )
}

fn common_shifts(edges: &[(u32, u32, u32)], nodes: usize) -> (Vec<i32>, usize) {
    let mut counts: Vec<(usize, i32)> = (-63..=63).map(|shift| (0, shift)).collect();
    for &(node, _, target) in edges {
        if let Some(count) = counts.get_mut(target.wrapping_sub(node).wrapping_add(63) as usize) {
            count.0 += 1;
        }
    }
    counts.sort_unstable_by(|a, b| b.cmp(a));
    // A shift costs about as much as following one edge for every eight words of the set.
    let worthwhile = counts
        .iter()
        .take(MOST_SHIFTS)
        .filter(|count| count.0 >= nodes.div_ceil(8 * 64));
    (
        worthwhile.clone().map(|count| count.1).collect(),
        edges.len() - worthwhile.map(|count| count.0).sum::<usize>(),
    )
}
