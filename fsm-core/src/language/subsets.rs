//! Sets of a finite automaton's states, a step at a time, for searches over all words.

use crate::{Machine, StateId, SymbolId};

pub(super) struct Subsets<'m> {
    pub machine: &'m Machine,
    /// All false between steps.
    present: Vec<bool>,
    /// The states and rules looked at so far.
    pub work: u64,
}

impl<'m> Subsets<'m> {
    pub fn new(machine: &'m Machine) -> Self {
        Subsets {
            machine,
            present: vec![false; machine.states().len()],
            work: 0,
        }
    }

    pub fn start(&mut self) -> Vec<StateId> {
        self.close(vec![self.machine.start()])
    }

    /// The set after a symbol, in rising order. `None` is a symbol outside the alphabet.
    pub fn step(&mut self, set: impl Iterator<Item = StateId>, symbol: Option<SymbolId>) -> Vec<StateId> {
        let machine = self.machine;
        let rules = set
            .filter(|_| symbol.is_some())
            .inspect(|_| self.work += 2)
            .flat_map(|state| machine.rules_reading(state, symbol));
        let targets = rules.map(|&rule| machine.rule(rule).to()).collect();
        self.close(targets)
    }

    fn close(&mut self, mut pending: Vec<StateId>) -> Vec<StateId> {
        let mut set = Vec::new();
        self.work += 8;
        while let Some(state) = pending.pop() {
            self.work += 4;
            if !std::mem::replace(&mut self.present[state.index()], true) {
                set.push(state);
                pending.extend(
                    self.machine
                        .rules_reading(state, None)
                        .iter()
                        .map(|&rule| self.machine.rule(rule).to()),
                );
            }
        }
        set.iter().for_each(|state| self.present[state.index()] = false);
        set.sort_unstable();
        set
    }
}
