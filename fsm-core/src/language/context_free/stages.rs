//! The order of the methods: short lengths, then proofs, then longer lengths, then samples.
//!
//! Most wrong answers fail on a short word and most right ones have a proof, so few comparisons reach the costly stages.

use super::binary::Binary;
use super::conversion::{allowance, convert};
use super::derivations::LONGEST_SAMPLED;
use super::longer::LongerSearch;
use super::proofs;
use super::slices::Slices;
use crate::language::differences::Differences;
use crate::language::outcome::Side;
use crate::language::question::{Question, Reach};
use crate::language::word_sets::{Set, WordSets};
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;

/// The lengths that are compared before a proof is looked for.
const SHORT: usize = 8;
/// The lengths that are worth more work than later ones, which samples cover more cheaply.
const MIDDLE: usize = 24;

// The part of the budget that each stage gets: one in so many.
const SHORT_LENGTHS_SHARE: u64 = 8;
const MIDDLE_LENGTHS_SHARE: u64 = 24;
const LONG_LENGTHS_SHARE: u64 = 120;
/// For the lengths that were asked for.
const GIVEN_LENGTHS_SHARE: u64 = 1;
/// For a counterexample that is shorter than one that has been found.
const SHORTER_WORD_SHARE: u64 = 12;
/// A stage gets this much less for a second counterexample, since the grade no longer depends on it.
const OTHER_WAY_DIVISOR: u64 = 4;

/// Note what can be found out within the budget. Both sides stay open if their grammars grow too large.
pub(in crate::language) fn compare(question: &Question<'_>, found: &mut Differences) {
    let converted = Side::BOTH.map(|side| convert(question, side));
    let [Ok(first), Ok(second)] = &converted else {
        for (side, converted) in Side::BOTH.into_iter().zip(&converted) {
            let is_decidable = found.is_open(side) && question.machines[side.other().index()].kind().is_finite();
            if let (true, Ok(converted)) = (is_decidable, converted) {
                proofs::within_a_finite_automaton(question, side, &converted.rules, found);
            }
        }
        return;
    };
    if proofs::are_alike(question, [first, second]) {
        return Side::BOTH.into_iter().for_each(|side| found.rule_out(side));
    }

    let grammars = [&first.binary, &second.binary];
    let mut search = Search {
        question,
        grammars,
        slices: grammars.map(Slices::new),
        latest: [Set::NO_WORD; 2],
        longest: grammars.map(|grammar| grammar.longest()[grammar.start]),
        compared: 0,
        sets: WordSets::new(WorkBudget::new(0)),
        found,
    };
    let given = question.limits.max_length;
    search.compare_lengths(given.map_or(SHORT, |given| given.min(SHORT)), SHORT_LENGTHS_SHARE);
    if search.wants_more() {
        proofs::settle(question, [first, second], search.found);
    }
    if let Some(given) = given {
        search.compare_lengths(given, GIVEN_LENGTHS_SHARE);
    } else {
        search.compare_lengths(MIDDLE, search.share(MIDDLE_LENGTHS_SHARE));
        search.compare_lengths(LONGEST_SAMPLED, search.share(LONG_LENGTHS_SHARE));
    }
    if question.reach != Reach::ShortWordsOnly {
        search.sample();
    }
}

struct Search<'a> {
    question: &'a Question<'a>,
    grammars: [&'a Binary; 2],
    slices: [Slices<'a>; 2],
    /// Each side's words of the last length that it has reached.
    latest: [Set; 2],
    /// The length of each side's longest word, if its language is finite.
    longest: [Option<usize>; 2],
    /// The number of lengths that have been compared.
    compared: usize,
    sets: WordSets,
    found: &'a mut Differences,
}

impl Search<'_> {
    fn wants_more(&self) -> bool {
        self.found.has_open_side() && (self.question.is_for_a_grade() || !self.found.has_any())
    }

    fn share(&self, usual: u64) -> u64 {
        let is_for_the_other_way = self.found.has_any() && self.question.is_for_a_grade();
        if is_for_the_other_way {
            usual * OTHER_WAY_DIVISOR
        } else {
            usual
        }
    }

    /// Whether a word of the next length that only this side accepts would be news.
    fn wants_next_length(&self, side: Side) -> bool {
        let to_beat = match self.question.is_for_a_grade() {
            true => self.found.only[side.index()].as_ref(),
            false => self.found.first().map(|(_, word)| word),
        };
        let none_below = self.found.none_below[side.index()];
        let is_settled = none_below == usize::MAX
            || self.found.only[side.index()]
                .iter()
                .any(|word| word.len() <= none_below);
        !is_settled && to_beat.is_none_or(|word| self.compared <= word.len())
    }

    /// Go on from the last length that was compared.
    fn compare_lengths(&mut self, longest: usize, share: u64) {
        self.sets.budget = allowance(self.question, share);
        while self.compared <= longest && Side::BOTH.iter().any(|&side| self.wants_next_length(side)) {
            if self.compare_next_length().is_err() {
                return;
            }
        }
    }

    fn compare_next_length(&mut self) -> Result<()> {
        for (slices, latest) in self.slices.iter_mut().zip(&mut self.latest) {
            if slices.length == self.compared {
                *latest = slices.next(&mut self.sets)?;
            }
        }
        for side in Side::BOTH {
            if !self.wants_next_length(side) {
                continue;
            }
            match self
                .sets
                .difference(self.latest[side.index()], self.latest[side.other().index()])?
            {
                Set::NO_WORD if self.longest[side.index()] == Some(self.compared) => self.found.rule_out(side),
                Set::NO_WORD => self.found.rule_out_below(side, self.compared + 1),
                own => self
                    .found
                    .note_shortest(side, self.question.word(&self.sets.first_word(own))),
            }
        }
        self.compared += 1;
        Ok(())
    }

    fn sample(&mut self) {
        let mut longest_found = None;
        for side in Side::BOTH {
            if !self.found.is_open(side) || !self.wants_more() {
                continue;
            }
            let search = LongerSearch {
                question: self.question,
                grammars: self.grammars,
                side,
                divisor: self.share(1),
            };
            if let Some(word) = search.counterexample(self.found) {
                longest_found = longest_found.max(Some(word.len()));
                self.found.note(side, self.question.word(&word));
            }
        }
        if let Some(length) = longest_found {
            self.compare_lengths(length, SHORTER_WORD_SHARE);
        }
    }
}
