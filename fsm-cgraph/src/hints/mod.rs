//! From "why" to "how to fix it", for finite automata: change the word ([`nearest`]) or the machine ([`repair`]).

mod candidates;
mod nearest;
mod ranking;
mod repair;
mod trial;
mod wording;

use fsm_core::{Verdict, Word};
pub use nearest::{Edit, Nearest};
pub use repair::Repair;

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
    /// Up to three single changes, each verified to accept the word. Those that change fewest other words are first.
    pub repairs: Vec<Repair>,
    /// All of it in words.
    pub lines: Vec<String>,
    /// Empty, unless the caller adds what [`ComputationGraph::slips`] finds. They are not among the `lines`.
    pub slips: Vec<Slip>,
}

impl ComputationGraph<'_> {
    /// Whether [`hints`](Self::hints) can have any: a finite automaton rejects, and the work is within budget.
    pub fn may_have_hints(&self) -> bool {
        let machine = self.machine();
        let size = machine.states().len() + machine.rules().len();
        let positions = self.stepper().word().len() + 1;
        machine.kind().is_finite() && self.verdict() == Verdict::Reject && size.saturating_mul(positions) <= BUDGET
    }

    /// Hints for a rejected word. `tests` are words with whether they should be accepted; no repair breaks one that
    /// passes now.
    pub fn hints(&self, tests: &[(Word<'_>, bool)]) -> Hints {
        if !self.may_have_hints() {
            return Hints::default();
        }
        let nearest = nearest::search(self.stepper());
        let repairs = ranking::best_repairs(self, tests);

        let mut lines = vec![match &nearest {
            Some(nearest) => wording::nearest_word(nearest, self.stepper().word()),
            None => wording::empty_language(self.machine()),
        }];
        if !repairs.is_empty() {
            lines.push(wording::repairs(self.machine(), &repairs, tests.len()));
        }
        Hints {
            accepts_nothing: nearest.is_none(),
            nearest,
            repairs,
            lines,
            slips: Vec::new(),
        }
    }
}
