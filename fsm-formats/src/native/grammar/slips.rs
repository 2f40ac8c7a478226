//! Warnings about terminals that look like slips of the hand or of notation.

use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::tokens::Gap;
use super::variables::Names;
use crate::native::spellings;

/// What people call the empty word. A terminal that is a slip or two from one of these was probably meant as it.
const NAMES_OF_EMPTY: [&str; 4] = ["epsilon", "lambda", "null", "empty"];
/// A remark has at least so many letters.
const SHORTEST_REMARK: usize = 8;

/// Declared terminals are meant.
pub(super) fn warn(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    if !names.terminals.is_empty() {
        return;
    }
    let items: Vec<&Item<'_>> = rules.iter().flat_map(Sides::items).collect();
    let counts = ascii_counts(&items);
    let has_arithmetic = "+-*".bytes().any(|mark| counts[usize::from(mark)] > 0);
    for choice in rules.iter().flat_map(Sides::choices) {
        about_remark(choice, findings);
        about_quoted_empty_word(choice, findings);
        choice.iter().for_each(|item| about_typeset_sign(item, findings));
        for (at, [before, item]) in choice.array_windows().enumerate() {
            let after = choice.get(at + 2);
            about_lone_letter(item, after, &counts, names, findings);
            let is_power = item.is_any("²³⁴⁵⁶⁷⁸⁹ⁿ") || item.is_any("^") && after.is_some_and(is_exponent);
            if is_power && !has_arithmetic && before.is_terminal() {
                let sign = &item.name;
                let hint = format!("a grammar has no powers: write the symbols out, or \"{sign}\" for a terminal");
                findings.warn(item.place, format!("{sign} is read as a terminal"), hint);
            }
        }
    }
}

/// Whether a word that is read as a terminal is nearly a name of the empty word.
pub(super) fn is_nearly_empty_word(name: &str) -> bool {
    let is_near = |known: &&str| name.len() <= 2 * known.len() && strsim::osa_distance(name, known) <= known.len() / 3;
    NAMES_OF_EMPTY.iter().any(is_near)
}

/// How often each ASCII character is a terminal without quotes.
fn ascii_counts(items: &[&Item<'_>]) -> [usize; 128] {
    let mut counts = [0; 128];
    for mark in items.iter().filter_map(|item| item.mark()).filter(char::is_ascii) {
        counts[mark as usize] += 1;
    }
    counts
}

fn is_exponent(item: &Item<'_>) -> bool {
    item.gap == Gap::None && item.is_any("23456789nmijk{")
}

/// The `s` of `1s0` and the `l` of `aSb l ab`: a letter whose neighbours in the alphabet are no terminals.
fn about_lone_letter(
    item: &Item<'_>,
    after: Option<&Item<'_>>,
    counts: &[usize; 128],
    names: &Names,
    findings: &mut Findings<'_>,
) {
    let Some(letter) = item.mark().filter(char::is_ascii_lowercase) else {
        return;
    };
    let code = letter as usize;
    if letter <= 'e' || counts[code - 1] + counts[code + 1] > 0 {
        return;
    }
    let capital = letter.to_ascii_uppercase().to_string();
    let stands_apart = item.gap > Gap::None && after.is_some_and(|next| next.gap > Gap::None);
    let meant = if letter == 'l' && stands_apart {
        "|"
    } else if counts[code] == 1 && names.variables.contains(&capital) {
        &capital
    } else {
        return;
    };
    let hint = format!("did you mean {meant}? If not, write \"{letter}\"");
    findings.warn(item.place, format!("{letter} is read as a terminal"), hint);
}

/// Those who quote every terminal may quote ε too.
fn about_quoted_empty_word(choice: &[Item<'_>], findings: &mut Findings<'_>) {
    if let [only] = choice
        && only.sort == Sort::Quoted
        && !only.name.is_ascii()
        && spellings::is_empty_word(&only.name)
    {
        let message = format!("in quotes, {} is read as a terminal, not as the empty word", only.name);
        let hint = "leave the quotes out for that; if the terminal is meant, declare the alphabet";
        findings.warn(only.place, message, hint);
    }
}

/// A sign from a PDF that looks like a key's, so that no typed word has it.
fn about_typeset_sign(item: &Item<'_>, findings: &mut Findings<'_>) {
    let (sign, typed) = match item.mark() {
        Some(star @ '∗') => (star, '*'),
        Some(dash @ ('−' | '–')) => (dash, '-'),
        _ => return,
    };
    let message = format!("{sign} is read as a terminal other than the {typed} of a keyboard");
    findings.warn(
        item.place,
        message,
        format!("write {typed} for that, or \"{sign}\" to say so"),
    );
}

/// `S -> ε (base case)`: words in brackets, after a space, that close a choice.
fn about_remark(choice: &[Item<'_>], findings: &mut Findings<'_>) {
    let Some(opening) = choice.iter().rposition(|item| item.is_any("(")) else {
        return;
    };
    let [bracket, inside @ .., closing] = &choice[opening..] else {
        return;
    };
    let is_prose = inside
        .iter()
        .all(|item| item.sort == Sort::Bare && item.name.chars().all(char::is_lowercase));
    let letters: usize = inside.iter().map(|item| item.name.len()).sum();
    if opening > 0
        && bracket.gap > Gap::None
        && closing.is_any(")")
        && is_prose
        && letters >= SHORTEST_REMARK
        && inside[0].gap == Gap::None
    {
        let hint = "put // before a remark, or write \"(\" to say so";
        findings.warn(bracket.place, "the words in brackets are read as terminals", hint);
    }
}
