//! Reading a word with the cache.

use super::strides::{has_strides, largest_alphabet, with_stride};
use super::subsets::{Cache, MissHandler, Step};
use crate::finite::engine::{OnStuck, Scanned, Stop};
use crate::finite::letters::{Code, Letters};
use crate::finite::node_set::NodeSet;

/// The single steps to take from a set without strides, before looking whether the set reached has some.
const STEPS_BETWEEN_LOOKS: usize = 64;

impl Cache<'_> {
    /// Read as far as possible, updating `set`. If budget or room runs out, it stops early with [`Stop::End`].
    ///
    /// Strides learnt under [`OnStuck::Continue`] pass over stuck computations, so a cache that has run that way must
    /// not be asked to stop at them later.
    pub fn run<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        set: &mut NodeSet,
        on_stuck: OnStuck,
        misses: &mut MissHandler<'_, '_>,
    ) -> Scanned {
        let mut current = self.start_from(set);
        let scanned = with_stride!(self.symbols(), STRIDE => {
            self.run_by_strides::<C, STRIDE>(letters, &mut current, on_stuck, misses)
        });
        set.clone_from(self.set(current));
        scanned
    }

    /// Each round follows the strides that are known, then takes one block by single steps and learns it.
    fn run_by_strides<C: Code, const STRIDE: usize>(
        &mut self,
        letters: Letters<'_, C>,
        current: &mut usize,
        on_stuck: OnStuck,
        misses: &mut MissHandler<'_, '_>,
    ) -> Scanned {
        let mut at = 0;
        let mut set = *current;
        let stop = 'word: loop {
            let mut block_length = STEPS_BETWEEN_LOOKS;
            if has_strides::<STRIDE>(set) {
                let followed = self.strides.follow::<C, STRIDE>(letters.skip(at), set, |_| {});
                set = followed.set;
                at += followed.blocks * STRIDE;
                block_length = STRIDE;
            }

            let block = letters.window(at, block_length);
            let from = set;
            for code in block.codes {
                match self.step(set, code.symbol(block.map), misses) {
                    None => break 'word Stop::End,
                    Some(step) if step.is_stuck() && on_stuck == OnStuck::Stop => break 'word Stop::Stuck,
                    Some(Step::DEAD) => break 'word Stop::Dead,
                    Some(step) => set = step.target(),
                }
                at += 1;
            }
            if at == letters.len() {
                break Stop::End;
            }
            self.strides.learn::<C, STRIDE>(from, block, set);
        };
        *current = set;
        stop.after(at)
    }
}
