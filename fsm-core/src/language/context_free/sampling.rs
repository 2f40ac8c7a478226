//! Words of a grammar that are longer than those that can all be compared.
//!
//! The derivations of each variable are counted for each length, so a word of any length is drawn without going back.
//! With even chances nearly all words would come from the largest part of the language and be of middling depth. So a
//! word is first sent through each rule, and most of the others follow strong preferences among the rules.

use super::binary::Binary;
use super::conversion::{allowance, convert};
use crate::language::outcome::Side;
use crate::language::question::Question;
use crate::language::random::Random;
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;

/// The longest word that is drawn at random.
pub(super) const LONGEST_SAMPLED: usize = 100;
/// The longest word that is made to go through a rule.
const LONGEST_THROUGH_A_RULE: usize = 1_000;
/// Counts stop here, so that their products stay finite.
const MOST_DERIVATIONS: f64 = 1e150;
/// How many products of counts make a unit of work.
const PRODUCTS_A_UNIT: usize = 10;
/// For a Turing machine: the words that are drawn, and the part of the budget for that.
const DRAWN_WORDS: usize = 300;
const DRAWING_SHARE: u64 = 16;

/// How the rules and the splits of a word are chosen.
#[derive(Clone, Copy)]
enum Style {
    /// Each derivation is as likely as any other.
    Even,
    /// By preference among the rules, and at any split.
    Lopsided,
    /// The same, but one part gets as much as it can, which nests deeply or makes long rows.
    Extreme,
}

const STYLES: [Style; 3] = [Style::Even, Style::Lopsided, Style::Extreme];

pub(super) struct Sampler<'g> {
    grammar: &'g Binary,
    /// For each variable, the number of its derivations of each length.
    counts: Vec<[f64; LONGEST_SAMPLED + 1]>,
    /// For each variable, the lengths at which it has any.
    lengths: Vec<Vec<usize>>,
    /// For each variable but the start, the rule above it in a shortest word that it is part of.
    rule_above: Vec<Option<usize>>,
    random: Random,
    drawn: usize,
}

impl<'g> Sampler<'g> {
    pub fn new(grammar: &'g Binary, budget: &mut WorkBudget) -> Result<Self> {
        budget.spend((grammar.variables() * LONGEST_SAMPLED) as u64)?;
        let mut sampler = Sampler {
            grammar,
            counts: vec![[0.0; LONGEST_SAMPLED + 1]; grammar.variables()],
            lengths: vec![Vec::new(); grammar.variables()],
            rule_above: rules_above(grammar),
            random: Random::default(),
            drawn: 0,
        };
        for length in 1..=LONGEST_SAMPLED {
            sampler.count(length, budget)?;
        }
        Ok(sampler)
    }

