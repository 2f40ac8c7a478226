//! Which of FSM's functions makes a fitted machine.

use fsm_core::description::{Description, NamedRule};
use fsm_core::{Kind, Move, Read, Word};

use super::names::{BLANK, LEFT_MARKER, is_plain_symbol};

/// The most symbols that a note lists.
const MOST_SYMBOLS_SHOWN: usize = 8;

/// The function of FSM that makes the machine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Constructor {
    Dfa,
    Ndfa,
    Ndpda,
    /// One tape, and an added rule that moves right on the marker in each state that is not final.
    Tm,
    /// Any number of tapes, and no added rules.
    Mttm,
}

/// Each constructor has a twin that checks nothing, and so takes any symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Checking {
    Checked,
    Unchecked,
}

impl Constructor {
    /// The constructor for a machine that has no rule twice.
    pub fn of(machine: &Description) -> Self {
        match machine.kind {
            Kind::Dfa => Constructor::Dfa,
            Kind::Pushdown => Constructor::Ndpda,
            Kind::Turing if skips_marker_everywhere(machine) => Constructor::Tm,
            Kind::Turing => Constructor::Mttm,
            _ => Constructor::Ndfa,
        }
    }

    pub fn function(self, checking: Checking) -> String {
        let kind = match self {
            Constructor::Dfa => "dfa",
            Constructor::Ndfa => "ndfa",
            Constructor::Ndpda => "ndpda",
            Constructor::Tm => "tm",
            Constructor::Mttm => "mttm",
        };
        match checking {
            Checking::Checked => format!("make-{kind}"),
            Checking::Unchecked => format!("make-unchecked-{kind}"),
        }
    }

    /// The module that provides the unchecked twin, which `#lang fsm` does not.
    pub fn unchecked_module(self) -> &'static str {
        match self {
            Constructor::Mttm => "fsm/fsm-core/private/mtape-tm",
            _ => "fsm/fsm-core/interface",
        }
    }

    /// Take out the blank and the marker, which every Turing machine of FSM has, and the rules that `make-tm` adds.
    pub fn leave_out_what_it_adds(self, machine: &mut Description) {
        if machine.kind == Kind::Turing {
            let is_listed = |symbol: &String| symbol != BLANK && symbol != LEFT_MARKER;
            machine.alphabet.retain(is_listed);
        }
        if self == Constructor::Tm {
            machine.rules.retain(|rule| !skips_marker(rule));
        }
    }

    /// Renaming an input symbol would change the language, so one that the checks refuse turns them off.
    pub fn checking_for(self, machine: &Description, notes: &mut Vec<String>) -> Checking {
        let symbols = machine.alphabet.iter().map(String::as_str);
        let refused: Vec<&str> = symbols.filter(|symbol| !is_plain_symbol(symbol)).collect();
        if refused.is_empty() {
            return Checking::Checked;
        }
        notes.push(format!(
            "it is made with {}, since {} takes only a letter, a digit or one of $ & ! * as a symbol, and not {}",
            self.function(Checking::Unchecked),
            self.function(Checking::Checked),
            Word::list(refused, MOST_SYMBOLS_SHOWN)
        ));
        Checking::Unchecked
    }
}

/// Whether the rules that `make-tm` adds are all there. It cannot run on an empty tape, so words must have the marker.
fn skips_marker_everywhere(machine: &Description) -> bool {
    let skips = machine.rules.iter().filter(|rule| skips_marker(rule)).count();
    machine.tapes == Some(1)
        && machine.left_marker.as_deref() == Some(LEFT_MARKER)
        && skips + machine.finals.len() == machine.states.len()
}

fn skips_marker(rule: &NamedRule) -> bool {
    let [action] = &rule.tapes[..] else {
        return false;
    };
    let reads_marker = matches!(&action.read, Read::Symbol(symbol) if symbol == LEFT_MARKER);
    rule.from == rule.to && reads_marker && action.step == Move::Right
}
