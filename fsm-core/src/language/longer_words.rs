//! Words past the length up to which all are tried: those that a machine accepts, and their near misses.
//!
//! A finite or pushdown automaton's words come from its own graph. A Turing machine's cannot, so words are also bred:
//! each one that a machine accepts, or that makes a Turing machine use a new rule, is stretched, pumped and changed.

use std::ops::Range;

use super::random::Random;
use super::trial::Trial;
use super::walks::accepted_words;
use crate::{Kind, Word};

/// The longest word that is bred.
const LONGEST_BRED: usize = 100;
/// The longest word that is taken from an automaton's graph.
const LONGEST_DRAWN: usize = 1_000;
/// The attempts at breeding a word; some give one that is too short, too long or not new.
const BREEDING_ATTEMPTS: usize = 1_500;
/// How many of the first promising words, and of the first accepted ones, are stretched and repeated.
const STRETCHED_WORDS: usize = 6;
/// A word is stretched by every factor up to this one, and by ever fewer after it.
const DENSE_FACTORS: usize = 16;
/// How many of an accepted word's symbols are each kept single while the others are stretched.
const MOST_SEPARATORS: usize = 3;
/// Half of the parents are among this many latest promising words, so that a line can grow long.
const LATEST: usize = 8;
/// The longest piece that is pumped.
const LONGEST_PIECE: usize = 4;

/// The words to try next.
pub(super) struct Candidates<'a> {
    symbols: &'a [&'a str],
    /// The words that are known from the start, longest first.
    planned: Vec<Word<'static>>,
    attempts_left: usize,
    random: Random,
}

impl<'a> Candidates<'a> {
    pub fn new(trial: &Trial<'_>, symbols: &'a [&'a str]) -> Self {
        let mut random = Random::default();
        let mut planned = Vec::new();
        for machine in trial.machines() {
            if machine.kind() != Kind::Turing {
                planned.extend(accepted_words(machine, symbols, &mut random));
            }
        }
        planned.retain(|word| word.len() <= LONGEST_DRAWN);
        for word in first_few(&trial.promising) {
            planned.extend(stretched(&word, None));
        }
        for word in first_few(&trial.accepted) {
            planned.extend(stretched(&word, None));
            for &separator in symbols
                .iter()
                .filter(|symbol| word.contains(symbol))
                .take(MOST_SEPARATORS)
            {
                planned.extend(stretched(&word, Some(separator)));
            }
        }
        planned.sort_by_key(|word| std::cmp::Reverse(word.len()));

        Candidates {
            symbols,
            planned: planned.into_iter().map(Word::from_symbols).collect(),
            attempts_left: BREEDING_ATTEMPTS,
            random,
        }
    }

    /// The words may repeat.
    pub fn next(&mut self, promising: &[Word<'static>]) -> Option<Word<'static>> {
        self.planned.pop().or_else(|| self.breed(promising))
    }

    /// `None` when the attempts are used up.
    fn breed(&mut self, promising: &[Word<'static>]) -> Option<Word<'static>> {
        self.attempts_left = self.attempts_left.checked_sub(1)?;
        let symbol = *self.random.pick(self.symbols)?;
        let mut word = self.parent(promising);
        let place = self.random.below(word.len() + 1);

        match *self.random.pick(&CHANGES)? {
            Change::Append => word.push(symbol),
            Change::Insert => word.insert(place, symbol),
            Change::Replace => drop(word.splice(place..word.len().min(place + 1), [symbol])),
            Change::Delete => drop(word.drain(place..word.len().min(place + 1))),
            Change::Wrap => word = [&[symbol], &word[..], &[*self.random.pick(self.symbols)?]].concat(),
            Change::Nest => drop(word.splice(place..place, self.parent(promising))),
            Change::Concatenate => word.extend(self.parent(promising)),
            Change::Pump => self.pump(&mut word, 0..place),
            Change::PumpTwice => {
                let right = place..word.len();
                self.pump(&mut word, right);
                self.pump(&mut word, 0..place);
            }
        }
        word.truncate(LONGEST_BRED);
        Some(Word::from_symbols(word))
    }

    fn parent<'p>(&mut self, promising: &'p [Word<'static>]) -> Vec<&'p str> {
        let among = match self.random.below(2) {
            0 => promising,
            _ => &promising[promising.len().saturating_sub(LATEST)..],
        };
        self.random
            .pick(among)
            .map(|word| word.symbols().collect())
            .unwrap_or_default()
    }

    /// Double a short piece that lies in this part of the word.
    fn pump(&mut self, word: &mut Vec<&str>, part: Range<usize>) {
        if part.is_empty() {
            return;
        }
        let start = part.start + self.random.below(part.len());
        let end = part.end.min(start + 1 + self.random.below(LONGEST_PIECE));
        let piece = word[start..end].to_vec();
        word.splice(start..start, piece);
    }
}

#[derive(Clone, Copy)]
enum Change {
    Append,
    Insert,
    Replace,
    Delete,
    Wrap,
    Nest,
    Concatenate,
    Pump,
    PumpTwice,
}

/// Appending is there three times: it is how a word follows a Turing machine that reads from left to right.
const CHANGES: [Change; 11] = [
    Change::Append,
    Change::Append,
    Change::Append,
    Change::Insert,
    Change::Replace,
    Change::Delete,
    Change::Wrap,
    Change::Nest,
    Change::Concatenate,
    Change::Pump,
    Change::PumpTwice,
];

/// The first words that can be stretched, as their symbols.
fn first_few<'w>(words: &'w [Word<'static>]) -> impl Iterator<Item = Vec<&'w str>> {
    let words = words.iter().filter(|word| !word.is_empty());
    words.take(STRETCHED_WORDS).map(|word| word.symbols().collect())
}

/// From `ab`: `aabb`, `abab`, `aaabbb`, `ababab` and so on. From `a#a` with its separator: `aa#aa`, `aaa#aaa`.
fn stretched<'w>(word: &[&'w str], separator: Option<&str>) -> Vec<Vec<&'w str>> {
    let factors = std::iter::successors(Some(2), |factor| Some(factor + 1 + factor / DENSE_FACTORS));
    let mut words = Vec::new();
    for factor in factors.take_while(|factor| factor * word.len() <= LONGEST_BRED) {
        let copies = |symbol| if Some(symbol) == separator { 1 } else { factor };
        let runs = word.iter().map(|&symbol| std::iter::repeat_n(symbol, copies(symbol)));
        words.push(runs.flatten().collect());
        if separator.is_none() {
            words.push(word.repeat(factor));
        }
    }
    words
}
