//! Giving states and symbols other names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::ReshapeError;
use super::parts::Description;
use crate::machine::{Kind, Read};

/// The blank of a Turing machine that names none.
const DEFAULT_BLANK: &str = "_";

/// A name, and the name that replaces it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rename {
    /// The name before.
    pub old: String,
    /// The name after.
    pub new: String,
}

/// Each new name by its old one.
struct NewNames<'r>(FxHashMap<&'r str, &'r str>);

impl<'r> NewNames<'r> {
    /// Fails if two of `names` would become one.
    fn for_set(names: &[String], renames: &'r [Rename]) -> Result<Self, ReshapeError> {
        let pairs = renames.iter().map(|rename| (rename.old.as_str(), rename.new.as_str()));
        let by_old: FxHashMap<&str, &str> = pairs.collect();

        let mut taken = FxHashSet::default();
        for name in names {
            let new = by_old.get(name.as_str()).copied().unwrap_or(name);
            if !taken.insert(new) {
                return Err(ReshapeError::NameTaken(new.to_owned()));
            }
        }
        Ok(NewNames(by_old))
    }

    fn apply(&self, name: &mut String) {
        if let Some(&new) = self.0.get(name.as_str()) {
            new.clone_into(name);
        }
    }
}

impl Description {
    /// Rename states, all at once. No two may end up with the same name.
    pub fn rename_states(&mut self, renames: &[Rename]) -> Result<(), ReshapeError> {
        let new_names = NewNames::for_set(&self.states, renames)?;
        for name in self.state_mentions() {
            new_names.apply(name);
        }
        Ok(())
    }

    /// Rename stack symbols, all at once. No two may end up with the same name.
    pub fn rename_stack_symbols(&mut self, renames: &[Rename]) -> Result<(), ReshapeError> {
        let new_names = NewNames::for_set(&self.stack_alphabet, renames)?;
        for name in self.stack_symbol_mentions() {
            new_names.apply(name);
        }
        Ok(())
    }

    /// Give a Turing machine's blank another name, which must be no other symbol's. A word that holds blanks must
    /// then use the new name too.
    pub fn rename_blank(&mut self, new: &str) -> Result<(), ReshapeError> {
        let old = self.blank.as_deref().unwrap_or(DEFAULT_BLANK).to_owned();
        if self.kind != Kind::Turing || old == new {
            return Ok(());
        }
        if self.alphabet.iter().any(|symbol| symbol == new) {
            return Err(ReshapeError::BlankTaken(new.to_owned()));
        }

        self.blank = Some(new.to_owned());
        for name in self.tape_symbol_mentions() {
            if *name == old {
                new.clone_into(name);
            }
        }
        Ok(())
    }

    /// Every place that holds a state's name.
    pub(super) fn state_mentions(&mut self) -> impl Iterator<Item = &mut String> {
        let in_rules = self.rules.iter_mut().flat_map(|rule| [&mut rule.from, &mut rule.to]);
        let accepting = self.accepting.iter_mut().flatten();
        let listed = self.states.iter_mut().chain(&mut self.finals).chain(accepting);
        listed.chain([&mut self.start]).chain(in_rules)
    }

    fn stack_symbol_mentions(&mut self) -> impl Iterator<Item = &mut String> {
        let rules = self.rules.iter_mut();
        let in_rules = rules.flat_map(|rule| rule.pop.iter_mut().chain(&mut rule.push));
        let listed = self.stack_alphabet.iter_mut().chain(&mut self.initial_stack);
        listed.chain(in_rules)
    }

    fn tape_symbol_mentions(&mut self) -> impl Iterator<Item = &mut String> {
        let actions = self.rules.iter_mut().flat_map(|rule| &mut rule.tapes);
        let in_rules = actions.flat_map(|action| {
            let read = match &mut action.read {
                Read::Symbol(symbol) | Read::Not(symbol) => Some(symbol),
                Read::Any => None,
            };
            read.into_iter().chain(&mut action.write)
        });
        self.alphabet.iter_mut().chain(&mut self.left_marker).chain(in_rules)
    }
}
