//! Why a description cannot be changed as asked.

use thiserror::Error;

/// Why a change to a [`Description`](super::Description) cannot be made without changing its language.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ReshapeError {
    /// A name that must be new belongs to another state or symbol.
    #[error("the name {0} is taken")]
    NameTaken(String),
    /// The new name for the blank belongs to another symbol.
    #[error("{0} cannot be the blank, since it is an ordinary symbol")]
    BlankTaken(String),
    /// A Turing machine that accepts by halting has a rule that leaves a final state.
    #[error("the machine goes on from a final state and accepts only by halting")]
    GoesOnFromFinal,
    /// Spelling out wildcards would make too many rules.
    #[error("spelling out the wildcards would take more than a million rules")]
    TooManyRules,
}
