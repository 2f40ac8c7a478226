//! The cached engine: the subset construction, built only as far as the word leads.
//!
//! A known step is one table look-up. Over a small alphabet a *stride* of up to eight symbols is one look-up too. A
//! new step costs a sparse one and is paid for from the caller's credit. When memory is full the cache starts again.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Table;
use super::engine::{Code, Direct, Letters, Stop};
use super::sets::{NodeSet, Seen};
use super::sparse::Sparse;
use super::walker::Walker;
use crate::StateId;

const UNKNOWN: u32 = u32::MAX;
/// Set in a step on which some computation gets stuck.
const STUCK: u32 = 1 << 31;
const DEAD: u32 = UNKNOWN - 1;
/// Only the first sets get strides, which keeps their table within a processor's cache.
const STRIDED_SETS: usize = 256;
/// The entries in a set's row of strides.
const ROW: usize = 256;
const MEMOS: usize = 1 << 15;
/// Keeps the memos of different states apart while there are few sets.
const MEMO_SPREAD: usize = 17 * ROW + 1;

/// What a new step needs.
pub(super) struct Supplies<'s, 'm> {
    pub sparse: &'s mut Sparse<'m>,
    pub seen: &'s mut Seen,
    /// Nanoseconds that may be spent on new steps.
    pub credit: &'s mut f64,
}

pub(super) struct Cache<'m> {
    table: &'m Table,
    sets: IndexSet<NodeSet, FxBuildHasher>,
    /// A row a set, an entry a symbol: the next set's number, `DEAD` or `UNKNOWN`.
    steps: Vec<u32>,
    /// A row a set, an entry a block of symbols: where the next set's row starts, or `UNKNOWN`.
    strides: Vec<u32>,
    /// A stride's slot, the state that a backward walk had after it, and the state before. A newer entry replaces an
    /// older one in the same place.
    memo: Vec<(usize, StateId, StateId)>,
    bytes: usize,
    limit: usize,
}

/// Evaluate `$body` with `$stride` as the constant number of symbols whose combinations fit a row.
macro_rules! with_stride {
    ($symbols:expr, $stride:ident => $body:expr) => {
        with_stride!($symbols, $stride => $body; 0..=2 => 8, 3 => 5, 4 => 4, 5..=6 => 3, 7..=16 => 2, _ => 1)
    };
    ($symbols:expr, $stride:ident => $body:expr; $($range:pat => $length:literal),*) => {
        match $symbols {
            $($range => {
                const $stride: usize = $length;
                $body
            })*
        }
    };
}

/// A block's place in a row: its symbols as digits. The base is the largest alphabet with this stride.
#[inline(always)]
fn block_index<C: Code, const STRIDE: usize>(block: &[C; STRIDE], map: &C::Map) -> usize {
    let base = const { [0, 0, 16, 6, 4, 3, 0, 0, 2][STRIDE] };
    block.iter().fold(0, |index, code| index * base + code.symbol(map))
}

impl<'m> Cache<'m> {
    pub fn new(table: &'m Table, limit: usize) -> Self {
        // Set numbers must stay below the `STUCK` bit.
        let limit = limit.min(u32::MAX as usize);
        Cache {
            table,
            sets: IndexSet::default(),
            steps: Vec::new(),
            strides: Vec::new(),
            memo: Vec::new(),
            bytes: 0,
            limit,
        }
    }

    /// The estimated nanoseconds for a known step. A large table misses the processor's cache.
    pub fn cost(&self) -> f64 {
        if self.steps.len() < 1 << 17 { 1.0 } else { 12.0 }
    }

    /// The estimated nanoseconds for a new step.
    pub fn miss_cost(&self, active: usize) -> f64 {
        200.0 + self.table.symbols as f64 / 4.0 + 2.0 * Sparse::cost(self.table, active)
    }

    fn is_full(&self) -> bool {
        self.bytes > self.limit && self.sets.len() > 1
    }

    /// The number of the set to start from, in a cache with room for at least one more.
    fn enter(&mut self, set: &NodeSet) -> usize {
        if self.is_full() || (self.bytes > self.limit && !self.sets.contains(set)) {
            *self = Cache::new(self.table, self.limit);
        }
        self.sets.get_index_of(set).unwrap_or_else(|| self.intern(set.clone()))
    }

