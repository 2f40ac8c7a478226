//! From "why" to "how to fix it", for finite automata.

mod nearest;
mod repairs;

use fsm_core::{Machine, Verdict, Word};
pub use nearest::{Edit, Nearest};
pub use repairs::Repair;

use crate::ComputationGraph;
use crate::explain::phrases;

/// Hints are left out where the machine's states and rules, times the word's positions, exceed this.
const BUDGET: usize = 2_000_000;
const EDITS_SHOWN: usize = 3;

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
}

impl ComputationGraph<'_> {
    /// Whether [`hints`](Self::hints) can have any: a finite automaton rejects, and the work is within budget.
    pub fn may_have_hints(&self) -> bool {
        let machine = self.machine();
        let work = (machine.states().len() + machine.rules().len()).saturating_mul(self.stepper().word().len() + 1);
        machine.kind().is_finite() && self.verdict() == Verdict::Reject && work <= BUDGET
    }

    /// Hints for a rejected word. `tests` are words with whether they should be accepted; no repair breaks one that
    /// passes now.
    pub fn hints(&self, tests: &[(Word<'_>, bool)]) -> Hints {
        if !self.may_have_hints() {
            return Hints::default();
        }
        let nearest = nearest::search(self.stepper());
        let repairs = repairs::search(self, tests);
        let mut lines = vec![match &nearest {
            Some(nearest) => describe(nearest, self.stepper().word()),
            None => format!("the machine accepts no word at all: {}", why_empty(self.machine())),
        }];
        if !repairs.is_empty() {
            let subject = if repairs.len() == 1 {
                "this change"
            } else {
                "any one of these changes"
            };
            let safe = if tests.is_empty() { "" } else { " and break no test" };
            let changes = repairs
                .iter()
                .map(|repair| format!("\n  {}", phrases::clip(&repair.describe(self.machine()), 100)));
            lines.push(format!(
                "{subject} would accept the word{safe}:{}",
                changes.collect::<String>()
            ));
        }
        Hints {
            accepts_nothing: nearest.is_none(),
            nearest,
            repairs,
            lines,
        }
    }
}

fn describe(nearest: &Nearest, word: &Word<'_>) -> String {
    let at = |position: usize| {
        format!(
            "{} at position {}",
            phrases::name(word.get(position).unwrap_or_default()),
            position + 1
        )
    };
    let spell = |edit: &Edit| match edit {
        Edit::Delete { position } => format!("delete the {}", at(*position)),
        Edit::Replace { position, symbol } => format!("change the {} to {}", at(*position), phrases::name(symbol)),
        Edit::Insert { position, symbol } if *position == word.len() => {
            format!("add {} at the end", phrases::name(symbol))
        }
        Edit::Insert { position, symbol } => {
            format!("insert {} before position {}", phrases::name(symbol), position + 1)
        }
    };
    let mut edits: Vec<String> = nearest.edits.iter().take(EDITS_SHOWN).map(spell).collect();
    if nearest.edits.len() > EDITS_SHOWN {
        edits.push(format!(
            "make {}",
            phrases::count((nearest.edits.len() - EDITS_SHOWN) as u64, "more edit")
        ));
    }
    format!(
        "the nearest accepted word is {}: {}",
        phrases::word(&nearest.word),
        phrases::list(&edits, " and ")
    )
}

fn why_empty(machine: &Machine) -> String {
    match machine.finals().count() {
        0 => "it has no final state".to_owned(),
        total => {
            let finals = phrases::states(machine, machine.finals(), total, " or ");
            format!(
                "no rules lead from {} to {finals}",
                phrases::state(machine, machine.start())
            )
        }
    }
}
