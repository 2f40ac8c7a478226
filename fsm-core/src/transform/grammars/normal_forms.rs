//! Chomsky and Greibach normal form. Both keep the empty word, as a rule of a start that is on no right side.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::cleaning::{trim, with_own_start, without_epsilon, without_unit_rules};
use super::rules::{Part, Rules};
use crate::buckets::Buckets;
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// Each rule is `A -> B C` or `A -> a`.
pub(crate) fn chomsky(rules: &Rules, shop: &mut Workshop) -> Result<Rules> {
    let rules = with_variables_for_terminals(&cleaned(rules, shop)?, 0, shop);
    with_short_rules(rules, shop)
}

/// Each rule is a terminal and then only variables.
pub(crate) fn greibach(rules: &Rules, shop: &mut Workshop) -> Result<Rules> {
    let mut rules = cleaned(rules, shop)?;
    let starts_with_variable = |right: &[Part]| matches!(right, [Part::Variable(_), ..]);
    if rules.list.iter().any(|rule| starts_with_variable(&rule.right)) {
        rules = with_terminals_first(&rules, shop)?;
        rules.show(
            "Begin each rule with the terminal that comes first. A_B derives what is left of an A that begins with a B.",
            shop,
        );
        rules = trim(&rules, shop);
    }
    Ok(with_variables_for_terminals(&rules, 1, shop))
}

/// With its own start, and without ε-rules, unit rules or useless variables.
pub(crate) fn cleaned(rules: &Rules, shop: &mut Workshop) -> Result<Rules> {
    let rules = with_own_start(trim(rules, shop), shop);
    let rules = without_unit_rules(without_epsilon(rules, shop)?, shop)?;
    Ok(trim(&rules, shop))
}

/// Replace each terminal of a right side that has more symbols, except in the first `kept` places.
fn with_variables_for_terminals(rules: &Rules, kept: usize, shop: &mut Workshop) -> Rules {
    let mut result = rules.emptied();
    let mut variable_for = variables_of_one_terminal(rules);
    let mut is_changed = false;
    for rule in &rules.list {
        let mut right = rule.right.clone();
        for part in right.iter_mut().skip(kept).filter(|_| rule.right.len() > 1) {
            if let Part::Terminal(terminal) = *part {
                let variable = *variable_for.entry(terminal).or_insert_with(|| {
                    let variable = result.add_variable(&name_for_terminal(terminal, shop));
                    result.add(variable, vec![Part::Terminal(terminal)]);
                    variable
                });
                *part = Part::Variable(variable);
                is_changed = true;
            }
        }
        result.add(rule.left, right);
    }
    if is_changed {
        result.show("Let a variable stand for each terminal that may not stay.", shop);
    }
    result
}

/// For some terminals, a variable other than the start whose only rule derives it.
fn variables_of_one_terminal(rules: &Rules) -> FxHashMap<u32, u32> {
    let by_left = rules.by_left();
    let mut variables = FxHashMap::default();
    for rule in rules.list.iter().filter(|rule| rule.left != rules.start) {
        if let ([Part::Terminal(terminal)], [_]) = (&rule.right[..], by_left.get(rule.left as usize)) {
            variables.entry(*terminal).or_insert(rule.left);
        }
    }
    variables
}

/// `T_a`, or `T3` for a terminal that cannot be part of a name.
fn name_for_terminal(terminal: u32, shop: &Workshop) -> String {
    match shop.alphabet.name(terminal) {
        name if name.chars().all(|next| next.is_ascii_alphanumeric()) => format!("T_{name}"),
        _ => format!("T{}", terminal + 1),
    }
}

/// Rules that end alike share the variables for their ends.
fn with_short_rules(rules: Rules, shop: &mut Workshop) -> Result<Rules> {
    if rules.list.iter().all(|rule| rule.right.len() <= 2) {
        return Ok(rules);
    }
    let mut result = rules.emptied();
    let mut variable_for: FxHashMap<[Part; 2], u32> = FxHashMap::default();
    for rule in &rules.list {
        let mut right = rule.right.clone();
        while let [_, .., before, last] = right[..] {
            let number = variable_for.len() + 1;
            let variable = *variable_for
                .entry([before, last])
                .or_insert_with(|| result.add_variable(&format!("X{number}")));
            result.add_charged(variable, vec![before, last], shop)?;
            right.truncate(right.len() - 2);
            right.push(Part::Variable(variable));
        }
        result.add(rule.left, right);
    }
    result.show("Split each longer rule into rules with two variables.", shop);
    Ok(result)
}

