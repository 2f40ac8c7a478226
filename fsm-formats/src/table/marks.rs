//! The marks on a row's state, such as the arrow and the star of `→*q0`.

use super::cells::inside;
use crate::text::is_among;

/// The longer of two that open alike comes first.
const START_MARKS: [&str; 14] = [
    "-->", "->", "–>", "—>", "=>", ">", "→", "⇒", "⟶", "➔", "➜", "➡", "▶", "►",
];
const FINAL_MARKS: [&str; 7] = ["*", "⋆", "★", "✱", "←", "⟵", "<-"];
const BOTH_MARKS: [&str; 3] = ["<->", "↔", "⇄"];
const START_WORDS: [&str; 4] = ["start", "initial", "init", "s"];
const FINAL_WORDS: [&str; 5] = ["final", "accept", "accepting", "accepted", "f"];
/// What a column of roles says of a state that is neither.
#[rustfmt::skip]
const PLAIN_WORDS: [&str; 16] = [
    "-", "–", "—", "state", "and", "normal", "regular", "intermediate", "trap", "dead", "sink", "reject", "rejecting",
    "non-final", "nonfinal", "non-accepting",
];

#[derive(Clone, Copy, Default)]
pub(super) struct Marked<'t> {
    pub name: &'t str,
    pub is_start: bool,
    pub is_final: bool,
}

impl<'t> Marked<'t> {
    pub fn of(text: &'t str) -> Self {
        let mut marked = Marked {
            name: text.trim(),
            ..Marked::default()
        };
        while marked.take_leading() || marked.take_trailing() {}
        // `(p, q)` is a state of a product, but `(q)` and `((q))` are rings.
        while let Some(name) = inside(marked.name, '(', ')').filter(|name| is_ringed(name)) {
            marked.name = name;
            marked.is_final = true;
        }
        marked
    }

    /// What words such as `Start, final` say. `None` if one is not known.
    pub fn by_words(text: &str) -> Option<Self> {
        let mut marked = Marked::default();
        for word in text.split([',', ' ', '/', '&', '+']).filter(|word| !word.is_empty()) {
            match word {
                _ if is_among(&START_WORDS, word) => marked.is_start = true,
                _ if is_among(&FINAL_WORDS, word) => marked.is_final = true,
                _ if is_among(&PLAIN_WORDS, word) => {}
                _ => return None,
            }
        }
        Some(marked)
    }

    fn take_leading(&mut self) -> bool {
        let name = self.name;
        let after = |marks: &[&str]| marks.iter().find_map(|mark| name.strip_prefix(mark));
        let both = after(&BOTH_MARKS);
        let start = both.or_else(|| after(&START_MARKS));
        let last = both.or_else(|| after(&FINAL_MARKS));
        let Some(rest) = start.or(last) else { return false };
        self.is_start |= start.is_some();
        self.is_final |= last.is_some();
        self.name = rest.trim_start_matches([' ', '\u{a0}', '\u{fe0f}']);
        true
    }

    /// `q1*`, or `q0 (start, final)`.
    fn take_trailing(&mut self) -> bool {
        if let Some(name) = FINAL_MARKS.iter().find_map(|mark| self.name.strip_suffix(mark)) {
            self.name = name.trim_end();
            self.is_final = true;
            return true;
        }
        let Some((name, remark)) = self.name.rfind('(').map(|at| self.name.split_at(at)) else {
            return false;
        };
        if name.is_empty() || !is_remark(remark) {
            return false;
        }
        self.is_start |= remark_words(remark).any(|word| is_among(&START_WORDS, word));
        self.is_final |= remark_words(remark).any(|word| is_among(&FINAL_WORDS, word));
        self.name = name.trim_end();
        true
    }
}

fn is_ringed(name: &str) -> bool {
    const LONGEST_RINGED: usize = 100;
    !name.is_empty() && name.len() <= LONGEST_RINGED && !name.contains([',', ' '])
}

pub(super) fn is_only_marks(text: &str) -> bool {
    !text.is_empty() && Marked::of(text).name.is_empty()
}

/// Whether it is like `(start)`.
pub(super) fn is_remark(text: &str) -> bool {
    let is_known = |word| is_among(&START_WORDS, word) || is_among(&FINAL_WORDS, word) || word == "state";
    remark_words(text).next().is_some() && remark_words(text).all(is_known)
}

fn remark_words(remark: &str) -> impl Iterator<Item = &str> {
    let words = inside(remark, '(', ')').unwrap_or_default().split([',', ' ', '/', '&']);
    words.filter(|word| !word.is_empty())
}
