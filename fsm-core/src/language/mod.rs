//! Questions about all words: comparing machines, regular expressions, grading and invariants.
//!
//! ```
//! use fsm_core::language::{Comparison, Limits, Side, compare, regex};
//!
//! let first = regex("(ab|a)*", &[])?;
//! let second = regex("a*", &[])?;
//! let Comparison::Different { word, accepted_by } = compare(&first, &second, &Limits::default()) else {
//!     panic!("they differ");
//! };
//! assert_eq!((word.to_string(), accepted_by), ("ab".to_string(), Side::First));
//! # Ok::<(), fsm_core::language::RegexError>(())
//! ```

mod acceptor;
mod alphabet;
mod bounded;
mod by_grammars;
mod census;
mod congruence;
mod context_free;
mod derived_words;
mod differences;
mod equivalence;
mod exact;
mod expression;
mod grade;
mod input;
mod invariant;
mod limits;
mod longer_words;
mod near_misses;
mod open_alphabet;
mod outcome;
mod product;
mod question;
mod random;
mod short_words;
mod shortening;
mod signs;
mod snapshot;
mod subsets;
mod tapes;
mod trial;
mod walks;
mod word_sets;

pub(crate) use acceptor::Acceptor;
pub use alphabet::{Alphabet, input_symbols};
pub use census::{Census, LengthCount};
pub(crate) use equivalence::compare_one_way;
pub use equivalence::{compare, compare_in_detail};
pub use expression::{Doubt, Expression, Notation, Pattern, RegexError, Term, regex};
pub use grade::{Grade, Mark, Rubric};
pub use input::tape_for;
pub use invariant::{Finding, Invariant};
pub use limits::Limits;
pub use outcome::{Caveat, Comparison, Findings, LongerWords, Side, WrongTape};
#[doc(hidden)]
pub use random::Random;
pub(crate) use short_words::words_up_to;
pub use snapshot::Snapshot;
