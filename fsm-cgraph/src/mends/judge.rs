//! Whether a changed machine is right, by ever dearer tests: the counterexamples so far, quick comparisons, the rubric.

use std::ops::ControlFlow::{self, Break, Continue};

use fsm_core::language::{Alphabet, Comparison, Grade, Limits, Mark, Rubric, Side, compare, tape_for};
use fsm_core::{Machine, Options, Runner, Survey, Verdict, Word};

use crate::phrases;

// Parts of the rubric's work, each as one in so many.
/// The whole search, but for the mark that ends it.
const SEARCH_SHARE: u64 = 4;
/// The quick comparisons, in the order they are made. Most wrong machines fail the first.
const COMPARISON_SHARES: [u64; 2] = [4_000, 500];
/// What a mark is charged if it finds a fault.
const FAILED_MARK_SHARE: u64 = 12;
/// One run on one word.
const RUN_SHARE: u64 = 16;

// Costs in the unit of `Limits::work`, from timings of a release build, where the whole search takes about 0.1 s.
const MACHINE_COST: u64 = 500;
/// Building a state, a symbol, a rule, or a symbol of a rule.
const PART_COST: u64 = 40;
/// Names cost as much again for each so many bytes.
const BYTES_A_PART: usize = 64;
const RUN_COST: u64 = 100;
const STEP_COST: u64 = 6;

/// A submission is left alone if the budget would not build this many machines of its size.
const FEWEST_CANDIDATES: u64 = 20;
/// A changed Turing machine often runs for ever. It gets these steps, and these for the square of the word's length.
const LEAST_STEPS: u64 = 1_000;
const STEPS_A_SQUARE: u64 = 32;
/// The most configurations in which the shortest computation is looked for. Any other serves as well.
const SHORTEST_UP_TO: usize = 1_000;
/// A quick comparison tries words up to this length, as far as its work goes, and draws no longer ones.
const QUICK_LENGTH: usize = 16;
/// The most characters of a description.
const LONGEST_DESCRIPTION: usize = 200;

/// One change that makes a wrong submission right; see [`single_mend`](super::single_mend).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SingleMend {
    /// What to do, in the submission's own names: `make q2 final`.
    pub description: String,
    /// Whether the result is right for all words, and not only for those that the rubric tried.
    pub is_proved: bool,
}

/// A step of the search. It breaks with a mend, or with none if there is no use in going on.
pub(super) type Search<T = ()> = ControlFlow<Option<SingleMend>, T>;

/// Give up unless there is a value.
pub(super) fn needed<T>(value: Option<T>) -> Search<T> {
    value.map_or(Break(None), Continue)
}

/// A word that some machine got wrong.
struct Counterexample {
    word: Word<'static>,
    is_in_language: bool,
}

pub(super) struct Judge<'r> {
    pub rubric: &'r Rubric<'r>,
    /// The one that last refuted a machine is first.
    counterexamples: Vec<Counterexample>,
    /// For runs on the counterexamples.
    options: Options,
    /// For the quick comparisons, once one has been made.
    limits: Option<Limits>,
    cost_of_a_copy: u64,
    work_left: u64,
}

impl<'r> Judge<'r> {
    /// `None` if the submission is too large for the budget.
    pub fn new(submission: &Machine, mark: &Mark, rubric: &'r Rubric<'r>) -> Option<Self> {
        let work_left = rubric.limits.work / SEARCH_SHARE;
        let mut options = rubric.limits.options.clone();
        options.max_saturation = options.max_saturation.min(rubric.limits.work / RUN_SHARE / STEP_COST);
        options.max_steps = LEAST_STEPS.min(options.max_saturation);
        options.shortest_up_to = SHORTEST_UP_TO;
        options.progress = None;

        let mut judge = Judge {
            rubric,
            counterexamples: Vec::new(),
            options,
            limits: None,
            cost_of_a_copy: cost_of_building(submission, work_left / FEWEST_CANDIDATES)?,
            work_left,
        };
        judge.learn_from(mark.clone());
        Some(judge)
    }

    pub fn work_left(&self) -> u64 {
        self.work_left
    }

    /// Take work from the budget.
    pub fn spend(&mut self, work: u64) -> Search {
        self.work_left = needed(self.work_left.checked_sub(work))?;
        Continue(())
    }

    /// What the computations of a machine do on an input word.
    pub fn survey(&mut self, machine: &Machine, input: &Word<'_>) -> Search<Survey> {
        let (word, mut options) = tape_for(machine, input, &self.options);
        options.max_steps = options.max_saturation;
        self.spend((word.len() * machine.rules().len()) as u64)?;

        let survey = needed(Runner::new(machine, options).survey(&word).ok())?;
        self.spend(survey.work.saturating_mul(STEP_COST))?;
        Continue(survey)
    }

