//! The machine as the engines see it: edges between the nodes of its [`Condensation`].
//!
//! No ε-closure is stored, since that could be quadratic. Building takes linear time, but for sorting.

use std::cmp::Reverse;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use super::adjacency::{Adjacency, Edge};
use super::bitset::WORD_BITS;
use super::condensation::{Condensation, epsilon_components};
use super::reversed::Reversed;
use crate::buckets::Buckets;
use crate::components::Components;
use crate::machine::Machine;

/// The most memory for anything that has a bit, or a byte, for each node and symbol.
pub(super) const MOST_DENSE_BYTES: usize = 64 << 20;
/// The most shifts that the bit-parallel engine makes in a step.
const MOST_SHIFTS: usize = 6;
/// A shift moves bits no further than into the next word.
const LONGEST_SHIFT: i32 = WORD_BITS as i32 - 1;
/// Shifting this many words of a set costs about as much as following one edge.
const WORDS_SHIFTED_AN_EDGE: usize = 8;

#[derive(Clone, Debug)]
pub(crate) struct Table {
    /// The size of the alphabet.
    pub(super) symbols: usize,
    pub(super) condensation: Condensation,
    /// Sorted, each once.
    pub(super) edges: Vec<Edge>,
    pub(super) targets: Adjacency<u32>,
    /// Each comes after all that lead to its source, so one pass over them closes a set.
    pub(super) epsilon_edges: Vec<EpsilonEdge>,
    pub(super) epsilon_targets: Buckets<u32>,
    /// Whether a node has a final state.
    pub(super) is_final: Vec<bool>,
    readers: Readers,
    /// The differences `target - source` that are common enough to be worth a shift, the most common first.
    pub(super) shifts: Vec<i32>,
    /// The number of edges that those shifts do not cover.
    pub(super) irregular_edges: usize,
    reversed: OnceLock<Reversed>,
}

/// An ε-rule between two different nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct EpsilonEdge {
    pub source: u32,
    pub target: u32,
}

/// By a node of several states and a symbol: how many of those states read it, if any do.
type Readers = FxHashMap<(u32, u32), u32>;

impl Table {
    pub(crate) fn new(machine: &Machine) -> Self {
        let components = epsilon_components(machine);
        let condensation = Condensation::new(machine, &components);
        let nodes = condensation.nodes();
        let symbols = machine.alphabet().len();

        let NodeRules {
            edges,
            mut epsilon_edges,
            readers,
        } = NodeRules::collect(machine, &condensation);
        sort_topologically(&mut epsilon_edges, &condensation, &components);
        let epsilon_by_source = epsilon_edges.iter().map(|edge| (edge.source as usize, edge.target));

        let shifts = common_shifts(&edges, nodes);
        let shifted_edges: usize = shifts.iter().map(|shift| shift.edges).sum();
        let has_final = |node| condensation.members(node).iter().any(|&state| machine.is_final(state));
        Table {
            symbols,
            targets: Adjacency::new(nodes, symbols, &edges),
            epsilon_targets: Buckets::new(nodes, epsilon_by_source),
            is_final: (0..nodes).map(has_final).collect(),
            shifts: shifts.iter().map(|shift| shift.distance).collect(),
            irregular_edges: edges.len() - shifted_edges,
            reversed: OnceLock::new(),
            condensation,
            edges,
            epsilon_edges,
            readers,
        }
    }

    #[inline]
    pub(super) fn nodes(&self) -> usize {
        self.is_final.len()
    }

    /// The 64-bit words in a bit set of nodes.
    pub(super) fn words(&self) -> usize {
        self.nodes().div_ceil(WORD_BITS)
    }

    /// A number of edges, shared out evenly among the symbols.
    pub(super) fn per_symbol(&self, edges: usize) -> f64 {
        edges as f64 / self.symbols.max(1) as f64
    }

    /// How many states of a node have no rule for a symbol.
    #[inline]
    pub(super) fn stuck_states(&self, node: usize, symbol: usize) -> usize {
        let size = self.condensation.size(node);
        if self.targets.get(node, symbol).is_empty() {
            size
        } else if size == 1 {
            0
        } else {
            size - self.readers[&(node as u32, symbol as u32)] as usize
        }
    }

