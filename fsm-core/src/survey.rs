//! What the computations on one word did, in the same terms for every kind of machine.

use crate::{Configuration, RuleId, StateId, SymbolId, Verdict};

/// The most states that a [`Site`] lists, and the most [`Halt`]s and [`Leftover`]s that come with their contents.
pub(crate) const DETAILS: usize = 8;

/// The facts that a computation graph and its explanation are made from. On acceptance they cover one accepting
/// computation, otherwise all computations.
///
/// A symbol id past the alphabet is a foreign symbol of the word; [`Stepper::name`](crate::Stepper::name) knows it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Survey {
    /// The verdict.
    pub verdict: Verdict,
    /// The rules that were used, in rising order.
    pub rules: Vec<RuleId>,
    /// The states where computations end, in rising order.
    pub ends: Vec<StateId>,
    /// Each state and symbol where a computation could not read on, in rising order.
    pub stuck: Vec<(StateId, SymbolId)>,
    /// Places in the word where that happened, in order: always the first, and the one where the last
    /// computation died.
    pub sites: Vec<Site>,
    /// Whether `sites` may leave some out.
    pub more_sites: bool,
    /// The states reached with the word read and a stack left, where acceptance needs an empty one.
    pub leftovers: Vec<Leftover>,
    /// How a Turing machine's computations halted: the first for each of the first few states and causes.
    pub halts: Vec<Halt>,
    /// The states in which a Turing machine is proved to go round for ever.
    pub looping: Vec<StateId>,
    /// The states in which a Turing machine's computations were cut off.
    pub cut_off: Vec<StateId>,
    /// The limit that cut them off.
    pub exhausted: Option<Budget>,
    /// The steps of the accepting computation if they were counted, or of a Turing machine's longest.
    pub steps: Option<u64>,
    /// The work done for a pushdown automaton or Turing machine, in the unit of its limit in
    /// [`Options`](crate::Options).
    pub work: u64,
}

impl Survey {
    /// A survey with nothing in it but the verdict, for an engine to fill in.
    pub(crate) fn new(verdict: Verdict) -> Self {
        Survey {
            verdict,
            rules: Vec::new(),
            ends: Vec::new(),
            stuck: Vec::new(),
            sites: Vec::new(),
            more_sites: false,
            leftovers: Vec::new(),
            halts: Vec::new(),
            looping: Vec::new(),
            cut_off: Vec::new(),
            exhausted: None,
            steps: None,
            work: 0,
        }
    }
}

/// A position in the word where computations got stuck.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Site {
    /// The position of the symbol that could not be read, from 0.
    pub position: usize,
    /// The first few stuck states.
    pub stuck: Vec<Stuck>,
    /// The number of stuck states.
    pub count: usize,
}

/// A state that could not read the next symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stuck {
    /// The state.
    pub state: StateId,
    /// If it has rules for the symbol: a top of the stack, top first, that none of them can pop.
    pub top: Option<Vec<SymbolId>>,
}

/// A state reached with the whole word read and something on the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Leftover {
    /// The state.
    pub state: StateId,
    /// A shortest such stack, top first. Only the first few leftovers have one, final states first.
    pub stack: Option<Vec<SymbolId>>,
}

/// The end of a Turing machine's computation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Halt {
    /// Why it ended.
    pub cause: HaltCause,
    /// Its last configuration.
    pub configuration: Configuration,
}

/// Why a Turing machine's computation ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HaltCause {
    /// It is in a final state.
    Final,
    /// No rule fits what the heads see.
    NoRule,
    /// This rule would move a head off the left end. It does not count as used.
    LeftEnd(RuleId),
}

/// A limit in [`Options`](crate::Options) that ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Budget {
    /// `cutoff`.
    Cutoff,
    /// `max_steps`.
    Steps,
    /// `memory_bytes`.
    Memory,
}

/// The ids whose flag is set, in rising order.
pub(crate) fn flagged<T>(flags: &[bool], id: fn(u32) -> T) -> Vec<T> {
    (0..flags.len() as u32)
        .filter(|&index| flags[index as usize])
        .map(id)
        .collect()
}

/// The distinct rules of a computation, in rising order.
pub(crate) fn distinct_rules(computation: &[RuleId], rule_count: usize) -> Vec<RuleId> {
    let mut used = vec![false; rule_count];
    for rule in computation {
        used[rule.index()] = true;
    }
    flagged(&used, RuleId)
}
