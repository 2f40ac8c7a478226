//! The machines and words that the benchmarks run, generated from fixed seeds.

use std::time::Duration;

use criterion::Criterion;
use fastrand::Rng;
use fsm_core::{Builder, Kind, Machine};

/// A rule between numbered states; `None` reads nothing.
pub type Rule = (usize, Option<char>, usize);

/// An NDFA that starts in state 0, and a word that keeps it alive to the last symbol.
#[derive(Clone)]
pub struct Workload {
    /// The number of states.
    pub states: usize,
    /// The one final state.
    pub last: usize,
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
    let mut rng = Rng::with_seed(1);
    (0..length).map(|_| if rng.bool() { 'a' } else { 'b' }).collect()
}

fn word_ending_in_c_if(accept: bool, length: usize) -> String {
    random_word(length - 1) + if accept { "c" } else { "a" }
}

impl Workload {
    /// One of [`WORKLOADS`], with a word of about this length.
    pub fn named(name: &str, length: usize, accept: bool) -> Workload {
        match name {
            "classroom" => Self::classroom(length, accept),
            "nth60" => Self::nth_from_end(60, length, accept),
            "nth500" => Self::nth_from_end(500, length, accept),
            "epsilon" => Self::rings(1_000, length, accept),
            "random" => Self::random(10_000, length, accept),
            _ => panic!("there is no workload {name}"),
        }
    }

    /// The paper's machine: few sets of states, endlessly repeated.
    pub fn classroom(length: usize, accept: bool) -> Workload {
        let state = |name: char| "SABCDEFG".find(name).expect("a state");
        let rule = |text: &str| {
            let [from, read, to] = [0, 1, 2].map(|at| char::from(text.as_bytes()[at]));
            (state(from), Some(read).filter(|&read| read != '-'), state(to))
        };
        let mut rng = Rng::with_seed(1);
        let block: String = (0..=(length / 3).min(300_000))
            .map(|_| ["aba", "ab", "abbab"][rng.usize(..3)])
            .collect();
        let word = block.repeat(((length + block.len() / 2) / block.len()).max(1)) + if accept { "" } else { "abb" };
        Workload {
            states: 8,
            last: 0,
            rules: "SaA SaB AbC BbD BbF CaE D-S E-S FbG GaB".split(' ').map(rule).collect(),
            word,
        }
    }

    /// The `n`th symbol from the end is `a`: no set of states repeats.
    pub fn nth_from_end(n: usize, length: usize, accept: bool) -> Workload {
        let mut rules = vec![(0, Some('a'), 0), (0, Some('b'), 0), (0, Some('a'), 1)];
        rules.extend((1..n).flat_map(|state| ['a', 'b'].map(|symbol| (state, Some(symbol), state + 1))));
        let mut word = random_word(length);
        word.replace_range(length - n..=length - n, if accept { "a" } else { "b" });
        Workload {
            states: n + 1,
            last: n,
            rules,
            word,
        }
    }

    /// Rings of a hundred states, each a cycle of ε-rules.
    pub fn rings(rings: usize, length: usize, accept: bool) -> Workload {
        const SIZE: usize = 100;
        let (last, mut rng) = (rings * SIZE, Rng::with_seed(2));
        let mut rules: Vec<Rule> = (0..last)
            .map(|state| (state, None, state / SIZE * SIZE + (state + 1) % SIZE))
            .collect();
        for ring in 0..rings {
            for (symbol, target) in [('a', ring + 1), ('a', ring + 2), ('b', ring * 7 + 3)] {
                rules.push((
                    ring * SIZE + rng.usize(..SIZE),
                    Some(symbol),
                    target % rings * SIZE + rng.usize(..SIZE),
                ));
            }
        }
        rules.extend((0..rings).map(|ring| (ring * SIZE, Some('c'), last)));
        Workload {
            states: last + 1,
            last,
            rules,
            word: word_ending_in_c_if(accept, length),
        }
    }

    /// Two random rules a state and symbol: large sets that are slow to repeat.
    pub fn random(states: usize, length: usize, accept: bool) -> Workload {
        let mut rng = Rng::with_seed(2);
        let mut rules = vec![
            (0, Some('a'), 0),
            (0, Some('b'), 0),
            (0, Some('a'), 1),
            (0, Some('b'), 2),
        ];
        for symbol in ['a', 'b'] {
            rules.extend((0..2 * states).map(|_| (rng.usize(..states), Some(symbol), rng.usize(..states))));
        }
        rules.extend((states / 2..states / 2 + 100).map(|state| (state, Some('c'), states)));
        rules.sort_unstable();
        rules.dedup();
        Workload {
            states: states + 1,
            last: states,
            rules,
            word: word_ending_in_c_if(accept, length),
        }
    }

    /// The machine. With `shuffled`, its states and rules are declared in a random order.
    pub fn machine(&self, shuffled: bool) -> Machine {
        let (mut states, mut rules): (Vec<usize>, _) = ((0..self.states).collect(), self.rules.clone());
        if shuffled {
            let mut rng = Rng::with_seed(3);
            rng.shuffle(&mut states);
            rng.shuffle(&mut rules);
        }
        let name = |state: usize| format!("Q-{state}");
        let mut builder = Builder::new(Kind::Ndfa);
        builder
            .states(states.into_iter().map(name))
            .start("Q-0")
            .finals([name(self.last)]);
        for (from, read, to) in rules {
            builder.rule(&name(from), read.map(String::from).as_deref(), &name(to));
        }
        builder.build().expect("a workload is valid")
    }
}
