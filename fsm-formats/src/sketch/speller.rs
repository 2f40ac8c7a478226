//! Names, stacks and words as text that both dialects read back as it is meant.

use std::borrow::Cow;

use fsm_core::{EMP, Kind, Word};
use rustc_hash::FxHashSet;

use super::parts::Parts;
use crate::native::{Notation, QUOTES, has_arrow, is_plain_name, opens_heading, says_nothing_is_stacked};
use crate::text::{is_changed_by_reading, only_character};

/// The marks that are no notation anywhere.
const SAFE_SIGNS: &str = "$*+@&^?";
/// The marks that a reader would take for notation even in a label, or could hardly see.
const CONFUSING_SIGNS: &str = ",;|/\\\"'~!ελ";
/// After `accept:` these are no words.
const WAYS_TO_ACCEPT: [&str; 2] = ["both", "halting"];

/// How much is put in quotes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Care {
    /// Hardly anything. The result must be read back.
    Loose,
    /// All but plain words.
    Plain,
    /// Everything, and each rule stands by itself.
    Utmost,
}

pub(crate) struct Speller {
    pub notation: Notation,
    pub kind: Kind,
    pub care: Care,
    /// The spelling of the empty word.
    pub empty: &'static str,
    declared_on_stack: FxHashSet<String>,
    has_long_stack_symbols: bool,
    /// The tests that would be taken for final or halting states, as `accept: F` is in a file without `final:`.
    words_like_states: FxHashSet<String>,
}

impl Speller {
    pub fn new(parts: &Parts, care: Care) -> Self {
        let stack_symbols = parts.all_stack_symbols();
        let has_empty_as_symbol = parts.all_symbols().iter().chain(&stack_symbols).any(|name| name == EMP);
        Speller {
            notation: Notation::Automaton,
            kind: parts.kind,
            care,
            empty: if has_empty_as_symbol { "\"\"" } else { EMP },
            declared_on_stack: parts.settings.stack_alphabet.iter().flatten().cloned().collect(),
            has_long_stack_symbols: stack_symbols.iter().any(|name| only_character(name).is_none()),
            words_like_states: FxHashSet::default(),
        }
    }

    /// Keep tests from being taken for states, in a file that does not say `version: 1`.
    pub fn guard_tests(&mut self, parts: &Parts) {
        let states: FxHashSet<&String> = parts.states.iter().collect();
        let words = parts.tests.iter().map(|test| &test.word);
        let doubtful = words.filter(|word| states.contains(word) || word.to_lowercase().contains("rej"));
        self.words_like_states = doubtful.cloned().collect();
    }

    pub fn state<'n>(&self, name: &'n str) -> Cow<'n, str> {
        self.bare_if(is_plain_name(name) && !opens_heading(name), name)
    }

    pub fn symbol<'n>(&self, name: &'n str) -> Cow<'n, str> {
        self.bare_if(is_plain_name(name) || self.is_bare_sign(name), name)
    }

    /// Symbols top first: `AZ`, `X1 Z` or `ε`.
    pub fn stack(&self, symbols: &[String]) -> String {
        if symbols.is_empty() {
            return self.empty.to_owned();
        }
        let spelled: Vec<Cow<'_, str>> = symbols.iter().map(|name| self.stack_symbol(name)).collect();
        let joined = spelled.concat();
        // `Z0` may be one symbol.
        let has_index = |pair: &[Cow<'_, str>]| {
            pair[0].ends_with(char::is_alphabetic) && pair[1].starts_with(|c: char| c.is_numeric() || c == '_')
        };
        let may_join = (self.care == Care::Loose || !self.has_long_stack_symbols)
            && !joined.contains('"')
            && !spelled.windows(2).any(has_index)
            && !says_nothing_is_stacked(&joined);
        if may_join { joined } else { spelled.join(" ") }
    }

    /// The word of a test.
    pub fn word<'w>(&self, word: &'w str) -> Cow<'w, str> {
        if word.is_empty() {
            return self.empty.into();
        }
        if self.words_like_states.contains(word) {
            // No state is named by the empty word, which adds nothing to the test.
            // A space keeps `eps` from being that word itself.
            let padding = if says_nothing_is_stacked(word) { " " } else { "" };
            return format!("\"\" {}", quoted(&format!("{word}{padding}"))).into();
        }
        let is_keyword = WAYS_TO_ACCEPT.iter().any(|way| word.to_lowercase().starts_with(way));
        self.bare_if(is_plain_name(word) && !is_keyword, word)
    }

    fn stack_symbol<'n>(&self, name: &'n str) -> Cow<'n, str> {
        let stays_whole = only_character(name).is_some() || self.declared_on_stack.contains(name);
        if stays_whole || self.care == Care::Loose {
            self.symbol(name)
        } else {
            quoted(name).into()
        }
    }

    fn is_bare_sign(&self, name: &str) -> bool {
        only_character(name).is_some_and(|sign| match self.care {
            Care::Loose => !CONFUSING_SIGNS.contains(sign) && !sign.is_whitespace() && !Word::is_hidden(sign),
            _ => SAFE_SIGNS.contains(sign),
        })
    }

    fn bare_if<'n>(&self, is_safe: bool, name: &'n str) -> Cow<'n, str> {
        if is_safe && self.care != Care::Utmost && !is_changed_in_a_file(name) {
            name.into()
        } else {
            quoted(name).into()
        }
    }
}

/// Any text in double quotes, on one line.
pub(crate) fn quoted(text: &str) -> String {
    let needs_codes = is_changed_in_a_file(text);
    let mut token = String::from('"');
    for c in text.chars() {
        match c {
            '\n' => token += "\\n",
            '\t' => token += "\\t",
            _ if Word::is_hidden(c) || needs_codes && !c.is_ascii() => token.extend(c.escape_unicode()),
            _ if c == '\\' || QUOTES.contains(&c) => token.extend(['\\', c]),
            _ => token.push(c),
        }
    }
    token.push('"');
    token
}

/// Spelled names without any arrow, which even in quotes makes some lines rules.
pub(super) fn without_arrows(spelled: String) -> String {
    if !has_arrow(&spelled) {
        return spelled;
    }
    let mut hidden = String::new();
    for c in spelled.chars() {
        match c {
            '>' => hidden += "\\>",
            _ if has_arrow(c.encode_utf8(&mut [0; 4])) => hidden.extend(c.escape_unicode()),
            _ => hidden.push(c),
        }
    }
    hidden
}

/// A text that opens with an accent may also join the character in front of it.
fn is_changed_in_a_file(text: &str) -> bool {
    !text.is_ascii() && (is_changed_by_reading(&format!(">{text}")) || is_changed_by_reading(&format!("a{text}")))
}
