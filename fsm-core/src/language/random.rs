//! Choices that look random and are the same on every run and in every release.

/// Steele, Lea and Flood's SplitMix64.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// Each seed starts other choices.
    pub fn seeded(seed: u64) -> Self {
        Random(seed)
    }

    /// A number from 0 to `bound`, less one. `bound` must not be 0.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.bits() % bound as u64) as usize
    }

    pub(crate) fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// The place of a weight, with a chance in proportion to it. `None` if all are 0.
    pub(crate) fn weighted(&mut self, weights: &[f64]) -> Option<usize> {
        let mut left = weights.iter().sum::<f64>() * (self.bits() as f64 / u64::MAX as f64);
        let mut chosen = None;
        for (place, &weight) in weights.iter().enumerate().filter(|&(_, &weight)| weight > 0.0) {
            chosen = Some(place);
            left -= weight;
            if left < 0.0 {
                break;
            }
        }
        chosen
    }

    /// Weights that are orders of magnitude apart. Choices that follow them reach extremes, such as one rule used fifty
    /// times in a row, which even chances never would.
    pub(crate) fn lopsided_weights(&mut self, count: usize) -> Vec<f64> {
        const WEIGHTS: [f64; 3] = [1.0, 30.0, 900.0];
        (0..count).map(|_| WEIGHTS[self.below(WEIGHTS.len())]).collect()
    }

    pub(crate) fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        (!items.is_empty()).then(|| &items[self.below(items.len())])
    }
}