    fn intern(&mut self, set: NodeSet) -> usize {
        let bytes = set.bytes() + 4 * self.table.symbols;
        let (number, is_new) = self.sets.insert_full(set);
        if is_new {
            self.bytes += bytes;
            self.steps.resize(self.sets.len() * self.table.symbols, UNKNOWN);
            if number < STRIDED_SETS && self.table.symbols <= 16 {
                self.strides.resize((number + 1) * ROW, UNKNOWN);
            }
        }
        number
    }

    /// A step's entry, or `None` if it is new and there is no credit or room for it.
    #[inline]
    fn step(&mut self, set: usize, symbol: usize, supplies: &mut Supplies<'_, '_>) -> Option<u32> {
        match self.steps[set * self.table.symbols + symbol] {
            UNKNOWN => self.learn(set, symbol, supplies),
            entry => Some(entry),
        }
    }

    #[cold]
    fn learn(&mut self, set: usize, symbol: usize, supplies: &mut Supplies<'_, '_>) -> Option<u32> {
        if *supplies.credit < 0.0 || self.is_full() {
            return None;
        }
        *supplies.credit -= self.miss_cost(self.sets[set].len());
        let sparse = &mut *supplies.sparse;
        sparse.load(&self.sets[set]);
        sparse.note(symbol, supplies.seen);
        let flag = if sparse.is_stuck(symbol) { STUCK } else { 0 };
        let entry = if sparse.step(symbol) {
            self.intern(sparse.save()) as u32 | flag
        } else {
            DEAD
        };
        self.steps[set * self.table.symbols + symbol] = entry;
        Some(entry)
    }

