//! Choosing the repairs to offer. Each candidate is tried by running it, within a budget.
//!
//! A repair is offered only if it accepts the word and breaks no test that passes now. [`Merit`] says which is better.

use std::cmp::Reverse;
use std::mem::discriminant;

use fsm_core::{Machine, Word};

use super::candidates::candidates;
use super::repair::Repair;
use super::trial::{Encoded, Trial, encode};
use crate::graph::ComputationGraph;

/// The states and rules that all trial runs may look at.
const BUDGET: usize = 3_000_000;
/// What one run of all the tests may look at, in the worst case.
const TEST_BUDGET: usize = 4 * BUDGET;
/// The search stops once it has this many repairs to choose from.
const ENOUGH: usize = 48;
const MOST_OFFERED: usize = 3;
/// Repairs are ranked by how many of this many short words they change.
const SAMPLE_SIZE: usize = 64;
const LONGEST_SAMPLE: usize = 8;

/// A word, and whether the machine accepts it before any repair.
struct Baseline {
    word: Encoded,
    is_accepted: bool,
}

impl Baseline {
    fn measure(trial: &mut Trial<'_>, word: Encoded) -> Self {
        let is_accepted = trial.accepts(None, &word);
        Baseline { word, is_accepted }
    }

    fn is_changed_by(&self, trial: &mut Trial<'_>, repair: Repair) -> bool {
        trial.accepts(Some(repair), &self.word) != self.is_accepted
    }
}

/// What a working repair does to other words.
#[derive(Clone, Copy, Default)]
pub(super) struct Merit {
    /// The tests that fail now and would pass. They say what the author wants, so they count first.
    pub mended_tests: usize,
    /// The short words whose verdict would change. Nothing is known of them, so fewer is better.
    pub changed_samples: usize,
}

/// Best first, and else in the order given.
pub(super) fn by_merit(mut repairs: Vec<(Repair, Merit)>) -> Vec<Repair> {
    repairs.sort_by_key(|(_, merit)| (Reverse(merit.mended_tests), merit.changed_samples));
    repairs.into_iter().map(|(repair, _)| repair).collect()
}

/// Best first. `tests` are words with whether they should be accepted.
pub(super) fn best_repairs(graph: &ComputationGraph<'_>, tests: &[(Word<'_>, bool)]) -> Vec<Repair> {
    let machine = graph.machine();
    let word = encode(machine, graph.stepper().word());
    // No repair adds to the alphabet, and one that was not checked against every test is not offered.
    if word.contains(&None) || !can_afford(machine, tests) {
        return Vec::new();
    }

    let mut trial = Trial::new(machine);
    let SortedTests { passing, failing } = sorted_tests(machine, &mut trial, tests);
    let samples = short_words(machine).into_iter();
    let samples: Vec<Baseline> = samples.map(|word| Baseline::measure(&mut trial, word)).collect();

    let mut working = Vec::new();
    for repair in candidates(graph) {
        if trial.work > BUDGET || working.len() == ENOUGH {
            break;
        }
        if !trial.accepts(Some(repair), &word) || passing.iter().any(|test| test.is_changed_by(&mut trial, repair)) {
            continue;
        }
        let mut changed_among = |words: &[Baseline]| {
            let changed = words.iter().filter(|word| word.is_changed_by(&mut trial, repair));
            changed.count()
        };
        let merit = Merit {
            mended_tests: changed_among(&failing),
            changed_samples: changed_among(&samples),
        };
        working.push((repair, merit));
    }
    choose(&by_merit(working))
}

fn can_afford(machine: &Machine, tests: &[(Word<'_>, bool)]) -> bool {
    let size = machine.states().len() + machine.rules().len();
    let positions: usize = tests.iter().map(|(word, _)| word.len() + 1).sum();
    positions.saturating_mul(size) <= TEST_BUDGET
}

#[derive(Default)]
struct SortedTests {
    passing: Vec<Baseline>,
    failing: Vec<Baseline>,
}

fn sorted_tests(machine: &Machine, trial: &mut Trial<'_>, tests: &[(Word<'_>, bool)]) -> SortedTests {
    let mut sorted = SortedTests::default();
    for (word, should_accept) in tests {
        let test = Baseline::measure(trial, encode(machine, word));
        if test.is_accepted == *should_accept {
            sorted.passing.push(test);
        } else {
            sorted.failing.push(test);
        }
    }
    sorted
}

/// The first words by length, and then in the alphabet's order.
pub(super) fn short_words(machine: &Machine) -> Vec<Encoded> {
    let mut words = vec![Encoded::new()];
    let mut extended = 0;
    while extended < words.len() && words.len() < SAMPLE_SIZE && words[extended].len() < LONGEST_SAMPLE {
        for symbol in machine.alphabet().take(SAMPLE_SIZE - words.len()) {
            let mut word = words[extended].clone();
            word.push(Some(symbol));
            words.push(word);
        }
        extended += 1;
    }
    words
}

/// A few of the repairs, in the same order. The best of each kind is more use than three of one kind, so those are
/// taken first.
pub(super) fn choose(ranked: &[Repair]) -> Vec<Repair> {
    let has_better_of_its_kind = |rank: usize| {
        let kind = discriminant(&ranked[rank]);
        ranked[..rank].iter().any(|better| discriminant(better) == kind)
    };
    let mut ranks: Vec<usize> = (0..ranked.len()).collect();
    ranks.sort_by_key(|&rank| has_better_of_its_kind(rank));
    ranks.truncate(MOST_OFFERED);
    ranks.sort_unstable();
    ranks.into_iter().map(|rank| ranked[rank]).collect()
}
