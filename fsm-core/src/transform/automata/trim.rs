//! Dropping the states that are on no path from the start to a final state.

use super::automaton::{Automaton, Edge};
use crate::buckets::Buckets;
use crate::transform::steps::joined;
use crate::transform::workshop::Workshop;

/// The start state is always kept.
pub(crate) fn trim(automaton: &Automaton, shop: &mut Workshop) -> Automaton {
    let is_reached = reached(automaton);
    let leads_to_final = leading_to_a_final_state(automaton);

    let mut say = |reason: &str, is_dropped: &dyn Fn(usize) -> bool| {
        let dropped = (0..automaton.len()).filter(|&state| is_dropped(state));
        let names = joined(&mut dropped.map(|state| automaton.name(state as u32)), ", ");
        if !names.is_empty() {
            shop.steps.say(format!("Drop the states {reason}: {names}"));
        }
    };
    say("that no path leads to from the start", &|state| !is_reached[state]);
    say("from which no path leads to a final state", &|state| {
        is_reached[state] && !leads_to_final[state] && state != automaton.start as usize
    });
    without_states(automaton, &|state| !is_reached[state] || !leads_to_final[state])
}

/// For each state, whether a path leads to it from the start.
pub(super) fn reached(automaton: &Automaton) -> Vec<bool> {
    let forwards = automaton.edges.iter().map(|edge| (edge.from as usize, edge.to));
    Buckets::new(automaton.len(), forwards).reachable([automaton.start as usize])
}

fn leading_to_a_final_state(automaton: &Automaton) -> Vec<bool> {
    let backwards = automaton.edges.iter().map(|edge| (edge.to as usize, edge.from));
    Buckets::new(automaton.len(), backwards).reachable(automaton.finals().map(|state| state as usize))
}

/// Drop some states with their rules. The start loses only its rules.
pub(super) fn without_states(automaton: &Automaton, is_dropped: &dyn Fn(usize) -> bool) -> Automaton {
    let mut result = Automaton {
        stack: automaton.stack.clone(),
        ..Automaton::default()
    };
    let mut numbers = vec![0; automaton.len()];
    for (state, number) in numbers.iter_mut().enumerate() {
        if !is_dropped(state) || state == automaton.start as usize {
            *number = result.names.intern(automaton.name(state as u32));
            result.is_final.push(automaton.is_final[state]);
        }
    }
    result.start = numbers[automaton.start as usize];
    for edge in &automaton.edges {
        if !is_dropped(edge.from as usize) && !is_dropped(edge.to as usize) {
            result.edges.push(Edge {
                from: numbers[edge.from as usize],
                to: numbers[edge.to as usize],
                ..*edge
            });
        }
    }
    result
}