/// The left-corner transform of a cleaned grammar, which takes cubic time at most.
fn with_terminals_first(rules: &Rules, shop: &mut Workshop) -> Result<Rules> {
    let mut transform = LeftCorners {
        rules,
        by_left: rules.by_left(),
        result: rules.emptied(),
        remainders: FxHashMap::default(),
    };
    let goals = 0..rules.variables.len() as u32;
    for goal in goals.clone() {
        transform.add_rules_from_the_bottom(goal, shop)?;
    }
    let heads = transform.result.clone();
    let heads_by_left = heads.by_left();
    for goal in goals {
        transform.add_rules_for_remainders(goal, &heads, &heads_by_left, shop)?;
    }
    Ok(transform.result)
}

struct LeftCorners<'r> {
    rules: &'r Rules,
    by_left: Buckets<u32>,
    result: Rules,
    /// For a goal A and a B that it can begin with, the variable for what is left, if that is not nothing.
    remainders: FxHashMap<(u32, u32), u32>,
}

impl<'r> LeftCorners<'r> {
    /// The left and right sides of the rules of the goal, and of each variable that it can begin with.
    fn corner_rules(&self, goal: u32, shop: &mut Workshop) -> Result<Vec<(u32, &'r [Part])>> {
        let mut corners: IndexSet<u32, FxBuildHasher> = IndexSet::from_iter([goal]);
        let mut found = Vec::new();
        let mut done = 0;
        while let Some(&corner) = corners.get_index(done) {
            for &number in self.by_left.get(corner as usize) {
                let right = &self.rules.list[number as usize].right[..];
                corners.extend(right.first().and_then(|part| part.variable()));
                found.push((corner, right));
            }
            done += 1;
        }
        shop.spend(found.len())?;
        Ok(found)
    }

    fn remainder(&mut self, goal: u32, corner: u32) -> u32 {
        *self.remainders.entry((goal, corner)).or_insert_with(|| {
            let name = format!("{}_{}", self.rules.name(goal), self.rules.name(corner));
            self.result.add_variable(&name)
        })
    }

    /// Add a rule whose right side completes a `corner`, from which the derivation goes on up to the goal.
    fn add_climbing(&mut self, left: u32, right: &[Part], [goal, corner]: [u32; 2], shop: &mut Workshop) -> Result<()> {
        if corner == goal {
            self.result.add_charged(left, right.to_vec(), shop)?;
        }
        let remainder = Part::Variable(self.remainder(goal, corner));
        self.result.add_charged(left, [right, &[remainder]].concat(), shop)
    }

    fn add_rules_from_the_bottom(&mut self, goal: u32, shop: &mut Workshop) -> Result<()> {
        for (corner, right) in self.corner_rules(goal, shop)? {
            match right {
                [] => self.result.add(goal, Vec::new()),
                [Part::Terminal(_), ..] => self.add_climbing(goal, right, [goal, corner], shop)?,
                [Part::Variable(_), ..] => {}
            }
        }
        Ok(())
    }

    /// `heads` has the rules of the old variables, which all begin with terminals by now.
    fn add_rules_for_remainders(
        &mut self,
        goal: u32,
        heads: &Rules,
        heads_by_left: &Buckets<u32>,
        shop: &mut Workshop,
    ) -> Result<()> {
        for (corner, right) in self.corner_rules(goal, shop)? {
            let [Part::Variable(first), second, rest @ ..] = right else {
                continue;
            };
            let left = self.remainder(goal, *first);
            let Part::Variable(next) = *second else {
                self.add_climbing(left, &right[1..], [goal, corner], shop)?;
                continue;
            };
            for head in heads.rules_of(next, heads_by_left) {
                self.add_climbing(left, &[&head.right, rest].concat(), [goal, corner], shop)?;
            }
        }
        Ok(())
    }
}
