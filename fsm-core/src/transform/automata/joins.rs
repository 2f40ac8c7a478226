//! Union, concatenation, star and reversal. They copy their inputs and add a few states and ε-rules.
//!
//! Where one part hands over to the next, a marker under the stack makes sure that the part has emptied it.

use super::automaton::{Automaton, Edge};
use crate::transform::workshop::{Workshop, add_all_fresh};

/// The ends of an automaton that has been copied into another, by their numbers there.
struct Part {
    start: u32,
    finals: Vec<u32>,
}

pub(crate) fn union(inputs: &[Automaton], shop: &mut Workshop) -> Automaton {
    let (mut whole, parts) = side_by_side(inputs, shop);
    let copied = whole.edges.len();
    whole.start = whole.add_state("start");
    for part in &parts {
        whole.edges.push(Edge::new(whole.start, None, part.start));
        make_final(&mut whole, &part.finals);
    }
    whole.show_rules("A new start leads to each old one.", &whole.edges[copied..], shop);
    whole
}

pub(crate) fn concat(inputs: &[Automaton], shop: &mut Workshop) -> Automaton {
    let (mut whole, parts) = side_by_side(inputs, shop);
    let copied = whole.edges.len();
    let marker = marker_if_needed(&mut whole, shop);
    for pair in parts.windows(2) {
        for &from in &pair[0].finals {
            whole.add_edge(Edge::new(from, None, pair[1].start), &marker, &marker);
        }
    }
    set_ends(&mut whole, parts[0].start, &parts[parts.len() - 1].finals, &marker);
    let title = "The final states of each part lead to the start of the next. Only the last part ends a word.";
    whole.show_rules(title, &whole.edges[copied..], shop);
    whole
}

pub(crate) fn star(mut automaton: Automaton, shop: &mut Workshop) -> Automaton {
    let copied = automaton.edges.len();
    let marker = marker_if_needed(&mut automaton, shop);
    let finals = automaton.take_finals();
    let start = automaton.add_state("start");
    automaton.add_edge(Edge::new(start, None, automaton.start), &[], &marker);
    for from in finals {
        automaton.add_edge(Edge::new(from, None, start), &marker, &[]);
    }
    automaton.start = start;
    make_final(&mut automaton, &[start]);
    let title = "A new start, the only final state, leads to the old start. The old final states lead back to it.";
    automaton.show_rules(title, &automaton.edges[copied..], shop);
    automaton
}

pub(crate) fn reverse(mut automaton: Automaton, shop: &mut Workshop) -> Automaton {
    for edge in std::mem::take(&mut automaton.edges) {
        let effect = automaton.effect(&edge).clone();
        automaton.add_edge(Edge::new(edge.to, edge.read, edge.from), &effect.push, &effect.pop);
    }
    let finals = automaton.take_finals();
    let old_start = automaton.start;
    make_final(&mut automaton, &[old_start]);
    if let [only] = finals[..] {
        automaton.start = only;
    } else {
        let start = automaton.add_state("start");
        automaton
            .edges
            .extend(finals.iter().map(|&to| Edge::new(start, None, to)));
        automaton.start = start;
    }
    automaton.show(
        "Turn each rule round, start where words ended, and end at the old start.",
        shop,
    );
    automaton
}

/// Copies of the inputs, with no state final yet. They share stack symbols, since each leaves the stack as it found it.
fn side_by_side(inputs: &[Automaton], shop: &mut Workshop) -> (Automaton, Vec<Part>) {
    let mut whole = Automaton::default();
    let parts = inputs.iter().map(|input| copy(input, &mut whole)).collect();
    let has_renamed = |input: &Automaton| input.names.iter().any(|name| inputs[0].names.find(name).is_some());
    if inputs[1..].iter().any(has_renamed) {
        shop.steps
            .say("A state whose name an earlier input has taken gets a ' or a number.");
    }
    (whole, parts)
}

fn copy(input: &Automaton, whole: &mut Automaton) -> Part {
    let states = add_all_fresh(&mut whole.names, &input.names);
    whole.is_final.resize(whole.names.len(), false);
    let stack_names = input.stack.symbols.iter();
    let symbols: Vec<u32> = stack_names.map(|name| whole.stack.symbols.intern(name)).collect();
    let renumbered = |stack: &[u32]| -> Vec<u32> { stack.iter().map(|&symbol| symbols[symbol as usize]).collect() };

    for edge in &input.edges {
        let copy = Edge::new(states[edge.from as usize], edge.read, states[edge.to as usize]);
        let effect = input.effect(edge);
        whole.add_edge(copy, &renumbered(&effect.pop), &renumbered(&effect.push));
    }
    Part {
        start: states[input.start as usize],
        finals: input.finals().map(|state| states[state as usize]).collect(),
    }
}

/// A new stack symbol, or none for an automaton that has no use for its stack.
fn marker_if_needed(automaton: &mut Automaton, shop: &mut Workshop) -> Vec<u32> {
    if !automaton.uses_stack() {
        return Vec::new();
    }
    let marker = automaton.stack.add_marker();
    let name = automaton.stack.symbols.name(marker);
    shop.steps.say(format!(
        "A new symbol {name} at the bottom shows when a part has emptied the stack."
    ));
    vec![marker]
}

/// Start and end in these states, with new ones around them to push and pop the marker if there is one.
fn set_ends(automaton: &mut Automaton, start: u32, finals: &[u32], marker: &[u32]) {
    if marker.is_empty() {
        automaton.start = start;
        return make_final(automaton, finals);
    }
    automaton.start = automaton.add_state("start");
    automaton.add_edge(Edge::new(automaton.start, None, start), &[], marker);
    let end = automaton.add_state("end");
    for &from in finals {
        automaton.add_edge(Edge::new(from, None, end), marker, &[]);
    }
    make_final(automaton, &[end]);
}

fn make_final(automaton: &mut Automaton, states: &[u32]) {
    for &state in states {
        automaton.is_final[state as usize] = true;
    }
}
