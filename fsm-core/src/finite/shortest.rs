//! The accepting computation that breadth-first search finds: the shortest, and of those the first in rule order.
//!
//! Time and memory grow with the configurations reached, so it is bounded.

use rustc_hash::FxHashSet;

use super::bitset::{WORD_BITS, has_bit, set_bit};
use crate::ids::{RuleId, StateId};
use crate::options::Options;
use crate::stepper::Stepper;

/// Past `shortest_up_to`, the search still gets about as much time as the forward pass has had anyway.
const SPARE_CONFIGURATIONS: usize = 1 << 15;
/// The place of the first configuration in `Search::reached`.
const ROOT: usize = 0;

/// The rules of the computation, or `None` if the search is too large or the word is rejected.
pub(super) fn search(stepper: &Stepper<'_>, options: &Options) -> Option<Vec<RuleId>> {
    let length = stepper.word.len();
    let states = stepper.machine.states().len();
    let configurations = states.saturating_mul(length + 1);
    let is_guaranteed = configurations <= options.shortest_up_to.min(u32::MAX as usize);
    let budget = if is_guaranteed {
        configurations
    } else {
        options.shortest_up_to.min(SPARE_CONFIGURATIONS)
    };
    if length >= budget {
        return None;
    }

    let visited = if is_guaranteed {
        let bits = vec![0; configurations.div_ceil(WORD_BITS)];
        Visited::Dense { states, bits }
    } else {
        Visited::Sparse(FxHashSet::default())
    };
    Search::new(stepper, visited).run(budget)
}

/// A set of configurations.
enum Visited {
    /// A bit for each state at each position.
    Dense {
        states: usize,
        bits: Vec<u64>,
    },
    Sparse(FxHashSet<(StateId, u32)>),
}

impl Visited {
    /// Returns whether the configuration is new.
    #[inline]
    fn insert(&mut self, state: StateId, position: u32) -> bool {
        match self {
            Visited::Dense { states, bits } => {
                let bit = position as usize * *states + state.index();
                let is_new = !has_bit(bits, bit);
                set_bit(bits, bit);
                is_new
            }
            Visited::Sparse(configurations) => configurations.insert((state, position)),
        }
    }
}

/// A configuration, by how it was first reached. Its state is where the rule leads.
#[derive(Clone, Copy)]
struct Reached {
    parent: u32,
    rule: RuleId,
    position: u32,
}

struct Search<'a> {
    stepper: &'a Stepper<'a>,
    visited: Visited,
    /// In the order of discovery, so it is also the queue. The root's parent and rule mean nothing.
    reached: Vec<Reached>,
    /// Scratch memory for the rules that apply in one configuration.
    choices: Vec<RuleId>,
}

impl<'a> Search<'a> {
    fn new(stepper: &'a Stepper<'a>, mut visited: Visited) -> Self {
        visited.insert(stepper.machine.start(), 0);
        let root = Reached {
            parent: 0,
            rule: RuleId(0),
            position: 0,
        };
        Search {
            stepper,
            visited,
            reached: vec![root],
            choices: Vec::new(),
        }
    }

    /// Ends because no configuration is queued twice.
    fn run(mut self, budget: usize) -> Option<Vec<RuleId>> {
        let machine = self.stepper.machine;
        let length = self.stepper.word.len();
        let mut current = ROOT;
        while current < self.reached.len() && self.reached.len() <= budget {
            let Reached { rule, position, .. } = self.reached[current];
            let state = match current {
                ROOT => machine.start(),
                _ => machine.rule(rule).to(),
            };
            if position as usize == length && machine.is_final(state) {
                return Some(self.rules_leading_to(current));
            }
            self.queue_successors(current as u32, state, position);
            current += 1;
        }
        None
    }

    #[inline]
    fn queue_successors(&mut self, parent: u32, state: StateId, position: u32) {
        let machine = self.stepper.machine;
        self.choices.clear();
        self.choices.extend(machine.rules_reading(state, None));
        if let Some(symbol) = self.stepper.symbol(position as usize) {
            self.choices.extend(machine.rules_reading(state, Some(symbol)));
        }
        self.choices.sort();

        for &rule in &self.choices {
            let position = position + u32::from(machine.rule(rule).read().is_some());
            if self.visited.insert(machine.rule(rule).to(), position) {
                self.reached.push(Reached { parent, rule, position });
            }
        }
    }

    fn rules_leading_to(&self, mut place: usize) -> Vec<RuleId> {
        let mut rules = Vec::new();
        while place != ROOT {
            rules.push(self.reached[place].rule);
            place = self.reached[place].parent as usize;
        }
        rules.reverse();
        rules
    }
}