    /// Read as far as credit and room allow, updating `set`. No `Stop` means that one of them ran out.
    ///
    /// Strides learnt while not watching pass over stuck computations, so watching must not be taken up again later.
    pub fn run<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        set: &mut NodeSet,
        watch: bool,
        supplies: &mut Supplies<'_, '_>,
    ) -> (usize, Option<Stop>) {
        let mut current = self.enter(set);
        let result = with_stride!(self.table.symbols, STRIDE => self.run_by::<C, STRIDE>(letters, &mut current, watch, supplies));
        set.clone_from(&self.sets[current]);
        result
    }

    fn run_by<C: Code, const STRIDE: usize>(
        &mut self,
        letters: Letters<'_, C>,
        current: &mut usize,
        watch: bool,
        supplies: &mut Supplies<'_, '_>,
    ) -> (usize, Option<Stop>) {
        let (mut at, mut set) = (0, *current);
        let stop = 'word: loop {
            let is_strided = STRIDE > 1 && set < STRIDED_SETS;
            if is_strided {
                let blocks;
                (blocks, set) = self.sprint::<C, STRIDE>(letters.slice(at..letters.len()), set, |_| {});
                at += blocks * STRIDE;
            }
            let (block_start, from) = (at, set);
            while at < letters.len().min(block_start + if is_strided { STRIDE } else { 64 }) {
                match self.step(set, letters.at(at), supplies) {
                    None => break 'word None,
                    Some(entry) if entry & STUCK != 0 && watch => break 'word Some(Stop::Stuck),
                    Some(DEAD) => break 'word Some(Stop::Dead),
                    Some(entry) => (set, at) = ((entry & !STUCK) as usize, at + 1),
                }
            }
            if at == letters.len() {
                break Some(Stop::End);
            }
            if is_strided {
                self.learn_stride::<C, STRIDE>(from, letters.slice(block_start..at), set);
            }
        };
        *current = set;
        (at, stop)
    }

    /// Follow known strides, showing the set in front of each block. Returns the blocks read and the set reached.
    #[inline]
    fn sprint<C: Code, const STRIDE: usize>(
        &self,
        letters: Letters<'_, C>,
        set: usize,
        mut show: impl FnMut(usize),
    ) -> (usize, usize) {
        let (blocks, mut row) = (letters.codes.as_chunks::<STRIDE>().0, set * ROW);
        for (number, block) in blocks.iter().enumerate() {
            let slot = row + block_index(block, letters.map);
            match self.strides[slot] {
                UNKNOWN => return (number, row / ROW),
                next => row = next as usize,
            }
            show(slot);
        }
        (blocks.len(), row / ROW)
    }

    fn learn_stride<C: Code, const STRIDE: usize>(&mut self, from: usize, block: Letters<'_, C>, to: usize) {
        if let Some(codes) = block.codes.first_chunk::<STRIDE>()
            && STRIDE > 1
            && from.max(to) < STRIDED_SETS
        {
            self.strides[from * ROW + block_index(codes, block.map)] = (to * ROW) as u32;
        }
    }

    /// Walk back over `letters`, which lead from `start` to the walker's state. Returns false, with the walker
    /// untouched, if credit or room runs out.
    pub fn unwind<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        start: &NodeSet,
        walker: &mut Walker<'_>,
        supplies: &mut Supplies<'_, '_>,
    ) -> bool {
        let set = self.enter(start);
        with_stride!(self.table.symbols, STRIDE => self.unwind_by::<C, STRIDE>(letters, set, walker, supplies))
            .is_some()
    }

    fn unwind_by<C: Code, const STRIDE: usize>(
        &mut self,
        letters: Letters<'_, C>,
        mut set: usize,
        walker: &mut Walker<'_>,
        supplies: &mut Supplies<'_, '_>,
    ) -> Option<()> {
        let block = |number: usize| letters.slice(number * STRIDE..letters.len().min((number + 1) * STRIDE));
        // For each block, the set in front of it times `ROW`, plus the block's index.
        let (mut trail, mut known) = (vec![0; letters.len().div_ceil(STRIDE)], 0);
        while known < trail.len() {
            if STRIDE > 1 && set < STRIDED_SETS {
                let (rest, mut slots) = (letters.slice(known * STRIDE..letters.len()), trail[known..].iter_mut());
                let blocks;
                (blocks, set) = self.sprint::<C, STRIDE>(rest, set, |slot| {
                    slots.next().into_iter().for_each(|entry| *entry = slot)
                });
                known += blocks;
                if known == trail.len() {
                    break;
                }
            }
            let (block, from) = (block(known), set);
            for at in 0..block.len() {
                set = (self.step(set, block.at(at), supplies)? & !STUCK) as usize;
            }
            self.learn_stride::<C, STRIDE>(from, block, set);
            let index = block
                .codes
                .first_chunk::<STRIDE>()
                .map_or(0, |codes| block_index(codes, block.map));
            (trail[known], known) = (from * ROW + index % ROW, known + 1);
        }
        // Only whole blocks whose symbols fit a row have a slot to themselves.
        let remembered = if walker.may_jump() && self.table.symbols <= ROW {
            letters.len() / STRIDE
        } else {
            0
        };
        self.memo.resize(MEMOS, (usize::MAX, walker.state(), walker.state()));
        let mut state = walker.state();
        for (number, &slot) in trail.iter().enumerate().rev() {
            // The same block from the same set to the same state uses the same rules, which are marked already.
            let place = (slot + state.index() * MEMO_SPREAD) % MEMOS;
            let (known_slot, after, before) = self.memo[place];
            if (known_slot, after) == (slot, state) && number < remembered {
                state = before;
                continue;
            }
            walker.jump(state);
            self.walk_block(block(number), slot / ROW, walker);
            if number < remembered {
                self.memo[place] = (slot, state, walker.state());
            }
            state = walker.state();
        }
        walker.jump(state);
        Some(())
    }

    fn walk_block<C: Code>(&self, block: Letters<'_, C>, first: usize, walker: &mut Walker<'_>) {
        let mut sets = [first; 9];
        for at in 0..block.len() {
            sets[at + 1] = (self.steps[sets[at] * self.table.symbols + block.at(at)] & !STUCK) as usize;
        }
        for at in (0..block.len()).rev() {
            let (before, after) = (&self.sets[sets[at]], &self.sets[sets[at + 1]]);
            walker.back(block.at(at), |node| before.contains(node), |node| after.contains(node));
        }
    }
}
