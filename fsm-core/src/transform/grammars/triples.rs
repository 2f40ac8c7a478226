//! The triple construction, from a pushdown automaton to a grammar. Only the useful triples are made.
//!
//! It also gives the intersection of a grammar with a finite automaton (Bar-Hillel), which is a pushdown automaton that
//! has the finite one's states and expands variables on its stack.

use rustc_hash::FxHashMap;

use super::forest::{Forest, Node};
use super::rules::{Part, Rules, looks_like_a_variable};
use super::summaries::{Call, Move, Summaries, Triple};
use crate::Names;
use crate::transform::automata::{Automaton, Edge};
use crate::transform::error::Result;
use crate::transform::workshop::{Named, Workshop, add_all_fresh, add_fresh};

/// A pushdown automaton that accepts by popping its first symbol, which it can do only on the way to `goal.end`.
struct Popper {
    states: Names,
    symbols: Names,
    /// The first are the last parts of the automaton's rules, one for each.
    moves: Vec<Move>,
    goal: Triple,
}

impl Popper {
    fn of(automaton: &Automaton) -> Popper {
        let mut states = automaton.names.clone();
        let mut stack = automaton.stack.clone();
        let bottom = stack.add_marker();
        let end = add_fresh(&mut states, "end");

        let mut moves = Vec::new();
        let mut added = Vec::new();
        for edge in &automaton.edges {
            let effect = automaton.effect(edge);
            let mut from = edge.from;
            for &symbol in effect.pop.split_last().map_or(&[][..], |(_, leading)| leading) {
                let between = add_fresh(&mut states, automaton.name(edge.from));
                added.push(popping(from, symbol, between));
                from = between;
            }
            moves.push(Move {
                from,
                read: edge.read,
                pop: effect.pop.last().copied(),
                to: edge.to,
                push: effect.push.clone(),
            });
        }
        moves.extend(added);
        moves.extend(automaton.finals().map(|state| popping(state, bottom, end)));

        let call = Call {
            state: automaton.start,
            top: bottom,
        };
        Popper {
            states,
            symbols: stack.symbols,
            moves,
            goal: Triple { call, end },
        }
    }

    fn grammar(&self, title: &str, shop: &mut Workshop) -> Result<Rules> {
        let summaries = Summaries::new(&self.moves, self.goal.call, shop)?;
        let forest = Forest::new(&summaries, &self.moves, self.goal, shop)?;
        if forest.nodes.is_empty() {
            shop.steps.say("No triple is useful, so the language is empty.");
        } else if shop.steps.have_room() {
            let mut whole = forest.rules.clone();
            for &node in &forest.nodes {
                whole.add_variable(&self.meaning(node, &summaries));
            }
            whole.show(title, shop);
        }

        let (mut rules, nodes) = forest.shortened();
        self.name_variables(&mut rules, &nodes, &summaries, shop);
        if nodes.len() < forest.nodes.len() {
            rules.show(
                "Where it is shorter, replace a variable that has one rule with its right side.",
                shop,
            );
        }
        Ok(rules)
    }

    /// The start is `S`, and the only triple of a symbol that looks like a variable has that symbol's name.
    fn name_variables(&self, rules: &mut Rules, nodes: &[Node], summaries: &Summaries, shop: &mut Workshop) {
        let top = |node: Node| node.triple().map(|triple| summaries.triple(triple).call.top);
        let mut triples_of: FxHashMap<u32, usize> = FxHashMap::default();
        for symbol in nodes.iter().filter_map(|&node| top(node)) {
            *triples_of.entry(symbol).or_default() += 1;
        }
        let own_name = |node: Node| {
            let symbol = top(node).filter(|symbol| triples_of[symbol] == 1)?;
            Some(self.symbols.name(symbol)).filter(|name| looks_like_a_variable(name))
        };

        let others: Vec<Node> = nodes
            .iter()
            .skip(1)
            .copied()
            .filter(|&node| own_name(node).is_none())
            .collect();
        let other_names = shop.names(Named::Variables, others.len(), &|index| {
            self.meaning(others[index], summaries)
        });
        let mut other_names = other_names.iter();

        let has_own_s = nodes.iter().any(|&node| own_name(node) == Some("S"));
        let start = nodes.first().and_then(|&node| own_name(node));
        rules.add_variable(start.unwrap_or(if has_own_s { "S0" } else { "S" }));
        for &node in nodes.iter().skip(1) {
            let name = own_name(node).or_else(|| other_names.next());
            rules.add_variable(name.expect("each variable has one name or the other"));
        }
    }

