//! The accepting computation that breadth-first search finds: the shortest, and of those the first in rule order.
//!
//! Time and memory grow with the configurations reached, so it is bounded.

use rustc_hash::FxHashSet;

use super::sets::{has_bit, set_bit};
use crate::{Options, RuleId, Stepper};

/// Past `shortest_up_to`, the search still gets about as much time as the forward pass has had anyway.
const SPARE_CONFIGURATIONS: usize = 1 << 15;

#[derive(Clone, Copy)]
struct Reached {
    parent: u32,
    rule: RuleId,
    position: u32,
}

/// The rules of the computation, or `None` if the search is too large or the word is rejected.
pub(super) fn search(stepper: &Stepper<'_>, options: &Options) -> Option<Vec<RuleId>> {
    let (machine, length) = (stepper.machine, stepper.word.len());
    let states = machine.states().len();
    let total = states.saturating_mul(length + 1);
    let is_owed = total <= options.shortest_up_to.min(u32::MAX as usize);
    let budget = if is_owed {
        total
    } else {
        options.shortest_up_to.min(SPARE_CONFIGURATIONS)
    };
    if length >= budget {
        return None;
    }
    let (mut dense, mut sparse) = (
        vec![0; if is_owed { total.div_ceil(64) } else { 0 }],
        FxHashSet::default(),
    );
    let mut is_new = |state: usize, position: usize| {
        if !is_owed {
            return sparse.insert((state, position));
        }
        let known = has_bit(&dense, position * states + state);
        set_bit(&mut dense, position * states + state);
        !known
    };
    is_new(machine.start().index(), 0);
    // In the order of discovery, so it is also the queue. The first entry's rule means nothing.
    let mut reached = vec![Reached {
        parent: 0,
        rule: RuleId(0),
        position: 0,
    }];
    let mut choices = Vec::new();
    let mut current = 0;
    loop {
        let Reached { rule, position, .. } = *reached.get(current).filter(|_| reached.len() <= budget)?;
        let state = if current == 0 {
            machine.start()
        } else {
            machine.rule(rule).to()
        };
        if position as usize == length && machine.is_final(state) {
            break;
        }
        choices.clear();
        choices.extend(machine.rules_reading(state, None));
        if let Some(symbol) = stepper.symbol(position as usize) {
            choices.extend(machine.rules_reading(state, Some(symbol)));
        }
        choices.sort();
        for &rule in &choices {
            let position = position + u32::from(machine.rule(rule).read().is_some());
            if is_new(machine.rule(rule).to().index(), position as usize) {
                reached.push(Reached {
                    parent: current as u32,
                    rule,
                    position,
                });
            }
        }
        current += 1;
    }
    let path = std::iter::successors(Some(current), |&index| Some(reached[index].parent as usize));
    let mut rules: Vec<RuleId> = path
        .take_while(|&index| index != 0)
        .map(|index| reached[index].rule)
        .collect();
    rules.reverse();
    Some(rules)
}