    /// End the search if this is the mended machine. It is `None` if the change left no valid one.
    pub fn consider(&mut self, candidate: Option<Machine>, describe: impl FnOnce() -> String) -> Search {
        let rule_count = candidate.as_ref().map_or(0, |machine| machine.rules().len());
        self.spend(self.cost_of_a_copy.max(rule_count as u64 * PART_COST))?;

        let is_allowed = |machine: &Machine| !self.rubric.deterministic || machine.nondeterministic_rule().is_none();
        let Some(candidate) = candidate.filter(is_allowed) else {
            return Continue(());
        };
        if !self.passes_counterexamples(&candidate)? {
            return Continue(());
        }
        for share in COMPARISON_SHARES {
            if !self.passes_comparison(&candidate, self.rubric.limits.work / share)? {
                return Continue(());
            }
        }

        let mark = self.rubric.mark(&candidate);
        match mark.grade {
            Grade::Correct => Break(Some(SingleMend {
                description: phrases::clip(&describe(), LONGEST_DESCRIPTION),
                is_proved: mark.is_proved(),
            })),
            Grade::Wrong => {
                self.learn_from(mark);
                self.spend(self.rubric.limits.work / FAILED_MARK_SHARE)
            }
            // That may have taken all the rubric's work.
            _ => Break(None),
        }
    }

    fn passes_counterexamples(&mut self, candidate: &Machine) -> Search<bool> {
        let (_, options) = tape_for(candidate, &Word::from_symbols([""; 0]), &self.options);
        let mut runner = Runner::new(candidate, options);
        for index in 0..self.counterexamples.len() {
            let Counterexample { word, is_in_language } = &self.counterexamples[index];
            let work_before = runner.work();
            let verdict = match candidate.left_marker() {
                Some(_) => runner.apply(&tape_for(candidate, word, &self.options).0),
                None => runner.apply(word),
            };
            let (is_right, steps) = match verdict {
                Ok(Verdict::Undecided) => (false, runner.work() - work_before),
                Ok(verdict) => (
                    (verdict != Verdict::Reject) == *is_in_language,
                    runner.work() - work_before,
                ),
                Err(_) => (false, self.options.max_saturation),
            };

            self.spend(steps.saturating_mul(STEP_COST).saturating_add(RUN_COST))?;
            if !is_right {
                self.counterexamples[..=index].rotate_right(1);
                return Continue(false);
            }
        }
        Continue(true)
    }

    fn passes_comparison(&mut self, candidate: &Machine, work: u64) -> Search<bool> {
        self.spend(work)?;
        let limits = self.limits.get_or_insert_with(|| quick_limits(self.rubric));
        limits.work = work;
        limits.options.max_steps = work.min(self.rubric.limits.options.max_steps);

        Continue(match compare(candidate, self.rubric.reference, limits) {
            Comparison::Equivalent | Comparison::AgreeUpTo(_) => true,
            // A Turing machine that spends all the work on one short word most likely never halts.
            Comparison::Undecided { word, .. } => word.is_none() || !candidate.runs_on_tapes(),
            Comparison::Different { word, accepted_by } => {
                self.learn(word, accepted_by == Side::Second);
                false
            }
            _ => false,
        })
    }

    fn learn_from(&mut self, mark: Mark) {
        for (word, is_in_language) in [(mark.wrongly_accepted, false), (mark.wrongly_rejected, true)] {
            if let Some(word) = word {
                self.learn(word, is_in_language);
            }
        }
    }

    fn learn(&mut self, word: Word<'static>, is_in_language: bool) {
        let steps = (word.len() as u64).saturating_pow(2).saturating_mul(STEPS_A_SQUARE);
        let steps = steps.saturating_add(LEAST_STEPS).min(self.options.max_saturation);
        self.options.max_steps = self.options.max_steps.max(steps);
        self.counterexamples.insert(0, Counterexample { word, is_in_language });
    }
}

/// The rubric's limits with its alphabet worked out, and without the examples, which may take more than the work.
fn quick_limits(rubric: &Rubric<'_>) -> Limits {
    let mut limits = rubric.limits.clone();
    let examples = std::mem::take(&mut limits.examples);
    (limits.alphabet).get_or_insert_with(|| Alphabet::of(rubric.reference, &examples));
    limits.max_length = Some(
        limits
            .max_length
            .map_or(QUICK_LENGTH, |length| length.min(QUICK_LENGTH)),
    );
    limits.options.progress = None;
    limits
}

/// `None` if it is more than `most`.
fn cost_of_building(machine: &Machine, most: u64) -> Option<u64> {
    let names = machine.states().len() + machine.alphabet().len() + machine.stack_alphabet().len();
    if (names + machine.rules().len()) as u64 > most / PART_COST {
        return None;
    }
    let rules = machine.rules();
    let in_rules = rules.map(|rule| 1 + rule.pop().len() + rule.push().len() + rule.tapes().len());
    let parts = names + in_rules.sum::<usize>() + machine.initial_stack().len();

    let longest_name = (machine.states().map(|state| machine.state_name(state)))
        .chain(machine.alphabet().map(|symbol| machine.symbol_name(symbol)))
        .chain(machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol)))
        .fold(0, |longest, name| name.len().max(longest));
    let cost_of_a_part = PART_COST * (1 + longest_name / BYTES_A_PART) as u64;
    Some(cost_of_a_part.saturating_mul(parts as u64).saturating_add(MACHINE_COST)).filter(|&cost| cost <= most)
}
