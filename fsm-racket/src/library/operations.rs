//! FSM's operations on whole machines: the closure operations, and the test for equivalence.
//!
//! `fsm_core` does the work. The languages are FSM's; the names of the new states are not.

use std::sync::Arc;

use fsm_core::Machine;
use fsm_core::construct::{self, ConstructError, WorkBudget};
use fsm_core::language::{Comparison, Limits, compare};

use super::convert::{name_list, word_of};
use super::host::{Fsm, FsmInterpreter, MachineType, store_machine, stored_machine};
use crate::language::{Eval, Primitive, Value};

/// A file may compare many machines, so each comparison gets this fraction of the usual work.
const COMPARISON_FRACTION: u64 = 50;
/// A comparison is charged in advance: a step for this many units of the work that it may do.
const COMPARISON_WORK_A_STEP: usize = 10;

type Constructed = Result<Machine, ConstructError>;

/// The operations that give a machine.
pub(super) fn constructions() -> Vec<Primitive<Fsm>> {
    vec![
        Primitive::new("sm-union", 2..=2, |interp, args| {
            make_ndfa(interp, args, |parts| construct::union(&parts[0], &parts[1]))
        }),
        Primitive::new("sm-concat", 2..=2, |interp, args| {
            make_ndfa(interp, args, |parts| construct::concatenation(&parts[0], &parts[1]))
        }),
        Primitive::new("sm-kleenestar", 1..=1, |interp, args| {
            make_ndfa(interp, args, |parts| construct::star(&parts[0]))
        }),
        Primitive::new("ndfa->dfa", 1..=1, |interp, args| {
            make_dfa(interp, args, |parts, budget| construct::determinize(&parts[0], budget))
        }),
        Primitive::new("sm-complement", 1..=1, |interp, args| {
            make_dfa(interp, args, |parts, budget| construct::complement(&parts[0], budget))
        }),
        Primitive::new("sm-intersection", 2..=2, |interp, args| {
            make_dfa(interp, args, |parts, budget| {
                construct::intersection(&parts[0], &parts[1], budget)
            })
        }),
        Primitive::new("sm-rename-states", 2..=2, rename_states),
    ]
}

/// The third argument, FSM's number of random words, is ignored.
pub(super) fn comparisons() -> Vec<Primitive<Fsm>> {
    vec![Primitive::new("sm-testequiv?", 2..=3, test_equivalence)]
}

fn machines(interp: &FsmInterpreter, handles: &[Value]) -> Eval<Vec<Arc<Machine>>> {
    handles
        .iter()
        .map(|&handle| Ok(stored_machine(interp, handle)?.machine))
        .collect()
}

fn store(interp: &mut FsmInterpreter, constructed: Constructed, machine_type: MachineType) -> Eval {
    let machine = constructed.map_err(|error| interp.fault(error.to_string()))?;
    store_machine(interp, machine, machine_type, Vec::new())
}

/// These constructions take linear time, so the charge for storing the result covers them.
fn make_ndfa(interp: &mut FsmInterpreter, args: &[Value], construction: fn(&[Arc<Machine>]) -> Constructed) -> Eval {
    let constructed = construction(&machines(interp, args)?);
    store(interp, constructed, MachineType::Ndfa)
}

/// A unit of the construction's work is a step, so one that runs out of its budget is stopped by the charge for it.
fn make_dfa(
    interp: &mut FsmInterpreter,
    args: &[Value],
    construction: fn(&[Arc<Machine>], &mut WorkBudget) -> Constructed,
) -> Eval {
    let mut budget = WorkBudget::new(interp.steps_left());
    let constructed = construction(&machines(interp, args)?, &mut budget);
    interp.charge(budget.spent() as usize)?;
    store(interp, constructed, MachineType::Dfa)
}

/// `(sm-rename-states names-to-avoid machine)`
fn rename_states(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let stored = stored_machine(interp, args[1])?;
    // A wrong machine is reported before a wrong list.
    let kind = stored.machine.kind();
    let constructed = if kind.is_finite() {
        construct::rename_states(&stored.machine, word_of(interp, args[0])?.symbols())
    } else {
        Err(ConstructError::WrongKind(kind))
    };
    store(interp, constructed, stored.machine_type)
}

/// `#t`, or a list of one word on which the machines differ.
fn test_equivalence(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let first = stored_machine(interp, args[0])?.machine;
    let second = stored_machine(interp, args[1])?.machine;
    let mut limits = Limits::default();
    limits.work /= COMPARISON_FRACTION;
    interp.charge(limits.work as usize / COMPARISON_WORK_A_STEP)?;

    match compare(&first, &second, &limits) {
        Comparison::Different { word, .. } => {
            let word = name_list(interp, word.symbols())?;
            interp.list(&[word])
        }
        Comparison::Undecided { .. } => Err(interp.fault("comparing the machines ran out of its budget")),
        _ => Ok(Value::Bool(true)),
    }
}
