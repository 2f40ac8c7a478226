//! The definition of a step, for every kind of machine. The fast engines are tested against it.

use std::collections::VecDeque;
use std::ops::Range;

use crate::{Kind, Machine, Move, Options, RuleId, RunError, StateId, SymbolId, Word};

/// How far past the word a head may start.
const HEAD_REACH: usize = 1 << 20;
/// Tape cells are 16 bits wide, and half of that range is the machine's own.
const MOST_FOREIGN_TAPE_SYMBOLS: usize = 30_000;

/// A Turing machine's tape. Cell 0 holds the word's first symbol.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Tape {
    /// Neither starts nor ends with a blank, so that equal tapes compare equal.
    cells: VecDeque<SymbolId>,
    first: isize,
    head: isize,
    blank: SymbolId,
}

impl Tape {
    pub(crate) fn new(cells: impl Iterator<Item = SymbolId>, first: isize, head: isize, blank: SymbolId) -> Self {
        let mut tape = Tape {
            cells: cells.collect(),
            first,
            head,
            blank,
        };
        tape.trim();
        tape
    }

    /// The cell under the head.
    pub fn head(&self) -> isize {
        self.head
    }

    /// What a cell holds.
    pub fn get(&self, cell: isize) -> SymbolId {
        usize::try_from(cell - self.first)
            .ok()
            .and_then(|index| self.cells.get(index))
            .copied()
            .unwrap_or(self.blank)
    }

    /// The cells from the first to the last that is not blank.
    pub fn written(&self) -> Range<isize> {
        self.first..self.first + self.cells.len() as isize
    }

    /// The written cells, widened to take in cell 0 and the head.
    pub fn span(&self) -> Range<isize> {
        self.first.min(self.head).min(0)..self.written().end.max(self.head + 1)
    }

    fn write(&mut self, symbol: SymbolId) {
        if self.get(self.head) == symbol {
            return;
        }
        if self.cells.is_empty() {
            self.first = self.head;
        }
        while self.head < self.first {
            self.cells.push_front(self.blank);
            self.first -= 1;
        }
        let index = (self.head - self.first) as usize;
        self.cells.resize(self.cells.len().max(index + 1), self.blank);
        self.cells[index] = symbol;
        self.trim();
    }

    fn trim(&mut self) {
        while self.cells.back() == Some(&self.blank) {
            self.cells.pop_back();
        }
        while self.cells.front() == Some(&self.blank) {
            self.cells.pop_front();
            self.first += 1;
        }
        if self.cells.is_empty() {
            self.first = 0;
        }
    }
}

/// One moment of one computation.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Configuration {
    pub(crate) state: StateId,
    pub(crate) consumed: usize,
    /// The top is last.
    pub(crate) stack: Vec<SymbolId>,
    pub(crate) tapes: Vec<Tape>,
}

impl Configuration {
    /// The state.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// How many symbols of the word have been read; 0 in a Turing machine.
    pub fn consumed(&self) -> usize {
        self.consumed
    }

    /// The stack, top first.
    pub fn stack(&self) -> impl ExactSizeIterator<Item = SymbolId> + Clone {
        self.stack.iter().rev().copied()
    }

    /// The tapes.
    pub fn tapes(&self) -> &[Tape] {
        &self.tapes
    }

    /// The stack symbols and tape cells it takes to write this configuration down.
    pub fn size(&self) -> usize {
        self.stack.len() + self.tapes.iter().map(|tape| tape.span().len()).sum::<usize>()
    }
}

/// A machine with a word: its first configuration, and the steps from any configuration.
///
/// ```
/// use fsm_core::{Machine, Options, Stepper};
///
/// let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "S"), ("S", "a", "F")])?;
/// let word = machine.word("a");
/// let stepper = Stepper::new(&machine, &word, &Options::default())?;
/// let mut configuration = stepper.start();
/// let choices = stepper.rules(&configuration);
/// assert!(stepper.step(&mut configuration, choices[1]));
/// assert!(stepper.accepts(&configuration));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Stepper<'a> {
    pub(crate) machine: &'a Machine,
    pub(crate) word: &'a Word<'a>,
    /// The symbol id of each of the word's codes; at least 256 long.
    pub(crate) symbol_of: Vec<u32>,
    /// The codes of the foreign symbols, whose ids follow the alphabet's.
    foreign: Vec<u32>,
    /// The position of the first foreign symbol, or the word's length.
    pub(crate) readable: usize,
    pub(crate) head: usize,
}

impl<'a> Stepper<'a> {
    /// Pair a machine with a word. This fails only for a Turing machine, if the word or head does not fit a tape.
    pub fn new(machine: &'a Machine, word: &'a Word<'a>, options: &Options) -> Result<Self, RunError> {
        let mut symbol_of = vec![0; word.firsts.len().max(256)];
        let (mut foreign, mut readable) = (Vec::new(), word.len());
        for &(code, position) in &word.firsts {
            symbol_of[code as usize] = machine.alphabet.find(word.name(code)).unwrap_or_else(|| {
                readable = readable.min(position);
                foreign.push(code);
                (machine.alphabet.len() + foreign.len() - 1) as u32
            });
        }
        let head = options.head.unwrap_or(0);
        if machine.kind() == Kind::Turing && head > word.len() + HEAD_REACH {
            return Err(RunError::HeadTooFar {
                head,
                length: word.len(),
            });
        }
        if machine.kind() == Kind::Turing && foreign.len() > MOST_FOREIGN_TAPE_SYMBOLS {
            return Err(RunError::TooManyForeignSymbols {
                limit: MOST_FOREIGN_TAPE_SYMBOLS,
            });
        }
        Ok(Stepper {
            machine,
            word,
            symbol_of,
            foreign,
            readable,
            head,
        })
    }

