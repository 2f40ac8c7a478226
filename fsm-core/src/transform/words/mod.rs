//! Reading the shortest words off a finite automaton or a context-free grammar.

pub(crate) mod context_free;
pub(crate) mod finite;
pub(crate) mod list;
