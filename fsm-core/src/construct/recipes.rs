//! The stages of each construction, for each sort of input.

use super::construction::Construction;
use super::sort::Sort;
use super::{expressions, pruning};
use crate::transform::automata::{self, Automaton};
use crate::transform::error::{ConstructError, Result};
use crate::transform::grammars::{self, Rules};
use crate::transform::workshop::Workshop;
use crate::{Kind, Machine};

/// The construction has been [checked](Construction::check) against the inputs.
pub(super) fn follow(construction: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Result<Machine> {
    let input = inputs[0];
    let sort = Sort::shared_by(inputs);
    match construction {
        Construction::Dfa => automata::subset_construction(&automaton(input, shop), shop)?.machine(Kind::Dfa, shop),
        Construction::Minimal => automata::minimize(automaton(input, shop), shop)?.machine(Kind::Dfa, shop),
        Construction::Ndfa => automaton(input, shop).machine(Kind::Ndfa, shop),
        Construction::NoEpsilon => without_epsilon(input, shop),
        Construction::Trim => trim(input, shop),
        Construction::Regex if sort == Sort::Expression => expressions::simplified(input, shop),
        Construction::Regex => expressions::of_automaton(&automaton(input, shop), shop),
        Construction::Pda if sort == Sort::Pushdown => pruning::widened(input, shop),
        Construction::Pda => automaton(input, shop).machine(Kind::Pushdown, shop),
        Construction::Grammar if sort == Sort::OtherGrammar => Ok(input.clone()),
        Construction::Grammar => grammars::trim(&rules(input, shop)?, shop).machine(shop),
        Construction::Chomsky => grammars::chomsky(&rules(input, shop)?, shop)?.machine(shop),
        Construction::Greibach => grammars::greibach(&rules(input, shop)?, shop)?.machine(shop),
        Construction::Union | Construction::Concat | Construction::Star | Construction::Reverse => match sort {
            Sort::Expression => join_expressions(construction, inputs, shop),
            Sort::RegularGrammar | Sort::ContextFreeGrammar => join_grammars(construction, inputs, shop),
            Sort::Pushdown => join_automata(construction, inputs, shop).machine(Kind::Pushdown, shop),
            _ => join_automata(construction, inputs, shop).machine(Kind::Ndfa, shop),
        },
        Construction::Intersection | Construction::Difference => intersection(construction, inputs, shop),
        Construction::Complement => as_sort(sort, automata::complement(automaton(input, shop), shop)?, shop),
    }
}

/// The input as an automaton. That of an expression or a grammar is a step, and so is a change to its stack.
fn automaton(input: &Machine, shop: &mut Workshop) -> Automaton {
    let automaton = Automaton::of(input, shop);
    let title = match Sort::of(input) {
        Sort::Expression => "The expression's position automaton has a state for each symbol in it.",
        Sort::RegularGrammar => "The grammar's automaton has a state for each variable.",
        Sort::ContextFreeGrammar => {
            "Push the start variable. Then replace a variable on top by a right side, or read a terminal on top."
        }
        Sort::Pushdown if automaton.len() > input.states().len() => {
            let title = "New states make the automaton start and accept with an empty stack.";
            automaton.show_rules(title, &automaton.edges[input.rules().len()..], shop);
            return automaton;
        }
        _ => return automaton,
    };
    automaton.show(title, shop);
    automaton
}

/// The input as a grammar.
fn rules(input: &Machine, shop: &mut Workshop) -> Result<Rules> {
    match input.grammar() {
        Some(grammar) => Ok(Rules::of(grammar, shop)),
        None if input.kind().is_finite() => grammars::right_linear(automaton(input, shop), shop),
        None => grammars::of_pushdown(&automaton(input, shop), shop),
    }
}

/// An automaton as a result of the inputs' sort.
fn as_sort(sort: Sort, automaton: Automaton, shop: &mut Workshop) -> Result<Machine> {
    match sort {
        Sort::Expression => match expressions::of_automaton(&automaton, shop) {
            Ok(expression) => Ok(expression),
            Err(_) => {
                shop.gave_up_on_expression = true;
                automaton.finite_machine(shop)
            }
        },
        Sort::RegularGrammar => grammars::right_linear(automaton, shop)?.machine(shop),
        Sort::Pushdown => automaton.machine(Kind::Pushdown, shop),
        _ => automaton.finite_machine(shop),
    }
}

fn without_epsilon(input: &Machine, shop: &mut Workshop) -> Result<Machine> {
    match Sort::of(input) {
        Sort::RegularGrammar | Sort::ContextFreeGrammar => {
            let rules = grammars::without_epsilon(rules(input, shop)?, shop)?;
            grammars::trim(&rules, shop).machine(shop)
        }
        Sort::Pushdown if input.rules().all(|rule| rule.read().is_some()) => pruning::widened(input, shop),
        Sort::Pushdown => {
            let greibach = grammars::greibach(&rules(input, shop)?, shop)?;
            grammars::real_time_pushdown(&greibach, shop).machine(Kind::Pushdown, shop)
        }
        _ => keeping_kind(input, &automata::without_epsilon(automaton(input, shop), shop)?, shop),
    }
}

fn trim(input: &Machine, shop: &mut Workshop) -> Result<Machine> {
    match Sort::of(input) {
        Sort::Expression => expressions::simplified(input, shop),
        Sort::RegularGrammar | Sort::ContextFreeGrammar => grammars::trim(&rules(input, shop)?, shop).machine(shop),
        Sort::Pushdown => pruning::trim_pushdown(input, shop),
        Sort::Turing => pruning::trim_turing(input, shop),
        _ => keeping_kind(input, &automata::trim(&automaton(input, shop), shop), shop),
    }
}

/// A DFA stays one unless it has lost its dead state.
fn keeping_kind(input: &Machine, automaton: &Automaton, shop: &Workshop) -> Result<Machine> {
    match input.kind() {
        Kind::Dfa => automaton.finite_machine(shop),
        _ => automaton.machine(Kind::Ndfa, shop),
    }
}

fn join_automata(how: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Automaton {
    let mut parts: Vec<Automaton> = inputs.iter().map(|input| automaton(input, shop)).collect();
    match how {
        Construction::Union => automata::union(&parts, shop),
        Construction::Concat => automata::concat(&parts, shop),
        Construction::Star => automata::star(parts.remove(0), shop),
        _ => automata::reverse(parts.remove(0), shop),
    }
}

fn join_expressions(how: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Result<Machine> {
    match expressions::joined(how, inputs, shop) {
        Err(ConstructError::ExpressionTooLarge | ConstructError::UnwritableSymbol(_)) => {
            shop.gave_up_on_expression = true;
            join_automata(how, inputs, shop).machine(Kind::Ndfa, shop)
        }
        result => result,
    }
}

fn join_grammars(how: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Result<Machine> {
    // Left-linear grammars would give one that is not regular.
    let must_be_right_linear = Sort::shared_by(inputs).is_regular() && how != Construction::Reverse;
    let mut parts = Vec::new();
    for input in inputs {
        let mut part = rules(input, shop)?;
        if must_be_right_linear && !part.is_right_linear() {
            part = grammars::right_linear(automaton(input, shop), shop)?;
        }
        parts.push(part);
    }
    let whole = match how {
        Construction::Union => grammars::union(&parts, shop),
        Construction::Concat => grammars::concat(&parts, shop),
        Construction::Star => grammars::star(parts.remove(0), shop),
        _ => grammars::reverse(&parts[0], shop),
    };
    grammars::trim(&whole, shop).machine(shop)
}

/// A difference is the intersection with complements.
fn intersection(how: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Result<Machine> {
    let sort = Sort::shared_by(inputs);
    let mut others = inputs.to_vec();
    let context_free = others.iter().position(|input| !input.kind().is_finite());
    let first = others.remove(context_free.unwrap_or(0));

    let mut so_far = (sort != Sort::ContextFreeGrammar).then(|| automaton(first, shop));
    for other in others {
        let mut finite = automaton(other, shop);
        if how == Construction::Difference {
            finite = automata::complement(finite, shop)?;
        }
        so_far = Some(match so_far {
            Some(so_far) => automata::product(&so_far, &finite, shop)?,
            None => finite,
        });
    }

    let whole = so_far.expect("there are two inputs or more");
    if sort != Sort::ContextFreeGrammar {
        return as_sort(sort, whole, shop);
    }
    let finite = automata::trim(&automata::without_epsilon(whole, shop)?, shop);
    grammars::intersection(&rules(first, shop)?, &finite, shop)?.machine(shop)
}
