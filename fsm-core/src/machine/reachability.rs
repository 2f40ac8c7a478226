//! The states that can play no part, going by the diagram's arrows alone.

use super::definition::Machine;
use super::kind::Acceptance;
use crate::StateId;
use crate::buckets::Buckets;

impl Machine {
    /// The states that no path of arrows leads to from the start.
    pub fn unreachable_states(&self) -> Vec<StateId> {
        let is_reached = self.reached_from_start();
        self.states().filter(|state| !is_reached[state.index()]).collect()
    }

    /// The reachable states from which no path of arrows leads to a final state. There are none where a
    /// computation can succeed without one.
    pub fn useless_states(&self) -> Vec<StateId> {
        if self.acceptance() == Acceptance::EmptyStack || !self.is_recognizer() {
            return Vec::new();
        }
        let is_reached = self.reached_from_start();
        let is_useful = self.leading_to_a_final_state();
        self.states()
            .filter(|state| is_reached[state.index()] && !is_useful[state.index()])
            .collect()
    }

    /// A flag for each state.
    fn reached_from_start(&self) -> Vec<bool> {
        let forwards = self.arrows.iter().map(|arrow| (arrow.from.index(), arrow.to.0));
        Buckets::new(self.states.len(), forwards).reachable([self.start.index()])
    }

    /// For each state, whether some path of arrows leads from it to a final state.
    #[doc(hidden)]
    pub fn leading_to_a_final_state(&self) -> Vec<bool> {
        let backwards = self.arrows.iter().map(|arrow| (arrow.to.index(), arrow.from.0));
        Buckets::new(self.states.len(), backwards).reachable(self.finals().map(StateId::index))
    }
}
