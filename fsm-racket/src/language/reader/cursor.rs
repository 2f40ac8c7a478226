//! A place in a program's text, and the pieces of syntax that hold no other datum: tokens, strings, characters and
//! block comments.

use std::borrow::Cow;

use fsm_core::diagnostic::is_space;

use super::numerals::Atom;
use crate::language::dialect::Dialect;

const NAMED_CHARACTERS: [(&str, char); 11] = [
    ("space", ' '),
    ("newline", '\n'),
    ("linefeed", '\n'),
    ("tab", '\t'),
    ("return", '\r'),
    ("nul", '\0'),
    ("null", '\0'),
    ("backspace", '\x08'),
    ("vtab", '\x0b'),
    ("page", '\x0c'),
    ("rubout", '\x7f'),
];

/// What is wrong with a text, and where.
#[derive(Debug)]
pub(crate) struct SyntaxError {
    pub offset: usize,
    pub message: String,
}

impl SyntaxError {
    pub fn new(offset: usize, message: impl Into<String>) -> Self {
        SyntaxError {
            offset,
            message: message.into(),
        }
    }
}

pub(super) type Parsed<T> = Result<T, SyntaxError>;

/// The text up to a delimiter.
pub(super) struct Token<'t> {
    pub text: Cow<'t, str>,
    /// Whether any of it was quoted by bars or a backslash, which makes it a symbol whatever it spells.
    pub is_quoted: bool,
}

/// Curly quotes count as straight ones, since they come with code that is pasted from a book.
#[inline]
pub(super) fn is_delimiter(character: char) -> bool {
    matches!(
        character,
        '(' | ')' | '[' | ']' | '{' | '}' | '"' | ',' | '\'' | '`' | ';' | '‘' | '’' | '“' | '”'
    ) || is_space(character)
}

/// Whether a name is read back as the same symbol or number without bars around it.
///
/// ```
/// use fsm_racket::may_be_bare;
///
/// assert!(may_be_bare("Q-1") && may_be_bare("7"));
/// assert!(!may_be_bare("two words") && !may_be_bare("007"));
/// ```
pub fn may_be_bare(name: &str) -> bool {
    let is_special = |character: char| is_delimiter(character) || character.is_control() || "|\\#".contains(character);
    match Atom::of(name, Dialect::Racket) {
        Atom::Number(number) => number.to_string() == name,
        Atom::OtherNumber => false,
        Atom::Symbol => !name.contains(is_special) && name != ".",
    }
}

/// Whether a name without bars around it is read as that symbol.
pub(crate) fn reads_as_symbol(name: &str) -> bool {
    !name.is_empty() && may_be_bare(name) && matches!(Atom::of(name, Dialect::Racket), Atom::Symbol)
}

/// Inside a name a curly quote is a prime, as in `M’`.
#[inline]
fn ends_token(character: char) -> bool {
    is_delimiter(character) && !matches!(character, '‘' | '’')
}

pub(super) struct Cursor<'t> {
    pub text: &'t str,
    pub at: usize,
}

impl<'t> Cursor<'t> {
    pub fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    /// Pass over a prefix, in any case, if it is next.
    pub fn eat(&mut self, prefix: &str) -> bool {
        let next = self.rest().get(..prefix.len());
        let is_next = next.is_some_and(|next| next.eq_ignore_ascii_case(prefix));
        if is_next {
            self.at += prefix.len();
        }
        is_next
    }

