//! An accepting computation, read off the origins that saturation kept.
//!
//! Parts are shared, so the computation can be exponentially longer than its derivation. Its length and the rules
//! it uses take linear time all the same.

use super::saturate::{Origin, Saturation};
use super::stacks::EMPTY;
use crate::survey::flagged;
use crate::{RuleId, StateId};

#[derive(Clone, Copy)]
enum Part {
    Fact(u32),
    Link(u32),
    Rule(RuleId),
}

pub(super) struct Derivation {
    pub end: StateId,
    facts: Vec<Origin>,
    links: Vec<Origin>,
    /// The whole computation, last part first.
    parts: Vec<Part>,
    rule_count: usize,
}

impl Derivation {
    pub fn new(saturation: Saturation<'_>) -> Self {
        let (fact, end, mut node) = saturation.accepting().next().expect("the word is accepted");
        let mut parts = vec![Part::Fact(fact)];
        while let Some(oldest) = saturation.stacks.links_of(node).last().filter(|_| node != EMPTY) {
            parts.push(Part::Link(oldest));
            node = saturation.stacks.links[oldest as usize].below;
        }
        let rule_count = saturation.used.len();
        Derivation {
            end,
            facts: saturation.fact_origins,
            links: saturation.link_origins,
            parts,
            rule_count,
        }
    }

    /// What a part is made of, last first. Origins name only older parts, so expanding ends.
    fn expand(&self, part: Part) -> impl Iterator<Item = Part> + use<> {
        let origin = match part {
            Part::Fact(fact) => self.facts[fact as usize],
            Part::Link(link) => self.links[link as usize],
            Part::Rule(_) => Origin::Fresh,
        };
        let halves = match origin {
            Origin::Fresh => None,
            Origin::Rule { after, rule } => Some([Part::Rule(rule), Part::Fact(after)]),
            Origin::Pop { link, by } => Some([Part::Fact(by), Part::Link(link)]),
        };
        halves.into_iter().flatten()
    }

    pub fn used_rules(&self) -> Vec<RuleId> {
        let mut met = [self.facts.len(), self.links.len(), self.rule_count].map(|count| vec![false; count]);
        let mut pending = self.parts.clone();
        while let Some(part) = pending.pop() {
            let flag = match part {
                Part::Fact(fact) => &mut met[0][fact as usize],
                Part::Link(link) => &mut met[1][link as usize],
                Part::Rule(rule) => &mut met[2][rule.index()],
            };
            if !std::mem::replace(flag, true) {
                pending.extend(self.expand(part));
            }
        }
        flagged(&met[2], RuleId)
    }

    /// The number of steps, or `u64::MAX` if it is at least that.
    pub fn length(&self) -> u64 {
        let mut lengths: Vec<u64> = Vec::with_capacity(self.facts.len());
        for fact in 0..self.facts.len() as u32 {
            lengths.push(self.sum(self.expand(Part::Fact(fact)), &lengths));
        }
        self.sum(self.parts.iter().copied(), &lengths)
    }

    fn sum(&self, parts: impl Iterator<Item = Part>, fact_lengths: &[u64]) -> u64 {
        let length = |part| match part {
            Part::Rule(_) => 1,
            Part::Fact(fact) => fact_lengths[fact as usize],
            Part::Link(link) => match self.links[link as usize] {
                Origin::Rule { after, .. } => fact_lengths[after as usize].saturating_add(1),
                _ => 0,
            },
        };
        parts.map(length).fold(0, u64::saturating_add)
    }

    pub fn computation(&self) -> Vec<RuleId> {
        let (mut pending, mut rules) = (self.parts.clone(), Vec::new());
        while let Some(part) = pending.pop() {
            match part {
                Part::Rule(rule) => rules.push(rule),
                _ => pending.extend(self.expand(part)),
            }
        }
        rules
    }
}
