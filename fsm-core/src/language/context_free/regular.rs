//! Finite automata for the grammars that are evidently regular, and inclusion in those, which is decidable.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::Word;
use crate::buckets::Buckets;
use crate::components::components;
use crate::transform::automata::{self, Automaton, Edge};
use crate::transform::error::Result;
use crate::transform::grammars::{self, Part, Rules};
use crate::transform::words::context_free;
use crate::transform::words::list::Collector;
use crate::transform::workshop::Workshop;

/// An automaton whose states are the stacks of a grammar in Greibach normal form, if those are finitely many.
///
/// They are for a finite language, for a grammar that is not self-embedding, and for a pushdown automaton whose stack
/// is bounded.
pub(super) fn automaton_of(greibach: &Rules, shop: &mut Workshop) -> Result<Option<Automaton>> {
    if can_grow_for_ever(greibach) {
        return Ok(None);
    }
    let by_left = greibach.by_left();
    let mut automaton = Automaton::default();
    let mut stacks: IndexSet<Vec<u32>, FxBuildHasher> = IndexSet::from_iter([vec![greibach.start]]);
    while let Some(stack) = stacks.get_index(automaton.len()).cloned() {
        let from = automaton.add_state("q");
        let Some((&top, below)) = stack.split_first() else {
            automaton.is_final[from as usize] = true;
            continue;
        };
        for rule in greibach.rules_of(top, &by_left) {
            shop.spend_on_rules(1)?;
            shop.spend(stack.len() + rule.right.len())?;
            let (to, _) = stacks.insert_full(rule.variables().chain(below.iter().copied()).collect());
            automaton
                .edges
                .push(Edge::new(from, rule.terminals().next(), to as u32));
        }
    }
    Ok(Some(automaton))
}

/// Whether a variable can come back with others after it.
fn can_grow_for_ever(greibach: &Rules) -> bool {
    let rules = greibach.list.iter();
    let uses = rules.flat_map(|rule| rule.variables().map(|variable| (rule.left as usize, variable)));
    let component = components(&Buckets::new(greibach.variables.len(), uses)).of_vertex;
    greibach.list.iter().any(|rule| {
        let comes_back = |variable: u32| component[variable as usize] == component[rule.left as usize];
        let before_the_last = rule.right.iter().rev().skip(1);
        before_the_last.copied().filter_map(Part::variable).any(comes_back)
    })
}

/// The words of a grammar that a finite automaton rejects.
pub(super) enum Outside {
    NoWord,
    /// By length and then in the alphabet's order.
    First(Word<'static>),
    /// There are some, but the budget is too small to write one out.
    TooLong,
}

pub(super) fn outside(rules: &Rules, finite: Automaton, shop: &mut Workshop) -> Result<Outside> {
    let rejecting = automata::minimize(automata::complement(finite, shop)?, shop)?;
    let outside = grammars::intersection(rules, &automata::trim(&rejecting, shop), shop)?;
    let outside = grammars::trim(&outside, shop);
    if outside.list.is_empty() {
        return Ok(Outside::NoWord);
    }

    // The search goes on to a second word, and may run out of budget after the first.
    let mut collector = Collector::new(shop.alphabet.clone(), 1);
    let _ = context_free::list(&outside, &mut collector, shop);
    Ok(collector.words.pop().map_or(Outside::TooLong, Outside::First))
}
