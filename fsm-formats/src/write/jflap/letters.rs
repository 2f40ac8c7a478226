//! The symbols that JFLAP can hold.

use fsm_core::description::FreshNames;

use crate::write::fitting::{Refusal, is_fragile};

pub(super) fn is_one_character(name: &str) -> bool {
    // JFLAP counts in UTF-16.
    name.encode_utf16().count() == 1
}

/// A symbol that is not yet taken.
pub(super) fn new_letter(letters: &mut FreshNames) -> Result<String, Refusal> {
    let letter = letters.letter(|letter| is_one_character(letter) && !is_fragile(letter));
    letter.ok_or_else(|| Refusal::new("JFLAP's symbols are single characters, and there are too few letters"))
}
