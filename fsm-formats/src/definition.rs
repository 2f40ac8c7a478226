//! One machine of a file, with the tests and invariants that stand beside it.

use std::sync::Arc;

use fsm_core::diagnostic::{Diagnostic, Location};
use fsm_core::language::Invariant;
use fsm_core::positions::Positions;
use fsm_core::testing::{Claim, Example};
use fsm_core::{Acceptance, Machine, StateId};

use crate::invariant::{self, Notation, Remark};
use crate::rule_budget::RuleBudget;

/// What each part of an expression's automaton counts for in the file's budget, since it takes longer to make than a
/// rule that is written out.
const EXPRESSION_WEIGHT: usize = 5;

/// The warning for an expression with `Σ` whose file has no alphabet.
pub(crate) const OPEN_ALPHABET: &str = "no alphabet is declared, so \"any symbol\" is one of the expression's own";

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
    /// Where its author drew it, as far as the file says.
    pub positions: Positions,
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
            positions: Positions::default(),
            declared: Declared::Nothing,
            examples: Vec::new(),
            claims: Vec::new(),
        }
    }

    /// Whether its file lists the alphabet, so that the symbols' order is its author's.
    pub fn declares_alphabet(&self) -> bool {
        self.declared != Declared::Nothing
    }

    /// For a caller who knows what `Σ` stands for: take out the warning that the file does not say.
    #[doc(hidden)]
    pub fn take_open_alphabet_warning(&mut self) -> Option<Diagnostic> {
        let index = self
            .warnings
            .iter()
            .position(|warning| warning.message == OPEN_ALPHABET)?;
        Some(self.warnings.remove(index))
    }

    /// Attach a regular invariant in the standard notation. Its warnings get the invariant's place.
    pub(crate) fn add_invariant(
        &mut self,
        state: &str,
        pattern: &str,
        location: Location,
        budget: &mut RuleBudget,
    ) -> Result<(), Diagnostic> {
        for remark in self.add_claim(state, pattern, Notation::Standard, location.clone(), budget)? {
            self.warnings
                .push(Diagnostic::new(remark.message).located(Some(location.clone())));
        }
        Ok(())
    }

    /// Attach a regular invariant that the file states, and return what is doubtful about its expression.
    pub(crate) fn add_claim(
        &mut self,
        state: &str,
        pattern: &str,
        notation: Notation,
        location: Location,
        budget: &mut RuleBudget,
    ) -> Result<Vec<Remark>, Diagnostic> {
        let location = Some(location);
        match self.read_invariant(state, pattern, notation, budget) {
            Ok((invariant, remarks)) => {
                self.claims.push(Claim { invariant, location });
                Ok(remarks)
            }
            Err(error) => Err(error.located(location)),
        }
    }

    /// The invariant that what is read in a state matches an expression in any dialect. Unless that is the standard
    /// one, its name shows how the expression was read.
    pub(crate) fn regular_invariant(
        &self,
        state: &str,
        pattern: &str,
        budget: &mut RuleBudget,
    ) -> Result<Invariant, Diagnostic> {
        Ok(self.read_invariant(state, pattern, Notation::AnyDialect, budget)?.0)
    }

    fn read_invariant(
        &self,
        state: &str,
        pattern: &str,
        notation: Notation,
        budget: &mut RuleBudget,
    ) -> Result<(Invariant, Vec<Remark>), Diagnostic> {
        budget.check()?;
        let machine = &self.machine;
        let alphabet: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
        let language = invariant::read(pattern, &alphabet, notation)
            .map_err(|error| Diagnostic::new(format!("in the expression {pattern}: {error}")))?;

        let parts = language.machine.rules().len() + language.machine.states().len() + alphabet.len();
        budget.spend(EXPRESSION_WEIGHT * parts)?;
        let invariant = Invariant::language(self.state(state)?, &language.text, language.machine);
        Ok((invariant, language.remarks))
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
