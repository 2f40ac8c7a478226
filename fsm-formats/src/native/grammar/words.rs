//! Whether `ab` and `id` are one terminal each or two. The whole grammar decides.

use rustc_hash::FxHashSet;

use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::slips;
use super::tokens::Gap;
use super::variables::Names;
use crate::text::only_character;

/// The letters that books take their terminals from.
const USUAL_LETTERS: [&str; 2] = ["abcde", "uvwxyz"];
/// The words that books have even in a grammar without spaces.
const USUAL_WORDS: [&str; 8] = ["id", "num", "int", "number", "const", "var", "true", "false"];

/// Whether letters look like a string of terminals and not like a word: `abba`, `xy`, `pq` or `ff`.
pub(super) fn is_like_letters(word: &str) -> bool {
    let is_usual = USUAL_LETTERS
        .iter()
        .any(|letters| word.chars().all(|c| letters.contains(c) || c.is_ascii_digit()));
    let steps_on = |&[first, next]: &[u8; 2]| next == first || next == first.wrapping_add(1);
    is_usual || word != "no" && word.as_bytes().array_windows().all(steps_on)
}

/// Leave no [`Sort::Word`]. A longer terminal whose characters are all terminals by themselves is those, even in
/// quotes, since that is how a word with it would be read. Only declaring it keeps it whole.
pub(super) fn settle(rules: &mut [Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let items = || rules.iter().flat_map(Sides::items);
    if !items().any(|item| is_open(item, names)) {
        return;
    }
    let mut letters: FxHashSet<char> = names.terminals.iter().filter_map(|name| only_character(name)).collect();
    for item in items() {
        match &item.sort {
            Sort::Bare | Sort::Quoted => letters.extend(only_character(&item.name)),
            Sort::Range(members) => letters.extend(members),
            _ => {}
        }
    }
    let words = || items().filter(|item| item.sort == Sort::Word);
    let is_spelled = |item: &Item<'_>, letters: &FxHashSet<char>| item.name.chars().all(|c| letters.contains(&c));
    let has_sure_word = words().any(|word| !is_like_letters(&word.name) && !is_spelled(word, &letters));
    let has_joined_letters = rules
        .iter()
        .any(|rule| rule.right.array_windows().any(joins_letter_and_variable));
    if names.terminals.is_empty() && (!has_sure_word || has_joined_letters) {
        let strings = words().filter(|word| is_like_letters(&word.name));
        letters.extend(strings.flat_map(|word| word.name.chars()));
    }

    let has_long_names = names.variables.is_empty() || names.variables.iter().any(|name| name.len() > 2);
    let shows_words = !has_joined_letters && (names.is_spaced || has_long_names);
    for word in words().filter(|word| !is_spelled(word, &letters) && names.terminals.is_empty()) {
        let name = &word.name;
        if names.are_capitals_variables && name.starts_with(char::is_uppercase) {
            let hint = format!("write \"{name}\" to say so, or give it a rule");
            findings.warn(
                word.place,
                format!("{name} has no rule, and is read as one terminal"),
                hint,
            );
        } else if !shows_words && !USUAL_WORDS.contains(&name.as_str()) {
            let other = if slips::is_nearly_empty_word(name) {
                "ε for the empty word"
            } else {
                "spaces between its letters"
            };
            let hint = format!("write \"{name}\" to say so, or put {other}");
            findings.warn(word.place, format!("{name} is read as one terminal"), hint);
        }
    }

    for side in rules.iter_mut().flat_map(|rule| [&mut rule.left, &mut rule.right]) {
        for item in std::mem::take(side) {
            let sort = if item.sort == Sort::Word {
                Sort::Bare
            } else {
                item.sort.clone()
            };
            if is_open(&item, names) && is_spelled(&item, &letters) {
                side.extend(item.name.chars().enumerate().map(|(index, letter)| Item {
                    sort: sort.clone(),
                    name: letter.into(),
                    place: item.place,
                    gap: if index == 0 { item.gap } else { Gap::None },
                }));
            } else {
                side.push(Item { sort, ..item });
            }
        }
    }
}

/// Whether it may be one terminal or several.
fn is_open(item: &Item<'_>, names: &Names) -> bool {
    let is_long_quotation = || only_character(&item.name).is_none() && !names.terminals.contains(&item.name);
    item.sort == Sort::Word || item.sort == Sort::Quoted && is_long_quotation()
}

/// As in `aS` and `Sb`.
fn joins_letter_and_variable([first, next]: &[Item<'_>; 2]) -> bool {
    let is_letter = |item: &Item<'_>| item.mark().is_some_and(char::is_alphanumeric);
    let is_variable = |item: &Item<'_>| item.sort == Sort::Variable;
    next.gap == Gap::None && (is_letter(first) && is_variable(next) || is_variable(first) && is_letter(next))
}
