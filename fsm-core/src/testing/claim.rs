//! An invariant as a test.

use std::sync::Arc;

use super::budget::Budget;
use super::result::{Case, Outcome, QUOTED_SYMBOLS, TestResult};
use crate::diagnostic::Location;
use crate::language::{Finding, Invariant, Limits, tape_for};
use crate::machine::{Kind, Machine};
use crate::word::Word;

/// An invariant, and where the file states it.
#[derive(Clone, Debug)]
pub struct Claim {
    /// The invariant.
    pub invariant: Invariant,
    /// Where the file states it; `None` if it was given from outside the file.
    pub location: Option<Location>,
}

/// Check an invariant of the machine that the file calls `machine_name`. Only a check without an answer is charged to
/// the budget.
pub fn check_invariant(
    machine: &Arc<Machine>,
    machine_name: &str,
    claim: &Claim,
    limits: &Limits,
    budget: &mut Budget,
) -> TestResult {
    let finding = if budget.is_spent() {
        Finding::Unknown(Budget::SPENT.to_owned())
    } else {
        claim.invariant.check(machine, limits)
    };
    let message = format!(
        "invariant {} of state {} in {} {}",
        Word::visible(claim.invariant.name()),
        Word::visible(machine.state_name(claim.invariant.state())),
        Word::visible(machine_name),
        in_words(&finding, &claim.invariant, machine, limits),
    );

    let mut result = TestResult::new(Outcome::Passed, message, claim.location.clone());
    result.is_invariant = true;
    match finding {
        Finding::Proved | Finding::Held { .. } => {}
        Finding::Refuted { word, .. } => {
            let (_, options) = tape_for(machine, &word, &limits.options);
            result.outcome = Outcome::Failed;
            result.case = Some(Case::new(machine.clone(), word, options.head));
        }
        Finding::Unknown(_) => {
            // How much of its limit the check used is not known, so it is charged half.
            budget.spend(limits.work / 2);
            result.outcome = Outcome::Skipped;
        }
    }
    result
}

/// What was found, as the end of a sentence about the invariant.
fn in_words(finding: &Finding, invariant: &Invariant, machine: &Machine, limits: &Limits) -> String {
    match finding {
        Finding::Proved => "is proved for all words".to_owned(),
        Finding::Held { length, partly, .. } => {
            let extent = if *partly {
                ", as far as their computations were followed"
            } else {
                ""
            };
            let scope = if invariant.ignores_doomed_computations(machine) {
                " wherever acceptance is still possible"
            } else {
                ""
            };
            format!("holds on all words of up to {length} symbols{scope}{extent}; this is no proof")
        }
        Finding::Refuted { word, .. } if machine.kind() == Kind::Turing => {
            let head = tape_for(machine, word, &limits.options).1.head.unwrap_or(0);
            let tape = word.shortened(QUOTED_SYMBOLS);
            format!("fails on the tape {tape}, if the machine may start on that with its head at {head}")
        }
        Finding::Refuted { word, .. } => format!("fails after reading {}", word.shortened(QUOTED_SYMBOLS)),
        Finding::Unknown(reason) => format!("could not be checked: {reason}"),
    }
}