    fn count(&mut self, length: usize, budget: &mut WorkBudget) -> Result<()> {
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

    /// The next word, or `None` where this turn has none. The words may repeat.
    ///
    /// Turns go by threes: a shortest word through a rule, a longer one through a variable, and one from the start.
    pub fn draw(&mut self, longer_than: usize, budget: &mut WorkBudget) -> Result<Option<Vec<u32>>> {
        let (round, turn) = (self.drawn / 3, self.drawn % 3);
        self.drawn += 1;
        budget.spend(1)?;
        let grammar = self.grammar;
        let plan = match turn {
            0 => grammar.pairs.get(round).and_then(|pair| {
                let parts = pair.parts.map(|part| (part, grammar.shortest[part]));
                self.in_context(pair.whole, parts.to_vec())
            }),
            1 => self.plan_through(round % grammar.variables(), longer_than),
            _ => self.plan_through(grammar.start, longer_than),
        };
        plan.map(|plan| self.expand(plan, budget)).transpose()
    }

    /// The rounds after which each rule has had its word, as turns.
    pub fn turns_for_all_rules(&self) -> usize {
        3 * self.grammar.pairs.len()
    }

    fn plan_through(&mut self, variable: usize, longer_than: usize) -> Option<Vec<(usize, usize)>> {
        let around = self.grammar.context[variable];
        let mut lengths = self.lengths[variable].clone();
        lengths.retain(|length| (longer_than + 1..=LONGEST_SAMPLED).contains(&length.saturating_add(around)));
        let length = *self.random.pick(&lengths)?;
        self.in_context(variable, vec![(variable, length)])
    }

    /// The variables of a whole word with their lengths, given those that stand for one variable. `None` if too long.
    fn in_context(&self, mut variable: usize, mut plan: Vec<(usize, usize)>) -> Option<Vec<(usize, usize)>> {
        let lengths = plan.iter().map(|&(_, length)| length);
        if lengths.fold(self.grammar.context[variable], usize::saturating_add) > LONGEST_THROUGH_A_RULE {
            return None;
        }
        // Ends because there are fewer symbols around each variable than around the one before.
        while let Some(rule) = self.rule_above[variable] {
            let pair = self.grammar.pairs[rule];
            let (sibling, place) = match pair.parts {
                [left, right] if left == variable => (right, plan.len()),
                [left, _] => (left, 0),
            };
            plan.insert(place, (sibling, self.grammar.shortest[sibling]));
            variable = pair.whole;
        }
        Some(plan)
    }

    fn expand(&mut self, mut plan: Vec<(usize, usize)>, budget: &mut WorkBudget) -> Result<Vec<u32>> {
        let style = STYLES[self.random.below(STYLES.len())];
        let preferences = self.random.lopsided_weights(self.grammar.pairs.len());
        let mut steps = preferences.len();
        let mut word = Vec::new();
        plan.reverse();
        while let Some((variable, length)) = plan.pop() {
            if length == 1 {
                word.extend(self.random.pick(self.grammar.terminals.get(variable)));
                continue;
            }
            let (choices, weights) = self.choices(variable, length, style, &preferences);
            steps += 2 * PRODUCTS_A_UNIT + self.grammar.pairs_of.get(variable).len() + 2 * choices.len();
            if let Some(chosen) = self.random.weighted(&weights) {
                let ([left, right], split) = choices[chosen];
                plan.extend([(right, length - split), (left, split)]);
            }
        }
        budget.spend((steps / PRODUCTS_A_UNIT) as u64)?;
        Ok(word)
    }

    /// The right sides and splits that give a word of this length, and their weights.
    fn choices(&self, variable: usize, length: usize, style: Style, preferences: &[f64]) -> (Vec<Choice>, Vec<f64>) {
        let shortest = &self.grammar.shortest;
        let mut choices = Vec::new();
        let mut weights = Vec::new();
        for &rule in self.grammar.pairs_of.get(variable) {
            let parts @ [left, right] = self.grammar.pairs[rule as usize].parts;
            // Past the table only shortest words are asked for.
            if length > LONGEST_SAMPLED {
                if shortest[left].saturating_add(shortest[right]) == length {
                    return (vec![(parts, shortest[left])], vec![1.0]);
                }
                continue;
            }

            let derivations = |split: usize| self.counts[left][split] * self.counts[right][length - split];
            let splits = self.lengths[left].iter().copied();
            let mut splits: Vec<usize> = splits
                .filter(|&split| split < length && derivations(split) > 0.0)
                .collect();
            if matches!(style, Style::Extreme) && splits.len() > 1 {
                // The next rule's preference is as good a coin as any, and stays the same throughout the word.
                let is_left_long = preferences[(rule as usize + 1) % preferences.len()] > 1.0;
                splits = vec![splits[if is_left_long { splits.len() - 1 } else { 0 }]];
            }
            for &split in &splits {
                choices.push((parts, split));
                weights.push(match style {
                    Style::Even => derivations(split),
                    Style::Lopsided | Style::Extreme => preferences[rule as usize] / splits.len() as f64,
                });
            }
        }
        (choices, weights)
    }
}

/// A right side, and the length of its first part.
type Choice = ([usize; 2], usize);

fn rules_above(grammar: &Binary) -> Vec<Option<usize>> {
    let mut above = vec![None; grammar.variables()];
    for (rule, pair) in grammar.pairs.iter().enumerate() {
        let [left, right] = pair.parts;
        for (part, sibling) in [(left, right), (right, left)] {
            if grammar.context[pair.whole].checked_add(grammar.shortest[sibling]) == Some(grammar.context[part]) {
                above[part] = Some(rule);
            }
        }
    }
    above
}

/// Words of a side that is context-free, for another that is not. There are none if its grammar grows too large.
pub(in crate::language) fn drawn_words(question: &Question<'_>, side: Side) -> Vec<Vec<u32>> {
    let budget = &mut allowance(question, DRAWING_SHARE);
    let Ok(converted) = convert(question, side) else {
        return Vec::new();
    };
    let Ok(mut sampler) = Sampler::new(&converted.binary, budget) else {
        return Vec::new();
    };
    let turns = sampler.turns_for_all_rules().max(DRAWN_WORDS);
    (0..turns)
        .map_while(|_| sampler.draw(0, budget).ok())
        .flatten()
        .collect()
}
