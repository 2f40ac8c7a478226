//! The paper's algorithm for finite automata, kept plain enough to read beside it.
//!
//! It is the reference that every faster engine is tested against. Its time and memory grow with the number of
//! configurations; for real work use [`ComputationGraph::new`].

use fsm_core::{Machine, Options, Stepper, Verdict, Word};
use indexmap::{IndexMap, IndexSet};

use crate::graph::{ComputationGraph, Edge, Label, NodeId};

/// A state, and how much of the word has been read. (The paper's `ndfa-stuci` holds the unread rest instead.)
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    node: NodeId,
    consumed: usize,
}

#[derive(Clone, Copy)]
struct Step {
    from: Configuration,
    edge: Edge,
    to: Configuration,
}

/// The paper's two kinds of edge.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Found {
    Ordinary(Edge),
    /// A computation ends in the state it enters.
    Special(Edge),
}

/// All that the computations on a word do.
struct Traversal {
    found: IndexSet<Found>,
    /// Each configuration in order of discovery, with the step that first led to it; `None` for the start.
    visited: IndexMap<Configuration, Option<Step>>,
}

/// The computation graph by breadth-first search, or `None` if the machine is not a finite automaton.
pub fn computation_graph<'a>(machine: &'a Machine, word: &'a Word<'a>) -> Option<ComputationGraph<'a>> {
    if !machine.kind().is_finite() {
        return None;
    }
    let stepper = Stepper::new(machine, word, &Options::default()).ok()?;
    let traversal = traverse(&stepper);

    let accepts =
        |at: &Configuration| at.consumed == word.len() && at.node.state().is_some_and(|state| machine.is_final(state));
    Some(match traversal.visited.keys().copied().find(accepts) {
        Some(last) => graph_of_acceptance(stepper, &traversal, last),
        None => graph_of_rejection(stepper, &traversal),
    })
}

/// The paper's `computation-tree->cg-edges`.
///
/// Invariant: the first `explored` entries of `visited` have had their edges found, and the rest are the queue.
/// The search ends, even with loops of ε-rules, because there are finitely many configurations and each enters once.
fn traverse(stepper: &Stepper<'_>) -> Traversal {
    let start = Configuration {
        node: NodeId::State(stepper.machine().start()),
        consumed: 0,
    };
    let mut visited = IndexMap::from([(start, None)]);
    let mut found = IndexSet::new();
    let mut explored = 0;
    while let Some((&configuration, _)) = visited.get_index(explored) {
        for step in steps_from(stepper, configuration) {
            if step.to.consumed == stepper.word().len() {
                found.insert(Found::Special(step.edge));
            } else {
                found.insert(Found::Ordinary(step.edge));
            }
            visited.entry(step.to).or_insert(Some(step));
        }
        explored += 1;
    }
    Traversal { found, visited }
}

/// The paper's `add-to-edges`: the steps that leave a configuration.
fn steps_from(stepper: &Stepper<'_>, from: Configuration) -> Vec<Step> {
    let next_symbol = stepper.symbol(from.consumed);
    let step = |edge: Edge, consumed: usize| Step {
        from,
        edge,
        to: Configuration {
            node: edge.to,
            consumed,
        },
    };

    let mut steps = Vec::new();
    for rule in stepper.machine().rules() {
        if NodeId::State(rule.from()) != from.node {
            continue;
        }
        if rule.read().is_none() {
            steps.push(step(Edge::of_rule(rule), from.consumed));
        } else if rule.read() == next_symbol {
            steps.push(step(Edge::of_rule(rule), from.consumed + 1));
        }
    }

    // The dead state has no rules, so this also gives it the loops that read the rest.
    let some_rule_reads = steps.iter().any(|step| step.to.consumed > from.consumed);
    if !some_rule_reads && let Some(symbol) = next_symbol {
        steps.push(step(Edge::dead(from.node, Label::Unread(symbol)), from.consumed + 1));
    }
    steps
}

/// Everything off the first accepting computation, which ends in `last`, goes.
fn graph_of_acceptance<'a>(stepper: Stepper<'a>, traversal: &Traversal, last: Configuration) -> ComputationGraph<'a> {
    let mut edges = IndexSet::new();
    let mut configuration = last;
    while let Some(step) = traversal.visited[&configuration] {
        edges.insert(step.edge);
        configuration = step.from;
    }
    let end = last.node.state();
    ComputationGraph::assemble(stepper, Verdict::Accept, Vec::from_iter(edges), end.as_slice())
}

/// Every edge stays. One that was found as both kinds counts once, as special.
fn graph_of_rejection<'a>(stepper: Stepper<'a>, traversal: &Traversal) -> ComputationGraph<'a> {
    let mut ends = Vec::new();
    // On the empty word a computation ends without any edge.
    if stepper.word().is_empty() {
        ends.push(stepper.machine().start());
    }

    let mut edges = IndexSet::new();
    for &found in &traversal.found {
        let (Found::Ordinary(edge) | Found::Special(edge)) = found;
        edges.insert(edge);
        if let Found::Special(_) = found
            && let NodeId::State(state) = edge.to
        {
            ends.push(state);
        }
    }
    ComputationGraph::assemble(stepper, Verdict::Reject, Vec::from_iter(edges), &ends)
}
