//! A machine's tests, as FSM can run them.
//!
//! FSM's search has no budget, so one test on which it never ends would keep the whole file from opening. Each test of
//! a pushdown automaton or Turing machine is therefore rehearsed here, searching as FSM does.

use std::collections::VecDeque;

use fsm_core::description::Description;
use fsm_core::{Configuration, EMP, Kind, Machine, Options, Stepper, Word};
use rustc_hash::FxHashSet;

use super::constructor::Constructor;
use super::names::BLANK;
use crate::write::fitting::is_fragile;

/// The configurations in one rehearsal. FSM's `make-tm` compares each with all before it, so more would take minutes.
const MOST_CONFIGURATIONS: usize = 10_000;
/// The cells copied and rules tried in one rehearsal, and in all of a file's.
const WORK_FOR_ONE: usize = 10_000_000;
const WORK_FOR_ALL: usize = 500_000_000;
/// What a configuration costs besides its cells.
const WORK_OF_CONFIGURATION: usize = 100;

/// A test, with its word in FSM's symbols.
pub(super) struct Check {
    pub word: Vec<String>,
    pub should_accept: bool,
    /// What keeps FSM from giving the word's verdict.
    pub obstacle: Option<Obstacle>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Obstacle {
    LongSearch,
    LeftEnd,
}

impl Obstacle {
    pub fn reason(self) -> &'static str {
        match self {
            Obstacle::LongSearch => "FSM's search may never end",
            Obstacle::LeftEnd => "a head moves off the left end",
        }
    }
}

/// The checks for a fitted machine, whose blank was `old_blank` when the examples were written.
pub(super) fn for_examples(
    machine: &Description,
    constructor: Constructor,
    examples: &[(Word<'static>, bool)],
    old_blank: Option<&str>,
    notes: &mut Vec<String>,
) -> Vec<Check> {
    if examples.is_empty() {
        return Vec::new();
    }
    if machine.kind == Kind::Turing && machine.accepting.is_none() {
        notes.push("the tests are left out: a machine with no accept state gives no verdict in FSM".to_owned());
        return Vec::new();
    }

    let mut rehearsal = Rehearsal::new(machine, constructor);
    let mut checks = Vec::new();
    for (word, should_accept) in examples {
        let Some(mut word) = in_fsms_symbols(word, old_blank) else {
            continue;
        };
        if word.is_empty() && constructor == Constructor::Tm {
            // The same tape, but the head has a cell to stand on.
            word.push(BLANK.to_owned());
        }
        checks.push(Check {
            obstacle: rehearsal.as_mut().and_then(|rehearsal| rehearsal.run(&word).err()),
            should_accept: *should_accept,
            word,
        });
    }

    if checks.len() < examples.len() {
        notes.push("tests with a symbol that would mean something else in FSM are left out".to_owned());
    }
    note_obstacles(&checks, notes);
    checks
}

fn note_obstacles(checks: &[Check], notes: &mut Vec<String>) {
    for obstacle in [Obstacle::LongSearch, Obstacle::LeftEnd] {
        let count = checks.iter().filter(|check| check.obstacle == Some(obstacle)).count();
        let tests = match count {
            0 => continue,
            1 => "1 test is written as a comment".to_owned(),
            _ => format!("{count} tests are written as comments"),
        };
        let limit = match obstacle {
            Obstacle::LongSearch => format!(" (at most {MOST_CONFIGURATIONS} configurations were tried)"),
            Obstacle::LeftEnd => String::new(),
        };
        notes.push(format!("{tests}, since {}{limit}", obstacle.reason()));
    }
}

/// A word with FSM's name for the blank, unless one of its symbols would be taken for another.
fn in_fsms_symbols(word: &Word<'_>, old_blank: Option<&str>) -> Option<Vec<String>> {
    let renamed = word.symbols().map(|symbol| {
        if Some(symbol) == old_blank {
            return Some(BLANK.to_owned());
        }
        let is_taken = symbol == EMP || (symbol == BLANK && old_blank.is_some());
        (!is_taken && !is_fragile(symbol)).then(|| symbol.to_owned())
    });
    renamed.collect()
}

struct Rehearsal {
    machine: Machine,
    constructor: Constructor,
    work_left: usize,
}

impl Rehearsal {
    /// `None` for a finite automaton, on which FSM always ends.
    fn new(machine: &Description, constructor: Constructor) -> Option<Self> {
        if matches!(constructor, Constructor::Dfa | Constructor::Ndfa) {
            return None;
        }
        Some(Rehearsal {
            machine: machine.build().ok()?,
            constructor,
            work_left: WORK_FOR_ALL,
        })
    }

    /// Search breadth first, until a computation accepts or none is left.
    fn run(&mut self, word: &[String]) -> Result<(), Obstacle> {
        let word = Word::from_symbols(word.iter().map(String::as_str));
        let stepper = Stepper::new(&self.machine, &word, &Options::default()).map_err(|_| Obstacle::LongSearch)?;
        let stop_at = self.work_left.saturating_sub(WORK_FOR_ONE);
        let mut queue = VecDeque::from([stepper.start()]);
        let mut seen: FxHashSet<Configuration> = FxHashSet::default();

        for _ in 0..MOST_CONFIGURATIONS {
            let Some(at) = queue.pop_front().filter(|at| !stepper.accepts(at)) else {
                return Ok(());
            };
            let rules = stepper.rules(&at);
            let copying = (rules.len() + 1) * (at.size() + WORK_OF_CONFIGURATION);
            let work = copying + self.machine.rules_from(at.state()).len();
            self.work_left = self.work_left.saturating_sub(work);
            if self.work_left <= stop_at {
                break;
            }

            for rule in rules {
                let mut next = at.clone();
                if !stepper.step(&mut next, rule) {
                    return Err(Obstacle::LeftEnd);
                }
                // A pda remembers what it has queued, a tm what it has expanded, and an mttm nothing.
                let is_new = match self.constructor {
                    Constructor::Ndpda => seen.insert(next.clone()),
                    _ => !seen.contains(&next),
                };
                if is_new {
                    queue.push_back(next);
                }
            }
            if self.constructor == Constructor::Tm {
                seen.insert(at);
            }
        }
        Err(Obstacle::LongSearch)
    }
}
