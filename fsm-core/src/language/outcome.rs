//! What comparing two machines can show.

use crate::Word;

/// One of two machines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The first.
    First,
    /// The second.
    Second,
}

impl Side {
    pub(super) fn other(self) -> Side {
        match self {
            Side::First => Side::Second,
            Side::Second => Side::First,
        }
    }

    /// The side that alone accepts a word, if the two differ on it.
    pub(super) fn alone_accepting(first_accepts: bool, second_accepts: bool) -> Option<Side> {
        match (first_accepts, second_accepts) {
            (true, false) => Some(Side::First),
            (false, true) => Some(Side::Second),
            _ => None,
        }
    }
}

/// How two machines' languages relate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// They are proved to be the same.
    Equivalent,
    /// They agree on every word up to a length, and on any longer ones that were tried. This is no proof.
    AgreeUpTo(usize),
    /// They differ.
    Different {
        /// A word that just one of them accepts: a shortest, unless it is longer than those that were all tried. For a
        /// machine with a left-end marker, see [`tape_for`](super::tape_for).
        word: Word<'static>,
        /// Which one.
        accepted_by: Side,
    },
    /// No difference was found, but a budget ran out.
    Undecided {
        /// They agree on all words shorter than this.
        length: usize,
        /// The first word on which one of them gave no verdict, if that was the cause.
        word: Option<Word<'static>>,
    },
    /// They behave differently on a word, but that may not be a difference of their languages.
    MayDiffer {
        /// The word.
        word: Word<'static>,
        /// Why it may not count.
        caveat: Caveat,
    },
}

/// Why a difference between two machines may not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Caveat {
    /// The word has a symbol that may be only a Turing machine's mark; see [`Alphabet::doubtful`](super::Alphabet::doubtful).
    DoubtfulSymbol,
    /// Two Turing machines halt with different tapes, and the tape seems to be the result: one has no accept state, or
    /// both accept every word that was tried.
    OtherTape,
}

/// The words that were tried besides all short ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LongerWords {
    /// How many got a verdict from both machines.
    pub count: usize,
    /// The length of the longest.
    pub longest: usize,
}

/// What a search for a difference in each direction found.
pub(super) struct Differences {
    /// A shortest word that only the first machine accepts.
    pub only_first: Option<Word<'static>>,
    /// A shortest word that only the second machine accepts.
    pub only_second: Option<Word<'static>>,
    /// The result if there is neither.
    pub otherwise: Comparison,
    pub longer_words: LongerWords,
}

impl Differences {
    pub fn none(otherwise: Comparison) -> Self {
        Differences {
            only_first: None,
            only_second: None,
            otherwise,
            longer_words: LongerWords::default(),
        }
    }

    /// Keep a word, unless that side has one already.
    pub fn note(&mut self, accepted_by: Side, word: Word<'static>) {
        let kept = match accepted_by {
            Side::First => &mut self.only_first,
            Side::Second => &mut self.only_second,
        };
        kept.get_or_insert(word);
    }

    pub fn has_any(&self) -> bool {
        self.only_first.is_some() || self.only_second.is_some()
    }

    pub fn has_both(&self) -> bool {
        self.only_first.is_some() && self.only_second.is_some()
    }

    /// The result of a search that stopped at its first difference.
    pub fn into_comparison(self) -> Comparison {
        if let Some(word) = self.only_first {
            Comparison::Different {
                word,
                accepted_by: Side::First,
            }
        } else if let Some(word) = self.only_second {
            Comparison::Different {
                word,
                accepted_by: Side::Second,
            }
        } else {
            self.otherwise
        }
    }
}
