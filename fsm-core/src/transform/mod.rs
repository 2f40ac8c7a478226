//! Automata and grammars that are being worked on, and the algorithms on them.
//!
//! The constructions are put together from these, and comparisons use them to bring both sides into one form.

pub(crate) mod automata;
pub(crate) mod budget;
pub(crate) mod error;
pub(crate) mod grammars;
pub(crate) mod steps;
pub(crate) mod words;
pub(crate) mod workshop;
