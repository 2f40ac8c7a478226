//! The immutable machine and its observers.

mod builder;
mod ids;
mod names;
mod problem;
mod rule;
mod structure;
mod validate;

use std::sync::OnceLock;

pub use builder::{Builder, Completion, EMP};
pub use ids::{RuleId, StateId, SymbolId};
pub use names::Names;
pub use problem::{Invalid, Place, Problem, ProblemKind};
pub(crate) use rule::Arrow;
use rule::Effect;
pub use rule::{Move, Read, Rule, TapeAction};
use rustc_hash::FxHashMap;

use crate::buckets::Buckets;
use crate::finite::Table;
use crate::word::Lexicon;

/// The most rules a machine may have, counting those that complete a DFA.
pub const MAX_RULES: usize = 20_000_000;
/// The most tapes a Turing machine may have.
pub const MAX_TAPES: usize = 32;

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
        ["dfa", "ndfa", "pda", "tm"][self as usize]
    }

    /// The kind in words, such as `pushdown automaton`.
    pub fn description(self) -> &'static str {
        [
            "deterministic finite automaton",
            "nondeterministic finite automaton",
            "pushdown automaton",
            "Turing machine",
        ][self as usize]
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
        ["both", "final-state", "empty-stack"][self as usize]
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

#[derive(Clone, Debug)]
struct TuringSettings {
    tapes: usize,
    blank: Option<SymbolId>,
    left_marker: Option<SymbolId>,
    left_end: bool,
    finals_halt: bool,
    accepting: Option<Vec<StateId>>,
}

/// A validated machine of any [`Kind`]. It never changes, and can be shared between threads.
///
/// ```
/// use fsm_core::Machine;
///
/// let machine = Machine::dfa(["S", "F"], ["a", "b"], "S", ["F"], [("S", "a", "F"), ("F", "b", "F")])?;
/// let names: Vec<_> = machine.states().map(|state| machine.state_name(state)).collect();
/// assert_eq!(names, ["S", "F", "ds"]);
/// assert_eq!(machine.rules().len(), 6);
/// # Ok::<(), fsm_core::Invalid>(())
/// ```
#[derive(Clone, Debug)]
pub struct Machine {
    kind: Kind,
    states: Names,
    pub(crate) alphabet: Names,
    stack_alphabet: Names,
    start: StateId,
    is_final: Vec<bool>,
    pub(crate) arrows: Vec<Arrow>,
    /// Parallel to `arrows`; empty in a finite automaton.
    effects: Vec<Effect>,
    written_rules: usize,
    /// Each state's rules, sorted by what they read (ε first), then by id.
    by_state: Buckets<RuleId>,
    dead_state: Option<StateId>,
    waypoints: FxHashMap<StateId, std::sync::Arc<str>>,
    acceptance: Acceptance,
    initial_stack: Vec<SymbolId>,
    turing: TuringSettings,
    lexicon: OnceLock<Lexicon>,
    table: OnceLock<Table>,
}

