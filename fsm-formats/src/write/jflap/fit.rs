//! Fitting a machine to the conventions of JFLAP 7.

use fsm_core::Kind;
use fsm_core::description::{Description, FreshNames, Rename};
use rustc_hash::FxHashSet;

use super::fit_turing::fit_turing;
use super::letters::{is_one_character, new_letter};
use crate::jflap::{BOTTOM, RANGE};
use crate::write::epsilon::remove_epsilon_rules;
use crate::write::extras::Extras;
use crate::write::fitting::{Refusal, refuse_fragile_names, renaming_note};

pub(super) fn fit(machine: &mut Description, extras: &Extras, notes: &mut Vec<String>) -> Result<(), Refusal> {
    refuse_fragile_names(machine)?;
    refuse_long_symbols(machine)?;
    let mut fresh = FreshNames::besides(&machine.states);
    match machine.kind {
        Kind::Pushdown => fit_pushdown(machine, &mut fresh, notes),
        Kind::Turing => fit_turing(machine, extras, &mut fresh, notes),
        _ => fit_finite(machine, notes),
    }
}

/// Renaming an input symbol would change the language. The blank is none.
fn refuse_long_symbols(machine: &Description) -> Result<(), Refusal> {
    for symbol in &machine.alphabet {
        if !is_one_character(symbol) && machine.blank.as_ref() != Some(symbol) {
            let why = if symbol.chars().count() == 1 {
                "counts as two there"
            } else {
                "is longer"
            };
            let reason = format!("JFLAP's symbols are single characters, but {symbol} {why}");
            return Err(Refusal(reason));
        }
    }
    Ok(())
}

/// `[` can only be written as a range, and JFLAP mostly skips the ε-rules that follow a range.
fn fit_finite(machine: &mut Description, notes: &mut Vec<String>) -> Result<(), Refusal> {
    let ranges = machine.rules.iter().filter(|rule| rule.read.as_deref() == Some(RANGE));
    let after_range: FxHashSet<&String> = ranges.map(|rule| &rule.to).collect();
    if machine
        .rules
        .iter()
        .any(|rule| rule.read.is_none() && after_range.contains(&rule.from))
    {
        remove_epsilon_rules(machine)?;
        notes.push("ε-rules are replaced by rules that read, since JFLAP skips them after reading [".to_owned());
    }
    Ok(())
}

fn fit_pushdown(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    let mut letters = FreshNames::besides(&machine.stack_alphabet);
    let mut renames = Vec::new();
    for symbol in machine.stack_alphabet.iter().filter(|symbol| !is_one_character(symbol)) {
        renames.push(Rename {
            old: symbol.clone(),
            new: new_letter(&mut letters)?,
        });
    }
    if !renames.is_empty() {
        notes.push(renaming_note(
            "stack symbols",
            "JFLAP's are single characters",
            &renames,
        ));
        machine.rename_stack_symbols(&renames)?;
    }

    let states_before = machine.states.len();
    machine.accept_by_final_state(BOTTOM, &new_letter(&mut letters)?, fresh)?;
    if machine.states.len() > states_before {
        let note = "it is changed to start with Z on the stack and to accept by final state, as JFLAP does by default";
        notes.push(note.to_owned());
    }
    Ok(())
}
