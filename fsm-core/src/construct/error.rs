//! Why a construction gives no machine.

use thiserror::Error;

use crate::machine::{Invalid, Kind};

/// Why a construction gives no machine.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ConstructError {
    /// An input is of this kind, which the construction does not take.
    #[error("this operation is supported only on finite automata")]
    WrongKind(Kind),
    /// The construction needs more work than its [`WorkBudget`](crate::construct::WorkBudget) has left.
    #[error("the construction ran out of its budget")]
    OutOfBudget,
    /// The result is past a limit on machines, such as [`MAX_RULES`](crate::MAX_RULES).
    #[error(transparent)]
    Invalid(#[from] Invalid),
}
