//! Names as words, so that `Ex 1` is `ex1`, and neither is `ex10`, `ex1a` or `ex1.1`.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use super::numbered::{is_label, is_numbering};

const SEPARATORS: &str = "_-–—.,()[]#";
/// A number this long after `ex1` is a year or a student's id, not a part of the exercise.
const LEAST_ID_DIGITS: usize = 4;

/// Text in one case and one normal form.
pub fn folded(text: &str) -> String {
    if text.is_ascii() {
        text.to_ascii_lowercase()
    } else {
        text.nfkc().collect::<String>().to_lowercase()
    }
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || SEPARATORS.contains(character)
}

/// A name's runs of digits and runs of other characters.
pub struct Words {
    text: String,
    words: Vec<Word>,
    /// The words without separators, but for a dot between two numbers. Names with one key are the same.
    pub key: String,
}

struct Word {
    in_text: Range<usize>,
    in_key: Range<usize>,
    is_number: bool,
}

impl Words {
    pub fn new(name: &str) -> Self {
        let text: String = if name.is_ascii() {
            name.to_owned()
        } else {
            name.nfkc().collect()
        };
        let mut words: Vec<Word> = Vec::new();
        let mut key = String::with_capacity(text.len());
        for (at, character) in text.char_indices().filter(|&(_, character)| !is_separator(character)) {
            let is_number = character.is_ascii_digit();
            let last = words.last();
            if !last.is_some_and(|last| last.in_text.end == at && last.is_number == is_number) {
                if is_number && last.is_some_and(|last| last.is_number) {
                    key.push('.');
                }
                words.push(Word {
                    in_text: at..at,
                    in_key: key.len()..key.len(),
                    is_number,
                });
            }
            key.extend(character.to_lowercase());
            if let Some(word) = words.last_mut() {
                word.in_text.end = at + character.len_utf8();
                word.in_key.end = key.len();
            }
        }
        Words { text, words, key }
    }

    /// The first words that spell `key`, and that no word beside them makes another name.
    pub fn find(&self, key: &str) -> Option<Range<usize>> {
        if is_numbering(key) {
            return self.find_numbering(key);
        }
        (0..self.words.len()).find_map(|first| {
            let start = self.words[first].in_key.start;
            if !self.key[start..].starts_with(key) {
                return None;
            }
            let last = first
                + self.words[first..]
                    .iter()
                    .position(|word| word.in_key.end == start + key.len())?;
            (self.may_start_at(first) && self.may_end_at(last)).then_some(first..last + 1)
        })
    }

    /// `1` is in `01` and `one_q1`, but not in `machine-1` or `hw 1`.
    fn find_numbering(&self, key: &str) -> Option<Range<usize>> {
        let parts = || key.split('.').map(|part| part.trim_start_matches('0'));
        let length = parts().count();
        let mut spans = (length..=self.words.len()).map(|end| end - length..end);
        spans.find(|span| {
            let is_set_off = || length == self.words.len() || self.follows_label(span.start);
            let words = span.clone().map(|index| self.word(index).trim_start_matches('0'));
            words.eq(parts()) && is_set_off() && self.may_end_at(span.end - 1)
        })
    }

    /// Whether a word such as `problem` comes before, and no bracket of a copy's mark.
    fn follows_label(&self, index: usize) -> bool {
        index.checked_sub(1).is_some_and(|before| {
            let between = &self.text[self.words[before].in_text.end..self.words[index].in_text.start];
            is_label(self.word(before)) && !(between.contains('(') && self.words[index].is_number)
        })
    }

    fn word(&self, index: usize) -> &str {
        &self.key[self.words[index].in_key.clone()]
    }

    /// `1a` is not in `hw1a` or `2.1a`.
    fn may_start_at(&self, index: usize) -> bool {
        let word = &self.words[index];
        let Some(before) = self.words[..index].last() else {
            return true;
        };
        !word.is_number || !(before.in_text.end == word.in_text.start || is_short_number(before))
    }

    /// `ex1` is not in `ex1a`, `ex1_a` or `ex1_2`, and `dfa` is not in `dfa2` or `dfa_2`.
    fn may_end_at(&self, index: usize) -> bool {
        let word = &self.words[index];
        let Some(after) = self.words.get(index + 1) else {
            return true;
        };
        let starts_a_word = self
            .words
            .get(index + 2)
            .is_some_and(|next| next.in_text.start == after.in_text.end);
        let is_part_letter = self.key[after.in_key.clone()].chars().count() == 1 && !starts_a_word;
        !(word.in_text.end == after.in_text.start || is_short_number(after) || is_part_letter)
    }

    /// The name without the words that were found for `key`: `one` from `one_ex1`, for both `ex1` and `1`.
    pub fn without(&self, key: &str, mut span: Range<usize>) -> String {
        span.start -= usize::from(is_numbering(key) && self.follows_label(span.start));
        let before = self.text[..self.words[span.start].in_text.start].trim_matches(is_separator);
        let after = self.text[self.words[span.end - 1].in_text.end..].trim_matches(is_separator);
        let between = if before.is_empty() || after.is_empty() { "" } else { "_" };
        format!("{before}{between}{after}")
    }
}

fn is_short_number(word: &Word) -> bool {
    word.is_number && word.in_key.len() < LEAST_ID_DIGITS
}
