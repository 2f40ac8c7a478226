//! One machine of a file, with the tests and invariants that stand beside it.

use std::sync::Arc;

use fsm_core::Machine;
use fsm_core::language::{Invariant, regex};

use crate::{Diagnostic, Location};
use fsm_core::testing::{Claim, Example};

/// One machine of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Definition {
    /// Its name in the file; `M` if it has none.
    pub name: String,
    /// The machine.
    pub machine: Arc<Machine>,
    /// What looks like a mistake in it.
    pub warnings: Vec<Diagnostic>,
    pub(crate) examples: Vec<Example>,
    pub(crate) claims: Vec<Claim>,
}

/// The rules that a file may still make. A short line can complete a DFA, or spell an expression, with millions.
pub(crate) struct Room(Option<usize>);

impl Room {
    /// An expression's rules take longer to make.
    const EXPRESSION_WEIGHT: usize = 5;

    pub fn new() -> Self {
        Room(Some(fsm_core::MAX_RULES))
    }

    pub fn take(&mut self, rules: usize) -> Result<(), Diagnostic> {
        self.0 = self.0.and_then(|left| left.checked_sub(rules));
        self.0
            .map(drop)
            .ok_or_else(|| Diagnostic::new("the file's machines and invariants are together past the limit on rules"))
    }
}

impl Definition {
    pub(crate) fn new(name: Option<&str>, machine: impl Into<Arc<Machine>>) -> Self {
        let name = name.unwrap_or("M").to_owned();
        Definition {
            name,
            machine: machine.into(),
            warnings: Vec::new(),
            examples: Vec::new(),
            claims: Vec::new(),
        }
    }

    /// Attach a regular invariant that the file states.
    pub(crate) fn claim(
        &mut self,
        state: &str,
        pattern: &str,
        location: Location,
        room: &mut Room,
    ) -> Result<(), Diagnostic> {
        let location = Some(location);
        let invariant = self
            .regular_invariant(state, pattern, room)
            .map_err(|error| error.located(location.clone()))?;
        self.claims.push(Claim { invariant, location });
        Ok(())
    }

    /// The invariant that what is read in a state matches a regular expression.
    pub(crate) fn regular_invariant(
        &self,
        state: &str,
        pattern: &str,
        room: &mut Room,
    ) -> Result<Invariant, Diagnostic> {
        room.take(0)?;
        let machine = &self.machine;
        let alphabet: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
        let language = regex(pattern, &alphabet)
            .map_err(|error| Diagnostic::new(format!("in the expression {pattern}: {error}")))?;
        room.take(Room::EXPRESSION_WEIGHT * (language.rules().len() + language.states().len() + alphabet.len()))?;
        Ok(Invariant::language(self.state(state)?, pattern, language))
    }

    pub(crate) fn state(&self, name: &str) -> Result<fsm_core::StateId, Diagnostic> {
        let names = self.machine.states().map(|state| self.machine.state_name(state));
        let unknown =
            || Diagnostic::new(format!("{name} is not one of the states of {}", self.name)).suggest(name, names);
        self.machine.state(name).ok_or_else(unknown)
    }
}
