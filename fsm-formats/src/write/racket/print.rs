//! The Racket text of a machine that fits FSM's conventions.

use fsm_core::description::{Description, NamedRule};
use fsm_core::{Move, Read, TapeAction};

use super::fit::{BLANK, Constructor, LEFT_MARKER};
use crate::racket::may_be_bare;

/// FSM's own names that open with a capital.
const CONSTANTS: [&str; 5] = ["EMP", "LM", "BLANK", "LEFT", "RIGHT"];
/// Inside a quasiquote these would be taken for the marks that they name.
const QUASIQUOTE_MARKS: [&str; 2] = ["unquote", "unquote-splicing"];

/// The machine's own name, if that cannot hide one of FSM's; otherwise `M`.
pub(super) fn definition_name(name: Option<&str>) -> &str {
    let is_safe = |name: &&str| {
        name.starts_with(|c: char| c.is_ascii_uppercase()) && may_be_bare(name) && !CONSTANTS.contains(name)
    };
    name.filter(is_safe).unwrap_or("M")
}

/// A module that defines the machine.
pub(super) fn definition(name: &str, constructor: Constructor, machine: &Description) -> String {
    let function = match constructor {
        Constructor::Dfa => "make-dfa",
        Constructor::Ndfa => "make-ndfa",
        Constructor::Ndpda => "make-ndpda",
        Constructor::Tm => "make-tm",
        Constructor::Mttm => "make-mttm",
    };
    let arguments = arguments(constructor, machine).join("\n   ");
    format!("#lang fsm\n\n(define {name}\n  ({function}\n   {arguments}))\n")
}

pub(super) fn test(name: &str, word: &[String], verdict: &str) -> String {
    format!("(check-equal? (sm-apply {name} '{}) '{verdict})\n", list(word))
}

fn arguments(constructor: Constructor, machine: &Description) -> Vec<String> {
    let states = format!("'{}", list(&machine.states));
    let alphabet = format!("'{}", list(&machine.alphabet));
    let stack_alphabet = format!("'{}", list(&machine.stack_alphabet));
    let start = format!("'{}", machine.start);
    let finals = format!("'{}", list(&machine.finals));
    let tapes = machine.tapes.unwrap_or(1).to_string();
    let rules: Vec<String> = machine.rules.iter().map(|rule| rule_text(rule, constructor)).collect();
    let rules = format!("`({})", rules.join("\n     "));

    let mut arguments = match constructor {
        Constructor::Dfa | Constructor::Ndfa => vec![states, alphabet, start, finals, rules],
        Constructor::Ndpda => vec![states, alphabet, stack_alphabet, start, finals, rules],
        Constructor::Tm => vec![states, alphabet, rules, start, finals],
        Constructor::Mttm => vec![states, alphabet, start, finals, rules, tapes],
    };
    if constructor == Constructor::Dfa && !machine.has_dead_state {
        arguments.push("'no-dead".to_owned());
    }
    for state in machine.accepting.iter().flatten() {
        arguments.push(format!("'{state}"));
    }
    arguments
}

fn rule_text(rule: &NamedRule, constructor: Constructor) -> String {
    let NamedRule { from, to, .. } = rule;
    let read = rule.read.as_deref().map_or(",EMP".to_owned(), atom);
    match constructor {
        Constructor::Dfa | Constructor::Ndfa => format!("({from} {read} {to})"),
        Constructor::Ndpda => format!("(({from} {read} {}) ({to} {}))", stack(&rule.pop), stack(&rule.push)),
        Constructor::Tm | Constructor::Mttm => {
            let reads = for_each_tape(rule, constructor, cell_read);
            let effects = for_each_tape(rule, constructor, effect);
            format!("(({from} {reads}) ({to} {effects}))")
        }
    }
}

fn stack(symbols: &[String]) -> String {
    if symbols.is_empty() {
        ",EMP".to_owned()
    } else {
        list(symbols)
    }
}

/// `make-mttm` takes a list with an item for each tape, and `make-tm` the one item.
fn for_each_tape(rule: &NamedRule, constructor: Constructor, part: fn(&TapeAction<String>) -> String) -> String {
    let parts = rule.tapes.iter().map(part).collect::<Vec<_>>().join(" ");
    if constructor == Constructor::Tm {
        parts
    } else {
        format!("({parts})")
    }
}

fn cell_read(action: &TapeAction<String>) -> String {
    match &action.read {
        Read::Symbol(symbol) => cell(symbol),
        Read::Not(_) | Read::Any => unreachable!("fitting spells out every wildcard"),
    }
}

/// A move, or else the symbol written.
fn effect(action: &TapeAction<String>) -> String {
    match (action.step, &action.write) {
        (Move::Left, _) => ",LEFT".to_owned(),
        (Move::Right, _) => ",RIGHT".to_owned(),
        (Move::Stay, Some(symbol)) => cell(symbol),
        (Move::Stay, None) => cell_read(action),
    }
}

fn cell(symbol: &str) -> String {
    match symbol {
        LEFT_MARKER => ",LM".to_owned(),
        BLANK => ",BLANK".to_owned(),
        _ => atom(symbol),
    }
}

fn list(names: &[String]) -> String {
    let atoms: Vec<String> = names.iter().map(|name| atom(name)).collect();
    format!("({})", atoms.join(" "))
}

/// A name as Racket reads it back inside a quote.
fn atom(name: &str) -> String {
    if QUASIQUOTE_MARKS.iter().any(|mark| mark.eq_ignore_ascii_case(name)) {
        format!("\"{name}\"")
    } else if may_be_bare(name) {
        name.to_owned()
    } else {
        format!("|{}|", name.replace('|', "|\\||"))
    }
}
