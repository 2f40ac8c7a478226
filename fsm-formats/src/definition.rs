//! One machine of a file, with the tests and invariants that stand beside it.

use std::sync::Arc;

use fsm_core::diagnostic::{Diagnostic, Location};
use fsm_core::language::{Invariant, regex};
use fsm_core::testing::{Claim, Example};
use fsm_core::{Acceptance, Machine, StateId};

use crate::rule_budget::RuleBudget;

/// What each part of an expression's automaton counts for in the file's budget, since it takes longer to make than a
/// rule that is written out.
const EXPRESSION_WEIGHT: usize = 5;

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
    /// How a pushdown automaton accepts, if its file or its format leaves no doubt, whatever it was read with.
    pub stated_acceptance: Option<Acceptance>,
    pub(crate) declared: Declared,
    pub(crate) examples: Vec<Example>,
    pub(crate) claims: Vec<Claim>,
}

/// What a file says of a machine's alphabet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Declared {
    Nothing,
    /// It lists the symbols, but a Turing machine's marks are among them.
    AllSymbols,
    /// It lists a Turing machine's input symbols apart from its marks.
    Input(Vec<String>),
}

/// The name of a file's machine that has none of its own: `M` if it is the only one, or else `M1`, `M2` and so on.
pub(crate) fn default_name(index: usize, machines: usize) -> String {
    if machines > 1 {
        format!("M{}", index + 1)
    } else {
        "M".to_owned()
    }
}

impl Definition {
    pub(crate) fn new(name: Option<&str>, machine: impl Into<Arc<Machine>>) -> Self {
        Definition {
            name: name.unwrap_or("M").to_owned(),
            machine: machine.into(),
            warnings: Vec::new(),
            stated_acceptance: None,
            declared: Declared::Nothing,
            examples: Vec::new(),
            claims: Vec::new(),
        }
    }

    /// Attach a regular invariant that the file states.
    pub(crate) fn add_invariant(
        &mut self,
        state: &str,
        pattern: &str,
        location: Location,
        budget: &mut RuleBudget,
    ) -> Result<(), Diagnostic> {
        let location = Some(location);
        match self.regular_invariant(state, pattern, budget) {
            Ok(invariant) => self.claims.push(Claim { invariant, location }),
            Err(error) => return Err(error.located(location)),
        }
        Ok(())
    }

    /// The invariant that what is read in a state matches a regular expression.
    pub(crate) fn regular_invariant(
        &self,
        state: &str,
        pattern: &str,
        budget: &mut RuleBudget,
    ) -> Result<Invariant, Diagnostic> {
        budget.check()?;
        let machine = &self.machine;
        let alphabet: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
        let language = regex(pattern, &alphabet)
            .map_err(|error| Diagnostic::new(format!("in the expression {pattern}: {error}")))?;

        let parts = language.rules().len() + language.states().len() + alphabet.len();
        budget.spend(EXPRESSION_WEIGHT * parts)?;
        Ok(Invariant::language(self.state(state)?, pattern, language))
    }

    pub(crate) fn has_state(&self, name: &str) -> bool {
        self.machine.state(name).is_some()
    }

    /// The state with this name, or an error that suggests a similar one.
    pub(crate) fn state(&self, name: &str) -> Result<StateId, Diagnostic> {
        self.machine.state(name).ok_or_else(|| {
            let names = self.machine.states().map(|state| self.machine.state_name(state));
            Diagnostic::new(format!("{name} is not one of the states of {}", self.name)).suggest(name, names)
        })
    }
}
