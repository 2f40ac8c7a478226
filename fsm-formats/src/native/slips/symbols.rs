//! Symbols that were more likely meant as something else.

use fsm_core::diagnostic::Diagnostic;
use fsm_core::{Kind, Machine, ProblemKind, Read};

use super::places::in_rules;
use crate::native::keys::Key;
use crate::native::spellings::{self, EPSILON_LOOKALIKES};
use crate::native::values::Reading;

/// The advice is the same for all, so a few examples are enough.
pub(crate) const MOST_DOUBTFUL_SYMBOLS: usize = 3;
/// Blanks in some books, and ordinary symbols in others.
const POSSIBLE_BLANKS: [&str; 5] = ["B", "Δ", "∆", "△", "β"];
const WORDS_FOR_THE_REST: [&str; 7] = ["else", "other", "others", "otherwise", "default", "rest", "any"];
const POSSIBLY_EMPTY: [&str; 11] = ["e", "E", "_", "-", "^", "&", "~", "!", "∈", "€", "empty"];

/// Warnings about symbols that only rules name. One that is declared is meant.
pub(super) fn undeclared(reading: &Reading<'_>, machine: &Machine) -> Vec<Diagnostic> {
    let names = machine.alphabet().map(|symbol| machine.symbol_name(symbol));
    let doubts = names
        .filter(|name| !reading.declared.has_symbol(name))
        .filter_map(|name| {
            let SymbolDoubt { message, hint } = SymbolDoubt::about(machine, name)?;
            Some(reading.source.about(in_rules(reading, name)?, message).hint(hint))
        });
    doubts.take(MOST_DOUBTFUL_SYMBOLS).collect()
}

/// The warning about a symbol, without its place.
pub(crate) struct SymbolDoubt {
    pub message: String,
    pub hint: String,
}

impl SymbolDoubt {
    pub fn about(machine: &Machine, name: &str) -> Option<Self> {
        let (doubt, advice) = doubt_about(machine, name)?;
        Some(SymbolDoubt {
            message: format!("{name} is read as {doubt}"),
            hint: format!("{advice}; if the symbol is meant, declare the alphabet"),
        })
    }
}

fn doubt_about(machine: &Machine, name: &str) -> Option<(&'static str, &'static str)> {
    let is_pattern = name.len() > 1 && name.contains(char::is_alphanumeric) && name.contains(['*', '+', '?', '^']);
    if name == "?" || name == "\u{fffd}" {
        Some(("a symbol, but may be an ε that was lost in saving", "write eps for ε"))
    } else if is_several_symbols(machine, name) {
        Some(("one symbol, not as several", "a rule reads one symbol at a time"))
    } else if is_pattern && machine.kind() != Kind::Turing {
        Some(("one symbol, not as an expression", "a rule reads one symbol at a time"))
    } else if spellings::is_empty_word(name) {
        Some(("a symbol, not as the empty word", "write ε without quotes for that"))
    } else if spellings::is_blank(name) && machine.kind() == Kind::Turing {
        Some(("a symbol, not as the blank", "write _ for that"))
    } else if EPSILON_LOOKALIKES.contains(&name) && machine.kind() != Kind::Turing && !has_its_like(machine, name) {
        Some(("a symbol, not as the empty word", "write ε or eps for that"))
    } else if stands_for_the_rest(machine, name) {
        Some(("one symbol, not as all others", "list the symbols that the rule reads"))
    } else if name.contains("...") || name.contains('…') {
        Some(("one symbol, not as a range", "write a range like 0-9"))
    } else if name == "Γ" {
        Some(("one symbol, not as any", "in a Turing rule, ~ reads any symbol"))
    } else if spellings::is_empty_set(name) && name.starts_with(['∅', 'Ø', '\\']) {
        Some(("a symbol, not as the empty word", "write ε for that"))
    } else {
        None
    }
}

/// Whether a letter stands among others of an alphabet that is not Latin.
fn has_its_like(machine: &Machine, name: &str) -> bool {
    let is_foreign_letter = |name: &str| name.starts_with(|c: char| c.is_alphabetic() && !c.is_ascii());
    let mut names = machine.alphabet().map(|symbol| machine.symbol_name(symbol));
    is_foreign_letter(name) && names.any(|other| other != name && is_foreign_letter(other))
}

