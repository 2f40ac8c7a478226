//! The bit-parallel engine: the active nodes are bits, and most rules are a mask and a shift.
//!
//! A step costs a few operations for every 64 nodes and shift, plus time in the active nodes that have other rules.
//! It suits machines made of chains, whose sets need not repeat. The tables take a bit a node, symbol and shift.

mod short;

use super::Table;
use super::engine::{Code, Direct, Letters, Stop};
use super::sets::{DENSE_BYTES, NodeSet, Seen, has_bit, ones_of_word, set_bit};
use super::walker::Walker;
use crate::buckets::{Adjacency, Buckets};

pub(super) struct Bits<'m> {
    table: &'m Table,
    /// One word of zeros, the set, and another word of zeros: shifts read a neighbour without a branch.
    active: Vec<u64>,
    next: Vec<u64>,
    /// For each symbol and shift, the *targets* that are reached by that shift.
    masks: Vec<u64>,
    /// For each symbol, the nodes with a state that cannot read it.
    stuck: Vec<u64>,
    /// For each symbol, the words that hold nodes with edges that no shift covers, and those nodes.
    irregular: Buckets<(u32, u64)>,
    irregular_targets: Adjacency<u32>,
    /// The same for nodes with ε-rules.
    silent: Vec<(u32, u64)>,
    pending: Vec<u32>,
}

/// Evaluate `$short` with `$words` as the constant length of a set that fits in registers, or else `$long`.
macro_rules! with_words {
    ($length:expr, $words:ident => $short:expr, $long:expr) => {
        with_words!($length, $words => $short, $long; 1 2 3 4 5 6 7 8)
    };
    ($length:expr, $words:ident => $short:expr, $long:expr; $($count:literal)*) => {
        match $length {
            $($count => {
                const $words: usize = $count;
                $short
            })*
            _ => $long,
        }
    };
}

/// The estimated nanoseconds for a step, or `None` if the tables would be too large.
pub(super) fn cost(table: &Table, active: usize) -> Option<f64> {
    let bytes = table
        .symbols
        .saturating_mul(table.words() * 8 * (table.shifts.len() + 2));
    let by_hand = table.irregular as f64 / table.symbols.max(1) as f64 + table.silent_edges.len() as f64;
    let shifting = table.words() as f64 * (table.shifts.len() + 2) as f64 * 0.4;
    (bytes <= DENSE_BYTES).then(|| 2.0 + shifting + 5.0 * by_hand * active as f64 / table.nodes() as f64)
}

/// Rising nodes, as the words of a bit set that are not zero.
fn occupied_words(nodes: impl Iterator<Item = u32>) -> Vec<(u32, u64)> {
    let mut words: Vec<(u32, u64)> = Vec::new();
    for node in nodes {
        match words.last_mut() {
            Some((index, bits)) if *index == node / 64 => *bits |= 1 << (node % 64),
            _ => words.push((node / 64, 1 << (node % 64))),
        }
    }
    words
}

impl<'m> Bits<'m> {
    pub fn new(table: &'m Table) -> Self {
        let (words, shifts) = (table.words(), &table.shifts);
        let mut masks = vec![0; table.symbols * shifts.len() * words];
        let mut stuck = vec![u64::MAX; table.symbols * words];
        let mut rest = Vec::new();
        for &(node, symbol, target) in &table.edges {
            let row = symbol as usize;
            match shifts
                .iter()
                .position(|&shift| node.wrapping_add_signed(shift) == target)
            {
                Some(shift) => set_bit(&mut masks[(row * shifts.len() + shift) * words..], target as usize),
                None => rest.push((node, symbol, target)),
            }
            if table.lacking(node as usize, row) == 0 {
                stuck[row * words + node as usize / 64] &= !(1 << (node % 64));
            }
        }
        let sources = Buckets::new(
            table.symbols,
            rest.iter().map(|&(node, symbol, _)| (symbol as usize, node)),
        );
        let irregular: Vec<_> = (0..table.symbols)
            .flat_map(|symbol| {
                occupied_words(sources.get(symbol).iter().copied())
                    .into_iter()
                    .map(move |word| (symbol, word))
            })
            .collect();
        let has_silent = |&node: &u32| !table.silent_targets.get(node as usize).is_empty();
        Bits {
            table,
            active: vec![0; words + 2],
            next: vec![0; words + 2],
            masks,
            stuck,
            irregular: Buckets::new(table.symbols, irregular.iter().copied()),
            irregular_targets: Adjacency::new(table.nodes(), table.symbols, &rest),
            silent: occupied_words((0..table.nodes() as u32).filter(has_silent)),
            pending: Vec::new(),
        }
    }

