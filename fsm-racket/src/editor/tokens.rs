//! The lower layer of the editor format: a stream of numbers and byte strings.
//!
//! A function here gives `None` where the stream ends or is damaged.

use std::borrow::Cow;

/// The most digits of an escape such as `\316`.
const OCTAL_DIGITS: usize = 3;

pub(super) enum Token<'b> {
    Count(usize),
    /// A negative number or a fraction, whose value never matters here.
    OtherNumber,
    Bytes(Cow<'b, [u8]>),
}

impl Token<'_> {
    pub fn count(&self) -> Option<usize> {
        match self {
            Token::Count(count) => Some(*count),
            _ => None,
        }
    }

    pub fn is_bytes(&self) -> bool {
        matches!(self, Token::Bytes(_))
    }
}

/// The tokens of a stream, up to its end or the first damage.
pub(super) fn tokenize(stream: &[u8]) -> Vec<Token<'_>> {
    let mut lexer = Lexer {
        rest: stream,
        numbered_strings: Vec::new(),
    };
    std::iter::from_fn(|| lexer.token()).collect()
}

struct Lexer<'b> {
    rest: &'b [u8],
    /// The long strings so far, since a repeated one is written as its number alone.
    numbered_strings: Vec<&'b [u8]>,
}

impl<'b> Lexer<'b> {
    fn token(&mut self) -> Option<Token<'b>> {
        self.skip_blanks()?;
        if self.eat(b"#\"") {
            let mut bytes = Vec::new();
            self.literal(&mut bytes)?;
            return Some(Token::Bytes(bytes.into()));
        }
        if !self.eat(b"(") {
            return self.number();
        }

        let bytes = if self.rest.trim_ascii_start().starts_with(b"#") {
            self.joined_literals()?.into()
        } else {
            self.numbered_string()?.into()
        };
        Some(Token::Bytes(bytes))
    }

    /// Pass over a prefix, if it is next.
    fn eat(&mut self, prefix: &[u8]) -> bool {
        let Some(rest) = self.rest.strip_prefix(prefix) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// Pass over white space and comments.
    fn skip_blanks(&mut self) -> Option<()> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            if !self.eat(b"#|") {
                return Some(());
            }
            let closing = b"|#";
            let length = self.rest.windows(closing.len()).position(|pair| pair == closing)?;
            self.rest = &self.rest[length + closing.len()..];
        }
    }

    fn number(&mut self) -> Option<Token<'b>> {
        self.skip_blanks()?;
        let is_inside = |byte: &&u8| !byte.is_ascii_whitespace() && **byte != b')';
        let length = self.rest.iter().take_while(is_inside).count();
        if length == 0 {
            return None;
        }
        let numeral = self.rest.split_off(..length)?;
        let count = std::str::from_utf8(numeral)
            .ok()
            .and_then(|numeral| numeral.parse().ok());
        Some(count.map_or(Token::OtherNumber, Token::Count))
    }

    /// Add the rest of a `#"…"` literal to `bytes`.
    fn literal(&mut self, bytes: &mut Vec<u8>) -> Option<()> {
        loop {
            match *self.rest.split_off_first()? {
                b'"' => return Some(()),
                b'\\' => bytes.push(self.escape()?),
                byte => bytes.push(byte),
            }
        }
    }

    /// The byte that what follows a backslash stands for.
    fn escape(&mut self) -> Option<u8> {
        let is_octal = |byte: &&u8| matches!(byte, b'0'..=b'7');
        let digits = self.rest.iter().take(OCTAL_DIGITS).take_while(is_octal).count();
        if digits > 0 {
            let mut code = 0u8;
            for digit in self.rest.split_off(..digits)? {
                code = code.wrapping_mul(8).wrapping_add(digit - b'0');
            }
            return Some(code);
        }
        Some(match *self.rest.split_off_first()? {
            b'a' => b'\x07',
            b'b' => b'\x08',
            b't' => b'\t',
            b'n' => b'\n',
            b'v' => b'\x0b',
            b'f' => b'\x0c',
            b'r' => b'\r',
            b'e' => b'\x1b',
            itself => itself,
        })
    }

    /// The rest of `(#"piece" #"piece" …)`.
    fn joined_literals(&mut self) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        while self.skip_blanks().is_some() && !self.eat(b")") {
            if !self.eat(b"#\"") {
                return None;
            }
            self.literal(&mut bytes)?;
        }
        Some(bytes)
    }

    /// The rest of `(NUMBER LENGTH bytes)`, or of `(NUMBER)`, which repeats such a string.
    fn numbered_string(&mut self) -> Option<&'b [u8]> {
        let number = self.number()?.count()?;
        if !self.eat(b")") {
            let length = self.number()?.count()?;
            let bytes = self.raw_bytes(length)?;
            self.numbered_strings.truncate(number);
            self.numbered_strings.push(bytes);
            self.skip_blanks()?;
            self.eat(b")");
        }
        self.numbered_strings.get(number).copied()
    }

    /// A line end, then bytes that were `length` long when they were saved.
    fn raw_bytes(&mut self, length: usize) -> Option<&'b [u8]> {
        // A checkout on Windows may have changed the line ends, which adds a byte for each one inside.
        let was_converted = self.eat(b"\r");
        self.eat(b"\n");
        let rest = self.rest;
        let is_added = |at: usize| was_converted && rest[at..].starts_with(b"\r\n");
        let latest_end = (0..rest.len()).filter(|&at| !is_added(at)).nth(length)?;

        let is_before_bracket = |&end: &usize| rest[end..].trim_ascii_start().starts_with(b")");
        let end = (length..=latest_end).rev().find(is_before_bracket)?;
        self.rest.split_off(..end)
    }
}
