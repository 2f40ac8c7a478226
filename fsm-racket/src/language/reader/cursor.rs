//! A place in a program's text, and the pieces of syntax that hold no other datum: tokens, strings, characters and
//! block comments.

use std::borrow::Cow;

use fsm_core::diagnostic::is_space;

use crate::language::number::Ratio;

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
    let is_other_number = Ratio::parse(name).is_some_and(|number| number.to_string() != name);
    !(name.contains(is_special) || name == "." || is_other_number)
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
        let line = self.rest().split('\n').next().unwrap_or_default();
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
        let ends_plain_text = |character: char| character == '|' || character == '\\' || is_delimiter(character);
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
            && (is_between_bars || !is_delimiter(character))
        {
            self.at += character.len_utf8();
            match character {
                '|' => is_between_bars = !is_between_bars,
                '\\' if !is_between_bars => {
                    if let Some(escaped) = self.next_character() {
                        text.push(escaped);
                    }
                }
                _ => text.push(character),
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

    fn next_character(&mut self) -> Option<char> {
        let character = self.rest().chars().next()?;
        self.at += character.len_utf8();
        Some(character)
    }

    /// The rest of the string that `quote` opened at `opening`.
    pub fn string(&mut self, opening: usize, quote: char) -> Parsed<String> {
        let mut text = String::new();
        loop {
            let character = match self.next_character().ok_or_else(|| unclosed_string(opening))? {
                '"' => return Ok(text),
                '”' | '“' if quote != '"' => return Ok(text),
                '\\' => match self.next_character().ok_or_else(|| unclosed_string(opening))? {
                    'n' => '\n',
                    't' => '\t',
                    escaped => escaped,
                },
                plain => plain,
            };
            text.push(character);
        }
    }

    /// The rest of the `#<<` string at `opening`: the lines up to the one that repeats the end of the first.
    pub fn here_string(&mut self, opening: usize) -> Parsed<&'t str> {
        let terminator = format!("\n{}", self.line());
        let Some((lines, _)) = self.rest().split_once(&terminator) else {
            return Err(unclosed_string(opening));
        };
        self.at += lines.len() + terminator.len();
        Ok(lines.strip_prefix('\n').unwrap_or_default())
    }

    /// The rest of the `#\` character at `opening`.
    pub fn character(&mut self, opening: usize) -> Parsed<char> {
        let rest = self.rest();
        let Some(first) = rest.chars().next() else {
            return Err(SyntaxError::new(opening, "a character is missing after #\\"));
        };
        let name_length = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
        self.at += name_length.max(first.len_utf8());
        Ok(match &rest[..name_length] {
            "space" => ' ',
            "newline" => '\n',
            "tab" => '\t',
            _ => first,
        })
    }
}

fn unclosed_string(opening: usize) -> SyntaxError {
    SyntaxError::new(opening, "this string is never closed")
}