    #[inline]
    fn words(&self) -> usize {
        self.active.len() - 2
    }

    #[inline]
    fn set(&self) -> &[u64] {
        &self.active[1..][..self.words()]
    }

    /// Add to `next` where the rules that no shift covers lead, and then where ε-rules do.
    fn follow_other_rules(&mut self, symbol: usize) {
        for &(index, nodes) in self.irregular.get(symbol) {
            for bit in ones_of_word(self.active[index as usize + 1] & nodes) {
                let targets = self.irregular_targets.get(index as usize * 64 + bit, symbol);
                targets
                    .iter()
                    .for_each(|&target| set_bit(&mut self.next[1..], target as usize));
            }
        }
        self.close();
    }

    /// Follow the ε-rules from `next`. Ends because a node is pending again only when its bit is new.
    fn close(&mut self) {
        let next = &mut self.next[1..];
        for &(index, nodes) in &self.silent {
            self.pending
                .extend(ones_of_word(next[index as usize] & nodes).map(|bit| index * 64 + bit as u32));
        }
        while let Some(node) = self.pending.pop() {
            for &target in self.table.silent_targets.get(node as usize) {
                if !has_bit(next, target as usize) {
                    set_bit(next, target as usize);
                    self.pending.push(target);
                }
            }
        }
    }
}

impl Direct for Bits<'_> {
    type Cell = u64;

    fn load(&mut self, set: &NodeSet) {
        self.active.fill(0);
        match set {
            NodeSet::Many(bits) => self.active[1..=bits.len()].copy_from_slice(bits),
            NodeSet::Few(_) => set.nodes().for_each(|node| set_bit(&mut self.active[1..], node)),
        }
    }

    fn save(&self) -> NodeSet {
        NodeSet::from_bits(self.set())
    }

    #[inline]
    fn is_stuck(&self, symbol: usize) -> bool {
        let stuck = &self.stuck[symbol * self.words()..][..self.words()];
        self.set()
            .iter()
            .zip(stuck)
            .fold(0, |any, (active, stuck)| any | active & stuck)
            != 0
    }

    #[inline]
    fn note(&mut self, symbol: usize, seen: &mut Seen) {
        // These tables are larger than a dense `Seen`, so it is dense or off.
        if let Seen::Dense { rows, .. } = seen {
            let row = &mut rows[symbol * self.words()..][..self.words()];
            row.iter_mut()
                .zip(self.set())
                .for_each(|(seen, active)| *seen |= active);
        }
    }

    #[inline(always)]
    fn step(&mut self, symbol: usize) -> bool {
        let (words, shifts) = (self.words(), &self.table.shifts[..]);
        let (active, next) = (&self.active[..words + 2], &mut self.next[1..][..words]);
        next.fill(0);
        let masks = self.masks[symbol * shifts.len() * words..].chunks_exact(words);
        for (&shift, mask) in shifts.iter().zip(masks) {
            // Every shift is a left shift of two neighbouring words: by 64 less if it goes right.
            let (low, high) = if shift >= 0 {
                (active, &active[1..])
            } else {
                (&active[1..], &active[2..])
            };
            let (low, high, by) = (&low[..words], &high[..words], shift as u32 % 64);
            for word in 0..words {
                next[word] |= (high[word] << by | low[word] >> 1 >> (63 - by)) & mask[word];
            }
        }
        self.follow_other_rules(symbol);
        if self.next.iter().all(|&word| word == 0) {
            return false;
        }
        std::mem::swap(&mut self.active, &mut self.next);
        true
    }

    #[inline]
    fn remember(&self, rows: &mut Vec<u64>) {
        rows.extend_from_slice(self.set());
    }

    #[inline]
    fn holds(row: &[u64], node: usize) -> bool {
        has_bit(row, node)
    }

    fn run<C: Code>(&mut self, letters: Letters<'_, C>, watch: bool, seen: &mut Seen) -> (usize, Stop) {
        with_words!(self.words(), WORDS => self.survey_short::<C, WORDS>(letters, watch, seen), self.run_by_steps(letters, watch, seen))
    }

    fn replay<C: Code>(
        &mut self,
        letters: Letters<'_, C>,
        walker: &mut Walker<'_>,
        memory: usize,
    ) -> Result<(), usize> {
        with_words!(self.words(), WORDS => self.replay_short::<C, WORDS>(letters, walker, memory), super::unwind::replay(self, letters, walker, memory))
    }
}
