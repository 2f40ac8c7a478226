//! The order of the methods: short lengths, then proofs, then longer lengths, then samples.
//!
//! Most wrong answers fail on a short word and most right ones have a proof, so few comparisons reach the costly stages.

use rustc_hash::FxHashSet;

use super::binary::{Binary, LONGEST_PARSED};
use super::conversion::{allowance, convert};
use super::proofs;
use super::sampling::{LONGEST_SAMPLED, Sampler};
use super::slices::Slices;
use crate::language::acceptor::Acceptor;
use crate::language::outcome::{Differences, Side};
use crate::language::question::{Question, Reach};
use crate::language::shortening::shorten;
use crate::language::word_sets::{Set, WordSets};
use crate::transform::budget::{COMPARISON_UNITS, WorkBudget};
use crate::transform::error::{ConstructError, Result};

/// The lengths that are compared before a proof is looked for.
const SHORT: usize = 8;
/// The turns that each side's sampler gets, if the budget allows, for each unit of the budget.
const WORK_A_TURN: u64 = 200_000;
const MOST_TURNS: u64 = 1_500;
const LEAST_TURNS: u64 = 60;

// The part of the budget that each stage gets: one in so many.
const SHORT_LENGTHS_SHARE: u64 = 8;
const LONG_LENGTHS_SHARE: u64 = 8;
/// For a second counterexample, when the answer is already known to be wrong.
const OTHER_WAY_SHARE: u64 = 40;
/// For the lengths that were asked for.
const GIVEN_LENGTHS_SHARE: u64 = 1;
/// For a counterexample that is shorter than one that has been found.
const SHORTER_WORD_SHARE: u64 = 4;
const SAMPLING_SHARE: u64 = 16;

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
        compared: 0,
        sets: WordSets::new(WorkBudget::new(0)),
        found,
    };
    let longest = question.limits.max_length.unwrap_or(LONGEST_SAMPLED);
    search.compare_lengths(SHORT.min(longest), SHORT_LENGTHS_SHARE);
    if search.wants_more() {
        proofs::settle(question, [first, second], search.found);
    }
    search.compare_lengths(longest, search.share_for_long_lengths());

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
    /// The number of lengths that have been compared.
    compared: usize,
    sets: WordSets,
    found: &'a mut Differences,
}

impl Search<'_> {
    fn wants_more(&self) -> bool {
        let is_any_open = Side::BOTH.iter().any(|&side| self.found.is_open(side));
        is_any_open && (self.question.is_for_a_grade() || !self.found.has_any())
    }

    fn share_for_long_lengths(&self) -> u64 {
        match self.question.limits.max_length {
            Some(_) => GIVEN_LENGTHS_SHARE,
            None if self.found.has_any() && self.question.is_for_a_grade() => OTHER_WAY_SHARE,
            None => LONG_LENGTHS_SHARE,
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
            let share = if self.found.has_any() {
                2 * OTHER_WAY_SHARE
            } else {
                SAMPLING_SHARE
            };
            if let Ok(Some(word)) = self.sample_side(side, &mut allowance(self.question, share)) {
                let word = self.shortened(word, side);
                longest_found = longest_found.max(Some(word.len()));
                self.found.note(side, self.question.word(&word));
            }
        }
        if let Some(length) = longest_found {
            self.compare_lengths(length, SHORTER_WORD_SHARE);
        }
    }

    /// A word that only this side accepts.
    fn sample_side(&mut self, side: Side, budget: &mut WorkBudget) -> Result<Option<Vec<u32>>> {
        let mut sampler = Sampler::new(self.grammars[side.index()], budget)?;
        let turns = (self.question.limits.work / WORK_A_TURN).clamp(LEAST_TURNS, MOST_TURNS) as usize;
        let known = self.found.none_below[side.index()].saturating_sub(1);
        let mut seen = FxHashSet::default();
        for _ in 0..turns.max(sampler.turns_for_all_rules()) {
            let word = sampler.draw(known, budget)?;
            let Some(word) = word.filter(|word| word.len() > known && seen.insert(word.clone())) else {
                continue;
            };
            if !self.accepts(side.other(), &word, budget)? {
                return Ok(Some(word));
            }
            self.found.longer_words.add(word.len());
        }
        Ok(None)
    }

    fn accepts(&self, side: Side, word: &[u32], budget: &mut WorkBudget) -> Result<bool> {
        if word.len() <= LONGEST_PARSED {
            return self.grammars[side.index()].derives(word, budget);
        }
        let mut acceptor = Acceptor::new(self.question.machines[side.index()], self.question.limits);
        let answer = acceptor.answer(&self.question.word(word));
        budget.spend(acceptor.work() / COMPARISON_UNITS)?;
        answer.accepts.ok_or(ConstructError::OutOfBudget)
    }

    fn shortened(&self, word: Vec<u32>, side: Side) -> Vec<u32> {
        let budget = &mut allowance(self.question, SAMPLING_SHARE);
        shorten(word, &mut |shorter| {
            Some(self.accepts(side, shorter, budget).ok()? && !self.accepts(side.other(), shorter, budget).ok()?)
        })
    }
}
