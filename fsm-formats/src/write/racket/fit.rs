//! Fitting a machine to the conventions of Racket FSM.

use fsm_core::description::{Description, FreshNames};
use fsm_core::{Acceptance, EMP, Kind};
use indexmap::IndexSet;

use super::{names, turing};
use crate::write::extras::Extras;
use crate::write::fitting::{Refusal, has_symbol, refuse_fragile_names};

/// Change a machine into one that FSM can hold, with the same verdicts.
pub(super) fn fit(machine: &mut Description, extras: &Extras, notes: &mut Vec<String>) -> Result<(), Refusal> {
    names::fit_states(machine, notes)?;
    let mut fresh = FreshNames::besides(&machine.states);
    match machine.kind {
        Kind::Pushdown => fit_pushdown(machine, &mut fresh, notes)?,
        Kind::Turing => turing::fit(machine, extras, &mut fresh, notes)?,
        _ => {}
    }

    // The names that are left are those of words' symbols, which cannot be changed.
    refuse_fragile_names(machine)?;
    if has_symbol(machine, EMP) {
        return Err(Refusal::new(
            "ε is one of its symbols, but means the empty word there, so give that symbol another name",
        ));
    }

    // FSM refuses a rule that is listed twice.
    let distinct: IndexSet<_> = machine.rules.drain(..).collect();
    machine.rules.extend(distinct);
    Ok(())
}

fn fit_pushdown(machine: &mut Description, fresh: &mut FreshNames, notes: &mut Vec<String>) -> Result<(), Refusal> {
    names::fit_stack_symbols(machine, notes)?;
    if machine.acceptance != Some(Acceptance::Both) || !machine.initial_stack.is_empty() {
        let note = "it is changed to start with an empty stack and to accept by final state and empty stack, as in FSM";
        notes.push(note.to_owned());
        machine.accept_by_both(fresh);
    }
    Ok(())
}
