//! Labels that JFLAP takes literally, though the student almost surely meant something else.

use super::labels::{self, Brackets};

/// The characters of a label that are compared with the short patterns here.
const LONGEST_COMPARED: usize = 100;
const EMPTY_WORDS: [&str; 3] = ["lambda", "epsilon", "eps"];
const EMPTY_LETTERS: [char; 5] = ['λ', 'ε', 'ϵ', 'Λ', 'ɛ'];
const ONE_EACH: &str = "for a choice of symbols, draw one transition for each";

pub(super) struct Trap {
    /// What JFLAP makes of the label, as the end of a sentence about it.
    pub meaning: String,
    /// What to do instead.
    pub hint: &'static str,
}

pub(super) fn find(label: &str, brackets: Brackets) -> Option<Trap> {
    let characters: Vec<char> = label.chars().take(LONGEST_COMPARED).collect();
    if let Some(range) = labels::range(label, brackets) {
        if matches!(characters[..], ['[', low, '-', high, ']'] if low <= high) {
            return None;
        }
        let (low, high) = range.into_inner();
        return Some(Trap {
            meaning: format!("is the range from {low} to {high}, and the rest of it is ignored"),
            hint: "a range is a whole label, like [0-9]",
        });
    }
    if brackets == Brackets::Range && label.contains(labels::RANGE) {
        return Some(Trap {
            meaning: "is taken as typed, but JFLAP fails on a [ that opens no range".to_owned(),
            hint: "for the symbol [, write the range [[-[]",
        });
    }
    meant_as_empty(label).or_else(|| meant_as_choice(label, &characters, brackets))
}

fn meant_as_empty(label: &str) -> Option<Trap> {
    let trimmed = label.trim();
    if label.contains(EMPTY_LETTERS) || EMPTY_WORDS.iter().any(|word| word.eq_ignore_ascii_case(trimmed)) {
        return Some(Trap {
            meaning: "is taken as typed, not as the empty string".to_owned(),
            hint: "in JFLAP, leave a label blank for the empty string",
        });
    }
    if trimmed.is_empty() {
        return Some(Trap {
            meaning: "is a space, not the empty string".to_owned(),
            hint: "delete the space, unless it is a symbol",
        });
    }
    None
}

/// A label that reads several characters in a row, but looks as if it should read just one of them.
fn meant_as_choice(label: &str, characters: &[char], brackets: Brackets) -> Option<Trap> {
    let (remark, hint) = match *characters {
        [_, _, ..] if label.contains(',') => (", the comma too", ONE_EACH),
        _ if label.contains(char::is_whitespace) => (", the space too", "delete the space"),
        [first, '|' | '+' | '/' | ';', last] if first.is_alphanumeric() && last.is_alphanumeric() => ("", ONE_EACH),
        _ if !looks_like_range(characters) => return None,
        _ if brackets == Brackets::Range => (", not a range", "a range is written like [0-9]"),
        _ => (", not a range", ONE_EACH),
    };
    Some(Trap {
        meaning: format!("is {} characters in a row{remark}", label.chars().count()),
        hint,
    })
}

fn looks_like_range(characters: &[char]) -> bool {
    match *characters {
        [low, '-', high] | [low, '.', '.', high] | ['[', low, '-', high, ']'] => low.is_alphanumeric() && low < high,
        _ => false,
    }
}
