//! The definition of a step, for every kind of machine. The fast engines are tested against it.

use std::borrow::Cow;

use crate::word::visible;
use crate::{Configuration, Kind, Machine, Move, Options, Rule, RuleId, RunError, SymbolId, Tape, Word};

/// How far past the word a head may start.
const HEAD_REACH: usize = 1 << 20;
/// Tape cells are 16 bits wide, and half of that range is the machine's own.
const MOST_FOREIGN_TAPE_SYMBOLS: usize = 30_000;
/// With an entry for every byte, an engine can look a one-byte code up without checking bounds.
const BYTE_CODES: usize = 256;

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
    /// The symbol id of each of the word's codes; at least [`BYTE_CODES`] long.
    pub(crate) symbol_of: Vec<u32>,
    /// The codes of the foreign symbols, those outside the alphabet. Their ids follow the alphabet's.
    foreign: Vec<u32>,
    /// The position of the first foreign symbol, or the word's length.
    pub(crate) readable: usize,
    /// The cell that a Turing machine's first head starts on.
    pub(crate) head: usize,
}

impl<'a> Stepper<'a> {
    /// Pair a machine with a word. This fails only for a Turing machine, if the word or head does not fit a tape.
    pub fn new(machine: &'a Machine, word: &'a Word<'a>, options: &Options) -> Result<Self, RunError> {
        let mut stepper = Stepper {
            machine,
            word,
            symbol_of: vec![0; word.firsts.len().max(BYTE_CODES)],
            foreign: Vec::new(),
            readable: word.len(),
            head: options.head.unwrap_or(0),
        };
        stepper.number_symbols();

        if machine.kind() == Kind::Turing {
            stepper.check_fits_tape()?;
        }
        Ok(stepper)
    }

    /// Give each distinct symbol of the word its id in the alphabet, or the next one past it.
    fn number_symbols(&mut self) {
        for first in &self.word.firsts {
            let id = match self.machine.alphabet.find(self.word.name(first.code)) {
                Some(id) => id,
                None => {
                    let id = self.symbol_count() as u32;
                    self.foreign.push(first.code);
                    self.readable = self.readable.min(first.position);
                    id
                }
            };
            self.symbol_of[first.code as usize] = id;
        }
    }

    fn check_fits_tape(&self) -> Result<(), RunError> {
        let length = self.word.len();
        if self.head > length + HEAD_REACH {
            return Err(RunError::HeadTooFar {
                head: self.head,
                length,
            });
        }
        if self.foreign.len() > MOST_FOREIGN_TAPE_SYMBOLS {
            return Err(RunError::TooManyForeignSymbols {
                limit: MOST_FOREIGN_TAPE_SYMBOLS,
            });
        }
        Ok(())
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
        (position < self.word.len()).then(|| self.symbol_with_code(self.word.code(position)))
    }

    /// The distinct symbols from a position on, in order of appearance.
    pub fn symbols_from(&self, position: usize) -> Vec<SymbolId> {
        let codes = self.word.codes_from(position);
        codes.into_iter().map(|code| self.symbol_with_code(code)).collect()
    }

    #[inline]
    fn symbol_with_code(&self, code: u32) -> SymbolId {
        SymbolId(self.symbol_of[code as usize])
    }

