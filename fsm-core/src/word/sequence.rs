//! How a word is stored, looked into and printed.

use std::borrow::Cow;
use std::fmt;

use super::distinct_bytes::{BYTE_VALUES, FirstOccurrence, distinct_bytes};
use super::escape::visible;
use crate::names::Names;

const ASCII_CHARACTERS: usize = 128;

/// Every ASCII character, for an ASCII word's symbols to borrow their names from.
static ASCII: [u8; ASCII_CHARACTERS] = {
    let mut all = [0; ASCII_CHARACTERS];
    let mut byte = 0;
    while byte < ASCII_CHARACTERS {
        all[byte] = byte as u8;
        byte += 1;
    }
    all
};

/// A word's symbols as small numbers. A hundred million of them must cost no more than their text.
#[derive(Clone, Debug)]
pub(crate) enum Codes<'t> {
    /// Each byte is a symbol and its own name.
    Ascii(Cow<'t, str>),
    /// Numbers in the word's table of names, while they all fit in a byte.
    Narrow(Vec<u8>),
    /// The same, for a word with more distinct symbols.
    Wide(Vec<u32>),
}

/// A sequence of symbols. [`Machine::word`](crate::Machine::word) reads one from text, which it borrows if it can.
///
/// It prints as `abba`, as `if x then` when a symbol is longer than a character, and as `ε` when empty.
#[derive(Clone, Debug)]
pub struct Word<'t> {
    pub(crate) codes: Codes<'t>,
    /// The name of each code; empty for [`Codes::Ascii`].
    names: Names,
    /// Each distinct code with its first position, in order of appearance.
    pub(crate) firsts: Vec<FirstOccurrence>,
}

impl Word<'static> {
    /// The word with exactly these symbols.
    pub fn from_symbols(symbols: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut word = Word::empty();
        for symbol in symbols {
            word.push(symbol.as_ref());
        }
        word
    }

    pub(crate) fn empty() -> Self {
        Word {
            codes: Codes::Narrow(Vec::new()),
            names: Names::default(),
            firsts: Vec::new(),
        }
    }

    /// Add a symbol to a word that began as [`Word::empty`].
    pub(super) fn push(&mut self, symbol: &str) {
        let code = self.names.intern(symbol);
        let is_new = code as usize == self.firsts.len();
        if is_new {
            let position = self.len();
            self.firsts.push(FirstOccurrence { code, position });
        }

        match &mut self.codes {
            Codes::Narrow(codes) => match u8::try_from(code) {
                Ok(byte) => codes.push(byte),
                Err(_) => {
                    let widened = codes.iter().map(|&byte| u32::from(byte));
                    self.codes = Codes::Wide(widened.chain([code]).collect());
                }
            },
            Codes::Wide(codes) => codes.push(code),
            Codes::Ascii(_) => unreachable!("a word that is pushed to starts narrow"),
        }
    }
}

impl<'t> Word<'t> {
    /// One symbol a byte, if the text is ASCII.
    pub(super) fn from_ascii(text: &'t str) -> Option<Self> {
        let firsts = distinct_bytes(text.as_bytes(), BYTE_VALUES);
        if firsts.iter().any(|first| first.code as usize >= ASCII_CHARACTERS) {
            return None;
        }
        Some(Word {
            codes: Codes::Ascii(text.into()),
            names: Names::default(),
            firsts,
        })
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        match &self.codes {
            Codes::Ascii(text) => text.len(),
            Codes::Narrow(codes) => codes.len(),
            Codes::Wide(codes) => codes.len(),
        }
    }

    /// Whether this is the empty word.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The symbol at a position, counted from 0.
    pub fn get(&self, position: usize) -> Option<&str> {
        (position < self.len()).then(|| self.name(self.code(position)))
    }

