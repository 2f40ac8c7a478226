//! Reading an expression that a user gave, and telling them what is doubtful about it.

use std::path::Path;
use std::sync::Arc;

use fsm_core::language::{Alphabet, Doubt, Expression, RegexError};
use fsm_core::{Machine, Word};
use fsm_formats::Format;

use crate::error::Error;
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::symbols::listed;

/// More doubts than these would push the result off the screen.
const DOUBTS_SHOWN: usize = 8;
/// The characters of an expression that a report quotes.
const LONGEST_QUOTE: usize = 400;

/// The text of an expression.
pub(crate) struct TypedExpression {
    text: String,
    label: String,
    /// Whether the user may have meant a file.
    is_presumed: bool,
}

/// What there is to tell about an expression that is held against nothing.
#[derive(Debug)]
pub(crate) struct Doubts {
    pub always: Vec<Notice>,
    /// Worth a word only when the result is a surprise.
    pub slight: Vec<Notice>,
}

impl TypedExpression {
    pub fn certain(text: &str) -> Self {
        let text = fsm_formats::normalize(text).into_owned();
        TypedExpression {
            label: Word::visible(&text).into_owned(),
            text,
            is_presumed: false,
        }
    }

    pub fn presumed(text: &str) -> Result<Self, Error> {
        if looks_like_a_path(text) {
            return Err(Error::NotAnExpression(text.to_owned()));
        }
        Ok(TypedExpression {
            is_presumed: true,
            ..TypedExpression::certain(text)
        })
    }

    pub fn label(&self) -> &str {
        &self.label
    }

    /// The symbols that it has beyond doubt, by which to read an expression on the other side.
    pub fn sure_symbols(&self) -> Result<Alphabet, Error> {
        let reading = self.read(&Alphabet::default())?;
        Ok(Alphabet::assumed(reading.undoubted_symbols()))
    }

    /// Read it, with the symbols of whatever it is held against.
    pub fn read(&self, known: &Alphabet) -> Result<Reading<'_>, Error> {
        let symbols: Vec<&str> = known.symbols().chain(known.doubtful()).collect();
        let expression = Expression::read(&self.text, &symbols).map_err(|fault| self.error(fault))?;

        let is_like_a_name = self.text.chars().count() > 1 && self.text.chars().all(is_usual_in_a_file_name);
        let has_foreign_symbol = expression.symbols().any(|symbol| !symbols.contains(&symbol));
        if self.is_presumed && is_like_a_name && has_foreign_symbol && !symbols.is_empty() {
            return Err(Error::NotAnExpression(self.text.clone()));
        }
        Ok(Reading {
            typed: self,
            expression,
        })
    }

    /// Its machine, where there is no other side to learn the alphabet from.
    pub fn read_alone(&self, given: Option<Alphabet>) -> Result<(Arc<Machine>, Doubts), Error> {
        // They are told by each job, and not now.
        let mut notices = Notices::untold();
        let reading = self.read(&given.clone().unwrap_or_default())?;
        reading.warn_of_doubts(&mut notices);
        let own = reading.alphabet();
        match &given {
            Some(given) => reading.warn_of_symbols_outside(given, "the alphabet given", &mut notices),
            None if reading.ranges_over_alphabet() && own.symbols().len() > 0 => notices.add(Notice::Note(format!(
                "no alphabet is given, so {} is read over its own symbols: {}",
                self.label,
                listed(own.symbols())
            ))),
            None => {}
        }
        let machine = reading.machine(&given.unwrap_or(own), &mut notices)?;

        let always = notices.take();
        reading.note_slight_doubts(&mut notices);
        let slight = notices.take();
        Ok((machine, Doubts { always, slight }))
    }

    /// The number, from 1, of the character at an offset.
    fn character(&self, offset: usize) -> usize {
        self.text[..offset].chars().count() + 1
    }

    fn error(&self, fault: RegexError) -> Error {
        Error::Expression {
            text: self.text.clone(),
            character: self.character(fault.offset),
            fault,
        }
    }
}

/// An expression as a report quotes it.
pub(crate) fn on_one_line(text: &str) -> String {
    let mut line: String = text.trim().chars().take(LONGEST_QUOTE).collect();
    if line.len() < text.trim().len() {
        line.push('…');
    }
    Word::visible(&line.replace(['\n', '\t'], " ")).into_owned()
}

