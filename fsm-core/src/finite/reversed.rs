//! The machine's rules by the node they enter, for following a computation backwards.
//!
//! Within a node, two states are joined through the node's root, along two trees of ε-rules.

use std::collections::VecDeque;

use super::adjacency::{Adjacency, Edge};
use super::condensation::Condensation;
use crate::buckets::Buckets;
use crate::ids::{RuleId, StateId};
use crate::machine::Machine;

/// A rule, seen from the node it enters.
#[derive(Clone, Copy, Debug)]
pub(super) struct Incoming {
    pub source_node: u32,
    pub rule: RuleId,
    pub from: StateId,
    pub to: StateId,
}

/// Which way the ε-rules of a tree point.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    ToRoot,
    FromRoot,
}

impl Direction {
    /// Of a rule's two ends, the one that is nearer to the root.
    pub fn parent(self, from: StateId, to: StateId) -> StateId {
        match self {
            Direction::ToRoot => to,
            Direction::FromRoot => from,
        }
    }

    fn child(self, from: StateId, to: StateId) -> StateId {
        self.parent(to, from)
    }
}

/// For each state but a root, the ε-rule between it and its parent.
pub(super) type Tree = Vec<Option<RuleId>>;

/// Lists are in the order the rules were written.
#[derive(Clone, Debug)]
pub(super) struct Reversed {
    /// The rules that read a symbol.
    pub reading: Adjacency<Incoming>,
    /// The ε-rules from other nodes.
    pub epsilon: Buckets<Incoming>,
    pub to_root: Tree,
    pub from_root: Tree,
}

impl Reversed {
    pub fn new(machine: &Machine, condensation: &Condensation) -> Self {
        let mut reading = Vec::new();
        let mut between_nodes = Vec::new();
        let mut within_nodes = Vec::new();
        for rule in machine.rules().filter(|rule| condensation.is_reachable(rule.from())) {
            let entered = condensation.node_of(rule.to());
            let incoming = Incoming {
                source_node: condensation.node_of(rule.from()),
                rule: rule.id(),
                from: rule.from(),
                to: rule.to(),
            };
            match rule.read() {
                Some(symbol) => reading.push(Edge {
                    source: entered,
                    symbol: symbol.index() as u32,
                    target: incoming,
                }),
                None if entered == incoming.source_node => within_nodes.push(incoming),
                None => between_nodes.push((entered as usize, incoming)),
            }
        }

        Reversed {
            reading: Adjacency::new(condensation.nodes(), machine.alphabet().len(), &reading),
            epsilon: Buckets::new(condensation.nodes(), between_nodes.iter().copied()),
            to_root: spanning_trees(machine, condensation, &within_nodes, Direction::ToRoot),
            from_root: spanning_trees(machine, condensation, &within_nodes, Direction::FromRoot),
        }
    }
}

/// A breadth-first tree in each node, made of the ε-rules within nodes.
fn spanning_trees(machine: &Machine, condensation: &Condensation, rules: &[Incoming], direction: Direction) -> Tree {
    let keyed = rules
        .iter()
        .map(|link| (direction.parent(link.from, link.to).index(), *link));
    let by_parent = Buckets::new(machine.states().len(), keyed);

    let mut tree = vec![None; machine.states().len()];
    let mut queue = VecDeque::new();
    for node in (0..condensation.nodes()).filter(|&node| condensation.size(node) > 1) {
        let root = condensation.members(node)[0];
        queue.push_back(root);
        while let Some(parent) = queue.pop_front() {
            for link in by_parent.get(parent.index()) {
                let child = direction.child(link.from, link.to);
                if child != root && tree[child.index()].is_none() {
                    tree[child.index()] = Some(link.rule);
                    queue.push_back(child);
                }
            }
        }
    }
    tree
}
