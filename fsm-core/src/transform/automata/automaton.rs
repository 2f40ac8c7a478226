//! A finite or pushdown automaton that is being worked on.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::buckets::Buckets;
use crate::transform::error::Result;
use crate::transform::workshop::{Workshop, add_fresh};
use crate::{Acceptance, Builder, Completion, Kind, Machine, Names, SymbolId};

/// A rule. States are numbers in the automaton's `names`, and symbols in the workshop's alphabet.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Edge {
    pub from: u32,
    pub read: Option<u32>,
    pub to: u32,
    /// A number in the automaton's stack. 0 leaves the stack alone.
    pub effect: u32,
}

impl Edge {
    pub fn new(from: u32, read: Option<u32>, to: u32) -> Edge {
        let effect = 0;
        Edge { from, read, to, effect }
    }
}

/// Stack symbols, top first.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Effect {
    pub pop: Vec<u32>,
    pub push: Vec<u32>,
}

/// The stack symbols, and what rules do with them.
#[derive(Clone)]
pub(crate) struct Stack {
    pub symbols: Names,
    pub effects: IndexSet<Effect, FxBuildHasher>,
}

impl Default for Stack {
    fn default() -> Self {
        Stack {
            symbols: Names::default(),
            effects: IndexSet::from_iter([Effect::default()]),
        }
    }
}

impl Stack {
    /// The number of an effect, which is added if it is new.
    pub fn effect(&mut self, pop: &[u32], push: &[u32]) -> u32 {
        let effect = Effect {
            pop: pop.to_vec(),
            push: push.to_vec(),
        };
        self.effects.insert_full(effect).0 as u32
    }

    /// Add a symbol that marks the bottom.
    pub fn add_marker(&mut self) -> u32 {
        add_fresh(&mut self.symbols, "$")
    }
}

/// It starts with an empty stack, and accepts in a final state with an empty stack.
#[derive(Clone, Default)]
pub(crate) struct Automaton {
    pub names: Names,
    pub start: u32,
    pub is_final: Vec<bool>,
    pub edges: Vec<Edge>,
    pub stack: Stack,
}

impl Automaton {
    /// A finite or pushdown automaton's states and rules keep their numbers. Any that make it start and accept with an
    /// empty stack come after them.
    pub fn of(machine: &Machine, shop: &Workshop) -> Automaton {
        let mut automaton = Automaton {
            start: machine.start().0,
            ..Automaton::default()
        };
        for state in machine.states() {
            automaton.names.intern(machine.state_name(state));
            automaton.is_final.push(machine.is_accepting(state));
        }
        for symbol in machine.stack_alphabet() {
            automaton.stack.symbols.intern(machine.stack_symbol_name(symbol));
        }

        let symbols: Vec<u32> = machine.alphabet.iter().map(|name| shop.symbol(name)).collect();
        let numbers = |symbols: &[SymbolId]| symbols.iter().map(|symbol| symbol.0).collect::<Vec<u32>>();
        for rule in machine.rules() {
            let read = rule.read().map(|symbol| symbols[symbol.index()]);
            let edge = Edge::new(rule.from().0, read, rule.to().0);
            automaton.add_edge(edge, &numbers(rule.pop()), &numbers(rule.push()));
        }

        if !machine.initial_stack().is_empty() {
            let start = automaton.add_state("start");
            let edge = Edge::new(start, None, automaton.start);
            automaton.add_edge(edge, &[], &numbers(machine.initial_stack()));
            automaton.start = start;
        }
        if machine.acceptance() == Acceptance::FinalState && !automaton.stack.symbols.is_empty() {
            automaton.empty_the_stack_at_the_end();
        }
        automaton
    }

    fn empty_the_stack_at_the_end(&mut self) {
        let finals = self.take_finals();
        let end = self.add_state("empty");
        self.is_final[end as usize] = true;
        self.edges.extend(finals.iter().map(|&from| Edge::new(from, None, end)));
        for symbol in 0..self.stack.symbols.len() as u32 {
            self.add_edge(Edge::new(end, None, end), &[symbol], &[]);
        }
    }

    pub fn machine(&self, kind: Kind, shop: &Workshop) -> Result<Machine> {
        let mut builder = Builder::new(kind);
        builder.completion(Completion::Never);
        builder.states(self.names.iter()).alphabet(shop.alphabet.iter());
        builder.start(self.name(self.start));
        builder.finals(self.finals().map(|state| self.name(state)));

        let stack_names =
            |symbols: &[u32]| -> Vec<&str> { symbols.iter().map(|&symbol| self.stack.symbols.name(symbol)).collect() };
        for edge in &self.edges {
            let read = edge.read.map(|symbol| shop.alphabet.name(symbol));
            let pop = stack_names(&self.effect(edge).pop);
            let push = stack_names(&self.effect(edge).push);
            builder.pushdown_rule(self.name(edge.from), read, &pop, self.name(edge.to), &push);
        }
        Ok(builder.build()?)
    }

    /// A DFA if it is one, and else an NDFA.
    pub fn finite_machine(&self, shop: &Workshop) -> Result<Machine> {
        self.machine(if self.is_dfa(shop) { Kind::Dfa } else { Kind::Ndfa }, shop)
    }

    pub fn len(&self) -> usize {
        self.is_final.len()
    }

    pub fn name(&self, state: u32) -> &str {
        self.names.name(state)
    }

    pub fn effect(&self, edge: &Edge) -> &Effect {
        &self.stack.effects[edge.effect as usize]
    }

    pub fn uses_stack(&self) -> bool {
        self.edges.iter().any(|edge| edge.effect != 0)
    }

    pub fn finals(&self) -> impl Iterator<Item = u32> {
        (0..self.len() as u32).filter(|&state| self.is_final[state as usize])
    }

    /// Leave no state final, and return those that were.
    pub fn take_finals(&mut self) -> Vec<u32> {
        let finals = self.finals().collect();
        self.is_final.fill(false);
        finals
    }

    /// Add a state that is not final, with this name or one like it.
    pub fn add_state(&mut self, wanted: &str) -> u32 {
        self.is_final.push(false);
        add_fresh(&mut self.names, wanted)
    }

    pub fn add_edge(&mut self, mut edge: Edge, pop: &[u32], push: &[u32]) {
        if !pop.is_empty() || !push.is_empty() {
            edge.effect = self.stack.effect(pop, push);
        }
        self.edges.push(edge);
    }

    /// Each state's rules, sorted by what they read, with ε first.
    pub fn outgoing(&self) -> Buckets<Edge> {
        let mut outgoing = Buckets::new(self.len(), self.edges.iter().map(|edge| (edge.from as usize, *edge)));
        for state in 0..self.len() {
            outgoing.get_mut(state).sort_by_key(|edge| edge.read);
        }
        outgoing
    }

    /// Whether it has no stack, no ε-rule and no choice. Rules may be missing.
    pub fn is_deterministic(&self) -> bool {
        let outgoing = self.outgoing();
        let has_choice = |state| outgoing.get(state).windows(2).any(|pair| pair[0].read == pair[1].read);
        self.edges.iter().all(|edge| edge.read.is_some() && edge.effect == 0) && !(0..self.len()).any(has_choice)
    }

    pub fn is_dfa(&self, shop: &Workshop) -> bool {
        self.len().checked_mul(shop.alphabet.len()) == Some(self.edges.len()) && self.is_deterministic()
    }
}