/// A name with a machine's extension, even a pattern that a shell left alone, or with a folder or a dot and no operator.
fn looks_like_a_path(text: &str) -> bool {
    let extension = Path::new(text).extension().unwrap_or_default().to_string_lossy();
    let has_operator = text.contains(['*', '|', '(', '{', '[', '+', '∪', 'Σ']);
    let has_folder = text.contains('/') || text.contains(":\\");
    let is_path_like = has_folder || (text.contains('.') && !text.contains('\\'));
    Format::from_extension(&extension).is_some() || (is_path_like && !has_operator)
}

/// Whether a symbol may be a slip for one of the others that looks the same, such as a Cyrillic а or an O for 0.
fn is_look_alike(symbol: &str, others: &Alphabet) -> bool {
    match symbol {
        "O" | "o" => others.contains("0"),
        "l" | "I" => others.contains("1"),
        _ => !symbol.is_ascii() && others.symbols().len() > 0 && others.symbols().all(str::is_ascii),
    }
}

fn is_usual_in_a_file_name(character: char) -> bool {
    character.is_alphanumeric() && !"εϵλΛΣ".contains(character) || "-_~ ".contains(character)
}

/// An expression that has been read.
pub(crate) struct Reading<'t> {
    typed: &'t TypedExpression,
    expression: Expression,
}

impl Reading<'_> {
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::assumed(self.expression.symbols())
    }

    pub fn ranges_over_alphabet(&self) -> bool {
        self.expression.ranges_over_alphabet()
    }

    /// Its machine, where `Σ` stands for the symbols of the alphabet.
    pub fn machine(&self, alphabet: &Alphabet, notices: &mut Notices) -> Result<Arc<Machine>, Error> {
        if self.expression.ranges_over_alphabet() && alphabet.symbols().len() == 0 {
            let label = self.typed.label();
            notices.warn(format!(
                "the alphabet is empty, so in {label} there is nothing for Σ to stand for"
            ));
        }
        self.machine_over(alphabet).map(Arc::new)
    }

    /// The same without a warning.
    pub fn machine_over(&self, alphabet: &Alphabet) -> Result<Machine, Error> {
        let symbols: Vec<&str> = alphabet.symbols().collect();
        self.expression
            .machine(&symbols)
            .map_err(|fault| self.typed.error(fault))
    }

    pub fn warn_of_doubts(&self, notices: &mut Notices) {
        let doubts = self.expression.doubts().iter().filter(|doubt| !doubt.is_slight);
        for doubt in doubts.take(DOUBTS_SHOWN) {
            notices.warn(self.placed(doubt));
        }
    }

    /// For a result that the user may not have expected: name the readings that are usually right.
    pub fn note_slight_doubts(&self, notices: &mut Notices) {
        for doubt in self.expression.doubts().iter().filter(|doubt| doubt.is_slight) {
            notices.add(Notice::Note(self.placed(doubt)));
        }
    }

    /// Warn of its symbols that `owner`, such as the other side's file, lacks.
    pub fn warn_of_symbols_outside(&self, alphabet: &Alphabet, owner: &str, notices: &mut Notices) {
        self.warn_of_symbols(|symbol| !alphabet.contains(symbol), owner, notices);
    }

    /// Two expressions may well have different symbols, so warn only of those that look like a slip.
    pub fn warn_of_look_alikes(&self, alphabet: &Alphabet, owner: &str, notices: &mut Notices) {
        let is_suspect = |symbol: &str| !alphabet.contains(symbol) && is_look_alike(symbol, alphabet);
        self.warn_of_symbols(is_suspect, owner, notices);
    }

    fn warn_of_symbols(&self, is_suspect: impl Fn(&str) -> bool, owner: &str, notices: &mut Notices) {
        let foreign: Vec<&str> = self.undoubted_symbols().filter(|symbol| is_suspect(symbol)).collect();
        if !foreign.is_empty() {
            let label = self.typed.label();
            notices.warn(format!(
                "the expression {label} has {}, which {owner} lacks",
                listed(foreign)
            ));
        }
    }

    fn undoubted_symbols(&self) -> impl Iterator<Item = &str> {
        let doubts = self.expression.doubts();
        self.expression
            .symbols()
            .filter(|symbol| doubts.iter().all(|doubt| doubt.written != *symbol))
    }

    fn placed(&self, doubt: &Doubt) -> String {
        let character = self.typed.character(doubt.offset);
        format!("in {}, at character {character}: {}", self.typed.label(), doubt.message)
    }
}
