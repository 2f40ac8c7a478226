//! Sets of a finite automaton's states, a step at a time, for searches over all words.

use crate::{Machine, StateId, SymbolId};

// Costs, in the unit of `Limits::work`.
/// Finding a state's rules for a symbol.
const LOOKUP_COST: u64 = 2;
/// Making a set, whatever its size.
const SET_COST: u64 = 8;
/// Adding a state to a set, or finding it there.
const INSERTION_COST: u64 = 4;

/// Every set that it returns is closed under ε-rules, and in rising order.
pub(super) struct Subsets<'m> {
    machine: &'m Machine,
    /// For each state, whether it is in the set being made. All false between steps.
    is_member: Vec<bool>,
    work: u64,
}

impl<'m> Subsets<'m> {
    pub fn new(machine: &'m Machine) -> Self {
        Subsets {
            machine,
            is_member: vec![false; machine.states().len()],
            work: 0,
        }
    }

    /// The cost of all sets made so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    pub fn start(&mut self) -> Vec<StateId> {
        self.epsilon_closure(vec![self.machine.start()])
    }

    /// The set after a symbol. `None` is a symbol outside the alphabet.
    pub fn step(&mut self, set: &[StateId], symbol: Option<SymbolId>) -> Vec<StateId> {
        let mut reached = Vec::new();
        if symbol.is_some() {
            for &state in set {
                self.work += LOOKUP_COST;
                reached.extend(targets(self.machine, state, symbol));
            }
        }
        self.epsilon_closure(reached)
    }

    fn epsilon_closure(&mut self, mut pending: Vec<StateId>) -> Vec<StateId> {
        let mut set = Vec::new();
        self.work += SET_COST;
        while let Some(state) = pending.pop() {
            self.work += INSERTION_COST;
            if !std::mem::replace(&mut self.is_member[state.index()], true) {
                set.push(state);
                pending.extend(targets(self.machine, state, None));
            }
        }

        for state in &set {
            self.is_member[state.index()] = false;
        }
        set.sort_unstable();
        set
    }
}

/// Where a state's rules for a symbol lead, or its ε-rules.
#[inline]
fn targets(machine: &Machine, state: StateId, read: Option<SymbolId>) -> impl Iterator<Item = StateId> {
    let rules = machine.rules_reading(state, read);
    rules.iter().map(|&rule| machine.rule(rule).to())
}
