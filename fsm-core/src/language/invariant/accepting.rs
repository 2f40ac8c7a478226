//! Trying a predicate on a pushdown automaton's accepting computations, as Racket FSM does.

use super::finding::{CELL_COST, CONFIGURATION_COST, CONFIGURATIONS_A_WORD, Effort, Finding, Predicate};
use super::hopeful::{FSM_RULES, HopefulSearch, Prefix};
use crate::language::limits::Limits;
use crate::language::short_words::default_length;
use crate::{Machine, StateId, Word};

/// What an edge costs in the search for accepting computations.
pub(super) const EDGE_COST: u64 = 10;
/// Accepting computations are followed as far as Racket FSM does, while at most this many words of a length begin one.
const FEW_WORDS: usize = 1_000;

pub(super) fn check(state: StateId, holds: &Predicate, machine: &Machine, limits: &Limits) -> Finding {
    let Some(mut search) = HopefulSearch::new(machine, CONFIGURATIONS_A_WORD, limits.work / EDGE_COST) else {
        return Finding::Unknown("the search ran out of its budget".to_owned());
    };
    let is_tried = |name| limits.alphabet.as_ref().is_none_or(|alphabet| alphabet.contains(name));
    let symbols: Vec<_> = machine
        .alphabet()
        .filter(|&symbol| is_tried(machine.symbol_name(symbol)))
        .collect();
    let at_least = limits.max_length.unwrap_or_else(|| default_length(symbols.len()));
    let at_most = limits.max_length.unwrap_or(at_least.max(FSM_RULES));

    let mut effort = Effort::default();
    let mut words: Vec<Prefix<'_>> = search.start().into_iter().collect();
    if let Some(finding) = words
        .iter()
        .find_map(|word| try_prefix(state, holds, &search, word, &mut effort))
    {
        return finding;
    }

    // It holds on all words of up to `length` symbols, and `words` are those of that length.
    let mut length = 0;
    'lengths: while length < at_most && (length < at_least || words.len() <= FEW_WORDS) {
        let mut longer = Vec::new();
        for (word, &symbol) in words
            .iter()
            .flat_map(|word| symbols.iter().map(move |symbol| (word, symbol)))
        {
            if effort.work + EDGE_COST * search.work() > limits.work {
                break 'lengths;
            }
            if let Some(word) = search.extend(word, symbol) {
                if let Some(finding) = try_prefix(state, holds, &search, &word, &mut effort) {
                    return finding;
                }
                longer.push(word);
            }
        }
        words = longer;
        length += 1;
    }
    Finding::Held {
        length,
        partly: effort.partly,
    }
}

/// What is found on one word, unless the predicate holds there.
fn try_prefix<'m>(
    state: StateId,
    holds: &Predicate,
    search: &HopefulSearch<'m>,
    prefix: &Prefix<'m>,
    effort: &mut Effort,
) -> Option<Finding> {
    effort.partly |= prefix.is_partial;
    effort.work += CONFIGURATION_COST * prefix.place_count() as u64;
    let word = Word::from_symbols(prefix.symbols.iter().copied());
    for snapshot in search.snapshots(prefix, state) {
        effort.work += CELL_COST * snapshot.stack.len() as u64;
        match holds(&snapshot) {
            Ok(true) => {}
            Ok(false) => return Some(Finding::Refuted { word }),
            Err(reason) => return Some(Finding::Unknown(format!("on {word}: {reason}"))),
        }
    }
    None
}
