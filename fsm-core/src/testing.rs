//! Running a file's tests and checking its invariants.

use std::sync::Arc;

use crate::language::{Finding, Invariant, Limits, tape_for};
use crate::{Kind, Machine, Options, Runner, Verdict, Word};

use crate::diagnostic::Location;

/// The symbols of a word that a title quotes.
const QUOTED: usize = 40;
/// A file's tests may together take as long as this many runs that use up their budget.
const RUNS_A_FILE: u64 = 5;

/// An invariant, and where the file states it.
#[derive(Clone, Debug)]
pub struct Claim {
    pub invariant: Invariant,
    pub location: Option<Location>,
}

/// How a test came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It holds.
    Passed,
    /// It does not.
    Failed,
    /// It could not be evaluated.
    Skipped,
}

/// A machine with a word: the run that a test is about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The machine.
    pub machine: Arc<Machine>,
    /// The word.
    pub word: Word<'static>,
    /// Where a Turing machine's head starts, if the test says so.
    pub head: Option<usize>,
}

/// One test or invariant, and how it came out.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TestResult {
    /// The outcome.
    pub outcome: Outcome,
    /// What was found or, for a skipped test, the reason.
    pub message: String,
    /// Where the file states it.
    pub location: Option<Location>,
    /// The run that shows why it failed.
    pub case: Option<Case>,
    /// Whether this is an invariant. Its message then says whether it was proved, or how far it was tried.
    pub is_invariant: bool,
}

impl Case {
    /// A run of a machine on a word.
    pub fn new(machine: Arc<Machine>, word: Word<'static>, head: Option<usize>) -> Self {
        Case { machine, word, head }
    }
}

impl TestResult {
    pub fn new(outcome: Outcome, message: impl Into<String>, location: Option<Location>) -> Self {
        TestResult {
            outcome,
            message: message.into(),
            location,
            case: None,
            is_invariant: false,
        }
    }
}

/// The work that is left for a whole file, so that a thousand endless tests take no longer than a few.
pub struct Budget(u64);

impl Budget {
    const SPENT: &str = "the file's earlier tests used up its budget";

    pub fn new(options: &Options) -> Self {
        Budget(
            options
                .max_steps
                .max(Options::default().max_steps)
                .saturating_mul(RUNS_A_FILE),
        )
    }

    /// The options for one more run. Once the budget is spent, short runs still get their verdict.
    pub fn limit(&self, options: &Options, head: Option<usize>) -> Options {
        let (mut options, left) = (options.clone(), self.0.max(100_000));
        options.max_steps = options.max_steps.min(left);
        options.max_saturation = options.max_saturation.min(left / RUNS_A_FILE);
        options.head = head.or(options.head);
        options
    }

    /// A verdict, or the reason that there is none.
    pub fn apply(
        &mut self,
        machine: &Machine,
        word: &Word<'_>,
        options: &Options,
        head: Option<usize>,
    ) -> Result<Verdict, String> {
        let options = self.limit(options, head);
        let mut runner = Runner::new(machine, options.clone());
        let verdict = runner.apply(word);
        let was_spent = self.0 == 0;
        // A run that stopped for lack of memory took as long as one that used all its steps.
        let is_decided = verdict.as_ref().is_ok_and(|&verdict| verdict != Verdict::Undecided);
        self.0 = self
            .0
            .saturating_sub(if is_decided || options.cutoff.is_some() && verdict.is_ok() {
                runner.work()
            } else {
                options.max_steps
            });
        match verdict {
            Ok(Verdict::Undecided) | Err(_) if was_spent => Err(Self::SPENT.to_owned()),
            Ok(Verdict::Undecided) => Err(format!(
                "the verdict on {} is undecided within the budget",
                word.shortened(QUOTED)
            )),
            other => other.map_err(|error| error.to_string()),
        }
    }
}

/// A word with the verdict it should get.
#[derive(Clone, Debug)]
pub struct Example {
    pub word: Word<'static>,
    pub head: Option<usize>,
    pub accept: bool,
    pub location: Option<Location>,
}

impl Example {
    pub fn test(&self, machine: &Arc<Machine>, options: &Options, budget: &mut Budget) -> TestResult {
        let (word, location) = (self.word.shortened(QUOTED), self.location.clone());
        let [expected, other] = if self.accept {
            ["accepted", "rejected"]
        } else {
            ["rejected", "accepted"]
        };
        match budget.apply(machine, &self.word, options, self.head) {
            Err(reason) => TestResult::new(Outcome::Skipped, reason, location),
            Ok(verdict) if (verdict != Verdict::Reject) == self.accept => {
                TestResult::new(Outcome::Passed, format!("{word} is {expected}"), location)
            }
            Ok(_) => TestResult {
                case: Some(Case {
                    machine: machine.clone(),
                    word: self.word.clone(),
                    head: self.head,
                }),
                ..TestResult::new(
                    Outcome::Failed,
                    format!("{word} should be {expected}, but is {other}"),
                    location,
                )
            },
        }
    }
}

pub fn check_invariant(
    machine: &Arc<Machine>,
    machine_name: &str,
    claim: &Claim,
    limits: &Limits,
    budget: &mut Budget,
) -> TestResult {
    let invariant = &claim.invariant;
    let state = Word::visible(machine.state_name(invariant.state()));
    let subject = format!(
        "invariant {} of state {state} in {}",
        Word::visible(invariant.name()),
        Word::visible(machine_name)
    );
    let finding = if budget.0 == 0 {
        Finding::Unknown(Budget::SPENT.to_owned())
    } else {
        invariant.check(machine, limits)
    };
    let mut case = None;
    let (outcome, found) = match finding {
        Finding::Proved => (Outcome::Passed, "is proved for all words".to_owned()),
        Finding::Held { length, partly, .. } => {
            let extent = if partly {
                ", as far as their computations were followed"
            } else {
                ""
            };
            (
                Outcome::Passed,
                format!("holds on all words of up to {length} symbols{extent}; this is no proof"),
            )
        }
        Finding::Refuted { word, .. } => {
            let when = if machine.kind() == Kind::Turing {
                "on the tape"
            } else {
                "after reading"
            };
            let found = format!("fails {when} {}", word.shortened(QUOTED));
            case = Some(Case {
                machine: machine.clone(),
                head: tape_for(machine, &word, &limits.options).1.head,
                word,
            });
            (Outcome::Failed, found)
        }
        Finding::Unknown(reason) => {
            budget.0 = budget.0.saturating_sub(limits.work / 2);
            (Outcome::Skipped, format!("could not be checked: {reason}"))
        }
    };
    TestResult {
        case,
        is_invariant: true,
        ..TestResult::new(outcome, format!("{subject} {found}"), claim.location.clone())
    }
}
