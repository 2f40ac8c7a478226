//! Invariants: what is meant to hold whenever a computation is in a state.
//!
//! A regular language is proved or refuted for a finite or pushdown automaton. Any other claim is tried on short words.

mod accepting;
mod finding;
mod hopeful;
mod prospects;

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

pub use finding::Finding;
use finding::{CELL_COST, CONFIGURATION_COST, CONFIGURATIONS_A_WORD, Effort, Predicate};
use prospects::Prospects;
use rustc_hash::FxHashSet;

use super::alphabet::Alphabet;
use super::exact::Pair;
use super::input::tape_for;
use super::limits::Limits;
use super::outcome::{Comparison, Side};
use super::product::{self, OutOfBudget};
use super::question::Wanted;
use super::short_words::{default_length, words_up_to};
use super::snapshot::Snapshot;
use crate::{Configuration, Kind, Machine, StateId, Stepper, Verdict, Word};

#[derive(Clone)]
enum Claim {
    Language(Arc<Machine>),
    Predicate(Arc<Predicate>),
}

/// The computations of a pushdown automaton that a predicate is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    All,
    Accepting,
}

/// A claim about every configuration in one state.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::language::{Finding, Invariant, Limits};
///
/// let rules = [("E", "a", "O"), ("O", "a", "E"), ("E", "b", "E"), ("O", "b", "O")];
/// let machine = Machine::total_dfa(["E", "O"], ["a", "b"], "E", ["E"], rules)?;
/// let odd_length = Invariant::predicate(machine.state("O").unwrap(), "odd length", |at| Ok(at.consumed.len() % 2 == 1));
/// let Finding::Refuted { word, .. } = odd_length.check(&machine, &Limits::default()) else { panic!() };
/// assert_eq!(word.to_string(), "ab");
/// # Ok::<(), fsm_core::Invalid>(())
/// ```
#[derive(Clone)]
pub struct Invariant {
    state: StateId,
    name: String,
    claim: Claim,
    scope: Scope,
}

