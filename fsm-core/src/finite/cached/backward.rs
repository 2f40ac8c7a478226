//! Tracing back over a stretch of an accepted word with the cache.
//!
//! The stretch is read again, keeping only the slot of each block. The sets within a block are looked up when the
//! traceback gets there, unless the memo lets it skip the block.

use super::strides::{LONGEST_STRIDE, ROW, block_index, has_strides, largest_alphabet, with_stride};
use super::subsets::{Cache, MissHandler};
use crate::finite::letters::{Code, Letters};
use crate::finite::node_set::NodeSet;
use crate::finite::traceback::Traceback;

impl Cache<'_> {
    /// Trace back over `letters`, which lead from `start` to the traceback's state. Returns false, with the traceback
    /// untouched, if budget or room runs out.
    pub fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        start: &NodeSet,
        traceback: &mut Traceback<'_>,
        misses: &mut MissHandler<'_, '_>,
    ) -> bool {
        let set = self.start_from(start);
        with_stride!(self.symbols(), STRIDE => {
            let Some(slots) = self.slots_along::<C, STRIDE>(letters, set, misses) else {
                return false;
            };
            self.trace_back_blocks(letters, STRIDE, &slots, traceback);
        });
        true
    }

    /// The slot of each block, the last of which may be short. `None` if budget or room runs out.
    fn slots_along<C: Code, const STRIDE: usize>(
        &mut self,
        letters: Letters<'_, C>,
        mut set: usize,
        misses: &mut MissHandler<'_, '_>,
    ) -> Option<Vec<usize>> {
        let mut slots = vec![0; letters.len().div_ceil(STRIDE)];
        let mut known = 0;
        while known < slots.len() {
            if has_strides::<STRIDE>(set) {
                let mut free = slots[known..].iter_mut();
                let keep = |slot| {
                    if let Some(entry) = free.next() {
                        *entry = slot;
                    }
                };
                let followed = self
                    .strides
                    .follow::<C, STRIDE>(letters.skip(known * STRIDE), set, keep);
                set = followed.set;
                known += followed.blocks;
                if known == slots.len() {
                    break;
                }
            }

            let block = letters.window(known * STRIDE, STRIDE);
            let from = set;
            for code in block.codes {
                set = self.step(set, code.symbol(block.map), misses)?.target();
            }
            self.strides.learn::<C, STRIDE>(from, block, set);
            slots[known] = slot_of::<C, STRIDE>(from, block);
            known += 1;
        }
        Some(slots)
    }

    fn trace_back_blocks<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        stride: usize,
        slots: &[usize],
        traceback: &mut Traceback<'_>,
    ) {
        // Only whole blocks whose symbols fit a row have a slot to themselves.
        let memoized_blocks = if traceback.is_marking() && self.symbols() <= ROW {
            letters.len() / stride
        } else {
            0
        };
        self.memo.allocate();

        let mut state = traceback.state();
        for (number, &slot) in slots.iter().enumerate().rev() {
            let is_memoized = number < memoized_blocks;
            if is_memoized && let Some(before) = self.memo.state_before(slot, state) {
                state = before;
                continue;
            }

            traceback.jump(state);
            self.trace_back_block(letters.window(number * stride, stride), slot / ROW, traceback);
            if is_memoized {
                self.memo.insert(slot, state, traceback.state());
            }
            state = traceback.state();
        }
        traceback.jump(state);
    }

    fn trace_back_block<C: Code>(&self, block: Letters<'_, C>, first_set: usize, traceback: &mut Traceback<'_>) {
        let mut sets = [first_set; LONGEST_STRIDE + 1];
        for at in 0..block.len() {
            sets[at + 1] = self.known_step(sets[at], block.at(at)).target();
        }
        for at in (0..block.len()).rev() {
            let before = self.set(sets[at]);
            let after = self.set(sets[at + 1]);
            traceback.step_back(block.at(at), |node| before.contains(node), |node| after.contains(node));
        }
    }
}

/// A slot in the set's row, even for a block that is short or whose symbol does not fit a row.
#[inline]
fn slot_of<C: Code, const STRIDE: usize>(set: usize, block: Letters<'_, C>) -> usize {
    let index = match block.codes.first_chunk::<STRIDE>() {
        Some(codes) => block_index(codes, block.map),
        None => 0,
    };
    set * ROW + index % ROW
}