    /// The name of a symbol of the alphabet or of the word.
    pub fn name(&self, symbol: SymbolId) -> &'a str {
        match symbol.index().checked_sub(self.machine.alphabet.len()) {
            Some(index) => self.word.name(self.foreign[index]),
            None => self.machine.symbol_name(symbol),
        }
    }

    /// The number of symbol ids in use: the alphabet's and the foreign ones.
    pub(crate) fn symbol_count(&self) -> usize {
        self.machine.alphabet.len() + self.foreign.len()
    }

    /// The configuration that every computation starts in.
    pub fn start(&self) -> Configuration {
        Configuration {
            state: self.machine.start(),
            consumed: 0,
            stack: self.machine.initial_stack().iter().rev().copied().collect(),
            tapes: self.start_tapes(),
        }
    }

    /// The word is on the first tape, and the others are blank.
    fn start_tapes(&self) -> Vec<Tape> {
        let Some(blank) = self.machine.blank() else {
            return Vec::new();
        };
        let word = (0..self.word.len()).filter_map(|position| self.symbol(position));
        let blank_tape = Tape::new(std::iter::empty(), 0, 0, blank);

        let mut tapes = vec![Tape::new(word, 0, self.head as isize, blank)];
        tapes.resize(self.machine.tape_count(), blank_tape);
        tapes
    }

    /// The rules that apply, in the order they were written.
    pub fn rules(&self, at: &Configuration) -> Vec<RuleId> {
        let mut rules = self.machine.rules_reading(at.state, None).to_vec();
        if let Some(next) = self.symbol(at.consumed) {
            rules.extend(self.machine.rules_reading(at.state, Some(next)));
        }
        rules.retain(|&rule| self.applies(at, self.machine.rule(rule)));
        rules.sort_unstable();
        rules
    }

    fn applies(&self, at: &Configuration, rule: Rule<'_>) -> bool {
        !self.machine.halts_in(at.state)
            && rule.from() == at.state
            && (rule.read().is_none() || rule.read() == self.symbol(at.consumed))
            && can_pop(at, rule)
            && heads_match(at, rule)
    }

    /// Take a step. Returns false, and changes nothing, if the rule does not apply or would move a head off the
    /// left end.
    pub fn step(&self, at: &mut Configuration, rule: RuleId) -> bool {
        let rule = self.machine.rule(rule);
        if !self.applies(at, rule) {
            return false;
        }
        if self.machine.has_left_end() && moves_left_of_cell_zero(at, rule) {
            return false;
        }

        at.state = rule.to();
        if rule.read().is_some() {
            at.consumed += 1;
        }
        at.stack.truncate(at.stack.len() - rule.pop().len());
        at.stack.extend(rule.push().iter().rev());
        for (action, tape) in rule.tapes().iter().zip(&mut at.tapes) {
            tape.perform(action);
        }
        true
    }

    /// Whether a computation that gets here accepts.
    pub fn accepts(&self, at: &Configuration) -> bool {
        if !self.machine.is_accepting(at.state) {
            return false;
        }
        if self.machine.kind() == Kind::Turing {
            return self.rules(at).is_empty();
        }
        let stack_allows = at.stack.is_empty() || !self.machine.acceptance().needs_empty_stack();
        at.consumed == self.word.len() && stack_allows
    }

    /// A tape as text, the head's cell in brackets and at most `reach` cells to either side of it: `@a[b]b`.
    pub fn tape_text(&self, tape: &Tape, reach: usize) -> String {
        let span = tape.span();
        let reach = isize::try_from(reach).unwrap_or(isize::MAX);
        let start = span.start.max(tape.head().saturating_sub(reach));
        let end = span.end.min((tape.head() + 1).saturating_add(reach));

        let mut cells: Vec<Cow<'_, str>> = (start..end).map(|cell| visible(self.name(tape.get(cell)))).collect();
        let are_characters = cells.iter().all(|name| name.chars().count() == 1);
        let separator = if are_characters { "" } else { " " };

        let under_head = &mut cells[(tape.head() - start) as usize];
        *under_head = format!("[{under_head}]").into();

        let before = if start > span.start { "…" } else { "" };
        let after = if end < span.end { "…" } else { "" };
        format!("{before}{}{after}", cells.join(separator))
    }
}

fn can_pop(at: &Configuration, rule: Rule<'_>) -> bool {
    let top = at.stack().take(rule.pop().len());
    top.eq(rule.pop().iter().copied())
}

fn heads_match(at: &Configuration, rule: Rule<'_>) -> bool {
    let mut actions = rule.tapes().iter().zip(&at.tapes);
    actions.all(|(action, tape)| action.read.matches(tape.under_head()))
}

fn moves_left_of_cell_zero(at: &Configuration, rule: Rule<'_>) -> bool {
    let mut actions = rule.tapes().iter().zip(&at.tapes);
    actions.any(|(action, tape)| action.step == Move::Left && tape.head() == 0)
}
