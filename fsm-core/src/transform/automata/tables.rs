//! Automata in steps: a transition table, or a list of rules.

use super::automaton::{Automaton, Edge};
use crate::Word;
use crate::transform::steps::{MOST_COLUMNS, Step, joined, set_text};
use crate::transform::workshop::Workshop;

impl Automaton {
    /// A set of its states: `{S,A}`.
    pub fn set_text(&self, states: &[u32]) -> String {
        let mut names: Vec<&str> = states.iter().map(|&state| self.name(state)).collect();
        // As books have it: S first, and q2 before q10.
        names.sort_unstable_by_key(|&name| (name != "S", name.len(), name));
        set_text(&mut names.into_iter())
    }

    /// Add a step that shows the whole automaton: as a table, unless it has a stack.
    pub fn show(&self, title: &str, shop: &mut Workshop) {
        if self.uses_stack() {
            self.show_rules(title, &self.edges, shop);
        } else if shop.steps.have_room() {
            let step = self.table(title, shop);
            shop.steps.add(step);
        }
    }

    /// Add a step that lists some rules.
    pub fn show_rules(&self, title: &str, edges: &[Edge], shop: &mut Workshop) {
        if shop.steps.have_room() {
            let step = Step::new(title).lines(edges.len(), &|index| self.rule_text(&edges[index], shop));
            shop.steps.add(step);
        }
    }

    fn table(&self, title: &str, shop: &Workshop) -> Step {
        let has_epsilon = self.edges.iter().any(|edge| edge.read.is_none());
        let symbols = shop.symbols().map(Some).chain(has_epsilon.then_some(None));
        let reads: Vec<Option<u32>> = symbols.take(MOST_COLUMNS).collect();
        let mut columns = vec!["", "state"];
        columns.extend(reads.iter().map(|&read| read_text(read, shop)));

        let outgoing = self.outgoing();
        let cell = |state: usize, read: Option<u32>| {
            let edges = outgoing.get(state).iter().filter(|edge| edge.read == read);
            let targets = joined(&mut edges.map(|edge| self.name(edge.to)), ", ");
            if targets.is_empty() { "-".to_owned() } else { targets }
        };
        Step::new(title).table(&columns, self.len(), &|state| {
            let mut row = vec![self.marks(state).to_owned(), self.name(state as u32).to_owned()];
            row.extend(reads.iter().map(|&read| cell(state, read)));
            row
        })
    }

    fn marks(&self, state: usize) -> &'static str {
        match (state == self.start as usize, self.is_final[state]) {
            (true, true) => "→*",
            (true, false) => "→",
            (false, true) => "*",
            (false, false) => "",
        }
    }

    fn rule_text(&self, edge: &Edge, shop: &Workshop) -> String {
        let from = self.name(edge.from);
        let read = read_text(edge.read, shop);
        let to = self.name(edge.to);
        if edge.effect == 0 {
            return format!("{from} {read} -> {to}");
        }
        let stack = |symbols: &[u32]| Word::from_symbols(symbols.iter().map(|&one| self.stack.symbols.name(one)));
        let effect = self.effect(edge);
        format!("{from} {read}, {} -> {to}, {}", stack(&effect.pop), stack(&effect.push))
    }
}

fn read_text(read: Option<u32>, shop: &Workshop) -> &str {
    read.map_or("ε", |symbol| shop.alphabet.name(symbol))
}
