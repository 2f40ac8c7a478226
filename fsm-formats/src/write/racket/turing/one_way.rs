//! Keeping heads from moving off the left end, which ends a computation here but is an error in FSM.
//!
//! A first cell looks like any other, so each tape gets a ruler: a new tape that is blank but for a wall in its first
//! cell, and whose head makes the same moves. No rule moves left from a wall: there a machine that accepts is
//! stuck, and one that only computes a tape halts.

use fsm_core::description::{Description, FreshNames, NamedRule};
use fsm_core::{MAX_TAPES, Move};

use super::spelled::{Action, Allowance, action, idle_on, read};
use super::symbols::Symbols;
use crate::write::racket::names::BLANK;

/// Give these tapes rulers, and return whether that could be done within the limits on tapes and rules.
pub(super) fn guard(
    machine: &mut Description,
    guarded: &[usize],
    symbols: &mut Symbols,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> bool {
    let tapes = machine.tapes.unwrap_or(1);
    if tapes + guarded.len() > MAX_TAPES {
        return false;
    }
    let wall = symbols.unused();
    let halt = machine.accepting.is_none().then(|| fresh.state());
    let Some(rules) = with_rulers(&machine.rules, guarded, &wall, halt.as_deref()) else {
        return false;
    };

    let start = fresh.state();
    machine.rules.clear();
    for first in &machine.alphabet {
        let mut actions = vec![idle_on(first)];
        actions.resize(tapes, idle_on(BLANK));
        actions.resize(tapes + guarded.len(), action(BLANK, &wall, Move::Stay));
        machine.rules.push(NamedRule::turing(&start, actions, &machine.start));
    }
    machine.rules.extend(rules);
    machine.finals.extend(halt.clone());
    machine.states.extend(halt);
    machine.states.push(start.clone());
    machine.start = start;
    machine.tapes = Some(tapes + guarded.len());

    notes.push(format!(
        "a move off the left end is an error in FSM, so an extra tape follows the head, with {wall} where it starts"
    ));
    machine.alphabet.push(wall);
    true
}

/// Each rule for every place that the rulers' heads may be in, or `None` if that makes too many. One that would move
/// off the left end enters `halt` instead, or is left out.
fn with_rulers(rules: &[NamedRule], guarded: &[usize], wall: &str, halt: Option<&str>) -> Option<Vec<NamedRule>> {
    let mut allowance = Allowance::new("guarding the left end", rules);
    let mut new_rules = Vec::new();
    for rule in rules {
        let choices: Vec<_> = guarded
            .iter()
            .map(|&tape| on_ruler(rule.tapes[tape].step, wall))
            .collect();
        for on_rulers in allowance.combinations(&choices).ok()? {
            let leaves_tape = on_rulers.contains(&action(wall, wall, Move::Left));
            let actions = rule.tapes.iter().cloned().chain(on_rulers);
            if !leaves_tape {
                new_rules.push(NamedRule::turing(&rule.from, actions.collect(), &rule.to));
            } else if let Some(halt) = halt {
                let idling = actions.map(|on_tape| idle_on(read(&on_tape)));
                new_rules.push(NamedRule::turing(&rule.from, idling.collect(), halt));
            }
        }
    }
    Some(new_rules)
}

fn on_ruler(step: Move, wall: &str) -> Vec<Action> {
    vec![action(BLANK, BLANK, step), action(wall, wall, step)]
}
