//! Reading JFLAP 6, 7 and 8, with JFLAP's own meaning for every label.

mod labels;
mod outline;
mod reader;
mod transitions;
mod traps;
mod xml;
mod xml_limits;

pub(crate) use labels::{BLANK, BOTTOM, WILDCARD};
pub(crate) use reader::read;
