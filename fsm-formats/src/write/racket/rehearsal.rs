//! Searching as FSM does, to learn whether it would give a word's verdict.
//!
//! FSM's search has no budget and overlooks many repeats, so it may take hours, or never end, on a word that is quickly
//! decided here.

use std::collections::VecDeque;

use fsm_core::description::Description;
use fsm_core::{Configuration, Machine, Options, RuleId, Stepper, Word};
use rustc_hash::FxHashSet;

use super::constructor::Constructor;

/// The configurations in one rehearsal. FSM may compare each with all before it, so more would take minutes.
pub(super) const MOST_CONFIGURATIONS: usize = 10_000;
/// The cells copied and rules tried in one rehearsal, and in all of a file's.
const WORK_FOR_ONE: usize = 10_000_000;
const WORK_FOR_ALL: usize = 500_000_000;
/// What a configuration costs besides its cells.
const WORK_OF_CONFIGURATION: usize = 100;

/// What keeps FSM from giving a word's verdict.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Obstacle {
    LongSearch,
    LeftEnd,
}

impl Obstacle {
    pub fn reason(self) -> &'static str {
        match self {
            Obstacle::LongSearch => "FSM's search is long or endless",
            Obstacle::LeftEnd => "a head moves off the left end",
        }
    }
}

/// The configurations that FSM remembers, so as not to queue them again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Memory {
    Queued,
    Expanded,
    Nothing,
}

/// A configuration, as FSM tells it from others.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Visit {
    at: Configuration,
    /// FSM compares stacks by identity, and each rule that pops or pushes makes a new one.
    stack_identity: usize,
}

pub(super) struct Rehearsal {
    machine: Machine,
    memory: Memory,
    stacks_made: usize,
    work_left: usize,
}

impl Rehearsal {
    /// `None` for a DFA, which needs no search.
    pub fn new(machine: &Description, constructor: Constructor) -> Option<Self> {
        let memory = match constructor {
            Constructor::Dfa => return None,
            Constructor::Ndpda => Memory::Queued,
            Constructor::Ndfa | Constructor::Tm => Memory::Expanded,
            Constructor::Mttm => Memory::Nothing,
        };
        Some(Rehearsal {
            machine: machine.build().ok()?,
            memory,
            stacks_made: 0,
            work_left: WORK_FOR_ALL,
        })
    }

    /// Search breadth first, until a computation accepts or none is left.
    pub fn run(&mut self, word: &[String]) -> Result<(), Obstacle> {
        let word = Word::from_symbols(word.iter().map(String::as_str));
        let stepper = Stepper::new(&self.machine, &word, &Options::default()).map_err(|_| Obstacle::LongSearch)?;
        let stop_at = self.work_left.saturating_sub(WORK_FOR_ONE);
        let mut remembered: FxHashSet<Visit> = FxHashSet::default();
        let mut queue = VecDeque::from([Visit {
            at: stepper.start(),
            stack_identity: self.stacks_made,
        }]);

        for _ in 0..MOST_CONFIGURATIONS {
            let Some(visit) = queue.pop_front().filter(|visit| !stepper.accepts(&visit.at)) else {
                return Ok(());
            };
            let rules = stepper.rules(&visit.at);
            self.work_left = self.work_left.saturating_sub(self.work_of_expanding(&visit.at, &rules));
            if self.work_left <= stop_at {
                break;
            }

            for rule in rules {
                let mut next = visit.clone();
                if !stepper.step(&mut next.at, rule) {
                    return Err(Obstacle::LeftEnd);
                }
                if self.makes_new_stack(rule) {
                    self.stacks_made += 1;
                    next.stack_identity = self.stacks_made;
                }
                if remembered.contains(&next) {
                    continue;
                }
                if self.memory == Memory::Queued {
                    remembered.insert(next.clone());
                }
                queue.push_back(next);
            }
            if self.memory == Memory::Expanded {
                remembered.insert(visit);
            }
        }
        Err(Obstacle::LongSearch)
    }

    fn work_of_expanding(&self, at: &Configuration, applying: &[RuleId]) -> usize {
        let copying = (applying.len() + 1) * (at.size() + WORK_OF_CONFIGURATION);
        copying + self.machine.rules_from(at.state()).len()
    }

    fn makes_new_stack(&self, rule: RuleId) -> bool {
        let rule = self.machine.rule(rule);
        !rule.pop().is_empty() || !rule.push().is_empty()
    }
}
