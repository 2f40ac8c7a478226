//! Invariants: what is meant to hold whenever a computation is in a state.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::{Comparison, Limits, Side, bounded, exact, product, tape_for};
use crate::{Configuration, Kind, Machine, StateId, Stepper, Verdict, Word};

/// The configurations tried on one word; a stack or tape can grow without end.
const CONFIGURATIONS_A_WORD: usize = 2_000;
/// What a configuration costs, with the predicate's call.
const CONFIGURATION_COST: u64 = 500;

/// A configuration by names, as an invariant sees it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot<'a> {
    /// The symbols read so far.
    pub consumed: Vec<&'a str>,
    /// The stack, top first.
    pub stack: Vec<&'a str>,
    /// Each tape's cells, from the leftmost in use, with the head's index among them.
    pub tapes: Vec<(Vec<&'a str>, usize)>,
}

impl<'a> Snapshot<'a> {
    fn new(stepper: &Stepper<'a>, at: &Configuration) -> Self {
        let tape = |(number, tape): (usize, &crate::Tape)| {
            // Blanks that came with the word stay part of the tape.
            let given = if number == 0 { stepper.word.len() as isize } else { 0 };
            let cells = tape.span().start..tape.span().end.max(given);
            (
                cells.clone().map(|cell| stepper.name(tape.get(cell))).collect(),
                (tape.head() - cells.start) as usize,
            )
        };
        Snapshot {
            consumed: stepper.word.symbols().take(at.consumed()).collect(),
            stack: at
                .stack()
                .map(|symbol| stepper.machine.stack_symbol_name(symbol))
                .collect(),
            tapes: at.tapes().iter().enumerate().map(tape).collect(),
        }
    }
}

type Predicate = dyn Fn(&Snapshot<'_>) -> Result<bool, String> + Send + Sync;

#[derive(Clone)]
enum Test {
    Language(Arc<Machine>),
    Predicate(Arc<Predicate>),
}

/// A claim about every configuration in one state.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::language::{Finding, Invariant, Limits};
///
/// let rules = [("E", "a", "O"), ("O", "a", "E"), ("E", "b", "E"), ("O", "b", "O")];
/// let machine = Machine::total_dfa(["E", "O"], ["a", "b"], "E", ["E"], rules)?;
/// let odd_length = Invariant::predicate(machine.state("O").unwrap(), "odd length", |at| Ok(at.consumed.len() % 2 == 1));
/// let Finding::Refuted { word, .. } = odd_length.check(&machine, &Limits::default()) else { panic!() };
/// assert_eq!(word.to_string(), "ab");
/// # Ok::<(), fsm_core::Invalid>(())
/// ```
#[derive(Clone)]
pub struct Invariant {
    state: StateId,
    name: String,
    test: Test,
}

/// What checking an invariant showed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// It holds on every word.
    Proved,
    /// It held wherever it was tried. This is no proof.
    #[non_exhaustive]
    Held {
        /// All words up to this length were tried.
        length: usize,
        /// Whether on some word there were too many configurations to try them all.
        partly: bool,
    },
    /// It fails.
    #[non_exhaustive]
    Refuted {
        /// A word on which it does: a shortest, unless the budget ran out while looking for one.
        word: Word<'static>,
    },
    /// There is no answer, for this reason.
    Unknown(String),
}

