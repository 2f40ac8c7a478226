//! Running a machine: the verbs that every kind answers to.

use std::fmt;

use thiserror::Error;

use crate::finite::Scanner;
use crate::{Configuration, Kind, Machine, Options, RuleId, Stepper, Stream, Survey, Word, finite, pushdown, turing};

/// What a machine does with a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// Some computation accepts.
    Accept,
    /// No computation does.
    Reject,
    /// A Turing machine without an accept state halted.
    Halt,
    /// A Turing machine's budget ran out first.
    Undecided,
}

impl Verdict {
    /// `accept`, `reject`, `halt` or `undecided`.
    pub fn keyword(self) -> &'static str {
        ["accept", "reject", "halt", "undecided"][self as usize]
    }

    pub(crate) fn of(accepted: bool) -> Verdict {
        if accepted { Verdict::Accept } else { Verdict::Reject }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.keyword())
    }
}

/// Why a run gave no result.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum RunError {
    /// The computation is longer than [`Options::max_trace`].
    #[error("the verdict is {verdict}, but the computation has more than {limit} steps, too many to list")]
    TraceTooLong {
        /// The verdict, which is known all the same.
        verdict: Verdict,
        /// The limit.
        limit: usize,
    },
    /// A pushdown automaton's stacks outgrew [`Options::memory_bytes`] or [`Options::max_saturation`].
    #[error("the machine has too many different stacks on this word: the {what} ran out after {position} symbols")]
    TooManyStacks {
        /// `memory limit` or `work limit`.
        what: &'static str,
        /// How much had been read.
        position: usize,
    },
    /// The head would start more than 2²⁰ cells past the word.
    #[error("the head cannot start on cell {head}: the word has only {length} symbols")]
    HeadTooFar {
        /// The cell asked for.
        head: usize,
        /// The word's length.
        length: usize,
    },
    /// A Turing machine's word has too many distinct symbols outside the alphabet.
    #[error("the word has more than {limit} different symbols that the machine does not know")]
    TooManyForeignSymbols {
        /// The limit.
        limit: usize,
    },
}

/// One computation: the accepting one, or the only one of a DFA or a deterministic Turing machine.
#[derive(Clone, Debug)]
pub struct Trace<'a> {
    stepper: Stepper<'a>,
    verdict: Verdict,
    rules: Option<Vec<RuleId>>,
}

impl<'a> Trace<'a> {
    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The rules in the order they apply; `None` if no one computation shows the verdict.
    pub fn rules(&self) -> Option<&[RuleId]> {
        self.rules.as_deref()
    }

    /// The machine and word that were run.
    pub fn stepper(&self) -> &Stepper<'a> {
        &self.stepper
    }

    /// The configurations in order, each a copy.
    pub fn configurations(&self) -> Vec<Configuration> {
        let mut all = Vec::new();
        let Ok(()) = self.visit(|_, configuration| -> Result<(), std::convert::Infallible> {
            all.push(configuration.clone());
            Ok(())
        });
        all
    }

    /// Show each configuration, with the rule that led to it, without copying stacks or tapes.
    pub fn visit<E>(&self, mut show: impl FnMut(Option<RuleId>, &Configuration) -> Result<(), E>) -> Result<(), E> {
        let Some(rules) = &self.rules else { return Ok(()) };
        let mut configuration = self.stepper.start();
        show(None, &configuration)?;
        rules.iter().try_for_each(|&rule| {
            let applied = self.stepper.step(&mut configuration, rule);
            debug_assert!(applied, "a trace holds only rules that apply");
            show(Some(rule), &configuration)
        })
    }
}

/// A machine with settings and scratch memory. Reuse one for many words; make one for each thread.
///
/// ```
/// use fsm_core::{Machine, Options, Runner, Verdict};
///
/// let machine = Machine::dfa(["S", "F"], ["a", "b"], "S", ["F"], [("S", "a", "F"), ("F", "b", "F")])?;
/// let mut runner = Runner::new(&machine, Options::default());
/// let word = machine.word("baa");
/// let trace = runner.trace(&word)?;
/// let states: Vec<_> = trace.configurations().iter().map(|at| machine.state_name(at.state())).collect();
/// assert_eq!((trace.verdict(), states), (Verdict::Reject, vec!["S", "ds", "ds", "ds"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Runner<'m> {
    machine: &'m Machine,
    options: Options,
    scanner: Option<Scanner<'m>>,
    program: Option<pushdown::Program>,
    work: u64,
}

