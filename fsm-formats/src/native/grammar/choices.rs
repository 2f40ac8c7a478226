//! The choices that are not what their symbols say: `…` between two characters, `∅`, `||`, and stray empty words.

use rustc_hash::FxHashSet;

use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::tokens::Gap;
use super::variables::Names;
use crate::native::spellings;
use crate::text::only_character;

const ELLIPSES: [&str; 7] = ["...", "..", "…", "⋯", "\\dots", "\\ldots", "\\cdots"];
const EMPTY_SETS: [&str; 3] = ["∅", "\\emptyset", "\\varnothing"];
/// What some write for the empty word, and others mean as a terminal.
const MAYBE_EMPTY: [&str; 9] = ["e", "€", "^", "$", "@", "&", "?", "nil", "null"];

pub(super) fn settle(rules: &mut Vec<Sides<'_>>, names: &Names, findings: &mut Findings<'_>) {
    let defined: FxHashSet<String> = rules
        .iter()
        .flat_map(|rule| &rule.left)
        .map(|item| item.name.clone())
        .collect();
    for rule in rules.iter_mut() {
        for item in rule.right.iter_mut().filter(|item| item.sort == Sort::Variable) {
            // `<empty>` and `<epsilon>`
            let says_empty = item.name == "empty" || spellings::is_empty_word(&item.name);
            if says_empty && !defined.contains(&item.name) && !names.variables.contains(&item.name) {
                item.sort = Sort::EmptyWord;
            }
        }
        read_double_bars(&mut rule.right, findings);
        fill_ellipses(&mut rule.right, names, findings);
        for choice in rule.right.split_mut(Item::is_bar).filter(|choice| choice.len() > 1) {
            read_stray_empty_words(choice, findings);
        }
    }
    read_doubtful_empty_words(rules, names, findings);
    let is_empty_set = |item: &Item<'_>| {
        item.sort == Sort::Bare && EMPTY_SETS.contains(&item.name.as_str()) && !names.terminals.contains(&item.name)
    };
    for rule in rules.iter_mut() {
        for item in rule.right.iter_mut().filter(|item| is_empty_set(item)) {
            item.sort = Sort::Range(Vec::new());
        }
    }
}

/// In `E -> E || E` the bars are terminals.
fn read_double_bars(right: &mut [Item<'_>], findings: &mut Findings<'_>) {
    for at in 1..right.len().saturating_sub(2) {
        let [before, first, second, after] = &mut right[at - 1..at + 3] else {
            continue;
        };
        let is_double = first.is_bar() && second.is_bar() && second.gap == Gap::None && first.name == "|";
        if is_double && !before.is_bar() && !after.is_bar() && first.gap > Gap::None && after.gap > Gap::None {
            let hint = "write \"||\" for one terminal, or ε for an empty choice";
            findings.warn(first.place, "|| is read as two terminals", hint);
            first.sort = Sort::Quoted;
            second.sort = Sort::Quoted;
        }
    }
}

/// `0 | 1 | … | 9`, `"a" .. "z"` and `'0'-'9'` get the characters between.
fn fill_ellipses<'s>(right: &mut Vec<Item<'s>>, names: &Names, findings: &mut Findings<'_>) {
    let is_ellipsis = |item: &Item<'_>| {
        item.sort == Sort::Bare && ELLIPSES.contains(&item.name.as_str()) && !names.terminals.contains(&item.name)
    };
    let is_joining_dash = |[first, dash, last]: [&Item<'_>; 3]| {
        let is_tight = dash.gap == Gap::None && last.gap == Gap::None;
        dash.is_any("-") && is_tight && first.sort == Sort::Quoted && last.sort == Sort::Quoted
    };
    if !right.iter().any(|item| is_ellipsis(item) || item.is_any("-")) {
        return;
    }
    let old = std::mem::take(right);
    let between = |first: &Item<'_>, last: &Item<'_>| {
        let range = spellings::range(&format!(
            "{}-{}",
            only_character(&first.name)?,
            only_character(&last.name)?
        ));
        range.filter(|_| first.is_terminal() && last.is_terminal())
    };
    let mut at = 0;
    while let Some(item) = old.get(at) {
        match &old[at..] {
            [first, dots, last, ..]
                if (is_ellipsis(dots) || is_joining_dash([first, dots, last]))
                    && let Some(range) = between(first, last) =>
            {
                let name = format!("[{}-{}]", first.name, last.name);
                right.push(Item {
                    sort: Sort::Range(range.collect()),
                    name,
                    ..first.clone()
                });
                at += 3;
            }
            [first, bar, dots, next_bar, last, ..]
                if is_ellipsis(dots)
                    && bar.is_bar()
                    && next_bar.is_bar()
                    && let Some(mut range) = between(first, last) =>
            {
                range.next_back();
                for member in range {
                    right.extend([
                        Item {
                            name: member.into(),
                            ..first.clone()
                        },
                        bar.clone(),
                    ]);
                }
                at += 4;
            }
            _ => {
                if is_ellipsis(item) {
                    let hint = format!("write them out, or \"{}\" for a terminal", item.name);
                    findings.error(item.place, "it is not clear which choices are left out here", hint);
                }
                right.push(item.clone());
                at += 1;
            }
        }
    }
}