/// Whether it is `!a`, or an `else` in a machine that reads no other words.
fn stands_for_the_rest(machine: &Machine, name: &str) -> bool {
    if let Some(negated) = name.strip_prefix(['!', '¬', '~', '≠']) {
        return negated.starts_with(char::is_alphanumeric);
    }
    let mut names = machine.alphabet().map(|symbol| machine.symbol_name(symbol));
    WORDS_FOR_THE_REST.iter().any(|word| word.eq_ignore_ascii_case(name))
        && names.all(|other| other == name || other.chars().count() == 1)
}

/// Whether each of a name's characters is a symbol too. Numbers are left alone: `10` is usual beside `0` and `1`.
fn is_several_symbols(machine: &Machine, name: &str) -> bool {
    let is_symbol = |c: char| machine.symbol(c.encode_utf8(&mut [0; 4])).is_some();
    let has_several = name.chars().nth(1).is_some();
    has_several && !name.starts_with(|c: char| c.is_ascii_digit()) && name.chars().all(is_symbol)
}

/// Warnings about the readings that only a file without a version gets.
pub(super) fn of_textbook_notation(reading: &Reading<'_>, machine: &Machine) -> Vec<Diagnostic> {
    let doubts = [listed_empty_word(reading, machine), possible_blank(reading, machine)];
    doubts.into_iter().flatten().collect()
}

/// An alphabet lists `λ`, which is taken for the empty word. Nobody means `ε` as a symbol.
fn listed_empty_word(reading: &Reading<'_>, machine: &Machine) -> Option<Diagnostic> {
    let alphabets = reading.section.settings.with_key(Key::Alphabet);
    let mut items = alphabets.flat_map(|setting| setting.plain().split([',', ' ', '{', '}']));
    let is_dropped = |item: &&str| spellings::is_empty_word(item) && machine.symbol(item).is_none();
    let item = items.find(|item| is_dropped(item) && !matches!(*item, "ε" | "ϵ"))?;
    let warning = reading
        .source
        .about(item, format!("{item} is read as the empty word, not as a symbol"));
    Some(warning.hint(format!(
        "leave it out of the alphabet, or write \"{item}\" for the symbol"
    )))
}

/// A Turing machine has no rule for its blank, but reads what some books have for one.
fn possible_blank(reading: &Reading<'_>, machine: &Machine) -> Option<Diagnostic> {
    let blank = machine.blank().filter(|_| reading.declared.blank.is_none())?;
    let name = POSSIBLE_BLANKS
        .into_iter()
        .find(|name| machine.symbol(name).is_some())?;
    let is_read = |symbol| {
        let mut actions = machine.rules().flat_map(|rule| rule.tapes());
        actions.any(|action| action.read == Read::Symbol(symbol) || action.read == Read::Not(symbol))
    };
    let may_be_input = if reading.section.settings.has(Key::InputAlphabet) {
        reading.declared.input().iter().any(|input| input == name)
    } else {
        machine.symbol("A").is_some()
    };
    if is_read(blank) || may_be_input || !is_read(machine.symbol(name)?) {
        return None;
    }
    let message = format!("{name} is read as an ordinary symbol, and no rule reads the blank _");
    let warning = reading.source.about(in_rules(reading, name)?, message);
    Some(warning.hint(format!(
        "if {name} is the blank, add the line blank: {name}; if not, add blank: _"
    )))
}

/// The hint for an undeclared symbol that is ε or the blank in some books.
pub(in crate::native) fn other_meaning(problem: &ProblemKind, kind: Kind) -> Option<String> {
    let (ProblemKind::UnknownSymbol(name) | ProblemKind::UnknownStackSymbol(name)) = problem else {
        return None;
    };
    let is_possible_blank = POSSIBLE_BLANKS.contains(&name.as_str()) || name == "#" || spellings::is_blank(name);
    let is_possibly_empty = POSSIBLY_EMPTY.contains(&name.as_str()) || spellings::is_empty_word(name);
    match kind {
        Kind::Turing if is_possible_blank => Some(format!(
            "if it is the blank, add the line blank: {name}; if not, add it to the alphabet"
        )),
        Kind::Ndfa | Kind::Pushdown if is_possibly_empty => {
            Some("if it is the empty word, write ε or eps; if not, add it to the alphabet".to_owned())
        }
        _ => None,
    }
}