    /// The machine.
    pub fn machine(&self) -> &'a Machine {
        self.machine
    }

    /// The word.
    pub fn word(&self) -> &'a Word<'a> {
        self.word
    }

    /// The symbol at a position of the word. Foreign symbols get ids past the alphabet's.
    #[inline]
    pub fn symbol(&self, position: usize) -> Option<SymbolId> {
        (position < self.word.len()).then(|| SymbolId(self.symbol_of[self.word.code(position) as usize]))
    }

    /// The distinct symbols from a position on, in order of appearance.
    pub fn symbols_from(&self, position: usize) -> Vec<SymbolId> {
        self.word
            .codes_from(position)
            .into_iter()
            .map(|code| SymbolId(self.symbol_of[code as usize]))
            .collect()
    }

    /// The name of a symbol of the alphabet or of the word.
    pub fn name(&self, symbol: SymbolId) -> &'a str {
        match symbol.index().checked_sub(self.machine.alphabet.len()) {
            Some(index) => self.word.name(self.foreign[index]),
            None => self.machine.symbol_name(symbol),
        }
    }

    pub(crate) fn symbol_count(&self) -> usize {
        self.machine.alphabet.len() + self.foreign.len()
    }

    /// The configuration that every computation starts in.
    pub fn start(&self) -> Configuration {
        let machine = self.machine;
        let tape = |index: usize| {
            let (length, head) = if index == 0 {
                (self.word.len(), self.head)
            } else {
                (0, 0)
            };
            let cells = (0..length).filter_map(|position| self.symbol(position));
            Some(Tape::new(cells, 0, head as isize, machine.blank()?))
        };
        Configuration {
            state: machine.start(),
            consumed: 0,
            stack: machine.initial_stack().iter().rev().copied().collect(),
            tapes: (0..machine.tape_count()).filter_map(tape).collect(),
        }
    }

    /// The rules that apply, in the order they were written.
    pub fn rules(&self, at: &Configuration) -> Vec<RuleId> {
        let machine = self.machine;
        let mut rules = machine.rules_reading(at.state, None).to_vec();
        if let Some(next) = self.symbol(at.consumed) {
            rules.extend(machine.rules_reading(at.state, Some(next)));
        }
        rules.retain(|&rule| self.applies(at, rule));
        rules.sort_unstable();
        rules
    }

    fn applies(&self, at: &Configuration, rule: RuleId) -> bool {
        let (machine, rule) = (self.machine, self.machine.rule(rule));
        let halted = machine.kind() == Kind::Turing && machine.finals_halt() && machine.is_final(at.state);
        !halted
            && rule.from() == at.state
            && (rule.read().is_none() || rule.read() == self.symbol(at.consumed))
            && at.stack().take(rule.pop().len()).eq(rule.pop().iter().copied())
            && rule
                .tapes()
                .iter()
                .zip(&at.tapes)
                .all(|(action, tape)| action.read.matches(tape.get(tape.head)))
    }

    /// Take a step. Returns false, and changes nothing, if the rule does not apply or would move a head off the
    /// left end.
    pub fn step(&self, at: &mut Configuration, rule: RuleId) -> bool {
        let applies = self.applies(at, rule);
        let rule = self.machine.rule(rule);
        let falls = rule
            .tapes()
            .iter()
            .zip(&at.tapes)
            .any(|(action, tape)| action.step == Move::Left && tape.head == 0);
        if !applies || (falls && self.machine.has_left_end()) {
            return false;
        }
        at.state = rule.to();
        at.consumed += usize::from(rule.read().is_some());
        at.stack.truncate(at.stack.len() - rule.pop().len());
        at.stack.extend(rule.push().iter().rev());
        for (action, tape) in rule.tapes().iter().zip(&mut at.tapes) {
            action.write.into_iter().for_each(|symbol| tape.write(symbol));
            tape.head += action.step.offset();
        }
        true
    }

    /// Whether a computation that gets here accepts.
    pub fn accepts(&self, at: &Configuration) -> bool {
        self.machine.is_accepting(at.state)
            && match self.machine.kind() {
                Kind::Turing => self.rules(at).is_empty(),
                _ => {
                    at.consumed == self.word.len()
                        && (at.stack.is_empty() || !self.machine.acceptance().needs_empty_stack())
                }
            }
    }

    /// A tape as text, the head's cell in brackets and at most `reach` cells to either side of it: `@a[b]b`.
    pub fn tape_text(&self, tape: &Tape, reach: usize) -> String {
        let (span, reach) = (tape.span(), isize::try_from(reach).unwrap_or(isize::MAX));
        let shown =
            span.start.max(tape.head.saturating_sub(reach))..span.end.min((tape.head + 1).saturating_add(reach));
        let name = |cell: isize| crate::word::visible(self.name(tape.get(cell)));
        let separator = if shown.clone().all(|cell| name(cell).chars().count() == 1) {
            ""
        } else {
            " "
        };
        let cells = shown.clone().map(|cell| {
            if cell == tape.head {
                format!("[{}]", name(cell)).into()
            } else {
                name(cell)
            }
        });
        let dots = |cut: bool| if cut { "…" } else { "" };
        let cells: Vec<_> = cells.collect();
        format!(
            "{}{}{}",
            dots(shown.start > span.start),
            cells.join(separator),
            dots(shown.end < span.end)
        )
    }
}
