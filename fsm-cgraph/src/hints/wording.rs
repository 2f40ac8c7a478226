//! Hints in words. Positions count from 1 here, as people count them.

use fsm_core::{Acceptance, Kind, Machine, Word};

use super::nearest::{Edit, Nearest};
use super::repair::Repair;
use crate::phrases::{self, Conjunction};

const EDITS_SHOWN: usize = 3;
/// The most characters in the description of one repair.
const LONGEST_REPAIR: usize = 100;

pub(super) const NO_NEAREST_WORD: &str = "the search for the nearest accepted word ran out of its budget";

pub(super) fn nearest_word(nearest: &Nearest, word: &Word<'_>) -> String {
    let shown = nearest.edits.iter().take(EDITS_SHOWN);
    let mut edits: Vec<String> = shown.map(|edit| describe_edit(edit, word)).collect();
    let unshown = nearest.edits.len() - edits.len();
    if unshown > 0 {
        edits.push(format!("make {}", phrases::count(unshown as u64, "more edit")));
    }
    let edits = phrases::list(&edits, Conjunction::And);
    format!("the nearest accepted word is {}: {edits}", phrases::word(&nearest.word))
}

pub(crate) fn describe_edit(edit: &Edit, word: &Word<'_>) -> String {
    match edit {
        Edit::Delete { position } => format!("delete the {}", located_symbol(word, *position)),
        Edit::Replace { position, symbol } => {
            let old = located_symbol(word, *position);
            format!("change the {old} to {}", phrases::name(symbol))
        }
        Edit::Insert { position, symbol } if *position == word.len() => {
            format!("add {} at the end", phrases::name(symbol))
        }
        Edit::Insert { position, symbol } => {
            format!("insert {} before position {}", phrases::name(symbol), position + 1)
        }
    }
}

/// `b at position 3`.
fn located_symbol(word: &Word<'_>, position: usize) -> String {
    format!("{} at position {}", phrases::symbol_at(word, position), position + 1)
}

pub(super) fn empty_language(machine: &Machine) -> String {
    if machine.pattern().is_some() {
        return "the expression matches no word at all".to_owned();
    }
    format!(
        "the machine accepts no word at all: {}",
        why_nothing_is_accepted(machine)
    )
}

fn why_nothing_is_accepted(machine: &Machine) -> String {
    if machine.acceptance() == Acceptance::EmptyStack {
        return "no computation empties the stack".to_owned();
    }
    let Some(finals) = phrases::any_final_state(machine) else {
        return "it has no final state".to_owned();
    };
    let start = machine.start();
    let is_only_the_stack = machine.kind() == Kind::Pushdown && machine.leading_to_a_final_state()[start.index()];
    match machine.acceptance() {
        _ if !is_only_the_stack => format!("no rules lead from {} to {finals}", phrases::state(machine, start)),
        Acceptance::FinalState => format!("the stack never lets a computation reach {finals}"),
        _ => format!("no computation reaches {finals} with an empty stack"),
    }
}

/// A sentence, and under it a line for each repair.
pub(super) fn repairs(machine: &Machine, repairs: &[Repair], test_count: usize) -> String {
    let subject = match repairs {
        [_] => "this change",
        _ => "any one of these changes",
    };
    let promise = if test_count == 0 { "" } else { " and break no test" };
    let mut text = format!("{subject} would accept the word{promise}:");
    for repair in repairs {
        text.push_str("\n  ");
        text.push_str(&phrases::clip(&repair.describe(machine), LONGEST_REPAIR));
    }
    text
}
