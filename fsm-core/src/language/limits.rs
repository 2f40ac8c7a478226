//! The budget for a question about all words.

use super::alphabet::Alphabet;
use crate::{Options, Word};

/// What to try, and how hard. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The work, in steps of a few nanoseconds, after which a search is undecided. Default 500 million.
    pub work: u64,
    /// Where no proof is possible, all words up to this length are tried. By default that is as far as the budget
    /// allows, at most 100; with a Turing machine, as far as keeps it to 2,000 words, at most 16. If it is set,
    /// [`compare`](super::compare) tries no longer word.
    pub max_length: Option<usize>,
    /// For each run on one word. By default a Turing machine gets a million steps.
    pub options: Options,
    /// The symbols that words are made of. By default they are worked out from the machines and the examples.
    pub alphabet: Option<Alphabet>,
    /// Words that are tried where no proof is possible, however long, such as a reference's own tests. For a machine
    /// with a left-end marker they may be whole tapes.
    pub examples: Vec<Word<'static>>,
    /// Whether the tape that a Turing machine leaves on accepting is part of its result. By default it is where the
    /// machines show that they compute, and another tape is undecided where they may.
    pub compare_tapes: Option<bool>,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            work: 500_000_000,
            max_length: None,
            options: Options {
                max_steps: 1_000_000,
                ..Options::default()
            },
            alphabet: None,
            examples: Vec::new(),
            compare_tapes: None,
        }
    }
}
