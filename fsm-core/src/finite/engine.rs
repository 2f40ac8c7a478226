//! What the engines have in common.

use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::seen::Seen;
use super::traceback::Traceback;

/// What to do where some active state has no rule for the next symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum OnStuck {
    Stop,
    Continue,
}

/// Why an engine stopped. Its set is the one in front of the next unread symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stop {
    /// It has read all that it was going to.
    End,
    /// Some active state has no rule for the next symbol, and the caller asked to stop there.
    Stuck,
    /// No active state has.
    Dead,
}

/// How far an engine got.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scanned {
    /// The number of symbols read.
    pub read: usize,
    pub stop: Stop,
}

impl Stop {
    #[inline]
    pub fn after(self, read: usize) -> Scanned {
        Scanned { read, stop: self }
    }
}

/// The sets along a stretch of the word do not fit in memory.
pub(super) struct TooLong {
    /// How many do.
    pub fitting: usize,
}

/// An engine that computes every step anew. Its set is always closed under ε-rules, and never empty.
pub(super) trait Direct: Sized {
    /// What a stored set is made of.
    type Cell: Copy;

    fn load(&mut self, set: &NodeSet);

    fn save(&self) -> NodeSet;

    /// Whether some active state has no rule for the symbol.
    fn is_stuck(&self, symbol: usize) -> bool;

    /// Note that the active set stands in front of the symbol.
    fn note(&mut self, symbol: usize, seen: &mut Seen);

    /// Read a symbol. If no state would be left, keep the set and return false.
    fn step(&mut self, symbol: usize) -> bool;

    /// Append the set to `rows`, in the form that `row_contains` reads.
    fn push_row(&self, rows: &mut Vec<Self::Cell>);

    fn row_contains(row: &[Self::Cell], node: usize) -> bool;

    /// Read as far as possible.
    fn run<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck, seen: &mut Seen) -> Scanned {
        run_by_steps(self, letters, on_stuck, seen)
    }

    /// Read `letters`, keeping their sets in `memory` bytes, and trace back over them. On failure the traceback is
    /// untouched. One symbol always fits.
    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        traceback: &mut Traceback<'_>,
        memory: usize,
    ) -> Result<(), TooLong> {
        replay_by_steps(self, letters, traceback, memory)
    }
}

/// [`Direct::run`], one symbol at a time.
#[inline]
pub(super) fn run_by_steps<E: Direct, C: Code>(
    engine: &mut E,
    letters: Letters<'_, C>,
    on_stuck: OnStuck,
    seen: &mut Seen,
) -> Scanned {
    for at in 0..letters.len() {
        let symbol = letters.at(at);
        if on_stuck == OnStuck::Stop && engine.is_stuck(symbol) {
            return Stop::Stuck.after(at);
        }
        engine.note(symbol, seen);
        if !engine.step(symbol) {
            return Stop::Dead.after(at);
        }
    }
    Stop::End.after(letters.len())
}

/// [`Direct::replay`], one symbol at a time.
pub(super) fn replay_by_steps<E: Direct, C: Code>(
    engine: &mut E,
    letters: Letters<'_, C>,
    traceback: &mut Traceback<'_>,
    memory: usize,
) -> Result<(), TooLong> {
    // The set in front of position `at` is `rows[offsets[at]..offsets[at + 1]]`.
    let mut rows = Vec::new();
    let mut offsets = Vec::with_capacity(letters.len() + 2);
    offsets.push(0);
    engine.push_row(&mut rows);
    offsets.push(rows.len());

    for at in 0..letters.len() {
        if at > 0 && size_of_val(&rows[..]) > memory {
            return Err(TooLong { fitting: at });
        }
        engine.step(letters.at(at));
        engine.push_row(&mut rows);
        offsets.push(rows.len());
    }

    for (at, &[start, middle, end]) in offsets.array_windows().enumerate().rev() {
        let before = &rows[start..middle];
        let after = &rows[middle..end];
        traceback.step_back(
            letters.at(at),
            |node| E::row_contains(before, node),
            |node| E::row_contains(after, node),
        );
    }
    Ok(())
}