/// Beside other symbols, `λ` is that of the λ-calculus.
fn read_stray_empty_words(choice: &mut [Item<'_>], findings: &mut Findings<'_>) {
    let has_brackets = choice.iter().any(|item| item.is_any("()[]{}"));
    for item in choice
        .iter_mut()
        .filter(|item| item.sort == Sort::EmptyWord && !item.name.is_empty())
    {
        let name = &item.name;
        if matches!(name.as_str(), "λ" | "lambda" | "empty") {
            item.sort = Sort::Bare;
            let hint = format!("write \"{name}\" to say so, or leave it out");
            findings.warn(
                item.place,
                format!("beside other symbols, {name} is read as a terminal"),
                hint,
            );
        } else if !has_brackets {
            let hint = format!("put | between choices, or write \"{name}\" for a terminal");
            findings.warn(item.place, format!("beside other symbols, {name} adds nothing"), hint);
        }
    }
}

/// An `e` that only ever is a whole choice is the empty word if the declared alphabet lacks it.
fn read_doubtful_empty_words(rules: &mut [Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    for spelling in MAYBE_EMPTY.into_iter().chain(spellings::EPSILON_LOOKALIKES) {
        let is_it = |item: &Item<'_>| item.sort == Sort::Bare && item.name == spelling;
        let items = || rules.iter().flat_map(Sides::items);
        let Some(first) = items().find(|item| is_it(item)) else {
            continue;
        };
        let stands_alone = rules
            .iter()
            .flat_map(Sides::choices)
            .all(|choice| choice.len() == 1 || !choice.iter().any(is_it));
        let has_kin = items().any(|item| item.sort == Sort::EmptyWord || is_kin(item, spelling));
        if !stands_alone || has_kin || names.terminals.contains(spelling) {
            continue;
        }
        if names.terminals.is_empty() {
            let hint = format!("write ε for the empty word, or \"{spelling}\" to say that it is a terminal");
            findings.warn(first.place, format!("{spelling} is read as a terminal"), hint);
            continue;
        }
        for item in rules
            .iter_mut()
            .flat_map(|rule| &mut rule.right)
            .filter(|item| is_it(item))
        {
            item.sort = Sort::EmptyWord;
        }
    }
}

/// Whether a grammar that has this item may well have that terminal too, as one with `d` may have `e`.
fn is_kin(item: &Item<'_>, terminal: &str) -> bool {
    match terminal {
        "^" | "@" | "&" | "?" => item.is_any("*+!"),
        "nil" | "null" => item.name == "true" || item.name == "cons",
        _ => terminal.is_ascii() && item.is_any("df"),
    }
}
