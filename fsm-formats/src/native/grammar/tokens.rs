//! The tokens of one line of a grammar. Unspaced text such as `aSb` is one token here.

use std::ops::Range;

use fsm_core::diagnostic::is_space;

use crate::native::spellings::{self, is_gap};
use crate::native::tokens::{QUOTES, quoted};

/// An arrow that opens another comes after it.
const ARROWS: [&str; 13] = [
    "::=", "-->", "->", "→", "⟶", "=>", "⇒", "–>", "—>", "−>", ":=", "⩴", "\u{f0e0}",
];
const TEX_ARROWS: [&str; 4] = ["\\to", "\\rightarrow", "\\longrightarrow", "\\Rightarrow"];
const TEX_BARS: [&str; 2] = ["\\mid", "\\vert"];
const TEX_SPACES: [&str; 7] = ["\\,", "\\;", "\\:", "\\ ", "\\\\", "\\quad", "\\qquad"];
const TEX_FONTS: [&str; 3] = ["\\text", "\\math", "\\emph"];
const BARS: [char; 4] = ['|', '∣', '│', '｜'];
const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '`'];
const ANGLES: [(&str, &str); 4] = [("<", ">"), ("⟨", "⟩"), ("〈", "〉"), ("\\langle", "\\rangle")];
const BLOCK_COMMENTS: [(&str, &str); 2] = [("/* ", "*/"), ("(* ", "*)")];
/// The bytes in which a closing bracket, single quote or end of a comment is looked for.
const REACH: usize = 256;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Class {
    Bare,
    /// In quotes, or after a backslash.
    Terminal(String),
    /// In angle brackets.
    Variable(String),
    /// The characters of `[a-z]`.
    Range(Vec<char>),
    Bar,
    Arrow,
    Broken(&'static str),
}

/// The space in front of a token.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Single,
    Wide,
}

#[derive(Clone)]
pub(super) struct Token<'s> {
    pub class: Class,
    pub written: &'s str,
    pub gap: Gap,
}

impl<'s> Token<'s> {
    pub fn bare(&self) -> Option<&'s str> {
        (self.class == Class::Bare).then_some(self.written)
    }

    /// Its bytes in the text that it was cut from.
    pub fn span_in(&self, text: &str) -> Range<usize> {
        let start = self.written.as_ptr().addr() - text.as_ptr().addr();
        start..start + self.written.len()
    }

    /// Whether it is one of these marks, by itself and without quotes.
    pub fn is_any(&self, marks: &str) -> bool {
        self.bare().is_some_and(|text| text.len() == 1 && marks.contains(text))
    }
}

/// The tokens of a line, without the comments that are sure to be such.
pub(super) struct Tokens<'s> {
    rest: &'s str,
    /// Whether `$` and `&` are TeX's.
    is_tex: bool,
    /// Whether names have spaces inside their brackets, as the line's first has in `< name >`.
    has_loose_angles: bool,
}

pub(super) fn tokens(line: &str) -> Tokens<'_> {
    let has_tex_arrow = |(at, _)| TEX_ARROWS.contains(&command(&line[at..]));
    Tokens {
        rest: line,
        is_tex: !line.contains(QUOTES) && line.match_indices('\\').any(has_tex_arrow)
            || line.starts_with(['&', '$']) && line.contains('\\'),
        has_loose_angles: line.starts_with("< "),
    }
}

impl<'s> Iterator for Tokens<'s> {
    type Item = Token<'s>;

    fn next(&mut self) -> Option<Token<'s>> {
        let gap = self.skip_gap();
        let text = self.rest;
        if text.is_empty() || gap > Gap::None && text.starts_with("//") {
            return None;
        }
        if let Some((inside, after)) = in_font(text) {
            self.rest = after;
            return Some(Token {
                class: Class::Bare,
                written: inside,
                gap,
            });
        }
        let (class, length) = self
            .marked(text)
            .unwrap_or_else(|| (Class::Bare, self.bare_length(text)));
        let written;
        (written, self.rest) = text.split_at(length);
        Some(Token { class, written, gap })
    }
}

