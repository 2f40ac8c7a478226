//! The paper's algorithm for finite automata, kept plain enough to read beside it.
//!
//! It is the reference that every faster engine is tested against. Its time and memory grow with the number of
//! configurations; for real work use [`ComputationGraph::new`].

use fsm_core::{Machine, Options, StateId, Stepper, Verdict, Word};
use indexmap::{IndexMap, IndexSet};

use crate::{ComputationGraph, Edge, Label, NodeId};

/// A state, and how much of the word has been read. (The paper's `ndfa-stuci` holds the unread rest instead.)
type Configuration = (NodeId, usize);

/// The paper's two kinds of edge.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Found {
    Ordinary(Edge),
    /// A computation ends in the state it enters.
    Special(Edge),
}

/// The computation graph by breadth-first search, or `None` if the machine is not a finite automaton.
pub fn computation_graph<'a>(machine: &'a Machine, word: &'a Word<'a>) -> Option<ComputationGraph<'a>> {
    let stepper = Stepper::new(machine, word, &Options::default())
        .ok()
        .filter(|_| machine.kind().is_finite())?;
    let (found, visited) = traverse(&stepper);
    let is_accepting = |&&(node, read): &&Configuration| {
        read == word.len() && state_of(node).is_some_and(|state| machine.is_final(state))
    };

    // On acceptance, everything off the first accepting computation goes.
    if let Some(&last) = visited.keys().find(is_accepting) {
        let steps = std::iter::successors(visited[&last], |(parent, _)| visited[parent]);
        let edges: IndexSet<Edge> = steps.map(|(_, edge)| edge).collect();
        let end = state_of(last.0);
        return Some(ComputationGraph::assemble(
            stepper,
            Verdict::Accept,
            edges.into_iter().collect(),
            end.as_slice(),
        ));
    }

    // An edge found as both kinds counts once, as special. On the empty word a computation ends without any edge.
    let mut ends: Vec<StateId> = word.is_empty().then_some(machine.start()).into_iter().collect();
    let mut edges = IndexSet::new();
    for found in found {
        let (Found::Ordinary(edge) | Found::Special(edge)) = found;
        edges.insert(edge);
        ends.extend(state_of(edge.to).filter(|_| found == Found::Special(edge)));
    }
    Some(ComputationGraph::assemble(
        stepper,
        Verdict::Reject,
        edges.into_iter().collect(),
        &ends,
    ))
}

/// Each visited configuration, with the configuration and edge that first led to it.
type Visited = IndexMap<Configuration, Option<(Configuration, Edge)>>;

/// The paper's `computation-tree->cg-edges`.
///
/// Invariant: the first `explored` entries of `visited` have had their edges found, and the rest are the queue.
/// The search ends, even with loops of ε-rules, because there are finitely many configurations and each enters once.
fn traverse(stepper: &Stepper<'_>) -> (IndexSet<Found>, Visited) {
    let mut visited = Visited::from([((NodeId::State(stepper.machine().start()), 0), None)]);
    let mut found = IndexSet::new();
    let mut explored = 0;
    while let Some((&configuration, _)) = visited.get_index(explored) {
        for (edge, read) in edges_from(stepper, configuration) {
            found.insert(if read == stepper.word().len() {
                Found::Special(edge)
            } else {
                Found::Ordinary(edge)
            });
            visited.entry((edge.to, read)).or_insert(Some((configuration, edge)));
        }
        explored += 1;
    }
    (found, visited)
}

/// The paper's `add-to-edges`: the edges that leave a configuration, each with how much is read after it.
fn edges_from(stepper: &Stepper<'_>, (node, read): Configuration) -> Vec<(Edge, usize)> {
    let next = stepper.symbol(read);
    let own_rules = stepper
        .machine()
        .rules()
        .filter(|rule| NodeId::State(rule.from()) == node);
    let applicable = own_rules.filter(|rule| rule.read().is_none() || rule.read() == next);
    let mut edges: Vec<_> = applicable
        .map(|rule| (Edge::of_rule(rule), read + usize::from(rule.read().is_some())))
        .collect();
    // The dead state has no rules, so this also gives it the loops that read the rest.
    if let Some(symbol) = next
        && edges.iter().all(|&(_, after)| after == read)
    {
        edges.push((Edge::dead(node, Label::Unread(symbol)), read + 1));
    }
    edges
}

fn state_of(node: NodeId) -> Option<StateId> {
    match node {
        NodeId::State(state) => Some(state),
        NodeId::Dead => None,
    }
}
