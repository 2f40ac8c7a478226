//! Proving that one grammar's words are all another's, rule by rule.
//!
//! Each variable of the inner grammar has *hosts*: the variables of the outer one that are claimed to have all its words.
//! At first every variable is a host. One is kept only if it derives each right side, where a host may stand in for a
//! variable, or does so in each case once a variable of that side is replaced by its own right sides. The variables of a
//! right side have shorter words than the whole, so the claims that are left hold by induction on the length.
//!
//! Unlike `induction` it does not read from one end, so it copes with rules that were unfolded in an ambiguous grammar.

use super::binary::Binary;
use crate::buckets::Buckets;
use crate::transform::budget::WorkBudget;
use crate::transform::error::Result;
use crate::transform::grammars::{Part, Rules};

/// A set of the outer grammar's variables. A grammar with more is not tried.
type Hosts = u128;
/// How many variables of a right side are replaced, one after the other.
const MOST_UNFOLDINGS: usize = 2;
/// How many looks at a rule make a unit of work.
const LOOKS_A_UNIT: usize = 8;

/// Whether it can be proved that `outer` has each word of `inner` but ε. `inner` has no unit rules, and no ε-rules but
/// for a start that is on no right side.
pub(super) fn proves(inner: &Rules, outer: &Binary, budget: &mut WorkBudget) -> Result<bool> {
    if outer.variables() > Hosts::BITS as usize {
        return Ok(false);
    }
    for unfoldings in 1..=MOST_UNFOLDINGS {
        let mut claims = Claims {
            inner,
            by_left: &inner.by_left(),
            outer,
            hosts: vec![Hosts::MAX; inner.variables.len()],
            budget,
        };
        if claims.hold(unfoldings)? {
            return Ok(true);
        }
    }
    Ok(false)
}

struct Claims<'a> {
    inner: &'a Rules,
    by_left: &'a Buckets<u32>,
    outer: &'a Binary,
    /// For each inner variable.
    hosts: Vec<Hosts>,
    budget: &'a mut WorkBudget,
}

impl Claims<'_> {
    /// Drop hosts until the others support each other. Returns whether the outer start is still one of the inner.
    fn hold(&mut self, unfoldings: usize) -> Result<bool> {
        // Short rules are cheap, and drop most hosts.
        let mut rules = Vec::from_iter(self.inner.list.iter().filter(|rule| !rule.right.is_empty()));
        rules.sort_by_key(|rule| rule.right.len());

        // Ends because each round but the last drops a host.
        loop {
            let before = self.hosts.clone();
            for rule in &rules {
                let left = rule.left as usize;
                self.hosts[left] = self.hosts_of(&rule.right, self.hosts[left], unfoldings)?;
            }
            let is_hosted = self.hosts[self.inner.start as usize] >> self.outer.start & 1 == 1;
            if !is_hosted || self.hosts == before {
                return Ok(is_hosted);
            }
        }
    }

    /// Those of `wanted` that have all words of a form.
    fn hosts_of(&mut self, form: &[Part], wanted: Hosts, unfoldings: usize) -> Result<Hosts> {
        let mut hosts = wanted & self.deriving(form)?;
        for (place, part) in form.iter().enumerate().filter(|_| unfoldings > 0) {
            let Part::Variable(variable) = *part else { continue };
            let mut in_each_case = wanted & !hosts;
            for rule in self.inner.rules_of(variable, self.by_left) {
                if in_each_case != 0 {
                    let unfolded = [&form[..place], &rule.right, &form[place + 1..]].concat();
                    in_each_case = self.hosts_of(&unfolded, in_each_case, unfoldings - 1)?;
                }
            }
            hosts |= in_each_case;
        }
        Ok(hosts)
    }

    /// The outer variables that derive a form, by Cocke, Younger and Kasami's algorithm.
    fn deriving(&mut self, form: &[Part]) -> Result<Hosts> {
        let length = form.len();
        self.budget.spend((length * length) as u64)?;
        // By where a piece begins, and where its last symbol is.
        let mut table: Vec<Hosts> = vec![0; length * length];
        for (last, &part) in form.iter().enumerate() {
            table[last * length + last] = self.standing_for(part);
            let mut looks = self.outer.variables();
            for first in (0..last).rev() {
                for middle in first..last {
                    let [lefts, rights] = [table[first * length + middle], table[(middle + 1) * length + last]];
                    table[first * length + last] |= self.joined(lefts, rights, &mut looks);
                }
            }
            self.budget.spend((looks / LOOKS_A_UNIT) as u64)?;
        }
        Ok(table[length - 1])
    }

    fn standing_for(&self, part: Part) -> Hosts {
        let variables = 0..self.outer.variables();
        let is_host = |&outer: &usize| match part {
            Part::Terminal(symbol) => self.outer.terminals.get(outer).contains(&symbol),
            Part::Variable(variable) => self.hosts[variable as usize] >> outer & 1 == 1,
        };
        variables.filter(is_host).fold(0, |hosts, outer| hosts | 1 << outer)
    }

    /// The variables with a rule whose parts are among these.
    fn joined(&self, lefts: Hosts, mut rights: Hosts, looks: &mut usize) -> Hosts {
        let mut wholes = 0;
        *looks += 1;
        while lefts != 0 && rights != 0 {
            for &number in self.outer.pairs_ending_in.get(rights.trailing_zeros() as usize) {
                let pair = self.outer.pairs[number as usize];
                wholes |= (lefts >> pair.parts[0] & 1) << pair.whole;
                *looks += 1;
            }
            rights &= rights - 1;
        }
        wholes
    }
}