impl Tokens<'_> {
    fn skip_gap(&mut self) -> Gap {
        let mut width = 0;
        loop {
            let text = self.rest;
            let length = match text.chars().next() {
                Some(c) if is_gap(c) => {
                    width += if c == '\t' { 2 } else { 1 };
                    c.len_utf8()
                }
                Some('$' | '&') if self.is_tex => 1,
                Some('\\') if self.is_tex && TEX_SPACES.contains(&command(text)) => {
                    width = width.max(1);
                    command(text).len()
                }
                Some('/' | '(') if width > 0 => block_comment_length(text).unwrap_or(0),
                _ => 0,
            };
            if length == 0 {
                return [Gap::None, Gap::Single].get(width).copied().unwrap_or(Gap::Wide);
            }
            self.rest = &text[length..];
        }
    }

    /// The class and the bytes of the token that opens `text`, unless that is a run of bare text.
    fn marked(&self, text: &str) -> Option<(Class, usize)> {
        let first = text.chars().next()?;
        if first.is_ascii_alphanumeric() {
            return None;
        }
        if let Some(arrow) = ARROWS.iter().find(|arrow| text.starts_with(**arrow)) {
            return Some((Class::Arrow, arrow.len()));
        }
        match first {
            _ if BARS.contains(&first) => Some((Class::Bar, first.len_utf8())),
            _ if QUOTES.contains(&first) => Some(double_quoted(text)),
            _ if SINGLE_QUOTES.contains(&first) => single_quoted(text),
            '#' | ',' | ';' => Some((Class::Bare, 1)),
            '[' => range(text),
            '\\' => self.angled(text).or_else(|| escaped(text)),
            _ => self.angled(text),
        }
    }

    /// The bytes up to the next space or other token. A prime stays with its letter, and `[p,X,q]` together.
    fn bare_length(&self, text: &str) -> usize {
        let mut is_in_brackets = false;
        let mut previous = None;
        for (at, c) in text.char_indices() {
            let is_prime = |before: char| before.is_alphanumeric() || before == '}' || SINGLE_QUOTES.contains(&before);
            let ends = previous.is_some_and(|before| match c {
                _ if c.is_ascii_alphanumeric() => false,
                '\'' | '’' if is_prime(before) => false,
                ',' => !is_in_brackets,
                '.' => before != '.' && text[at + 1..].chars().next().is_none_or(is_space),
                '$' | '&' | '\\' if self.is_tex => true,
                _ => is_gap(c) || QUOTES.contains(&c) || self.marked(&text[at..]).is_some(),
            });
            if ends {
                return at;
            }
            is_in_brackets = "[{".contains(c) || is_in_brackets && !"]}".contains(c);
            previous = Some(c);
        }
        text.len()
    }

    /// `<name>`, or `<"any name">`.
    fn angled(&self, text: &str) -> Option<(Class, usize)> {
        let (opener, closer) = ANGLES.iter().find(|(opener, _)| text.starts_with(opener))?;
        let after = &text[opener.len()..];
        if after.starts_with('"') {
            let (Class::Terminal(name), length) = double_quoted(after) else {
                return None;
            };
            let whole = opener.len() + length + closer.len();
            return after[length..]
                .starts_with(closer)
                .then_some((Class::Variable(name), whole));
        }
        let (inside, _) = near(after).split_once(closer)?;
        let is_tight = inside.trim() == inside || self.has_loose_angles || *opener != "<";
        let is_name = inside.contains(char::is_alphanumeric) && !inside.contains(['|', '<', '"']);
        let words: Vec<&str> = in_font(inside.trim())
            .map_or(inside, |(name, _)| name)
            .split_whitespace()
            .collect();
        let length = opener.len() + inside.len() + closer.len();
        (is_tight && is_name).then(|| (Class::Variable(words.join(" ")), length))
    }
}

