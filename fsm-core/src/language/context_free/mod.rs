//! Comparing context-free languages, whether they come as grammars, pushdown automata or finite automata.
//!
//! No method decides whether two are equal, so there are several that each answer some cases:
//!
//! | Module | Does |
//! | --- | --- |
//! | `slices` | Compares all words of a length, without listing them |
//! | `regular` | Decides inclusion in a language that is evidently regular |
//! | `unfolding` | Proves inclusion rule by rule, where the grammars are built alike |
//! | `induction` | Proves inclusion by induction on the length of words |
//! | `longer` | Draws longer words from each grammar, and parses them with the other |
//!
//! `stages` takes them in turn, the middle three through `proofs`. A symbol is its place among the symbols of the
//! question.

mod binary;
mod conversion;
mod cover;
mod derivations;
mod drawing;
mod forms;
mod induction;
mod longer;
mod proofs;
mod regular;
mod sampling;
mod slices;
mod stages;
mod taste;
mod unary;
mod unfolding;

pub(super) use conversion::{allowance, binary_grammars};
pub(super) use drawing::drawn_words;
pub(super) use slices::Slices;
pub(super) use stages::compare;
