//! The bound on constructions whose results can be exponentially large.

use super::error::ConstructError;

/// Enough for a DFA of about half a million rules, and spent in about a second.
const DEFAULT_LIMIT: u64 = 60_000_000;

/// The work that is charged for a rule that a construction makes.
pub(crate) const RULE_COST: u64 = 60;

/// A unit of a construction's work takes about as long as this many of a comparison's.
pub(crate) const COMPARISON_UNITS: u64 = 8;

/// The work that constructions may do, which bounds their time and memory. Several can share one budget.
///
/// Work is counted, not timed, so it is the same on every computer. A new rule costs about a hundred units. What takes
/// about as long as reading the input, such as minimizing a DFA, is free. The default limit is 60 million.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::construct::{ConstructError, Construction, WorkBudget, make};
///
/// let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "S"), ("S", "a", "F")])?;
/// let mut budget = WorkBudget::new(10);
/// assert_eq!(make(Construction::Dfa, &[&machine], &mut budget).unwrap_err(), ConstructError::OutOfBudget);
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

    /// The work that is allowed in all.
    pub fn limit(&self) -> u64 {
        self.limit
    }

    /// A budget for an attempt that may fail: one part in `share` of what is left.
    pub(crate) fn part(&self, share: u64) -> WorkBudget {
        WorkBudget::new(self.limit.saturating_sub(self.spent) / share)
    }

    /// Pay for what was done with a [`part`](Self::part), which never uses this budget up.
    pub(crate) fn settle(&mut self, part: &WorkBudget) {
        self.spent += part.spent.min(part.limit);
    }

    pub(crate) fn spend(&mut self, work: u64) -> Result<(), ConstructError> {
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
