//! Which symbols a token stands for. That depends on what the machine declares.

use fsm_core::diagnostic::Source;
use rustc_hash::FxHashSet;

use super::settings::{Key, Settings};
use super::tokens::{Class, Token};

/// The bytes of the longest stack symbol that is found without a space after it. Each length up to this is tried.
const LONGEST_JOINED: usize = 32;

/// The declared alphabet, which may give a spelling of ε to a symbol.
pub(super) struct InputSymbols {
    declared: FxHashSet<String>,
}

impl InputSymbols {
    pub fn new(source: &Source, settings: &Settings<'_>) -> Self {
        InputSymbols {
            declared: settings.declared(source, Key::Alphabet),
        }
    }

    /// The symbol that a token names; `None` for the empty word.
    pub fn symbol<'t>(&self, token: &'t Token<'_>) -> Option<&'t str> {
        let is_symbol = !token.means_empty() || self.declared.contains(&*token.text);
        is_symbol.then_some(&token.text)
    }
}

/// How the text of a stack falls into symbols: the declared ones, longest first, or else one a character.
pub(super) struct StackSymbols {
    declared: FxHashSet<String>,
    longest_tried: usize,
}

impl StackSymbols {
    pub fn new(source: &Source, settings: &Settings<'_>) -> Self {
        let declared = settings.declared(source, Key::StackAlphabet);
        let longest = declared.iter().map(String::len).max().unwrap_or(0);
        StackSymbols {
            declared,
            longest_tried: longest.min(LONGEST_JOINED),
        }
    }

    /// The symbols that these tokens spell, in order.
    pub fn split<'t>(&self, tokens: &'t [Token<'_>]) -> Vec<&'t str> {
        let mut symbols = Vec::new();
        for token in tokens {
            let text: &str = &token.text;
            if self.declared.contains(text) || (token.class == Class::Quoted && !text.is_empty()) {
                symbols.push(text);
            } else if !token.means_empty() {
                self.split_joined(text, &mut symbols);
            }
        }
        symbols
    }

    fn split_joined<'t>(&self, mut text: &'t str, symbols: &mut Vec<&'t str>) {
        while !text.is_empty() {
            let (symbol, rest) = text.split_at(self.first_length(text));
            symbols.push(symbol);
            text = rest;
        }
    }

    /// The bytes of the first symbol. Text that opens with no declared one stays whole, to be reported as unknown.
    fn first_length(&self, text: &str) -> usize {
        if self.declared.is_empty() {
            return text.ceil_char_boundary(1);
        }
        let mut prefixes = (1..=self.longest_tried).rev().filter_map(|length| text.get(..length));
        let known = prefixes.find(|prefix| self.declared.contains(*prefix));
        known.unwrap_or(text).len()
    }
}
