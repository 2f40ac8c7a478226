//! What may be a person's name in the name of a file or folder.

use unicode_normalization::UnicodeNormalization;

use crate::matching::exercises::Exercises;
use crate::matching::numbered::is_label;
use crate::matching::words::folded;
use crate::paths;

/// What students call their own files and folders, perhaps with a number after it, and nobody is called.
const NO_NAMES: &str = "answer answers assignment attempt backup code copy dfa draft files final fixed grammar helper \
    helpers homework hw lib machine main ndfa new nfa notes old part pda readme regex scratch solution solutions src \
    test tests tm try v version";

/// Whether this text, in lower case, is such a word.
pub fn is_common(text: &str) -> bool {
    let word = text.trim_end_matches(|last: char| last.is_ascii_digit() || last == ' ');
    NO_NAMES.split(' ').any(|common| common == word)
}

/// The words of a name in lower case, without a copy's mark, common words, and the numbers or letters that count those.
pub fn telling_words(name: &str) -> Vec<String> {
    let name = folded(paths::without_copy_mark(name).unwrap_or(name));
    let words = name.split(|character: char| !character.is_alphanumeric());
    let mut telling = Vec::new();
    let mut may_be_counted = false;
    for word in words.filter(|word| !word.is_empty()) {
        let letters = word.trim_end_matches(|last: char| last.is_ascii_digit());
        let is_count = may_be_counted && word.len() <= if letters.is_empty() { paths::COPY_DIGITS } else { 1 };
        // `v2` is a version, but `v00123` an id.
        let has_id = word.len() - letters.len() > paths::COPY_DIGITS;
        let says_nothing = !has_id && (is_common(word) || is_label(letters));
        may_be_counted = says_nothing && letters == word;
        if !says_nothing && !is_count {
            telling.push(word.to_owned());
        }
    }
    telling
}

/// The same for `Student One`, `student_one_final` and `student one (1)`.
pub fn core(name: &str) -> String {
    telling_words(name).join(" ")
}

/// The same for `Öne 01`, `one1` and `one1-2`.
pub fn spelling(name: &str) -> String {
    let mut spelling = String::new();
    let name = folded(paths::without_counter(name).unwrap_or(name));
    for character in name.nfd().filter(|character| character.is_alphanumeric()) {
        if character != '0' || spelling.ends_with(|last: char| last.is_ascii_digit()) {
            spelling.push(character);
        }
    }
    spelling
}

/// What a [`core`] extends: its first words, its last words, and itself without a number at the end.
pub fn shorter(core: &str) -> impl Iterator<Item = &str> {
    let parts = core
        .match_indices(' ')
        .flat_map(|(at, _)| [&core[..at], &core[at + 1..]]);
    parts.chain([core.trim_end_matches(|last: char| last.is_ascii_digit())])
}

/// The telling words of a path that no exercise's name or pattern accounts for.
pub fn in_path(path: &str, exercises: &Exercises<'_>) -> Vec<String> {
    let mut words = Vec::new();
    for name in path.split('/') {
        let fitted = exercises.fit_file(name).one();
        words.extend(telling_words(
            fitted.as_ref().map_or(paths::stem(name), |fitted| &fitted.rest),
        ));
    }
    words.retain(|word| !exercises.0.iter().any(|wanted| wanted.has_in_pattern(word)));
    words.dedup();
    words
}
