//! The bound on constructions whose results can be exponentially large.

use super::error::ConstructError;

/// Enough for a DFA of some hundred thousand rules.
const DEFAULT_LIMIT: u64 = 30_000_000;

/// The work that constructions may do, which bounds their time and memory. Several can share one budget.
///
/// Work is counted, not timed, so it is the same on every computer. A rule of the result costs about fifty units, and
/// a few more for each state in the sets that it joins. The default limit is 30 million.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::construct::{ConstructError, WorkBudget, determinize};
///
/// let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "S"), ("S", "a", "F")])?;
/// let mut budget = WorkBudget::new(10);
/// assert_eq!(determinize(&machine, &mut budget).unwrap_err(), ConstructError::OutOfBudget);
/// assert!(budget.spent() > 10);
/// # Ok::<(), fsm_core::Invalid>(())
/// ```
#[derive(Clone, Debug)]
pub struct WorkBudget {
    limit: u64,
    spent: u64,
}

impl WorkBudget {
    /// A budget of this many units of work.
    pub fn new(limit: u64) -> Self {
        WorkBudget { limit, spent: 0 }
    }

    /// The work so far. It is above the limit exactly when a construction has run out.
    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub(super) fn spend(&mut self, work: u64) -> Result<(), ConstructError> {
        self.spent = self.spent.saturating_add(work);
        if self.spent > self.limit {
            return Err(ConstructError::OutOfBudget);
        }
        Ok(())
    }
}

impl Default for WorkBudget {
    fn default() -> Self {
        WorkBudget::new(DEFAULT_LIMIT)
    }
}
