//! Going through the configurations of a pushdown automaton that lie on accepting computations, word by word.
//!
//! A word that no such configuration has read is not extended, so few words may take the search far.

use indexmap::IndexSet;

use super::prospects::Prospects;
use crate::language::snapshot::Snapshot;
use crate::{Machine, StateId, SymbolId};

/// Racket FSM follows computations of this many rules.
pub(super) const FSM_RULES: usize = 12;

/// A state and a stack, top first.
type Place = (StateId, Vec<SymbolId>);

/// A word, with the places that reading it leads to and from which some further input is accepted.
pub(super) struct Prefix<'m> {
    pub symbols: Vec<&'m str>,
    places: IndexSet<Place>,
    /// Whether there were more places than are kept.
    pub is_partial: bool,
}

impl Prefix<'_> {
    pub fn place_count(&self) -> usize {
        self.places.len()
    }
}

pub(super) struct HopefulSearch<'m> {
    machine: &'m Machine,
    prospects: Prospects<'m>,
    most_places: usize,
    longest_push: usize,
}

impl<'m> HopefulSearch<'m> {
    /// `None` if getting ready needs more than `most_work`.
    pub fn new(machine: &'m Machine, most_places: usize, most_work: u64) -> Option<Self> {
        Some(HopefulSearch {
            machine,
            prospects: Prospects::new(machine, most_work)?,
            most_places,
            longest_push: machine.rules().map(|rule| rule.push().len()).max().unwrap_or(0),
        })
    }

    pub fn work(&self) -> u64 {
        self.prospects.work
    }

    /// The empty word, unless the machine accepts nothing.
    pub fn start(&mut self) -> Option<Prefix<'m>> {
        let start = (self.machine.start(), self.machine.initial_stack().to_vec());
        self.close(Vec::new(), vec![start])
    }

    /// The word with one more symbol, unless no accepted word begins so.
    pub fn extend(&mut self, prefix: &Prefix<'m>, symbol: SymbolId) -> Option<Prefix<'m>> {
        let moved = prefix
            .places
            .iter()
            .flat_map(|place| self.moves(place, Some(symbol)))
            .collect();
        let symbols = [&prefix.symbols[..], &[self.machine.symbol_name(symbol)]].concat();
        self.close(symbols, moved)
    }

    /// What an invariant sees of the word's configurations in a state.
    pub fn snapshots(&self, prefix: &Prefix<'m>, state: StateId) -> Vec<Snapshot<'m>> {
        let places = prefix.places.iter().filter(|(own, _)| *own == state);
        let snapshots = places.map(|(_, stack)| Snapshot {
            consumed: prefix.symbols.clone(),
            stack: stack
                .iter()
                .map(|&symbol| self.machine.stack_symbol_name(symbol))
                .collect(),
            tapes: Vec::new(),
        });
        snapshots.collect()
    }

    fn moves(&self, (state, stack): &Place, read: Option<SymbolId>) -> Vec<Place> {
        let rules = self
            .machine
            .rules_reading(*state, read)
            .iter()
            .map(|&rule| self.machine.rule(rule));
        let moves = rules.filter_map(|rule| Some((rule.to(), [rule.push(), stack.strip_prefix(rule.pop())?].concat())));
        moves.collect()
    }

    /// Follow ε-rules, breadth first. It ends because only `most_places` are kept.
    fn close(&mut self, symbols: Vec<&'m str>, reached: Vec<Place>) -> Option<Prefix<'m>> {
        let mut prefix = Prefix {
            symbols,
            places: IndexSet::new(),
            is_partial: false,
        };
        self.admit(&mut prefix, reached);
        let mut current = 0;
        while let Some(place) = prefix.places.get_index(current) {
            let next = self.moves(place, None);
            self.admit(&mut prefix, next);
            current += 1;
        }
        (!prefix.places.is_empty()).then_some(prefix)
    }

    fn admit(&mut self, prefix: &mut Prefix<'m>, places: Vec<Place>) {
        // ε-rules may push for ever. Following them further than FSM does would leave no work for longer words.
        let highest = self.machine.initial_stack().len() + (prefix.symbols.len() + FSM_RULES) * self.longest_push;
        for place in places {
            if prefix.places.contains(&place) {
                continue;
            }
            if prefix.places.len() >= self.most_places || place.1.len() > highest {
                prefix.is_partial = true;
            } else if self.prospects.can_accept(place.0, place.1.iter().copied()) {
                prefix.places.insert(place);
            }
        }
    }
}
