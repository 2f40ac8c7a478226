//! The part of [`Builder`] that only Turing machines use.

use super::builder::{Builder, NameSet};
use super::definition::{Arrow, Effect, MAX_TAPES, TuringSettings};
use super::kind::Kind;
use super::problem::{Place, ProblemKind};
use super::tape_action::TapeAction;
use crate::SymbolId;

/// The blank of a machine that names none.
pub(super) const DEFAULT_BLANK: &str = "_";

impl Builder {
    /// Set the number of tapes, before adding rules.
    pub fn tapes(&mut self, count: usize) -> &mut Self {
        if !(1..=MAX_TAPES).contains(&count) {
            self.report_limit("tapes", MAX_TAPES);
        } else if let Some(first_rule) = self.machine.effects.first() {
            self.check_tape_count(Place::Rule(0), count, first_rule.tapes.len());
        }
        self.turing_settings("a tape").tapes = count;
        self
    }

    /// Name the blank, which joins the alphabet.
    pub fn blank(&mut self, name: &str) -> &mut Self {
        let blank = SymbolId(self.intern(NameSet::Alphabet, name, Place::Machine));
        self.turing_settings("a blank").blank = Some(blank);
        self
    }

    /// Let the tapes end on the left. A computation that would move off that end halts.
    pub fn left_end(&mut self) -> &mut Self {
        self.turing_settings("a tape").left_end = true;
        self
    }

    /// Name the symbol that words start with. With `skip`, every state that is not final gets a rule that moves
    /// right on it, as in Racket FSM's `make-tm`.
    pub fn left_marker(&mut self, name: &str, skip: bool) -> &mut Self {
        let marker = SymbolId(self.intern(NameSet::Alphabet, name, Place::Machine));
        self.turing_settings("a left-end marker").left_marker = Some(marker);
        self.skips_marker = skip;
        self
    }

    /// Add final states that accept. Without this call a Turing machine only computes a tape.
    pub fn accepting(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        let finals_before = self.finals.len();
        self.finals(names);
        let added = self.finals[finals_before..].to_vec();

        let settings = self.turing_settings("an accept state");
        settings.accepting.get_or_insert_default().extend(added);
        self
    }

    /// Let a Turing machine go on from final states, and accept only if it halts in one, as JFLAP 8 does.
    pub fn accept_on_halting(&mut self) -> &mut Self {
        self.turing_settings("acceptance by halting").finals_halt = false;
        self
    }

    /// Add a Turing rule, with one action a tape.
    pub fn turing_rule(&mut self, from: &str, actions: &[TapeAction<&str>], to: &str) -> &mut Self {
        let place = self.next_rule();
        let problems_before = self.problems.len();
        self.require_kind(Kind::Turing, "a tape", place);
        if self.machine.kind == Kind::Turing {
            self.check_tape_count(place, self.machine.tape_count(), actions.len());
        }

        let from = self.resolve_state(from, place);
        let tapes = actions
            .iter()
            .map(|action| action.map(|name| self.resolve_tape_symbol(name, place)))
            .collect();
        let to = self.resolve_state(to, place);

        if self.problems.len() == problems_before {
            self.add(Arrow { from, read: None, to }, Effect::on_tapes(tapes));
        }
        self
    }

    /// The default blank needs no declaring.
    fn resolve_tape_symbol(&mut self, name: &str, place: Place) -> SymbolId {
        if name == DEFAULT_BLANK && self.machine.blank().is_none() {
            SymbolId(self.machine.alphabet.intern(name))
        } else {
            SymbolId(self.resolve(NameSet::Alphabet, name, place))
        }
    }

    fn check_tape_count(&mut self, place: Place, expected: usize, found: usize) {
        if found != expected {
            self.report(place, ProblemKind::TapeCount { expected, found });
        }
    }

    /// The settings, in order to set `what`. That is a mistake in any other kind of machine.
    fn turing_settings(&mut self, what: &'static str) -> &mut TuringSettings {
        self.require_kind(Kind::Turing, what, Place::Machine);
        &mut self.machine.turing
    }
}
