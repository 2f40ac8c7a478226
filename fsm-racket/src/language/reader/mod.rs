//! From text to cells. Syntax that the evaluator does not know is still read, so that it spoils only its own form.

mod cursor;
mod numerals;
mod parser;

pub use cursor::may_be_bare;
pub(super) use cursor::reads_as_symbol;
pub(super) use numerals::Atom;
pub(super) use parser::{Origin, read};