    /// Take what is left of the line, but not its end.
    pub fn line(&mut self) -> &'t str {
        let line = self.rest().split(['\n', '\r']).next().unwrap_or_default();
        self.at += line.len();
        line
    }

    /// Pass over the rest of the `#|` comment at `opening`, and the comments nested in it.
    pub fn skip_block_comment(&mut self, opening: usize) -> Parsed<()> {
        let mut open_comments = 1;
        while open_comments > 0 {
            let Some(distance) = self.rest().find(['#', '|']) else {
                return Err(SyntaxError::new(opening, "this #| comment is never closed"));
            };
            self.at += distance;
            if self.eat("#|") {
                open_comments += 1;
            } else if self.eat("|#") {
                open_comments -= 1;
            } else {
                self.at += 1;
            }
        }
        Ok(())
    }

    #[inline]
    pub fn token(&mut self) -> Parsed<Token<'t>> {
        let rest = self.rest();
        // Most tokens are all letters, digits and dashes, which need no decoding.
        let is_simple = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'-';
        let simple = rest.bytes().take_while(is_simple).count();
        let ends_plain_text = |character: char| character == '|' || character == '\\' || ends_token(character);
        let plain = rest[simple..]
            .find(ends_plain_text)
            .map_or(rest.len(), |more| simple + more);
        if rest[plain..].starts_with(['|', '\\']) {
            return self.quoted_token();
        }

        self.at += plain;
        Ok(Token {
            text: rest[..plain].into(),
            is_quoted: false,
        })
    }

    fn quoted_token(&mut self) -> Parsed<Token<'t>> {
        let opening = self.at;
        let mut text = String::new();
        let mut is_between_bars = false;
        while let Some(character) = self.rest().chars().next()
            && (is_between_bars || !ends_token(character))
        {
            match self.next_character().unwrap_or(character) {
                '|' => is_between_bars = !is_between_bars,
                '\\' if !is_between_bars => {
                    if let Some(escaped) = self.next_character() {
                        text.push(escaped);
                    }
                }
                plain => text.push(plain),
            }
        }

        if is_between_bars {
            return Err(SyntaxError::new(opening, "this | is never closed"));
        }
        Ok(Token {
            text: text.into(),
            is_quoted: true,
        })
    }

    /// A Windows line end is one character, as it is in DrRacket.
    fn next_character(&mut self) -> Option<char> {
        if self.eat("\r\n") {
            return Some('\n');
        }
        let character = self.rest().chars().next()?;
        self.at += character.len_utf8();
        Some(character)
    }

    /// The rest of the string that `quote` opened at `opening`, or `None` if it has an escape that is not known.
    pub fn string(&mut self, opening: usize, quote: char) -> Parsed<Option<String>> {
        let mut text = String::new();
        let mut is_known = true;
        loop {
            match self.next_character().ok_or_else(|| unclosed_string(opening))? {
                '"' => break,
                '”' | '“' if quote != '"' => break,
                '\\' if self.eat("\n") || self.eat("\r\n") => {}
                '\\' => match self.escape() {
                    Some(escaped) => text.push(escaped),
                    None => is_known = false,
                },
                plain => text.push(plain),
            }
        }
        Ok(is_known.then_some(text))
    }

    /// The character that what follows a backslash in a string stands for.
    fn escape(&mut self) -> Option<char> {
        if self.rest().starts_with(|first: char| first.is_digit(8)) {
            return self.character_code(8, 3);
        }
        match self.next_character()? {
            'a' => Some('\x07'),
            'b' => Some('\x08'),
            't' => Some('\t'),
            'n' => Some('\n'),
            'v' => Some('\x0b'),
            'f' => Some('\x0c'),
            'r' => Some('\r'),
            'e' => Some('\x1b'),
            'x' => self.character_code(16, 2),
            'u' => self.character_code(16, 4),
            'U' => self.character_code(16, 8),
            itself @ ('"' | '\'' | '\\') => Some(itself),
            _ => None,
        }
    }

    fn character_code(&mut self, radix: u32, most_digits: usize) -> Option<char> {
        let rest = self.rest();
        let digits = rest
            .chars()
            .take(most_digits)
            .take_while(|digit| digit.is_digit(radix))
            .count();
        self.at += digits;
        char::from_u32(u32::from_str_radix(&rest[..digits], radix).ok()?)
    }

    /// The rest of the `#<<` string at `opening`: the lines up to the one that repeats the end of the first.
    pub fn here_string(&mut self, opening: usize) -> Parsed<String> {
        let terminator = self.line();
        let mut lines = Vec::new();
        while self.next_character().is_some() {
            match self.line() {
                line if line == terminator => return Ok(lines.join("\n")),
                line => lines.push(line),
            }
        }
        Err(unclosed_string(opening))
    }

    /// The rest of the `#\` character at `opening`, or `None` if it has a name or code that is not known.
    pub fn character(&mut self, opening: usize) -> Parsed<Option<char>> {
        let rest = self.rest();
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphanumeric).count()];
        if name.len() <= 1 {
            let missing = || SyntaxError::new(opening, "a character is missing after #\\");
            return self.next_character().ok_or_else(missing).map(Some);
        }

        self.at += name.len();
        let named = NAMED_CHARACTERS
            .iter()
            .find(|(known, _)| name.eq_ignore_ascii_case(known));
        let coded = || char::from_u32(u32::from_str_radix(name.strip_prefix(['u', 'U'])?, 16).ok()?);
        Ok(named.map(|&(_, character)| character).or_else(coded))
    }
}

fn unclosed_string(opening: usize) -> SyntaxError {
    SyntaxError::new(opening, "this string is never closed")
}
