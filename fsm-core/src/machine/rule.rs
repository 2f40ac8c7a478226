//! Rules of all three kinds of machine behind one view: finding them, reading them and printing them.

use std::fmt;

use super::definition::{Arrow, Effect, Machine};
use super::kind::Kind;
use super::tape_action::{Read, TapeAction};
use crate::word::visible;
use crate::{RuleId, StateId, SymbolId};

/// On a tape, reading any symbol or keeping the one that is there.
const WILDCARD: &str = "~";

impl Machine {
    /// The rules in the order they were written, each once, then the implicit ones.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Rule<'_>> + Clone {
        (0..self.arrows.len() as u32).map(|id| self.rule(RuleId(id)))
    }

    /// The rule with this id.
    #[inline]
    pub fn rule(&self, id: RuleId) -> Rule<'_> {
        Rule { machine: self, id }
    }

    /// The rules that leave a state, grouped by the symbol they read.
    #[inline]
    pub fn rules_from(&self, state: StateId) -> &[RuleId] {
        self.by_state.get(state.index())
    }

    /// The rules of a state that read this symbol, or nothing, in the order they were written.
    #[inline]
    pub fn rules_reading(&self, state: StateId, read: Option<SymbolId>) -> &[RuleId] {
        let rules = self.rules_from(state);
        let first = rules.partition_point(|&rule| self.rule(rule).read() < read);
        let rest = &rules[first..];
        let count = rest.partition_point(|&rule| self.rule(rule).read() == read);
        &rest[..count]
    }

    /// A state's rules, in groups that read the same. No group is empty.
    pub(crate) fn rule_groups(&self, state: StateId) -> impl Iterator<Item = &[RuleId]> {
        self.rules_from(state)
            .chunk_by(|&left, &right| self.rule(left).read() == self.rule(right).read())
    }
}

/// One rule of a machine. It prints as it is written in a `.fsm` file, without quotes.
#[derive(Clone, Copy)]
pub struct Rule<'m> {
    machine: &'m Machine,
    id: RuleId,
}

impl<'m> Rule<'m> {
    /// The rule's id.
    pub fn id(self) -> RuleId {
        self.id
    }

    /// The state it leaves.
    #[inline]
    pub fn from(self) -> StateId {
        self.arrow().from
    }

    /// The state it enters.
    #[inline]
    pub fn to(self) -> StateId {
        self.arrow().to
    }

    /// The input symbol it reads; `None` for an ε-rule and for a Turing rule.
    #[inline]
    pub fn read(self) -> Option<SymbolId> {
        self.arrow().read
    }

    /// The stack symbols it pops, top first.
    pub fn pop(self) -> &'m [SymbolId] {
        self.effect().map_or(&[], |effect| &effect.pop)
    }

    /// The stack symbols it pushes, top first.
    pub fn push(self) -> &'m [SymbolId] {
        self.effect().map_or(&[], |effect| &effect.push)
    }

    /// What it does on each tape.
    pub fn tapes(self) -> &'m [TapeAction] {
        self.effect().map_or(&[], |effect| &effect.tapes)
    }

    /// Whether the constructor added it: a DFA's way to its dead state, or a move off the left-end marker.
    pub fn is_implicit(self) -> bool {
        self.id.index() >= self.machine.written_rules
    }

    /// The text on its arrow: `a`, `a, pop → push`, or `read → write, move` for each tape.
    pub fn label(self) -> String {
        let read = self.read_text();
        match self.machine.kind {
            Kind::Dfa | Kind::Ndfa => read,
            Kind::Pushdown => format!("{read}, {} → {}", self.pop_text(), self.push_text()),
            Kind::Turing => format!("{read} → {}, {}", self.write_text(), self.move_text()),
        }
    }

    #[inline]
    fn arrow(self) -> &'m Arrow {
        &self.machine.arrows[self.id.index()]
    }

    /// `None` in a finite automaton.
    #[inline]
    fn effect(self) -> Option<&'m Effect> {
        self.machine.effects.get(self.id.index())
    }

    /// What it reads from the word or, in a Turing machine, from the tapes.
    fn read_text(self) -> String {
        if self.machine.kind == Kind::Turing {
            return self.text_of_each_tape(|action| match action.read {
                Read::Symbol(symbol) => self.symbol_text(symbol),
                Read::Not(symbol) => format!("!{}", self.symbol_text(symbol)),
                Read::Any => WILDCARD.to_owned(),
            });
        }
        match self.read() {
            Some(symbol) => self.symbol_text(symbol),
            None => "ε".to_owned(),
        }
    }

    fn pop_text(self) -> String {
        self.machine.stack_text(self.pop())
    }

    fn push_text(self) -> String {
        self.machine.stack_text(self.push())
    }

    fn write_text(self) -> String {
        self.text_of_each_tape(|action| match action.write {
            Some(symbol) => self.symbol_text(symbol),
            None => WILDCARD.to_owned(),
        })
    }

    fn move_text(self) -> String {
        self.text_of_each_tape(|action| action.step.letter().to_owned())
    }

    fn text_of_each_tape(self, text: impl Fn(&TapeAction) -> String) -> String {
        let texts: Vec<String> = self.tapes().iter().map(text).collect();
        texts.join(" ")
    }

    fn symbol_text(self, symbol: SymbolId) -> String {
        visible(self.machine.symbol_name(symbol)).into_owned()
    }
}

impl fmt::Display for Rule<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let from = self.machine.state_name(self.from());
        let to = self.machine.state_name(self.to());
        let read = self.read_text();
        match self.machine.kind {
            Kind::Dfa | Kind::Ndfa => write!(f, "{from} {read} -> {to}"),
            Kind::Pushdown => write!(f, "{from} {read}, {} -> {to}, {}", self.pop_text(), self.push_text()),
            Kind::Turing => write!(f, "{from} {read} -> {to}, {}, {}", self.write_text(), self.move_text()),
        }
    }
}

impl fmt::Debug for Rule<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
