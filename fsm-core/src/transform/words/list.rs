//! A list of words, and how it ends.

use crate::transform::error::Result;
use crate::{Names, Word};

/// Which words to list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wanted {
    /// Those of the language. A Turing machine without an accept state counts as accepting where it halts.
    #[default]
    Accepted,
    /// All others.
    Rejected,
}

/// Why a list of words is no longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// It has as many as were asked for, and there may be more.
    Enough,
    /// There are no others.
    NoMoreWords,
    /// The budget ran out.
    OutOfBudget {
        /// All words that are shorter than this have been settled.
        length: usize,
    },
}

/// Words by length, and then in the alphabet's order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WordList {
    /// The words. None is passed over, but for those that are undecided.
    pub words: Vec<Word<'static>>,
    /// The words along the way on which a run gave no verdict.
    pub undecided: Vec<Word<'static>>,
    /// Why there are no more.
    pub ending: Ending,
}

/// Takes the words that a search finds.
pub(crate) struct Collector {
    /// The workshop's first symbols.
    pub alphabet: Names,
    pub count: usize,
    pub words: Vec<Word<'static>>,
    pub undecided: Vec<Word<'static>>,
    /// All words that are shorter have been settled.
    pub length: usize,
    /// Whether the search has stopped without ruling further words out.
    pub may_have_more: bool,
}

impl Collector {
    pub fn new(alphabet: Names, count: usize) -> Collector {
        Collector {
            alphabet,
            count,
            words: Vec::new(),
            undecided: Vec::new(),
            length: 0,
            may_have_more: false,
        }
    }

    pub fn allows(&self, symbol: u32) -> bool {
        (symbol as usize) < self.alphabet.len()
    }

    pub fn is_full(&self) -> bool {
        self.words.len() == self.count
    }

    /// Keep a word. If it is one too many, just note that there are more.
    pub fn add(&mut self, symbols: &[u32]) {
        if self.is_full() {
            self.may_have_more = true;
        } else {
            let names = symbols.iter().map(|&symbol| self.alphabet.name(symbol));
            self.words.push(Word::from_symbols(names));
        }
    }

    pub fn finish(self, outcome: Result<()>) -> WordList {
        let ending = match outcome {
            Ok(()) if !self.may_have_more => Ending::NoMoreWords,
            Err(_) if !self.is_full() => Ending::OutOfBudget { length: self.length },
            _ => Ending::Enough,
        };
        WordList {
            words: self.words,
            undecided: self.undecided,
            ending,
        }
    }
}
