//! Warnings about text that has been read in one way and may have been meant in another.

use fsm_core::grammar::Grammar;
use rustc_hash::FxHashSet;

use super::ebnf::{self, groups_choices};
use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::sets::has_arrow;
use super::tokens::Gap;
use super::variables::Names;
use crate::native::section::Section;
use crate::text::only_character;

/// With more variables, no terminal is compared with each.
const MOST_COMPARED: usize = 200;
/// Shorter names are one slip from each other by chance.
const SHORTEST_MISSPELT: usize = 4;
const SETTINGS: [&str; 6] = ["start", "accept", "reject", "alphabet", "terminals", "variables"];

/// The marks that are read as terminals, but may be meant as EBNF's.
pub(super) fn about_marks(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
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
    for rule in rules {
        let is_bnf = rule.arrow.ends_with('=');
        let is_group = groups_choices(rule);
        let opener = rule
            .right
            .iter()
            .find(|item| is_group && item.is_any("([{") || is_bnf && item.is_any("[{"));
        opener.into_iter().for_each(&mut warn);
        for choice in rule.choices() {
            for (at, [operand, sign]) in choice.array_windows().enumerate() {
                // `R -> R*` is in every grammar of expressions, and `S -> SS+` in those of postfix notation.
                let is_own = operand.name == rule.left[0].name || operand.is_any("*+?");
                let is_last = choice.get(at + 2).is_none_or(|next| next.gap > Gap::None);
                let is_postfix = sign.is_any("*+?") && sign.gap == Gap::None && is_last;
                if is_postfix && !is_own && (is_bnf || sign.is_any("*?") && operand.is_terminal() || names.is_spaced) {
                    warn(sign);
                }
            }
        }
    }
}

/// Some lecture notes have `S -> aSb / ab` or `S -> aSb, ab` for two choices. They have no bars and no other marks.
pub(super) fn about_slashes(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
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

pub(super) fn about_names(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let items = || rules.iter().flat_map(Sides::items);
    let terminals: FxHashSet<&str> = items()
        .filter(|item| item.is_terminal())
        .map(|item| &*item.name)
        .collect();
    let lefts = || rules.iter().flat_map(|rule| &rule.left);
    let has_angled_left = lefts().any(|item| item.place.starts_with('<'));
    for rule in rules {
        for (at, item) in rule
            .right
            .iter()
            .enumerate()
            .filter(|(_, item)| item.sort == Sort::Variable)
        {
            let name = &item.name;
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let digits = &name[stem.len()..];
            let follows_symbol = at > 0 && item.gap == Gap::None && !rule.right[at - 1].is_bar();
            let is_joined = follows_symbol
                || rule
                    .right
                    .get(at + 1)
                    .is_some_and(|next| next.gap == Gap::None && !next.is_bar());
            if item.place.starts_with('<') {
                if !has_angled_left && names.variables.contains(name) {
                    let hint = "leave the brackets out, or write \"<\" and \">\" for terminals";
                    findings.warn(item.place, format!("<{name}> is read as the variable {name}"), hint);
                }
            } else if (is_joined || !names.is_spaced) && terminals.contains(digits) && names.variables.contains(stem) {
                let hint = format!("write {stem} {digits} for two symbols, or put spaces around {name}");
                findings.warn(item.place, format!("{name} is read as one variable"), hint);
            }
        }
    }

    let undeclared = || items().filter(|item| item.sort == Sort::Bare && !names.terminals.contains(&item.name));
    if let Some(capital) = undeclared().find(|item| item.mark().is_some_and(char::is_uppercase)) {
        let name = &capital.name;
        let message = format!("{name} has no rule, and is read as a terminal like any other such capital");
        findings.warn(
            capital.place,
            message,
            format!("write \"{name}\" to say so, or give it a rule"),
        );
    }
    let defined: FxHashSet<&str> = lefts()
        .filter(|item| item.sort == Sort::Variable)
        .map(|item| &*item.name)
        .collect();
    let mut compared = FxHashSet::default();
    for word in undeclared().filter(|item| item.name.len() >= SHORTEST_MISSPELT && defined.len() <= MOST_COMPARED) {
        let is_near =
            |name: &&&str| name.len().abs_diff(word.name.len()) <= 1 && strsim::osa_distance(name, &word.name) == 1;
        if compared.len() < MOST_COMPARED
            && compared.insert(&word.name)
            && let Some(meant) = defined.iter().filter(is_near).min()
        {
            let hint = format!("did you mean {meant}? If not, write \"{}\"", word.name);
            findings.warn(word.place, format!("{} is read as a terminal", word.name), hint);
        }
    }
}

/// Where rules are written `name: …`, one for a variable called `start` or `accept` has been taken for that setting.
pub(super) fn about_names_of_settings(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let with_colon = rules.iter().filter(|rule| rule.arrow == ":");
    for item in with_colon.flat_map(|rule| &rule.right) {
        let name = &item.name;
        if item.sort == Sort::Bare && SETTINGS.contains(&name.as_str()) && !names.terminals.contains(name) {
            let hint = format!("a line that opens with {name}: is a setting; rename the variable, or write \"{name}\"");
            findings.warn(item.place, format!("{name} is read as a terminal"), hint);
        }
    }
}

/// A line such as `#A -> A#` is a comment, but may be meant as a rule where left sides have terminals.
pub(super) fn about_hidden_rules(grammar: &Grammar, section: &Section<'_>, findings: &mut Findings<'_>) {
    let source = findings.source;
    let start = source.offset(section.heading);
    let last = section.body.last().map_or(start, |line| source.offset(line));
    let marks = ["#", "%", ";"];
    let is_comment = |line: &str| marks.iter().any(|mark| line.starts_with(mark));
    let lines = source.text[start..]
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty());
    for line in lines.take_while(|line| source.offset(line) <= last || is_comment(line)) {
        let opens_with_terminal = |mark: &&&str| line.starts_with(**mark) && grammar.terminal(mark).is_some();
        if let Some(mark) = marks.iter().find(opens_with_terminal).filter(|_| has_arrow(line)) {
            let hint = format!("write \"{mark}\" if it opens a rule, or open the comment with //");
            findings.warn(
                line,
                format!("a line that opens with {mark} is read as a comment"),
                hint,
            );
        }
    }
}
