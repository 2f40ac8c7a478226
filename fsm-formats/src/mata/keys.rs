//! The `%Key value` lines of a Mata file.

use fsm_core::diagnostic::{Diagnostic, Source};
use rustc_hash::FxHashSet;

use super::tokens::{self, Token};

/// Any other key that starts like one of these says nothing about the language.
const IGNORED_KEYS: [&str; 3] = ["%alphabet", "%states", "%name"];
const SUGGESTED_KEYS: [&str; 5] = ["%Initial", "%Final", "%Epsilon", "%Alphabet-auto", "%States-enum"];

/// What the keys of one machine say.
#[derive(Default)]
pub(super) struct Keys<'s> {
    pub initial: Vec<Token<'s>>,
    pub finals: Vec<Token<'s>>,
    /// Empty unless the file lists them.
    pub states: Vec<Token<'s>>,
    /// Empty unless the file lists it.
    pub alphabet: Vec<Token<'s>>,
    /// The symbols that stand for ε.
    pub epsilon: FxHashSet<Token<'s>>,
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
            "%initial" => self.initial.extend(listed_states(source, line, values)?),
            "%final" => self.finals.extend(listed_states(source, line, values)?),
            "%epsilon" => self.epsilon.extend(values),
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

/// The states of a list or of a disjunction, which is the one kind of formula that is read.
fn listed_states<'s>(source: &Source, line: &str, mut values: Vec<Token<'s>>) -> Result<Vec<Token<'s>>, Diagnostic> {
    let mut bare_values = values.iter().filter_map(tokens::bare);
    if bare_values.any(|value| value.starts_with(['!', '&', '(', '\\'])) {
        let error = source.about(line, "a formula over states is not supported");
        return Err(error.hint("list the states"));
    }
    values.retain(|value| tokens::bare(value) != Some("|"));
    Ok(values)
}
