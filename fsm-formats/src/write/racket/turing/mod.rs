//! Fitting a Turing machine to FSM, where tapes end on the left, final states halt, and a head either writes or moves.

mod halting;
mod one_way;
mod spelled;
mod symbols;
mod two_way;

use fsm_core::Move;
use fsm_core::description::{Description, FreshNames};

use self::spelled::{read, written};
use self::symbols::Symbols;
use super::names::{BLANK, LEFT_MARKER, is_plain_symbol};
use crate::write::extras::Extras;
use crate::write::fitting::{Refusal, WILDCARDS_NOTE};

const LEFT_END_NOTE: &str = "if a head moves off the left end, FSM does not halt that computation: \
    it raises an error, or enters the rule's final state";

pub(super) fn fit(
    machine: &mut Description,
    extras: &Extras,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    if !has_fsms_marker(machine) {
        notes.push("FSM's tapes start with @ by convention, but this machine still takes its words without".to_owned());
    }
    let mut symbols = Symbols::of(machine, extras);
    let goes_on_from_final = machine.halt_in_finals().is_err();

    // In these cases a symbol that no rule names can do more than make it reject.
    if machine.has_wildcards() || goes_on_from_final || machine.accepting.is_none() {
        symbols.list_input(machine);
    }
    fit_symbols(machine, &mut symbols, notes)?;

    if goes_on_from_final {
        halting::finish_in_new_state(machine, fresh, notes)?;
    }
    fit_ending(machine, fresh, notes)?;

    if machine.has_left_end {
        fit_one_way(machine, &mut symbols, fresh, notes);
    } else {
        fit_two_way(machine, &mut symbols, fresh, notes)?;
    }

    let states_before = machine.states.len();
    machine.split_writes_from_moves(fresh)?;
    if machine.states.len() > states_before {
        notes.push("rules that write and move are split in two, since FSM does one at a time".to_owned());
    }
    symbols.write_stand_ins(machine, notes)
}

fn has_fsms_marker(machine: &Description) -> bool {
    machine.left_marker.as_deref() == Some(LEFT_MARKER)
}

/// Make each rule name its symbols, and give the blank and the marks names that FSM takes.
fn fit_symbols(machine: &mut Description, symbols: &mut Symbols, notes: &mut Vec<String>) -> Result<(), Refusal> {
    if machine.has_wildcards() {
        notes.push(WILDCARDS_NOTE.to_owned());
    }
    machine.spell_out_wildcards()?;
    symbols.rename_marks(machine, notes);

    if let Some(blank) = machine.blank.as_ref().filter(|blank| is_plain_symbol(blank)) {
        notes.push(format!(
            "the blank is {BLANK} in FSM, so a word must have that for {blank}"
        ));
    }
    Ok(machine.rename_blank(BLANK)?)
}

/// Give a machine that accepts one accept state, and one that only computes a tape a final state to halt in.
fn fit_ending(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    if machine.accepting.is_some() {
        machine.merge_accepting_states(fresh)?;
    } else if machine.has_left_end && has_fsms_marker(machine) {
        // It was made for FSM, where a rule is left out because it is never needed.
        halting::note_getting_stuck(machine, notes);
    } else {
        halting::halt_where_stuck(machine, fresh, notes)?;
    }
    Ok(())
}

/// Keep heads from moving off the left end, or else say that FSM differs there.
fn fit_one_way(machine: &mut Description, symbols: &mut Symbols, fresh: &mut FreshNames, notes: &mut Vec<String>) {
    let at_risk = tapes_at_risk(machine);
    if at_risk.is_empty() {
        return;
    }
    // A guard needs the head to start on the first cell, which by custom it does not if there is a marker.
    let is_guarded = machine.left_marker.is_none() && one_way::guard(machine, &at_risk, symbols, fresh, notes);
    if !is_guarded {
        notes.push(LEFT_END_NOTE.to_owned());
    }
}

/// Make the tapes end on the left.
fn fit_two_way(
    machine: &mut Description,
    symbols: &mut Symbols,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    if machine.moves_left() && !symbols.knows_input() {
        return Err(Refusal::new(
            "its tape is endless on the left, but FSM's ends there, and folding it takes the input alphabet",
        ));
    }

    let at_risk = tapes_at_risk(machine);
    if let Some(marker) = machine.left_marker.as_ref().filter(|_| machine.moves_left()) {
        let with_head = if at_risk.contains(&0) {
            ", and the head on it"
        } else {
            ""
        };
        notes.push(format!(
            "FSM's tape ends on the left, so each word must start with {marker}{with_head}"
        ));
    }
    if !at_risk.is_empty() {
        two_way::fold(machine, &at_risk, symbols, fresh, notes)?;
    }
    machine.has_left_end = true;
    Ok(())
}

fn tapes_at_risk(machine: &Description) -> Vec<usize> {
    if machine.finals.contains(&machine.start) {
        // It halts before any head moves.
        return Vec::new();
    }
    let tapes = 0..machine.tapes.unwrap_or(1);
    tapes.filter(|&tape| may_pass_first_cell(machine, tape)).collect()
}

/// Whether a head might move left from the first cell. It cannot if a marker stays there and no rule steps left on it.
fn may_pass_first_cell(machine: &Description, tape: usize) -> bool {
    let mut actions = machine.rules.iter().map(|rule| &rule.tapes[tape]);
    let moves_left = actions.clone().any(|action| action.step == Move::Left);
    let is_guarded = match &machine.left_marker {
        Some(marker) if tape == 0 => {
            actions.all(|action| read(action) != marker || (written(action) == marker && action.step != Move::Left))
        }
        _ => false,
    };
    moves_left && !is_guarded
}
