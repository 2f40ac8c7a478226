//! Merging the variables that have the same rules, once variables that are merged count as one.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::rules::{Part, Rules};
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// The work that is charged for a rule in each round, besides one unit for each symbol.
const RULE_COST: usize = 4;

/// The grammar with one variable of each class, and for each variable the one that stands for it.
///
/// The classes are refined in rounds, as a DFA's states are. By induction on the height of derivation trees, the
/// variables of a class have the same words.
pub(crate) fn merged(rules: &Rules, shop: &mut Workshop) -> Result<(Rules, Vec<u32>)> {
    let size: usize = rules.list.iter().map(|rule| RULE_COST + rule.right.len()).sum();
    let mut leaders = vec![0; rules.variables.len()];
    // Ends because each round but the last splits a class.
    loop {
        shop.spend(size + RULE_COST * leaders.len())?;
        let refined = refined(rules, &leaders);
        if refined == leaders {
            break;
        }
        leaders = refined;
    }

    let mut result = rules.emptied();
    result.start = leaders[rules.start as usize];
    for rule in rules
        .list
        .iter()
        .filter(|rule| leaders[rule.left as usize] == rule.left)
    {
        result.add(rule.left, renamed(&rule.right, &leaders));
    }
    Ok((result, leaders))
}

/// For each variable, the first one whose rules look the same under the present classes.
fn refined(rules: &Rules, leaders: &[u32]) -> Vec<u32> {
    let mut sides: IndexSet<Vec<Part>, FxBuildHasher> = IndexSet::default();
    let mut sides_of = vec![Vec::new(); leaders.len()];
    for rule in &rules.list {
        let (side, _) = sides.insert_full(renamed(&rule.right, leaders));
        sides_of[rule.left as usize].push(side as u32);
    }

    let mut classes: IndexSet<Vec<u32>, FxBuildHasher> = IndexSet::default();
    let mut firsts = Vec::new();
    let mut refined = Vec::new();
    for (variable, mut own) in sides_of.into_iter().enumerate() {
        own.sort_unstable();
        own.dedup();
        let (class, is_new) = classes.insert_full(own);
        firsts.extend(is_new.then_some(variable as u32));
        refined.push(firsts[class]);
    }
    refined
}

fn renamed(right: &[Part], numbers: &[u32]) -> Vec<Part> {
    let rename = |&part: &Part| {
        part.variable()
            .map_or(part, |old| Part::Variable(numbers[old as usize]))
    };
    right.iter().map(rename).collect()
}

/// One grammar with the rules of both, merged, and the variables that stand for their starts.
pub(crate) fn side_by_side([first, second]: [&Rules; 2], shop: &mut Workshop) -> Result<(Rules, [u32; 2])> {
    let mut both = first.clone();
    let numbers: Vec<u32> = second.variables.iter().map(|name| both.add_variable(name)).collect();
    for rule in &second.list {
        both.add(numbers[rule.left as usize], renamed(&rule.right, &numbers));
    }
    let (both, leaders) = merged(&both, shop)?;
    let starts = [first.start, numbers[second.start as usize]];
    Ok((both, starts.map(|start| leaders[start as usize])))
}
