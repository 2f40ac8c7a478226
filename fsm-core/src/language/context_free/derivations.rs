//! How many derivations each variable has of each length.

use super::binary::Binary;
use super::taste::Choice;
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;

/// The longest word that is drawn at random.
pub(super) const LONGEST_SAMPLED: usize = 100;
/// Counts stop here, so that their products stay finite.
const MOST_DERIVATIONS: f64 = 1e150;
/// How many products of counts make a unit of work.
pub(super) const PRODUCTS_A_UNIT: usize = 10;

pub(super) struct Derivations<'g> {
    grammar: &'g Binary,
    /// For each variable, the number of its derivations of each length.
    counts: Vec<[f64; LONGEST_SAMPLED + 1]>,
    /// For each variable, the lengths at which it has any.
    pub lengths: Vec<Vec<usize>>,
}

impl<'g> Derivations<'g> {
    pub fn count(grammar: &'g Binary, budget: &mut WorkBudget) -> Result<Self> {
        budget.spend((grammar.variables() * LONGEST_SAMPLED) as u64)?;
        let mut derivations = Derivations {
            grammar,
            counts: vec![[0.0; LONGEST_SAMPLED + 1]; grammar.variables()],
            lengths: vec![Vec::new(); grammar.variables()],
        };
        for length in 1..=LONGEST_SAMPLED {
            derivations.add_length(length, budget)?;
        }
        Ok(derivations)
    }

    fn add_length(&mut self, length: usize, budget: &mut WorkBudget) -> Result<()> {
        let mut products = 0;
        for variable in 0..self.grammar.variables() {
            let mut count = if length == 1 {
                self.grammar.terminals.get(variable).len() as f64
            } else {
                0.0
            };
            for [left, right] in self.grammar.parts_of(variable) {
                products += 1 + self.lengths[left].len();
                for &split in &self.lengths[left] {
                    count += self.counts[left][split] * self.counts[right][length - split];
                }
            }
            self.counts[variable][length] = count.min(MOST_DERIVATIONS);
            self.lengths[variable].extend((count > 0.0).then_some(length));
        }
        budget.spend((products / PRODUCTS_A_UNIT) as u64)
    }

    /// The ways to a word of this length, by rule and then by split.
    pub fn choices(&self, variable: usize, length: usize) -> Vec<Choice> {
        let shortest = &self.grammar.shortest;
        let mut choices = Vec::new();
        for rule in self.grammar.pairs_of.get(variable).iter().map(|&rule| rule as usize) {
            let [left, right] = self.grammar.pairs[rule].parts;
            let mut add = |split, derivations| {
                choices.extend((derivations > 0.0).then_some(Choice {
                    rule,
                    split,
                    derivations,
                }));
            };
            if length <= LONGEST_SAMPLED {
                for &split in self.lengths[left].iter().take_while(|&&split| split < length) {
                    add(split, self.counts[left][split] * self.counts[right][length - split]);
                }
            } else if shortest[left].saturating_add(shortest[right]) == length {
                // Past the table only shortest words are asked for.
                add(shortest[left], 1.0);
            }
        }
        choices
    }
}
