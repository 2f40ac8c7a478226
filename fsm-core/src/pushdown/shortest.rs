//! The accepting computation that breadth-first search finds, where there is a choice and the search is affordable.
//!
//! The search visits single configurations, so it can take exponential time. It ends because its budget does.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::saturate::Saturation;
use super::stacks::{NO_SYMBOL, NodeId};
use crate::ids::{RuleId, StateId, SymbolId};
use crate::machine::Rule;
use crate::options::Options;
use crate::stepper::Stepper;

/// The budget when there are infinitely many configurations, so that no shortest computation is owed.
const BUDGET_WHEN_UNBOUNDED: usize = 200_000;
/// The budget allows this many stack cells for each configuration.
const CELLS_PER_CONFIGURATION: usize = 2;
/// Whatever the options allow, this budget is what 32-bit indices have room for.
const LARGEST_BUDGET: usize = u32::MAX as usize / CELLS_PER_CONFIGURATION;

/// `None` if the derivation's computation will do: it is the only one, or there are too many configurations.
pub(super) fn search(saturation: Saturation<'_>, options: &Options) -> Option<Vec<RuleId>> {
    if has_one_accepting_computation(&saturation) {
        return None;
    }
    let most = if saturation.stacks.is_unbounded() {
        BUDGET_WHEN_UNBOUNDED
    } else {
        LARGEST_BUDGET
    };
    let stepper = saturation.stepper;

    // Its memory is given back before the search takes its own.
    drop(saturation);
    Search::new(stepper).run(options.shortest_up_to.min(most))
}

/// True only where that is certain: any node but the empty one may stand for several stacks.
fn has_one_accepting_computation(saturation: &Saturation<'_>) -> bool {
    let mut accepting = saturation.accepting();
    !saturation.is_ambiguous
        && accepting.next().is_some_and(|ending| ending.node == NodeId::EMPTY)
        && accepting.next().is_none()
}

/// The place of a stack's top cell in [`InternedStacks`].
type StackId = u32;
const EMPTY_STACK: StackId = 0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Cell {
    symbol: SymbolId,
    below: StackId,
}

/// Single stacks, each stored once, so that equal stacks have equal ids.
struct InternedStacks {
    cells: IndexSet<Cell, FxBuildHasher>,
}

impl InternedStacks {
    fn new() -> Self {
        let empty = Cell {
            symbol: NO_SYMBOL,
            below: EMPTY_STACK,
        };
        InternedStacks {
            cells: IndexSet::from_iter([empty]),
        }
    }

    /// The stack with these symbols, given top first, put on it.
    fn push(&mut self, mut stack: StackId, symbols: &[SymbolId]) -> StackId {
        for &symbol in symbols.iter().rev() {
            let (index, _) = self.cells.insert_full(Cell { symbol, below: stack });
            stack = index as StackId;
        }
        stack
    }

    /// What is under these symbols, if they are on top.
    fn pop(&self, mut stack: StackId, symbols: &[SymbolId]) -> Option<StackId> {
        for &symbol in symbols {
            let top = self.cells[stack as usize];
            if top.symbol != symbol {
                return None;
            }
            stack = top.below;
        }
        Some(stack)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    state: StateId,
    position: u32,
    stack: StackId,
}

/// How a configuration was first reached.
#[derive(Clone, Copy)]
struct Arrival {
    parent: u32,
    rule: RuleId,
}

struct Search<'a> {
    stepper: &'a Stepper<'a>,
    stacks: InternedStacks,
    /// In order of discovery, so it is also the queue. The start is first, and its arrival means nothing.
    reached: IndexMap<Configuration, Arrival, FxBuildHasher>,
}

impl<'a> Search<'a> {
    fn new(stepper: &'a Stepper<'a>) -> Self {
        let mut stacks = InternedStacks::new();
        let start = Configuration {
            state: stepper.machine.start(),
            position: 0,
            stack: stacks.push(EMPTY_STACK, stepper.machine.initial_stack()),
        };
        let unused = Arrival {
            parent: 0,
            rule: RuleId(0),
        };
        let mut reached = IndexMap::default();
        reached.insert(start, unused);
        Search {
            stepper,
            stacks,
            reached,
        }
    }

    /// The first accepting computation, unless more than `budget` configurations come before it.
    fn run(mut self, budget: usize) -> Option<Vec<RuleId>> {
        let mut current = 0;
        while let Some((&configuration, _)) = self.reached.get_index(current) {
            if self.reached.len() > budget || self.stacks.cells.len() / CELLS_PER_CONFIGURATION > budget {
                break;
            }
            if self.accepts(configuration) {
                return Some(self.path_to(current));
            }
            for rule in self.rules_for(configuration) {
                if let Some(successor) = self.step(configuration, self.stepper.machine.rule(rule)) {
                    let parent = current as u32;
                    self.reached.entry(successor).or_insert(Arrival { parent, rule });
                }
            }
            current += 1;
        }
        None
    }

    fn accepts(&self, at: Configuration) -> bool {
        let machine = self.stepper.machine;
        at.position as usize == self.stepper.word.len()
            && machine.is_accepting(at.state)
            && (at.stack == EMPTY_STACK || !machine.acceptance().needs_empty_stack())
    }

    /// The rules that fit the state and the next symbol, in the order they were written.
    fn rules_for(&self, at: Configuration) -> Vec<RuleId> {
        let machine = self.stepper.machine;
        let reading = match self.stepper.symbol(at.position as usize) {
            Some(symbol) => machine.rules_reading(at.state, Some(symbol)),
            None => &[],
        };
        let mut rules = [machine.rules_reading(at.state, None), reading].concat();
        rules.sort();
        rules
    }

    /// `None` if the rule cannot pop what it needs.
    fn step(&mut self, from: Configuration, rule: Rule<'_>) -> Option<Configuration> {
        let rest = self.stacks.pop(from.stack, rule.pop())?;
        Some(Configuration {
            state: rule.to(),
            position: from.position + u32::from(rule.read().is_some()),
            stack: self.stacks.push(rest, rule.push()),
        })
    }

    fn path_to(&self, mut index: usize) -> Vec<RuleId> {
        let mut rules = Vec::new();
        while index != 0 {
            let arrival = self.reached[index];
            rules.push(arrival.rule);
            index = arrival.parent as usize;
        }
        rules.reverse();
        rules
    }
}
