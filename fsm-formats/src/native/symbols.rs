//! Which symbols a token stands for. That depends on what the machine declares.

use rustc_hash::FxHashSet;

use super::keys::Key;
use super::spellings;
use super::tokens::{Class, Token};

/// The bytes of the longest stack symbol that is found without a space after it. Each length up to this is tried.
const LONGEST_JOINED: usize = 32;

/// The symbols that a machine's settings name.
#[derive(Default)]
pub(super) struct Declarations {
    /// Those of the input and the tape, which may have a spelling of ε for a name.
    symbols: FxHashSet<String>,
    /// Those of the input, in order.
    input: Vec<String>,
    pub stack: StackSymbols,
    pub blank: Option<String>,
    /// Whether a setting says that there is more than one tape.
    pub has_several_tapes: bool,
    /// The spellings of ε that are symbols if an alphabet lists them.
    pub empty_words_kept: FxHashSet<String>,
}

impl Declarations {
    /// The keys that declare symbols. The values of each may depend on those before it.
    pub const KEYS: [Key; 5] = [
        Key::Blank,
        Key::Marker,
        Key::InputAlphabet,
        Key::Alphabet,
        Key::StackAlphabet,
    ];

    /// Take the names on all lines with one of the [`KEYS`](Self::KEYS).
    pub fn add(&mut self, key: Key, names: Vec<String>) {
        match key {
            Key::StackAlphabet => return self.stack = StackSymbols::new(names),
            Key::Blank => self.blank = names.first().cloned(),
            Key::InputAlphabet | Key::Alphabet if self.input.is_empty() => self.input.clone_from(&names),
            _ => {}
        }
        self.symbols.extend(names);
    }

    pub fn has_symbol(&self, name: &str) -> bool {
        self.symbols.contains(name)
    }

    pub fn input(&self) -> &[String] {
        &self.input
    }

    pub fn is_kept_as_symbol(&self, empty_word: &str) -> bool {
        self.empty_words_kept.contains(empty_word)
    }

    /// The symbol that a token names; `None` for the empty word.
    pub fn symbol<'t>(&self, token: &'t Token<'_>) -> Option<&'t str> {
        let is_symbol = !token.means_empty() || self.has_symbol(&token.text);
        is_symbol.then_some(&token.text)
    }

    /// The tape symbol that a hand-typed name stands for: any usual sign for the blank is the machine's blank.
    pub fn cell(&self, name: String) -> String {
        if spellings::is_blank(&name) && !self.has_symbol(&name) {
            self.blank.as_deref().unwrap_or(spellings::USUAL_BLANK).to_owned()
        } else {
            name
        }
    }
}

/// How the text of a stack falls into symbols: the declared ones, longest first, or else one a character.
#[derive(Default)]
pub(super) struct StackSymbols {
    declared: FxHashSet<String>,
    longest_tried: usize,
}

impl StackSymbols {
    fn new(names: Vec<String>) -> Self {
        let longest = names.iter().map(String::len).max().unwrap_or(0);
        StackSymbols {
            declared: names.into_iter().collect(),
            longest_tried: longest.min(LONGEST_JOINED),
        }
    }

    pub fn is_declared(&self) -> bool {
        !self.declared.is_empty()
    }

    pub fn contains(&self, name: &str) -> bool {
        self.declared.contains(name)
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
    pub fn first_length(&self, text: &str) -> usize {
        if self.declared.is_empty() {
            return text.ceil_char_boundary(1);
        }
        let mut prefixes = (1..=self.longest_tried).rev().filter_map(|length| text.get(..length));
        let known = prefixes.find(|prefix| self.declared.contains(*prefix));
        known.unwrap_or(text).len()
    }
}
