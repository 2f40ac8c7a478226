//! Machines of the shapes that the engines treat differently, and words for them. States and symbols are numbers.

use fastrand::Rng;
use fsm_core::{Builder, Kind, Machine, Word};

/// An NDFA in the making. It starts in state 0.
pub struct Draft {
    builder: Builder,
    states: usize,
    symbols: usize,
}

impl Draft {
    pub fn new(states: usize, symbols: usize) -> Self {
        let mut builder = Builder::new(Kind::Ndfa);
        builder.states((0..states).map(state_name)).start(&state_name(0));
        builder.alphabet((0..symbols).map(symbol_name));
        Draft {
            builder,
            states,
            symbols,
        }
    }

    /// State 0 reads anything, and on symbol 0 also starts a chain through all other states.
    pub fn chain(states: usize, symbols: usize) -> Self {
        let mut draft = Draft::new(states, symbols);
        draft.on_any(0, 0);
        draft.rule(0, 0, 1);
        for from in 1..states - 1 {
            draft.on_any(from, from + 1);
        }
        draft
    }

    /// State 0 reads anything, and each state has so many rules with a random symbol and target.
    pub fn random(states: usize, symbols: usize, rules_a_state: usize, rng: &mut Rng) -> Self {
        let mut draft = Draft::new(states, symbols);
        draft.on_any(0, 0);
        draft.on_any(0, 1);
        draft.add_random_rules(states * rules_a_state, rng);
        draft
    }

    pub fn rule(&mut self, from: usize, symbol: usize, to: usize) {
        self.builder
            .rule(&state_name(from), Some(&symbol_name(symbol)), &state_name(to));
    }

    pub fn on_any(&mut self, from: usize, to: usize) {
        for symbol in 0..self.symbols {
            self.rule(from, symbol, to);
        }
    }

    pub fn epsilon(&mut self, from: usize, to: usize) {
        self.builder.rule(&state_name(from), None, &state_name(to));
    }

    pub fn add_random_rules(&mut self, count: usize, rng: &mut Rng) {
        for _ in 0..count {
            self.rule(
                rng.usize(..self.states),
                rng.usize(..self.symbols),
                rng.usize(..self.states),
            );
        }
    }

    /// Half of them get a way back, and so make a cycle.
    pub fn add_random_epsilons(&mut self, count: usize, rng: &mut Rng) {
        for _ in 0..count {
            let from = rng.usize(..self.states);
            let to = rng.usize(..self.states);
            self.epsilon(from, to);
            if rng.bool() {
                self.epsilon(to, from);
            }
        }
    }

    pub fn with_finals(&self, finals: impl IntoIterator<Item = usize>) -> Machine {
        let mut builder = self.builder.clone();
        builder.finals(finals.into_iter().map(state_name));
        builder.build().unwrap()
    }
}

fn state_name(state: usize) -> String {
    format!("q{state}")
}

fn symbol_name(symbol: usize) -> String {
    format!("s{symbol}")
}

pub fn word(symbols: impl IntoIterator<Item = usize>) -> Word<'static> {
    Word::from_symbols(symbols.into_iter().map(symbol_name))
}

pub fn random_word(length: usize, symbols: usize, rng: &mut Rng) -> Word<'static> {
    word((0..length).map(|_| rng.usize(..symbols)))
}