    /// `p,A,q`. For a part of a move: `p,A,q` and a number, where q is as far as it has got.
    fn meaning(&self, node: Node, summaries: &Summaries) -> String {
        let text = |call: Call, end: u32| {
            let state = self.states.name(call.state);
            format!("{state},{},{}", self.symbols.name(call.top), self.states.name(end))
        };
        match node {
            Node::Triple(number) => text(summaries.triple(number).call, summaries.triple(number).end),
            Node::Item(number) => {
                let item = summaries.item(number);
                format!("{}:{}.{}", text(item.call, item.state), item.step + 1, item.popped)
            }
        }
    }
}

fn popping(from: u32, symbol: u32, to: u32) -> Move {
    Move {
        from,
        read: None,
        pop: Some(symbol),
        to,
        push: Vec::new(),
    }
}

pub(crate) fn of_pushdown(automaton: &Automaton, shop: &mut Workshop) -> Result<Rules> {
    let popper = Popper::of(automaton);
    let bottom = popper.symbols.name(popper.goal.call.top);
    let end = popper.states.name(popper.goal.end);
    shop.steps.say(format!(
        "Put {bottom} under the stack, and pop it on the way from each accepting state to a new one, {end}."
    ));
    popper.grammar(
        "<p,A,q> derives what can be read from p to q while A is popped. These are the useful ones.",
        shop,
    )
}

/// For each rule of a pushdown automaton, whether some accepting computation uses it.
pub(crate) fn used_edges(automaton: &Automaton, shop: &mut Workshop) -> Result<Vec<bool>> {
    let popper = Popper::of(automaton);
    let summaries = Summaries::new(&popper.moves, popper.goal.call, shop)?;
    let mut is_used = Forest::new(&summaries, &popper.moves, popper.goal, shop)?.is_move_used;
    is_used.truncate(automaton.edges.len());
    Ok(is_used)
}

/// A grammar for the words of `rules` that a finite automaton without ε-rules accepts.
pub(crate) fn intersection(rules: &Rules, finite: &Automaton, shop: &mut Workshop) -> Result<Rules> {
    let mut automaton = Automaton {
        edges: Vec::new(),
        ..finite.clone()
    };
    automaton.stack.symbols = rules.variables.clone();
    let terminals = add_all_fresh(&mut automaton.stack.symbols, &shop.alphabet);
    let on_stack = |part: &Part| match *part {
        Part::Terminal(terminal) => terminals[terminal as usize],
        Part::Variable(variable) => variable,
    };

    automaton.start = automaton.add_state("start");
    automaton.add_edge(Edge::new(automaton.start, None, finite.start), &[], &[rules.start]);
    for rule in &rules.list {
        let push: Vec<u32> = rule.right.iter().map(on_stack).collect();
        shop.spend(finite.len().saturating_mul(push.len()))?;
        shop.spend_on_rules(finite.len())?;
        for state in 0..finite.len() as u32 {
            automaton.add_edge(Edge::new(state, None, state), &[rule.left], &push);
        }
    }
    for edge in &finite.edges {
        let pop = edge.read.map(|symbol| terminals[symbol as usize]);
        automaton.add_edge(*edge, pop.as_slice(), &[]);
    }

    Popper::of(&automaton).grammar(
        "<p,A,q> derives the words of A that lead the finite automaton from p to q. These are the useful ones.",
        shop,
    )
}
