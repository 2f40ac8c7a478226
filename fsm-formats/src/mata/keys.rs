//! The `%Key value` lines of a Mata file.

use fsm_core::diagnostic::{Diagnostic, Source};

use super::tokens::{self, Token};

/// Any other key that starts like one of these says nothing about the language.
const IGNORED_KEYS: [&str; 3] = ["%alphabet", "%states", "%name"];
const SUGGESTED_KEYS: [&str; 5] = ["%Initial", "%Final", "%Epsilon", "%Alphabet-auto", "%States-enum"];

/// The values of all the lines with one key.
#[derive(Default)]
pub(super) struct Key<'s> {
    /// The first of those lines.
    pub line: &'s str,
    pub values: Vec<Token<'s>>,
}

impl<'s> Key<'s> {
    fn add(&mut self, line: &'s str, values: Vec<Token<'s>>) {
        if self.line.is_empty() {
            self.line = line;
        }
        self.values.extend(values);
    }
}

/// What the keys of one machine say.
#[derive(Default)]
pub(super) struct Keys<'s> {
    pub initial: Key<'s>,
    pub finals: Key<'s>,
    /// Empty unless the file lists them.
    pub states: Vec<Token<'s>>,
    /// Empty unless the file lists it.
    pub alphabet: Vec<Token<'s>>,
    /// The symbols that stand for ε.
    pub epsilon: Key<'s>,
}

pub(super) fn is_key_line(line: &str) -> bool {
    line.starts_with('%')
}

impl<'s> Keys<'s> {
    /// The keys among a machine's lines.
    pub fn read(source: &Source, lines: &[&'s str]) -> Result<Self, Diagnostic> {
        let mut keys = Keys::default();
        for line in lines.iter().filter(|line| is_key_line(line)) {
            keys.add(source, line)?;
        }
        Ok(keys)
    }

    fn add(&mut self, source: &Source, line: &'s str) -> Result<(), Diagnostic> {
        let mut values = Vec::new();
        tokens::split(source, line, &mut values)?;
        let key = values.remove(0).to_ascii_lowercase();

        match key.as_str() {
            "%initial" => self.initial.add(line, values),
            "%final" => self.finals.add(line, values),
            "%epsilon" => self.epsilon.add(line, values),
            "%states-enum" | "%states" => self.states.extend(values),
            "%alphabet-enum" | "%alphabet" => self.alphabet.extend(values),
            _ if IGNORED_KEYS.iter().any(|ignored| key.starts_with(ignored)) => {}
            _ => {
                let unknown = source.about(line, format!("{key} is not a key of Mata's explicit format"));
                return Err(unknown.suggest(&key, SUGGESTED_KEYS));
            }
        }
        Ok(())
    }
}
