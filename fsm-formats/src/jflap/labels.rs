//! What the text of a label means in JFLAP.

use std::ops::RangeInclusive;

use fsm_core::Move;

/// How JFLAP shows a blank cell. It is never one of a machine's own symbols, as `_` may be.
pub(crate) const BLANK: &str = "□";
/// What is on the stack at the start, unless a file of JFLAP 8 says otherwise.
pub(crate) const BOTTOM: &str = "Z";
/// In a Turing rule: read any symbol, or keep the cell.
pub(crate) const WILDCARD: &str = "~";

/// What `[` means in a machine's labels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Brackets {
    /// It opens a range, as in a finite automaton of JFLAP 6 and 7.
    Range,
    /// It is a character like any other.
    Literal,
}

/// JFLAP 7 takes any label with `[` for a range, from the character after it to the third after it.
pub(super) fn range(label: &str, brackets: Brackets) -> Option<RangeInclusive<char>> {
    if brackets == Brackets::Literal {
        return None;
    }
    let (_, after) = label.split_once('[')?;
    let mut characters = after.chars();
    let low = characters.next()?;
    let high = characters.nth(1)?;
    Some(low..=high)
}

/// The symbols of a label, which has one for each character.
pub(super) fn symbols(label: &str) -> Vec<&str> {
    label.split_inclusive(|_| true).collect()
}

/// The one symbol of a Turing rule's label. An empty label is the blank.
pub(super) fn cell<'a>(label: &'a str, blank: &'a str) -> Result<&'a str, String> {
    match label.chars().count() {
        0 => Ok(blank),
        1 => Ok(label),
        _ if label.contains('}') => Err(format!("JFLAP's variables, as in \"{label}\", are not supported")),
        _ => Err(format!(
            "a Turing rule reads and writes one character, but this one has \"{label}\""
        )),
    }
}

pub(super) fn head_move(label: &str) -> Result<Move, String> {
    match label.trim() {
        "L" | "l" => Ok(Move::Left),
        "R" | "r" => Ok(Move::Right),
        "S" | "s" => Ok(Move::Stay),
        other => Err(format!("a move is L, R or S, but this rule has \"{other}\"")),
    }
}
