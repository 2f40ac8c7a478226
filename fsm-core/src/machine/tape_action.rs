//! What a Turing rule does on one tape: read, write and move.

use crate::SymbolId;

/// Where a Turing machine's head goes after writing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    /// One cell to the left.
    Left,
    /// Nowhere.
    Stay,
    /// One cell to the right.
    Right,
}

impl Move {
    /// What it adds to the number of the cell under the head.
    pub(crate) fn offset(self) -> isize {
        match self {
            Move::Left => -1,
            Move::Stay => 0,
            Move::Right => 1,
        }
    }

    /// `L`, `S` or `R`.
    pub fn letter(self) -> &'static str {
        match self {
            Move::Left => "L",
            Move::Stay => "S",
            Move::Right => "R",
        }
    }
}

/// What a Turing rule must find under a head. `S` is a name while building, an id afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Read<S = SymbolId> {
    /// This symbol.
    Symbol(S),
    /// Any symbol but this one.
    Not(S),
    /// Any symbol.
    Any,
}

impl Read {
    pub(crate) fn matches(self, found: SymbolId) -> bool {
        match self {
            Read::Symbol(wanted) => found == wanted,
            Read::Not(unwanted) => found != unwanted,
            Read::Any => true,
        }
    }
}

/// What a Turing rule does on one tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TapeAction<S = SymbolId> {
    /// What must be under the head.
    pub read: Read<S>,
    /// What replaces it; `None` keeps the cell.
    pub write: Option<S>,
    /// Where the head goes then.
    pub step: Move,
}

impl TapeAction<String> {
    /// The same action with borrowed names, as [`Builder::turing_rule`](crate::Builder::turing_rule) takes it.
    pub fn as_deref(&self) -> TapeAction<&str> {
        let read = match &self.read {
            Read::Symbol(symbol) => Read::Symbol(symbol.as_str()),
            Read::Not(symbol) => Read::Not(symbol.as_str()),
            Read::Any => Read::Any,
        };
        TapeAction {
            read,
            write: self.write.as_deref(),
            step: self.step,
        }
    }
}

impl<S> TapeAction<S> {
    /// The textbook's action: read one symbol, write one, move.
    pub fn new(read: S, write: S, step: Move) -> Self {
        TapeAction {
            read: Read::Symbol(read),
            write: Some(write),
            step,
        }
    }

    /// The same action with its symbols converted.
    pub fn map<T>(self, mut convert: impl FnMut(S) -> T) -> TapeAction<T> {
        let read = match self.read {
            Read::Symbol(symbol) => Read::Symbol(convert(symbol)),
            Read::Not(symbol) => Read::Not(convert(symbol)),
            Read::Any => Read::Any,
        };
        TapeAction {
            read,
            write: self.write.map(convert),
            step: self.step,
        }
    }
}
