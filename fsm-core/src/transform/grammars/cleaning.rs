//! Ridding a grammar of useless variables, ε-rules and unit rules.

use rustc_hash::FxHashSet;

use super::rules::{Part, Rule, Rules};
use crate::buckets::Buckets;
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// A rule has a variant for each set of its nullable variables, so one with more than these is split first.
const MOST_NULLABLE_IN_A_RULE: usize = 4;
/// The work that is charged for following a unit rule.
const UNIT_RULE_COST: usize = 10;

/// Without the variables that derive no word, and then those that the start does not lead to.
pub(crate) fn trim(rules: &Rules, shop: &mut Workshop) -> Rules {
    let derives_a_word = deriving(rules, &|_| true);
    let is_productive = |rule: &&Rule| rule.variables().all(|variable| derives_a_word[variable as usize]);

    let productive = rules.list.iter().filter(is_productive);
    let uses = productive.flat_map(|rule| rule.variables().map(|variable| (rule.left as usize, variable)));
    let is_reached = Buckets::new(rules.variables.len(), uses).reachable([rules.start as usize]);

    let mut result = rules.emptied();
    let kept = rules.list.iter().filter(is_productive);
    result
        .list
        .extend(kept.filter(|rule| is_reached[rule.left as usize]).cloned());

    if result.list.len() < rules.list.len() && shop.steps.have_room() {
        let mut is_used = vec![false; rules.variables.len()];
        for variable in rules.list.iter().flat_map(|rule| rule.variables().chain([rule.left])) {
            is_used[variable as usize] = true;
        }
        let barren = rules.names_where(&|variable| is_used[variable] && !derives_a_word[variable]);
        let unreached = rules.names_where(&|variable| derives_a_word[variable] && !is_reached[variable]);
        if !barren.is_empty() {
            shop.steps.say(format!("These variables derive no word: {barren}"));
        }
        if !unreached.is_empty() {
            shop.steps
                .say(format!("The start variable does not lead to these: {unreached}"));
        }
        result.show("Drop the useless variables with their rules.", shop);
    }
    result
}

/// For each variable, whether it derives a word by the rules that pass a test. It takes linear time.
fn deriving(rules: &Rules, may_use: &dyn Fn(&Rule) -> bool) -> Vec<bool> {
    let usable: Vec<&Rule> = rules.list.iter().filter(|rule| may_use(rule)).collect();
    let places = usable.iter().enumerate();
    let places = places.flat_map(|(number, rule)| rule.variables().map(move |variable| (variable as usize, number)));
    let occurrences = Buckets::new(rules.variables.len(), places);

    // For each rule, how many variables on its right are not yet known to derive a word.
    let mut unknown: Vec<usize> = usable.iter().map(|rule| rule.variables().count()).collect();
    let mut ready: Vec<usize> = (0..usable.len()).filter(|&number| unknown[number] == 0).collect();
    let mut derives = vec![false; rules.variables.len()];
    while let Some(number) = ready.pop() {
        let left = usable[number].left as usize;
        if std::mem::replace(&mut derives[left], true) {
            continue;
        }
        for &user in occurrences.get(left) {
            unknown[user] -= 1;
            if unknown[user] == 0 {
                ready.push(user);
            }
        }
    }
    derives
}

fn nullable(rules: &Rules) -> Vec<bool> {
    deriving(rules, &|rule| rule.variables().count() == rule.right.len())
}

/// Make sure that the start is on no right side.
pub(super) fn with_own_start(mut rules: Rules, shop: &mut Workshop) -> Rules {
    if rules.is_on_a_right_side(rules.start) {
        let old = rules.add_start();
        rules.add(rules.start, vec![Part::Variable(old)]);
        rules.show("Add a start variable that is on no right side.", shop);
    }
    rules
}

/// The only ε-rule that is left is that of a start which is on no right side.
pub(crate) fn without_epsilon(mut rules: Rules, shop: &mut Workshop) -> Result<Rules> {
    if nullable(&rules)[rules.start as usize] {
        rules = with_own_start(rules, shop);
    }
    let rules = with_few_nullable_in_a_rule(rules);
    let is_nullable = nullable(&rules);
    if !is_nullable.contains(&true) {
        return Ok(rules);
    }

    let mut result = rules.emptied();
    for rule in &rules.list {
        for variant in variants(&rule.right, &is_nullable) {
            if !variant.is_empty() {
                result.add_charged(rule.left, variant, shop)?;
            }
        }
    }
    if is_nullable[rules.start as usize] {
        result.add(rules.start, Vec::new());
    }

    let names = rules.names_where(&|variable| is_nullable[variable]);
    shop.steps
        .say(format!("These variables are nullable, since they derive ε: {names}"));
    result.show(
        "Add each rule again without any of its nullable variables, and drop all ε-rules but the start's.",
        shop,
    );
    Ok(result)
}

fn is_optional(part: Part, is_nullable: &[bool]) -> bool {
    part.variable().is_some_and(|variable| is_nullable[variable as usize])
}

/// Give the tail of a rule with many nullable variables to a new variable.
fn with_few_nullable_in_a_rule(rules: Rules) -> Rules {
    let is_nullable = nullable(&rules);
    let mut result = rules.emptied();
    for rule in &rules.list {
        let optional = |&place: &usize| is_optional(rule.right[place], &is_nullable);
        let places: Vec<usize> = (0..rule.right.len()).filter(optional).collect();
        let mut left = rule.left;
        let mut done = 0;
        if places.len() > MOST_NULLABLE_IN_A_RULE {
            for &place in places.iter().step_by(2).skip(1) {
                let tail = result.add_variable(rules.name(rule.left));
                result.add(left, [&rule.right[done..place], &[Part::Variable(tail)]].concat());
                left = tail;
                done = place;
            }
        }
        result.add(left, rule.right[done..].to_vec());
    }
    result
}

/// A right side with and without each nullable variable. The whole comes first.
fn variants(right: &[Part], is_nullable: &[bool]) -> Vec<Vec<Part>> {
    let mut variants = vec![Vec::new()];
    for &part in right {
        let without = is_optional(part, is_nullable).then(|| variants.clone());
        for variant in &mut variants {
            variant.push(part);
        }
        variants.extend(without.into_iter().flatten());
    }
    variants
}

/// In place of `A -> B`, A gets the other rules of B.
pub(super) fn without_unit_rules(rules: Rules, shop: &mut Workshop) -> Result<Rules> {
    if !rules
        .list
        .iter()
        .any(|rule| matches!(rule.right[..], [Part::Variable(_)]))
    {
        return Ok(rules);
    }
    let by_left = rules.by_left();
    let mut result = rules.emptied();
    for left in 0..rules.variables.len() as u32 {
        let mut seen = FxHashSet::from_iter([left]);
        let mut pending = vec![left];
        while let Some(variable) = pending.pop() {
            for rule in rules.rules_of(variable, &by_left) {
                if let [Part::Variable(next)] = rule.right[..] {
                    shop.spend(UNIT_RULE_COST)?;
                    pending.extend(seen.insert(next).then_some(next));
                } else {
                    result.add_charged(left, rule.right.clone(), shop)?;
                }
            }
        }
    }
    result.show("Replace each unit rule A -> B with the other rules of B.", shop);
    Ok(result)
}
