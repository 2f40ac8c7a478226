//! Union, concatenation, star and reversal of grammars. Right-linear grammars give a regular one.

use super::rules::{Part, Rules};
use crate::transform::workshop::{Workshop, add_all_fresh};

pub(crate) fn union(inputs: &[Rules], shop: &mut Workshop) -> Rules {
    let mut whole = Rules::default();
    let starts: Vec<u32> = inputs.iter().map(|input| copy(input, &mut whole)).collect();
    whole.add_start();
    for start in starts {
        whole.add(whole.start, vec![Part::Variable(start)]);
    }
    whole.show(
        "Keep the variables apart, and let a new start derive each old one.",
        shop,
    );
    whole
}

pub(crate) fn concat(inputs: &[Rules], shop: &mut Workshop) -> Rules {
    if inputs.iter().all(Rules::is_right_linear) {
        return right_linear_concat(inputs, shop);
    }
    let mut whole = Rules::default();
    let starts: Vec<u32> = inputs.iter().map(|input| copy(input, &mut whole)).collect();
    whole.add_start();
    whole.add(whole.start, starts.into_iter().map(Part::Variable).collect());
    whole.show(
        "Keep the variables apart, and let a new start derive the old ones in a row.",
        shop,
    );
    whole
}

fn right_linear_concat(inputs: &[Rules], shop: &mut Workshop) -> Rules {
    let mut whole = inputs[0].clone();
    for input in &inputs[1..] {
        let earlier = whole.list.len();
        let next = copy(input, &mut whole);
        whole = going_on_to(next, whole, earlier);
    }
    whole.show(
        "Where a rule ended a word of one grammar, it goes on to the start of the next.",
        shop,
    );
    whole
}

pub(crate) fn star(mut rules: Rules, shop: &mut Workshop) -> Rules {
    let old = Part::Variable(rules.add_start());
    let start = rules.start;
    let title = if rules.is_right_linear() {
        rules = going_on_to(start, rules, usize::MAX);
        rules.add(start, vec![old]);
        "A new start derives the old one or ε. Where a rule ended a word, it goes on to the new start."
    } else {
        rules.add(start, vec![old, Part::Variable(start)]);
        "A new start derives the old one any number of times."
    };
    rules.add(start, Vec::new());
    rules.show(title, shop);
    rules
}

pub(crate) fn reverse(rules: &Rules, shop: &mut Workshop) -> Rules {
    let mut result = rules.emptied();
    for rule in &rules.list {
        result.add(rule.left, rule.right.iter().rev().copied().collect());
    }
    result.show("Write each right side backwards.", shop);
    result
}

/// Add a grammar's rules, with new names for variables whose names are taken. Returns its start.
fn copy(input: &Rules, whole: &mut Rules) -> u32 {
    let variables = add_all_fresh(&mut whole.variables, &input.variables);
    let renumbered = |part: &Part| match *part {
        Part::Variable(variable) => Part::Variable(variables[variable as usize]),
        terminal => terminal,
    };
    for rule in &input.list {
        whole.add(
            variables[rule.left as usize],
            rule.right.iter().map(renumbered).collect(),
        );
    }
    variables[input.start as usize]
}

/// Append `next` to those of the first `count` rules that have no variable on the right.
fn going_on_to(next: u32, rules: Rules, count: usize) -> Rules {
    let mut result = rules.emptied();
    for (number, mut rule) in rules.list.into_iter().enumerate() {
        if number < count && rule.variables().next().is_none() {
            rule.right.push(Part::Variable(next));
        }
        result.add(rule.left, rule.right);
    }
    result
}
