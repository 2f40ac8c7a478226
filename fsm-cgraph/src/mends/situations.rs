//! Where a finite or pushdown automaton gets to on a word that it rejects. A new rule must apply in one of those places.

use std::collections::VecDeque;
use std::ops::ControlFlow::Continue;

use fsm_core::{Configuration, Machine, Options, StateId, Stepper, SymbolId, Word};
use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::judge::{Judge, Search, needed};
use crate::hints::WholeRule;

/// There may be no end of stacks. Of those with the same state, position and top, the first so many are followed.
const MOST_ALIKE: usize = 8;
/// A step, besides one unit for each symbol on the stack.
const STEP_COST: u64 = 60;

/// A state, a position in the word and the top of the stack.
type Place = (StateId, usize, Option<SymbolId>);

/// The left side of a rule that reads and pops at most one symbol.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Trigger {
    pub state: StateId,
    pub read: Option<SymbolId>,
    pub pop: Option<SymbolId>,
}

pub(super) struct Situations {
    word: Vec<SymbolId>,
    /// In the order of a breadth-first search.
    reached: IndexMap<Place, Vec<Configuration>, FxBuildHasher>,
}

impl Situations {
    /// The word's symbols must all be in the machine's alphabet.
    pub fn new(machine: &Machine, word: &Word<'_>, judge: &mut Judge<'_>) -> Search<Self> {
        let stepper = needed(Stepper::new(machine, word, &Options::default()).ok())?;
        let mut situations = Situations {
            word: word.symbols().filter_map(|name| machine.symbol(name)).collect(),
            reached: IndexMap::default(),
        };

        let mut queue = VecDeque::from([stepper.start()]);
        while let Some(at) = queue.pop_front() {
            let place = (at.state(), at.consumed(), at.stack().next());
            let alike = situations.reached.entry(place).or_default();
            if alike.len() == MOST_ALIKE || alike.contains(&at) {
                continue;
            }
            judge.spend(machine.rules_from(at.state()).len() as u64)?;
            for rule in stepper.rules(&at) {
                let mut next = at.clone();
                stepper.step(&mut next, rule);
                judge.spend(STEP_COST + next.stack().len() as u64)?;
                queue.push_back(next);
            }
            alike.push(at);
        }
        Continue(situations)
    }

    /// The number of places, which is about what a question costs.
    pub fn count(&self) -> usize {
        self.reached.len()
    }

    /// Whether a computation ends in this state with the word read.
    pub fn ends_in(&self, state: StateId) -> bool {
        let mut places = self.reached.keys();
        places.any(|&(reached, position, _)| reached == state && position == self.word.len())
    }

    /// Whether a computation could use this rule.
    pub fn admit(&self, rule: &WholeRule) -> bool {
        let can_pop = |at: &Configuration| at.stack().take(rule.pop.len()).eq(rule.pop.iter().copied());
        self.reached.iter().any(|(&(state, position, _), alike)| {
            state == rule.from && self.word[position..].starts_with(&rule.reads) && alike.iter().any(can_pop)
        })
    }

    /// Those that a computation could use. Any that read come first, and the further in the word the earlier.
    pub fn triggers(&self) -> Vec<Trigger> {
        let mut places: Vec<Place> = self.reached.keys().copied().collect();
        places.sort_by_key(|&(_, position, _)| position);

        let mut triggers = IndexSet::<Trigger, FxBuildHasher>::default();
        for &(state, position, top) in places.iter().rev() {
            for read in [self.word.get(position).copied(), None] {
                triggers.extend([top, None].map(|pop| Trigger { state, read, pop }));
            }
        }
        let mut triggers = Vec::from_iter(triggers);
        triggers.sort_by_key(|trigger| trigger.read.is_none());
        triggers
    }
}