fn near(text: &str) -> &str {
    &text[..text.floor_char_boundary(REACH)]
}

fn block_comment_length(text: &str) -> Option<usize> {
    let (opener, closer) = BLOCK_COMMENTS.iter().find(|(opener, _)| text.starts_with(opener))?;
    Some(opener.len() + near(&text[opener.len()..]).find(closer)? + closer.len())
}

fn double_quoted(text: &str) -> (Class, usize) {
    let mut characters = text.chars();
    characters.next();
    match quoted(&mut characters) {
        Ok(name) => (Class::Terminal(name), text.len() - characters.as_str().len()),
        Err(message) => (Class::Broken(message), text.len()),
    }
}

/// Without a closing quote, the opening one is a symbol.
fn single_quoted(text: &str) -> Option<(Class, usize)> {
    for (spelling, name) in [
        ("'\\''", "'"),
        ("'''", "'"),
        ("'\\\\'", "\\"),
        ("'\\n'", "\n"),
        ("'\\t'", "\t"),
    ] {
        if text.starts_with(spelling) {
            return Some((Class::Terminal(name.to_owned()), spelling.len()));
        }
    }
    let start = text.ceil_char_boundary(1);
    let (length, closer) = near(&text[start..]).match_indices(SINGLE_QUOTES).next()?;
    let name = &text[start..start + length];
    let spans_choices = name.contains(" |") || name.contains("| ");
    (!spans_choices).then(|| (Class::Terminal(name.to_owned()), start + length + closer.len()))
}

/// `[a-z]` or `[a-zA-Z0-9_]`. In `[a-b]` the dash is more likely a terminal.
fn range(text: &str) -> Option<(Class, usize)> {
    let (inside, _) = near(&text[1..]).split_once(']')?;
    let mut members = Vec::new();
    let mut rest = inside;
    while let Some(first) = rest.chars().next() {
        let range = rest.get(..3).and_then(spellings::range);
        let (range, length) = match range.filter(|range| range.clone().nth(2).is_some()) {
            Some(range) if !first.is_ascii_uppercase() || first == 'A' => (range, 3),
            _ if first == '_' => ('_'..='_', 1),
            _ => return None,
        };
        members.extend(range);
        rest = &rest[length..];
    }
    inside
        .contains('-')
        .then_some((Class::Range(members), inside.len() + 2))
}

/// The backslash that opens `text`, with the letters or the one other character after it.
fn command(text: &str) -> &str {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    &text[..text.ceil_char_boundary(1 + letters.max(1))]
}

fn escaped(text: &str) -> Option<(Class, usize)> {
    let command = command(text);
    let class = match &command[1..] {
        _ if TEX_ARROWS.contains(&command) => Class::Arrow,
        _ if TEX_BARS.contains(&command) => Class::Bar,
        _ if spellings::is_empty_word(command) || spellings::is_empty_set(command) => Class::Bare,
        "dots" | "ldots" | "cdots" => Class::Bare,
        _ if in_font(text).is_some() => Class::Bare,
        mark @ ("|" | "#" | "$" | "%" | "&" | "{" | "}" | "_" | "\"") => Class::Terminal(mark.to_owned()),
        name if name.len() > 1 && name.is_ascii() => Class::Broken("this TeX command is not known"),
        _ => return None,
    };
    Some((class, command.len()))
}

/// The `id` of `\texttt{id}`, and what follows.
fn in_font(text: &str) -> Option<(&str, &str)> {
    TEX_FONTS.iter().find(|font| text.starts_with(**font))?;
    let after = text[command(text).len()..].strip_prefix('{')?;
    let end = near(after).find('}')?;
    let inside = after[..end].trim();
    (!inside.is_empty()).then_some((inside, &after[end + 1..]))
}
