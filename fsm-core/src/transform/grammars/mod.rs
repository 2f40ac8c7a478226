//! Constructions on context-free grammars, and between them and automata.

mod cleaning;
mod conversions;
mod distances;
mod forest;
mod joins;
mod merging;
mod normal_forms;
mod rules;
mod summaries;
mod triples;

pub(crate) use cleaning::{trim, without_epsilon};
pub(crate) use conversions::{of_machine, real_time_pushdown, right_linear};
pub(crate) use distances::{Pair, contexts, shortest_lengths};
pub(crate) use joins::{concat, reverse, star, union};
pub(crate) use merging::{merged, side_by_side};
pub(crate) use normal_forms::{chomsky, cleaned, greibach};
pub(crate) use rules::{Part, Rules};
pub(crate) use triples::{intersection, of_pushdown, used_edges};
