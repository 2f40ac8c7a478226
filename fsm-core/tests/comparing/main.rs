//! Comparing grammars, pushdown automata and Turing machines: what is proved, what is caught, and what is counted.

mod census;
mod deep_faults;
mod proofs;
mod soundness;
mod support;
mod tapes;
mod turing;
