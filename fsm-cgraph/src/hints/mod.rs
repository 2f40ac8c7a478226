//! From "why" to "how to fix it", for finite and [`pushdown`] automata: change the word ([`nearest`]) or the
//! machine ([`repair`]).

mod alignment;
mod apply;
mod candidates;
mod nearest;
mod pushdown;
mod ranking;
mod repair;
mod stack_word;
mod trial;
mod whole_rule;
mod wording;

pub(crate) use apply::builder_with_names;
use fsm_core::{Kind, Verdict, Word, grammar};
pub use nearest::{Edit, Nearest};
use pushdown::OutOfBudget;
pub use repair::{Repair, RuleChange};
pub use stack_word::StackWord;
pub use whole_rule::WholeRule;
pub(crate) use whole_rule::first_links;
pub(crate) use wording::describe_edit;

use crate::derivation::Derivations;
use crate::graph::ComputationGraph;
use crate::slips::Slip;

/// Hints are left out where the machine's states and rules, times the word's positions, exceed this.
const BUDGET: usize = 2_000_000;

/// What is near a rejected word: an accepted word, and machines that accept this one.
///
/// ```
/// use fsm_cgraph::ComputationGraph;
/// use fsm_core::{Machine, Options};
///
/// let machine = Machine::ndfa(["S", "F"], ["a", "b"], "S", ["F"], [("S", "a", "F")])?;
/// let word = machine.word("abb");
/// let hints = ComputationGraph::new(&machine, &word, &Options::default())?.hints(&[(machine.word("b"), false)]);
/// assert_eq!(hints.nearest.unwrap().word.to_string(), "a");
/// assert_eq!(hints.repairs[0].describe(&machine), "add the rule F b -> F");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hints {
    /// An accepted word at the least edit distance.
    pub nearest: Option<Nearest>,
    /// Whether the machine accepts no word at all.
    pub accepts_nothing: bool,
    /// Whether the search for the nearest word ran out of its budget, as it may for a pushdown automaton or a grammar.
    pub is_cut_short: bool,
    /// Up to three single changes, each verified to accept the word. Those that make most failing tests pass are first,
    /// and of those the ones that change fewest other words. An expression has none.
    pub repairs: Vec<Repair>,
    /// All of it in words.
    pub lines: Vec<String>,
    /// Empty, unless the caller adds what [`ComputationGraph::slips`] finds. They are not among the `lines`.
    pub slips: Vec<Slip>,
}

impl ComputationGraph<'_> {
    /// Whether [`hints`](Self::hints) can have any: an automaton without a tape rejects, and is not too large.
    pub fn may_have_hints(&self) -> bool {
        let machine = self.machine();
        let size = machine.states().len() + machine.rules().len();
        let positions = self.stepper().word().len() + 1;
        let has_search =
            machine.kind().is_finite() || (machine.kind() == Kind::Pushdown && machine.grammar().is_none());
        has_search && self.verdict() == Verdict::Reject && size.saturating_mul(positions) <= BUDGET
    }

    /// Hints for a rejected word. `tests` are words with whether they should be accepted; no repair breaks one that
    /// passes now. The work for a pushdown automaton follows [`max_saturation`](fsm_core::Options::max_saturation).
    pub fn hints(&self, tests: &[(Word<'_>, bool)]) -> Hints {
        if !self.may_have_hints() {
            return Hints::default();
        }
        let machine = self.machine();
        let found = self.nearest_word();
        let repairs = self.repairs(tests);

        let mut lines = Vec::new();
        match &found {
            Ok(Some(nearest)) => lines.push(wording::nearest_word(nearest, self.stepper().word())),
            Ok(None) => lines.push(wording::empty_language(machine)),
            Err(OutOfBudget) if repairs.is_empty() => {}
            Err(OutOfBudget) => lines.push(wording::NO_NEAREST_WORD.to_owned()),
        }
        if !repairs.is_empty() {
            lines.push(wording::repairs(machine, &repairs, tests.len()));
        }
        Hints {
            accepts_nothing: matches!(found, Ok(None)),
            is_cut_short: found.is_err(),
            nearest: found.ok().flatten(),
            repairs,
            lines,
            slips: Vec::new(),
        }
    }

    /// `None` if the machine accepts nothing.
    fn nearest_word(&self) -> Result<Option<Nearest>, OutOfBudget> {
        match self.machine().kind() {
            Kind::Pushdown => pushdown::nearest_word(self.stepper(), &self.options),
            _ => Ok(nearest::search(self.stepper())),
        }
    }

    fn repairs(&self, tests: &[(Word<'_>, bool)]) -> Vec<Repair> {
        match self.machine().kind() {
            // No change to a position automaton is one to its expression.
            _ if self.machine().pattern().is_some() => Vec::new(),
            Kind::Pushdown => pushdown::best_repairs(self, tests),
            _ => ranking::best_repairs(self, tests),
        }
    }
}

impl Derivations<'_> {
    /// The nearest word of a context-free grammar to one that it rejects, if the budget is enough to find it.
    pub fn hints(&self) -> Hints {
        let mut hints = Hints {
            accepts_nothing: self.is_hopeless(),
            ..Hints::default()
        };
        if self.parse().viable.is_none() || hints.accepts_nothing {
            return hints;
        }
        hints.nearest = self.nearest_word();
        hints.is_cut_short = hints.nearest.is_none();
        hints.lines.push(match &hints.nearest {
            Some(nearest) => wording::nearest_word(nearest, self.word()),
            None => wording::NO_NEAREST_WORD.to_owned(),
        });
        hints
    }

    fn nearest_word(&self) -> Option<Nearest> {
        let grammar::Nearest::Found { word, .. } = self.grammar().nearest(self.word(), &self.options) else {
            return None;
        };
        let edits = alignment::edits(self.word(), &word)?;
        Some(Nearest { word, edits })
    }
}
