//! The machines and words that the benchmarks run, generated from fixed seeds.
//!
//! The order of the calls to each random generator is part of a workload: change it, and old figures no longer compare.

use std::time::Duration;

use criterion::Criterion;
use fastrand::Rng;
use fsm_core::{Builder, Kind, Machine, Verdict};

const WORD_SEED: u64 = 1;
const RULE_SEED: u64 = 2;
const SHUFFLE_SEED: u64 = 3;

/// A rule between numbered states.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rule {
    /// The state it leaves.
    pub from: usize,
    /// `None` reads nothing.
    pub read: Option<char>,
    /// The state it enters.
    pub to: usize,
}

impl Rule {
    /// A rule that reads a symbol.
    pub fn reading(from: usize, symbol: char, to: usize) -> Rule {
        let read = Some(symbol);
        Rule { from, read, to }
    }

    /// A rule that reads nothing.
    pub fn epsilon(from: usize, to: usize) -> Rule {
        Rule { from, read: None, to }
    }
}

/// The order in which a machine's states and rules are declared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// As the workload lists them.
    Natural,
    /// Random.
    Shuffled,
}

/// An NDFA that starts in state 0, and a word that keeps it alive to the last symbol.
///
/// Each constructor takes the `verdict` that the machine is to give on the word.
#[derive(Clone)]
pub struct Workload {
    /// The number of states.
    pub states: usize,
    /// The one final state.
    pub final_state: usize,
    /// The rules.
    pub rules: Vec<Rule>,
    /// The word.
    pub word: String,
}

/// The five workloads, each with the length of its word.
pub const WORKLOADS: [(&str, usize); 5] = [
    ("classroom", 100_000_000),
    ("nth60", 10_000_000),
    ("nth500", 1_000_000),
    ("epsilon", 10_000),
    ("random", 10_000),
];

/// Few samples, since a single run takes up to seconds.
pub fn settings() -> Criterion {
    Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(200))
        .measurement_time(Duration::from_secs(1))
}

/// A random word over `a` and `b`.
pub fn random_word(length: usize) -> String {
    let mut rng = Rng::with_seed(WORD_SEED);
    (0..length).map(|_| if rng.bool() { 'a' } else { 'b' }).collect()
}

/// For a machine that only `c` takes to its final state.
fn word_decided_by_last_symbol(length: usize, verdict: Verdict) -> String {
    let last = if verdict == Verdict::Accept { "c" } else { "a" };
    random_word(length - 1) + last
}

/// A word of about this length that the paper's machine accepts: one random block, repeated.
fn classroom_word(length: usize) -> String {
    const PIECES: [&str; 3] = ["aba", "ab", "abbab"];
    const USUAL_PIECE_LENGTH: usize = 3;
    const MOST_PIECES: usize = 300_000;

    let mut rng = Rng::with_seed(WORD_SEED);
    let mut block = String::new();
    for _ in 0..=(length / USUAL_PIECE_LENGTH).min(MOST_PIECES) {
        block.push_str(PIECES[rng.usize(..PIECES.len())]);
    }
    let nearest_count = (length + block.len() / 2) / block.len();
    block.repeat(nearest_count.max(1))
}

impl Workload {
    /// One of [`WORKLOADS`], with a word of about this length.
    pub fn named(name: &str, length: usize, verdict: Verdict) -> Workload {
        match name {
            "classroom" => Self::classroom(length, verdict),
            "nth60" => Self::nth_from_end(60, length, verdict),
            "nth500" => Self::nth_from_end(500, length, verdict),
            "epsilon" => Self::rings(1_000, length, verdict),
            "random" => Self::random(10_000, length, verdict),
            _ => panic!("there is no workload {name}"),
        }
    }

    /// The paper's machine: few sets of states, endlessly repeated.
    pub fn classroom(length: usize, verdict: Verdict) -> Workload {
        const STATES: &str = "SABCDEFG";
        let state = |name: char| STATES.find(name).expect("a state");
        let reading = |from, symbol, to| Rule::reading(state(from), symbol, state(to));
        let rules = vec![
            reading('S', 'a', 'A'),
            reading('S', 'a', 'B'),
            reading('A', 'b', 'C'),
            reading('B', 'b', 'D'),
            reading('B', 'b', 'F'),
            reading('C', 'a', 'E'),
            Rule::epsilon(state('D'), state('S')),
            Rule::epsilon(state('E'), state('S')),
            reading('F', 'b', 'G'),
            reading('G', 'a', 'B'),
        ];
        let ending = if verdict == Verdict::Accept { "" } else { "abb" };
        Workload {
            states: STATES.len(),
            final_state: state('S'),
            rules,
            word: classroom_word(length) + ending,
        }
    }

