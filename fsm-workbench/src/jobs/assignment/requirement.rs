//! What an exercise asks of an answer besides its language: a kind of machine, and few states.

use fsm_core::{Kind, Machine};

/// The kind of answer that is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Required {
    Dfa,
    Ndfa,
    Regex,
    Grammar,
    RegularGrammar,
    ContextFreeGrammar,
    Pda,
    DeterministicPda,
    Turing,
}

/// The values of `require`.
pub(super) const KEYWORDS: [(&str, Required); 10] = [
    ("dfa", Required::Dfa),
    ("ndfa", Required::Ndfa),
    ("nfa", Required::Ndfa),
    ("regex", Required::Regex),
    ("grammar", Required::Grammar),
    ("regular-grammar", Required::RegularGrammar),
    ("cfg", Required::ContextFreeGrammar),
    ("pda", Required::Pda),
    ("dpda", Required::DeterministicPda),
    ("tm", Required::Turing),
];

impl Required {
    pub fn in_words(self) -> &'static str {
        match self {
            Required::Dfa => "a DFA",
            Required::Ndfa => "a finite automaton",
            Required::Regex => "a regular expression",
            Required::Grammar => "a grammar",
            Required::RegularGrammar => "a regular grammar",
            Required::ContextFreeGrammar => "a context-free grammar",
            Required::Pda => "a pushdown automaton",
            Required::DeterministicPda => "a deterministic pushdown automaton",
            Required::Turing => "a Turing machine",
        }
    }

    /// The narrowest that a machine is, leaving determinism aside.
    pub fn of(machine: &Machine) -> Required {
        match (machine.kind(), machine.grammar().is_some()) {
            _ if machine.pattern().is_some() => Required::Regex,
            (Kind::Pushdown, false) => Required::Pda,
            (Kind::Pushdown, true) => Required::ContextFreeGrammar,
            (Kind::Turing, false) => Required::Turing,
            (Kind::Turing, true) => Required::Grammar,
            (_, false) => Required::Ndfa,
            (_, true) => Required::RegularGrammar,
        }
    }

    pub fn is_deterministic(self) -> bool {
        matches!(self, Required::Dfa | Required::DeterministicPda)
    }

    pub fn has_states(self) -> bool {
        self.is_deterministic() || matches!(self, Required::Ndfa | Required::Pda | Required::Turing)
    }

    /// Whether a machine is of this kind, leaving determinism aside.
    pub fn admits(self, machine: &Machine) -> bool {
        let found = Required::of(machine);
        match self {
            Required::Dfa => found == Required::Ndfa,
            Required::DeterministicPda => found == Required::Pda,
            Required::Grammar => machine.grammar().is_some(),
            Required::ContextFreeGrammar => found == self || found == Required::RegularGrammar,
            _ => found == self,
        }
    }

    /// Whether a language that this machine's kind can have is sure to have an answer of the required kind. Determinism
    /// is left aside.
    pub fn can_match(self, machine: &Machine) -> bool {
        match self {
            Required::Dfa | Required::Ndfa | Required::Regex | Required::RegularGrammar => machine.kind().is_finite(),
            Required::ContextFreeGrammar | Required::Pda | Required::DeterministicPda => machine.kind() != Kind::Turing,
            Required::Grammar | Required::Turing => true,
        }
    }

    /// Why a machine is not of this kind.
    pub fn unmet_by(self, machine: &Machine) -> Option<String> {
        let wanted = self.in_words();
        if !self.admits(machine) {
            return Some(format!("it must be {wanted}, but is {}", what_it_is(machine)));
        }
        if !self.is_deterministic() {
            return None;
        }
        let long_label = machine.states().find_map(|state| machine.waypoint(state));
        if let Some(label) = long_label.filter(|_| self == Required::Dfa) {
            return Some(format!(
                "it must be {wanted}, but a rule reads several symbols at once: {label}"
            ));
        }
        let rule = machine.nondeterministic_rule()?;
        Some(format!("it must be {wanted}, but is not deterministic: {rule}"))
    }
}

pub(super) fn what_it_is(machine: &Machine) -> &'static str {
    match Required::of(machine) {
        Required::Grammar => "a grammar that is not context-free",
        Required::ContextFreeGrammar => "a context-free grammar that is neither right- nor left-linear",
        other => other.in_words(),
    }
}

/// The states that the author wrote. A finite automaton's rule that reads several symbols saves none.
pub(super) fn counted_states(machine: &Machine) -> usize {
    let is_free = |state| {
        Some(state) == machine.dead_state() || (!machine.kind().is_finite() && machine.waypoint(state).is_some())
    };
    machine.states().filter(|&state| !is_free(state)).count()
}

/// Why a machine is no automaton with at most this many states.
pub(super) fn too_many_states(machine: &Machine, most: usize) -> Option<String> {
    if !Required::of(machine).has_states() {
        let found = what_it_is(machine);
        return Some(format!(
            "it must be an automaton with at most {most} states, but is {found}"
        ));
    }
    let states = counted_states(machine);
    (states > most).then(|| format!("it has {states} states, and may have at most {most}"))
}
