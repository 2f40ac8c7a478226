//! What the text of a label means in JFLAP.

use std::ops::RangeInclusive;

/// How JFLAP shows a blank cell. It is never one of a machine's own symbols, as `_` may be.
pub(crate) const BLANK: &str = "□";
/// What is on the stack at the start, unless a file of JFLAP 8 says otherwise.
pub(crate) const BOTTOM: &str = "Z";
/// In a Turing rule: read any symbol, or keep the cell.
pub(crate) const WILDCARD: &str = "~";
/// In a Turing rule: read any symbol but the one after it.
pub(crate) const NEGATION: &str = "!";
/// In a Turing rule: keep what was read in the variable after it.
pub(crate) const VARIABLE: &str = "}";
/// In a finite automaton: open a range.
pub(crate) const RANGE: &str = "[";
/// The most tapes of a file that JFLAP 7 opens.
pub(crate) const MOST_TAPES: usize = 5;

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
    let (_, after) = label.split_once(RANGE)?;
    let mut characters = after.chars();
    let low = characters.next()?;
    let high = characters.nth(1)?;
    Some(low..=high)
}

/// The symbols of a label, which has one for each character.
pub(super) fn symbols(label: &str) -> Vec<&str> {
    label.split_inclusive(|_| true).collect()
}

pub(super) fn first_symbol(label: &str) -> &str {
    &label[..label.ceil_char_boundary(1)]
}
