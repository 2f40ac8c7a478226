//! The syntax of the `key: value` lines of a `.fsm` file.

use fsm_core::diagnostic::{Diagnostic, Source, is_space};
use rustc_hash::FxHashSet;

use super::tokens::{self, Token};

/// In the order in which they are applied: declarations before uses.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Version,
    States,
    Alphabet,
    StackAlphabet,
    Start,
    Final,
    Halt,
    Stack,
    AcceptBy,
    Tape,
    Tapes,
    Blank,
    Marker,
    Accept,
    Reject,
    Invariant,
}

/// Each spelling with its key. Case does not matter, and a dash or an underscore may stand for the space.
const SPELLINGS: [(&str, Key); 21] = [
    ("version", Key::Version),
    ("states", Key::States),
    ("alphabet", Key::Alphabet),
    ("stack alphabet", Key::StackAlphabet),
    ("start", Key::Start),
    ("initial", Key::Start),
    ("final", Key::Final),
    ("finals", Key::Final),
    ("final states", Key::Final),
    ("halt", Key::Halt),
    ("stack", Key::Stack),
    ("accept by", Key::AcceptBy),
    ("tape", Key::Tape),
    ("tapes", Key::Tapes),
    ("blank", Key::Blank),
    ("marker", Key::Marker),
    ("accept", Key::Accept),
    ("accepts", Key::Accept),
    ("reject", Key::Reject),
    ("rejects", Key::Reject),
    ("invariant", Key::Invariant),
];

impl Key {
    pub fn spellings() -> impl Iterator<Item = &'static str> {
        SPELLINGS.into_iter().map(|(spelling, _)| spelling)
    }

    fn from_label(label: &str) -> Option<Key> {
        let words = label.split(|c| is_space(c) || c == '-' || c == '_');
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let label = words.join(" ");
        let (_, key) = SPELLINGS
            .iter()
            .find(|(spelling, _)| spelling.eq_ignore_ascii_case(&label))?;
        Some(*key)
    }

    /// Whether it states a test or an invariant, and so is no part of the machine.
    pub fn is_check(self) -> bool {
        matches!(self, Key::Accept | Key::Reject | Key::Invariant)
    }

    /// Whether a machine may have only one line with this key.
    pub fn is_single(self) -> bool {
        matches!(
            self,
            Key::Start | Key::Stack | Key::AcceptBy | Key::Tape | Key::Tapes | Key::Blank | Key::Marker
        )
    }
}

/// One `key: value` line. Its texts are slices of the source.
pub(super) struct Setting<'s> {
    pub key: Key,
    pub line: &'s str,
    /// The state that an invariant is about; otherwise empty.
    pub subject: &'s str,
    /// All that follows the colon, with any comment.
    pub value: &'s str,
}

impl<'s> Setting<'s> {
    /// The setting on a line, if it has a known key.
    pub fn parse(line: &'s str) -> Option<Self> {
        // Most lines are rules, and this search is much the faster.
        if !line.contains(':') {
            return None;
        }
        let colon = find_unquoted(line, ':')?;
        let label = &line[..colon];
        let subject = invariant_subject(label);
        let key = match subject {
            Some(_) => Key::Invariant,
            None => Key::from_label(label)?,
        };
        Some(Setting {
            key,
            line,
            subject: subject.unwrap_or_default(),
            value: line[colon + 1..].trim_start_matches(is_space),
        })
    }

    /// The value as it is written, without any comment.
    pub fn plain(&self) -> &'s str {
        let end = find_unquoted(self.value, '#').unwrap_or(self.value.len());
        self.value[..end].trim_end()
    }

    /// The value as a list of names, with or without commas between them.
    pub fn names(&self, source: &Source) -> Result<Vec<Token<'s>>, Diagnostic> {
        let mut names = tokens::split(source, self.inside_braces().unwrap_or(self.value))?;
        names.retain(|token| !token.is_comma());
        match names.iter().find(|token| !token.is_name()) {
            Some(arrow) => Err(source.at(arrow.offset, "a rule needs a line of its own")),
            None => Ok(names),
        }
    }

    /// A set may be written in braces, as in a textbook. But in `alphabet: {, }` the braces are the symbols.
    fn inside_braces(&self) -> Option<&'s str> {
        let inside = self.plain().strip_prefix('{')?.strip_suffix('}')?;
        let are_symbols = matches!(self.key, Key::Alphabet | Key::StackAlphabet) && inside.starts_with([',', ' ']);
        if are_symbols { None } else { Some(inside) }
    }
}

/// The settings of one machine, in the order of the file.
#[derive(Default)]
pub(super) struct Settings<'s> {
    pub all: Vec<Setting<'s>>,
}

impl<'s> Settings<'s> {
    pub fn first(&self, key: Key) -> Option<&Setting<'s>> {
        self.all.iter().find(|setting| setting.key == key)
    }

    pub fn has(&self, key: Key) -> bool {
        self.first(key).is_some()
    }

    /// The names on all lines with this key. A faulty line gives none, and is reported when it is applied.
    pub fn declared(&self, source: &Source, key: Key) -> FxHashSet<String> {
        let settings = self.all.iter().filter(|setting| setting.key == key);
        let names = settings.flat_map(|setting| setting.names(source).unwrap_or_default());
        names.map(|name| name.text.into_owned()).collect()
    }
}

/// The `S` of the label `invariant S`.
fn invariant_subject(label: &str) -> Option<&str> {
    let (keyword, subject) = label.split_once(is_space)?;
    // With an arrow, this is a rule of a state that is called `invariant`.
    let before_quotes = subject.split('"').next().unwrap_or(subject);
    (keyword.eq_ignore_ascii_case("invariant") && !tokens::has_arrow(before_quotes)).then_some(subject)
}

/// The first `wanted` outside double quotes and not after a backslash.
fn find_unquoted(text: &str, wanted: char) -> Option<usize> {
    let mut is_quoted = false;
    let mut characters = text.char_indices();
    while let Some((at, c)) = characters.next() {
        match c {
            '\\' => _ = characters.next(),
            '"' => is_quoted = !is_quoted,
            _ if c == wanted && !is_quoted => return Some(at),
            _ => {}
        }
    }
    None
}
