//! Choosing the changes to offer for a pushdown automaton. Each candidate is built, and run by the exact engine.
//!
//! A change is offered only if it accepts the word and breaks no test that passes now. [`Merit`] says which is better.

use fsm_core::{Machine, Options, Runner, Verdict, Word};

use super::candidates::candidates;
use crate::graph::ComputationGraph;
use crate::hints::ranking::{Merit, by_merit, choose, short_words};
use crate::hints::repair::Repair;

/// Whatever the options allow, in the unit of [`Options::max_saturation`]: some tens of milliseconds.
const MOST_WORK: u64 = 300_000;
/// One part in this many is kept for ranking.
const RANKING_SHARE: u64 = 3;
/// No run may take more than one part in this many, so that a few costly candidates do not crowd out the rest.
const RUN_SHARE: u64 = 8;
/// What is charged for building a machine, for each of its names and symbols, and for starting a run.
const WORK_PER_PART: u64 = 2;
const WORK_PER_RUN: u64 = 8;
/// The search stops once it has this many changes to choose from.
const ENOUGH: usize = 32;

/// A word with the verdict that a changed machine must give.
type Demand<'w> = (&'w Word<'w>, bool);

struct Working {
    repair: Repair,
    machine: Machine,
}

/// Best first. `tests` are words with whether they should be accepted.
pub(in crate::hints) fn best_repairs(graph: &ComputationGraph<'_>, tests: &[(Word<'_>, bool)]) -> Vec<Repair> {
    let machine = graph.machine();
    let word = graph.stepper().word();
    // No change adds to the alphabet.
    if machine.foreign_symbols(word).next().is_some() {
        return Vec::new();
    }

    let mut trials = Trials::new(&graph.options);
    let mut demands = vec![(word, true)];
    let mut failing = Vec::new();
    let mut runner = trials.runner(machine);
    for (test, should_accept) in tests {
        match trials.accepts(&mut runner, test) {
            Some(accepted) if accepted == *should_accept => demands.push((test, accepted)),
            Some(_) => failing.push((test, *should_accept)),
            // A change that was not checked against every test is not offered.
            None => return Vec::new(),
        }
    }

    let working = working_repairs(graph, &demands, &mut trials);
    choose(&ranked(machine, &working, &failing, &mut trials))
}

fn working_repairs(graph: &ComputationGraph<'_>, demands: &[Demand<'_>], trials: &mut Trials) -> Vec<Working> {
    let original = graph.machine();
    let cost_of_building = WORK_PER_PART * parts(original);
    let mut working = Vec::new();
    for repair in candidates(graph) {
        let reserved = if working.len() > 1 {
            trials.budget / RANKING_SHARE
        } else {
            0
        };
        trials.spent += cost_of_building;
        if trials.spent + reserved > trials.budget || working.len() == ENOUGH {
            break;
        }
        let Ok(machine) = repair.apply(original) else { continue };
        let mut runner = trials.runner(&machine);
        let holds = |&(word, verdict): &Demand<'_>| trials.accepts(&mut runner, word) == Some(verdict);
        if demands.iter().all(holds) {
            drop(runner);
            working.push(Working { repair, machine });
        }
    }
    working
}

fn parts(machine: &Machine) -> u64 {
    let names = machine.states().len() + machine.alphabet().len() + machine.stack_alphabet().len();
    let symbols: usize = machine
        .rules()
        .map(|rule| 1 + rule.pop().len() + rule.push().len())
        .sum();
    (names + symbols + machine.initial_stack().len()) as u64
}

/// All changes are held to the same words, as many as the budget allows: the failing tests, and then short ones.
fn ranked(original: &Machine, working: &[Working], failing: &[Demand<'_>], trials: &mut Trials) -> Vec<Repair> {
    if working.len() < 2 {
        return working.iter().map(|each| each.repair).collect();
    }
    let mut after: Vec<Runner<'_>> = working.iter().map(|each| trials.runner(&each.machine)).collect();
    let mut merits = vec![Merit::default(); working.len()];
    for &(test, should_accept) in failing {
        let Some(verdicts) = trials.verdicts(&mut after, test) else {
            break;
        };
        for (merit, verdict) in merits.iter_mut().zip(verdicts) {
            merit.mended_tests += usize::from(verdict == Some(should_accept));
        }
    }

    let mut before = trials.runner(original);
    for sample in short_words(original) {
        let word = Word::from_symbols(sample.iter().flatten().map(|&symbol| original.symbol_name(symbol)));
        let baseline = trials.accepts(&mut before, &word);
        let Some(verdicts) = trials.verdicts(&mut after, &word) else {
            break;
        };
        for (merit, verdict) in merits.iter_mut().zip(verdicts) {
            merit.changed_samples += usize::from(verdict != baseline);
        }
    }
    by_merit(working.iter().map(|each| each.repair).zip(merits).collect())
}

/// Runs that share a budget.
struct Trials {
    /// For one run.
    options: Options,
    budget: u64,
    spent: u64,
}

impl Trials {
    fn new(given: &Options) -> Self {
        let budget = MOST_WORK.min(given.max_saturation);
        let mut options = given.clone();
        options.max_saturation = budget / RUN_SHARE;
        options.progress = None;
        Trials {
            options,
            budget,
            spent: 0,
        }
    }

    fn runner<'m>(&self, machine: &'m Machine) -> Runner<'m> {
        Runner::new(machine, self.options.clone())
    }

    fn is_spent(&self) -> bool {
        self.spent > self.budget
    }

    /// What each runner says of a word. `None` if the budget did not last for all.
    fn verdicts(&mut self, runners: &mut [Runner<'_>], word: &Word<'_>) -> Option<Vec<Option<bool>>> {
        let verdicts = runners.iter_mut().map(|runner| self.accepts(runner, word)).collect();
        (!self.is_spent()).then_some(verdicts)
    }

    /// `None` if the run's share of the budget, or the whole, is not enough to tell.
    fn accepts(&mut self, runner: &mut Runner<'_>, word: &Word<'_>) -> Option<bool> {
        if self.is_spent() {
            return None;
        }
        let work_before = runner.work();
        let verdict = runner.apply(word).ok();
        self.spent += match verdict {
            Some(_) => WORK_PER_RUN + runner.work() - work_before,
            None => WORK_PER_RUN + self.options.max_saturation,
        };
        verdict.map(|verdict| verdict == Verdict::Accept)
    }
}
