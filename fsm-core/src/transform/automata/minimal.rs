//! The minimal complete DFA, and the textbook's rounds of refinement that lead to it.

use rustc_hash::FxHashMap;

use super::automaton::{Automaton, Edge};
use super::partition::equivalence_classes;
use super::subsets::complete_dfa;
use super::trim::{reached, without_states};
use crate::transform::error::Result;
use crate::transform::steps::{Step, joined};
use crate::transform::workshop::{Named, Workshop};

/// Each round looks at every rule, so rounds are shown only for a DFA with at most this many, and only the first.
const MOST_RULES_IN_ROUNDS: usize = 10_000;
const MOST_ROUNDS: usize = 50;

/// The states are in breadth-first order. One that stands for several is named by their set.
pub(crate) fn minimize(automaton: Automaton, shop: &mut Workshop) -> Result<Automaton> {
    let dfa = complete_dfa(without_unreachable(automaton, shop), shop)?;
    show_rounds(&dfa, shop);

    let classes = equivalence_classes(&dfa);
    let outgoing = dfa.outgoing();
    let mut minimal = Automaton::default();
    let mut number_of_class = vec![None; dfa.len()];
    number_of_class[classes[dfa.start as usize] as usize] = Some(0);

    // One state of each class that has been reached.
    let mut firsts = vec![dfa.start];
    while let Some(&state) = firsts.get(minimal.len()) {
        for edge in outgoing.get(state as usize) {
            let to = *number_of_class[classes[edge.to as usize] as usize].get_or_insert_with(|| {
                firsts.push(edge.to);
                firsts.len() as u32 - 1
            });
            minimal.edges.push(Edge::new(minimal.len() as u32, edge.read, to));
        }
        minimal.is_final.push(dfa.is_final[state as usize]);
    }

    let members = members_of(
        classes.iter().map(|&class| number_of_class[class as usize]),
        firsts.len(),
    );
    minimal.names = shop.names(Named::States, members.len(), &|class| match members[class][..] {
        [only] => dfa.name(only).to_owned(),
        _ => dfa.set_text(&members[class]),
    });
    if minimal.len() == dfa.len() {
        shop.steps.say("Each class has one state, so this DFA is minimal.");
    } else {
        minimal.show("Each class becomes one state.", shop);
    }
    Ok(minimal)
}

fn without_unreachable(automaton: Automaton, shop: &mut Workshop) -> Automaton {
    let is_reached = reached(&automaton);
    let unreachable = (0..automaton.len() as u32).filter(|&state| !is_reached[state as usize]);
    let names = joined(&mut unreachable.map(|state| automaton.name(state)), ", ");
    if names.is_empty() {
        return automaton;
    }
    shop.steps
        .say(format!("Drop the states that no path leads to from the start: {names}"));
    without_states(&automaton, &|state| !is_reached[state])
}

/// The states of each class, given each state's class.
fn members_of(classes: impl Iterator<Item = Option<u32>>, count: usize) -> Vec<Vec<u32>> {
    let mut members = vec![Vec::new(); count];
    for (state, class) in classes.enumerate() {
        if let Some(class) = class {
            members[class as usize].push(state as u32);
        }
    }
    members
}

/// Moore's rounds, which are slower than Hopcroft's algorithm and end in the same classes.
fn show_rounds(dfa: &Automaton, shop: &mut Workshop) {
    if !shop.steps.have_room() {
        return;
    }
    if dfa.edges.len() > MOST_RULES_IN_ROUNDS {
        return shop.steps.say("The DFA is too large to show the rounds of refinement.");
    }

    let outgoing = dfa.outgoing();
    let mut rounds: Vec<String> = Vec::new();
    let mut classes: Vec<u32> = dfa.is_final.iter().map(|&is_final| u32::from(is_final)).collect();
    let mut count = 0;
    for round in 0..=MOST_ROUNDS {
        let mut numbers = FxHashMap::default();
        let class_of = |state: usize| {
            let mut signature = vec![classes[state]];
            let edges = outgoing.get(state).iter().filter(|_| round > 0);
            signature.extend(edges.map(|edge| classes[edge.to as usize]));
            let next = numbers.len() as u32;
            *numbers.entry(signature).or_insert(next)
        };
        classes = (0..dfa.len()).map(class_of).collect();

        let is_stable = std::mem::replace(&mut count, numbers.len()) == numbers.len();
        if is_stable || round == MOST_ROUNDS {
            rounds.push(if is_stable { "no class splits" } else { "…" }.to_owned());
            break;
        }
        let members = members_of(classes.iter().copied().map(Some), count);
        let texts: Vec<String> = members.iter().map(|class| dfa.set_text(class)).collect();
        rounds.push(joined(&mut texts.iter().map(String::as_str), " "));
    }

    let step = Step::new(
        "Part the final states from the others. Then split a class whenever a symbol leads from it into two classes.",
    );
    shop.steps
        .add(step.table(&["round", "classes"], rounds.len(), &|round| {
            vec![round.to_string(), rounds[round].clone()]
        }));
}
