//! Warnings about marks that have been read as terminals, and may have been meant as notation.

use rustc_hash::FxHashSet;

use super::ebnf::{self, groups_choices};
use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::tokens::Gap;
use super::variables::Names;
use crate::native::spellings;
use crate::text::only_character;

/// The symbols of the longest choice that may be ranges, such as `a-zA-Z0-9`.
const LONGEST_RANGES: usize = 9;

pub(super) fn warn(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    about_marks(rules, names, findings);
    about_slashes(rules, names, findings);
    about_ranges(rules, names, findings);
}

/// The marks that are read as terminals, but may be meant as EBNF's.
fn about_marks(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let stray = ebnf::first_non_operator(rules, names).filter(|item| !names.terminals.contains(&item.name));
    match stray.filter(|_| quotes_its_terminals(rules)) {
        Some(stray) => about_stray_mark(stray, rules, findings),
        None => about_operators(rules, names, findings),
    }
}

/// Whether several single characters are in quotes or ranges, and no letter is without.
fn quotes_its_terminals(rules: &[Sides<'_>]) -> bool {
    let items = || rules.iter().flat_map(|rule| &rule.right);
    let mut quoted = FxHashSet::default();
    for item in items() {
        match &item.sort {
            Sort::Quoted => quoted.extend(only_character(&item.name)),
            Sort::Range(members) => quoted.extend(members),
            _ => {}
        }
    }
    quoted.len() > 1 && !items().filter_map(Item::mark).any(char::is_alphabetic)
}

fn about_stray_mark(stray: &Item<'_>, rules: &[Sides<'_>], findings: &mut Findings<'_>) {
    let mark = &stray.name;
    let message = if ebnf::has_operator(rules) {
        format!("{mark} is no operator of EBNF here, so it and all other marks are read as terminals")
    } else {
        format!("{mark} is read as a terminal, though it has no quotes as the others do")
    };
    let advice = match stray.mark() {
        Some('-') => "exceptions are not read: list what is left",
        Some(',') => "commas join symbols only in a rule with =: leave it out",
        Some('0'..='9') => "counts and weights are not read: write the rule without",
        _ if stray.is_any("()[]{}") => "check that the brackets pair up",
        _ if stray.is_any("*+?") => "put it right after what it applies to",
        _ => "the operators are ( ), [ ], { }, *, + and ?: write the rule with those",
    };
    findings.warn(
        stray.place,
        message,
        format!("{advice}, or write \"{mark}\" for a terminal"),
    );
}

/// The marks that stand where EBNF has operators.
fn about_operators(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let mut warn = |item: &Item<'_>| {
        let mark = &item.name;
        if !names.terminals.contains(mark) {
            let hint = format!("write \"{mark}\" to say so; it is EBNF's operator once all terminals are in quotes");
            findings.warn(item.place, format!("{mark} is read as a terminal"), hint);
        }
    };
    // A grammar of expressions has brackets beside its stars.
    let has_brackets = rules.iter().flat_map(|rule| &rule.right).any(|item| item.is_any("("));
    for rule in rules {
        let is_bnf = rule.arrow.ends_with('=');
        let is_group = groups_choices(rule);
        let opener = rule
            .right
            .iter()
            .find(|item| is_group && item.is_any("([{") || is_bnf && item.is_any("[{"));
        opener.into_iter().for_each(&mut warn);
        for choice in rule.choices() {
            if let Some([_, bracket, _]) = choice.array_windows().find(|items| continues_phrase(items)) {
                warn(bracket);
            }
            for (at, [operand, sign]) in choice.array_windows().enumerate() {
                // `R -> R*` is in every grammar of expressions, and `S -> SS+` in those of postfix notation.
                let is_own = operand.name == rule.left[0].name || operand.is_any("*+?");
                let is_last = choice.get(at + 2).is_none_or(|next| next.gap > Gap::None);
                let is_postfix = sign.is_any("*+?") && sign.gap == Gap::None && is_last;
                let is_likely = if operand.is_terminal() {
                    sign.is_any("*?")
                } else {
                    !has_brackets
                };
                if is_postfix && !is_own && (is_bnf || is_likely || names.is_spaced) {
                    warn(sign);
                }
            }
        }
    }
}

/// Whether a bracket holds more of what stands before it, as in `T { + T }`, `D { D }` and `S [ else S ]`.
fn continues_phrase([before, bracket, first]: &[Item<'_>; 3]) -> bool {
    let joins = first.is_any("+-*/,;.") || first.sort == Sort::Bare && first.name == "else";
    let repeats = bracket.is_any("{") && first.name == before.name && first.mark().is_none_or(char::is_alphanumeric);
    bracket.is_any("[{") && (joins || repeats)
}

/// Some lecture notes have `S -> aSb / ab` or `S -> aSb, ab` for two choices. They have no bars and no other marks.
fn about_slashes(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let items = || rules.iter().flat_map(|rule| &rule.right);
    let is_other_mark = |item: &Item<'_>| item.is_bar() || item.is_any("+-*=.");
    if names.terminals.is_empty()
        && !items().any(is_other_mark)
        && let Some(item) = items().find(|item| item.is_any("/,"))
    {
        let mark = &item.name;
        let hint = format!("put | between choices, or write \"{mark}\" to say so");
        findings.warn(item.place, format!("{mark} is read as a terminal"), hint);
    }
}

/// A whole choice such as `0-9` or `a..z`. In `a-b` the dash is more likely a terminal.
fn about_ranges(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let is_short = |choice: &&[Item<'_>]| (3..=LONGEST_RANGES).contains(&choice.len());
    for choice in rules.iter().flat_map(Sides::choices).filter(is_short) {
        if choice.iter().any(|item| item.sort == Sort::Quoted) || names.terminals.contains(&choice[1].name) {
            continue;
        }
        let text: String = choice.iter().map(|item| item.name.as_str()).collect();
        let range = spellings::range(&text).or_else(|| spellings::range(text.get(..3)?).filter(|_| are_ranges(&text)));
        if let Some(range) = range.filter(|range| range.clone().nth(2).is_some() && choice[0].is_terminal()) {
            let (first, last, link) = (range.start(), range.end(), &choice[1].name);
            let hint = format!("write [{first}-{last}] for any one of those, or \"{link}\" to say so");
            findings.warn(choice[0].place, format!("{text} is read as symbols in a row"), hint);
        }
    }
}

/// As in `a-z0-9`.
fn are_ranges(text: &str) -> bool {
    let is_range = |bytes: &[u8]| str::from_utf8(bytes).ok().and_then(spellings::range).is_some();
    text.as_bytes().chunks("a-z".len()).all(is_range)
}
