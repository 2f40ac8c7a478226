//! Collecting a definition by names.

use std::sync::{Arc, OnceLock};

use super::*;

/// In the rules given to [`Machine::ndfa`]: read nothing.
pub const EMP: &str = "ε";

/// Searching for a similar name is slow, and nobody reads more suggestions than these.
const SUGGESTIONS: usize = 100;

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
    pub(super) machine: Machine,
    /// Whether the states, the alphabet and the stack alphabet were declared.
    declared: [bool; 3],
    pub(super) has_start: bool,
    pub(super) finals: Vec<StateId>,
    pub(super) completion: Completion,
    pub(super) skips_marker: bool,
    /// For each arrow, the number of the rule it came from.
    pub(super) origins: Vec<u32>,
    rules_given: usize,
    pub(super) problems: Vec<Problem>,
}

#[derive(Clone, Copy)]
enum Set {
    States,
    Alphabet,
    Stack,
}

impl Builder {
    /// An empty definition. A Turing machine starts with one tape, endless both ways, and `_` as its blank.
    pub fn new(kind: Kind) -> Self {
        let tapes = usize::from(kind == Kind::Turing);
        let turing = TuringSettings {
            tapes,
            blank: None,
            left_marker: None,
            left_end: false,
            finals_halt: true,
            accepting: None,
        };
        let machine = Machine {
            kind,
            states: Names::default(),
            alphabet: Names::default(),
            stack_alphabet: Names::default(),
            start: StateId(0),
            is_final: Vec::new(),
            arrows: Vec::new(),
            effects: Vec::new(),
            written_rules: 0,
            by_state: Buckets::new(0, std::iter::empty()),
            dead_state: None,
            waypoints: FxHashMap::default(),
            acceptance: Acceptance::default(),
            initial_stack: Vec::new(),
            turing,
            lexicon: OnceLock::new(),
            table: OnceLock::new(),
        };
        Builder {
            machine,
            declared: [false; 3],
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
        self.declare(Set::States, names)
    }

    /// Declare symbols of the alphabet; for a Turing machine, of the tape.
    pub fn alphabet(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.declare(Set::Alphabet, names)
    }

    /// Declare stack symbols.
    pub fn stack_alphabet(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.only_for(Kind::Pushdown, "a stack alphabet", Place::Machine);
        self.declare(Set::Stack, names)
    }

    /// `base`, numbered if there is a state of that name so far.
    pub fn fresh_state_name(&self, base: &str) -> String {
        self.machine.fresh_state_name(base)
    }

    /// Set the start state.
    pub fn start(&mut self, name: &str) -> &mut Self {
        self.has_start = true;
        self.machine.start = StateId(self.resolve(Set::States, name, Place::Start));
        self
    }

    /// Add final states.
    pub fn finals(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        for name in names {
            let state = StateId(self.resolve(Set::States, name.as_ref(), Place::Finals));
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
        let (place, problems) = (self.next_rule(), self.problems.len());
        if self.machine.kind == Kind::Turing {
            self.report(place, ProblemKind::WrongKind("a rule without tape actions"));
        } else if !pop.is_empty() || !push.is_empty() {
            self.only_for(Kind::Pushdown, "a stack", place);
        } else if read.is_empty() && self.machine.kind == Kind::Dfa {
            self.report(place, ProblemKind::EpsilonInDfa(from.to_owned()));
        }
        let mut source = StateId(self.resolve(Set::States, from, place));
        let symbols: smallvec::SmallVec<[SymbolId; 4]> = read
            .iter()
            .map(|name| SymbolId(self.resolve(Set::Alphabet, name, place)))
            .collect();
        let mut pop = pop
            .iter()
            .map(|name| SymbolId(self.resolve(Set::Stack, name, place)))
            .collect();
        let target = StateId(self.resolve(Set::States, to, place));
        let push = push
            .iter()
            .map(|name| SymbolId(self.resolve(Set::Stack, name, place)))
            .collect();
        if self.problems.len() > problems {
            return self;
        }
        if let [leading @ .., _] = &symbols[..]
            && !leading.is_empty()
        {
            let label: Arc<str> = read.concat().into();
            for &symbol in leading {
                let name = self.fresh_state_name(&format!("{from:.40}·{}", self.machine.waypoints.len() + 1));
                let waypoint = StateId(self.machine.states.intern(&name));
                self.machine.waypoints.insert(waypoint, label.clone());
                let effect = Effect {
                    pop: std::mem::take(&mut pop),
                    ..Effect::default()
                };
                self.add(
                    Arrow {
                        from: source,
                        read: Some(symbol),
                        to: waypoint,
                    },
                    effect,
                );
                source = waypoint;
            }
        }
        let arrow = Arrow {
            from: source,
            read: symbols.last().copied(),
            to: target,
        };
        self.add(
            arrow,
            Effect {
                pop,
                push,
                ..Effect::default()
            },
        );
        self
    }

    /// Say how a pushdown automaton accepts.
    pub fn acceptance(&mut self, acceptance: Acceptance) -> &mut Self {
        self.only_for(Kind::Pushdown, "acceptance by the stack", Place::Machine);
        self.machine.acceptance = acceptance;
        self
    }

    /// Say what is on the stack at the start, top first.
    pub fn initial_stack(&mut self, names: &[&str]) -> &mut Self {
        self.only_for(Kind::Pushdown, "a stack", Place::Machine);
        self.machine.initial_stack = names
            .iter()
            .map(|name| SymbolId(self.resolve(Set::Stack, name, Place::Machine)))
            .collect();
        self
    }

    /// Set the number of tapes, before adding rules.
    pub fn tapes(&mut self, count: usize) -> &mut Self {
        if !(1..=MAX_TAPES).contains(&count) {
            self.report(
                Place::Machine,
                ProblemKind::Limit {
                    what: "tapes",
                    limit: MAX_TAPES,
                },
            );
        } else if let Some(rule) = self.machine.effects.first().filter(|rule| rule.tapes.len() != count) {
            self.report(
                Place::Rule(0),
                ProblemKind::TapeCount {
                    expected: count,
                    found: rule.tapes.len(),
                },
            );
        }
        self.turing("a tape").tapes = count;
        self
    }

    /// Name the blank, which joins the alphabet.
    pub fn blank(&mut self, name: &str) -> &mut Self {
        self.turing("a blank").blank = Some(SymbolId(self.intern(Set::Alphabet, name, Place::Machine)));
        self
    }

    /// Let the tapes end on the left. A computation that would move off that end halts.
    pub fn left_end(&mut self) -> &mut Self {
        self.turing("a tape").left_end = true;
        self
    }

    /// Name the symbol that words start with. With `skip`, every state that is not final gets a rule that moves
    /// right on it, as in Racket FSM's `make-tm`.
    pub fn left_marker(&mut self, name: &str, skip: bool) -> &mut Self {
        self.turing("a left-end marker").left_marker = Some(SymbolId(self.intern(Set::Alphabet, name, Place::Machine)));
        self.skips_marker = skip;
        self
    }

    /// Add final states that accept. Without this call a Turing machine only computes a tape.
    pub fn accepting(&mut self, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        let known = self.finals.len();
        let added = self.finals(names).finals[known..].to_vec();
        self.turing("an accept state")
            .accepting
            .get_or_insert_default()
            .extend(added);
        self
    }

    /// Let a Turing machine go on from final states, and accept only if it halts in one, as JFLAP 8 does.
    pub fn accept_on_halting(&mut self) -> &mut Self {
        self.turing("acceptance by halting").finals_halt = false;
        self
    }

    /// Add a Turing rule, with one action a tape.
    pub fn turing_rule(&mut self, from: &str, actions: &[TapeAction<&str>], to: &str) -> &mut Self {
        let (place, problems) = (self.next_rule(), self.problems.len());
        let expected = self.machine.turing.tapes;
        if self.only_for(Kind::Turing, "a tape", place) && actions.len() != expected {
            self.report(
                place,
                ProblemKind::TapeCount {
                    expected,
                    found: actions.len(),
                },
            );
        }
        let from = StateId(self.resolve(Set::States, from, place));
        let blank = self.machine.turing.blank;
        let mut resolve = |name: &str| match (name, blank) {
            ("_", None) => SymbolId(self.machine.alphabet.intern(name)),
            _ => SymbolId(self.resolve(Set::Alphabet, name, place)),
        };
        let tapes = actions.iter().map(|action| action.map(&mut resolve)).collect();
        let to = StateId(self.resolve(Set::States, to, place));
        if self.problems.len() == problems {
            self.add(
                Arrow { from, read: None, to },
                Effect {
                    tapes,
                    ..Effect::default()
                },
            );
        }
        self
    }

    pub(super) fn add(&mut self, arrow: Arrow, effect: Effect) {
        self.machine.arrows.push(arrow);
        self.origins.push(self.rules_given.saturating_sub(1) as u32);
        if !self.machine.kind.is_finite() {
            self.machine.effects.push(effect);
        }
    }

    pub(super) fn report(&mut self, place: Place, kind: ProblemKind) {
        // One rule may use the same wrong name twice.
        let mut here = self.problems.iter().rev().take(4).filter(|known| known.place == place);
        if !here.any(|known| known.kind == kind) {
            self.problems.push(Problem {
                place,
                kind,
                suggestion: None,
            });
        }
    }

    fn next_rule(&mut self) -> Place {
        self.rules_given += 1;
        Place::Rule(self.rules_given - 1)
    }

    fn only_for(&mut self, kind: Kind, what: &'static str, place: Place) -> bool {
        if self.machine.kind != kind {
            self.report(place, ProblemKind::WrongKind(what));
        }
        self.machine.kind == kind
    }

    fn turing(&mut self, what: &'static str) -> &mut TuringSettings {
        self.only_for(Kind::Turing, what, Place::Machine);
        &mut self.machine.turing
    }

    fn names(&mut self, set: Set) -> &mut Names {
        match set {
            Set::States => &mut self.machine.states,
            Set::Alphabet => &mut self.machine.alphabet,
            Set::Stack => &mut self.machine.stack_alphabet,
        }
    }

    fn declare(&mut self, set: Set, names: impl IntoIterator<Item = impl AsRef<str>>) -> &mut Self {
        self.declared[set as usize] = true;
        for name in names {
            self.intern(set, name.as_ref(), Place::Machine);
        }
        self
    }

    fn intern(&mut self, set: Set, name: &str, place: Place) -> u32 {
        if name.is_empty() {
            self.report(place, ProblemKind::EmptyName);
        }
        self.names(set).intern(name)
    }

    /// The id of a name that is in use. After a problem the id means nothing, and no machine is built.
    fn resolve(&mut self, set: Set, name: &str, place: Place) -> u32 {
        if !self.declared[set as usize] {
            return self.intern(set, name, place);
        }
        if let Some(id) = self.names(set).find(name) {
            return id;
        }
        let unknown = [
            ProblemKind::UnknownState,
            ProblemKind::UnknownSymbol,
            ProblemKind::UnknownStackSymbol,
        ];
        let known = self.problems.len();
        self.report(place, unknown[set as usize](name.to_owned()));
        if known < self.problems.len().min(SUGGESTIONS) {
            self.problems[known].suggestion = self.names(set).suggest(name);
        }
        0
    }
}

macro_rules! finite_constructor {
    ($(#[$doc:meta])* $name:ident, $kind:expr, $completion:expr) => {
        $(#[$doc])*
        pub fn $name<S: AsRef<str>>(
            states: impl IntoIterator<Item = S>,
            alphabet: impl IntoIterator<Item = S>,
            start: S,
            finals: impl IntoIterator<Item = S>,
            rules: impl IntoIterator<Item = (S, S, S)>,
        ) -> Result<Machine, Invalid> {
            let mut builder = Builder::new($kind);
            builder.completion($completion).states(states).alphabet(alphabet).start(start.as_ref()).finals(finals);
            for (from, read, to) in rules {
                builder.rule(from.as_ref(), Some(read.as_ref()).filter(|&read| read != EMP), to.as_ref());
            }
            builder.build()
        }
    };
}

impl Machine {
    finite_constructor! {
        /// A nondeterministic finite automaton. A rule is `(from, read, to)`, and may read [`EMP`].
        ndfa, Kind::Ndfa, Completion::Never
    }
    finite_constructor! {
        /// A deterministic finite automaton, completed with a fresh dead state.
        dfa, Kind::Dfa, Completion::Always
    }
    finite_constructor! {
        /// A deterministic finite automaton that has a rule for every state and symbol, which is checked.
        total_dfa, Kind::Dfa, Completion::Never
    }
}
