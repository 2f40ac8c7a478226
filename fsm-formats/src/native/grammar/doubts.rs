//! Warnings about names and lines that have been read in one way and may have been meant in another.

use fsm_core::grammar::Grammar;
use rustc_hash::FxHashSet;

use super::findings::Findings;
use super::item::{Sides, Sort};
use super::sets::has_arrow;
use super::tokens::Gap;
use super::variables::Names;
use crate::native::section::Section;

/// With more variables, no terminal is compared with each.
const MOST_COMPARED: usize = 200;
/// Shorter names are one slip from each other by chance.
const SHORTEST_MISSPELT: usize = 4;
const SETTINGS: [&str; 6] = ["start", "accept", "reject", "alphabet", "terminals", "variables"];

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
