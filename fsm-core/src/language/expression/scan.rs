//! Cutting an expression of any dialect into items. What depends on the items to the right is left unsettled.

use super::counts::{Likelihood, Rival};
use super::item::{Doubt, Item, Role};
use super::known::Known;
use super::spellings::{self, STANDARD_SIGNS, TEX_COMMANDS};
use super::syntax::{MOST_NESTING, RegexError};
use super::{classes, counts};

/// Spaces of no width, which come with text that is pasted from a page.
const INVISIBLE: [char; 3] = ['\u{200b}', '\u{2060}', '\u{feff}'];
/// How many items back a digit among the symbols makes a count doubtful.
const NEARBY: usize = 20;

pub(super) struct Scanned<'t> {
    pub items: Vec<Item<'t>>,
    pub doubts: Vec<Doubt>,
    /// Whether it has something that only programmers' notations have, such as `\d` or `^…$`.
    pub is_programmers: bool,
}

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

struct Scanner<'t, 'k> {
    text: &'t str,
    known: &'k Known<'k>,
    offset: usize,
    /// Innermost last.
    open_brackets: Vec<OpenBracket>,
    /// Whether braces have held a set so far.
    has_sets: bool,
    /// The offset of the last `\}`, or 0.
    last_escaped_closer: usize,
    found: Scanned<'t>,
}

/// A `[` or `{` that does the work of a round bracket.
struct OpenBracket {
    offset: usize,
    closer: char,
}

impl<'t> Scanner<'t, '_> {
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

    /// The letters from here on, if they are a whole run of letters that the alphabet cannot spell.
    fn foreign_letters(&self) -> Option<&'t str> {
        if self.text[..self.offset].ends_with(|before: char| before.is_ascii_alphabetic()) {
            return None;
        }
        let letters = self.rest().split(|next: char| !next.is_ascii_alphabetic()).next()?;
        letters.contains(|letter| !self.known.has(letter)).then_some(letters)
    }

    fn is_at_name(&self) -> bool {
        self.foreign_letters()
            .is_some_and(|letters| spellings::constant_named(letters).is_some() || self.is_word_for_union(letters))
    }

    fn is_word_for_union(&self, letters: &str) -> bool {
        ["or", "union"].contains(&letters.to_lowercase().as_str())
            && self.follows_operand()
            && self.rest()[letters.len()..].starts_with([' ', '('])
    }

    /// `eps`, `lambda`, `or` and the like.
    fn take_name(&mut self) -> bool {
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

    fn take_escape(&mut self) -> Result<(), RegexError> {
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

    /// Whether an escaped brace is TeX's way to print a set, as in `\{0,1\}`: it has a partner, and the alphabet has neither.
    fn is_tex_brace(&self, escaped: char) -> bool {
        let lacks_braces = !self.known.is_empty() && !self.known.has('{') && !self.known.has('}');
        match escaped {
            '{' => lacks_braces && self.offset < self.last_escaped_closer,
            '}' => lacks_braces && self.closer() == Some('}'),
            _ => false,
        }
    }

    fn take_quoted(&mut self, opening: char) -> Result<(), RegexError> {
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

    fn take_square_bracket(&mut self) -> Result<(), RegexError> {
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
    fn take_brace(&mut self) {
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

    fn take_count(&mut self) -> bool {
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

    fn take_anchor(&mut self) -> Result<(), RegexError> {
        if self.follows_operand() {
            return Err(self.error("a number, * or + must follow ^; a regular expression has no variables such as n"));
        }
        self.found.is_programmers = true;
        self.take(1, Role::Anchor);
        Ok(())
    }

    fn take_special_group(&mut self) -> Result<(), RegexError> {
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

    fn open_bracket(&mut self, closer: char) {
        let offset = self.offset;
        self.open_brackets.push(OpenBracket { offset, closer });
        self.take(1, Role::Open);
    }

    fn closer(&self) -> Option<char> {
        self.open_brackets.last().map(|bracket| bracket.closer)
    }

    fn rest(&self) -> &'t str {
        &self.text[self.offset..]
    }

    fn follows_operand(&self) -> bool {
        self.found.items.last().is_some_and(Item::ends_operand)
    }

    fn follows_repetition(&self) -> bool {
        let last = self.found.items.last();
        last.is_some_and(|item| matches!(item.role, Role::Postfix(_)))
    }

    fn take(&mut self, size: usize, role: Role) {
        self.found.items.push(Item {
            offset: self.offset,
            written: &self.rest()[..size],
            role,
        });
        self.offset += size;
    }

    /// Doubt the item that was taken last.
    fn doubt(&mut self, message: impl std::fmt::Display) {
        let doubt = self.found.items.last().map(|item| item.doubt(message));
        self.found.doubts.extend(doubt);
    }

    fn error(&self, message: impl Into<String>) -> RegexError {
        RegexError::new(message, self.offset)
    }
}
