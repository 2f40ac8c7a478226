//! Cutting an expression of any dialect into items. What depends on the items to the right is left unsettled.

mod brackets;
mod escapes;
mod names;
mod scanner;

pub(super) use scanner::Scanned;
use scanner::Scanner;

use super::item::Role;
use super::known::Known;
use super::spellings::{self, STANDARD_SIGNS};
use super::syntax::RegexError;

/// Spaces of no width, which come with text that is pasted from a page.
const INVISIBLE: [char; 3] = ['\u{200b}', '\u{2060}', '\u{feff}'];

pub(super) fn scan<'t>(text: &'t str, known: &Known<'_>) -> Result<Scanned<'t>, RegexError> {
    let mut scanner = Scanner {
        text,
        known,
        offset: 0,
        open_brackets: Vec::new(),
        has_sets: false,
        last_escaped_closer: text.rfind("\\}").unwrap_or_default(),
        found: Scanned {
            items: Vec::new(),
            doubts: Vec::new(),
            is_programmers: false,
        },
    };
    // Ends because each call takes at least one character.
    while let Some(character) = scanner.rest().chars().next() {
        scanner.take_item(character)?;
    }
    match scanner.open_brackets.first() {
        Some(bracket) => Err(RegexError::new("this bracket is never closed", bracket.offset)),
        None => Ok(scanner.found),
    }
}

impl Scanner<'_, '_> {
    fn take_item(&mut self, first: char) -> Result<(), RegexError> {
        let size = first.len_utf8();
        if first.is_whitespace() || INVISIBLE.contains(&first) {
            self.skip_space(first);
            return Ok(());
        }
        if let Some(symbol) = self.known.long_symbol_at(self.rest()) {
            self.take(symbol.len(), Role::Symbol);
            return Ok(());
        }
        if self.closer() == Some(first) {
            self.open_brackets.pop();
            self.take(size, Role::Close);
            return Ok(());
        }

        match first {
            '\\' => return self.take_escape(),
            '$' if self.is_tex_dollar() => self.take(size, Role::Anchor),
            '+' | '.' | ',' | '!' | '$' | 'U' | 'u' | 'v' if !self.is_at_name() => self.take_unsettled(first),
            '^' | '{' if self.take_count() => {}
            _ if self.is_symbol_here(first) => self.take_known(first),
            '"' | '“' => return self.take_quoted(first),
            '[' => return self.take_square_bracket(),
            '{' => self.take_brace(),
            '^' => return self.take_anchor(),
            '(' if self.rest().starts_with("(?") && !self.known.has('?') => return self.take_special_group(),
            _ => self.take_plain(first),
        }
        Ok(())
    }

    /// Whether this is one of two dollars around a formula, as in `$a^*b$`. With a union beside it, `$` is ε.
    fn is_tex_dollar(&self) -> bool {
        let is_outermost = self.offset == 0 || self.rest().len() == 1;
        let formula = self.text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
        let is_whole = |formula: &str| {
            let formula = formula.trim();
            !formula.is_empty() && !formula.starts_with(['+', '|', '∪', '*']) && !formula.ends_with(['+', '|', '∪'])
        };
        is_outermost && !self.known.has('$') && formula.is_some_and(is_whole)
    }

    fn skip_space(&mut self, space: char) {
        if self.known.is_meant(space) {
            self.take(space.len_utf8(), Role::Symbol);
            self.doubt("is passed over, though it is a symbol of the alphabet; for the symbol write \" \"");
            self.found.items.pop();
        } else {
            self.offset += space.len_utf8();
        }
    }

    fn take_unsettled(&mut self, sign: char) {
        let separates_members = sign == ',' && self.closer() == Some('}');
        self.take(
            1,
            if separates_members {
                Role::Union
            } else {
                Role::Unsettled
            },
        );
    }

    /// Whether a character is the symbol that the alphabet has. Brackets and repetitions cannot be done without, so they
    /// are symbols only where they cannot be operators.
    fn is_symbol_here(&self, character: char) -> bool {
        match character {
            '(' | ')' => false,
            '*' | '?' | '|' => self.known.has(character) && !self.follows_operand(),
            _ if STANDARD_SIGNS.contains(character) => self.known.is_meant(character),
            _ => self.known.has(character) && !self.is_at_name(),
        }
    }

    fn take_known(&mut self, character: char) {
        self.take(character.len_utf8(), Role::Symbol);
        if STANDARD_SIGNS.contains(character) {
            self.doubt(format_args!(
                "is read as a symbol, since the alphabet has it; write \\{character} to say so"
            ));
        }
    }

    fn take_plain(&mut self, character: char) {
        let size = character.len_utf8();
        if let Some(role) = spellings::sign(character) {
            self.take(size, role);
            if self.known.is_meant(character) {
                self.doubt(format_args!(
                    "is read as an operator, though the alphabet has it; for the symbol write \\{character}"
                ));
            }
        } else if let Some(constant) = spellings::look_alike(character) {
            self.take(size, constant.role());
            self.doubt(format_args!(
                "is read as {}; for the symbol write \\{character}",
                constant.meaning()
            ));
        } else if !self.take_name() && !self.take_count() {
            self.take(size, Role::Symbol);
        }
    }

    fn take_anchor(&mut self) -> Result<(), RegexError> {
        if self.follows_operand() {
            return Err(self.error("a number, * or + must follow ^; a regular expression has no variables such as n"));
        }
        self.found.is_programmers = true;
        self.take(1, Role::Anchor);
        Ok(())
    }
}