    /// The symbols in order.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = &str> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|position| self.name(self.code(position)))
    }

    /// Each distinct symbol with the position where it first stands.
    pub fn first_positions(&self) -> impl Iterator<Item = (&str, usize)> {
        self.firsts.iter().map(|first| (self.name(first.code), first.position))
    }

    /// The same word, owning its text.
    pub fn into_owned(self) -> Word<'static> {
        let codes = match self.codes {
            Codes::Ascii(text) => Codes::Ascii(text.into_owned().into()),
            Codes::Narrow(codes) => Codes::Narrow(codes),
            Codes::Wide(codes) => Codes::Wide(codes),
        };
        Word {
            codes,
            names: self.names,
            firsts: self.firsts,
        }
    }

    /// The word as it prints, with its middle left out if it has more than `most` symbols.
    pub fn shortened(&self, most: usize) -> String {
        if self.len() <= most {
            return self.to_string();
        }
        let opening = self.symbols().take(most * 2 / 3);
        let ending = (self.len() - most / 4..self.len()).filter_map(|position| self.get(position));

        let mut shown: Vec<Cow<'_, str>> = opening.map(visible).collect();
        shown.push("…".into());
        shown.extend(ending.map(visible));
        format!("{} ({} symbols)", shown.join(self.separator()), self.len())
    }

    /// A name as words print it: a space as `␣`, and control characters escaped.
    pub fn visible(name: &str) -> Cow<'_, str> {
        visible(name)
    }

    /// Whether [`visible`](Self::visible) escapes a character.
    #[doc(hidden)]
    pub fn is_hidden(character: char) -> bool {
        super::escape::is_hidden(character)
    }

    /// Symbols with commas between them, and no more than `most`. A symbol that has a comma or a space is quoted.
    #[doc(hidden)]
    pub fn list<'s>(symbols: impl IntoIterator<Item = &'s str>, most: usize) -> String {
        let mut symbols = symbols.into_iter();
        let show = |symbol: &str| match visible(symbol) {
            shown if shown.contains([',', ' ']) => format!("\"{shown}\""),
            shown => shown.into_owned(),
        };
        let shown: Vec<String> = symbols.by_ref().take(most).map(show).collect();
        match symbols.count() {
            0 => shown.join(", "),
            more => format!("{} and {more} more", shown.join(", ")),
        }
    }

    /// The code at a position, which must be inside the word.
    #[inline]
    pub(crate) fn code(&self, position: usize) -> u32 {
        match &self.codes {
            Codes::Ascii(text) => text.as_bytes()[position].into(),
            Codes::Narrow(codes) => codes[position].into(),
            Codes::Wide(codes) => codes[position],
        }
    }

    /// All the codes, if each is one byte.
    pub(crate) fn bytes(&self) -> Option<&[u8]> {
        match &self.codes {
            Codes::Ascii(text) => Some(text.as_bytes()),
            Codes::Narrow(codes) => Some(codes),
            Codes::Wide(_) => None,
        }
    }

    /// The name of a code that occurs in the word.
    pub(crate) fn name(&self, code: u32) -> &str {
        match self.codes {
            Codes::Ascii(_) => {
                let character = std::slice::from_ref(&ASCII[code as usize]);
                std::str::from_utf8(character).unwrap_or_default()
            }
            Codes::Narrow(_) | Codes::Wide(_) => self.names.name(code),
        }
    }

    /// The distinct codes from position `start` on, in order of appearance.
    pub(crate) fn codes_from(&self, start: usize) -> Vec<u32> {
        let start = start.min(self.len());
        if let Some(bytes) = self.bytes() {
            let firsts = distinct_bytes(&bytes[start..], self.firsts.len());
            return firsts.iter().map(|first| first.code).collect();
        }

        let mut is_known = vec![false; self.firsts.len()];
        let mut distinct = Vec::new();
        for position in start..self.len() {
            let code = self.code(position);
            if !is_known[code as usize] {
                is_known[code as usize] = true;
                distinct.push(code);
            }
        }
        distinct
    }

    /// What is printed between two symbols.
    fn separator(&self) -> &'static str {
        let has_long_symbol = self.first_positions().any(|(name, _)| is_long(name));
        if has_long_symbol { " " } else { "" }
    }
}

/// Whether a symbol has more than one character.
pub(super) fn is_long(name: &str) -> bool {
    name.chars().nth(1).is_some()
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("ε");
        }
        let separator = self.separator();
        for (position, symbol) in self.symbols().enumerate() {
            if position > 0 {
                f.write_str(separator)?;
            }
            f.write_str(&visible(symbol))?;
        }
        Ok(())
    }
}

impl PartialEq<Word<'_>> for Word<'_> {
    fn eq(&self, other: &Word<'_>) -> bool {
        self.symbols().eq(other.symbols())
    }
}

impl Eq for Word<'_> {}
