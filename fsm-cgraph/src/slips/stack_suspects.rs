//! The slips that a pushdown automaton's use of its bottom marker suggests.

use fsm_core::{Acceptance, Machine, Rule, SymbolId};

use super::slip::Slip;

/// The stack symbols, and the rules of the start state, that are looked at.
const MOST_COMPARED: usize = 64;

pub(super) fn all(machine: &Machine, suspected: &[Slip]) -> Vec<Slip> {
    let mut slips = markers(machine, suspected);
    slips.extend(acceptance(machine));
    slips.extend(top_last(machine));
    slips
}

/// Symbols that rules pop, but that nothing brings onto the stack. Those that are suspected already are left out.
fn markers(machine: &Machine, suspected: &[Slip]) -> Vec<Slip> {
    let brings = |rule: Rule<'_>, symbol| rule.push().contains(&symbol) && !rule.pop().contains(&symbol);
    let is_missing = |&symbol: &SymbolId| {
        !machine.initial_stack().contains(&symbol)
            && machine.rules().any(|rule| rule.pop().contains(&symbol))
            && !machine.rules().any(|rule| brings(rule, symbol))
    };
    let missing = machine.stack_alphabet().take(MOST_COMPARED).filter(is_missing);
    let names = missing.map(|symbol| machine.stack_symbol_name(symbol).to_owned());
    let slips = names
        .filter(|name| !suspected.contains(&Slip::EmptyWord(name.clone())))
        .map(|written| match machine.initial_stack().last() {
            None => Slip::MarkerNeverPushed(written),
            Some(&bottom) => Slip::OtherMarker {
                written,
                meant: machine.stack_symbol_name(bottom).to_owned(),
            },
        });
    slips.collect()
}

fn acceptance(machine: &Machine) -> Option<Slip> {
    if machine.finals().next().is_none() {
        return (machine.acceptance() != Acceptance::EmptyStack).then_some(Slip::NoFinalState);
    }
    let count = |symbols: &[SymbolId], symbol| symbols.iter().filter(|&&other| other == symbol).count();
    let stays = |&symbol: &SymbolId| {
        machine
            .rules()
            .all(|rule| count(rule.push(), symbol) >= count(rule.pop(), symbol))
    };
    let marker = bottom_markers(machine)
        .find(stays)
        .filter(|_| machine.acceptance().needs_empty_stack())?;
    Some(Slip::MarkerLeft(machine.stack_symbol_name(marker).to_owned()))
}

/// What the stack starts as or, if that is nothing, what the first rules put at its bottom or expect there.
fn bottom_markers(machine: &Machine) -> impl Iterator<Item = SymbolId> {
    let first_rules = machine
        .rules_from(machine.start())
        .iter()
        .take(MOST_COMPARED)
        .map(|&rule| machine.rule(rule));
    let first_rules = first_rules.filter(|_| machine.initial_stack().is_empty());
    let of_rules = first_rules.flat_map(|rule| {
        let pushed_once = rule.push().last().filter(|_| rule.to() != rule.from());
        rule.pop().last().into_iter().chain(pushed_once)
    });
    machine.initial_stack().last().into_iter().chain(of_rules).copied()
}

/// Rules put the bottom marker back above what they push, and none puts it below.
fn top_last(machine: &Machine) -> Option<Slip> {
    let is_upside_down = |marker: SymbolId| {
        let keeps = |rule: &Rule<'_>| rule.pop() == [marker] && rule.push().len() > 1 && rule.push().contains(&marker);
        let mut keeping = machine.rules().filter(keeps).peekable();
        keeping.peek().is_some() && keeping.all(|rule| rule.push().last() != Some(&marker))
    };
    bottom_markers(machine).any(is_upside_down).then_some(Slip::TopLast)
}
