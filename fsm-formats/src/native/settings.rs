//! The `key: value` lines of a `.fsm` file.

use fsm_core::{Acceptance, Builder, Kind};
use rustc_hash::FxHashSet;

use super::tokens::{self, Token};
use crate::Diagnostic;
use fsm_core::diagnostic::is_space;
use fsm_core::diagnostic::{MOST_DIAGNOSTICS, Source};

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

pub(super) const KEYS: [(&str, Key); 21] = [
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

pub(super) struct Setting<'s> {
    pub key: Key,
    pub line: &'s str,
    /// The state that an invariant is about.
    pub subject: &'s str,
    pub value: &'s str,
}

/// The first `wanted` outside double quotes and not after a backslash.
fn find_unquoted(text: &str, wanted: char) -> Option<usize> {
    let (mut quoted, mut escaped) = (false, false);
    text.find(|c| {
        let is_plain = !std::mem::replace(&mut escaped, false);
        (quoted, escaped) = (quoted ^ (is_plain && c == '"'), is_plain && c == '\\');
        is_plain && !quoted && c == wanted
    })
}

impl<'s> Setting<'s> {
    pub fn find(line: &'s str) -> Option<Self> {
        let colon = line.contains(':').then(|| find_unquoted(line, ':'))??;
        let (label, value) = (&line[..colon], line[colon + 1..].trim_start_matches(is_space));
        let (label, subject) = match label.split_once(is_space) {
            Some((keyword, state))
                if keyword.eq_ignore_ascii_case("invariant") && !tokens::has_arrow(state.split('"').next()?) =>
            {
                (keyword, state)
            }
            _ => (label, &label[..0]),
        };
        let words: Vec<&str> = label
            .split(|c| is_space(c) || c == '-' || c == '_')
            .filter(|word| !word.is_empty())
            .collect();
        let (_, key) = KEYS
            .iter()
            .find(|known| known.0.eq_ignore_ascii_case(&words.join(" ")))?;
        Some(Setting {
            key: *key,
            line,
            subject,
            value,
        })
    }

    /// The value as it is written, without any comment.
    pub fn plain(&self) -> &'s str {
        self.value[..find_unquoted(self.value, '#').unwrap_or(self.value.len())].trim_end()
    }

    pub fn tokens(&self, source: &Source) -> Result<Vec<Token<'s>>, Diagnostic> {
        let mut tokens = Vec::new();
        tokens::split(source, self.value, &mut tokens).map(|()| tokens)
    }

    fn names(&self, source: &Source) -> Result<Vec<Token<'s>>, Diagnostic> {
        // A set may be written in braces, as in a textbook.
        let value = self.plain().strip_prefix('{').and_then(|inner| inner.strip_suffix('}'));
        let is_set =
            |inner: &&str| !(matches!(self.key, Key::Alphabet | Key::StackAlphabet) && inner.starts_with([',', ' ']));
        let mut tokens = Setting {
            value: value.filter(is_set).unwrap_or(self.value),
            ..*self
        }
        .tokens(source)?;
        tokens.retain(|token| !token.is_comma());
        match tokens.iter().find(|token| !token.is_name()) {
            Some(arrow) => Err(source.at(arrow.at, "a rule needs a line of its own")),
            None => Ok(tokens),
        }
    }
}

#[derive(Default)]
pub(super) struct Settings<'s>(pub Vec<Setting<'s>>);

/// How the text of a stack falls into symbols: the declared ones, longest first, or else one a character.
pub(super) struct StackSymbols {
    declared: FxHashSet<String>,
    longest: usize,
}

impl StackSymbols {
    const LONGEST_JOINED: usize = 32;

    pub fn split<'t>(&self, tokens: &'t [Token<'_>]) -> Vec<&'t str> {
        let mut symbols = Vec::new();
        for token in tokens {
            let mut rest = &*token.text;
            if self.declared.contains(rest) || (token.class == tokens::Class::Quoted && !rest.is_empty()) {
                symbols.push(rest);
                continue;
            }
            while let Some(first) = rest.chars().next().filter(|_| !token.means_empty()) {
                let mut prefixes = (1..=self.longest.min(Self::LONGEST_JOINED))
                    .rev()
                    .filter_map(|length| rest.get(..length));
                let unknown = if self.declared.is_empty() {
                    &rest[..first.len_utf8()]
                } else {
                    rest
                };
                let symbol = prefixes
                    .find(|prefix| self.declared.contains(*prefix))
                    .unwrap_or(unknown);
                symbols.push(symbol);
                rest = &rest[symbol.len()..];
            }
        }
        symbols
    }
}

impl<'s> Settings<'s> {
    pub fn of(&self, key: Key) -> impl Iterator<Item = &Setting<'s>> {
        self.0.iter().filter(move |setting| setting.key == key)
    }

