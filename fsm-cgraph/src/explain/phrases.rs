//! Names and numbers as they stand in a sentence.

use fsm_core::{Machine, StateId, SymbolId, Word};

/// The most names in one list.
const LISTED: usize = 6;
const LONGEST_NAME: usize = 24;
/// The most symbols of a word or stack that a sentence quotes.
const QUOTED: usize = 40;

pub(crate) fn name(text: &str) -> String {
    clip(&Word::visible(text), LONGEST_NAME)
}

pub(crate) fn clip(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

pub(crate) fn state(machine: &Machine, state: StateId) -> String {
    let own = name(machine.state_name(state));
    match machine.waypoint(state) {
        Some(label) => format!("{own} (inside the label \"{}\")", name(label)),
        None => own,
    }
}

/// `C, D and S`, in alphabetical order. `total` may exceed the number of states given.
pub(crate) fn states(machine: &Machine, some: impl Iterator<Item = StateId>, total: usize, joint: &str) -> String {
    let mut shown: Vec<StateId> = some.take(if total == LISTED + 1 { total } else { LISTED }).collect();
    // Shorter names first, so that q2 comes before q10.
    shown.sort_by_key(|&id| (machine.state_name(id).len(), machine.state_name(id)));
    let mut names: Vec<String> = shown.iter().map(|&id| state(machine, id)).collect();
    if total > names.len() {
        names.push(format!("{} more", number((total - names.len()) as u64)));
    }
    list(&names, joint)
}

pub(crate) fn list(items: &[String], joint: &str) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{}{joint}{last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// `1,234,567`.
pub(crate) fn number(value: u64) -> String {
    let digits: Vec<char> = value.to_string().chars().collect();
    digits
        .rchunks(3)
        .rev()
        .map(String::from_iter)
        .collect::<Vec<_>>()
        .join(",")
}

/// `1 step`, `2 steps`.
pub(crate) fn count(value: u64, noun: &str) -> String {
    format!("{} {noun}{}", number(value), if value == 1 { "" } else { "s" })
}

pub(crate) fn word(word: &Word<'_>) -> String {
    if word.is_empty() {
        "the empty word".to_owned()
    } else {
        clip(&word.shortened(QUOTED), 4 * QUOTED)
    }
}

pub(crate) fn stack(machine: &Machine, symbols: &[SymbolId]) -> String {
    word(&Word::from_symbols(
        symbols.iter().map(|&symbol| machine.stack_symbol_name(symbol)),
    ))
}
