//! Small questions about a name, which several readers ask.

/// Whether a word is in a list, in any case.
pub(crate) fn is_among(words: &[&str], word: &str) -> bool {
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The character of a name that has exactly one.
pub(crate) fn only_character(name: &str) -> Option<char> {
    name.parse().ok()
}
