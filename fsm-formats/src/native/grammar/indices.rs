//! Left sides such as `Ba` and `E ′`, which are read as two symbols and may be one variable with an index.

use super::findings::Findings;
use super::item::{Item, Sides, Sort};
use super::tokens::Gap;
use super::variables::{Names, warn_of_cut_name};

/// Warn where only such left sides keep the grammar from being context-free.
pub(super) fn warn(rules: &[Sides<'_>], names: &Names, findings: &mut Findings<'_>) {
    let with_context = || rules.iter().filter(|rule| rule.left.len() > 1);
    if !with_context().all(|rule| may_be_indexed(&rule.left, names)) || with_context().any(moves_its_variable) {
        return;
    }
    for rule in with_context() {
        let (variable, index) = (&rule.left[0].name, &rule.left[1].name);
        let place = rule.left[0].place;
        if rule.left[1].gap == Gap::None {
            warn_of_cut_name(place, &format!("{variable}{index}"), findings);
        } else {
            let hint = format!("leave out the space for one variable, or write \"{index}\" to say so");
            findings.warn(place, format!("{variable} {index} is read as several symbols"), hint);
        }
    }
}

/// Text from a PDF has a space before a prime or a number. One before a letter is meant.
fn may_be_indexed(left: &[Item<'_>], names: &Names) -> bool {
    let [variable, index] = left else { return false };
    let is_index = |mark: char| match index.gap {
        Gap::None => mark.is_lowercase(),
        _ => (mark.is_numeric() || mark == '\'') && !names.terminals.contains(&index.name),
    };
    variable.sort == Sort::Variable && index.mark().is_some_and(is_index)
}

/// As in `Ba -> aB`, which is how a grammar that is not context-free sorts its symbols.
fn moves_its_variable(rule: &Sides<'_>) -> bool {
    let turned = || rule.left.iter().rev().map(|item| &item.name);
    rule.choices()
        .any(|choice| choice.iter().map(|item| &item.name).eq(turned()))
}
