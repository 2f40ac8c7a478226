//! What can be wrong with a machine's definition.

use std::fmt;

use thiserror::Error;

/// Everything that is wrong with a definition, in the order it was given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Invalid(pub(super) Vec<Problem>);

impl Invalid {
    /// The problems; there is at least one.
    pub fn problems(&self) -> &[Problem] {
        &self.0
    }
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.problems().iter().map(Problem::to_string).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Invalid {}

/// The part of a definition that a problem is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Place {
    /// No one part.
    Machine,
    /// The start state.
    Start,
    /// The final or accepting states.
    Finals,
    /// The rule given with this number, counting every rule passed to the builder from 0.
    Rule(usize),
}

/// One fault in a definition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// Where it is.
    pub place: Place,
    /// What it is.
    pub kind: ProblemKind,
    /// The declared name that was probably meant.
    pub suggestion: Option<String>,
}

/// The kinds of fault.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum ProblemKind {
    /// A state that was not declared.
    #[error("{0} is not one of the machine's states")]
    UnknownState(String),
    /// A symbol outside the declared alphabet.
    #[error("{0} is not in the machine's alphabet")]
    UnknownSymbol(String),
    /// A symbol outside the declared stack alphabet.
    #[error("{0} is not in the machine's stack alphabet")]
    UnknownStackSymbol(String),
    /// A state or symbol whose name is the empty string.
    #[error("a state or symbol has an empty name")]
    EmptyName,
    /// No start state was given.
    #[error("the machine has no start state")]
    NoStart,
    /// A DFA's rule reads nothing.
    #[error("a DFA must read a symbol at every step, but this rule of {0} reads nothing (ε)")]
    EpsilonInDfa(String),
    /// A DFA has a choice.
    #[error("a DFA has one rule for each state and symbol, but {state} reading {symbol} goes to both {} and {}", targets[0], targets[1])]
    TwoRules {
        /// The state with the choice.
        state: String,
        /// The symbol that both rules read.
        symbol: String,
        /// Where the earlier and the later rule lead.
        targets: [String; 2],
    },
    /// A DFA said to be total lacks rules.
    #[error("this DFA is said to have every rule, but {state} has none for {}", symbols.join(", "))]
    MissingRules {
        /// The state that lacks them.
        state: String,
        /// The symbols it cannot read: the first ten, then `…`.
        symbols: Vec<String>,
    },
    /// A Turing rule acts on the wrong number of tapes.
    #[error("this rule is for {found} tape(s), but the machine has {expected}")]
    TapeCount {
        /// The machine's tapes.
        expected: usize,
        /// The rule's.
        found: usize,
    },
    /// A rule or setting belongs to another kind of machine.
    #[error("{0} does not belong in this kind of machine")]
    WrongKind(&'static str),
    /// The machine is past a documented limit.
    #[error("a machine has from 1 to {limit} {what}")]
    Limit {
        /// What was counted.
        what: &'static str,
        /// The most there may be.
        limit: usize,
    },
}

impl Problem {
    /// The name to point at in the source, if one name is at fault.
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            ProblemKind::UnknownState(name)
            | ProblemKind::UnknownSymbol(name)
            | ProblemKind::UnknownStackSymbol(name) => Some(name),
            _ => None,
        }
    }

    /// What to do about it.
    pub fn hint(&self) -> Option<String> {
        if let Some(meant) = &self.suggestion {
            return Some(format!("did you mean {meant}?"));
        }
        let hint = match &self.kind {
            ProblemKind::UnknownState(name) => format!("add {name} to the states, or use one that is there"),
            ProblemKind::UnknownSymbol(name) => format!("add {name} to the alphabet, or use a symbol that is there"),
            ProblemKind::UnknownStackSymbol(name) => {
                format!("add {name} to the stack alphabet, or use a symbol that is there")
            }
            ProblemKind::EpsilonInDfa(_) | ProblemKind::TwoRules { .. } => {
                "remove the rule, or make the machine an NDFA".to_owned()
            }
            ProblemKind::MissingRules { .. } => "add the rules, or let a dead state be added for them".to_owned(),
            ProblemKind::EmptyName
            | ProblemKind::NoStart
            | ProblemKind::TapeCount { .. }
            | ProblemKind::WrongKind(_)
            | ProblemKind::Limit { .. } => return None,
        };
        Some(hint)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Place::Machine => {}
            Place::Start => f.write_str("start state: ")?,
            Place::Finals => f.write_str("final states: ")?,
            Place::Rule(index) => write!(f, "rule {}: ", index + 1)?,
        }
        write!(f, "{}", self.kind)?;
        if let Some(hint) = self.hint() {
            write!(f, "; {hint}")?;
        }
        Ok(())
    }
}
