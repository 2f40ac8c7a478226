//! The line that opens a grammar or an expression.

use fsm_core::diagnostic::is_space;

use super::headings::{take_word, without_comment};
use super::section::Notation;
use super::tokens;
use crate::text::is_among;

const GRAMMARS: [&str; 5] = ["grammar", "cfg", "csg", "bnf", "ebnf"];
const EXPRESSIONS: [&str; 3] = ["regex", "regexp", "re"];
#[rustfmt::skip]
const ADJECTIVES: [&str; 12] = [
    "regular", "context-free", "context-sensitive", "context", "free", "sensitive", "right-linear", "left-linear",
    "linear", "unrestricted", "type", "kind",
];

#[derive(Clone, Copy)]
pub(super) struct SourceHeading<'s> {
    pub notation: Notation,
    pub name: &'s str,
    /// What follows the colon of `regex: ab*`; otherwise empty.
    pub expression: &'s str,
}

impl<'s> SourceHeading<'s> {
    /// `grammar`, `Context-free grammar G:`, `regex "ends in ab"` or `re: ab*`.
    pub fn parse(line: &'s str) -> Option<Self> {
        let (mut word, mut rest) = take_word(line);
        let mut previous = "";
        while is_among(&ADJECTIVES, word) {
            previous = word;
            (word, rest) = take_word(rest.trim_start_matches(':'));
        }
        let notation = match word {
            _ if is_among(&GRAMMARS, word) => Notation::Grammar,
            _ if is_among(&EXPRESSIONS, word) => Notation::Expression,
            _ if previous.eq_ignore_ascii_case("regular") && word.eq_ignore_ascii_case("expression") => {
                Notation::Expression
            }
            _ => return None,
        };

        let name = without_comment(rest).trim_matches(|c| is_space(c) || ":.{".contains(c));
        let is_quoted = name.len() > 1 && name.starts_with(tokens::QUOTES) && name.ends_with(tokens::QUOTES);
        if tokens::has_arrow(if is_quoted { rest } else { name }) || rest.trim_start().starts_with("::") {
            return None;
        }
        if let Some(expression) = rest
            .strip_prefix(':')
            .filter(|_| notation == Notation::Expression && !name.is_empty())
        {
            let expression = expression.trim_start_matches(is_space);
            return Some(SourceHeading {
                notation,
                name: &rest[..0],
                expression,
            });
        }
        let is_words = name.chars().all(|c| c.is_alphanumeric() || " _-.'".contains(c)) && !name.starts_with('-');
        (is_quoted || is_words).then_some(SourceHeading {
            notation,
            name,
            expression: "",
        })
    }

    /// Whether it could be a rule of a state that is called `re`, as `re a T` and `re # -> T` are.
    pub fn may_be_rule(&self, line: &str) -> bool {
        let has_words = match self.name.strip_prefix(tokens::QUOTES) {
            Some(rest) => !self.name.contains('\\') && rest.matches(tokens::QUOTES).count() > 1,
            None => self.name.contains(' '),
        };
        let after_mark = line.split_once(['#', '%', ';']).filter(|_| self.name.is_empty());
        let reads_mark = after_mark.is_some_and(|(_, after)| {
            let mut words = after.split_whitespace();
            words
                .next()
                .is_some_and(|first| tokens::has_arrow(first) || first.starts_with(',') || words.next().is_none())
        });
        has_words || reads_mark || !self.expression.is_empty()
    }
}
