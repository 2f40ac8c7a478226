//! Runs of letters that name a constant or an operator, such as `eps` and `or`.

use super::scanner::Scanner;
use crate::language::expression::item::Role;
use crate::language::expression::spellings;

impl<'t> Scanner<'t, '_> {
    /// The letters from here on, if they are a whole run of letters that the alphabet cannot spell.
    fn foreign_letters(&self) -> Option<&'t str> {
        if self.text[..self.offset].ends_with(|before: char| before.is_ascii_alphabetic()) {
            return None;
        }
        let letters = self.rest().split(|next: char| !next.is_ascii_alphabetic()).next()?;
        letters.contains(|letter| !self.known.has(letter)).then_some(letters)
    }

    pub(super) fn is_at_name(&self) -> bool {
        self.foreign_letters()
            .is_some_and(|letters| spellings::constant_named(letters).is_some() || self.is_word_for_union(letters))
    }

    fn is_word_for_union(&self, letters: &str) -> bool {
        ["or", "union"].contains(&letters.to_lowercase().as_str())
            && self.follows_operand()
            && self.rest()[letters.len()..].starts_with([' ', '('])
    }

    /// `eps`, `lambda`, `or` and the like.
    pub(super) fn take_name(&mut self) -> bool {
        let Some(letters) = self.foreign_letters() else {
            return false;
        };
        let (role, meaning) = match spellings::constant_named(letters) {
            Some(constant) => (constant.role(), constant.meaning()),
            None if self.is_word_for_union(letters) => (Role::Union, "a union, |"),
            None => return false,
        };
        self.take(letters.len(), role);
        if self.known.is_empty() {
            self.doubt(format_args!(
                "is read as {meaning}; for the letters, put spaces between them"
            ));
        }
        true
    }
}
