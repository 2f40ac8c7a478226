//! What books, word processors and TeX write for the empty word, the empty set, the blank and the moves.

use fsm_core::diagnostic::is_space;
use fsm_core::{Move, Word};

/// Besides those of version 1.
const EMPTY_WORDS: [&str; 20] = [
    "Λ",
    "ɛ",
    "Ɛ",
    "ℇ",
    "∊",
    "𝜀",
    "𝜖",
    "𝛆",
    "𝜺",
    "𝜆",
    "𝛌",
    "𝛬",
    "\\e",
    "\\eps",
    "\\epsilon",
    "\\varepsilon",
    "\\lambda",
    "varepsilon",
    "<eps>",
    "<epsilon>",
];
/// What people pick from a table of characters when they look for ε, and what it becomes when it is pasted: `ǫ` from
/// a PDF made by TeX, and the private characters that Word's Symbol font has for ε and λ.
pub(super) const EPSILON_LOOKALIKES: [&str; 7] = ["∈", "є", "Є", "ԑ", "ǫ", "\u{f065}", "\u{f06c}"];
const EMPTY_SETS: [&str; 10] = ["∅", "Ø", "ø", "⌀", "φ", "ϕ", "Φ", "\\emptyset", "\\varnothing", "\\phi"];
const BLANKS: [&str; 19] = [
    "□",
    "☐",
    "◻",
    "▢",
    "▫",
    "⬜",
    "⊔",
    "␣",
    "⎵",
    "⌴",
    "˽",
    "␢",
    "ƀ",
    "blank",
    "\\blank",
    "\\box",
    "\\square",
    "\\sqcup",
    "\\textvisiblespace",
];
const ALPHABETS: [&str; 4] = ["Σ", "∑", "𝛴", "\\sigma"];

/// The blank of a machine that names none.
pub(super) const USUAL_BLANK: &str = "_";

/// White space, and the marks of direction and other invisible characters that come with pasted text.
pub(super) fn is_gap(c: char) -> bool {
    is_space(c) || !c.is_control() && Word::is_hidden(c)
}

pub(crate) fn is_empty_word(name: &str) -> bool {
    super::tokens::means_empty(without_dollars(name)) || is_among(&EMPTY_WORDS, name)
}

/// Whether a word says that nothing is popped or pushed.
pub(super) fn is_empty_stack(word: &str) -> bool {
    is_among(&["empty", "nothing", "none", "∅"], word) || is_empty_word(word)
}

pub(crate) fn is_empty_set(name: &str) -> bool {
    is_among(&EMPTY_SETS, name)
}

pub(super) fn is_blank(name: &str) -> bool {
    is_among(&BLANKS, name)
}

/// Whether it is `Σ`, which stands for every input symbol.
pub(super) fn is_alphabet(name: &str) -> bool {
    is_among(&ALPHABETS, name)
}

pub(crate) fn head_move(name: &str) -> Option<Move> {
    match name.to_ascii_lowercase().as_str() {
        "l" | "left" | "<" | "←" | "<-" | "⟵" | "-1" | "−1" | "\\leftarrow" => Some(Move::Left),
        "r" | "right" | ">" | "→" | "->" | "⟶" | "+1" | "\\rightarrow" => Some(Move::Right),
        "s" | "n" | "stay" | "none" | "-" | "–" | "−" | "↓" => Some(Move::Stay),
        _ => None,
    }
}

/// The characters of `a-e` or `0..9`.
pub(super) fn range(name: &str) -> Option<std::ops::RangeInclusive<char>> {
    let mut characters = name.chars();
    let first = characters.next()?;
    let last = characters.next_back()?;
    let is_link = matches!(characters.as_str(), "-" | "–" | ".." | "..." | "…");
    let families = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    let is_one_family = families.iter().any(|has| has(&first) && has(&last));
    (is_link && is_one_family && first < last).then_some(first..=last)
}

fn is_among(spellings: &[&str], name: &str) -> bool {
    // No spelling has one byte, and most names do.
    let name = without_dollars(name);
    name.len() > 1 && spellings.iter().any(|spelling| spelling.eq_ignore_ascii_case(name))
}

/// What stands in TeX's `$…$`.
pub(super) fn without_dollars(text: &str) -> &str {
    let inside = text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    inside.filter(|inside| inside.len() > 1).unwrap_or(text)
}
