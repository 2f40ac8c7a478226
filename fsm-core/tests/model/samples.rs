//! Small machines and shorthands that several topics use.

use fsm_core::language::{Limits, regex};
use fsm_core::{Builder, Kind, Machine, Move, Read, StateId, TapeAction};

/// An expression's automaton, over at least `a` and `b`.
pub fn expression(pattern: &str) -> Machine {
    regex(pattern, &["a", "b"]).unwrap()
}

/// A builder whose start state is `S`.
pub fn builder(kind: Kind) -> Builder {
    let mut builder = Builder::new(kind);
    builder.start("S");
    builder
}

/// See [`fsm_testkit::turing_machine`].
pub fn turing(rules: &str) -> Machine {
    fsm_testkit::turing_machine(rules).build().unwrap()
}

/// A tape action that keeps the cell and stays on it.
pub fn look(read: Read<&str>) -> TapeAction<&str> {
    TapeAction {
        read,
        write: None,
        step: Move::Stay,
    }
}

pub fn rule_texts(machine: &Machine) -> Vec<String> {
    machine.rules().map(|rule| rule.to_string()).collect()
}

pub fn state_names(machine: &Machine, states: impl IntoIterator<Item = StateId>) -> Vec<&str> {
    states.into_iter().map(|state| machine.state_name(state)).collect()
}

pub fn up_to_length(length: usize) -> Limits {
    let mut limits = Limits::default();
    limits.max_length = Some(length);
    limits
}

pub fn with_work(work: u64) -> Limits {
    let mut limits = Limits::default();
    limits.work = work;
    limits
}
