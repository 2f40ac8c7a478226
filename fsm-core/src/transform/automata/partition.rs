//! Hopcroft's algorithm, which finds the states of a complete DFA that no word tells apart, in O(rules × log states).

use std::ops::Range;

use super::automaton::Automaton;
use crate::buckets::Buckets;

/// For each state, a number that it shares with just the states that are equivalent to it.
pub(super) fn equivalence_classes(dfa: &Automaton) -> Vec<u32> {
    let incoming = dfa.edges.iter().map(|edge| (edge.to as usize, (edge.read, edge.from)));
    let incoming = Buckets::new(dfa.len(), incoming);

    let mut partition = Partition::new(dfa.len());
    partition.split_by(&mut dfa.finals());

    // The blocks from `splitter` on have yet to split the others. A new block is the smaller half of an old one, so a
    // state is in a splitter only logarithmically often. Block 0 is what all others leave, and need not split any.
    let mut splitter = 1;
    let mut sources = Vec::new();
    while let Some(block) = partition.blocks.get(splitter) {
        sources.clear();
        for &state in &partition.states[block.places.clone()] {
            sources.extend_from_slice(incoming.get(state as usize));
        }
        sources.sort_unstable_by_key(|&(read, _)| read);
        for reading_alike in sources.chunk_by(|left, right| left.0 == right.0) {
            partition.split_by(&mut reading_alike.iter().map(|&(_, from)| from));
        }
        splitter += 1;
    }
    partition.block_of
}

/// States in blocks that can be split in time proportional to the states that are named.
struct Partition {
    /// Each block's states stand together.
    states: Vec<u32>,
    /// Where each state stands in `states`.
    place_of: Vec<usize>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
    /// The blocks with marked states.
    touched: Vec<usize>,
}

struct Block {
    places: Range<usize>,
    /// The first so many of its states are marked.
    marked: usize,
}

impl Partition {
    fn new(states: usize) -> Partition {
        Partition {
            states: (0..states as u32).collect(),
            place_of: (0..states).collect(),
            block_of: vec![0; states],
            blocks: vec![Block {
                places: 0..states,
                marked: 0,
            }],
            touched: Vec::new(),
        }
    }

    /// Part these states, which are all different, from the others in their blocks.
    fn split_by(&mut self, states: &mut dyn Iterator<Item = u32>) {
        for state in states {
            self.mark(state as usize);
        }
        while let Some(block) = self.touched.pop() {
            self.split(block);
        }
    }

    fn mark(&mut self, state: usize) {
        let number = self.block_of[state] as usize;
        let block = &mut self.blocks[number];
        if block.marked == 0 {
            self.touched.push(number);
        }
        let first_unmarked = block.places.start + block.marked;
        block.marked += 1;

        let other = self.states[first_unmarked] as usize;
        self.states.swap(first_unmarked, self.place_of[state]);
        self.place_of.swap(state, other);
    }

    fn split(&mut self, number: usize) {
        let block = &mut self.blocks[number];
        let middle = block.places.start + std::mem::take(&mut block.marked);
        let mut smaller = block.places.start..middle;
        let mut larger = middle..block.places.end;
        if larger.is_empty() {
            return;
        }
        if smaller.len() > larger.len() {
            std::mem::swap(&mut smaller, &mut larger);
        }

        block.places = larger;
        for &state in &self.states[smaller.clone()] {
            self.block_of[state as usize] = self.blocks.len() as u32;
        }
        self.blocks.push(Block {
            places: smaller,
            marked: 0,
        });
    }
}
