//! A computation graph that a report can own.

use std::fmt;
use std::sync::Arc;

use fsm_cgraph::ComputationGraph;
use fsm_core::{Machine, RunError, Word};
use self_cell::self_cell;

/// What a graph or a trace borrows.
pub(crate) struct MachineAndWord<'t> {
    pub machine: Arc<Machine>,
    pub word: Word<'t>,
}

self_cell!(
    /// A graph together with the machine and word that it borrows. The word may still borrow its text, since a copy
    /// would double the memory of a long run.
    pub(crate) struct OwnedGraph<'t> {
        owner: MachineAndWord<'t>,
        #[covariant]
        dependent: ComputationGraph,
    }
);

impl fmt::Debug for OwnedGraph<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.borrow_dependent().fmt(f)
    }
}

impl<'t> OwnedGraph<'t> {
    pub fn compute(machine: &Arc<Machine>, word: Word<'t>, options: &fsm_core::Options) -> Result<Self, RunError> {
        let owner = MachineAndWord {
            machine: machine.clone(),
            word,
        };
        OwnedGraph::try_new(owner, |owner| {
            ComputationGraph::new(&owner.machine, &owner.word, options)
        })
    }

    pub fn get(&self) -> &ComputationGraph<'_> {
        self.borrow_dependent()
    }
}
