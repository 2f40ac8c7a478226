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
    pub(super) const BOTH: [Side; 2] = [Side::First, Side::Second];

    pub(super) fn index(self) -> usize {
        self as usize
    }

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
    /// They compute, and leave different tapes. The second machine's is the one that is expected.
    DifferentTapes(Box<WrongTape>),
}

/// Why a difference between two machines may not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Caveat {
    /// The word has a symbol that may be only a Turing machine's mark; see [`Alphabet::doubtful`](super::Alphabet::doubtful).
    DoubtfulSymbol,
    /// Two Turing machines halt with different tapes, but it is not sure that the tape is the result, or which one is.
    OtherTape,
    /// The reference rejects the word and the submission has no accept state, which is no fault if the reference computes.
    CannotReject,
    /// The reference takes neither this word nor any other that was tried as input, or the submission gave no verdict on
    /// those that it does.
    NothingCompared,
}

/// The words that were tried besides all short ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LongerWords {
    /// How many were compared, with a verdict from both machines.
    pub count: usize,
    /// The length of the longest.
    pub longest: usize,
}

impl LongerWords {
    pub(super) fn add(&mut self, length: usize) {
        self.count += 1;
        self.longest = self.longest.max(length);
    }
}

/// A word on which a machine that computes leaves another tape than it should. A tape is given without the left-end
/// marker and the blanks around it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WrongTape {
    /// The input.
    pub word: Word<'static>,
    /// What the reference, or the second machine, leaves.
    pub expected: Word<'static>,
    /// What the submission, or the first machine, leaves.
    pub found: Word<'static>,
}

/// A comparison, with what it rests on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Findings {
    /// How the languages relate.
    pub comparison: Comparison,
    /// For [`Comparison::AgreeUpTo`]: what else was tried.
    pub longer_words: LongerWords,
    /// For a difference: whether it is known that no shorter word shows one.
    pub is_shortest: bool,
    /// For [`Caveat::OtherTape`]: both tapes.
    pub doubtful_tape: Option<WrongTape>,
}
