//! The sets met so far, numbered, and the single steps between them.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::memo::Memo;
use super::strides::Strides;
use crate::finite::engine::Direct;
use crate::finite::node_set::NodeSet;
use crate::finite::seen::Seen;
use crate::finite::sparse::{self, Sparse};
use crate::finite::table::Table;

/// The estimated nanoseconds for a known step.
const HIT_COST: f64 = 1.0;
/// With this many steps, the table no longer fits in the processor's cache.
const LARGE_TABLE: usize = 1 << 17;
/// A known step then costs this much.
const LARGE_TABLE_HIT_COST: f64 = 12.0;
/// The estimated nanoseconds for any miss.
const MISS_COST: f64 = 200.0;
/// And for each entry in the new set's row of steps.
const ROW_ENTRY_COST: f64 = 0.25;
/// And how many sparse steps it is worth on top of that.
const SPARSE_STEPS_A_MISS: f64 = 2.0;

/// Where a symbol leads from a set: the next set's number, and a flag in the top bit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Step(u32);

impl Step {
    const STUCK_FLAG: u32 = 1 << 31;
    const UNKNOWN: Step = Step(u32::MAX);
    /// No node is left. This too is stuck.
    pub const DEAD: Step = Step(u32::MAX - 1);

    /// Whether some computation gets stuck on it.
    #[inline]
    pub fn is_stuck(self) -> bool {
        self.0 & Self::STUCK_FLAG != 0
    }

    #[inline]
    pub fn target(self) -> usize {
        (self.0 & !Self::STUCK_FLAG) as usize
    }
}

/// What it takes to compute a step that the cache does not have.
pub(in crate::finite) struct MissHandler<'s, 'm> {
    pub sparse: &'s mut Sparse<'m>,
    pub seen: &'s mut Seen,
    /// The nanoseconds that may be spent on misses.
    pub budget: &'s mut f64,
}

pub(in crate::finite) struct Cache<'m> {
    table: &'m Table,
    sets: IndexSet<NodeSet, FxBuildHasher>,
    /// A row a set, an entry a symbol.
    steps: Vec<Step>,
    pub(super) strides: Strides,
    pub(super) memo: Memo,
    /// The memory of `sets` and `steps`.
    bytes: usize,
    most_bytes: usize,
}

impl<'m> Cache<'m> {
    pub fn new(table: &'m Table, most_bytes: usize) -> Self {
        Cache {
            table,
            sets: IndexSet::default(),
            steps: Vec::new(),
            strides: Strides::default(),
            memo: Memo::default(),
            bytes: 0,
            // Set numbers must stay below the flag in a step.
            most_bytes: most_bytes.min(u32::MAX as usize),
        }
    }

    /// The estimated nanoseconds for a known step.
    pub fn hit_cost(&self) -> f64 {
        if self.steps.len() < LARGE_TABLE {
            HIT_COST
        } else {
            LARGE_TABLE_HIT_COST
        }
    }

    /// The size of the alphabet.
    #[inline]
    pub(super) fn symbols(&self) -> usize {
        self.table.symbols
    }

    #[inline]
    pub(super) fn set(&self, number: usize) -> &NodeSet {
        &self.sets[number]
    }

    /// The number of the set to start from, in a cache with room for at least one more.
    pub(super) fn start_from(&mut self, set: &NodeSet) -> usize {
        let would_be_full = self.bytes > self.most_bytes && !self.sets.contains(set);
        if self.is_full() || would_be_full {
            *self = Cache::new(self.table, self.most_bytes);
        }
        self.sets.get_index_of(set).unwrap_or_else(|| self.intern(set.clone()))
    }

    /// A step, or `None` if it is new and there is no budget or room for it.
    #[inline]
    pub(super) fn step(&mut self, set: usize, symbol: usize, misses: &mut MissHandler<'_, '_>) -> Option<Step> {
        match self.known_step(set, symbol) {
            Step::UNKNOWN => self.learn(set, symbol, misses),
            step => Some(step),
        }
    }

    /// A step that has been taken before.
    #[inline]
    pub(super) fn known_step(&self, set: usize, symbol: usize) -> Step {
        self.steps[set * self.symbols() + symbol]
    }

    #[cold]
    fn learn(&mut self, set: usize, symbol: usize, misses: &mut MissHandler<'_, '_>) -> Option<Step> {
        if *misses.budget < 0.0 || self.is_full() {
            return None;
        }
        *misses.budget -= self.miss_cost(self.sets[set].len());

        let sparse = &mut *misses.sparse;
        sparse.load(&self.sets[set]);
        sparse.note(symbol, misses.seen);
        let flag = if sparse.is_stuck(symbol) { Step::STUCK_FLAG } else { 0 };
        let step = if sparse.step(symbol) {
            Step(self.intern(sparse.save()) as u32 | flag)
        } else {
            Step::DEAD
        };
        self.steps[set * self.table.symbols + symbol] = step;
        Some(step)
    }

    fn miss_cost(&self, active: usize) -> f64 {
        MISS_COST + ROW_ENTRY_COST * self.symbols() as f64 + SPARSE_STEPS_A_MISS * sparse::cost(self.table, active)
    }

    /// A cache of one set is never full, so that it can always take a step.
    fn is_full(&self) -> bool {
        self.bytes > self.most_bytes && self.sets.len() > 1
    }

    /// A set's number. A new set gets empty rows.
    fn intern(&mut self, set: NodeSet) -> usize {
        let symbols = self.symbols();
        let bytes = set.bytes() + size_of::<Step>() * symbols;
        let (number, is_new) = self.sets.insert_full(set);
        if is_new {
            self.bytes += bytes;
            self.steps.resize(self.sets.len() * symbols, Step::UNKNOWN);
            self.strides.add_set(number, symbols);
        }
        number
    }
}
