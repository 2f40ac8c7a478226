//! Why a construction gives no machine.

use thiserror::Error;

use crate::grammar::GrammarError;
use crate::machine::Invalid;

/// Why a construction gives no machine.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ConstructError {
    /// There are too few or too many inputs.
    #[error("{construction} takes {wanted}, not {given}")]
    InputCount {
        /// The construction's keyword.
        construction: &'static str,
        /// How many it takes, in words.
        wanted: &'static str,
        /// How many there are.
        given: usize,
    },
    /// For an input of this sort, the result need not exist.
    #[error("input {} is {sort}, and {reason}", input + 1)]
    NotSureToExist {
        /// Which input, from 0.
        input: usize,
        /// What it is, such as `a pushdown automaton`.
        sort: &'static str,
        /// Why that is in the way, in the terms of the course.
        reason: &'static str,
    },
    /// The construction needs more work than its [`WorkBudget`](crate::construct::WorkBudget) has left.
    #[error("the result grows too large: the construction ran out of its budget")]
    OutOfBudget,
    /// The expression could not be read back.
    #[error("the expression would be past the limits of 100,000 symbols, 100 levels and 2 million rules")]
    ExpressionTooLarge,
    /// No expression can name this symbol.
    #[error("an expression has no way to write the symbol {}", crate::Word::visible(.0))]
    UnwritableSymbol(String),
    /// The result is past a limit on machines, such as [`MAX_RULES`](crate::MAX_RULES).
    #[error(transparent)]
    Invalid(#[from] Invalid),
    /// The result is past a limit on grammars.
    #[error(transparent)]
    Grammar(#[from] GrammarError),
}

pub(crate) type Result<T> = std::result::Result<T, ConstructError>;