    /// The `n`th symbol from the end is `a`: no set of states repeats.
    pub fn nth_from_end(n: usize, length: usize, verdict: Verdict) -> Workload {
        let mut rules = vec![
            Rule::reading(0, 'a', 0),
            Rule::reading(0, 'b', 0),
            Rule::reading(0, 'a', 1),
        ];
        for state in 1..n {
            rules.push(Rule::reading(state, 'a', state + 1));
            rules.push(Rule::reading(state, 'b', state + 1));
        }

        let mut word = random_word(length);
        let deciding = if verdict == Verdict::Accept { "a" } else { "b" };
        word.replace_range(length - n..=length - n, deciding);
        Workload {
            states: n + 1,
            final_state: n,
            rules,
            word,
        }
    }

    /// Rings of a hundred states, each a cycle of ε-rules.
    pub fn rings(rings: usize, length: usize, verdict: Verdict) -> Workload {
        const SIZE: usize = 100;
        let state = |ring: usize, place: usize| (ring % rings) * SIZE + place % SIZE;
        let final_state = rings * SIZE;

        let mut rules = Vec::new();
        for ring in 0..rings {
            for place in 0..SIZE {
                rules.push(Rule::epsilon(state(ring, place), state(ring, place + 1)));
            }
        }
        // `a` leads to the next two rings, and `b` to one far off.
        let mut rng = Rng::with_seed(RULE_SEED);
        for ring in 0..rings {
            for (symbol, target) in [('a', ring + 1), ('a', ring + 2), ('b', ring * 7 + 3)] {
                let from = state(ring, rng.usize(..SIZE));
                let to = state(target, rng.usize(..SIZE));
                rules.push(Rule::reading(from, symbol, to));
            }
        }
        for ring in 0..rings {
            rules.push(Rule::reading(state(ring, 0), 'c', final_state));
        }
        Workload {
            states: final_state + 1,
            final_state,
            rules,
            word: word_decided_by_last_symbol(length, verdict),
        }
    }

    /// Two random rules a state and symbol: large sets that are slow to repeat.
    pub fn random(states: usize, length: usize, verdict: Verdict) -> Workload {
        /// So many states lead to the final state that one of them is active at the end.
        const EXITS: usize = 100;
        let final_state = states;

        // The start state keeps the machine alive.
        let mut rules = vec![
            Rule::reading(0, 'a', 0),
            Rule::reading(0, 'b', 0),
            Rule::reading(0, 'a', 1),
            Rule::reading(0, 'b', 2),
        ];
        let mut rng = Rng::with_seed(RULE_SEED);
        for symbol in ['a', 'b'] {
            for _ in 0..2 * states {
                let from = rng.usize(..states);
                let to = rng.usize(..states);
                rules.push(Rule::reading(from, symbol, to));
            }
        }
        for exit in states / 2..states / 2 + EXITS {
            rules.push(Rule::reading(exit, 'c', final_state));
        }
        rules.sort_unstable();
        rules.dedup();
        Workload {
            states: states + 1,
            final_state,
            rules,
            word: word_decided_by_last_symbol(length, verdict),
        }
    }

    /// The machine.
    pub fn machine(&self, order: Order) -> Machine {
        let mut states: Vec<usize> = (0..self.states).collect();
        let mut rules = self.rules.clone();
        if order == Order::Shuffled {
            let mut rng = Rng::with_seed(SHUFFLE_SEED);
            rng.shuffle(&mut states);
            rng.shuffle(&mut rules);
        }

        let name = |state: usize| format!("Q-{state}");
        let mut builder = Builder::new(Kind::Ndfa);
        builder
            .states(states.into_iter().map(name))
            .start(&name(0))
            .finals([name(self.final_state)]);
        for rule in rules {
            let read = rule.read.map(String::from);
            builder.rule(&name(rule.from), read.as_deref(), &name(rule.to));
        }
        builder.build().expect("a workload is valid")
    }
}
