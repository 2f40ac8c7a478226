//! The bit-parallel engine's step for sets of any length, which stay in memory.

use super::masks::Masks;
use crate::finite::bitset::{WORD_BITS, has_bit, ones_of_word, set_bit};

/// The active set, and room for the next.
pub(super) struct Sets {
    /// One word of zeros, the set, and another word of zeros: shifts read a neighbour without a branch.
    active: Vec<u64>,
    /// Padded in the same way.
    next: Vec<u64>,
    /// The nodes of `next` whose ε-rules are still to be followed.
    pending: Vec<u32>,
}

impl Sets {
    pub fn new(words: usize) -> Self {
        Sets {
            active: vec![0; words + 2],
            next: vec![0; words + 2],
            pending: Vec::new(),
        }
    }

    /// The length of a set without its padding.
    #[inline]
    pub fn words(&self) -> usize {
        self.active.len() - 2
    }

    #[inline]
    pub fn active(&self) -> &[u64] {
        &self.active[1..][..self.words()]
    }

    #[inline]
    pub fn active_mut(&mut self) -> &mut [u64] {
        let words = self.words();
        &mut self.active[1..][..words]
    }

    /// Read a symbol. If no node would be left, keep the set and return false.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn step(&mut self, masks: &Masks<'_>, symbol: usize) -> bool {
        self.follow_shifts(masks, symbol);
        self.follow_other_edges(masks, symbol);
        if self.next.iter().all(|&word| word == 0) {
            return false;
        }
        std::mem::swap(&mut self.active, &mut self.next);
        true
    }

    /// The set after a step from `active` whose shifts have been made elsewhere, and gave `shifted`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn complete_step<const WORDS: usize>(
        &mut self,
        masks: &Masks<'_>,
        symbol: usize,
        active: &[u64; WORDS],
        shifted: &[u64; WORDS],
    ) -> [u64; WORDS] {
        self.active[1..=WORDS].copy_from_slice(active);
        self.next[1..=WORDS].copy_from_slice(shifted);
        self.follow_other_edges(masks, symbol);
        *self.next[1..].first_chunk().expect("the sets have this length")
    }

    /// Make `next` the nodes that the shifts reach.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn follow_shifts(&mut self, masks: &Masks<'_>, symbol: usize) {
        let words = self.words();
        let shifts = &masks.table.shifts[..];
        let padded = &self.active[..words + 2];
        let next = &mut self.next[1..][..words];
        next.fill(0);

        let targets = masks.shift_targets[symbol * shifts.len() * words..].chunks_exact(words);
        for (&shift, mask) in shifts.iter().zip(targets) {
            // Every shift is a left shift of two neighbouring words: by 64 less if it goes right.
            let neighbours = if shift >= 0 { padded } else { &padded[1..] };
            let low = &neighbours[..words];
            let high = &neighbours[1..][..words];
            let by = shift as u32 % u64::BITS;
            for word in 0..words {
                // In two parts, since a shift by all 64 bits would overflow.
                let carry = low[word] >> 1 >> (u64::BITS - 1 - by);
                next[word] |= (high[word] << by | carry) & mask[word];
            }
        }
    }

    /// Add to `next` where the irregular edges lead, and then where ε-rules do.
    fn follow_other_edges(&mut self, masks: &Masks<'_>, symbol: usize) {
        for sources in masks.irregular_sources.get(symbol) {
            let index = sources.index as usize;
            for bit in ones_of_word(self.active[index + 1] & sources.bits) {
                for &target in masks.irregular_targets.get(index * WORD_BITS + bit, symbol) {
                    set_bit(&mut self.next[1..], target as usize);
                }
            }
        }
        self.follow_epsilon_edges(masks);
    }

    /// Ends because a node is pending again only when its bit is new.
    fn follow_epsilon_edges(&mut self, masks: &Masks<'_>) {
        let next = &mut self.next[1..];
        for sources in &masks.epsilon_sources {
            let index = sources.index as usize;
            for bit in ones_of_word(next[index] & sources.bits) {
                self.pending.push((index * WORD_BITS + bit) as u32);
            }
        }

        while let Some(node) = self.pending.pop() {
            for &target in masks.table.epsilon_targets.get(node as usize) {
                if !has_bit(next, target as usize) {
                    set_bit(next, target as usize);
                    self.pending.push(target);
                }
            }
        }
    }
}