impl Machine {
    /// What kind of machine this is.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The states, in the order they were declared or first used.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.states.len() as u32).map(StateId)
    }

    /// A state's name.
    pub fn state_name(&self, state: StateId) -> &str {
        self.states.name(state.0)
    }

    /// The state with this name.
    pub fn state(&self, name: &str) -> Option<StateId> {
        self.states.find(name).map(StateId)
    }

    /// `base`, numbered if the machine already has a state of that name.
    pub fn fresh_state_name(&self, base: &str) -> String {
        self.states.fresh(base)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.start
    }

    /// The final states. A Turing machine's need not accept: see [`is_accepting`](Self::is_accepting).
    pub fn finals(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_final(state))
    }

    /// Whether a state is final.
    #[inline]
    pub fn is_final(&self, state: StateId) -> bool {
        self.is_final[state.index()]
    }

    /// Whether a computation can accept in this state.
    pub fn is_accepting(&self, state: StateId) -> bool {
        match self.kind {
            Kind::Turing => self
                .turing
                .accepting
                .as_ref()
                .is_some_and(|all| all.binary_search(&state).is_ok()),
            Kind::Pushdown if self.acceptance == Acceptance::EmptyStack => true,
            _ => self.is_final(state),
        }
    }

    /// The dead state that completed a DFA.
    pub fn dead_state(&self) -> Option<StateId> {
        self.dead_state
    }

    /// For a state that only splits a rule reading several symbols: that rule's whole label.
    pub fn waypoint(&self, state: StateId) -> Option<&str> {
        self.waypoints.get(&state).map(|label| &**label)
    }

    /// The alphabet. A Turing machine's has all its tape symbols, the blank too.
    pub fn alphabet(&self) -> impl ExactSizeIterator<Item = SymbolId> + Clone + use<> {
        (0..self.alphabet.len() as u32).map(SymbolId)
    }

    /// A symbol's name.
    pub fn symbol_name(&self, symbol: SymbolId) -> &str {
        self.alphabet.name(symbol.0)
    }

    /// The symbol of the alphabet with this name.
    pub fn symbol(&self, name: &str) -> Option<SymbolId> {
        self.alphabet.find(name).map(SymbolId)
    }

    /// The rules in the order they were written, each once, then the implicit ones.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Rule<'_>> + Clone {
        (0..self.arrows.len() as u32).map(|id| self.rule(RuleId(id)))
    }

    /// The rule with this id.
    #[inline]
    pub fn rule(&self, id: RuleId) -> Rule<'_> {
        Rule { machine: self, id }
    }

    /// The rules that leave a state, grouped by the symbol they read.
    #[inline]
    pub fn rules_from(&self, state: StateId) -> &[RuleId] {
        self.by_state.get(state.index())
    }

    /// The rules of a state that read this symbol, or nothing, in the order they were written.
    #[inline]
    pub fn rules_reading(&self, state: StateId, read: Option<SymbolId>) -> &[RuleId] {
        let rules = self.rules_from(state);
        let rules = &rules[rules.partition_point(|&rule| self.rule(rule).read() < read)..];
        &rules[..rules.partition_point(|&rule| self.rule(rule).read() == read)]
    }

    /// A pushdown automaton's stack alphabet.
    pub fn stack_alphabet(&self) -> impl ExactSizeIterator<Item = SymbolId> + Clone + use<> {
        (0..self.stack_alphabet.len() as u32).map(SymbolId)
    }

    /// A stack symbol's name.
    pub fn stack_symbol_name(&self, symbol: SymbolId) -> &str {
        self.stack_alphabet.name(symbol.0)
    }

    /// Stack symbols as text for people: `AZ`, `X1 Z0` or `ε`.
    pub fn stack_text(&self, symbols: &[SymbolId]) -> String {
        crate::Word::from_symbols(symbols.iter().map(|&symbol| self.stack_symbol_name(symbol))).to_string()
    }

    /// What is on the stack at the start, top first.
    pub fn initial_stack(&self) -> &[SymbolId] {
        &self.initial_stack
    }

    /// How a pushdown automaton accepts; [`Acceptance::FinalState`] for other kinds.
    pub fn acceptance(&self) -> Acceptance {
        if self.kind == Kind::Pushdown {
            self.acceptance
        } else {
            Acceptance::FinalState
        }
    }

    /// The same pushdown automaton, accepting in another way. Other kinds are unaffected.
    #[must_use]
    pub fn accepting_by(self, acceptance: Acceptance) -> Machine {
        Machine { acceptance, ..self }
    }

    /// The number of tapes; 0 unless this is a Turing machine.
    pub fn tape_count(&self) -> usize {
        self.turing.tapes
    }

    /// A Turing machine's blank.
    pub fn blank(&self) -> Option<SymbolId> {
        self.turing.blank
    }

    /// The symbol that words for this Turing machine start with, by convention.
    pub fn left_marker(&self) -> Option<SymbolId> {
        self.turing.left_marker
    }

    /// Whether a Turing machine's tapes end on the left.
    pub fn has_left_end(&self) -> bool {
        self.turing.left_end
    }

    /// Whether a Turing machine halts on entering a final state, rather than when no rule applies.
    pub fn finals_halt(&self) -> bool {
        self.turing.finals_halt
    }

    /// Whether the machine accepts and rejects. A Turing machine without an accept state only computes a tape.
    pub fn is_recognizer(&self) -> bool {
        self.kind != Kind::Turing || self.turing.accepting.is_some()
    }

    pub(crate) fn lexicon(&self) -> &Lexicon {
        self.lexicon.get_or_init(|| Lexicon::new(&self.alphabet))
    }

    pub(crate) fn table(&self) -> &Table {
        self.table.get_or_init(|| Table::new(self))
    }
}
