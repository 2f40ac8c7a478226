//! A finite automaton's words, length by length.
//!
//! Layer `n` has the states from which some word of just `n` symbols is accepted. A search from the start that keeps to
//! the layers meets no dead end, so a word costs about its length times the automaton's size.

use super::list::Collector;
use crate::transform::automata::{self, Automaton, Closures, Edge};
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

pub(crate) fn list(mut automaton: Automaton, collector: &mut Collector, shop: &mut Workshop) -> Result<()> {
    automaton
        .edges
        .retain(|edge| edge.read.is_none_or(|symbol| collector.allows(symbol)));
    let mut automaton = automata::trim(&automaton, shop);
    let mut forwards = Closures::new(&automaton);
    for edge in &mut automaton.edges {
        *edge = Edge::new(edge.to, edge.read, edge.from);
    }
    let mut backwards = Closures::new(&automaton);

    // Each state can be reached, so there are longer words just as long as the last layer has one.
    let mut layers: Vec<Vec<u32>> = Vec::new();
    let mut layer = backwards.of(automaton.finals().collect(), shop)?;
    while !layer.is_empty() && !collector.may_have_more {
        collector.length = layers.len();
        if layer.binary_search(&automaton.start).is_ok() {
            list_one_length(automaton.start, &layers, &mut forwards, collector, shop)?;
        }
        let sources = backwards.moves(&layer, shop)?.into_iter().map(|(_, from)| from);
        let next = backwards.of(sources.collect(), shop)?;
        layers.push(std::mem::replace(&mut layer, next));
    }
    Ok(())
}

/// A way to go on from the first `depth` symbols of the current word.
struct Branch {
    depth: usize,
    symbol: Option<u32>,
    states: Vec<u32>,
}

/// The words with as many symbols as there are layers, depth first.
fn list_one_length(
    start: u32,
    layers: &[Vec<u32>],
    forwards: &mut Closures,
    collector: &mut Collector,
    shop: &mut Workshop,
) -> Result<()> {
    let mut word = Vec::new();
    let mut pending = vec![Branch {
        depth: 0,
        symbol: None,
        states: vec![start],
    }];
    while let Some(branch) = pending.pop().filter(|_| !collector.may_have_more) {
        word.truncate(branch.depth);
        word.extend(branch.symbol);
        let Some(next_layer) = layers.iter().nth_back(word.len()) else {
            shop.spend(word.len())?;
            collector.add(&word);
            continue;
        };

        let closure = forwards.of(branch.states, shop)?;
        let mut moves = forwards.moves(&closure, shop)?;
        moves.retain(|(_, to)| next_layer.binary_search(to).is_ok());
        pending.extend(
            moves
                .chunk_by(|left, right| left.0 == right.0)
                .rev()
                .map(|alike| Branch {
                    depth: word.len(),
                    symbol: Some(alike[0].0),
                    states: alike.iter().map(|&(_, to)| to).collect(),
                }),
        );
    }
    Ok(())
}
