//! Slices of 64-bit words, read as sets of numbers. Number 0 is the lowest bit of the first word.

pub(super) const WORD_BITS: usize = u64::BITS as usize;

#[inline]
pub(super) fn has_bit(bits: &[u64], index: usize) -> bool {
    bits[index / WORD_BITS] >> (index % WORD_BITS) & 1 != 0
}

#[inline]
pub(super) fn set_bit(bits: &mut [u64], index: usize) {
    bits[index / WORD_BITS] |= 1 << (index % WORD_BITS);
}

#[inline]
pub(super) fn clear_bit(bits: &mut [u64], index: usize) {
    bits[index / WORD_BITS] &= !(1 << (index % WORD_BITS));
}

pub(super) fn count_ones(bits: &[u64]) -> usize {
    bits.iter().map(|word| word.count_ones() as usize).sum()
}

/// The places of a word's ones, in rising order.
#[inline]
pub(super) fn ones_of_word(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros() as usize;
        word &= word - 1;
        Some(lowest)
    })
}

/// The numbers in a set, in rising order.
pub(super) fn ones(bits: &[u64]) -> impl Iterator<Item = usize> {
    bits.iter()
        .enumerate()
        .flat_map(|(index, &word)| ones_of_word(word).map(move |bit| index * WORD_BITS + bit))
}
