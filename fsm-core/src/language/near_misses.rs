//! Accepted words at growing lengths, and their near misses, for machines that can only be run.
//!
//! Each accepted word is grown in the ways that the usual languages are closed under, so the next longer ones are found
//! without knowing the language. It is also spoiled in the ways that a faulty machine overlooks. Symbols are numbers.

use super::random::Random;

/// No longer word is made.
const LONGEST: usize = 130;
/// How many accepted words of each length are grown: more up to a length, and fewer after it, where only the first
/// is spoiled.
const SHORT_PARENTS: usize = 6;
const SHORT: usize = 24;
const LONG_PARENTS: usize = 2;
/// The places at which a word is spoiled, and the runs that are changed. A word with more gets a choice of them.
const MOST_PLACES: usize = 10;
/// The symbols that are put in at a place.
const MOST_SYMBOLS: usize = 3;

/// The words to try, shortest first.
pub(super) struct Ladder {
    symbols: usize,
    /// By length.
    waiting: Vec<Vec<Vec<u32>>>,
    /// For each length, how many accepted words have been used.
    parents: Vec<usize>,
    /// Words that are known to be accepted, longest first. They are tried before any other.
    drawn: Vec<Vec<u32>>,
    random: Random,
}

impl Ladder {
    pub fn new(symbols: usize, mut drawn: Vec<Vec<u32>>) -> Self {
        drawn.sort_by_key(|word| std::cmp::Reverse(word.len()));
        let mut ladder = Ladder {
            symbols,
            waiting: vec![Vec::new(); LONGEST + 1],
            parents: vec![0; LONGEST + 1],
            drawn,
            random: Random::default(),
        };
        if symbols == 1 {
            (0..=LONGEST).for_each(|length| ladder.add(vec![0; length]));
        }
        ladder
    }

    pub fn next(&mut self) -> Option<Vec<u32>> {
        self.drawn.pop().or_else(|| self.waiting.iter_mut().find_map(Vec::pop))
    }

    pub fn note_accepted(&mut self, word: &[u32]) {
        let most = if word.len() <= SHORT {
            SHORT_PARENTS
        } else {
            LONG_PARENTS
        };
        let Some(used) = self.parents.get_mut(word.len()).filter(|used| **used < most) else {
            return;
        };
        *used += 1;
        let is_first = *used == 1;
        if word.is_empty() {
            return;
        }
        if is_first || word.len() <= SHORT {
            self.spoil(word);
        }
        // The latest words are taken first, so a length's parents are grown words and not chance near misses.
        self.grow(word);
    }

    fn add(&mut self, word: Vec<u32>) {
        if let Some(words) = self.waiting.get_mut(word.len()) {
            words.push(word);
        }
    }

    fn grow(&mut self, word: &[u32]) {
        let runs: Vec<&[u32]> = word.chunk_by(u32::eq).collect();
        // All runs together, as in aⁿbⁿcⁿ; all but those of a separator; and in proportion, as in aⁿb²ⁿ.
        let shortest = runs.iter().map(|run| run.len()).min().unwrap_or(1);
        self.add(with_runs(&runs, &|_, run| run.len() + 1));
        self.add(with_runs(&runs, &|_, run| run.len() + run.len() / shortest));
        for kept in self.some_of(self.symbols, MOST_SYMBOLS) {
            self.add(with_runs(&runs, &|_, run| {
                run.len() + usize::from(run[0] as usize != kept)
            }));
        }

        let length = word.len();
        for symbol in self.some_of(self.symbols, MOST_SYMBOLS) {
            let symbol = symbol as u32;
            let place = self.random.below(length / 2 + 1);
            // At the mirrored place, as in palindromes; at the same place of the second half, as in ww and w#w.
            for second in [length - place, place + length.div_ceil(2)] {
                self.add(
                    [
                        &word[..place],
                        &[symbol],
                        &word[place..second],
                        &[symbol],
                        &word[second..],
                    ]
                    .concat(),
                );
            }
            // Any two symbols, as where they are counted or nested.
            let other = self.random.below(self.symbols) as u32;
            self.add([&word[..place], &[symbol, other], &word[place..]].concat());
        }
    }

    fn spoil(&mut self, word: &[u32]) {
        let runs: Vec<&[u32]> = word.chunk_by(u32::eq).collect();
        for changed in self.some_of(runs.len(), MOST_PLACES / 2) {
            for change in [-2, -1, 1, 2] {
                let length =
                    |place, run: &[u32]| run.len().saturating_add_signed(change * isize::from(place == changed));
                self.add(with_runs(&runs, &length));
            }
        }

        let last = word.len() - 1;
        let mut places = self.some_of(word.len(), MOST_PLACES);
        places.extend([0, last / 2, word.len() / 2, last]);
        for place in places {
            let mut changed = word.to_vec();
            let shift = 1 + self.random.below(self.symbols.max(2) - 1);
            changed[place] = ((word[place] as usize + shift) % self.symbols) as u32;
            self.add(changed);

            let mut swapped = word.to_vec();
            let unlike = (place..word.len()).find(|&other| word[other] != word[place]);
            swapped.swap(place, unlike.unwrap_or(place));
            self.add(swapped);
        }

        for symbol in self.some_of(self.symbols, MOST_SYMBOLS) {
            for place in [0, word.len() / 2, word.len()] {
                self.add([&word[..place], &[symbol as u32], &word[place..]].concat());
            }
        }
        self.add(word.iter().rev().copied().collect());
        self.add(word.repeat(2));
    }

    /// All numbers below `count`, or `most` of them at random.
    fn some_of(&mut self, count: usize, most: usize) -> Vec<usize> {
        if count <= most {
            return (0..count).collect();
        }
        (0..most).map(|_| self.random.below(count)).collect()
    }
}

/// The word whose runs have the lengths that a function gives, from their place and themselves.
fn with_runs(runs: &[&[u32]], length: &dyn Fn(usize, &[u32]) -> usize) -> Vec<u32> {
    let mut word = Vec::new();
    for (place, run) in runs.iter().enumerate() {
        word.resize(word.len() + length(place, run), run[0]);
    }
    word
}
