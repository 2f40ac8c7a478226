//! Running a finite automaton on a word that arrives in pieces.

use std::fmt;

use crate::finite::{self, Scanner};
use crate::word::Reading;
use crate::{Machine, Options, Stepper, Verdict, Word};

/// A finite automaton part-way through a word. The word's first mebibyte decides how it is split into symbols.
pub struct Stream<'m> {
    machine: &'m Machine,
    scanner: Scanner<'m>,
    pending: String,
    reading: Option<Reading>,
    alive: bool,
    length: usize,
    opening: Vec<String>,
    foreign: Option<(String, usize)>,
}

impl<'m> Stream<'m> {
    const PIECE: usize = 1 << 20;
    const OPENING: usize = 64;

    pub(crate) fn new(machine: &'m Machine, options: &Options) -> Self {
        let scanner = Scanner::new(machine, options, false);
        Stream {
            machine,
            scanner,
            pending: String::new(),
            reading: None,
            alive: true,
            length: 0,
            opening: Vec::new(),
            foreign: None,
        }
    }

    /// Take the next piece of the word's text. It may end anywhere, even inside a symbol.
    pub fn feed(&mut self, text: &str) {
        self.pending.push_str(text);
        if self.pending.len() < Self::PIECE {
            return;
        }
        let mut pending = std::mem::take(&mut self.pending);
        let reading = *self
            .reading
            .get_or_insert_with(|| match self.machine.list_opening(pending.trim_start()) {
                Some(items) => {
                    pending.drain(..pending.len() - items.len());
                    Reading::List
                }
                None => self.machine.reading(&pending),
            });
        // A list's closing bracket must still be there when the text ends.
        let held_back = if reading == Reading::List {
            pending.trim_end().trim_end_matches(')')
        } else {
            &pending
        };
        let (word, taken) = self.machine.split(held_back, reading, false);
        self.run(&word);
        let trailing_space = held_back.is_empty() && pending.trim().is_empty();
        pending.drain(..if trailing_space { pending.len() } else { taken });
        self.pending = pending;
    }

    /// The verdict on all that was fed. Call it once, after the last piece.
    pub fn finish(&mut self) -> Verdict {
        let pending = std::mem::take(&mut self.pending);
        let word = match self.reading {
            None => self.machine.word(&pending),
            Some(Reading::List) => {
                let items = pending.trim_end();
                self.machine
                    .split(items.strip_suffix(')').unwrap_or(items), Reading::List, true)
                    .0
            }
            Some(reading) => self.machine.split(&pending, reading, true).0,
        };
        self.run(&word);
        Verdict::of(self.alive && self.scanner.accepts())
    }

    /// The symbols taken so far as text for people, shortened if there are many.
    pub fn shortened(&self) -> String {
        let opening = Word::from_symbols(&self.opening);
        if self.length > opening.len() {
            format!("{opening}… ({} symbols)", self.length)
        } else {
            opening.to_string()
        }
    }

    /// The first symbol outside the alphabet, with its position.
    pub fn foreign_symbol(&self) -> Option<(&str, usize)> {
        self.foreign.as_ref().map(|(name, position)| (name.as_str(), *position))
    }

    fn run(&mut self, word: &Word<'_>) {
        if self.foreign.is_none() {
            self.foreign = self
                .machine
                .foreign_symbols(word)
                .next()
                .map(|(name, at)| (name.to_owned(), self.length + at));
        }
        self.opening.extend(
            word.symbols()
                .take(Self::OPENING - self.opening.len())
                .map(str::to_owned),
        );
        self.length += word.len();
        let options = Options::default();
        self.alive = self.alive
            && Stepper::new(self.machine, word, &options)
                .is_ok_and(|piece| finite::feed(&mut self.scanner, &piece, &options));
    }
}

impl fmt::Debug for Stream<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("length", &self.length)
            .finish_non_exhaustive()
    }
}