impl Invariant {
    /// The claim that a predicate holds in a state. The predicate may fail with a reason.
    pub fn predicate(
        state: StateId,
        name: &str,
        holds: impl Fn(&Snapshot<'_>) -> Result<bool, String> + Send + Sync + 'static,
    ) -> Self {
        Invariant {
            state,
            name: name.to_owned(),
            claim: Claim::Predicate(Arc::new(holds)),
            scope: Scope::All,
        }
    }

    /// The claim that in a state, what has been read is accepted by `language`, such as a [`regex`](super::regex).
    /// For a Turing machine the claim is about the first tape, without the blanks around it.
    pub fn language(state: StateId, name: &str, language: Machine) -> Self {
        Invariant {
            state,
            name: name.to_owned(),
            claim: Claim::Language(Arc::new(language)),
            scope: Scope::All,
        }
    }

    /// On a pushdown automaton, [`check`](Self::check) a predicate only where some further input is accepted, as Racket
    /// FSM does. It changes nothing for other machines, or for a language.
    #[must_use]
    pub fn on_accepting_computations(self) -> Self {
        Invariant {
            scope: Scope::Accepting,
            ..self
        }
    }

    /// The predicate, if on this machine it is about accepting computations only.
    fn predicate_of_accepting(&self, machine: &Machine) -> Option<&Predicate> {
        match (&self.claim, self.scope, machine.kind()) {
            (Claim::Predicate(holds), Scope::Accepting, Kind::Pushdown) => Some(&**holds),
            _ => None,
        }
    }

    pub(crate) fn ignores_doomed_computations(&self, machine: &Machine) -> bool {
        self.predicate_of_accepting(machine).is_some()
    }

    /// A test of whether it claims anything of a configuration in its state. If that is too much work to tell, it does.
    #[doc(hidden)]
    pub fn scope_on<'m>(&self, machine: &'m Machine) -> Box<dyn FnMut(&Configuration) -> bool + 'm> {
        let most_work = Limits::default().work / accepting::EDGE_COST;
        let predicate = self.predicate_of_accepting(machine);
        match predicate.and_then(|_| Prospects::new(machine, most_work)) {
            Some(mut prospects) => Box::new(move |at| prospects.can_accept(at.state(), at.stack())),
            None => Box::new(|_| true),
        }
    }

    /// The state it is about.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// The same claim about another state, which may be another machine's.
    #[doc(hidden)]
    #[must_use]
    pub fn moved_to(self, state: StateId) -> Self {
        Invariant { state, ..self }
    }

    /// What it is called: a function's name, or the regular expression.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it was made by [`language`](Self::language).
    pub fn is_language(&self) -> bool {
        matches!(self.claim, Claim::Language(_))
    }

    /// Whether it holds in a configuration, whatever that configuration's state.
    pub fn holds(&self, stepper: &Stepper<'_>, at: &Configuration) -> Result<bool, String> {
        match &self.claim {
            Claim::Predicate(holds) => holds(&Snapshot::new(stepper, at)),
            Claim::Language(language) => {
                let word = match at.tapes().first() {
                    Some(tape) => Word::from_symbols(tape.written().map(|cell| stepper.name(tape.get(cell)))),
                    None => Word::from_symbols(stepper.word().symbols().take(at.consumed())),
                };
                let verdict = language.apply(&word).map_err(|error| error.to_string())?;
                Ok(verdict == Verdict::Accept)
            }
        }
    }

    /// Prove or refute it where that is possible, and otherwise try it on every computation of all short words.
    pub fn check(&self, machine: &Machine, limits: &Limits) -> Finding {
        if let Some(holds) = self.predicate_of_accepting(machine) {
            return accepting::check(self.state, holds, machine, limits);
        }
        match (self.regular_language(), machine.kind()) {
            (Some(language), Kind::Dfa | Kind::Ndfa) => self.decide_for_finite(machine, language, limits),
            (Some(language), Kind::Pushdown) => self.decide_for_pushdown(machine, language, limits),
            _ => self.try_words(machine, limits, limits.max_length),
        }
    }

    fn regular_language(&self) -> Option<&Machine> {
        match &self.claim {
            Claim::Language(language) if language.kind().is_finite() => Some(language),
            _ => None,
        }
    }

    /// The claim holds if the language includes that of the machine with this state as its only final one.
    fn decide_for_finite(&self, machine: &Machine, language: &Machine, limits: &Limits) -> Finding {
        let pair = Pair::new(machine, language).with_first_final(self.state);
        match pair.search(Wanted::AcceptedOnlyBy(Side::First), limits.work) {
            Comparison::Equivalent => Finding::Proved,
            Comparison::Different { word, .. } => Finding::Refuted { word },
            _ => Finding::Unknown("the search ran out of its budget".to_owned()),
        }
    }

    fn decide_for_pushdown(&self, machine: &Machine, language: &Machine, limits: &Limits) -> Finding {
        match product::counterexample(machine, self.state, language, limits) {
            Ok(None) => Finding::Proved,
            // That word need not be a shortest.
            Ok(Some(word)) => match self.try_words(machine, limits, Some(word.len())) {
                shortest @ Finding::Refuted { .. } => shortest,
                _ => Finding::Refuted { word },
            },
            Err(OutOfBudget) => self.try_words(machine, limits, limits.max_length),
        }
    }

    fn try_words(&self, machine: &Machine, limits: &Limits, longest: Option<usize>) -> Finding {
        let alphabet = match &limits.alphabet {
            Some(alphabet) => alphabet.clone(),
            None => Alphabet::of(machine, &limits.examples),
        };
        let symbols: Vec<&str> = alphabet.symbols().collect();
        let longest = longest.unwrap_or_else(|| default_length(symbols.len()));

        let mut effort = Effort::default();
        for input in words_up_to(&symbols, longest) {
            if effort.work > limits.work {
                let length = input.len().saturating_sub(1);
                return Finding::Held {
                    length,
                    partly: effort.partly,
                };
            }

            let (word, options) = tape_for(machine, &input, &limits.options);
            let outcome = match Stepper::new(machine, &word, &options) {
                Ok(stepper) => self.holds_throughout(&stepper, &mut effort),
                Err(error) => Err(error.to_string()),
            };
            match outcome {
                Ok(true) => {}
                Ok(false) => return Finding::Refuted { word },
                Err(reason) => return Finding::Unknown(format!("on {word}: {reason}")),
            }
        }
        Finding::Held {
            length: longest,
            partly: effort.partly,
        }
    }

    /// Whether it holds in the configurations on one word that no shorter word has shown.
    fn holds_throughout(&self, stepper: &Stepper<'_>, effort: &mut Effort) -> Result<bool, String> {
        let mut visited = FxHashSet::from_iter([stepper.start()]);
        let mut queue = VecDeque::from([stepper.start()]);
        // Ends because a configuration is queued once, and only `CONFIGURATIONS_A_WORD` are.
        while let Some(at) = queue.pop_front() {
            effort.work += CONFIGURATION_COST + CELL_COST * at.size() as u64;
            let is_new = stepper.machine().kind() == Kind::Turing || at.consumed() == stepper.word().len();
            if at.state() == self.state && is_new && !self.holds(stepper, &at)? {
                return Ok(false);
            }

            for rule in stepper.rules(&at) {
                let mut next = at.clone();
                if !stepper.step(&mut next, rule) || visited.contains(&next) {
                    continue;
                }
                if visited.len() < CONFIGURATIONS_A_WORD {
                    visited.insert(next.clone());
                    queue.push_back(next);
                } else {
                    effort.partly = true;
                }
            }
        }
        Ok(true)
    }
}

impl fmt::Debug for Invariant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Invariant")
            .field("state", &self.state)
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}
