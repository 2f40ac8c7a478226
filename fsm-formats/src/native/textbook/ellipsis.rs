//! The names that the dots of `0, 1, …, 9` or `q0, ..., q5` leave out.

use super::fault::Fault;
use super::runs::{self, Run};
use crate::native::spellings;

const ELLIPSES: [&str; 7] = ["...", "....", "…", "⋯", "\\dots", "\\ldots", "\\cdots"];
/// A few characters stand for all these, so a short file could otherwise fill the memory.
const MOST_LEFT_OUT: u32 = 100;
/// The bytes of what they share, for the same reason.
const LONGEST_STEM: usize = 16;

/// The names that the item at this place of a list stands for, if it is an ellipsis.
pub(super) fn left_out(items: &[Run<'_>], at: usize) -> Result<Option<Vec<String>>, Fault> {
    let [dots] = items[at] else { return Ok(None) };
    let is_ellipsis = ELLIPSES.contains(&dots.written);
    // Two dots are a symbol of some programming languages.
    if !is_ellipsis && dots.written != ".." {
        return Ok(None);
    }
    let names = filling(&items[..at], &items[at + 1..]);
    if names.is_none() && is_ellipsis {
        let message = format!("it is not clear what {} leaves out", dots.written);
        let hint = format!(
            "list them all; dots stand for up to {MOST_LEFT_OUT} letters or numbers in a row, as in 0, 1, ..., 9"
        );
        return Err(Fault::part(items[at], message, hint));
    }
    Ok(names)
}

fn filling(before: &[Run<'_>], after: &[Run<'_>]) -> Option<Vec<String>> {
    let (first, earlier) = before.split_last()?;
    let first = runs::text(first);
    // `0, 2, …, 8` goes in larger steps.
    let skipped = earlier.last().and_then(|earlier| between(&runs::text(earlier), &first));
    let is_stepwise = skipped.is_none_or(|skipped| skipped.is_empty());
    between(&first, &runs::text(after.first()?)).filter(|_| is_stepwise)
}

/// The names between two letters, or between two names that differ only in their numbers.
fn between(first: &str, last: &str) -> Option<Vec<String>> {
    if let Some(range) = spellings::range(&format!("{first}-{last}")) {
        let (first, last) = range.into_inner();
        return Some((first..last).skip(1).map(String::from).collect());
    }
    let (stem, low) = stem_and_number(first)?;
    let (last_stem, high) = stem_and_number(last)?;
    let count = high.checked_sub(low)?.checked_sub(1)?;
    (stem == last_stem && stem.len() <= LONGEST_STEM && count <= MOST_LEFT_OUT)
        .then(|| (low + 1..high).map(|number| format!("{stem}{number}")).collect())
}

/// A number with a zero in front is more likely a string of bits.
fn stem_and_number(name: &str) -> Option<(&str, u32)> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let digits = &name[stem.len()..];
    let number = digits.parse().ok()?;
    (digits == "0" || !digits.starts_with('0')).then_some((stem, number))
}
