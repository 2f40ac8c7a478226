//! Steps over a block of several symbols at once.
//!
//! A *slot* names a set and a block read from it: the set's number times [`ROW`], plus the block's index.

use crate::finite::letters::{Code, Letters};

/// The slots of one set.
pub(super) const ROW: usize = 256;
pub(super) const LONGEST_STRIDE: usize = 8;
/// Only the first sets get strides, which keeps their table within a processor's cache.
const STRIDED_SETS: usize = 256;
const UNKNOWN: u32 = u32::MAX;

/// The largest alphabet whose blocks of this length all fit in a row.
pub(super) const fn largest_alphabet(stride: usize) -> usize {
    let mut symbols: usize = 1;
    while (symbols + 1).pow(stride as u32) <= ROW {
        symbols += 1;
    }
    symbols
}

/// Evaluate `$body` with `$stride` as a constant: the most symbols of this alphabet whose combinations fit a row.
macro_rules! with_stride {
    ($symbols:expr, $stride:ident => $body:expr) => {
        with_stride!(@lengths [8, 5, 4, 3, 2] $symbols, $stride => $body)
    };
    (@lengths [$($length:literal),*] $symbols:expr, $stride:ident => $body:expr) => {
        $(if $symbols <= const { largest_alphabet($length) } {
            const $stride: usize = $length;
            $body
        } else)* {
            const $stride: usize = 1;
            $body
        }
    };
}
pub(super) use with_stride;

/// A block's place in a row: its symbols as digits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn block_index<C: Code, const STRIDE: usize>(block: &[C; STRIDE], map: &C::Map) -> usize {
    let base = const { largest_alphabet(STRIDE) };
    let mut index = 0;
    for code in block {
        index = index * base + code.symbol(map);
    }
    index
}

/// Whether strides from and to this set are kept.
#[inline]
pub(super) fn has_strides<const STRIDE: usize>(set: usize) -> bool {
    STRIDE > 1 && set < STRIDED_SETS
}

#[derive(Default)]
pub(super) struct Strides {
    /// For each slot, where the row of the next set starts, or `UNKNOWN`.
    next_rows: Vec<u32>,
}

/// How far known strides led.
pub(super) struct Followed {
    pub blocks: usize,
    pub set: usize,
}

impl Strides {
    /// Make a row for the newest set, if it gets one.
    pub fn add_set(&mut self, set: usize, symbols: usize) {
        if set < STRIDED_SETS && symbols <= const { largest_alphabet(2) } {
            self.next_rows.resize((set + 1) * ROW, UNKNOWN);
        }
    }

    /// Follow known strides from a set that has them, showing the slot of each.
    #[inline]
    pub fn follow<C: Code, const STRIDE: usize>(
        &self,
        letters: Letters<'_, C>,
        set: usize,
        mut visit: impl FnMut(usize),
    ) -> Followed {
        let (blocks, _) = letters.codes.as_chunks::<STRIDE>();
        let mut row = set * ROW;
        for (number, block) in blocks.iter().enumerate() {
            let slot = row + block_index(block, letters.map);
            let next_row = self.next_rows[slot];
            if next_row == UNKNOWN {
                return Followed {
                    blocks: number,
                    set: row / ROW,
                };
            }
            row = next_row as usize;
            visit(slot);
        }
        Followed {
            blocks: blocks.len(),
            set: row / ROW,
        }
    }

    /// Note where a block leads, if it is a whole one between sets that have strides.
    pub fn learn<C: Code, const STRIDE: usize>(&mut self, from: usize, block: Letters<'_, C>, to: usize) {
        if has_strides::<STRIDE>(from.max(to))
            && let Some(codes) = block.codes.first_chunk::<STRIDE>()
        {
            self.next_rows[from * ROW + block_index(codes, block.map)] = (to * ROW) as u32;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::largest_alphabet;

    #[test]
    fn smaller_alphabets_get_longer_strides() {
        let strides = [0, 2, 3, 4, 5, 6, 7, 16, 17].map(|symbols: usize| with_stride!(symbols, STRIDE => STRIDE));
        assert_eq!(strides, [8, 8, 5, 4, 3, 3, 2, 2, 1]);
    }
}
