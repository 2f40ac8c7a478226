//! Fitting a machine to the conventions of Racket FSM.

use fsm_core::description::{Description, FreshNames, NamedRule, Rename};
use fsm_core::{Acceptance, EMP, Kind, Move, Read};

use crate::write::fitting::{Refusal, WILDCARDS_NOTE, has_symbol, refuse_fragile_names, renaming_note};

pub(super) const BLANK: &str = "_";
pub(super) const LEFT_MARKER: &str = "@";

/// The function of FSM that makes the machine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Constructor {
    Dfa,
    Ndfa,
    Ndpda,
    /// One tape, and an added rule that moves right on the marker in each state that is not final.
    Tm,
    /// Any number of tapes, and no added rules.
    Mttm,
}

/// Change a machine into the arguments for the constructor that is returned.
pub(super) fn fit(machine: &mut Description, notes: &mut Vec<String>) -> Result<Constructor, Refusal> {
    refuse_fragile_names(machine)?;
    if has_symbol(machine, EMP) {
        return Err(Refusal::new("ε is one of its symbols, but means the empty word there"));
    }
    let mut fresh = FreshNames::besides(&machine.states);
    fit_state_names(machine, &mut fresh, notes)?;

    let constructor = match machine.kind {
        Kind::Dfa => Constructor::Dfa,
        Kind::Pushdown => {
            fit_pushdown(machine, &mut fresh, notes);
            Constructor::Ndpda
        }
        Kind::Turing => {
            fit_turing(machine, &mut fresh, notes)?;
            leave_out_what_fsm_adds(machine)
        }
        _ => Constructor::Ndfa,
    };

    if let Some(symbol) = machine.alphabet.iter().find(|symbol| !is_plain_symbol(symbol)) {
        notes.push(format!(
            "newer releases of FSM refuse symbols such as {symbol}: they take lower-case letters and digits"
        ));
    }
    Ok(constructor)
}

/// FSM takes a capital letter, perhaps with a dash and a number, and the name of its own dead state.
fn is_state_name(name: &str) -> bool {
    let (letter, number) = name.split_once('-').unwrap_or((name, "0"));
    let is_number = !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    name == "ds" || (matches!(letter.as_bytes(), [b'A'..=b'Z']) && is_number)
}

fn is_plain_symbol(symbol: &str) -> bool {
    matches!(
        symbol.as_bytes(),
        [b'a'..=b'z' | b'0'..=b'9' | b'$' | b'&' | b'!' | b'*']
    )
}

fn fit_state_names(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    let mut renames = Vec::new();
    for state in machine.states.iter().filter(|state| !is_state_name(state)) {
        renames.push(Rename {
            old: state.clone(),
            new: fresh.state(),
        });
    }
    if !renames.is_empty() {
        notes.push(renaming_note("states", "FSM takes only names like S and Q-1", &renames));
        machine.rename_states(&renames)?;
    }
    Ok(())
}

fn fit_pushdown(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) {
    if machine.acceptance != Some(Acceptance::Both) || !machine.initial_stack.is_empty() {
        let note = "it is changed to start with an empty stack and to accept by final state and empty stack, as in FSM";
        notes.push(note.to_owned());
        machine.accept_by_both(fresh);
    }
}

fn fit_turing(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    if machine.left_marker.as_deref() != Some(LEFT_MARKER) {
        notes.push("FSM's tapes start with @ by convention, but this machine still takes its words without".to_owned());
    }
    machine.halt_in_finals()?;
    machine.rename_blank(BLANK)?;
    if !machine.has_left_end && machine.moves_left() {
        return Err(Refusal::new("its tape is endless on the left, but FSM's ends there"));
    }
    if has_symbol(machine, "L") || has_symbol(machine, "R") {
        return Err(Refusal::new("L or R is one of its symbols, but means a move there"));
    }

    if machine.has_wildcards() {
        notes.push(WILDCARDS_NOTE.to_owned());
    }
    machine.spell_out_wildcards()?;
    machine.merge_accepting_states(fresh)?;

    let states_before = machine.states.len();
    machine.split_writes_from_moves(fresh)?;
    if machine.states.len() > states_before {
        notes.push("rules that write and move are split in two, since FSM does one at a time".to_owned());
    }
    Ok(())
}

/// Take out the blank and the marker, which every Turing machine of FSM has. If the rules that `make-tm` adds are all
/// there, take them out too.
fn leave_out_what_fsm_adds(machine: &mut Description) -> Constructor {
    machine
        .alphabet
        .retain(|symbol| symbol != BLANK && symbol != LEFT_MARKER);

    let skips = machine.rules.iter().filter(|rule| skips_marker(rule)).count();
    if machine.tapes != Some(1) || skips + machine.finals.len() != machine.states.len() {
        return Constructor::Mttm;
    }
    machine.rules.retain(|rule| !skips_marker(rule));
    Constructor::Tm
}

fn skips_marker(rule: &NamedRule) -> bool {
    let [action] = &rule.tapes[..] else {
        return false;
    };
    let reads_marker = matches!(&action.read, Read::Symbol(symbol) if symbol == LEFT_MARKER);
    rule.from == rule.to && reads_marker && action.step == Move::Right
}
