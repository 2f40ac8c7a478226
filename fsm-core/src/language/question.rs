//! What is asked of two machines.

use super::alphabet::Alphabet;
use super::limits::Limits;
use super::outcome::Side;
use crate::{Kind, Machine, Word};

/// The words that a search looks for.
#[derive(Clone, Copy)]
pub(super) enum Wanted {
    /// One machine accepts the word and the other rejects it.
    AnyDifference,
    AcceptedOnlyBy(Side),
}

impl Wanted {
    pub fn includes(self, accepted_by: Side) -> bool {
        match self {
            Wanted::AnyDifference => true,
            Wanted::AcceptedOnlyBy(side) => side == accepted_by,
        }
    }
}

/// How far a search goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    /// To the first difference among the short words.
    ShortWordsOnly,
    FirstDifference,
    /// To a word that only the first machine accepts and one that only the second does. The first is then a
    /// submission, and the second its reference.
    OneEachWay,
}

pub(super) struct Question<'a> {
    pub machines: [&'a Machine; 2],
    pub alphabet: &'a Alphabet,
    /// What words are made of, sorted.
    pub symbols: Vec<&'a str>,
    pub limits: &'a Limits,
    pub wanted: Wanted,
    pub reach: Reach,
}

impl<'a> Question<'a> {
    /// The question for a grade: any difference, and one each way.
    pub fn new(machines: [&'a Machine; 2], alphabet: &'a Alphabet, limits: &'a Limits) -> Self {
        Question {
            machines,
            alphabet,
            symbols: symbols_to_try(&machines, alphabet),
            limits,
            wanted: Wanted::AnyDifference,
            reach: Reach::OneEachWay,
        }
    }

    pub fn is_for_a_grade(&self) -> bool {
        self.reach == Reach::OneEachWay
    }

    /// The word whose symbols have these places in `symbols`.
    pub fn word(&self, places: &[u32]) -> Word<'static> {
        Word::from_symbols(places.iter().map(|&place| self.symbols[place as usize]))
    }

    /// The reverse of [`word`](Self::word). `None` for a word with another symbol.
    pub fn places(&self, word: &Word<'_>) -> Option<Vec<u32>> {
        let place = |name| self.symbols.binary_search(&name).ok().map(|place| place as u32);
        word.symbols().map(place).collect()
    }

    /// Whether it asks if a context-free language lies within a regular one, which can be decided.
    pub fn is_decidable_inclusion(&self) -> bool {
        let Wanted::AcceptedOnlyBy(side) = self.wanted else {
            return false;
        };
        self.is_context_free() && self.machines[side.other().index()].kind().is_finite()
    }

    /// Whether both machines have context-free grammars.
    pub fn is_context_free(&self) -> bool {
        self.machines.iter().all(|machine| machine.kind() != Kind::Turing)
    }
}

/// Whatever a machine without a tape reads is input, unless the alphabet is given.
pub(super) fn symbols_to_try<'a>(machines: &[&'a Machine], alphabet: &'a Alphabet) -> Vec<&'a str> {
    let mut symbols: Vec<&str> = alphabet.symbols().collect();
    for machine in machines {
        if !alphabet.is_given() && !machine.runs_on_tapes() {
            symbols.extend(machine.word_symbols().filter(|name| !alphabet.is_doubtful(name)));
        }
    }
    symbols.sort_unstable();
    symbols.dedup();
    symbols
}
