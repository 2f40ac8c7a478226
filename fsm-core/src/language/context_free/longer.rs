//! Looking for a counterexample among words that are too long to be all compared.

use super::binary::{Binary, LONGEST_PARSED};
use super::conversion::allowance;
use super::sampling::Sampler;
use crate::language::acceptor::Acceptor;
use crate::language::differences::Differences;
use crate::language::outcome::Side;
use crate::language::question::Question;
use crate::language::shortening::shorten;
use crate::transform::budget::{COMPARISON_UNITS, WorkBudget};
use crate::transform::error::{ConstructError, Result};

/// The words that are drawn at random even at a high cost, and the most turns at drawing one.
const LEAST_SAMPLES: usize = 40;
const MOST_TURNS: usize = 1_500;

// The part of the budget that each gets: one in so many.
const SAMPLING_SHARE: u64 = 40;
/// For the words through the rules and the first [`LEAST_SAMPLES`], which are costly where a grammar is large.
const FIRST_SAMPLES_SHARE: u64 = 4;
const SHORTENING_SHARE: u64 = 24;

/// The search for a word that only one side accepts.
pub(super) struct LongerSearch<'a> {
    pub question: &'a Question<'a>,
    pub grammars: [&'a Binary; 2],
    pub side: Side,
    /// By how much its shares of the budget are divided.
    pub divisor: u64,
}

impl LongerSearch<'_> {
    /// The words that both sides accept are counted in `found`.
    pub fn counterexample(&self, found: &mut Differences) -> Option<Vec<u32>> {
        let word = self.sample(found).unwrap_or(None).or_else(|| self.outgrow(found))?;
        let budget = &mut self.allowance(SHORTENING_SHARE);
        Some(shorten(word, &mut |shorter| {
            let is_own = self.accepts(self.side, shorter, budget).ok()?;
            Some(is_own && !self.accepts(self.side.other(), shorter, budget).ok()?)
        }))
    }

    fn allowance(&self, share: u64) -> WorkBudget {
        allowance(self.question, share * self.divisor)
    }

    /// A word that is longer than any of the other side's, if only this side has infinitely many.
    fn outgrow(&self, found: &mut Differences) -> Option<Vec<u32>> {
        let [own, other] = [self.side, self.side.other()].map(|side| self.grammars[side.index()]);
        let (None, Some(longest)) = (own.longest()[own.start], other.longest()[other.start]) else {
            return None;
        };
        let budget = &mut self.allowance(FIRST_SAMPLES_SHARE);
        let word = Sampler::new(own, budget).and_then(|mut sampler| sampler.pumped(longest, budget));
        let word = word.unwrap_or(None);
        found.has_unwritten_word |= word.is_none();
        word
    }

    fn sample(&self, found: &mut Differences) -> Result<Option<Vec<u32>>> {
        let usual_work = self.allowance(SAMPLING_SHARE).limit();
        let budget = &mut self.allowance(FIRST_SAMPLES_SHARE);
        let mut sampler = Sampler::new(self.grammars[self.side.index()], budget)?;

        let compared = found.none_below[self.side.index()].saturating_sub(1);
        let mut drawn = 0;
        for _ in 0..sampler.rules_left() + MOST_TURNS {
            let word = match sampler.rules_left() > 0 {
                true => sampler.through_next_rule(compared, budget)?,
                false if drawn >= LEAST_SAMPLES && budget.spent() > usual_work => break,
                false => sampler.draw(compared, budget)?.inspect(|_| drawn += 1),
            };
            let Some(word) = word.filter(|word| found.seen.insert(word.clone())) else {
                continue;
            };
            if !self.accepts(self.side.other(), &word, budget)? {
                return Ok(Some(word));
            }
            found.longer_words.add(word.len());
        }
        Ok(None)
    }

    fn accepts(&self, side: Side, word: &[u32], budget: &mut WorkBudget) -> Result<bool> {
        if word.len() <= LONGEST_PARSED {
            return self.grammars[side.index()].derives(word, budget);
        }
        let machine = self.question.machines[side.index()];
        let mut acceptor = Acceptor::new(machine, self.question.limits);
        let answer = acceptor.answer(&self.question.word(word));
        budget.spend(acceptor.work() / COMPARISON_UNITS + machine.rules().len() as u64)?;
        answer.accepts.ok_or(ConstructError::OutOfBudget)
    }
}
