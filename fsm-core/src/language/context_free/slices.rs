//! All words of a grammar, a length at a time, as sets that are never listed.
//!
//! A variable's words of a length are made of the shorter words of its parts. A variable with `c` symbols around it is
//! needed only up to `c` less than the length that has been reached.

use std::cmp::Reverse;

use super::binary::Binary;
use crate::language::word_sets::{LONGEST_IN_A_SET, Set, WordSets};
use crate::transform::error::{ConstructError, Result};

/// How many ways to split a length make a unit of work, besides the operations on sets.
const SPLITS_A_UNIT: usize = 4;

pub(in crate::language) struct Slices<'g> {
    grammar: &'g Binary,
    /// The variables with the most symbols around them come first, since theirs are the shortest words of a round.
    order: Vec<usize>,
    /// For each variable, its words of each length so far.
    words: Vec<Vec<Set>>,
    /// For each variable, the lengths at which it has words.
    lengths: Vec<Vec<usize>>,
    /// The length that comes next.
    pub length: usize,
}

impl<'g> Slices<'g> {
    pub fn new(grammar: &'g Binary) -> Self {
        let mut order: Vec<usize> = (0..grammar.variables()).collect();
        order.sort_by_key(|&variable| Reverse(grammar.context[variable]));
        Slices {
            grammar,
            words: vec![vec![Set::NO_WORD]; order.len()],
            lengths: vec![Vec::new(); order.len()],
            order,
            length: 0,
        }
    }

    /// The words of the next length. After an error it may be asked again, with a new budget.
    pub fn next(&mut self, sets: &mut WordSets) -> Result<Set> {
        let length = self.length;
        if length > LONGEST_IN_A_SET {
            return Err(ConstructError::OutOfBudget);
        }
        sets.budget.spend(1 + (self.order.len() / SPLITS_A_UNIT) as u64)?;
        for &variable in &self.order {
            let own_length = length.saturating_sub(self.grammar.context[variable]);
            if own_length == self.words[variable].len() {
                let words = self.combine(variable, own_length, sets)?;
                self.words[variable].push(words);
                self.lengths[variable].extend((words != Set::NO_WORD).then_some(own_length));
            }
        }
        self.length += 1;
        Ok(match length {
            0 if self.grammar.has_empty_word => Set::EMPTY_WORD,
            _ => self.words[self.grammar.start][length],
        })
    }

    fn combine(&self, variable: usize, length: usize, sets: &mut WordSets) -> Result<Set> {
        let mut pieces = Vec::new();
        for &symbol in self.grammar.terminals.get(variable).iter().filter(|_| length == 1) {
            pieces.push(sets.prefixed(symbol, Set::EMPTY_WORD)?);
        }
        let mut splits = 0;
        for [left, right] in self.grammar.parts_of(variable) {
            splits += 1 + self.lengths[left].len();
            for &split in self.lengths[left].iter().take_while(|&&split| split < length) {
                // What has not been made yet is too long to fit beside any word of `left`.
                if let Some(&ends) = self.words[right]
                    .get(length - split)
                    .filter(|&&ends| ends != Set::NO_WORD)
                {
                    pieces.push(sets.concatenation(self.words[left][split], ends)?);
                }
            }
        }
        sets.budget.spend((pieces.len() + splits / SPLITS_A_UNIT) as u64)?;
        sets.union(pieces)
    }
}
