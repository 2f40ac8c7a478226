//! A finite automaton for a grammar with one terminal. Every such language is regular (Parikh).
//!
//! Suppose that each variable's lengths repeat with period `p` from `t` on, as far as `2(t + p)`. Continue them so for
//! ever. The sums of two such sets repeat from `2t + p` on, so the continued sets obey the rules at every length. The
//! rules of Chomsky normal form have only one solution, so these are the true sets.

use super::binary::Binary;
use crate::transform::automata::{Automaton, Edge};
use crate::transform::error::Result;
use crate::transform::workshop::Workshop;

/// The first length at which the rules `A -> a` no longer matter.
const FIRST_REPEATING: usize = 2;
/// How many looks at the table make a unit of work.
const LOOKS_A_UNIT: usize = 8;

/// `None` unless the grammar has just one terminal.
pub(super) fn automaton_of(grammar: &Binary, shop: &mut Workshop) -> Result<Option<Automaton>> {
    let mut terminals = (0..grammar.variables()).flat_map(|variable| grammar.terminals.get(variable));
    let Some(&symbol) = terminals.next().filter(|&first| terminals.all(|other| other == first)) else {
        return Ok(None);
    };

    // For each length, whether each variable has that word. Ends when the table repeats or the budget is spent.
    let mut table = vec![vec![false; grammar.variables()]];
    loop {
        add_length(&mut table, grammar, shop)?;
        let half = (table.len() - 1) / 2;
        shop.spend(half * grammar.variables() / LOOKS_A_UNIT)?;
        let repeats_from =
            |&from: &usize| (half..table.len()).all(|length| table[length] == table[length - half + from]);
        let Some(from) = (FIRST_REPEATING..half).find(repeats_from) else {
            continue;
        };

        let mut automaton = Automaton::default();
        for (length, row) in table[..half].iter().enumerate() {
            let state = automaton.add_state("q");
            automaton.is_final[length] = row[grammar.start] || (length == 0 && grammar.has_empty_word);
            let next = if length + 1 == half { from } else { length + 1 };
            automaton.edges.push(Edge::new(state, Some(symbol), next as u32));
        }
        return Ok(Some(automaton));
    }
}

fn add_length(table: &mut Vec<Vec<bool>>, grammar: &Binary, shop: &mut Workshop) -> Result<()> {
    let length = table.len();
    shop.spend(1 + grammar.pairs.len() * length / LOOKS_A_UNIT)?;
    let adds_up =
        |[left, right]: [usize; 2]| (1..length).any(|split| table[split][left] && table[length - split][right]);
    let has_word = |variable| match length {
        1 => !grammar.terminals.get(variable).is_empty(),
        _ => grammar.parts_of(variable).any(adds_up),
    };
    let row = (0..grammar.variables()).map(has_word).collect();
    table.push(row);
    Ok(())
}
