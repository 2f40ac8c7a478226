//! Names in a file of version 1 that any other file would have as notation. They keep their meaning, with a warning.

use fsm_core::diagnostic::Diagnostic;
use fsm_core::{Kind, Machine};
use rustc_hash::FxHashSet;

use crate::native::keys::Key;
use crate::native::tokens::{self, Token};
use crate::native::values::Reading;
use crate::native::{plain, spellings};

/// The advice is the same for all, so a few examples are enough.
const MOST_WARNINGS: usize = 3;
const PUNCTUATION: [char; 11] = [';', '|', '/', '(', ')', '[', ']', '{', '}', '⟨', '⟩'];

/// Whether a bare name has punctuation, or is some book's spelling of ε or the blank. The writer quotes such a name.
pub(crate) fn looks_like_notation(name: &str) -> bool {
    has_punctuation(name) || spellings::is_blank(name) || is_other_word(name)
}

fn has_punctuation(name: &str) -> bool {
    let has_several = name.chars().nth(1).is_some();
    let is_framed = name.starts_with(['\'', '‘', '-', '–']) || name.ends_with('.');
    has_several && (is_framed || name.contains(PUNCTUATION))
}

fn is_other_word(name: &str) -> bool {
    spellings::is_empty_word(name) && !tokens::means_empty(name) || name == "∅"
}

pub(super) fn warnings(reading: &Reading<'_>, machine: &Machine) -> Vec<Diagnostic> {
    let Reading { source, section, .. } = *reading;
    let lists = section
        .settings
        .all
        .iter()
        .filter(|setting| !setting.key.is_check() && setting.key != Key::AcceptBy);
    let listed = lists
        .filter(|setting| !plain::is_list(setting.value))
        .flat_map(|setting| setting.exact_names(source).unwrap_or_default());
    let in_rules = section
        .punctuated_rules()
        .flat_map(|line| tokens::split(source, line).unwrap_or_default());

    let mut seen = FxHashSet::default();
    let doubtful = listed
        .chain(in_rules)
        .filter(|token| is_doubtful(token, machine) && seen.insert(token.text.clone()));
    let warnings = doubtful.take(MOST_WARNINGS).map(|token| {
        let name = &token.text;
        let message = format!("{name} is read as it stands, since the file says version: 1");
        let hint = "remove that line to have textbook notation read, or put the name in double quotes";
        source.at(token.offset, message).hint(hint)
    });
    warnings.collect()
}

fn is_doubtful(token: &Token<'_>, machine: &Machine) -> bool {
    let Some(name) = token.bare() else { return false };
    if name.len() == 1 || name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return false;
    }
    let is_name = || machine.state(name).is_some() || machine.symbol(name).is_some();
    match machine.kind() {
        Kind::Turing if spellings::is_blank(name) => machine
            .symbol(name)
            .is_some_and(|symbol| Some(symbol) != machine.blank()),
        // `(Z` is two stack symbols in any file.
        Kind::Pushdown if !is_name() => has_punctuation(name) && name.contains(['/', ';', '|']) || is_other_word(name),
        _ => (has_punctuation(name) || is_other_word(name)) && is_name(),
    }
}
