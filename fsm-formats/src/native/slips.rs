//! Warnings about what a `.fsm` file may say, but more likely says by a slip.

use fsm_core::Machine;
use fsm_core::diagnostic::{Diagnostic, Source};

use super::sections::Section;
use super::settings::Key;

/// The advice is the same for all, so a few examples are enough.
const MOST_DOUBTFUL_SYMBOLS: usize = 3;

pub(super) fn warnings(source: &Source, section: &Section<'_>, machine: &Machine) -> Vec<Diagnostic> {
    // A symbol that is declared is meant.
    if section.settings.has(Key::Alphabet) {
        return Vec::new();
    }
    let names = machine.alphabet().map(|symbol| machine.symbol_name(symbol));
    names
        .filter_map(|name| doubtful_symbol(source, section, machine, name))
        .take(MOST_DOUBTFUL_SYMBOLS)
        .collect()
}

fn doubtful_symbol(source: &Source, section: &Section<'_>, machine: &Machine, name: &str) -> Option<Diagnostic> {
    let (doubt, advice) = if name == "?" || name == "\u{fffd}" {
        ("a symbol, but may be an ε that was lost in saving", "write eps for ε")
    } else if is_several_symbols(machine, name) {
        ("one symbol, not as several", "a rule reads one symbol at a time")
    } else {
        return None;
    };
    let from_name = section.rules.iter().find_map(|line| Some(&line[line.find(name)?..]))?;
    let warning = source.about(from_name, format!("{name} is read as {doubt}"));
    Some(warning.hint(format!("{advice}; if the symbol is meant, declare the alphabet")))
}

/// Whether each of a name's characters is a symbol too. Numbers are left alone: `10` is usual beside `0` and `1`.
fn is_several_symbols(machine: &Machine, name: &str) -> bool {
    let is_symbol = |c: char| machine.symbol(c.encode_utf8(&mut [0; 4])).is_some();
    let has_several = name.chars().nth(1).is_some();
    has_several && !name.starts_with(|c: char| c.is_ascii_digit()) && name.chars().all(is_symbol)
}
