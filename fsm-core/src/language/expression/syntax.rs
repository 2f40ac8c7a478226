//! A parsed expression, and what can be wrong with one.

use thiserror::Error;

/// The most symbols that an expression may come to, with its repetitions written out.
pub(super) const MOST_POSITIONS: usize = 100_000;
/// The deepest that brackets and repetitions may be nested, since parsing and compiling recurse.
pub(super) const MOST_NESTING: usize = 100;

/// A fault in a regular expression.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct RegexError {
    /// What is wrong.
    pub message: String,
    /// Where, in bytes from the expression's start.
    pub offset: usize,
}

impl RegexError {
    pub(super) fn new(message: impl Into<String>, offset: usize) -> Self {
        RegexError {
            message: message.into(),
            offset,
        }
    }
}

/// An expression. A symbol is its index in the expression's alphabet.
pub(super) enum Tree {
    /// One of these symbols.
    OneOf(Vec<usize>),
    /// Any symbol of the alphabet, which is complete only when the whole expression has been read.
    AnySymbol,
    /// Any symbol of the alphabet but these.
    AllBut(Vec<usize>),
    Union(Vec<Tree>),
    Sequence(Vec<Tree>),
    Repeat(Box<Tree>, Count),
}

impl Tree {
    /// `ε`
    pub const EMPTY_WORD: Tree = Tree::Sequence(Vec::new());
    /// `∅`
    pub const NO_WORD: Tree = Tree::Union(Vec::new());
}

/// How often something is repeated.
#[derive(Clone, Copy)]
pub(super) struct Count {
    pub least: usize,
    /// `None` if there is no limit.
    pub most: Option<usize>,
}

impl Count {
    pub const ANY_NUMBER: Count = Count { least: 0, most: None };
    pub const ONE_OR_MORE: Count = Count { least: 1, most: None };
    pub const OPTIONAL: Count = Count {
        least: 0,
        most: Some(1),
    };
}
