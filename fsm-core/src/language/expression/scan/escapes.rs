//! What follows a backslash or stands in quotes.

use super::scanner::Scanner;
use crate::language::expression::classes;
use crate::language::expression::item::Role;
use crate::language::expression::spellings::{self, TEX_COMMANDS};
use crate::language::expression::syntax::RegexError;

/// In bytes, to each side.
const NEARBY: usize = 40;

impl Scanner<'_, '_> {
    pub(super) fn take_escape(&mut self) -> Result<(), RegexError> {
        if let Some((command, printed)) = TEX_COMMANDS.iter().find(|(name, _)| self.rest().starts_with(name)) {
            self.take(command.len(), spellings::sign(*printed).unwrap_or(Role::Symbol));
            return Ok(());
        }
        let Some(escaped) = self.rest().chars().nth(1) else {
            return Err(RegexError::new("a symbol must follow \\", self.text.len()));
        };
        let size = 1 + escaped.len_utf8();
        if self.is_tex_brace(escaped) {
            // The brace is then read as if it were bare.
            self.offset += 1;
            if escaped == '{' {
                self.take_brace();
            }
            return Ok(());
        }
        let as_symbol = Role::Escaped(escaped.to_string());

        if let Some(class) = classes::named(escaped) {
            self.found.is_programmers = true;
            self.take(size, Role::Operand(class.clone()));
            if self.known.has(escaped) {
                self.doubt(format_args!(
                    "is read as {class}; for the letter, leave out the backslash"
                ));
            }
        } else if !escaped.is_ascii_alphanumeric() || self.known.has(escaped) || escaped == 'U' {
            self.take(size, as_symbol);
            if ",;:!".contains(escaped) && !self.known.has(escaped) && self.looks_like_tex() {
                self.doubt("is read as a symbol, not as a space of TeX; for a space, leave it out");
            }
        } else if escaped == 'e' {
            self.take(size, Role::operand("ε"));
            self.doubt("is read as the empty word, ε; for the letter, leave out the backslash");
        } else if "xu".contains(escaped) && self.rest()[size..].starts_with(|next: char| next.is_ascii_digit()) {
            return Err(self.error("character codes are not read; type the character itself"));
        } else {
            return Err(self.error(format!(
                "\\{escaped} has no meaning here; for the symbol {escaped}, leave out the backslash"
            )));
        }
        Ok(())
    }

    /// Only the text nearby is looked at, so that a long expression is scanned in linear time.
    fn looks_like_tex(&self) -> bool {
        let start = self.text.floor_char_boundary(self.offset.saturating_sub(NEARBY));
        let near = &self.text[start..self.text.floor_char_boundary(self.offset + NEARBY)];
        near.contains('^') || TEX_COMMANDS.iter().any(|(name, _)| near.contains(name))
    }

    /// Whether an escaped brace is TeX's way to print a set, as in `\{0,1\}`: it has a partner, and the alphabet has neither.
    fn is_tex_brace(&self, escaped: char) -> bool {
        let lacks_braces = !self.known.is_empty() && !self.known.has('{') && !self.known.has('}');
        match escaped {
            '{' => lacks_braces && self.offset < self.last_escaped_closer,
            '}' => lacks_braces && self.closer() == Some('}'),
            _ => false,
        }
    }

    pub(super) fn take_quoted(&mut self, opening: char) -> Result<(), RegexError> {
        let closing = if opening == '“' { '”' } else { '"' };
        let (name, _) = self.rest()[opening.len_utf8()..]
            .split_once([closing, '"'])
            .ok_or_else(|| self.error("this quote is never closed"))?;
        let after_name = opening.len_utf8() + name.len();
        let size = after_name + self.rest()[after_name..].chars().next().map_or(0, char::len_utf8);
        let role = match name {
            "" => Role::operand("ε"),
            _ => Role::Escaped(name.to_owned()),
        };
        self.take(size, role);
        Ok(())
    }
}
