//! Brackets with several meanings: classes, sets, counts and groups.

use super::scanner::Scanner;
use crate::language::expression::classes;
use crate::language::expression::counts::{self, Likelihood, Rival};
use crate::language::expression::item::{Item, Role};
use crate::language::expression::syntax::{MOST_NESTING, RegexError};

/// How many items back a digit among the symbols makes a count doubtful.
const NEARBY: usize = 20;

impl Scanner<'_, '_> {
    pub(super) fn take_square_bracket(&mut self) -> Result<(), RegexError> {
        match classes::read(self.rest(), self.known).map_err(|message| self.error(message))? {
            classes::Brackets::Group if self.open_brackets.len() > MOST_NESTING => {
                return Err(self.error(format!("the brackets are nested more than {MOST_NESTING} deep")));
            }
            classes::Brackets::Group => {
                self.open_bracket(']');
                self.doubt("is read as a round bracket, since it holds operators; for a class, put \\ before each");
            }
            classes::Brackets::Class { size, standard, doubt } => {
                self.take(size, Role::Operand(standard));
                if let Some(doubt) = doubt {
                    self.doubt(doubt);
                }
            }
        }
        Ok(())
    }

    /// A set, as in `{a, b}*`.
    pub(super) fn take_brace(&mut self) {
        match self.rest()[1..].trim_start().strip_prefix('}') {
            Some(after) => self.take(self.rest().len() - after.len(), Role::operand("∅")),
            None => {
                let may_be_a_count = self.follows_operand() && !self.follows_repetition();
                self.has_sets = true;
                self.open_bracket('}');
                if may_be_a_count && self.rest().starts_with(|next: char| next.is_ascii_digit()) {
                    self.doubt("opens a set of words here; a count is written ^{3} or ^{2,5}");
                }
            }
        }
    }

    pub(super) fn take_count(&mut self) -> bool {
        if !self.follows_operand() {
            return false;
        }
        let Some(count) = counts::read(self.rest()) else {
            return false;
        };
        let rival = count
            .rival
            .filter(|rival| rival.digits.chars().all(|digit| self.may_be_symbol(digit)));
        if rival.as_ref().is_some_and(|rival| self.is_a_set(rival)) {
            return false;
        }

        self.take(count.size, Role::Postfix(count.standard));
        if let (Some(rival), Some(item)) = (rival, self.found.items.last()) {
            let mut doubt = item.doubt(rival.message);
            doubt.is_slight = rival.likelihood == Likelihood::Slight;
            self.found.doubts.push(doubt);
        }
        true
    }

    /// Whether braces with digits that are symbols hold a set, as the last do in `{0,1}*{1}`. Nobody counts a repetition.
    fn is_a_set(&self, rival: &Rival) -> bool {
        self.rest().starts_with('{')
            && (self.has_sets || self.follows_repetition() || rival.likelihood == Likelihood::Likelier)
    }

    fn may_be_symbol(&self, digit: char) -> bool {
        let is_digit = |item: &Item<'_>| item.role == Role::Symbol && item.written.starts_with(char::is_numeric);
        self.known.has(digit) || (self.known.is_empty() && self.found.items.iter().rev().take(NEARBY).any(is_digit))
    }

    pub(super) fn take_special_group(&mut self) -> Result<(), RegexError> {
        self.found.is_programmers = true;
        if self.rest().starts_with("(?:") {
            self.take("(?:".len(), Role::Open);
        } else if self.rest().starts_with("(?!)") {
            self.take("(?!)".len(), Role::operand("∅"));
        } else {
            return Err(self.error("look-arounds, flags and named groups are not supported; only (?:…) is"));
        }
        Ok(())
    }
}
