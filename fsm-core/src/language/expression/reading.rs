//! An expression as a person typed it, in whichever dialect.

use super::item::{Doubt, Role, standard_symbol};
use super::known::Known;
use super::parser::{self, Classes, Parsed};
use super::syntax::RegexError;
use super::{positions, scan, settle};
use crate::Machine;

/// The longest text that is read, in bytes.
const MOST_BYTES: usize = 1 << 20;

/// A regular expression in the notation of a textbook, JFLAP, TeX or a programming language, read as it is meant.
///
/// It takes all that [`regex`](super::regex) does, and also `Λ`, `eps`, `!` or `$` for ε, `Ø` for ∅, `U` for a union,
/// `{a, b}`, `[^a]`, `\d`, `^…$` and more. Where two readings are plausible, a [`Doubt`] says which was taken.
///
/// ```
/// use fsm_core::Verdict;
/// use fsm_core::language::Expression;
///
/// let expression = Expression::read("(a U !)b", &["a", "b"])?;
/// assert_eq!(expression.doubts()[0].message, "! is read as the empty word, ε; for the symbol write \\!");
///
/// let machine = expression.machine(&[])?;
/// assert_eq!(machine.apply(&machine.word("b"))?, Verdict::Accept);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    /// The same in the standard notation.
    standard: String,
    /// For each item and for the end, in rising order.
    origins: Vec<Origin>,
    symbols: Vec<String>,
    ranges_over_alphabet: bool,
    doubts: Vec<Doubt>,
}

/// Where an item starts in the two texts, in bytes.
#[derive(Clone, Copy, Debug)]
struct Origin {
    standard: usize,
    written: usize,
}

impl Expression {
    /// Read an expression. `known` are the symbols of whatever it is held against: a character among them is a symbol,
    /// whatever else it could mean.
    pub fn read(text: &str, known: &[&str]) -> Result<Expression, RegexError> {
        if text.len() > MOST_BYTES {
            let message = format!("this expression is longer than the limit of {MOST_BYTES} bytes");
            return Err(RegexError::new(message, 0));
        }
        let known = Known::new(known, text);
        let mut scanned = scan::scan(text, &known)?;
        settle::settle(&mut scanned, text, &known);

        let mut expression = Expression {
            standard: String::new(),
            origins: Vec::new(),
            symbols: Vec::new(),
            ranges_over_alphabet: false,
            doubts: first_of_each(scanned.doubts),
        };
        for item in &scanned.items {
            expression.note_origin(item.offset);
            expression.standard += &item.standard();
            if let Role::Operand(operand) = &item.role {
                expression.ranges_over_alphabet |= operand == "Σ" || operand.starts_with("[^");
            }
        }
        expression.note_origin(text.len());
        if !scanned.items.is_empty() && expression.standard.is_empty() {
            // Only anchors: `^$`.
            expression.standard.push('ε');
        }

        expression.symbols = expression.parse(&[])?.alphabet.into_iter().collect();
        Ok(expression)
    }

    /// The symbols that it names, in order of appearance.
    pub fn symbols(&self) -> impl Iterator<Item = &str> {
        self.symbols.iter().map(String::as_str)
    }

    /// Whether its language depends on the alphabet, as with `Σ` or `[^a]`.
    pub fn ranges_over_alphabet(&self) -> bool {
        self.ranges_over_alphabet
    }

    /// The places that can be read in two ways, from left to right. A doubt that comes again is listed once.
    pub fn doubts(&self) -> &[Doubt] {
        &self.doubts
    }

    /// Its NDFA, where `Σ` stands for its own symbols and those of `alphabet`.
    pub fn machine(&self, alphabet: &[&str]) -> Result<Machine, RegexError> {
        let parsed = self.parse(alphabet)?;
        positions::automaton(&parsed.tree, &parsed.alphabet)
    }

    /// The same expression as [`regex`](super::regex) reads it, with its classes spelled out over `alphabet`.
    pub fn standard(&self, alphabet: &[&str]) -> Result<String, RegexError> {
        let symbols: Vec<&str> = alphabet.iter().copied().chain(self.symbols()).collect();
        let mut text = String::new();
        for pair in self.origins.windows(2) {
            let item = &self.standard[pair[0].standard..pair[1].standard];
            if item.starts_with('[') {
                text += &spelled_out(item, &symbols)?;
            } else {
                text += without_needless_backslash(item);
            }
        }
        Ok(if text.is_empty() { self.standard.clone() } else { text })
    }

    fn note_origin(&mut self, written: usize) {
        self.origins.push(Origin {
            standard: self.standard.len(),
            written,
        });
    }

    /// Parse the standard text, and point a fault at the text as it was written.
    fn parse(&self, alphabet: &[&str]) -> Result<Parsed, RegexError> {
        parser::parse(&self.standard, alphabet, Classes::Programmers).map_err(|fault| {
            let origin = self.origins.iter().rfind(|origin| origin.standard <= fault.offset);
            RegexError::new(fault.message, origin.map_or(0, |origin| origin.written))
        })
    }
}

/// A class as a union of its members.
fn spelled_out(class: &str, alphabet: &[&str]) -> Result<String, RegexError> {
    let parsed = parser::parse(class, alphabet, Classes::Programmers)?;
    let machine = positions::automaton(&parsed.tree, &parsed.alphabet)?;
    let read = machine.rules().filter_map(|rule| rule.read());
    let members: Vec<String> = read
        .map(|symbol| standard_symbol(machine.symbol_name(symbol)))
        .collect();
    let members: Vec<&str> = members
        .iter()
        .map(|member| without_needless_backslash(member))
        .collect();
    Ok(if members.is_empty() {
        "∅".to_owned()
    } else {
        format!("({})", members.join("|"))
    })
}

fn without_needless_backslash(item: &str) -> &str {
    let symbol = item
        .strip_prefix('\\')
        .filter(|symbol| symbol.bytes().all(|byte| byte.is_ascii_alphanumeric()));
    symbol.unwrap_or(item)
}

fn first_of_each(mut doubts: Vec<Doubt>) -> Vec<Doubt> {
    doubts.sort_by_key(|doubt| doubt.offset);
    let mut seen = rustc_hash::FxHashSet::default();
    doubts.retain(|doubt| seen.insert(doubt.message.clone()));
    doubts
}
