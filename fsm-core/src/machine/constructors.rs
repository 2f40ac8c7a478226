//! Finite automata in one call, with the arguments in the order of Racket FSM's constructors.

use super::builder::{Builder, Completion};
use super::definition::Machine;
use super::kind::Kind;
use super::problem::Invalid;

/// In the rules given to [`Machine::ndfa`]: read nothing.
pub const EMP: &str = "ε";

impl Machine {
    /// A nondeterministic finite automaton. A rule is `(from, read, to)`, and may read [`EMP`].
    pub fn ndfa<S: AsRef<str>>(
        states: impl IntoIterator<Item = S>,
        alphabet: impl IntoIterator<Item = S>,
        start: S,
        finals: impl IntoIterator<Item = S>,
        rules: impl IntoIterator<Item = (S, S, S)>,
    ) -> Result<Machine, Invalid> {
        build_finite(Builder::new(Kind::Ndfa), states, alphabet, start, finals, rules)
    }

    /// A deterministic finite automaton, completed with a fresh dead state.
    pub fn dfa<S: AsRef<str>>(
        states: impl IntoIterator<Item = S>,
        alphabet: impl IntoIterator<Item = S>,
        start: S,
        finals: impl IntoIterator<Item = S>,
        rules: impl IntoIterator<Item = (S, S, S)>,
    ) -> Result<Machine, Invalid> {
        let mut builder = Builder::new(Kind::Dfa);
        builder.completion(Completion::Always);
        build_finite(builder, states, alphabet, start, finals, rules)
    }

    /// A deterministic finite automaton that has a rule for every state and symbol, which is checked.
    pub fn total_dfa<S: AsRef<str>>(
        states: impl IntoIterator<Item = S>,
        alphabet: impl IntoIterator<Item = S>,
        start: S,
        finals: impl IntoIterator<Item = S>,
        rules: impl IntoIterator<Item = (S, S, S)>,
    ) -> Result<Machine, Invalid> {
        let mut builder = Builder::new(Kind::Dfa);
        builder.completion(Completion::Never);
        build_finite(builder, states, alphabet, start, finals, rules)
    }
}

fn build_finite<S: AsRef<str>>(
    mut builder: Builder,
    states: impl IntoIterator<Item = S>,
    alphabet: impl IntoIterator<Item = S>,
    start: S,
    finals: impl IntoIterator<Item = S>,
    rules: impl IntoIterator<Item = (S, S, S)>,
) -> Result<Machine, Invalid> {
    builder.states(states).alphabet(alphabet);
    builder.start(start.as_ref()).finals(finals);
    for (from, read, to) in rules {
        let read = Some(read.as_ref()).filter(|&read| read != EMP);
        builder.rule(from.as_ref(), read, to.as_ref());
    }
    builder.build()
}
