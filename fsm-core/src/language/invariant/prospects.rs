//! The configurations of a pushdown automaton from which some further input is accepted.
//!
//! They are a regular set, which saturation (pre*) finds. Its automaton reads a stack from the top, starting at the node
//! of the state. Each rule has a path that reads what it pops; from the end of that path there is a shortcut to every
//! node that the rule's target gets to by reading what the rule pushes.

use rustc_hash::FxHashSet;

use crate::{Machine, StateId, SymbolId};

type Node = usize;

#[derive(Clone, Default)]
struct Edges {
    reading: Vec<(SymbolId, Node)>,
    shortcuts: FxHashSet<Node>,
}

pub(super) struct Prospects<'m> {
    machine: &'m Machine,
    /// The first nodes are the machine's states.
    nodes: Vec<Edges>,
    /// The node that accepts whatever is left of the stack, if it need not be empty.
    drain: Option<Node>,
    /// The edges that have been looked at so far.
    pub work: u64,
}

impl<'m> Prospects<'m> {
    /// `None` if it needs more than `most_work`.
    pub fn new(machine: &'m Machine, most_work: u64) -> Option<Self> {
        let mut prospects = Prospects {
            machine,
            nodes: vec![Edges::default(); machine.states().len()],
            drain: None,
            work: 0,
        };
        let ends: Vec<Node> = machine
            .rules()
            .map(|rule| prospects.add_path(rule.from(), rule.pop()))
            .collect();
        if !machine.acceptance().needs_empty_stack() {
            prospects.accept_any_stack();
        }

        // It ends because each round but the last adds a shortcut.
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (rule, &end) in machine.rules().zip(&ends) {
                for node in prospects.after(rule.to(), rule.push().iter().copied()) {
                    has_grown |= prospects.nodes[end].shortcuts.insert(node);
                }
                if prospects.work > most_work {
                    return None;
                }
            }
        }
        Some(prospects)
    }

    /// Whether some input is accepted from this state and stack, top first.
    pub fn can_accept(&mut self, state: StateId, stack: impl Iterator<Item = SymbolId>) -> bool {
        let ends = self.after(state, stack);
        let is_accepting =
            |&node: &Node| node < self.machine.states().len() && self.machine.is_accepting(StateId(node as u32));
        match self.drain {
            Some(drain) => ends.contains(&drain),
            None => ends.iter().any(is_accepting),
        }
    }

    /// Add nodes that read the symbols, and return the last.
    fn add_path(&mut self, from: StateId, symbols: &[SymbolId]) -> Node {
        let mut node = from.index();
        for &symbol in symbols {
            let next = self.nodes.len();
            self.nodes.push(Edges::default());
            self.nodes[node].reading.push((symbol, next));
            node = next;
        }
        node
    }

    /// Let each accepting state read the rest of the stack. That takes a node of its own, where no rule applies.
    fn accept_any_stack(&mut self) {
        let machine = self.machine;
        let drain = self.nodes.len();
        let reading = machine.stack_alphabet().map(|symbol| (symbol, drain)).collect();
        self.nodes.push(Edges {
            reading,
            ..Edges::default()
        });
        self.drain = Some(drain);
        for state in machine.states().filter(|&state| machine.is_accepting(state)) {
            self.nodes[state.index()].shortcuts.insert(drain);
        }
    }

    fn after(&mut self, state: StateId, symbols: impl Iterator<Item = SymbolId>) -> FxHashSet<Node> {
        let mut nodes = self.closure(vec![state.index()]);
        for symbol in symbols {
            let edges = nodes.iter().flat_map(|&node| &self.nodes[node].reading);
            self.work += edges.clone().count() as u64;
            let targets = edges.filter(|&&(read, _)| read == symbol).map(|&(_, target)| target);
            nodes = self.closure(targets.collect());
        }
        nodes
    }

    fn closure(&mut self, mut pending: Vec<Node>) -> FxHashSet<Node> {
        let mut closure = FxHashSet::default();
        while let Some(node) = pending.pop() {
            self.work += 1;
            if closure.insert(node) {
                pending.extend(&self.nodes[node].shortcuts);
            }
        }
        closure
    }
}
