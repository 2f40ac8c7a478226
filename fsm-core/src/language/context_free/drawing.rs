//! Words of a context-free side, to run on a side that is not.

use super::conversion::{allowance, convert};
use super::sampling::Sampler;
use crate::language::outcome::Side;
use crate::language::question::Question;
use crate::transform::error::Result;

/// The turns at drawing a word at random.
const TURNS: usize = 200;
/// Drawing gets one part in this many of the budget.
const BUDGET_SHARE: u64 = 16;

/// A word through each rule, and words at random, as far as the budget goes.
pub(in crate::language) fn drawn_words(question: &Question<'_>, side: Side) -> Vec<Vec<u32>> {
    let mut words = Vec::new();
    let _ = draw_into(&mut words, question, side);
    words
}

fn draw_into(words: &mut Vec<Vec<u32>>, question: &Question<'_>, side: Side) -> Result<()> {
    let budget = &mut allowance(question, BUDGET_SHARE);
    let grammar = convert(question, side)?.binary;
    let mut sampler = Sampler::new(&grammar, budget)?;
    while sampler.rules_left() > 0 {
        words.extend(sampler.through_next_rule(0, budget)?);
    }
    for _ in 0..TURNS {
        words.extend(sampler.draw(0, budget)?);
    }
    Ok(())
}
