//! Reading `.fsm` files. `docs/formats.md` specifies them.
//!
//! | To change | See |
//! | --- | --- |
//! | how a line falls into names, commas and arrows; the spellings of an arrow or of ε | [`tokens`] |
//! | which lines open a machine | [`sections`] |
//! | the keys of `key: value` lines, and how a value falls into names | [`settings`] |
//! | what a setting means for the machine | [`declarations`] |
//! | what a test or an invariant means | [`checks`] |
//! | the shapes of a rule | [`rule_syntax`] |
//! | which symbols a token stands for | [`symbols`] |
//! | the warnings about likely slips | [`slips`] |
//!
//! A file may have millions of rules, so the line of a finite automaton's rule allocates nothing unless it has quotes.

mod checks;
mod declarations;
mod reader;
mod rule_syntax;
mod rules;
mod sections;
mod settings;
mod slips;
mod symbols;
mod tokens;

pub(crate) use reader::read;
pub(crate) use sections::{VERSION, opens_machine};
pub(crate) use tokens::{QUOTES, has_arrow, may_be_bare};
