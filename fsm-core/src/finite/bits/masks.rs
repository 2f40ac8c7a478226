//! A machine's edges as masks over a bit set of nodes.

use crate::buckets::Buckets;
use crate::finite::adjacency::{Adjacency, Edge};
use crate::finite::bitset::{WORD_BITS, clear_bit, set_bit};
use crate::finite::table::Table;

pub(super) struct Masks<'m> {
    pub table: &'m Table,
    /// A bit set for each symbol and shift: the *targets* that are reached by that shift.
    pub shift_targets: Vec<u64>,
    /// A bit set for each symbol: the nodes with a state that cannot read it.
    pub stuck: Vec<u64>,
    /// For each symbol, the nodes with *irregular* edges, which no shift covers.
    pub irregular_sources: Buckets<MaskWord>,
    pub irregular_targets: Adjacency<u32>,
    /// The nodes with ε-rules.
    pub epsilon_sources: Vec<MaskWord>,
}

/// One word of a bit set that is kept without its zero words.
#[derive(Clone, Copy)]
pub(super) struct MaskWord {
    pub index: u32,
    pub bits: u64,
}

impl<'m> Masks<'m> {
    pub fn new(table: &'m Table) -> Self {
        let words = table.words();
        let shifts = &table.shifts;
        let mut shift_targets = vec![0; table.symbols * shifts.len() * words];
        let mut stuck = vec![u64::MAX; table.symbols * words];
        let mut irregular = Vec::new();
        for edge in &table.edges {
            let symbol = edge.symbol as usize;
            let covers_edge = |&shift: &i32| edge.source.wrapping_add_signed(shift) == edge.target;
            match shifts.iter().position(covers_edge) {
                Some(number) => {
                    let mask = &mut shift_targets[(symbol * shifts.len() + number) * words..];
                    set_bit(mask, edge.target as usize);
                }
                None => irregular.push(*edge),
            }
            if table.stuck_states(edge.source as usize, symbol) == 0 {
                clear_bit(&mut stuck[symbol * words..], edge.source as usize);
            }
        }

        let has_epsilon = |&node: &u32| !table.epsilon_targets.get(node as usize).is_empty();
        Masks {
            table,
            shift_targets,
            stuck,
            irregular_sources: sources_by_symbol(&irregular, table.symbols),
            irregular_targets: Adjacency::new(table.nodes(), table.symbols, &irregular),
            epsilon_sources: nonzero_words((0..table.nodes() as u32).filter(has_epsilon)),
        }
    }

    /// Whether the shifts do all that there is to a step.
    #[inline]
    pub fn shifts_suffice(&self) -> bool {
        self.table.irregular_edges == 0 && self.epsilon_sources.is_empty()
    }
}

/// The sources of sorted edges, for each symbol.
fn sources_by_symbol(edges: &[Edge], symbols: usize) -> Buckets<MaskWord> {
    let sources = Buckets::new(symbols, edges.iter().map(|edge| (edge.symbol as usize, edge.source)));
    let mut words = Vec::new();
    for symbol in 0..symbols {
        for word in nonzero_words(sources.get(symbol).iter().copied()) {
            words.push((symbol, word));
        }
    }
    Buckets::new(symbols, words.iter().copied())
}

/// The bit set of some nodes, which come in rising order.
fn nonzero_words(nodes: impl Iterator<Item = u32>) -> Vec<MaskWord> {
    let mut words: Vec<MaskWord> = Vec::new();
    for node in nodes {
        let index = node / WORD_BITS as u32;
        let bits = 1 << (node % WORD_BITS as u32);
        match words.last_mut() {
            Some(last) if last.index == index => last.bits |= bits,
            _ => words.push(MaskWord { index, bits }),
        }
    }
    words
}
