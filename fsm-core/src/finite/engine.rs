//! What the engines have in common.

use std::ops::Range;

use super::sets::{NodeSet, Seen};
use super::walker::Walker;

/// A word's code for a symbol.
pub(super) trait Code: Copy + 'static {
    type Map: ?Sized;
    fn symbol(self, map: &Self::Map) -> usize;
}

impl Code for u8 {
    type Map = [u32; 256];

    #[inline]
    fn symbol(self, map: &Self::Map) -> usize {
        map[usize::from(self)] as usize
    }
}

impl Code for u32 {
    type Map = [u32];

    #[inline]
    fn symbol(self, map: &Self::Map) -> usize {
        map[self as usize] as usize
    }
}

/// A stretch of a word with no foreign symbol in it.
pub(super) struct Letters<'a, C: Code> {
    pub codes: &'a [C],
    pub map: &'a C::Map,
}

// Deriving these would ask the map itself to be `Copy`.
impl<C: Code> Copy for Letters<'_, C> {}

impl<C: Code> Clone for Letters<'_, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Code> Letters<'_, C> {
    #[inline]
    pub fn len(self) -> usize {
        self.codes.len()
    }

    #[inline]
    pub fn at(self, position: usize) -> usize {
        self.codes[position].symbol(self.map)
    }

    #[inline]
    pub fn slice(self, range: Range<usize>) -> Self {
        Letters {
            codes: &self.codes[range],
            map: self.map,
        }
    }
}

/// Why an engine stopped. Its set is the one in front of the next unread symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stop {
    End,
    /// Some active state has no rule for the next symbol, and the caller was watching for that.
    Stuck,
    /// No active state has.
    Dead,
}

/// An engine that computes every step anew. Its set is always closed under ε-rules, and never empty.
pub(super) trait Direct: Sized {
    /// What a set is written in.
    type Cell: Copy;

    fn load(&mut self, set: &NodeSet);

    fn save(&self) -> NodeSet;

    /// Whether some active state has no rule for the symbol.
    fn is_stuck(&self, symbol: usize) -> bool;

    /// Note that the active set stands in front of the symbol.
    fn note(&mut self, symbol: usize, seen: &mut Seen);

    /// Read a symbol. If no state would be left, keep the set and return false.
    fn step(&mut self, symbol: usize) -> bool;

    /// Append the set to `rows`, in the form that `holds` reads.
    fn remember(&self, rows: &mut Vec<Self::Cell>);

    fn holds(row: &[Self::Cell], node: usize) -> bool;

    /// Read as far as possible. Returns the number of symbols read.
    fn run<C: Code>(&mut self, letters: Letters<'_, C>, watch: bool, seen: &mut Seen) -> (usize, Stop) {
        self.run_by_steps(letters, watch, seen)
    }

    /// Read `letters` and walk back over them. If their sets do not fit in `memory`, return how many do.
    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        walker: &mut Walker<'_>,
        memory: usize,
    ) -> Result<(), usize> {
        super::unwind::replay(self, letters, walker, memory)
    }

    #[inline]
    fn run_by_steps<C: Code>(&mut self, letters: Letters<'_, C>, watch: bool, seen: &mut Seen) -> (usize, Stop) {
        for at in 0..letters.len() {
            let symbol = letters.at(at);
            if watch && self.is_stuck(symbol) {
                return (at, Stop::Stuck);
            }
            self.note(symbol, seen);
            if !self.step(symbol) {
                return (at, Stop::Dead);
            }
        }
        (letters.len(), Stop::End)
    }
}
