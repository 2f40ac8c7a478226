//! The kinds of machine, and the ways in which a pushdown automaton accepts.

/// The kinds of machine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A deterministic finite automaton with a rule for every state and symbol.
    Dfa,
    /// A finite automaton that may have choices, gaps and ε-rules.
    Ndfa,
    /// A nondeterministic pushdown automaton.
    Pushdown,
    /// A nondeterministic Turing machine with one or more tapes.
    Turing,
}

impl Kind {
    /// Whether this is a DFA or an NDFA.
    pub fn is_finite(self) -> bool {
        matches!(self, Kind::Dfa | Kind::Ndfa)
    }

    /// `dfa`, `ndfa`, `pda` or `tm`.
    pub fn keyword(self) -> &'static str {
        match self {
            Kind::Dfa => "dfa",
            Kind::Ndfa => "ndfa",
            Kind::Pushdown => "pda",
            Kind::Turing => "tm",
        }
    }

    /// The kind in words, such as `pushdown automaton`.
    pub fn description(self) -> &'static str {
        match self {
            Kind::Dfa => "deterministic finite automaton",
            Kind::Ndfa => "nondeterministic finite automaton",
            Kind::Pushdown => "pushdown automaton",
            Kind::Turing => "Turing machine",
        }
    }
}

/// What a pushdown automaton needs, besides reading the whole word, in order to accept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Acceptance {
    /// A final state and an empty stack, as in Racket FSM.
    #[default]
    Both,
    /// A final state, as JFLAP has it by default.
    FinalState,
    /// An empty stack.
    EmptyStack,
}

impl Acceptance {
    /// `both`, `final-state` or `empty-stack`.
    pub fn keyword(self) -> &'static str {
        match self {
            Acceptance::Both => "both",
            Acceptance::FinalState => "final-state",
            Acceptance::EmptyStack => "empty-stack",
        }
    }

    /// The inverse of [`keyword`](Self::keyword).
    pub fn from_keyword(keyword: &str) -> Option<Self> {
        [Self::Both, Self::FinalState, Self::EmptyStack]
            .into_iter()
            .find(|way| way.keyword() == keyword)
    }

    /// Whether the stack must be empty at the end.
    pub fn needs_empty_stack(self) -> bool {
        self != Acceptance::FinalState
    }
}