impl<'m> Runner<'m> {
    /// A runner that has not run yet. Tables are built on first use.
    pub fn new(machine: &'m Machine, options: Options) -> Self {
        Runner {
            machine,
            options,
            scanner: None,
            program: None,
            work: 0,
        }
    }

    /// The verdict alone.
    pub fn apply(&mut self, word: &Word<'_>) -> Result<Verdict, RunError> {
        let stepper = Stepper::new(self.machine, word, &self.options)?;
        let (verdict, work) = match self.machine.kind() {
            Kind::Dfa | Kind::Ndfa => {
                let scanner = self
                    .scanner
                    .get_or_insert_with(|| Scanner::new(self.machine, &self.options, false));
                scanner.restart();
                let accepted = finite::feed(scanner, &stepper, &self.options) && scanner.accepts();
                (Verdict::of(accepted), scanner.take_work())
            }
            Kind::Pushdown => {
                let program = self.program.get_or_insert_with(|| pushdown::Program::new(self.machine));
                pushdown::apply(program, &stepper, &self.options)?
            }
            Kind::Turing => {
                let survey = turing::run(&stepper, &self.options, turing::Want::Verdict).0;
                (survey.verdict, survey.work)
            }
        };
        self.work += work + word.len() as u64;
        Ok(verdict)
    }

    /// Roughly the steps that [`apply`](Self::apply) has taken so far, for callers that share out a budget.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// What the computations did.
    pub fn survey(&mut self, word: &Word<'_>) -> Result<Survey, RunError> {
        let stepper = Stepper::new(self.machine, word, &self.options)?;
        match self.machine.kind() {
            Kind::Dfa | Kind::Ndfa => Ok(finite::survey(&stepper, &self.options)),
            Kind::Pushdown => {
                let program = self.program.get_or_insert_with(|| pushdown::Program::new(self.machine));
                pushdown::survey(program, &stepper, &self.options)
            }
            Kind::Turing => Ok(turing::run(&stepper, &self.options, turing::Want::Survey).0),
        }
    }

    /// One computation. On acceptance it is the one that [`survey`](Self::survey) covers.
    pub fn trace<'a>(&mut self, word: &'a Word<'a>) -> Result<Trace<'a>, RunError>
    where
        'm: 'a,
    {
        let stepper = Stepper::new(self.machine, word, &self.options)?;
        let (verdict, rules) = match self.machine.kind() {
            Kind::Dfa | Kind::Ndfa => finite::trace(&stepper, &self.options),
            Kind::Pushdown => {
                let program = self.program.get_or_insert_with(|| pushdown::Program::new(self.machine));
                pushdown::trace(program, &stepper, &self.options)?
            }
            Kind::Turing => {
                let (survey, rules) = turing::run(&stepper, &self.options, turing::Want::Trace);
                (survey.verdict, rules)
            }
        };
        let limit = self.options.max_trace;
        if rules.as_ref().is_some_and(|rules| rules.len() > limit) {
            return Err(RunError::TraceTooLong { verdict, limit });
        }
        Ok(Trace {
            stepper,
            verdict,
            rules,
        })
    }

    /// Run a finite automaton on a word that arrives in pieces, in constant memory. `None` for other kinds.
    pub fn stream(&self) -> Option<Stream<'m>> {
        self.machine
            .kind()
            .is_finite()
            .then(|| Stream::new(self.machine, &self.options))
    }
}

impl fmt::Debug for Runner<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Runner")
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}

impl Machine {
    /// The verdict on a word, with default [`Options`].
    pub fn apply(&self, word: &Word<'_>) -> Result<Verdict, RunError> {
        Runner::new(self, Options::default()).apply(word)
    }

    /// One computation on a word, with default [`Options`].
    pub fn trace<'a>(&'a self, word: &'a Word<'a>) -> Result<Trace<'a>, RunError> {
        Runner::new(self, Options::default()).trace(word)
    }
}
