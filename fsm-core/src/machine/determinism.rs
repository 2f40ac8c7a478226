//! Whether a machine has a choice anywhere, going by its rules alone.

use rustc_hash::FxHashSet;

use super::definition::Machine;
use super::kind::Kind;
use super::rule::Rule;
use super::tape_action::Read;
use crate::{RuleId, StateId};

impl Machine {
    /// A rule that makes the machine nondeterministic: an ε-rule of a finite automaton, or the later of two rules
    /// that could apply at once.
    pub fn nondeterministic_rule(&self) -> Option<Rule<'_>> {
        let found = self.states().find_map(|state| match self.kind {
            Kind::Dfa => None,
            Kind::Ndfa => self.finite_choice(state),
            Kind::Pushdown => self.pushdown_choice(state),
            Kind::Turing => self.turing_choice(state),
        });
        found.map(|rule| self.rule(rule))
    }

    fn finite_choice(&self, state: StateId) -> Option<RuleId> {
        for group in self.rule_groups(state) {
            match *group {
                [first, ..] if self.rule(first).read().is_none() => return Some(first),
                [_, second, ..] => return Some(second),
                _ => {}
            }
        }
        None
    }

    /// Two rules clash if they read the same or one reads nothing, and what one pops begins what the other pops.
    fn pushdown_choice(&self, state: StateId) -> Option<RuleId> {
        let epsilon_rules = self.rules_reading(state, None);
        for group in self.rule_groups(state) {
            let mut rivals = [group, epsilon_rules].concat();
            // Sorted, a sequence stands right before those that extend it.
            rivals.sort_by_key(|&rule| (self.rule(rule).pop(), rule));
            rivals.dedup();

            for &[rule, next] in rivals.array_windows() {
                if self.rule(next).pop().starts_with(self.rule(rule).pop()) {
                    return Some(rule.max(next));
                }
            }
        }
        None
    }

    /// Rules that name a symbol for every tape are looked up in a set. Only the others are compared with each rule.
    fn turing_choice(&self, state: StateId) -> Option<RuleId> {
        if self.halts_in(state) {
            return None;
        }
        let rules = self.rules_from(state);
        let mut exact_reads = FxHashSet::default();
        for &rule in rules {
            if self.tape_reads(rule).all(|read| matches!(read, Read::Symbol(_))) {
                let reads: Vec<Read> = self.tape_reads(rule).collect();
                if !exact_reads.insert(reads) {
                    return Some(rule);
                }
            } else if let Some(&rival) = rules.iter().find(|&&other| self.are_turing_rivals(rule, other)) {
                return Some(rule.max(rival));
            }
        }
        None
    }

    /// Whether these are two rules that both fit what the heads might see.
    fn are_turing_rivals(&self, rule: RuleId, other: RuleId) -> bool {
        let mut reads = self.tape_reads(rule).zip(self.tape_reads(other));
        rule != other && reads.all(|(read, other_read)| can_match_the_same(read, other_read))
    }

    fn tape_reads(&self, rule: RuleId) -> impl Iterator<Item = Read> {
        self.rule(rule).tapes().iter().map(|action| action.read)
    }
}

fn can_match_the_same(left: Read, right: Read) -> bool {
    match (left, right) {
        (Read::Symbol(symbol), other) | (other, Read::Symbol(symbol)) => other.matches(symbol),
        _ => true,
    }
}