    /// The rules of this table's machine, reversed. Only long accepted words need them, so they are built on demand.
    pub(super) fn reversed(&self, machine: &Machine) -> &Reversed {
        self.reversed.get_or_init(|| Reversed::new(machine, &self.condensation))
    }
}

/// The machine's rules, between nodes.
#[derive(Default)]
struct NodeRules {
    edges: Vec<Edge>,
    epsilon_edges: Vec<EpsilonEdge>,
    readers: Readers,
}

impl NodeRules {
    fn collect(machine: &Machine, condensation: &Condensation) -> Self {
        let mut rules = NodeRules::default();
        for node in 0..condensation.nodes() {
            let first_edge = rules.edges.len();
            rules.add_node(machine, condensation, node as u32);
            rules.edges[first_edge..].sort_unstable();
        }
        rules.edges.dedup();
        rules
    }

    fn add_node(&mut self, machine: &Machine, condensation: &Condensation, source: u32) {
        let members = condensation.members(source as usize);
        for group in members.iter().flat_map(|&state| machine.rule_groups(state)) {
            let targets = group.iter().map(|&rule| condensation.node_of(machine.rule(rule).to()));
            let Some(symbol) = machine.rule(group[0]).read() else {
                let other_nodes = targets.filter(|&target| target != source);
                self.epsilon_edges
                    .extend(other_nodes.map(|target| EpsilonEdge { source, target }));
                continue;
            };

            let symbol = symbol.index() as u32;
            self.edges.extend(targets.map(|target| Edge { source, symbol, target }));
            if members.len() > 1 {
                *self.readers.entry((source, symbol)).or_default() += 1;
            }
        }
    }
}

/// Put each edge after all that lead to its source, and keep it once.
fn sort_topologically(edges: &mut Vec<EpsilonEdge>, condensation: &Condensation, components: &Components) {
    edges.sort_by_cached_key(|edge| {
        let root = condensation.members(edge.source as usize)[0];
        (Reverse(components.of_vertex[root.index()]), edge.target)
    });
    edges.dedup();
}

/// A difference `target - source`, and how many edges have it. Shifts sort by their edges first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shift {
    edges: usize,
    distance: i32,
}

/// The shifts that pay, the most common first.
fn common_shifts(edges: &[Edge], nodes: usize) -> Vec<Shift> {
    let mut shifts: Vec<Shift> = (-LONGEST_SHIFT..=LONGEST_SHIFT)
        .map(|distance| Shift { edges: 0, distance })
        .collect();
    for edge in edges {
        // A distance that is too long, either way, lands past the end.
        let place = edge.target.wrapping_sub(edge.source).wrapping_add_signed(LONGEST_SHIFT);
        if let Some(shift) = shifts.get_mut(place as usize) {
            shift.edges += 1;
        }
    }

    let fewest_edges = nodes.div_ceil(WORDS_SHIFTED_AN_EDGE * WORD_BITS);
    shifts.retain(|shift| shift.edges >= fewest_edges);
    shifts.sort_unstable_by(|a, b| b.cmp(a));
    shifts.truncate(MOST_SHIFTS);
    shifts
}

#[cfg(test)]
mod tests {
    use super::Table;
    use crate::machine::{EMP, Machine};

    #[test]
    fn a_chain_is_one_shift_however_it_is_declared() {
        let rules = [("C", "a", "D"), ("A", "a", "B"), ("B", "a", "C")];
        let machine = Machine::ndfa(["D", "B", "A", "C"], ["a"], "A", ["D"], rules).unwrap();
        let table = Table::new(&machine);
        assert_eq!(table.shifts, [1]);
        assert_eq!(table.irregular_edges, 0);
    }

    #[test]
    fn an_epsilon_cycle_is_one_node_and_an_unreachable_state_is_none() {
        let rules = [("A", EMP, "B"), ("B", EMP, "A"), ("B", "a", "A"), ("C", "b", "A")];
        let machine = Machine::ndfa(["A", "B", "C"], ["a", "b"], "A", ["B"], rules).unwrap();
        let table = Table::new(&machine);
        assert_eq!(table.is_final, [true]);
        assert!(table.epsilon_edges.is_empty());
        assert_eq!(table.stuck_states(0, 0), 1);
        assert_eq!(table.stuck_states(0, 1), 2);
    }
}
