//! In which states a pushdown automaton can be once it has got rid of a stack symbol, and how it gets there.
//!
//! A *call* is a state with a symbol on top. An *item* is a move from a call, of whose pushed symbols the first few have
//! been popped again, with the state after that. As in Earley's parser, only the calls that the start leads to are
//! made. The time is cubic in the states at most, however many symbols a move pushes.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// The work that is charged for each way in which an item is reached.
const ITEM_COST: usize = 30;

/// A rule that pops one symbol or none.
pub(super) struct Move {
    pub from: u32,
    pub read: Option<u32>,
    pub pop: Option<u32>,
    pub to: u32,
    pub push: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Call {
    pub state: u32,
    pub top: u32,
}

/// The textbook's `[p A q]`: from the call, its symbol can be popped by the time the automaton is in `end`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Triple {
    pub call: Call,
    pub end: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Item {
    pub call: Call,
    /// The number of the move.
    pub step: usize,
    pub popped: usize,
    pub state: u32,
}

/// An item comes from an earlier one by a triple.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub earlier: usize,
    pub triple: usize,
}

#[derive(Default)]
struct CallFacts {
    /// The items that need this call's symbol popped next.
    waiting: Vec<usize>,
    triples: Vec<usize>,
}

/// Items and triples are numbered in the order they were found.
#[derive(Default)]
pub(super) struct Summaries {
    /// An item with nothing popped has no links.
    pub items: IndexMap<Item, Vec<Link>, FxBuildHasher>,
    /// Each triple, with the items that complete it.
    pub triples: IndexMap<Triple, Vec<usize>, FxBuildHasher>,
    calls: IndexSet<Call, FxBuildHasher>,
    /// One for each call.
    facts: Vec<CallFacts>,
    /// The numbers of the moves, by their state and what they pop.
    moves_by_need: FxHashMap<(u32, Option<u32>), Vec<usize>>,
}

impl Summaries {
    pub fn new(moves: &[Move], first: Call, shop: &mut Workshop) -> Result<Summaries> {
        let mut summaries = Summaries::default();
        for (number, one) in moves.iter().enumerate() {
            summaries
                .moves_by_need
                .entry((one.from, one.pop))
                .or_default()
                .push(number);
        }
        summaries.call(first, moves, shop)?;

        // It ends because there are finitely many items, and each is taken once.
        let mut number = 0;
        while let Some((&item, _)) = summaries.items.get_index(number) {
            match next_to_pop(item, moves) {
                Some(top) => summaries.wait(number, Call { state: item.state, top }, moves, shop)?,
                None => summaries.complete(number, item, shop)?,
            }
            number += 1;
        }
        Ok(summaries)
    }

    pub fn item(&self, number: usize) -> Item {
        self.items.keys()[number]
    }

    pub fn triple(&self, number: usize) -> Triple {
        self.triples.keys()[number]
    }

    /// The number of a call. A new one gets an item for each move that applies.
    fn call(&mut self, call: Call, moves: &[Move], shop: &mut Workshop) -> Result<usize> {
        let (number, is_new) = self.calls.insert_full(call);
        if !is_new {
            return Ok(number);
        }
        self.facts.push(CallFacts::default());
        for pop in [Some(call.top), None] {
            for &step in self.moves_by_need.get(&(call.state, pop)).into_iter().flatten() {
                shop.spend(ITEM_COST)?;
                let item = Item {
                    call,
                    step,
                    popped: 0,
                    state: moves[step].to,
                };
                self.items.insert(item, Vec::new());
            }
        }
        Ok(number)
    }

    fn wait(&mut self, earlier: usize, call: Call, moves: &[Move], shop: &mut Workshop) -> Result<()> {
        let call = self.call(call, moves, shop)?;
        self.facts[call].waiting.push(earlier);
        for triple in self.facts[call].triples.clone() {
            self.advance(Link { earlier, triple }, shop)?;
        }
        Ok(())
    }

    fn complete(&mut self, number: usize, item: Item, shop: &mut Workshop) -> Result<()> {
        let entry = self.triples.entry(Triple {
            call: item.call,
            end: item.state,
        });
        let triple = entry.index();
        let completions = entry.or_default();
        completions.push(number);
        if completions.len() > 1 {
            return Ok(());
        }

        let (call, _) = self.calls.insert_full(item.call);
        self.facts[call].triples.push(triple);
        for earlier in self.facts[call].waiting.clone() {
            self.advance(Link { earlier, triple }, shop)?;
        }
        Ok(())
    }

    fn advance(&mut self, link: Link, shop: &mut Workshop) -> Result<()> {
        let earlier = self.item(link.earlier);
        let item = Item {
            popped: earlier.popped + 1,
            state: self.triple(link.triple).end,
            ..earlier
        };
        self.items.entry(item).or_default().push(link);
        shop.spend(ITEM_COST)
    }
}

/// A move that pops nothing leaves the call's own symbol under what it pushes.
fn next_to_pop(item: Item, moves: &[Move]) -> Option<u32> {
    let step = &moves[item.step];
    let is_at_own_symbol = step.pop.is_none() && item.popped == step.push.len();
    step.push
        .get(item.popped)
        .copied()
        .or(is_at_own_symbol.then_some(item.call.top))
}
