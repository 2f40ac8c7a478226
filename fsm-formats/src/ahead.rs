//! Looking ahead in a large file, so that the cache misses of its names overlap.

use fsm_core::Builder;

/// The rules that are looked at together.
pub(crate) const RULES: usize = 48;

/// At the start of each batch of lines, announce their first and last words, which are nearly always states.
pub(crate) fn expect_ends(builder: &Builder, lines: &[&str], number: usize) {
    if number.is_multiple_of(RULES) {
        let words = lines[number..]
            .iter()
            .take(RULES)
            .map(|line| line.split_ascii_whitespace());
        builder.expect_states(words.flat_map(|mut words| [words.next(), words.next_back()]).flatten());
    }
}
