//! DrRacket's editor format (WXME), whose program is the text of its top-level snips.
//!
//! After a preamble the file is a stream of numbers and byte strings: the snip classes, the data classes, the styles,
//! then the snips. A snip of a class that is not required starts with its length in tokens, so pictures and comment
//! boxes can be passed over unread.

use std::borrow::Cow;

use fsm_core::diagnostic::{Diagnostic, Error};

#[derive(Clone)]
enum Token<'b> {
    /// A count, if it is one.
    Number(Option<usize>),
    Bytes(Cow<'b, [u8]>),
}

#[derive(Clone)]
struct Tokens<'b>(&'b [u8]);

/// The program in a file, or `None` if the file is not in this format.
pub fn program(bytes: &[u8]) -> Option<Result<Vec<u8>, Error>> {
    let bytes = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes);
    let opening = bytes
        .strip_prefix(br#"#reader(lib"read.ss""wxme")"#)
        .unwrap_or(bytes)
        .strip_prefix(b"WXME")?;
    let program = opening
        .get(4..)
        .and_then(|rest| rest.strip_prefix(b" ##"))
        .and_then(|rest| Tokens(rest).program());
    let error =
        || Diagnostic::new("this file is in DrRacket's editor format, but is damaged or holds an embedded editor");
    Some(program.ok_or_else(|| {
        error()
            .hint("in DrRacket, use File, Save Other, Save Definitions As Text")
            .into()
    }))
}

impl<'b> Tokens<'b> {
    fn eat(&mut self, mark: &[u8]) -> bool {
        self.0.strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    fn skip_blanks(&mut self) -> Option<()> {
        loop {
            self.0 = self.0.trim_ascii_start();
            if !self.eat(b"#|") {
                return Some(());
            }
            self.0 = &self.0[self.0.windows(2).position(|pair| pair == b"|#")? + 2..];
        }
    }

    fn numeral(&mut self) -> Option<Option<usize>> {
        self.skip_blanks()?;
        let length = self
            .0
            .iter()
            .take_while(|&&byte| !byte.is_ascii_whitespace() && byte != b')')
            .count();
        let numeral;
        (numeral, self.0) = self.0.split_at(length);
        (length > 0).then(|| std::str::from_utf8(numeral).ok()?.parse().ok())
    }

    /// The rest of a `#"…"` literal.
    fn literal(&mut self, bytes: &mut Vec<u8>) -> Option<()> {
        loop {
            match *self.0.split_off_first()? {
                b'"' => return Some(()),
                b'\\' => {
                    let digits = self
                        .0
                        .iter()
                        .take(3)
                        .take_while(|digit| (b'0'..b'8').contains(digit))
                        .count();
                    let escape = self.0.split_off(..digits.max(1))?;
                    let named = b"abtnvfre"
                        .iter()
                        .position(|&name| name == escape[0])
                        .map(|at| b"\x07\x08\t\n\x0b\x0c\r\x1b"[at]);
                    let octal = escape
                        .iter()
                        .fold(0u8, |code, digit| code.wrapping_mul(8).wrapping_add(digit & 7));
                    bytes.push(if digits > 0 { octal } else { named.unwrap_or(escape[0]) });
                }
                byte => bytes.push(byte),
            }
        }
    }

    /// `known` holds the long strings so far, since a repeated one is written as its number alone.
    fn next(&mut self, known: &mut Vec<&'b [u8]>) -> Option<Token<'b>> {
        self.skip_blanks()?;
        let mut bytes = Vec::new();
        if self.eat(b"#\"") {
            self.literal(&mut bytes)?;
        } else if !self.eat(b"(") {
            return self.numeral().map(Token::Number);
        } else if self.0.trim_ascii_start().starts_with(b"#") {
            while self.skip_blanks().is_some() && !self.eat(b")") {
                self.eat(b"#\"").then(|| self.literal(&mut bytes))??;
            }
        } else {
            let number = self.numeral()??;
            if !self.eat(b")") {
                let length = self.numeral()??;
                // A checkout on Windows may have changed the line ends, which adds a byte for each one inside.
                let was_converted = self.eat(b"\r");
                self.eat(b"\n");
                let is_added = |at: usize| was_converted && self.0[at..].starts_with(b"\r\n");
                let closes = |&end: &usize| self.0[end..].trim_ascii_start().starts_with(b")");
                let converted_end = (0..self.0.len()).filter(|&at| !is_added(at)).nth(length)?;
                let end = (length..=converted_end).rev().find(closes)?;
                known.truncate(number);
                known.push(self.0.split_off(..end)?);
                self.skip_blanks()?;
                self.eat(b")");
            }
            return Some(Token::Bytes(known.get(number).copied()?.into()));
        }
        Some(Token::Bytes(bytes.into()))
    }

    fn program(mut self) -> Option<Vec<u8>> {
        let mut known = Vec::new();
        let mut tokens = Vec::new();
        while let Some(token) = self.next(&mut known) {
            tokens.push(token);
        }
        Stream(&tokens).program()
    }
}

struct Stream<'t, 'b>(&'t [Token<'b>]);

impl<'t> Stream<'t, '_> {
    fn skip(&mut self, count: usize) -> Option<()> {
        self.0.split_off(..count).map(drop)
    }

