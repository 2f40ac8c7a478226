//! One budget for all the tests of a file.

use super::result::QUOTED_SYMBOLS;
use crate::machine::Machine;
use crate::options::Options;
use crate::runner::Runner;
use crate::verdict::Verdict;
use crate::word::Word;

/// A file's tests may together take as long as this many runs that use up their budget.
const RUNS_A_FILE: u64 = 5;
/// The steps that a run still gets once the budget is spent.
const SHORT_RUN: u64 = 100_000;

/// The work that is left for a whole file, so that a thousand endless tests take no longer than a few.
pub struct Budget {
    steps_left: u64,
}

impl Budget {
    /// Why a test is skipped once the budget is spent.
    pub(super) const SPENT: &str = "the file's earlier tests used up its budget";

    /// A full budget for tests that are each run with these options.
    pub fn new(options: &Options) -> Self {
        let steps_a_run = options.max_steps.max(Options::default().max_steps);
        Budget {
            steps_left: steps_a_run.saturating_mul(RUNS_A_FILE),
        }
    }

    /// The options for one more run. Once the budget is spent, short runs still get their verdict.
    pub fn limit(&self, options: &Options, head: Option<usize>) -> Options {
        let allowed = self.steps_left.max(SHORT_RUN);
        let mut options = options.clone();
        options.max_steps = options.max_steps.min(allowed);
        options.max_saturation = options.max_saturation.min(allowed / RUNS_A_FILE);
        options.head = head.or(options.head);
        options
    }

    /// Run a word at the budget's expense: a verdict, or the reason that there is none.
    pub fn apply(
        &mut self,
        machine: &Machine,
        word: &Word<'_>,
        options: &Options,
        head: Option<usize>,
    ) -> Result<Verdict, String> {
        let was_spent = self.is_spent();
        let options = self.limit(options, head);
        let mut runner = Runner::new(machine, options.clone());
        let verdict = runner.apply(word);

        // A run that stopped for lack of memory took as long as one that used all its steps.
        let cost = match verdict {
            Ok(Verdict::Undecided) if options.cutoff.is_none() => options.max_steps,
            Ok(_) => runner.work(),
            Err(_) => options.max_steps,
        };
        self.spend(cost);

        match verdict {
            Ok(Verdict::Undecided) | Err(_) if was_spent => Err(Self::SPENT.to_owned()),
            Ok(Verdict::Undecided) => {
                let word = word.shortened(QUOTED_SYMBOLS);
                Err(format!("the verdict on {word} is undecided within the budget"))
            }
            Ok(verdict) => Ok(verdict),
            Err(error) => Err(error.to_string()),
        }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.steps_left == 0
    }

    pub(super) fn spend(&mut self, steps: u64) {
        self.steps_left = self.steps_left.saturating_sub(steps);
    }
}
