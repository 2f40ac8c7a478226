//! Running a machine as if a repair had been made, which is far quicker than building each candidate.

use fsm_core::{Machine, StateId, SymbolId, Word};

use super::repair::Repair;

/// What a visit to a state is charged: one for the state, and one for the rule that led there.
const WORK_PER_VISIT: usize = 2;

/// A word in a machine's own symbols. One outside the alphabet is `None`.
pub(super) type Encoded = Vec<Option<SymbolId>>;

pub(super) fn encode(machine: &Machine, word: &Word<'_>) -> Encoded {
    word.symbols().map(|name| machine.symbol(name)).collect()
}

/// A machine with scratch memory for many runs.
pub(super) struct Trial<'m> {
    machine: &'m Machine,
    /// By state. All false between two calls of [`close`](Self::close).
    is_active: Vec<bool>,
    /// The states and rules that all runs so far have looked at.
    pub work: usize,
}

impl<'m> Trial<'m> {
    pub fn new(machine: &'m Machine) -> Self {
        Trial {
            machine,
            is_active: vec![false; machine.states().len()],
            work: 0,
        }
    }

    /// Whether the machine accepts a word: as it is, or with a repair.
    pub fn accepts(&mut self, repair: Option<Repair>, word: &[Option<SymbolId>]) -> bool {
        let mut entered = vec![self.machine.start()];
        let mut active = Vec::new();
        self.close(repair, &mut entered, &mut active);
        for &symbol in word {
            if symbol.is_none() || active.is_empty() {
                return false;
            }
            for &state in &active {
                entered.extend(self.targets(repair, state, symbol));
            }
            self.close(repair, &mut entered, &mut active);
        }

        active.iter().any(|&state| match repair {
            Some(repair) => repair.is_final(self.machine, state),
            None => self.machine.is_final(state),
        })
    }

    /// Make `active` the ε-closure of `entered`, which is left empty.
    fn close(&mut self, repair: Option<Repair>, entered: &mut Vec<StateId>, active: &mut Vec<StateId>) {
        active.clear();
        while let Some(state) = entered.pop() {
            self.work += WORK_PER_VISIT;
            if !self.is_active[state.index()] {
                self.is_active[state.index()] = true;
                active.push(state);
                entered.extend(self.targets(repair, state, None));
            }
        }
        for state in active {
            self.is_active[state.index()] = false;
        }
    }

    /// Where a state's rules for a symbol, or for ε, lead.
    fn targets(
        &self,
        repair: Option<Repair>,
        state: StateId,
        input: Option<SymbolId>,
    ) -> impl Iterator<Item = StateId> {
        let machine = self.machine;
        let existing = machine
            .rules_reading(state, input)
            .iter()
            .map(move |&rule| match repair {
                Some(repair) => repair.target(machine, rule),
                None => machine.rule(rule).to(),
            });
        let added = match repair {
            Some(Repair::AddRule { from, read, to }) if from == state && read == input => Some(to),
            _ => None,
        };
        existing.chain(added)
    }
}
