//! Running a finite automaton on a word that arrives in pieces.

use std::fmt;

use crate::finite::{self, Scanner};
use crate::machine::Machine;
use crate::options::Options;
use crate::stepper::Stepper;
use crate::verdict::Verdict;
use crate::word::{Extent, Reading, Word};

/// Text is gathered until there is this much, and then split into symbols and run.
const BATCH_BYTES: usize = 1 << 20;
/// How many of the first symbols are kept for [`Stream::shortened`].
const OPENING_SYMBOLS: usize = 64;

/// A finite automaton part-way through a word. The word's first mebibyte decides how it is split into symbols.
///
/// ```
/// use fsm_core::{Machine, Options, Runner, Verdict};
///
/// let machine = Machine::ndfa(["S"], ["tick"], "S", ["S"], [("S", "tick", "S")])?;
/// let mut stream = Runner::new(&machine, Options::default()).stream().expect("the machine is finite");
/// stream.feed("tick ti");
/// stream.feed("ck");
/// assert_eq!(stream.finish(), Verdict::Accept);
/// # Ok::<(), fsm_core::Invalid>(())
/// ```
pub struct Stream<'m> {
    machine: &'m Machine,
    scanner: Scanner<'m>,
    /// Text that has been fed and not yet run.
    pending: String,
    /// `None` until the first batch.
    reading: Option<Reading>,
    /// Whether some computation has read all symbols so far.
    alive: bool,
    /// The number of those symbols.
    length: usize,
    opening: Vec<String>,
    first_foreign: Option<ForeignSymbol>,
}

struct ForeignSymbol {
    name: String,
    position: usize,
}

impl<'m> Stream<'m> {
    pub(crate) fn new(machine: &'m Machine, options: &Options) -> Self {
        Stream {
            machine,
            scanner: Scanner::new(machine, options),
            pending: String::new(),
            reading: None,
            alive: true,
            length: 0,
            opening: Vec::new(),
            first_foreign: None,
        }
    }

    /// Take the next piece of the word's text. It may end anywhere, even inside a symbol.
    pub fn feed(&mut self, text: &str) {
        self.pending.push_str(text);
        if self.pending.len() >= BATCH_BYTES {
            self.run_batch();
        }
    }

    /// The verdict on all that was fed. Call it once, after the last piece.
    pub fn finish(&mut self) -> Verdict {
        let pending = std::mem::take(&mut self.pending);
        let word = match self.reading {
            None => self.machine.word(&pending),
            Some(reading) => {
                let text = match reading {
                    Reading::List => without_closing_bracket(&pending),
                    _ => &pending,
                };
                self.machine.word_parser().split(text, reading, Extent::Complete).word
            }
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
        let foreign = self.first_foreign.as_ref()?;
        Some((&foreign.name, foreign.position))
    }

    /// Run the pending text, but for an end that more text could change.
    fn run_batch(&mut self) {
        let reading = match self.reading {
            Some(reading) => reading,
            None => self.choose_reading(),
        };
        self.reading = Some(reading);

        let mut pending = std::mem::take(&mut self.pending);
        // A list's closing bracket must still be there when the text ends.
        let text = match reading {
            Reading::List => pending.trim_end().trim_end_matches(')'),
            _ => &pending,
        };
        let split = self.machine.word_parser().split(text, reading, Extent::MoreToCome);
        self.run(&split.word);

        let is_only_space = text.is_empty() && pending.trim().is_empty();
        if is_only_space {
            pending.clear();
        } else {
            pending.drain(..split.bytes_read);
        }
        self.pending = pending;
    }

    /// How the first batch falls into symbols. If it opens a list, the opening is taken off.
    fn choose_reading(&mut self) -> Reading {
        let parser = self.machine.word_parser();
        let Some(items) = parser.list_opening(self.pending.trim_start()) else {
            return parser.reading(&self.pending);
        };
        let opening_bytes = self.pending.len() - items.len();
        self.pending.drain(..opening_bytes);
        Reading::List
    }

    fn run(&mut self, piece: &Word<'_>) {
        if self.first_foreign.is_none()
            && let Some((name, position)) = self.machine.foreign_symbols(piece).next()
        {
            self.first_foreign = Some(ForeignSymbol {
                name: name.to_owned(),
                position: self.length + position,
            });
        }

        let room = OPENING_SYMBOLS - self.opening.len();
        self.opening.extend(piece.symbols().take(room).map(str::to_owned));
        self.length += piece.len();

        if self.alive {
            let options = Options::default();
            let stepper = Stepper::new(self.machine, piece, &options);
            self.alive = stepper.is_ok_and(|stepper| finite::feed(&mut self.scanner, &stepper, &options));
        }
    }
}

fn without_closing_bracket(list_end: &str) -> &str {
    let trimmed = list_end.trim_end();
    trimmed.strip_suffix(')').unwrap_or(trimmed)
}

impl fmt::Debug for Stream<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("length", &self.length)
            .finish_non_exhaustive()
    }
}
