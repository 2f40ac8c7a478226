//! The budget for a question about all words.

use crate::Options;

/// How hard to try. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The work, in steps of a few nanoseconds, after which a search is undecided. Default 500 million.
    pub work: u64,
    /// The longest word tried where no proof is possible. Default: as long as keeps it to 2,000 words, at most 16.
    pub max_length: Option<usize>,
    /// For each run on one word. By default a Turing machine gets a million steps.
    pub options: Options,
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
        }
    }
}
