//! The slips that a machine's rules suggest. Each test here keeps a machine that means what it says from being suspected.

use std::collections::BTreeSet;

use fsm_core::{Kind, Machine, Move, Read, Rule, SymbolId, Word};

use super::slip::Slip;
use super::{mend, stack_suspects};

/// Nobody means these as symbols beside others.
const EMPTY_WORDS: [&str; 22] = [
    "ε", "ϵ", "ɛ", "λ", "Λ", "∈", "€", "є", "Є", "∅", "Ø", "eps", "epsilon", "lambda", "emp", "empty", "nil", "\\e",
    " ", "ǫ", "\u{f065}", "\u{f06c}",
];
/// Each may be the empty word, unless the machine has one of the symbols beside it, which go with its plain meaning.
const POSSIBLY_EMPTY: [(&str, &[&str]); 15] = [
    ("e", &["d", "f", ".", "t", "s", "r", "n", "i", "o"]),
    ("E", &["D", "F", ".", "T", "N", "W", "e"]),
    ("3", &["0", "1", "2", "4"]),
    ("_", &["9", "z"]),
    ("-", &["+", ".", "2", "9"]),
    ("^", &["+", "*"]),
    ("$", &["9", "#"]),
    ("&", &["|"]),
    ("@", &["."]),
    ("!", &["?", "&", "="]),
    ("~", &["&", "|"]),
    ("?", &["!"]),
    ("\u{fffd}", &[]),
    ("null", &["true"]),
    ("none", &["some"]),
];
/// On the stack, these are usual as markers and as a grammar's variables.
const USUAL_ON_STACKS: [&str; 5] = ["$", "E", "@", "3", "^"];
const BLANKS: [&str; 11] = ["□", "☐", "◻", "⊔", "␣", "_", " ", "blank", "ε", "λ", "Λ"];
/// These are blanks only in a machine that never names its own.
const POSSIBLY_BLANK: [&str; 10] = ["B", "Δ", "∆", "△", "β", "#", "♭", "-", "$", "e"];
const LEFT_MARKERS: [&str; 8] = ["▷", "⊳", "▹", "⊢", ">", "@", "¢", "$"];
const WILDCARDS: [&str; 5] = ["Σ", "∑", "any", "*", "."];
/// In each row, symbols that are mistaken for each other.
const LOOKALIKES: [&str; 8] = ["0OoОоΟο", "1lI", "aаα", "cс", "eе", "xх×", "-–−", "*∗"];

/// The distinct symbols of a word that are compared with each of the machine's.
const MOST_COMPARED: usize = 64;

pub(super) fn all(machine: &Machine, word: &Word<'_>) -> Vec<Slip> {
    // A symbol that the word has is meant as one.
    let in_word: BTreeSet<&str> = word.symbols().collect();
    let absent: Vec<&str> = symbols(machine).filter(|name| !in_word.contains(name)).collect();
    let mut slips = Vec::new();
    if machine.kind() == Kind::Turing {
        slips.extend(blanks(machine, &absent));
        slips.extend(word_prefix(machine, &absent));
    } else {
        slips.extend(labels(machine, &in_word));
        slips.extend(empty_words(machine, &absent));
    }
    if machine.kind() == Kind::Pushdown {
        let of_stack = stack_suspects::all(machine, &slips);
        slips.extend(of_stack);
    }
    slips.extend(wildcards(machine, &absent));
    slips.extend(lookalikes(machine, &in_word, &absent));
    slips
}

/// The symbols that rules read by themselves, rather than as part of a longer label.
fn symbols(machine: &Machine) -> impl Iterator<Item = &str> {
    let mut is_read = vec![false; machine.alphabet().len()];
    for rule in machine
        .rules()
        .filter(|rule| !rule.is_implicit() && !is_part_of_label(machine, *rule))
    {
        for symbol in rule.read().into_iter().chain(cells_read(rule)) {
            is_read[symbol.index()] = true;
        }
    }
    machine
        .alphabet()
        .filter(move |symbol| is_read[symbol.index()])
        .map(|symbol| machine.symbol_name(symbol))
}

fn is_part_of_label(machine: &Machine, rule: Rule<'_>) -> bool {
    machine.waypoint(rule.from()).or(machine.waypoint(rule.to())).is_some()
}

fn cells_read(rule: Rule<'_>) -> impl Iterator<Item = SymbolId> {
    rule.tapes().iter().filter_map(|action| match action.read {
        Read::Symbol(symbol) | Read::Not(symbol) => Some(symbol),
        Read::Any => None,
    })
}