impl Invariant {
    /// The claim that a predicate holds in a state. The predicate may fail with a reason.
    pub fn predicate(
        state: StateId,
        name: &str,
        holds: impl Fn(&Snapshot<'_>) -> Result<bool, String> + Send + Sync + 'static,
    ) -> Self {
        Invariant {
            state,
            name: name.to_owned(),
            test: Test::Predicate(Arc::new(holds)),
        }
    }

    /// The claim that in a state, what has been read is accepted by `language`, such as a [`regex`](super::regex).
    /// For a Turing machine the claim is about the first tape, without the blanks around it.
    pub fn language(state: StateId, name: &str, language: Machine) -> Self {
        Invariant {
            state,
            name: name.to_owned(),
            test: Test::Language(Arc::new(language)),
        }
    }

    /// The state it is about.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// What it is called: a function's name, or the regular expression.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it was made by [`language`](Self::language).
    pub fn is_language(&self) -> bool {
        matches!(self.test, Test::Language(_))
    }

    /// Whether it holds in a configuration, whatever that configuration's state.
    pub fn holds(&self, stepper: &Stepper<'_>, at: &Configuration) -> Result<bool, String> {
        match &self.test {
            Test::Predicate(holds) => holds(&Snapshot::new(stepper, at)),
            Test::Language(language) => {
                let word = match at.tapes().first() {
                    Some(tape) => Word::from_symbols(tape.written().map(|cell| stepper.name(tape.get(cell)))),
                    None => Word::from_symbols(stepper.word.symbols().take(at.consumed())),
                };
                language
                    .apply(&word)
                    .map(|verdict| verdict == Verdict::Accept)
                    .map_err(|error| error.to_string())
            }
        }
    }

    /// Prove or refute it where that is possible, and otherwise try it on every computation of all short words.
    pub fn check(&self, machine: &Machine, limits: &Limits) -> Finding {
        match &self.test {
            Test::Language(language) if language.kind().is_finite() && machine.kind().is_finite() => {
                let mut pair = exact::Pair::new(machine, language);
                pair.first_final = Some(self.state);
                match pair.search(Some(Side::First), limits.work) {
                    Comparison::Equivalent => Finding::Proved,
                    Comparison::Different { word, .. } => Finding::Refuted { word },
                    _ => Finding::Unknown("the search ran out of its budget".to_owned()),
                }
            }
            Test::Language(language) if language.kind().is_finite() && machine.kind() == Kind::Pushdown => {
                match product::escape(machine, self.state, language, limits) {
                    Ok(None) => Finding::Proved,
                    Ok(Some(word)) => match self.try_words(machine, limits, Some(word.len())) {
                        shorter @ Finding::Refuted { .. } => shorter,
                        _ => Finding::Refuted { word },
                    },
                    Err(()) => self.try_words(machine, limits, limits.max_length),
                }
            }
            _ => self.try_words(machine, limits, limits.max_length),
        }
    }

    fn try_words(&self, machine: &Machine, limits: &Limits, longest: Option<usize>) -> Finding {
        let mut symbols = bounded::input_symbols(machine);
        symbols.sort_unstable();
        let length = longest.unwrap_or_else(|| bounded::default_length(symbols.len()));
        let (mut work, mut partly) = (0, false);
        for input in bounded::words(&symbols, length) {
            if work > limits.work {
                return Finding::Held {
                    length: input.len().saturating_sub(1),
                    partly,
                };
            }
            let (word, options) = tape_for(machine, &input, &limits.options);
            let outcome = Stepper::new(machine, &word, &options).map_err(|error| error.to_string());
            match outcome.and_then(|stepper| self.holds_throughout(&stepper, &mut work, &mut partly)) {
                Ok(true) => {}
                Ok(false) => return Finding::Refuted { word },
                Err(reason) => return Finding::Unknown(format!("on {word}: {reason}")),
            }
        }
        Finding::Held { length, partly }
    }

    /// Whether it holds in the configurations on one word that no shorter word has shown.
    fn holds_throughout(&self, stepper: &Stepper<'_>, work: &mut u64, partly: &mut bool) -> Result<bool, String> {
        let mut visited = FxHashSet::from_iter([stepper.start()]);
        let mut queue = VecDeque::from([stepper.start()]);
        while let Some(at) = queue.pop_front() {
            *work += CONFIGURATION_COST + 10 * at.size() as u64;
            let is_new = stepper.machine.kind() == Kind::Turing || at.consumed() == stepper.word.len();
            if at.state() == self.state && is_new && !self.holds(stepper, &at)? {
                return Ok(false);
            }
            for rule in stepper.rules(&at) {
                let mut next = at.clone();
                if stepper.step(&mut next, rule) && !visited.contains(&next) {
                    if visited.len() >= CONFIGURATIONS_A_WORD {
                        *partly = true;
                    } else {
                        visited.insert(next.clone());
                        queue.push_back(next);
                    }
                }
            }
        }
        Ok(true)
    }
}

impl fmt::Debug for Invariant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Invariant")
            .field("state", &self.state)
            .field("name", &self.name)
            .finish_non_exhaustive()
    }
}
