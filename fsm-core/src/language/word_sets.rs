//! Sets of words of one length, as minimal acyclic automata that share their nodes.
//!
//! A node is made only once, so two sets are equal exactly when their numbers are. An operation takes time in
//! proportion to the nodes that it meets, not to the words: the 2¹⁰⁰ words of a length are a hundred nodes.

use std::ops::Range;

use crate::transform::budget::WorkBudget;
use crate::transform::error::{ConstructError, Result};

/// The operations recurse once for each symbol, so no set may have longer words.
pub(super) const LONGEST_IN_A_SET: usize = 1_000;
/// With their edges and both tables, this many nodes take about 150 MB at the peak.
const MOST_NODES: usize = 2_000_000;
const MOST_EDGES: usize = 4_000_000;
const FIRST_TABLE_SIZE: usize = 256;
/// The work that is charged for a result that was not remembered, besides one unit for every few edges.
const OPERATION_COST: u64 = 2;
const EDGES_A_UNIT: u64 = 2;

/// A node. Those that it leads to have lower numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Set(u32);

impl Set {
    pub const NO_WORD: Set = Set(0);
    pub const EMPTY_WORD: Set = Set(1);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The words that begin with a symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Edge {
    pub symbol: u32,
    /// Never [`Set::NO_WORD`].
    pub rest: Set,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Operation {
    Union,
    Difference,
    Concatenation,
}

type Task = (Operation, Set, Set);

pub(super) struct WordSets {
    pub budget: WorkBudget,
    /// Each node's edges stand together, by rising symbol.
    edges: Vec<Edge>,
    /// Where each node's edges begin, and where the last one's end.
    offsets: Vec<u32>,
    /// The nodes, each with its hash, by open addressing. It is at most half full.
    nodes: Vec<(u32, Set)>,
    /// The latest result for each hash. One that has been overwritten is only worked out again.
    results: Vec<(Task, Set)>,
    /// The edges of the nodes that are being made, innermost last.
    pending: Vec<Edge>,
}

const FREE: (u32, Set) = (0, Set::NO_WORD);
/// No task that is looked up has an operand without words.
const NO_RESULT: (Task, Set) = ((Operation::Union, Set::NO_WORD, Set::NO_WORD), Set::NO_WORD);

impl WordSets {
    pub fn new(budget: WorkBudget) -> Self {
        WordSets {
            budget,
            edges: Vec::new(),
            offsets: vec![0; 3],
            nodes: vec![FREE; FIRST_TABLE_SIZE],
            results: vec![NO_RESULT; FIRST_TABLE_SIZE / 2],
            pending: Vec::new(),
        }
    }

    /// Every node so far, each after those that it leads to.
    pub fn all(&self) -> impl Iterator<Item = Set> + use<> {
        (0..self.offsets.len() as u32 - 1).map(Set)
    }

    pub fn edges(&self, set: Set) -> &[Edge] {
        &self.edges[self.range(set)]
    }

    /// The first word in the order of the symbols.
    pub fn first_word(&self, set: Set) -> Vec<u32> {
        let path = std::iter::successors(self.edges(set).first(), |edge| self.edges(edge.rest).first());
        path.map(|edge| edge.symbol).collect()
    }

    /// The words of `rest`, each after a symbol.
    pub fn prefixed(&mut self, symbol: u32, rest: Set) -> Result<Set> {
        let first = self.pending.len();
        self.push(symbol, rest);
        self.finish_node(first)
    }

    /// The sets have words of the same length. They are joined in pairs, which keeps the results on the way small.
    pub fn union(&mut self, mut sets: Vec<Set>) -> Result<Set> {
        while sets.len() > 1 {
            let half = sets.len().div_ceil(2);
            for place in half..sets.len() {
                sets[place - half] = self.apply(Operation::Union, sets[place - half], sets[place])?;
            }
            sets.truncate(half);
        }
        Ok(sets.pop().unwrap_or(Set::NO_WORD))
    }

    /// The two have words of the same length.
    pub fn difference(&mut self, kept: Set, removed: Set) -> Result<Set> {
        self.apply(Operation::Difference, kept, removed)
    }

    pub fn concatenation(&mut self, left: Set, right: Set) -> Result<Set> {
        self.apply(Operation::Concatenation, left, right)
    }

    fn range(&self, set: Set) -> Range<usize> {
        self.offsets[set.index()] as usize..self.offsets[set.index() + 1] as usize
    }

    fn apply(&mut self, operation: Operation, left: Set, right: Set) -> Result<Set> {
        if let Some(result) = evident(operation, left, right) {
            return Ok(result);
        }
        let task = (operation, left, right);
        let hash = mixed(operation as u32, left.0, right.0) as usize;
        let (known, result) = self.results[hash & (self.results.len() - 1)];
        if known == task {
            return Ok(result);
        }

        let first = self.pending.len();
        if operation == Operation::Concatenation {
            for place in self.range(left) {
                let edge = self.edges[place];
                let rest = self.apply(operation, edge.rest, right)?;
                self.push(edge.symbol, rest);
            }
        } else {
            self.push_by_symbol(operation, left, right)?;
        }
        let result = self.finish_node(first)?;
        let slot = hash & (self.results.len() - 1);
        self.results[slot] = (task, result);
        Ok(result)
    }

    /// Apply an operation to what the two sets have after each symbol.
    fn push_by_symbol(&mut self, operation: Operation, left: Set, right: Set) -> Result<()> {
        let mut left = self.range(left);
        let mut right = self.range(right);
        while left.start < left.end || right.start < right.end {
            let symbol = self.next_symbol(&left).min(self.next_symbol(&right));
            let rests = (self.take(&mut left, symbol), self.take(&mut right, symbol));
            let rest = self.apply(operation, rests.0, rests.1)?;
            self.push(symbol, rest);
        }
        Ok(())
    }

    fn next_symbol(&self, places: &Range<usize>) -> u32 {
        if places.start < places.end {
            self.edges[places.start].symbol
        } else {
            u32::MAX
        }
    }

    fn take(&self, places: &mut Range<usize>, symbol: u32) -> Set {
        if self.next_symbol(places) != symbol {
            return Set::NO_WORD;
        }
        places.start += 1;
        self.edges[places.start - 1].rest
    }

    fn push(&mut self, symbol: u32, rest: Set) {
        if rest != Set::NO_WORD {
            self.pending.push(Edge { symbol, rest });
        }
    }

    /// The node that has the pending edges from `first` on.
    fn finish_node(&mut self, first: usize) -> Result<Set> {
        let count = self.pending.len() - first;
        self.budget.spend(OPERATION_COST + count as u64 / EDGES_A_UNIT)?;
        if count == 0 {
            return Ok(Set::NO_WORD);
        }
        if self.offsets.len() > MOST_NODES || self.edges.len() > MOST_EDGES {
            return Err(ConstructError::OutOfBudget);
        }
        if self.offsets.len() * 2 > self.nodes.len() {
            self.grow_tables();
        }

        let set = self.find_or_add(first);
        self.pending.truncate(first);
        Ok(set)
    }

    fn find_or_add(&mut self, first: usize) -> Set {
        let edges = &self.pending[first..];
        let mut hash = 0;
        for edge in edges {
            hash = mixed(hash, edge.symbol, edge.rest.0);
        }
        let mask = self.nodes.len() - 1;
        let mut slot = hash as usize & mask;
        while let (known_hash, known @ Set(1..)) = self.nodes[slot] {
            if known_hash == hash && self.edges(known) == edges {
                return known;
            }
            slot = (slot + 1) & mask;
        }

        let new = Set(self.offsets.len() as u32 - 1);
        self.nodes[slot] = (hash, new);
        self.edges.extend_from_slice(edges);
        self.offsets.push(self.edges.len() as u32);
        new
    }

    fn grow_tables(&mut self) {
        let mut nodes = vec![FREE; self.nodes.len() * 2];
        let mask = nodes.len() - 1;
        for &(hash, set) in self.nodes.iter().filter(|&&node| node != FREE) {
            let mut slot = hash as usize & mask;
            while nodes[slot] != FREE {
                slot = (slot + 1) & mask;
            }
            nodes[slot] = (hash, set);
        }
        self.nodes = nodes;
        // A result's new slot is its old one in either half.
        self.results.extend_from_within(..);
    }
}

/// Multiplicative hashing, by odd numbers whose bits look random.
fn mixed(hash: u32, first: u32, second: u32) -> u32 {
    let both = (first as u64) << 32 | second as u64;
    let product = (both ^ (hash as u64).wrapping_mul(0xbf58_476d_1ce4_e5b9)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((product ^ product >> 29).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as u32
}

/// The result, if it needs no look at the edges.
fn evident(operation: Operation, left: Set, right: Set) -> Option<Set> {
    match (operation, left, right) {
        (Operation::Concatenation, _, Set::NO_WORD) => Some(Set::NO_WORD),
        (Operation::Union, Set::NO_WORD, _) | (Operation::Concatenation, Set::EMPTY_WORD, _) => Some(right),
        (_, Set::NO_WORD, _) | (_, _, Set::NO_WORD) | (Operation::Concatenation, _, Set::EMPTY_WORD) => Some(left),
        (Operation::Union, ..) if left == right => Some(left),
        (Operation::Difference, ..) if left == right => Some(Set::NO_WORD),
        _ => None,
    }
}
