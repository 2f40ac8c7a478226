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
    DifferentTapes(WrongTape),
}

/// Why a difference between two machines may not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Caveat {
    /// The word has a symbol that may be only a Turing machine's mark; see [`Alphabet::doubtful`](super::Alphabet::doubtful).
    DoubtfulSymbol,
    /// Two Turing machines halt with different tapes, but it is not sure that the tape is the result, or which one is.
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
}

/// What a search for a difference in each direction has found.
pub(super) struct Differences {
    /// For each side, a word that only it accepts.
    pub only: [Option<Word<'static>>; 2],
    /// For each side, the length below which there is no such word. `usize::MAX` if there is none that is wanted.
    pub none_below: [usize; 2],
    pub wrong_tape: Option<WrongTape>,
    /// The result if there is no difference.
    pub otherwise: Comparison,
    pub longer_words: LongerWords,
}

impl Differences {
    pub fn none(otherwise: Comparison) -> Self {
        Differences {
            only: [None, None],
            none_below: [0, 0],
            wrong_tape: None,
            otherwise,
            longer_words: LongerWords::default(),
        }
    }

    /// Keep a word, unless that side has one already.
    pub fn note(&mut self, accepted_by: Side, word: Word<'static>) {
        self.only[accepted_by.index()].get_or_insert(word);
    }

    /// Keep a word that is the first of all that only this side accepts.
    pub fn note_shortest(&mut self, accepted_by: Side, word: Word<'static>) {
        self.none_below[accepted_by.index()] = word.len();
        self.only[accepted_by.index()] = Some(word);
    }

    /// Note that a side accepts no word on its own that is shorter than this.
    pub fn rule_out_below(&mut self, side: Side, length: usize) {
        let known = &mut self.none_below[side.index()];
        *known = length.max(*known);
    }

    /// Note that a side accepts no word on its own, or that none is wanted.
    pub fn rule_out(&mut self, side: Side) {
        self.rule_out_below(side, usize::MAX);
    }

    /// Whether a side has neither a word of its own nor a proof that there is none.
    pub fn is_open(&self, side: Side) -> bool {
        self.only[side.index()].is_none() && self.none_below[side.index()] != usize::MAX
    }

    pub fn has_any(&self) -> bool {
        self.only.iter().any(Option::is_some) || self.wrong_tape.is_some()
    }

    pub fn has_both(&self) -> bool {
        self.only.iter().all(Option::is_some)
    }

    /// Whether there is a difference, and each is a shortest of its kind.
    pub fn are_shortest(&self) -> bool {
        let is_shortest = |side: usize| self.only[side].iter().all(|word| word.len() <= self.none_below[side]);
        let is_first_tape = |tape: &WrongTape| tape.word.len() <= self.agreeing_below();
        self.has_any() && is_shortest(0) && is_shortest(1) && self.wrong_tape.iter().all(is_first_tape)
    }

    /// The length below which there is no difference.
    pub fn agreeing_below(&self) -> usize {
        self.none_below[0].min(self.none_below[1])
    }

    /// The first of the words, by length and then by the alphabet.
    pub fn first(&self) -> Option<(Side, &Word<'static>)> {
        let word_of = |side: Side| Some((side, self.only[side.index()].as_ref()?));
        let words = Side::BOTH.into_iter().filter_map(word_of);
        words.min_by(|(_, one), (_, other)| one.len().cmp(&other.len()).then(one.symbols().cmp(other.symbols())))
    }

    /// The result of a search for one difference.
    pub fn findings(&self) -> Findings {
        let (comparison, length) = match (self.first(), &self.wrong_tape) {
            (Some((accepted_by, word)), _) => {
                let length = word.len();
                let word = word.clone();
                (Comparison::Different { word, accepted_by }, Some(length))
            }
            (None, Some(tape)) => (Comparison::DifferentTapes(tape.clone()), Some(tape.word.len())),
            (None, None) => (self.otherwise.clone(), None),
        };
        Findings {
            comparison,
            longer_words: self.longer_words,
            is_shortest: length.is_some_and(|length| length <= self.agreeing_below()),
        }
    }
}
