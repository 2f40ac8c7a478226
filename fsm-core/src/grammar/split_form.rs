//! A sentential form as two stacks that meet where the last rule was used, so that a step nearby moves few symbols
//! and a leftmost derivation takes linear time in all.

use super::definition::{Grammar, Production};
use super::symbol::Symbol;

/// What a derivation has made of the start variable so far.
#[derive(Clone, Debug)]
pub struct SplitForm {
    before: Vec<Symbol>,
    /// Backwards.
    after: Vec<Symbol>,
}

impl SplitForm {
    /// The start variable alone.
    pub fn start(grammar: &Grammar) -> Self {
        SplitForm {
            before: Vec::new(),
            after: vec![grammar.start().into()],
        }
    }

    /// Use a rule whose left side begins at `position`.
    pub fn rewrite(&mut self, position: usize, rule: Production<'_>) {
        if position < self.before.len() {
            self.after.extend(self.before.drain(position..).rev());
        } else {
            let kept = self.length() - position;
            self.before.extend(self.after.drain(kept..).rev());
        }
        self.after.truncate(self.after.len() - rule.left().len());
        self.after.extend(rule.right().iter().rev());
    }

    /// Where the last rule was used, from 0.
    pub fn position(&self) -> usize {
        self.before.len()
    }

    /// The number of its symbols.
    pub fn length(&self) -> usize {
        self.before.len() + self.after.len()
    }

    /// The symbol at a position below its length.
    pub fn get(&self, position: usize) -> Symbol {
        match self.before.get(position) {
            Some(&symbol) => symbol,
            None => self.after[self.length() - 1 - position],
        }
    }

    /// Its symbols.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.before.iter().chain(self.after.iter().rev()).copied()
    }
}
