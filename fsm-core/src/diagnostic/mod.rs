//! Errors and warnings that carry their place in the source.
//!
//! A [`Diagnostic`] is one message, perhaps with a hint and a [`Location`]. An [`Error`] is all the faults of one file.
//! Their text comes from strangers' files, so it is kept short, and characters that a terminal would obey are escaped.

mod error;
mod message;
mod source;

pub use error::Error;
#[doc(hidden)]
pub use error::MOST_DIAGNOSTICS;
pub use message::{Diagnostic, Location};
pub use source::MAX_BYTES;
pub use source::Source;
#[doc(hidden)]
pub use source::is_space;
