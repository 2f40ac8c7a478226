//! The place that scanning has reached, and the items so far.

use crate::language::expression::item::{Doubt, Item, Role};
use crate::language::expression::known::Known;
use crate::language::expression::syntax::RegexError;

pub(in crate::language::expression) struct Scanned<'t> {
    pub items: Vec<Item<'t>>,
    pub doubts: Vec<Doubt>,
    /// Whether it has something that only programmers' notations have, such as `\d` or `^…$`.
    pub is_programmers: bool,
}

pub(super) struct Scanner<'t, 'k> {
    pub text: &'t str,
    pub known: &'k Known<'k>,
    pub offset: usize,
    /// Innermost last.
    pub open_brackets: Vec<OpenBracket>,
    /// Whether braces have held a set so far.
    pub has_sets: bool,
    /// The offset of the last `\}`, or 0.
    pub last_escaped_closer: usize,
    pub found: Scanned<'t>,
}

/// A `[` or `{` that does the work of a round bracket.
pub(super) struct OpenBracket {
    pub offset: usize,
    pub closer: char,
}

impl<'t> Scanner<'t, '_> {
    pub(super) fn open_bracket(&mut self, closer: char) {
        let offset = self.offset;
        self.open_brackets.push(OpenBracket { offset, closer });
        self.take(1, Role::Open);
    }

    pub(super) fn closer(&self) -> Option<char> {
        self.open_brackets.last().map(|bracket| bracket.closer)
    }

    pub(super) fn rest(&self) -> &'t str {
        &self.text[self.offset..]
    }

    pub(super) fn follows_operand(&self) -> bool {
        self.found.items.last().is_some_and(Item::ends_operand)
    }

    pub(super) fn follows_repetition(&self) -> bool {
        let last = self.found.items.last();
        last.is_some_and(|item| matches!(item.role, Role::Postfix(_)))
    }

    pub(super) fn take(&mut self, size: usize, role: Role) {
        self.found.items.push(Item {
            offset: self.offset,
            written: &self.rest()[..size],
            role,
        });
        self.offset += size;
    }

    /// Doubt the item that was taken last.
    pub(super) fn doubt(&mut self, message: impl std::fmt::Display) {
        let doubt = self.found.items.last().map(|item| item.doubt(message));
        self.found.doubts.extend(doubt);
    }

    pub(super) fn error(&self, message: impl Into<String>) -> RegexError {
        RegexError::new(message, self.offset)
    }
}
