//! Names and numbers as they stand in a sentence. Each is cut to a length that keeps the sentence readable.

use fsm_core::grammar::{Grammar, Symbol};
use fsm_core::{Machine, StateId, SymbolId, Word};

/// The most names in one list, but for one more where "1 more" would save nothing.
const MOST_LISTED: usize = 6;
/// The most characters of a name.
const LONGEST_NAME: usize = 24;
/// The most symbols of a word or stack that a sentence quotes, and the most characters, since a symbol can be long.
const MOST_QUOTED_SYMBOLS: usize = 40;
const LONGEST_QUOTE: usize = 4 * MOST_QUOTED_SYMBOLS;

/// The word before the last item of a list.
#[derive(Clone, Copy)]
pub(crate) enum Conjunction {
    And,
    Or,
}

/// At most `most` characters, and then `…` if there were more.
pub(crate) fn clip(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// The name of a state or symbol.
pub(crate) fn name(text: &str) -> String {
    clip(&Word::visible(text), LONGEST_NAME)
}

/// A grammar's variable or terminal.
pub(crate) fn symbol(grammar: &Grammar, symbol: Symbol) -> String {
    clip(&grammar.symbol_text(symbol), LONGEST_NAME)
}

/// The same inside a rule.
pub(crate) fn symbol_in_rule(grammar: &Grammar, symbol: Symbol) -> String {
    clip(&grammar.symbol_text_in_rule(symbol), LONGEST_NAME)
}

/// A grammar's start variable.
pub(crate) fn start(grammar: &Grammar) -> String {
    symbol(grammar, grammar.start().into())
}

/// The name of the symbol at a position of a word.
pub(crate) fn symbol_at(word: &Word<'_>, position: usize) -> String {
    name(word.get(position).unwrap_or_default())
}

/// A state's name. One that only splits a rule is not in the author's drawing, so it comes with that rule's label.
pub(crate) fn state(machine: &Machine, state: StateId) -> String {
    let own = name(machine.state_name(state));
    match machine.waypoint(state) {
        Some(label) => format!("{own} (inside the label \"{}\")", name(label)),
        None => own,
    }
}

/// `C, D and S`, in alphabetical order.
pub(crate) fn states(machine: &Machine, states: &[StateId], conjunction: Conjunction) -> String {
    some_states(machine, states, states.len(), conjunction)
}

/// The same where only the first of `total` states are known: `C, D and 5 more`.
pub(crate) fn some_states(machine: &Machine, known: &[StateId], total: usize, conjunction: Conjunction) -> String {
    let most = if total == MOST_LISTED + 1 { total } else { MOST_LISTED };
    let mut shown: Vec<StateId> = known.iter().copied().take(most).collect();
    // Shorter names first, so that q2 comes before q10.
    shown.sort_by_key(|&id| (machine.state_name(id).len(), machine.state_name(id)));

    let mut names: Vec<String> = shown.iter().map(|&id| state(machine, id)).collect();
    if total > shown.len() {
        names.push(format!("{} more", number((total - shown.len()) as u64)));
    }
    list(&names, conjunction)
}

/// `F or G`; `None` if the machine has no final state.
pub(crate) fn any_final_state(machine: &Machine) -> Option<String> {
    let finals: Vec<StateId> = machine.finals().collect();
    (!finals.is_empty()).then(|| states(machine, &finals, Conjunction::Or))
}

/// `a, b and c`.
pub(crate) fn list(items: &[String], conjunction: Conjunction) -> String {
    let conjunction = match conjunction {
        Conjunction::And => "and",
        Conjunction::Or => "or",
    };
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

/// `1,234,567`.
pub(crate) fn number(value: u64) -> String {
    let digits: Vec<char> = value.to_string().chars().collect();
    let thousands: Vec<String> = digits.rchunks(3).rev().map(String::from_iter).collect();
    thousands.join(",")
}

/// `1 step`, `2 steps`.
pub(crate) fn count(value: u64, noun: &str) -> String {
    let plural = if value == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", number(value))
}

/// A word, without its middle if it is long.
pub(crate) fn word(word: &Word<'_>) -> String {
    if word.is_empty() {
        "the empty word".to_owned()
    } else {
        clip(&word.shortened(MOST_QUOTED_SYMBOLS), LONGEST_QUOTE)
    }
}

/// Stack symbols, quoted as a word is.
pub(crate) fn stack(machine: &Machine, symbols: &[SymbolId]) -> String {
    let names = symbols.iter().map(|&symbol| machine.stack_symbol_name(symbol));
    word(&Word::from_symbols(names))
}
