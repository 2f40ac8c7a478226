//! What a search for a difference between two machines has found so far.

use rustc_hash::FxHashSet;

use super::outcome::{Comparison, Findings, LongerWords, Side, WrongTape};
use crate::Word;

pub(super) struct Differences {
    /// For each side, a word that only it accepts.
    pub only: [Option<Word<'static>>; 2],
    /// For each side, the length below which there is no such word. `usize::MAX` if there is none that is wanted.
    pub none_below: [usize; 2],
    pub wrong_tape: Option<WrongTape>,
    /// The tapes, if `otherwise` is that they differ and may not count.
    pub doubtful_tape: Option<WrongTape>,
    /// Whether a difference is known to exist that is too long to be written out.
    pub has_unwritten_word: bool,
    /// The result if there is no difference.
    pub otherwise: Comparison,
    pub longer_words: LongerWords,
    /// The longer words that have been taken up, as the numbers of their symbols.
    pub seen: FxHashSet<Vec<u32>>,
}

impl Differences {
    pub fn none(otherwise: Comparison) -> Self {
        Differences {
            only: [None, None],
            none_below: [0, 0],
            wrong_tape: None,
            doubtful_tape: None,
            has_unwritten_word: false,
            otherwise,
            longer_words: LongerWords::default(),
            seen: FxHashSet::default(),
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

    pub fn has_open_side(&self) -> bool {
        Side::BOTH.iter().any(|&side| self.is_open(side))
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
            (None, Some(tape)) => (
                Comparison::DifferentTapes(Box::new(tape.clone())),
                Some(tape.word.len()),
            ),
            (None, None) => (self.otherwise.clone(), None),
        };
        Findings {
            comparison,
            longer_words: self.longer_words,
            is_shortest: length.is_some_and(|length| length <= self.agreeing_below()),
            doubtful_tape: self.doubtful_tape.clone(),
        }
    }
}
