//! A rule by names.

use crate::ids::SymbolId;
use crate::machine::{Builder, Machine, Rule, TapeAction};

/// A rule of any kind of machine, by names.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct NamedRule {
    /// The state it leaves.
    pub from: String,
    /// The input symbol it reads; `None` for an ε-rule and for a Turing rule.
    pub read: Option<String>,
    /// The state it enters.
    pub to: String,
    /// The stack symbols it pops, top first.
    pub pop: Vec<String>,
    /// The stack symbols it pushes, top first.
    pub push: Vec<String>,
    /// What it does on each tape. With any, this is a Turing rule, and `read`, `pop` and `push` are ignored.
    pub tapes: Vec<TapeAction<String>>,
}

impl NamedRule {
    /// A rule that reads a symbol, or nothing, and leaves any stack alone.
    pub fn new(from: impl Into<String>, read: Option<&str>, to: impl Into<String>) -> Self {
        NamedRule {
            from: from.into(),
            read: read.map(str::to_owned),
            to: to.into(),
            pop: Vec::new(),
            push: Vec::new(),
            tapes: Vec::new(),
        }
    }

    /// A Turing rule, with one action a tape.
    pub fn turing(from: impl Into<String>, tapes: Vec<TapeAction<String>>, to: impl Into<String>) -> Self {
        NamedRule {
            tapes,
            ..NamedRule::new(from, None, to)
        }
    }

    /// The same rule, popping these symbols, top first.
    #[must_use]
    pub fn popping(mut self, symbols: &[impl AsRef<str>]) -> Self {
        self.pop = owned(symbols);
        self
    }

    /// The same rule, pushing these symbols, top first.
    #[must_use]
    pub fn pushing(mut self, symbols: &[impl AsRef<str>]) -> Self {
        self.push = owned(symbols);
        self
    }

    pub(super) fn of(machine: &Machine, rule: Rule<'_>) -> Self {
        let symbol_name = |symbol| machine.symbol_name(symbol).to_owned();
        NamedRule {
            from: machine.state_name(rule.from()).to_owned(),
            read: rule.read().map(symbol_name),
            to: machine.state_name(rule.to()).to_owned(),
            pop: stack_names(machine, rule.pop().iter().copied()),
            push: stack_names(machine, rule.push().iter().copied()),
            tapes: rule.tapes().iter().map(|action| action.map(symbol_name)).collect(),
        }
    }

    pub(super) fn add_to(&self, builder: &mut Builder) {
        if self.tapes.is_empty() {
            let pop = borrowed(&self.pop);
            let push = borrowed(&self.push);
            builder.pushdown_rule(&self.from, self.read.as_deref(), &pop, &self.to, &push);
        } else {
            let actions: Vec<_> = self.tapes.iter().map(TapeAction::as_deref).collect();
            builder.turing_rule(&self.from, &actions, &self.to);
        }
    }
}

pub(super) fn stack_names(machine: &Machine, symbols: impl Iterator<Item = SymbolId>) -> Vec<String> {
    symbols
        .map(|symbol| machine.stack_symbol_name(symbol).to_owned())
        .collect()
}

pub(super) fn borrowed(names: &[String]) -> Vec<&str> {
    names.iter().map(String::as_str).collect()
}

fn owned(names: &[impl AsRef<str>]) -> Vec<String> {
    names.iter().map(|name| name.as_ref().to_owned()).collect()
}
