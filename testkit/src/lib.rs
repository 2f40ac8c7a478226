//! Sample machines and random ones, for the tests of the fsm crates.

mod random;
mod samples;

pub use random::{dfa, ndfa, pushdown, seeded, turing, word};
pub use samples::{all_words, anbn, grammar, paper, turing_machine};
