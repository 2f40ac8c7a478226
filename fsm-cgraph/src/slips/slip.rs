//! The kinds of slip, and what each is in words.

use std::fmt;

use crate::phrases::name;

/// Something that a machine says, though its author more likely meant another thing. It prints as what is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Slip {
    /// This symbol, or this label of several symbols, stands for the empty word.
    EmptyWord(String),
    /// This symbol stands for the blank.
    Blank(String),
    /// This symbol stands for any symbol.
    Wildcard(String),
    /// This label of several symbols, such as `a,b`, stands for a choice of them.
    Choice(String),
    /// One symbol stands for another that looks like it.
    Lookalike {
        /// The symbol in the rules.
        written: String,
        /// The symbol in the word.
        meant: String,
    },
    /// Rules pop this bottom marker, but the stack starts empty.
    MarkerNeverPushed(String),
    /// Rules pop one bottom marker, but the stack starts with another.
    OtherMarker {
        /// The symbol in the rules.
        written: String,
        /// The symbol on the stack.
        meant: String,
    },
    /// The stack must be empty at the end, but no rule takes this bottom marker off.
    MarkerLeft(String),
    /// The machine has no final state, but is not said to accept by empty stack.
    NoFinalState,
    /// What is pushed is written with its top last.
    TopLast,
    /// A Turing machine expects this blank or marker in front of its word.
    WordPrefix(String),
}

impl Slip {
    /// A name for programs: `empty-word`, `blank`, `wildcard`, `choice`, `lookalike`, `marker-never-pushed`,
    /// `other-marker`, `marker-left`, `no-final-state`, `top-last` or `word-prefix`.
    pub fn keyword(&self) -> &'static str {
        match self {
            Slip::EmptyWord(_) => "empty-word",
            Slip::Blank(_) => "blank",
            Slip::Wildcard(_) => "wildcard",
            Slip::Choice(_) => "choice",
            Slip::Lookalike { .. } => "lookalike",
            Slip::MarkerNeverPushed(_) => "marker-never-pushed",
            Slip::OtherMarker { .. } => "other-marker",
            Slip::MarkerLeft(_) => "marker-left",
            Slip::NoFinalState => "no-final-state",
            Slip::TopLast => "top-last",
            Slip::WordPrefix(_) => "word-prefix",
        }
    }
}

impl fmt::Display for Slip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Slip::EmptyWord(text) if text.chars().count() > 1 => {
                write!(f, "{} is read as it stands, not as the empty word ε", name(text))
            }
            Slip::EmptyWord(symbol) => write!(f, "{} is read as a symbol, not as the empty word ε", name(symbol)),
            Slip::Blank(symbol) => write!(f, "{} is read as an ordinary symbol, not as the blank", name(symbol)),
            Slip::Wildcard(symbol) => write!(f, "{} is read as one symbol, not as any symbol", name(symbol)),
            Slip::Choice(label) => write!(
                f,
                "the label {} is read character by character, not as a choice",
                name(label)
            ),
            Slip::Lookalike { written, meant } => {
                write!(
                    f,
                    "the rules have {}, but the word has {}",
                    with_code(written),
                    with_code(meant)
                )
            }
            Slip::MarkerNeverPushed(marker) => write!(f, "rules pop {}, but the stack starts empty", name(marker)),
            Slip::OtherMarker { written, meant } => {
                write!(
                    f,
                    "rules pop {}, but the stack starts as {}",
                    name(written),
                    name(meant)
                )
            }
            Slip::MarkerLeft(marker) => {
                write!(
                    f,
                    "the stack must be empty at the end, but no rule takes {} off it",
                    name(marker)
                )
            }
            Slip::WordPrefix(symbol) => {
                write!(
                    f,
                    "the head starts on the word's first symbol, but the first rules expect {}",
                    name(symbol)
                )
            }
            Slip::NoFinalState => f.write_str("the machine must end in a final state, but has none"),
            Slip::TopLast => f.write_str("what a rule pushes is read with the top first, but seems to have it last"),
        }
    }
}

/// A symbol, with its code if it is a letter that only looks Latin.
fn with_code(symbol: &str) -> String {
    match symbol.chars().find(|c| !c.is_ascii()) {
        Some(c) => format!("{} (U+{:04X})", name(symbol), u32::from(c)),
        None => name(symbol),
    }
}
