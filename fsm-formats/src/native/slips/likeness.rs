//! Whether one state's name is another's, mistyped.

use unicode_normalization::UnicodeNormalization;

/// The bytes of the longest name that is compared: the time grows with the square of the length.
const LONGEST_COMPARED: usize = 64;
/// In a shorter word, one edit makes another word rather than a slip.
const SHORTEST_WORD: usize = 3;
/// Greek and Cyrillic letters, and under each the Latin one that it looks like.
const FOREIGN_LETTERS: &str = "авсекмнорѕтхуіαβεκμνορτχ";
const LATIN_LETTERS: &str = "abcekmhopstxyiabekmnoptx";

/// In rising order of doubt.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Likeness {
    /// They differ in case, in `0` and `O`, or in marks: `q_0`, `Q0`, `qO`, `q₀`.
    SameToTheEye,
    /// One key was missed, doubled, swapped or mistaken: `Evn`, `Evne`, `qq1`.
    OneSlip,
    /// One edit, of the sort by which names are told apart on purpose: `q1` and `q2`, `q` and `q'`.
    OneEdit,
}

pub(super) fn of(typed: &str, other: &str) -> Option<Likeness> {
    if typed.len().max(other.len()) > LONGEST_COMPARED {
        return None;
    }
    let (typed, other) = (skeleton(typed), skeleton(other));
    if merge_lookalikes(&typed) == merge_lookalikes(&other) && !typed.is_empty() {
        return Some(Likeness::SameToTheEye);
    }
    let shorter = typed.chars().count().min(other.chars().count());
    let longer = typed.chars().count().max(other.chars().count());
    if longer < 2 || strsim::osa_distance(&typed, &other) > 1 {
        return None;
    }

    let letters = |name: &str| -> String { name.chars().filter(|c| c.is_alphabetic()).collect() };
    let is_swap = shorter == longer && strsim::levenshtein(&typed, &other) > 1;
    let differs_in_index =
        letters(&typed) == letters(&other) && !(is_swap && typed.chars().next() != other.chars().next());
    let differs_at_end = shorter == longer && typed.chars().take(shorter - 1).eq(other.chars().take(shorter - 1));
    let is_doubled = shorter < longer && without_doubles(&typed) == without_doubles(&other);
    let is_word = letters(&typed).chars().count().min(letters(&other).chars().count()) >= SHORTEST_WORD;
    let is_slip = !differs_in_index
        && !differs_at_end
        && (is_word || is_doubled || is_swap && longer == 2 && typed.contains(char::is_numeric));
    Some(if is_slip { Likeness::OneSlip } else { Likeness::OneEdit })
}

/// A name in lower case and Latin letters, without underscores, brackets and the like. Primes stay.
fn skeleton(name: &str) -> String {
    let latin = |c: char| match FOREIGN_LETTERS.chars().position(|foreign| foreign == c) {
        Some(at) => char::from(LATIN_LETTERS.as_bytes()[at]),
        None if matches!(c, '’' | '‘' | '′' | '`') => '\'',
        None => c,
    };
    let lower = name.nfkc().flat_map(char::to_lowercase).map(latin);
    lower
        .filter(|&c| c.is_alphanumeric() || matches!(c, '\'' | ',' | '+'))
        .collect()
}

fn merge_lookalikes(name: &str) -> String {
    name.replace('o', "0").replace('l', "1")
}

fn without_doubles(name: &str) -> Vec<char> {
    let mut characters: Vec<char> = name.chars().collect();
    characters.dedup();
    characters
}
