//! Constructions on finite and pushdown automata.

mod automaton;
mod epsilon;
mod joins;
mod minimal;
mod partition;
mod product;
mod subsets;
mod tables;
mod trim;

pub(crate) use automaton::{Automaton, Edge};
pub(crate) use epsilon::{Closures, without_epsilon};
pub(crate) use joins::{concat, reverse, star, union};
pub(crate) use minimal::minimize;
pub(crate) use product::product;
pub(crate) use subsets::{complement, subset_construction};
pub(crate) use trim::trim;
