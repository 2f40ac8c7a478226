//! Telling a builder which states the next lines of a large file name, so that the cache misses of those names overlap.

use fsm_core::Builder;

/// The lines that are looked at together.
const BATCH: usize = 48;

/// Call this before reading line `number`. At the start of each batch it announces the first and last word of each
/// line, which are nearly always states.
pub(crate) fn states(builder: &Builder, lines: &[&str], number: usize) {
    if number.is_multiple_of(BATCH) {
        let batch = lines[number..].iter().take(BATCH);
        builder.expect_states(batch.flat_map(|line| first_and_last_word(line)).flatten());
    }
}

fn first_and_last_word(line: &str) -> [Option<&str>; 2] {
    let mut words = line.split_ascii_whitespace();
    [words.next(), words.next_back()]
}
