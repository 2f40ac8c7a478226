//! The conversions that go rule by rule: a finite automaton to a grammar, and Greibach form to an automaton.

use super::rules::{Part, Rules};
use super::triples::of_pushdown;
use crate::Machine;
use crate::transform::automata::{self, Automaton, Edge};
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// The grammar of a regular or context-free machine, with only the rules whose terminals are among the workshop's
/// first `symbols`.
pub(crate) fn of_machine(machine: &Machine, symbols: usize, shop: &mut Workshop) -> Result<Rules> {
    let mut rules = match machine.grammar() {
        Some(grammar) => Rules::of(grammar, shop),
        None if machine.kind().is_finite() => right_linear(Automaton::of(machine, shop), shop)?,
        None => of_pushdown(&Automaton::of(machine, shop), shop)?,
    };
    rules
        .list
        .retain(|rule| rule.terminals().all(|symbol| (symbol as usize) < symbols));
    Ok(rules)
}

/// A grammar with rules `A -> a B` and `A -> ε`, whose variables are the useful states of a finite automaton.
pub(crate) fn right_linear(automaton: Automaton, shop: &mut Workshop) -> Result<Rules> {
    let automaton = automata::trim(&automata::without_epsilon(automaton, shop)?, shop);
    let mut rules = Rules {
        variables: automaton.names.clone(),
        start: automaton.start,
        ..Rules::default()
    };
    for edge in &automaton.edges {
        let read = edge.read.map(Part::Terminal);
        rules.add(edge.from, read.into_iter().chain([Part::Variable(edge.to)]).collect());
    }
    for state in automaton.finals() {
        rules.add(state, Vec::new());
    }
    rules.show(
        "Each state is a variable. A rule that reads a from A to B gives A -> a B, and a final state F gives F -> ε.",
        shop,
    );
    Ok(rules)
}

/// A pushdown automaton without ε-rules, from a grammar in Greibach normal form.
pub(crate) fn real_time_pushdown(greibach: &Rules, shop: &mut Workshop) -> Automaton {
    let mut automaton = Automaton::default();
    automaton.stack.symbols = greibach.variables.clone();
    let start = automaton.add_state("start");
    let derive = automaton.add_state("derive");
    automaton.is_final[derive as usize] = true;

    for rule in &greibach.list {
        let Some(&Part::Terminal(symbol)) = rule.right.first() else {
            automaton.is_final[start as usize] = true;
            continue;
        };
        let push: Vec<u32> = rule.variables().collect();
        if rule.left == greibach.start {
            automaton.add_edge(Edge::new(start, Some(symbol), derive), &[], &push);
        } else {
            automaton.add_edge(Edge::new(derive, Some(symbol), derive), &[rule.left], &push);
        }
    }
    automaton.show(
        "Each rule reads its terminal, pops its variable unless that is the start, and pushes its other variables.",
        shop,
    );
    automaton
}
