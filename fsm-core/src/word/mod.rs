//! Words: compact sequences of symbols, independent of any machine.

mod distinct;
mod parse;

use std::borrow::Cow;
use std::fmt;

pub(crate) use parse::{Lexicon, Reading};

use crate::machine::Names;

/// A word's symbols as small numbers. A hundred million of them must cost no more than their text.
#[derive(Clone, Debug)]
pub(crate) enum Codes<'t> {
    /// Each byte is a symbol and its own name.
    Ascii(Cow<'t, str>),
    Narrow(Vec<u8>),
    Wide(Vec<u32>),
}

/// A sequence of symbols. [`Machine::word`](crate::Machine::word) reads one from text, which it borrows if it can.
///
/// It prints as `abba`, as `if x then` when a symbol is longer than a character, and as `ε` when empty.
#[derive(Clone, Debug)]
pub struct Word<'t> {
    pub(crate) codes: Codes<'t>,
    names: Names,
    /// Each distinct code with its first position, in order of appearance.
    pub(crate) firsts: Vec<(u32, usize)>,
}

impl Word<'static> {
    /// The word with exactly these symbols.
    pub fn from_symbols(symbols: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let mut word = Word {
            codes: Codes::Narrow(Vec::new()),
            names: Names::default(),
            firsts: Vec::new(),
        };
        symbols.into_iter().for_each(|symbol| word.push(symbol.as_ref()));
        word
    }

    fn push(&mut self, symbol: &str) {
        let code = self.names.intern(symbol);
        if code as usize == self.firsts.len() {
            self.firsts.push((code, self.len()));
        }
        match (&mut self.codes, u8::try_from(code)) {
            (Codes::Narrow(codes), Ok(code)) => codes.push(code),
            (Codes::Narrow(codes), Err(_)) => {
                self.codes = Codes::Wide(codes.iter().map(|&code| u32::from(code)).chain([code]).collect());
            }
            (Codes::Wide(codes), _) => codes.push(code),
            (Codes::Ascii(_), _) => unreachable!("only `from_symbols` pushes, and it starts narrow"),
        }
    }
}

impl<'t> Word<'t> {
    /// One symbol a byte, if the text is ASCII.
    fn from_ascii(text: &'t str) -> Option<Self> {
        let firsts = distinct::first_positions(text.as_bytes(), 256);
        let word = Word {
            codes: Codes::Ascii(text.into()),
            names: Names::default(),
            firsts,
        };
        word.firsts.iter().all(|&(code, _)| code < 128).then_some(word)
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
        self.firsts.iter().map(|&(code, position)| (self.name(code), position))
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
        let head = self.symbols().take(most * 2 / 3);
        let tail = (self.len() - most / 4..self.len()).filter_map(|position| self.get(position));
        let shown: Vec<_> = head.map(visible).chain(["…".into()]).chain(tail.map(visible)).collect();
        format!("{} ({} symbols)", shown.join(self.separator()), self.len())
    }

    /// A name as words print it: a space as `␣`, and control characters escaped.
    pub fn visible(name: &str) -> Cow<'_, str> {
        visible(name)
    }

    #[inline]
    pub(crate) fn code(&self, position: usize) -> u32 {
        match &self.codes {
            Codes::Ascii(text) => text.as_bytes()[position].into(),
            Codes::Narrow(codes) => codes[position].into(),
            Codes::Wide(codes) => codes[position],
        }
    }

    pub(crate) fn bytes(&self) -> Option<&[u8]> {
        match &self.codes {
            Codes::Ascii(text) => Some(text.as_bytes()),
            Codes::Narrow(codes) => Some(codes),
            Codes::Wide(_) => None,
        }
    }

    pub(crate) fn name(&self, code: u32) -> &str {
        static ASCII: [u8; 128] = {
            let (mut all, mut byte) = ([0; 128], 0);
            while byte < 128 {
                all[byte] = byte as u8;
                byte += 1;
            }
            all
        };
        match self.codes {
            Codes::Ascii(_) => std::str::from_utf8(&ASCII[code as usize..=code as usize]).unwrap_or_default(),
            _ => self.names.name(code),
        }
    }

    /// The distinct codes from `position` on, in order of appearance.
    pub(crate) fn codes_from(&self, position: usize) -> Vec<u32> {
        let position = position.min(self.len());
        if let Some(bytes) = self.bytes() {
            return distinct::first_positions(&bytes[position..], self.firsts.len())
                .iter()
                .map(|first| first.0)
                .collect();
        }
        let mut seen = vec![false; self.firsts.len()];
        let codes = (position..self.len()).map(|position| self.code(position));
        codes
            .filter(|&code| !std::mem::replace(&mut seen[code as usize], true))
            .collect()
    }

    fn separator(&self) -> &'static str {
        if self.first_positions().all(|(name, _)| name.chars().nth(1).is_none()) {
            ""
        } else {
            " "
        }
    }
}

pub(crate) fn visible(name: &str) -> Cow<'_, str> {
    // Bidirectional overrides would reorder the text around them.
    let is_hidden = |c: char| {
        c.is_control()
            || matches!(c, '\u{200b}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    if name == " " {
        "␣".into()
    } else if name.contains(is_hidden) {
        name.chars()
            .map(|c| {
                if is_hidden(c) {
                    c.escape_default().to_string()
                } else {
                    c.to_string()
                }
            })
            .collect()
    } else {
        name.into()
    }
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("ε");
        }
        let separator = self.separator();
        self.symbols().enumerate().try_for_each(|(position, symbol)| {
            f.write_str(if position == 0 { "" } else { separator })?;
            f.write_str(&visible(symbol))
        })
    }
}

impl PartialEq<Word<'_>> for Word<'_> {
    fn eq(&self, other: &Word<'_>) -> bool {
        self.symbols().eq(other.symbols())
    }
}

impl Eq for Word<'_> {}
