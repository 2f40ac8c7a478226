//! The lines of one machine of a `.fsm` file.

use fsm_core::Kind;

use super::settings::{DrawingLine, Settings};

/// How a file's punctuation is read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// The file says `version: 1`. A name is all that stands between spaces, commas and arrows.
    Exact,
    /// Anything that a textbook has.
    Typed,
}

/// What a section of a `.fsm` text holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// States and rules.
    Automaton,
    /// A grammar.
    Grammar,
    /// A regular expression.
    Expression,
}

impl Notation {
    /// The word that opens such a section. An automaton's is that of its kind.
    pub fn keyword(self, kind: Kind) -> &'static str {
        match self {
            Notation::Automaton => kind.keyword(),
            Notation::Grammar => "grammar",
            Notation::Expression => "regex",
        }
    }
}

#[derive(Clone)]
pub(super) struct Section<'s> {
    pub dialect: Dialect,
    pub notation: Notation,
    /// The kind of an automaton.
    pub kind: Kind,
    /// The line with the kind or, if there is none, the first.
    pub heading: &'s str,
    /// Whether the kind is stated, rather than told from the rules.
    pub has_heading: bool,
    /// What follows the kind.
    pub name: &'s str,
    pub settings: Settings<'s>,
    /// The lines such as `M = (Q, Σ, δ, q0, F)`, whose items may be among the settings.
    pub tuples: Vec<&'s str>,
    pub drawing: Vec<DrawingLine<'s>>,
    /// Every other line.
    pub rules: Vec<&'s str>,
    /// For each of those, whether it is [plain](super::plain).
    pub is_plain: Vec<bool>,
    /// The lines of a grammar or an expression. Its only settings are tests and the alphabet, and it has no `rules`.
    pub body: Vec<&'s str>,
}

impl<'s> Section<'s> {
    pub fn new(dialect: Dialect, kind: Kind, heading: &'s str) -> Self {
        Section {
            dialect,
            notation: Notation::Automaton,
            kind,
            heading,
            has_heading: false,
            name: "",
            settings: Settings::default(),
            tuples: Vec::new(),
            drawing: Vec::new(),
            rules: Vec::new(),
            is_plain: Vec::new(),
            body: Vec::new(),
        }
    }

    /// A grammar or an expression, which is read alike in every version.
    pub fn of_source(notation: Notation, heading: &'s str) -> Self {
        Section {
            notation,
            ..Section::new(Dialect::Typed, Kind::Ndfa, heading)
        }
    }

    /// The rules that are not plain.
    pub fn punctuated_rules(&self) -> impl Iterator<Item = &'s str> {
        let rules = self.rules.iter().zip(&self.is_plain);
        rules.filter(|(_, is_plain)| !**is_plain).map(|(line, _)| *line)
    }
}