    fn count(&mut self) -> Option<usize> {
        if let Token::Number(count) = self.0.split_off_first()? {
            *count
        } else {
            None
        }
    }

    /// A length, then the bytes.
    fn bytes(&mut self) -> Option<&'t [u8]> {
        if let [_, Token::Bytes(bytes)] = self.0.split_off(..2)? {
            Some(bytes)
        } else {
            None
        }
    }

    /// A part that starts with its length, which counts itself.
    fn skip_measured(&mut self) -> Option<()> {
        let length = self.count()?;
        self.skip(length.checked_sub(1)?)
    }

    fn skip_headers(&mut self) -> Option<()> {
        (0..self.count()?).try_for_each(|_| self.skip(1).and_then(|()| self.skip_measured()))
    }

    /// A style is its parent, its name, and either another style or a font with numbers. How many numbers depends on
    /// the version, and shows in the distance to the second style's name.
    fn skip_styles(&mut self) -> Option<()> {
        self.skip(2)?;
        let is_bytes = |token: &Token<'_>| matches!(token, Token::Bytes(_));
        let mut numbers = None;
        while self.0.get(2).is_some_and(is_bytes) {
            self.skip(3)?;
            let is_join = self.count()? != 0;
            self.skip(1)?;
            if !is_join {
                self.bytes()?;
                numbers = numbers.or_else(|| self.0.iter().position(is_bytes)?.checked_sub(2));
                self.skip(numbers?)?;
            }
        }
        Some(())
    }

    fn program(&mut self) -> Option<Vec<u8>> {
        let mut classes = Vec::new();
        for _ in 0..self.count()? {
            let (name, _version, is_required) = (self.bytes()?, self.count()?, self.count()? != 0);
            classes.push((name, is_required));
        }
        (0..self.count()?).try_for_each(|_| self.bytes().map(drop))?;
        self.skip_headers()?;
        self.skip_styles()?;
        self.skip_headers()?;
        let mut program = Vec::new();
        for _ in 0..self.count()? {
            match *classes.get(self.count()?)? {
                (b"wxtext\0" | b"wxtab\0", _) => {
                    // The style and the flags.
                    self.skip(2)?;
                    program.extend(self.bytes()?);
                }
                (_, false) => self.skip_measured()?,
                _ => return None,
            }
            while self.count()? != 0 {
                self.skip_measured()?;
            }
            // A string can be named many times over.
            (program.len() <= fsm_core::diagnostic::MAX_BYTES).then_some(())?;
        }
        Some(program)
    }
}
