//! The subset construction, and the complement that it leads to.
//!
//! Only the sets that can be reached are made, breadth first. There may be exponentially many, so all work is charged
//! to the budget.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::automaton::{Automaton, Edge};
use super::epsilon::Closures;
use crate::transform::error::Result;
use crate::transform::workshop::{Named, Workshop};

/// A complete DFA whose states are named by their sets.
pub(crate) fn subset_construction(automaton: &Automaton, shop: &mut Workshop) -> Result<Automaton> {
    let mut closures = Closures::new(automaton);
    closures.show(automaton, shop);

    let mut dfa = Automaton::default();
    let mut sets: IndexSet<Vec<u32>, FxBuildHasher> = IndexSet::default();
    sets.insert(closures.of(vec![automaton.start], shop)?);

    // The sets that have an entry in `is_final` have all their rules, and the others have none.
    while let Some(set) = sets.get_index(dfa.len()) {
        let from = dfa.len() as u32;
        dfa.is_final
            .push(set.iter().any(|&state| automaton.is_final[state as usize]));
        shop.spend_on_rules(shop.alphabet.len())?;

        let moves = closures.moves(set, shop)?;
        let mut rest = &moves[..];
        for symbol in shop.symbols() {
            let (reading, later) = rest.split_at(rest.partition_point(|&(read, _)| read == symbol));
            rest = later;
            let target = closures.of(reading.iter().map(|&(_, to)| to).collect(), shop)?;
            let (to, _) = sets.insert_full(target);
            dfa.edges.push(Edge::new(from, Some(symbol), to as u32));
        }
    }

    dfa.names = shop.names(Named::States, sets.len(), &|index| automaton.set_text(&sets[index]));
    dfa.show(
        "The subset construction: a state is the set of all states in which the automaton may be.",
        shop,
    );
    Ok(dfa)
}

/// A complete DFA. An automaton without choices keeps its states.
pub(super) fn complete_dfa(mut automaton: Automaton, shop: &mut Workshop) -> Result<Automaton> {
    if !automaton.is_deterministic() {
        return subset_construction(&automaton, shop);
    }
    let missing = automaton.len().saturating_mul(shop.alphabet.len()) - automaton.edges.len();
    if missing == 0 {
        return Ok(automaton);
    }
    // A large automaton may lack a few rules for each that it has.
    shop.spend_on_rules(missing.saturating_sub(automaton.edges.len()))?;

    let dead = automaton.add_state("ds");
    let outgoing = automaton.outgoing();
    for state in 0..automaton.len() {
        let mut written = outgoing.get(state).iter().peekable();
        for symbol in shop.symbols() {
            if written.next_if(|edge| edge.read == Some(symbol)).is_none() {
                automaton.edges.push(Edge::new(state as u32, Some(symbol), dead));
            }
        }
    }
    let name = automaton.name(dead);
    shop.steps
        .say(format!("Each missing rule leads to a new dead state, {name}."));
    Ok(automaton)
}

/// A complete DFA for all other words over the workshop's alphabet.
pub(crate) fn complement(automaton: Automaton, shop: &mut Workshop) -> Result<Automaton> {
    let mut dfa = complete_dfa(automaton, shop)?;
    for is_final in &mut dfa.is_final {
        *is_final = !*is_final;
    }
    dfa.show("The complement: the final states and the others change places.", shop);
    Ok(dfa)
}
