//! The bit-parallel engine: the active nodes are bits, and most rules are a mask and a shift.
//!
//! A step costs a few operations for every 64 nodes and shift, plus time in the active nodes that have other rules.
//! It suits machines made of chains, whose sets need not repeat. The tables take a bit a node, symbol and shift.

mod long;
mod masks;
mod short;

use long::Sets;
use masks::Masks;

use super::bitset::{has_bit, set_bit};
use super::engine::{Direct, OnStuck, Scanned, TooLong, replay_by_steps, run_by_steps};
use super::letters::{Code, Letters};
use super::node_set::NodeSet;
use super::seen::Seen;
use super::table::{MOST_DENSE_BYTES, Table};
use super::traceback::Traceback;

/// The estimated nanoseconds for any step.
const STEP_COST: f64 = 2.0;
/// And for each word of each of the symbol's bit sets.
const WORD_COST: f64 = 0.4;
/// And for each irregular edge or ε-rule that is followed.
const EDGE_COST: f64 = 5.0;
/// A symbol has a bit set for each shift and these two: its stuck nodes, and its row in `Seen`.
const OTHER_BIT_SETS: usize = 2;

/// The estimated nanoseconds for a step, or `None` if the tables would be too large.
pub(super) fn cost(table: &Table, active: usize) -> Option<f64> {
    let words_a_symbol = table.words() * (table.shifts.len() + OTHER_BIT_SETS);
    if table.symbols.saturating_mul(words_a_symbol * size_of::<u64>()) > MOST_DENSE_BYTES {
        return None;
    }
    let other_edges = table.per_symbol(table.irregular_edges) + table.epsilon_edges.len() as f64;
    let following = EDGE_COST * other_edges * active as f64 / table.nodes() as f64;
    Some(STEP_COST + WORD_COST * words_a_symbol as f64 + following)
}

pub(super) struct Bits<'m> {
    masks: Masks<'m>,
    sets: Sets,
}

impl<'m> Bits<'m> {
    pub fn new(table: &'m Table) -> Self {
        Bits {
            masks: Masks::new(table),
            sets: Sets::new(table.words()),
        }
    }
}

/// Evaluate `$short` with `$words` as the constant length of a set that fits in registers, or else `$long`.
macro_rules! with_words {
    ($length:expr, $words:ident => $short:expr, _ => $long:expr $(,)?) => {
        with_words!(@counts [1, 2, 3, 4, 5, 6, 7, 8] $length, $words => $short, _ => $long)
    };
    (@counts [$($count:literal),*] $length:expr, $words:ident => $short:expr, _ => $long:expr) => {
        match $length {
            $($count => {
                const $words: usize = $count;
                $short
            })*
            _ => $long,
        }
    };
}

impl Direct for Bits<'_> {
    type Cell = u64;

    fn load(&mut self, set: &NodeSet) {
        let active = self.sets.active_mut();
        match set {
            NodeSet::Bits(bits) => active.copy_from_slice(bits),
            NodeSet::List(nodes) => {
                active.fill(0);
                for &node in nodes {
                    set_bit(active, node as usize);
                }
            }
        }
    }

    fn save(&self) -> NodeSet {
        NodeSet::from_bits(self.sets.active())
    }

    #[inline]
    fn is_stuck(&self, symbol: usize) -> bool {
        let words = self.sets.words();
        let stuck = &self.masks.stuck[symbol * words..][..words];
        // No early exit, so that it vectorises.
        let mut any = 0;
        for (active, stuck) in self.sets.active().iter().zip(stuck) {
            any |= active & stuck;
        }
        any != 0
    }

    #[inline]
    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        // These tables are larger than a dense `Seen`, so it is dense or off.
        if let Seen::Dense { rows, .. } = seen {
            let words = self.sets.words();
            let row = &mut rows[symbol * words..][..words];
            for (seen, active) in row.iter_mut().zip(self.sets.active()) {
                *seen |= active;
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self, symbol: usize) -> bool {
        self.sets.step(&self.masks, symbol)
    }

    #[inline]
    fn push_row(&self, rows: &mut Vec<u64>) {
        rows.extend_from_slice(self.sets.active());
    }

    #[inline]
    fn row_contains(row: &[u64], node: usize) -> bool {
        has_bit(row, node)
    }

    fn run<C: Code>(&mut self, letters: Letters<'_, C>, on_stuck: OnStuck, seen: &mut Seen) -> Scanned {
        with_words!(
            self.sets.words(),
            WORDS => short::run::<C, WORDS>(&self.masks, &mut self.sets, letters, on_stuck, seen),
            _ => run_by_steps(self, letters, on_stuck, seen),
        )
    }

    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        traceback: &mut Traceback<'_>,
        memory: usize,
    ) -> Result<(), TooLong> {
        with_words!(
            self.sets.words(),
            WORDS => short::replay::<C, WORDS>(&self.masks, &mut self.sets, letters, traceback, memory),
            _ => replay_by_steps(self, letters, traceback, memory),
        )
    }
}
