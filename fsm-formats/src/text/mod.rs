//! From bytes to text: the one place that knows about encodings, line ends and Unicode's equivalent spellings.

mod encoding;
mod guess;
mod names;
mod normal;
mod pieces;
mod whole;

pub(crate) use guess::is_changed_by_reading;
pub(crate) use names::{is_among, only_character};
pub use normal::normalize;
pub use pieces::Decoder;
pub(crate) use whole::is_recomposed;
pub use whole::{Decoded, decode};
