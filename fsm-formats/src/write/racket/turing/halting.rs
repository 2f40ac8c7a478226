//! In FSM a machine ends by entering a final state, and in no other way.

use fsm_core::description::{Description, FreshNames, NamedRule};
use rustc_hash::{FxHashMap, FxHashSet};

use super::spelled::{Allowance, idle_on, read};
use crate::write::fitting::Refusal;

/// What each state has a rule for: a symbol on each tape.
fn reads_by_state(machine: &Description) -> FxHashMap<&str, FxHashSet<Vec<&str>>> {
    let mut reads: FxHashMap<&str, FxHashSet<Vec<&str>>> = FxHashMap::default();
    for rule in &machine.rules {
        let symbols = rule.tapes.iter().map(read).collect();
        reads.entry(&rule.from).or_default().insert(symbols);
    }
    reads
}

/// Make the final states that have rules ordinary ones. Where one of them accepted by halting, a rule now leads to a
/// new final state.
pub(super) fn finish_in_new_state(
    machine: &mut Description,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    let last = fresh.state();
    let reads = reads_by_state(machine);
    let alphabet: Vec<&str> = machine.alphabet.iter().map(String::as_str).collect();
    let choices = vec![alphabet; machine.tapes.unwrap_or(1)];

    let mut allowance = Allowance::new("finding where it halts", &machine.rules);
    let mut added = Vec::new();
    for state in machine.accepting.as_ref().unwrap_or(&machine.finals) {
        let Some(has_rule) = reads.get(state.as_str()) else {
            continue;
        };
        for symbols in allowance.combinations(&choices)? {
            if !has_rule.contains(&symbols) {
                let actions = symbols.into_iter().map(idle_on).collect();
                added.push(NamedRule::turing(state, actions, &last));
            }
        }
    }

    let going_on: FxHashSet<String> = reads.into_keys().map(str::to_owned).collect();
    for finals in machine.accepting.iter_mut().chain([&mut machine.finals]) {
        finals.retain(|state| !going_on.contains(state));
        finals.push(last.clone());
    }
    machine.rules.extend(added);
    machine.states.push(last);
    machine.accepts_on_halting = false;
    notes.push(
        "final states halt in FSM, so those with rules now lead to a new one on each symbol of the alphabet that they \
         have no rule for"
            .to_owned(),
    );
    Ok(())
}

/// A machine that only computes a tape may halt for want of a rule, which FSM takes for a failure.
pub(super) fn note_getting_stuck(machine: &Description, notes: &mut Vec<String>) {
    if machine.accepting.is_some() {
        return;
    }
    let tapes = machine.tapes.unwrap_or(1) as u32;
    let possible_reads = machine.alphabet.len().saturating_pow(tapes);
    let reads = reads_by_state(machine);
    let complete = reads.values().filter(|reads| reads.len() == possible_reads).count();
    if complete + machine.finals.len() < machine.states.len() {
        notes.push("if it halts for want of a rule, and not in a final state, FSM reports a failure".to_owned());
    }
}
