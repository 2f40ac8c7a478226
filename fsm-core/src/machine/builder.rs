//! Collecting a definition by names, and the mistakes that show at once.
//!
//! The settings and rules of Turing machines are in `turing_builder`, and `Builder::build` is in `validate`.

use std::sync::Arc;

use smallvec::SmallVec;

use super::definition::{Arrow, Effect, Machine, StackSymbols};
use super::kind::{Acceptance, Kind};
use super::problem::{Place, Problem, ProblemKind};
use crate::{Names, StateId, SymbolId};

/// Searching for a similar name is slow, and nobody reads more suggestions than these.
const MOST_SUGGESTIONS: usize = 100;
/// One rule may use the same wrong name twice. A problem is dropped if it repeats one of this many before it.
const RECENT_PROBLEMS: usize = 4;
/// A waypoint's name starts with at most this many characters of the name of the state that its rule leaves.
const WAYPOINT_PREFIX: usize = 40;

/// What a DFA does about states that lack a rule for some symbol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Completion {
    /// Add a fresh dead state even if no rule is missing, as Racket FSM does.
    #[default]
    Always,
    /// Add one only if a rule is missing.
    IfNeeded,
    /// Add none: a missing rule is an error.
    Never,
}

/// Builds a machine of any kind. Mistakes are collected, and [`build`](Self::build) reports them all.
///
/// States and symbols are inferred from their use. Once a set is declared, other names are mistakes, so declare
/// before adding rules.
///
/// ```
/// use fsm_core::{Builder, Kind, Verdict};
///
/// // aⁿbⁿ
/// let mut builder = Builder::new(Kind::Pushdown);
/// builder.start("S").finals(["M"]);
/// builder.pushdown_rule("S", Some("a"), &[], "S", &["X"]);
/// builder.pushdown_rule("S", None, &[], "M", &[]);
/// builder.pushdown_rule("M", Some("b"), &["X"], "M", &[]);
/// let machine = builder.build()?;
/// assert_eq!(machine.apply(&machine.word("aabb"))?, Verdict::Accept);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Builder {
    /// What has been given so far. It is not valid, and has no index of rules, until it is built.
    pub(super) machine: Machine,
    declared: Declared,
    pub(super) has_start: bool,
    pub(super) finals: Vec<StateId>,
    pub(super) completion: Completion,
    /// Whether a Turing machine gets rules that move right on its left-end marker.
    pub(super) skips_marker: bool,
    /// For each arrow, the number of the rule it came from.
    pub(super) origins: Vec<u32>,
    rules_given: usize,
    pub(super) problems: Vec<Problem>,
}

/// One of a machine's three sets of names.
#[derive(Clone, Copy)]
pub(super) enum NameSet {
    States,
    Alphabet,
    StackAlphabet,
}

/// Which sets of names were declared, and so take no new names from use.
#[derive(Clone, Debug, Default)]
struct Declared {
    states: bool,
    alphabet: bool,
    stack_alphabet: bool,
}

impl Builder {
    /// An empty definition. A Turing machine starts with one tape, endless both ways, and `_` as its blank.
    pub fn new(kind: Kind) -> Self {
        Builder {
            machine: Machine::empty(kind),
            declared: Declared::default(),
            has_start: false,
            finals: Vec::new(),
            completion: Completion::default(),
            skips_marker: false,
            origins: Vec::new(),
            rules_given: 0,
            problems: Vec::new(),
        }
    }

    /// Declare states.
    pub fn states(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.declared.states = true;
        self.intern_all(NameSet::States, names)
    }

    /// Declare symbols of the alphabet; for a Turing machine, of the tape.
    pub fn alphabet(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.declared.alphabet = true;
        self.intern_all(NameSet::Alphabet, names)
    }

    /// Declare stack symbols.
    pub fn stack_alphabet(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.require_kind(Kind::Pushdown, "a stack alphabet", Place::Machine);
        self.declared.stack_alphabet = true;
        self.intern_all(NameSet::StackAlphabet, names)
    }

    /// `base`, numbered if there is a state of that name so far.
    pub fn fresh_state_name(&self, base: &str) -> String {
        self.machine.fresh_state_name(base)
    }

