//! Reading JFLAP 6, 7 and 8, with JFLAP's own meaning for every label.
//!
//! Where JFLAP 7.0 and 7.1 differ, a file means what it does in 7.1.

mod author;
mod blocks;
mod curves;
mod drawing;
mod expression;
mod facts;
mod grammar;
mod labels;
mod outline;
mod reader;
mod simulator;
mod state_names;
mod structure;
mod tape_labels;
mod transitions;
mod traps;
mod turing_doubts;
mod turing_rules;
mod unfinished;
mod xml;
mod xml_limits;

pub(crate) use curves::{edge_control, loop_control};
pub(crate) use facts::facts;
pub(crate) use grammar::is_variable;
pub(crate) use labels::{BLANK, BOTTOM, MOST_TAPES, NEGATION, RANGE, VARIABLE, WILDCARD};
pub(crate) use reader::read;
pub use unfinished::with_stand_in_start;
