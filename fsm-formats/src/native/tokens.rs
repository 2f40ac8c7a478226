//! The tokens of one line of a `.fsm` file.

use std::borrow::Cow;

use crate::Diagnostic;
use fsm_core::diagnostic::Source;
use fsm_core::diagnostic::is_space;

/// Word processors turn the first of these into the others.
const ARROWS: [&str; 6] = ["->", "→", "=>", "–>", "—>", "⟶"];
const QUOTES: [char; 4] = ['"', '“', '”', '„'];
const EMPTY_WORDS: [&str; 7] = ["ε", "ϵ", "λ", "EMP", "eps", "epsilon", "lambda"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Class {
    Bare,
    Quoted,
    Comma,
    Arrow,
}

#[derive(Clone)]
pub(super) struct Token<'s> {
    pub class: Class,
    pub text: Cow<'s, str>,
    /// Where it starts in the source.
    pub at: usize,
}

impl Token<'_> {
    pub fn is_name(&self) -> bool {
        matches!(self.class, Class::Bare | Class::Quoted)
    }

    pub fn is_comma(&self) -> bool {
        self.class == Class::Comma
    }

    pub fn means_empty(&self) -> bool {
        self.text.is_empty() || (self.class == Class::Bare && means_empty(&self.text))
    }
}

pub(crate) fn means_empty(name: &str) -> bool {
    name.len() > 1 && EMPTY_WORDS.iter().any(|spelling| spelling.eq_ignore_ascii_case(name))
}

fn arrow(text: &str) -> Option<usize> {
    ARROWS
        .iter()
        .find(|arrow| text.starts_with(**arrow))
        .map(|arrow| arrow.len())
}

pub(crate) fn has_arrow(line: &str) -> bool {
    ARROWS.iter().any(|arrow| line.contains(arrow))
}

fn bare_length(text: &str) -> usize {
    let ends_name = |&(at, c): &(usize, char)| {
        !c.is_ascii_alphanumeric() && (is_space(c) || c == ',' || c == '#' || arrow(&text[at..]).is_some())
    };
    text.char_indices().find(ends_name).map_or(text.len(), |end| end.0)
}

/// Whether a name is read back as itself without quotes, wherever it stands.
pub(crate) fn may_be_bare(name: &str) -> bool {
    bare_length(name) == name.len()
        && !(name.is_empty()
            || means_empty(name)
            || name.contains(QUOTES)
            || name.contains(':')
            || name.starts_with(['!', '~']))
}

/// Replace `tokens` with those of `line`, a slice of the source.
pub(super) fn split<'s>(source: &Source, line: &'s str, tokens: &mut Vec<Token<'s>>) -> Result<(), Diagnostic> {
    tokens.clear();
    let mut rest = line.trim_start_matches(is_space);
    while !rest.is_empty() && !rest.starts_with('#') {
        let at = source.offset(rest);
        let (class, text, length) = if rest.starts_with(QUOTES) {
            let (text, length) = quoted(rest).map_err(|message| source.at(at, message))?;
            (Class::Quoted, text.into(), length)
        } else {
            let (class, length) = match arrow(rest).or_else(|| rest.starts_with("-->").then_some(3)) {
                Some(length) => (Class::Arrow, length),
                None if rest.starts_with(',') => (Class::Comma, 1),
                // In `!"a"`, the mark and the name are two tokens.
                None if rest.strip_prefix('!').is_some_and(|name| name.starts_with(QUOTES)) => (Class::Bare, 1),
                None => (Class::Bare, bare_length(rest)),
            };
            (class, rest[..length].into(), length)
        };
        tokens.push(Token { class, text, at });
        rest = rest[length..].trim_start_matches(is_space);
    }
    Ok(())
}

/// The text between the quotes that `text` opens with, and the bytes that it takes with them.
fn quoted(text: &str) -> Result<(String, usize), &'static str> {
    let (mut name, mut characters) = (String::new(), text.chars());
    characters.next();
    loop {
        match characters.next().ok_or("this quote is never closed")? {
            c if QUOTES.contains(&c) => return Ok((name, text.len() - characters.as_str().len())),
            '\\' => name.push(match characters.next().ok_or("this quote is never closed")? {
                'n' => '\n',
                't' => '\t',
                'u' => {
                    let braced = characters
                        .as_str()
                        .strip_prefix('{')
                        .and_then(|rest| rest.split_once('}'));
                    let code = braced.and_then(|(digits, _)| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
                    characters = braced.unwrap_or_default().1.chars();
                    code.ok_or("a character code is written like \\u{3b5}")?
                }
                other => other,
            }),
            other => name.push(other),
        }
    }
}