fn is_among(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

/// JFLAP reads a label such as `eps` or `a,b` character by character.
fn labels(machine: &Machine, in_word: &BTreeSet<&str>) -> Vec<Slip> {
    let mut slips = Vec::new();
    for label in machine.states().filter_map(|state| machine.waypoint(state)) {
        let is_list = |separator: char| label.contains(separator) && !in_word.contains(separator.to_string().as_str());
        let slip = if is_among(&EMPTY_WORDS, label.trim()) {
            Slip::EmptyWord(label.to_owned())
        } else if mend::SEPARATORS.into_iter().any(is_list) {
            Slip::Choice(label.to_owned())
        } else {
            continue;
        };
        if !slips.contains(&slip) {
            slips.push(slip);
        }
    }
    slips
}

fn empty_words(machine: &Machine, absent: &[&str]) -> Vec<Slip> {
    let stacked: Vec<&str> = machine
        .stack_alphabet()
        .map(|symbol| machine.stack_symbol_name(symbol))
        .collect();
    let only_stacked = stacked
        .iter()
        .filter(|name| machine.symbol(name).is_none() && !USUAL_ON_STACKS.contains(name));
    let is_suspect = |name: &&&str| {
        let is_plain = |neighbour: &&str| machine.symbol(neighbour).is_some();
        // A DFA with all its rules for a symbol has no use for ε.
        let may_be_empty = |&(symbol, neighbours): &(&str, &[&str])| {
            symbol == **name && !neighbours.iter().any(is_plain) && machine.kind() != Kind::Dfa
        };
        is_among(&EMPTY_WORDS, name) || POSSIBLY_EMPTY.iter().any(may_be_empty)
    };
    let names = absent.iter().chain(only_stacked).filter(is_suspect);
    names.map(|&name| Slip::EmptyWord(name.to_owned())).collect()
}

fn blanks(machine: &Machine, absent: &[&str]) -> Vec<Slip> {
    let reads_blank = machine
        .rules()
        .flat_map(cells_read)
        .any(|symbol| Some(symbol) == machine.blank());
    let is_suspect = |name: &&&str| {
        let is_other = machine.symbol(name) != machine.blank() && machine.symbol(name) != machine.left_marker();
        is_other && (is_among(&BLANKS, name) || !reads_blank && POSSIBLY_BLANK.contains(name))
    };
    absent
        .iter()
        .filter(is_suspect)
        .map(|&name| Slip::Blank(name.to_owned()))
        .collect()
}

/// In some books the head starts on a blank or a marker in front of the word.
fn word_prefix(machine: &Machine, absent: &[&str]) -> Option<Slip> {
    let first_rules = machine
        .rules_from(machine.start())
        .iter()
        .map(|&rule| machine.rule(rule));
    // Lewis and Papadimitriou give every state a rule that steps off the left end.
    let guards_left_end = |rule: &Rule<'_>| {
        let is_marker = |symbol| LEFT_MARKERS.contains(&machine.symbol_name(symbol));
        rule.to() == rule.from() && cells_read(*rule).next().is_some_and(is_marker)
    };
    let reads_blank = first_rules
        .clone()
        .any(|rule| cells_read(rule).next() == machine.blank());
    let first_rules = first_rules.filter(|rule| !(reads_blank && guards_left_end(rule)));
    let first_read = first_rules.clone().next()?.tapes()[0].read;
    let Read::Symbol(symbol) = first_read else { return None };
    let name = machine.symbol_name(symbol);

    let steps_over_it = |rule: Rule<'_>| {
        let action = rule.tapes()[0];
        action.read == first_read && action.step == Move::Right && !machine.is_final(rule.to())
    };
    let is_usual = Some(symbol) == machine.blank() || LEFT_MARKERS.contains(&name) || POSSIBLY_BLANK.contains(&name);
    let is_suspect =
        is_usual && absent.contains(&name) && !machine.has_left_end() && first_rules.clone().all(steps_over_it);
    is_suspect.then(|| Slip::WordPrefix(name.to_owned()))
}

fn wildcards(machine: &Machine, absent: &[&str]) -> Vec<Slip> {
    // In arithmetic and in numbers, the star and the full stop are symbols.
    let is_arithmetic = ["+", "-", "(", "/", "9"]
        .iter()
        .any(|symbol| machine.symbol(symbol).is_some());
    let is_number = |name: &str| name.starts_with(|c: char| c.is_ascii_digit());
    let is_written = |name: &str| {
        let symbol = machine.symbol(name);
        let mut actions = machine.rules().flat_map(|rule| rule.tapes());
        actions.any(|action| action.write == symbol && Some(action.read) != symbol.map(Read::Symbol))
    };
    let is_suspect = |name: &&&str| match **name {
        "." => !is_arithmetic && machine.kind() != Kind::Turing && !symbols(machine).any(is_number),
        "*" => !is_arithmetic && !is_written(name),
        _ => is_among(&WILDCARDS, name),
    };
    absent
        .iter()
        .filter(is_suspect)
        .map(|&name| Slip::Wildcard(name.to_owned()))
        .collect()
}

/// A symbol that looks like one of the word's, where the word's is foreign or the other is in one rule only.
fn lookalikes(machine: &Machine, in_word: &BTreeSet<&str>, absent: &[&str]) -> Vec<Slip> {
    let is_in_row = |row: &str, name: &str| name.chars().count() == 1 && row.contains(name);
    let is_in_one_rule = |name: &str| {
        machine
            .rules()
            .filter(|rule| !rule.is_implicit() && rule.read() == machine.symbol(name))
            .count()
            == 1
    };

    let mut slips = Vec::new();
    for &written in absent {
        let is_meant = |meant: &&&str| {
            let is_foreign = machine.symbol(meant).is_none();
            let looks_alike = LOOKALIKES
                .iter()
                .any(|row| is_in_row(row, written) && is_in_row(row, meant));
            let is_stray = || machine.kind() != Kind::Turing && is_in_one_rule(written) && !is_in_one_rule(meant);
            (looks_alike || written.eq_ignore_ascii_case(meant) && machine.kind() != Kind::Turing)
                && (is_foreign || is_stray())
        };
        let may_have_twin = written.is_ascii() || LOOKALIKES.iter().any(|row| is_in_row(row, written));
        if let Some(meant) = in_word
            .iter()
            .take(MOST_COMPARED)
            .filter(|_| may_have_twin)
            .find(is_meant)
        {
            slips.push(Slip::Lookalike {
                written: written.to_owned(),
                meant: (*meant).to_owned(),
            });
        }
    }
    slips
}