    pub fn declared(&self, source: &Source, key: Key) -> FxHashSet<String> {
        self.of(key)
            .flat_map(|setting| setting.names(source).unwrap_or_default())
            .map(|token| token.text.into_owned())
            .collect()
    }

    pub fn stack_symbols(&self, source: &Source) -> StackSymbols {
        let declared = self.declared(source, Key::StackAlphabet);
        StackSymbols {
            longest: declared.iter().map(String::len).max().unwrap_or(0),
            declared,
        }
    }

    /// Tell the builder everything but the rules, and return what is wrong.
    pub fn apply(&self, source: &Source, kind: Kind, builder: &mut Builder) -> Vec<Diagnostic> {
        let mut ordered: Vec<&Setting<'_>> = self.0.iter().filter(|setting| setting.key < Key::Accept).collect();
        ordered.sort_by_key(|setting| setting.key);
        let apply = |(number, setting): (usize, &&Setting<'_>)| {
            let is_single = setting.key == Key::Start || setting.key >= Key::Stack;
            if is_single && number > 0 && ordered[number - 1].key == setting.key {
                return Some(source.about(setting.line, "this is set twice"));
            }
            self.apply_one(source, kind, setting, builder).err()
        };
        ordered
            .iter()
            .enumerate()
            .filter_map(apply)
            .take(MOST_DIAGNOSTICS)
            .collect()
    }

    fn apply_one(
        &self,
        source: &Source,
        kind: Kind,
        setting: &Setting<'_>,
        builder: &mut Builder,
    ) -> Result<(), Diagnostic> {
        let tokens = setting.names(source)?;
        let names: Vec<&str> = tokens.iter().map(|token| &*token.text).collect();
        let keyword = || names.join("-").to_ascii_lowercase();
        let expected = |what: &str| source.about(setting.line, format!("this line takes {what}"));
        let one = || {
            if let [name] = names[..] {
                Ok(name)
            } else {
                Err(expected("exactly one name"))
            }
        };
        match (setting.key, kind) {
            (Key::States, _) => builder.states(names),
            (Key::Alphabet, _) => builder.alphabet(names),
            (Key::Start, _) => {
                // Taking the first of several spares the user a second error, that there is none.
                names
                    .first()
                    .into_iter()
                    .fold(&mut *builder, |builder, first| builder.start(first));
                return one().map(drop);
            }
            (Key::Final, Kind::Turing) => builder.accepting(names),
            (Key::Final, _) | (Key::Halt, Kind::Turing) => builder.finals(names),
            (Key::StackAlphabet, Kind::Pushdown) => builder.stack_alphabet(names),
            (Key::Stack, Kind::Pushdown) => builder.initial_stack(&self.stack_symbols(source).split(&tokens)),
            (Key::AcceptBy, Kind::Pushdown) => builder.acceptance(
                Acceptance::from_keyword(&keyword()).ok_or_else(|| expected("both, final-state or empty-stack"))?,
            ),
            (Key::AcceptBy, Kind::Turing) if keyword() == "halting" => builder.accept_on_halting(),
            (Key::AcceptBy, Kind::Turing) if keyword() == "final-state" => builder,
            (Key::AcceptBy, Kind::Turing) => return Err(expected("final-state or halting")),
            (Key::Tape, Kind::Turing) if keyword() == "one-way" => builder.left_end(),
            (Key::Tape, Kind::Turing) if keyword() == "two-way" => builder,
            (Key::Tape, Kind::Turing) => return Err(expected("one-way or two-way")),
            (Key::Tapes, Kind::Turing) => builder.tapes(keyword().parse().map_err(|_| expected("a number"))?),
            (Key::Blank, Kind::Turing) => builder.blank(one()?),
            (Key::Marker, Kind::Turing) => builder.left_marker(one()?, false),
            _ => {
                return Err(source.about(
                    setting.line,
                    format!("this line has no meaning for a {}", kind.description()),
                ));
            }
        };
        Ok(())
    }
}
