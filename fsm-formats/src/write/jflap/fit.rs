//! Fitting a machine to the conventions of JFLAP 7.

use fsm_core::Kind;
use fsm_core::description::{Description, FreshNames, Rename};

use crate::jflap::{BLANK, BOTTOM, WILDCARD};
use crate::write::fitting::{Refusal, WILDCARDS_NOTE, has_symbol, is_fragile, refuse_fragile_names, renaming_note};

/// What marks the left end of a tape, unless the machine has this symbol.
const WALL: &str = "⊢";

pub(super) fn fit(machine: &mut Description, notes: &mut Vec<String>) -> Result<(), Refusal> {
    refuse_fragile_names(machine)?;
    refuse_long_symbols(machine)?;
    let mut fresh = FreshNames::besides(&machine.states);
    match machine.kind {
        Kind::Pushdown => fit_pushdown(machine, &mut fresh, notes),
        Kind::Turing => fit_turing(machine, &mut fresh, notes),
        _ => Ok(()),
    }
}

fn is_one_character(name: &str) -> bool {
    // JFLAP counts in UTF-16.
    name.encode_utf16().count() == 1
}

/// Renaming an input symbol would change the language. The blank is none.
fn refuse_long_symbols(machine: &Description) -> Result<(), Refusal> {
    for symbol in &machine.alphabet {
        if !is_one_character(symbol) && machine.blank.as_ref() != Some(symbol) {
            let reason = format!("JFLAP's symbols are single characters, but {symbol} is longer");
            return Err(Refusal(reason));
        }
    }
    Ok(())
}

fn new_letter(letters: &mut FreshNames) -> Result<String, Refusal> {
    let letter = letters.letter(|letter| !is_fragile(letter));
    letter.ok_or_else(|| Refusal::new("JFLAP's symbols are single characters, and there are too few letters"))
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

fn fit_turing(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    if machine.accepting.is_none() {
        notes.push("JFLAP reports \"accept\" where this machine halts in a final state".to_owned());
    }
    if let Some(marker) = &machine.left_marker {
        notes.push(format!("in JFLAP, type the marker {marker} at the start of each word"));
    }
    machine.halt_in_finals()?;
    machine.rename_blank(BLANK)?;
    if has_symbol(machine, WILDCARD) {
        return Err(Refusal::new("~ is one of its symbols, but a wildcard there"));
    }
    if machine.has_left_end && machine.moves_left() {
        mark_left_end(machine, fresh, notes)?;
    }
    Ok(())
}

/// JFLAP's tape is endless both ways.
fn mark_left_end(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    let wall = if has_symbol(machine, WALL) {
        new_letter(&mut FreshNames::besides(&machine.alphabet))?
    } else {
        WALL.to_owned()
    };
    notes.push(format!(
        "the tape's left end is marked with {wall} first, since JFLAP's tape has none"
    ));
    if machine.has_wildcards() {
        notes.push(WILDCARDS_NOTE.to_owned());
    }
    machine.remove_left_end(&wall, fresh)?;
    Ok(())
}
