//! The lower layer of the editor format: a stream of numbers and byte strings.
//!
//! A function here gives `None` where the stream ends or is damaged.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

/// The most digits of an escape such as `\316`.
const OCTAL_DIGITS: usize = 3;

pub(super) enum Token<'b> {
    Count(usize),
    /// A negative number or a fraction, whose value never matters here.
    OtherNumber,
    Bytes(Cow<'b, [u8]>),
    /// The number of an earlier string, in brackets.
    Repeat(usize),
}

impl Token<'_> {
    pub fn count(&self) -> Option<usize> {
        match self {
            Token::Count(count) => Some(*count),
            _ => None,
        }
    }
}

/// A stream's tokens, up to its end or the first damage.
pub(super) struct Stream<'b> {
    pub tokens: Vec<Token<'b>>,
    numbered_strings: FxHashMap<usize, usize>,
}

impl<'b> Stream<'b> {
    pub fn new(bytes: &'b [u8]) -> Self {
        let mut lexer = Lexer {
            rest: bytes,
            numbered_strings: FxHashMap::default(),
        };
        let mut tokens = Vec::new();
        while let Some(token) = lexer.token(tokens.len()) {
            tokens.push(token);
        }
        Stream {
            tokens,
            numbered_strings: lexer.numbered_strings,
        }
    }

    /// The string that a token stands for after a length. A long one has a number, by which it is repeated.
    pub fn string<'s>(&'s self, token: &'s Token<'b>) -> Option<&'s [u8]> {
        let written = match token {
            Token::Count(number) | Token::Repeat(number) => &self.tokens[*self.numbered_strings.get(number)?],
            itself => itself,
        };
        match written {
            Token::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }
}

struct Lexer<'b> {
    rest: &'b [u8],
    /// Where each long string stands among the tokens, by its number.
    numbered_strings: FxHashMap<usize, usize>,
}

impl<'b> Lexer<'b> {
    /// The token that will have this place in the stream.
    fn token(&mut self, place: usize) -> Option<Token<'b>> {
        self.skip_blanks()?;
        if self.eat(b"#\"") {
            let mut bytes = Vec::new();
            self.literal(&mut bytes)?;
            return Some(Token::Bytes(bytes.into()));
        }
        if !self.eat(b"(") {
            return self.number();
        }

        if !self.is_before_literal() {
            let number = self.number()?.count()?;
            self.skip_blanks()?;
            if self.eat(b")") {
                return Some(Token::Repeat(number));
            }
            self.numbered_strings.insert(number, place);
        }
        let bytes = if self.is_before_literal() {
            self.joined_literals()?.into()
        } else {
            self.measured_bytes()?.into()
        };
        Some(Token::Bytes(bytes))
    }

    fn is_before_literal(&self) -> bool {
        self.rest.trim_ascii_start().starts_with(b"#")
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

    /// The rest of `(NUMBER LENGTH bytes)`.
    fn measured_bytes(&mut self) -> Option<&'b [u8]> {
        let length = self.number()?.count()?;
        let bytes = self.raw_bytes(length)?;
        self.skip_blanks()?;
        self.eat(b")").then_some(bytes)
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
