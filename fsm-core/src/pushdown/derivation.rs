//! An accepting computation, read off the origins that saturation kept.
//!
//! Parts are shared, so the computation can be exponentially longer than its derivation. Its length and the rules
//! it uses take linear time all the same.

use super::facts::{FactId, Origin, Origins};
use super::program::Program;
use super::saturate::{Keep, Saturation};
use super::stacks::LinkId;
use crate::ids::{RuleId, StateId};
use crate::options::Options;
use crate::run_error::RunError;
use crate::stepper::Stepper;
use crate::survey::flagged;

/// A stretch of a computation: the steps of a fact or a link, or one step.
#[derive(Clone, Copy)]
enum Part {
    Fact(FactId),
    Link(LinkId),
    Rule(RuleId),
}

pub(super) struct Derivation {
    /// The state that the computation ends in.
    pub end: StateId,
    origins: Origins,
    /// The whole computation, last part first.
    parts: Vec<Part>,
    rule_count: usize,
}

impl Derivation {
    /// Saturate, keeping origins. The word must be known to be accepted.
    pub fn of_accepted_word(program: &Program, stepper: &Stepper<'_>, options: &Options) -> Result<Self, RunError> {
        let saturation = Saturation::run(program, stepper, options, Keep::Origins)?;
        let ending = saturation.accepting().next().expect("the word is accepted");

        // The fact has the steps since its node was pushed. The links below it have the earlier ones.
        let mut parts = vec![Part::Fact(ending.fact)];
        parts.extend(saturation.stacks.oldest_path(ending.node).map(Part::Link));
        Ok(Derivation {
            end: ending.state,
            origins: saturation.origins,
            parts,
            rule_count: stepper.machine.rules().len(),
        })
    }

    /// The two parts that a part is made of, last first; none for a rule, or for a part without steps. Origins name
    /// only older parts, so splitting again and again ends.
    fn split(&self, part: Part) -> Option<[Part; 2]> {
        let origin = match part {
            Part::Fact(fact) => self.origins.facts[fact as usize],
            Part::Link(link) => self.origins.links[link.index()],
            Part::Rule(_) => return None,
        };
        match origin {
            Origin::Fresh => None,
            Origin::Rule { after, rule } => Some([Part::Rule(rule), Part::Fact(after)]),
            Origin::Pop { link, by } => Some([Part::Fact(by), Part::Link(link)]),
        }
    }

    /// The distinct rules of the computation, in rising order.
    pub fn used_rules(&self) -> Vec<RuleId> {
        let mut seen_facts = vec![false; self.origins.facts.len()];
        let mut seen_links = vec![false; self.origins.links.len()];
        let mut seen_rules = vec![false; self.rule_count];
        let mut pending = self.parts.clone();
        while let Some(part) = pending.pop() {
            let seen = match part {
                Part::Fact(fact) => &mut seen_facts[fact as usize],
                Part::Link(link) => &mut seen_links[link.index()],
                Part::Rule(rule) => &mut seen_rules[rule.index()],
            };
            if *seen {
                continue;
            }
            *seen = true;
            if let Some(halves) = self.split(part) {
                pending.extend(halves);
            }
        }
        flagged(&seen_rules, RuleId)
    }

    /// The number of steps, or `u64::MAX` if it is at least that.
    pub fn length(&self) -> u64 {
        let mut fact_lengths = Vec::with_capacity(self.origins.facts.len());
        for fact in 0..self.origins.facts.len() as FactId {
            let halves = self.split(Part::Fact(fact));
            fact_lengths.push(halves.map_or(0, |halves| self.total_length(&halves, &fact_lengths)));
        }
        self.total_length(&self.parts, &fact_lengths)
    }

    /// `fact_lengths` must reach as far as the facts that these parts name.
    fn total_length(&self, parts: &[Part], fact_lengths: &[u64]) -> u64 {
        let mut total: u64 = 0;
        for &part in parts {
            let length = match part {
                Part::Rule(_) => 1,
                Part::Fact(fact) => fact_lengths[fact as usize],
                Part::Link(link) => match self.origins.links[link.index()] {
                    Origin::Rule { after, .. } => fact_lengths[after as usize].saturating_add(1),
                    // No link comes from a pop.
                    Origin::Fresh | Origin::Pop { .. } => 0,
                },
            };
            total = total.saturating_add(length);
        }
        total
    }

    /// The rules in the order they apply. Look at [`length`](Self::length) first.
    pub fn computation(&self) -> Vec<RuleId> {
        let mut rules = Vec::new();
        let mut pending = self.parts.clone();
        while let Some(part) = pending.pop() {
            if let Part::Rule(rule) = part {
                rules.push(rule);
            } else if let Some(halves) = self.split(part) {
                pending.extend(halves);
            }
        }
        rules
    }
}