    /// Set the start state.
    pub fn start(&mut self, name: &str) -> &mut Self {
        self.has_start = true;
        self.machine.start = self.resolve_state(name, Place::Start);
        self
    }

    /// Add final states.
    pub fn finals(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        for name in names {
            let state = self.resolve_state(name.as_ref(), Place::Finals);
            self.finals.push(state);
        }
        self
    }

    /// Say how a DFA is completed.
    pub fn completion(&mut self, completion: Completion) -> &mut Self {
        self.completion = completion;
        self
    }

    /// Add a rule that reads a symbol, or nothing, and leaves any stack alone.
    pub fn rule(&mut self, from: &str, read: Option<&str>, to: &str) -> &mut Self {
        self.sequence_rule(from, read.as_slice(), &[], to, &[])
    }

    /// Say that the next few dozen rules use these states. It changes nothing, but a large machine loads faster.
    pub fn expect_states<'n>(&self, names: impl Iterator<Item = &'n str>) {
        self.machine.states.warm(names);
    }

    /// Add a pushdown rule. `pop` and `push` have the top first.
    pub fn pushdown_rule(
        &mut self,
        from: &str,
        read: Option<&str>,
        pop: &[&str],
        to: &str,
        push: &[&str],
    ) -> &mut Self {
        self.sequence_rule(from, read.as_slice(), pop, to, push)
    }

    /// Add a rule that reads any number of symbols in a row, as JFLAP allows. It becomes a chain of rules through
    /// fresh [waypoints](Machine::waypoint).
    pub fn sequence_rule(&mut self, from: &str, read: &[&str], pop: &[&str], to: &str, push: &[&str]) -> &mut Self {
        let place = self.next_rule();
        let problems_before = self.problems.len();
        if self.machine.kind == Kind::Turing {
            self.report(place, ProblemKind::WrongKind("a rule without tape actions"));
        } else if !pop.is_empty() || !push.is_empty() {
            self.require_kind(Kind::Pushdown, "a stack", place);
        } else if read.is_empty() && self.machine.kind == Kind::Dfa {
            self.report(place, ProblemKind::EpsilonInDfa(from.to_owned()));
        }

        // In the order they are written, which is the order of new ids and of problems.
        let mut source = self.resolve_state(from, place);
        let symbols = self.resolve_symbols(NameSet::Alphabet, read, place);
        let mut pop = self.resolve_symbols(NameSet::StackAlphabet, pop, place);
        let target = self.resolve_state(to, place);
        let push = self.resolve_symbols(NameSet::StackAlphabet, push, place);
        if self.problems.len() > problems_before {
            return self;
        }

        // The first rule of a chain pops, and the last one pushes.
        if let [leading @ .., _] = &symbols[..]
            && !leading.is_empty()
        {
            source = self.add_waypoints(source, leading, std::mem::take(&mut pop), read.concat().into());
        }
        let arrow = Arrow {
            from: source,
            read: symbols.last().copied(),
            to: target,
        };
        self.add(arrow, Effect::on_stack(pop, push));
        self
    }

    /// Add a chain of rules that pops `pop` and reads `symbols`, each into a fresh waypoint. Returns the last one.
    fn add_waypoints(
        &mut self,
        source: StateId,
        symbols: &[SymbolId],
        mut pop: StackSymbols,
        label: Arc<str>,
    ) -> StateId {
        let mut from = source;
        for &symbol in symbols {
            let to = self.new_waypoint(source, Arc::clone(&label));
            let arrow = Arrow {
                from,
                read: Some(symbol),
                to,
            };
            self.add(arrow, Effect::on_stack(std::mem::take(&mut pop), StackSymbols::new()));
            from = to;
        }
        from
    }

    fn new_waypoint(&mut self, source: StateId, label: Arc<str>) -> StateId {
        let source_name = self.machine.state_name(source);
        let number = self.machine.waypoints.len() + 1;
        let name = self.fresh_state_name(&format!("{source_name:.WAYPOINT_PREFIX$}·{number}"));

        let waypoint = StateId(self.machine.states.intern(&name));
        self.machine.waypoints.insert(waypoint, label);
        waypoint
    }

    /// Say how a pushdown automaton accepts.
    pub fn acceptance(&mut self, acceptance: Acceptance) -> &mut Self {
        self.require_kind(Kind::Pushdown, "acceptance by the stack", Place::Machine);
        self.machine.acceptance = acceptance;
        self
    }

    /// Say what is on the stack at the start, top first.
    pub fn initial_stack(&mut self, names: &[&str]) -> &mut Self {
        self.require_kind(Kind::Pushdown, "a stack", Place::Machine);
        let symbols = self.resolve_symbols(NameSet::StackAlphabet, names, Place::Machine);
        self.machine.initial_stack = symbols.into_vec();
        self
    }

    /// Store a rule whose names have been resolved.
    pub(super) fn add(&mut self, arrow: Arrow, effect: Effect) {
        self.machine.arrows.push(arrow);
        self.origins.push(self.rules_given.saturating_sub(1) as u32);
        if !self.machine.kind.is_finite() {
            self.machine.effects.push(effect);
        }
    }

    /// Count a rule as given, and return its place.
    pub(super) fn next_rule(&mut self) -> Place {
        let place = Place::Rule(self.rules_given);
        self.rules_given += 1;
        place
    }

    pub(super) fn report(&mut self, place: Place, kind: ProblemKind) {
        let mut recent = self.problems.iter().rev().take(RECENT_PROBLEMS);
        if !recent.any(|known| known.place == place && known.kind == kind) {
            self.problems.push(Problem {
                place,
                kind,
                suggestion: None,
            });
        }
    }

    pub(super) fn report_limit(&mut self, what: &'static str, limit: usize) {
        self.report(Place::Machine, ProblemKind::Limit { what, limit });
    }

    /// Report `what` as out of place unless the machine is of this kind.
    pub(super) fn require_kind(&mut self, kind: Kind, what: &'static str, place: Place) {
        if self.machine.kind != kind {
            self.report(place, ProblemKind::WrongKind(what));
        }
    }

    fn names(&mut self, set: NameSet) -> &mut Names {
        match set {
            NameSet::States => &mut self.machine.states,
            NameSet::Alphabet => &mut self.machine.alphabet,
            NameSet::StackAlphabet => &mut self.machine.stack_alphabet,
        }
    }

    fn is_declared(&self, set: NameSet) -> bool {
        match set {
            NameSet::States => self.declared.states,
            NameSet::Alphabet => self.declared.alphabet,
            NameSet::StackAlphabet => self.declared.stack_alphabet,
        }
    }

    fn intern_all(&mut self, set: NameSet, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        for name in names {
            self.intern(set, name.as_ref(), Place::Machine);
        }
        self
    }

    /// The id of a name, which joins the set if it is new.
    pub(super) fn intern(&mut self, set: NameSet, name: &str, place: Place) -> u32 {
        if name.is_empty() {
            self.report(place, ProblemKind::EmptyName);
        }
        self.names(set).intern(name)
    }

    /// The id of a name that is in use. After a problem the id means nothing, and no machine is built.
    pub(super) fn resolve(&mut self, set: NameSet, name: &str, place: Place) -> u32 {
        if !self.is_declared(set) {
            return self.intern(set, name, place);
        }
        if let Some(id) = self.names(set).find(name) {
            return id;
        }
        self.report_unknown(set, name, place);
        0
    }

    #[inline]
    pub(super) fn resolve_state(&mut self, name: &str, place: Place) -> StateId {
        StateId(self.resolve(NameSet::States, name, place))
    }

    #[inline]
    fn resolve_symbols(&mut self, set: NameSet, names: &[&str], place: Place) -> SmallVec<[SymbolId; 4]> {
        names
            .iter()
            .map(|name| SymbolId(self.resolve(set, name, place)))
            .collect()
    }

    fn report_unknown(&mut self, set: NameSet, name: &str, place: Place) {
        let kind = match set {
            NameSet::States => ProblemKind::UnknownState(name.to_owned()),
            NameSet::Alphabet => ProblemKind::UnknownSymbol(name.to_owned()),
            NameSet::StackAlphabet => ProblemKind::UnknownStackSymbol(name.to_owned()),
        };
        let index = self.problems.len();
        self.report(place, kind);

        let was_added = self.problems.len() > index;
        if was_added && index < MOST_SUGGESTIONS {
            self.problems[index].suggestion = self.names(set).suggest(name);
        }
    }
}
