//! Words: compact sequences of symbols, independent of any machine.

mod distinct_bytes;
mod escape;
mod parse;
mod sequence;

pub(crate) use escape::visible;
pub(crate) use parse::{Extent, Lexicon, Reading, WordParser};
pub(crate) use sequence::Codes;
pub use sequence::Word;
