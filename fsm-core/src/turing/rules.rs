//! Which rules of a Turing machine apply, and what it means when none does.

use crate::ids::{RuleId, StateId, SymbolId};
use crate::machine::Machine;
use crate::survey::HaltCause;

/// The rules that apply in a state when the heads see these symbols.
pub(super) fn applicable(
    machine: &Machine,
    state: StateId,
    seen: impl Iterator<Item = SymbolId> + Clone,
) -> impl Iterator<Item = RuleId> {
    let has_halted = machine.finals_halt() && machine.is_final(state);
    let rules = if has_halted { &[] } else { machine.rules_from(state) };
    rules.iter().copied().filter(move |&rule| {
        let actions = machine.rule(rule).tapes().iter();
        actions
            .zip(seen.clone())
            .all(|(action, symbol)| action.read.matches(symbol))
    })
}

/// Why a computation halts in a state where no rule applies.
pub(super) fn halt_cause(machine: &Machine, state: StateId) -> HaltCause {
    if machine.is_final(state) {
        HaltCause::Final
    } else {
        HaltCause::NoRule
    }
}
