//! Words of a grammar that are longer than those that can all be compared.
//!
//! The derivations of each variable are counted for each length, so a word of any length is drawn without going back.
//! With even chances nearly all words would come from the largest part of the language and be of middling depth. So a
//! word is first sent through each rule, and most of the others follow strong preferences among the rules.

use std::cmp::Reverse;

use super::binary::Binary;
use super::derivations::{Derivations, LONGEST_SAMPLED, PRODUCTS_A_UNIT};
use super::taste::{Choice, Taste};
use crate::language::random::Random;
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;

/// The longest word that is made to go through a rule.
const LONGEST_THROUGH_A_RULE: usize = 1_000;
/// The longest word that is made to outgrow a finite language.
const LONGEST_PUMPED: usize = 500;

/// The variables that a word is made of, each with its length.
type Plan = Vec<(usize, usize)>;

pub(super) struct Sampler<'g> {
    grammar: &'g Binary,
    derivations: Derivations<'g>,
    /// For each variable but the start, the rule above it in a shortest word that it is part of.
    rule_above: Vec<Option<usize>>,
    /// The rules that have yet to get a word, each with its shortest plan. The one with the shortest word is last.
    rules_left: Vec<(usize, Plan)>,
    random: Random,
    drawn: usize,
}

impl<'g> Sampler<'g> {
    pub fn new(grammar: &'g Binary, budget: &mut WorkBudget) -> Result<Self> {
        Ok(Sampler {
            grammar,
            derivations: Derivations::count(grammar, budget)?,
            rule_above: rules_above(grammar),
            rules_left: shortest_plans(grammar),
            random: Random::default(),
            drawn: 0,
        })
    }

    /// A shortest word through the next rule, if that is longer than this. It is asked once for each of `rules_left`.
    pub fn through_next_rule(&mut self, longer_than: usize, budget: &mut WorkBudget) -> Result<Option<Vec<u32>>> {
        let rule = self.rules_left.pop();
        let plan = rule.and_then(|(variable, parts)| self.in_context(variable, parts, longer_than));
        plan.map(|plan| self.expand(plan, budget)).transpose()
    }

    pub fn rules_left(&self) -> usize {
        self.rules_left.len()
    }

    /// A word that is longer than this, if the language is infinite.
    pub fn pumped(&mut self, longer_than: usize, budget: &mut WorkBudget) -> Result<Option<Vec<u32>>> {
        let grammar = self.grammar;
        let longest = grammar.longest();
        let mut before = Plan::new();
        let mut after = Plan::new();
        let mut variable = grammar.start;
        let mut around = 0;
        while around + grammar.shortest[variable].min(LONGEST_PUMPED) <= longer_than.min(LONGEST_PUMPED) {
            let is_infinite = |parts: &[usize; 2]| parts.iter().any(|&part| longest[part].is_none());
            let Some([left, right]) = grammar.parts_of(variable).find(is_infinite) else {
                return Ok(None);
            };
            let (plan, sibling) = if longest[left].is_none() {
                (&mut after, right)
            } else {
                (&mut before, left)
            };
            plan.push((sibling, grammar.shortest[sibling]));
            around += grammar.shortest[sibling].min(LONGEST_PUMPED);
            variable = left + right - sibling;
        }
        let length = around.saturating_add(grammar.shortest[variable]);
        before.push((variable, grammar.shortest[variable]));
        before.extend(after.iter().rev());
        (length <= LONGEST_PUMPED)
            .then(|| self.expand(before, budget))
            .transpose()
    }

    /// A word at random, or `None` where this turn has none. Every other one goes through the next variable.
    pub fn draw(&mut self, longer_than: usize, budget: &mut WorkBudget) -> Result<Option<Vec<u32>>> {
        self.drawn += 1;
        budget.spend(1 + (LONGEST_SAMPLED / PRODUCTS_A_UNIT) as u64)?;
        let variable = match self.drawn % 2 {
            0 => self.drawn / 2 % self.grammar.variables(),
            _ => self.grammar.start,
        };
        let plan = self.plan_through(variable, longer_than);
        plan.map(|plan| self.expand(plan, budget)).transpose()
    }

    fn plan_through(&mut self, variable: usize, longer_than: usize) -> Option<Plan> {
        let around = self.grammar.context[variable];
        let mut lengths = self.derivations.lengths[variable].clone();
        lengths.retain(|length| (longer_than + 1..=LONGEST_SAMPLED).contains(&length.saturating_add(around)));
        // The longer of two, since a long word can show more.
        let length = *self.random.pick(&lengths)?.max(self.random.pick(&lengths)?);
        self.in_context(variable, vec![(variable, length)], longer_than)
    }

    /// The plan of a whole word, given that of one variable. `None` if the word would be too short or too long.
    fn in_context(&self, mut variable: usize, mut plan: Plan, longer_than: usize) -> Option<Plan> {
        let length = whole_length(self.grammar, variable, &plan);
        if length <= longer_than || length > LONGEST_THROUGH_A_RULE {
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

    fn expand(&mut self, mut plan: Plan, budget: &mut WorkBudget) -> Result<Vec<u32>> {
        let rules = self.grammar.pairs.len();
        let taste = Taste::new(rules, &mut self.random);
        let mut steps = rules;
        let mut word = Vec::new();
        plan.reverse();
        while let Some((variable, length)) = plan.pop() {
            if length == 1 {
                word.extend(self.random.pick(self.grammar.terminals.get(variable)));
                continue;
            }
            let choices = self.derivations.choices(variable, length);
            steps += 2 * PRODUCTS_A_UNIT + self.grammar.pairs_of.get(variable).len() + 2 * choices.len();
            if let Some(Choice { rule, split, .. }) = taste.choose(&choices, &mut self.random) {
                let [left, right] = self.grammar.pairs[rule].parts;
                plan.extend([(right, length - split), (left, split)]);
            }
        }
        budget.spend((steps / PRODUCTS_A_UNIT) as u64)?;
        Ok(word)
    }
}

fn shortest_plans(grammar: &Binary) -> Vec<(usize, Plan)> {
    let shortest = |variable: usize| (variable, grammar.shortest[variable]);
    let pairs = grammar
        .pairs
        .iter()
        .map(|pair| (pair.whole, pair.parts.map(shortest).to_vec()));
    let with_terminals = (0..grammar.variables()).filter(|&variable| grammar.shortest[variable] == 1);
    let mut plans = Vec::from_iter(pairs.chain(with_terminals.map(|variable| (variable, vec![(variable, 1)]))));
    plans.sort_by_key(|(variable, plan)| Reverse(whole_length(grammar, *variable, plan)));
    plans
}

/// The length of a shortest word in which a variable follows a plan.
fn whole_length(grammar: &Binary, variable: usize, plan: &Plan) -> usize {
    let lengths = plan.iter().map(|&(_, length)| length);
    lengths.fold(grammar.context[variable], usize::saturating_add)
}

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
