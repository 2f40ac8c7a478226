//! The product construction, for the intersection with a finite automaton.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::automaton::{Automaton, Edge};
use super::trim::trim;
use crate::transform::error::Result;
use crate::transform::workshop::{Named, Workshop};

/// Run both side by side. Only `first` may use its stack. Two DFAs give a DFA; any other product is trimmed.
pub(crate) fn product(first: &Automaton, finite: &Automaton, shop: &mut Workshop) -> Result<Automaton> {
    let first_outgoing = first.outgoing();
    let finite_outgoing = finite.outgoing();
    let mut result = Automaton {
        stack: first.stack.clone(),
        ..Automaton::default()
    };
    let mut pairs: IndexSet<(u32, u32), FxBuildHasher> = IndexSet::from_iter([(first.start, finite.start)]);

    // The pairs that have an entry in `is_final` have all their rules, and the others have none.
    while let Some(&(left, right)) = pairs.get_index(result.len()) {
        let from = result.len() as u32;
        let is_final = first.is_final[left as usize] && finite.is_final[right as usize];
        result.is_final.push(is_final);

        let mut add = |edge: &Edge, pair: (u32, u32), shop: &mut Workshop| {
            let to = pairs.insert_full(pair).0 as u32;
            result.edges.push(Edge { from, to, ..*edge });
            shop.spend_on_rules(1)
        };
        let right_edges = finite_outgoing.get(right as usize);
        for edge in first_outgoing.get(left as usize) {
            shop.spend(1)?;
            if edge.read.is_none() {
                add(edge, (edge.to, right), shop)?;
                continue;
            }
            for other in reading(right_edges, edge.read) {
                add(edge, (edge.to, other.to), shop)?;
            }
        }
        for other in reading(right_edges, None) {
            add(other, (left, other.to), shop)?;
        }
    }

    result.names = shop.names(Named::States, pairs.len(), &|index| {
        let (left, right) = pairs[index];
        format!("({},{})", first.name(left), finite.name(right))
    });
    result.show(
        "The product: a state is a pair with a state of each automaton, and is final if both are.",
        shop,
    );
    Ok(if result.is_dfa(shop) {
        result
    } else {
        trim(&result, shop)
    })
}

/// Of edges that are sorted by what they read, those that read this.
fn reading(edges: &[Edge], read: Option<u32>) -> &[Edge] {
    let rest = &edges[edges.partition_point(|edge| edge.read < read)..];
    &rest[..rest.partition_point(|edge| edge.read == read)]
}
