//! FSM's observers of a machine's parts, with results shaped as FSM gives them.

use fsm_core::{EMP, Kind, Machine, Move, Read, Rule, StateId, SymbolId, TapeAction};

use super::convert::{BLANK, name_list, name_value};
use super::host::{Fsm, FsmInterpreter, MachineType, StoredMachine, stored_machine};
use crate::language::{Eval, Primitive, Value};

pub(super) fn primitives() -> Vec<Primitive<Fsm>> {
    vec![
        Primitive::new("sm-states sm-getstates", 1..=1, |interp, args| {
            states_where(interp, args[0], |_, _| true)
        }),
        Primitive::new("sm-finals sm-getfinals", 1..=1, |interp, args| {
            states_where(interp, args[0], Machine::is_final)
        }),
        Primitive::new("sm-start sm-getstart", 1..=1, |interp, args| {
            first_state_where(interp, args[0], |machine, state| state == machine.start())
        }),
        Primitive::new("sm-accept sm-getaccept", 1..=1, |interp, args| {
            first_state_where(interp, args[0], Machine::is_accepting)
        }),
        Primitive::new("sm-sigma sm-getalphabet", 1..=1, alphabet),
        Primitive::new("sm-gamma sm-getstackalphabet", 1..=1, stack_alphabet),
        Primitive::new("sm-numtapes", 1..=1, tape_count),
        Primitive::new("sm-type", 1..=1, type_name),
        Primitive::new("sm-rules sm-getrules", 1..=1, rules),
    ]
}

fn states_where(interp: &mut FsmInterpreter, handle: Value, is_wanted: fn(&Machine, StateId) -> bool) -> Eval {
    let machine = stored_machine(interp, handle)?.machine;
    interp.charge(machine.states().len())?;
    let states = machine.states().filter(|&state| is_wanted(&machine, state));
    name_list(interp, states.map(|state| machine.state_name(state)))
}

fn first_state_where(interp: &mut FsmInterpreter, handle: Value, is_wanted: fn(&Machine, StateId) -> bool) -> Eval {
    let states = states_where(interp, handle, is_wanted)?;
    interp
        .heap
        .head(states)
        .ok_or_else(|| interp.fault("the machine has no such state"))
}

fn alphabet(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let machine = stored_machine(interp, args[0])?.machine;
    let symbols = machine.alphabet().filter(|&symbol| Some(symbol) != machine.blank());
    name_list(interp, symbols.map(|symbol| machine.symbol_name(symbol)))
}

fn stack_alphabet(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let machine = stored_machine(interp, args[0])?.machine;
    name_list(
        interp,
        machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol)),
    )
}

fn tape_count(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let machine = stored_machine(interp, args[0])?.machine;
    Ok(Value::Int(machine.tape_count() as i32))
}

fn type_name(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let stored = stored_machine(interp, args[0])?;
    let is_recognizer = stored.machine.is_recognizer();
    Ok(interp.heap.symbol(match stored.machine_type {
        MachineType::Dfa => "dfa",
        MachineType::Ndfa => "ndfa",
        MachineType::Pda => "pda",
        MachineType::Tm if is_recognizer => "tm-language-recognizer",
        MachineType::Tm => "tm",
        MachineType::Mttm if is_recognizer => "mttm-language-recognizer",
        MachineType::Mttm => "mttm",
    }))
}

fn rules(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let stored = stored_machine(interp, args[0])?;
    let mut rules = Vec::new();
    for rule in stored.machine.rules() {
        rules.push(rule_value(interp, &stored, rule)?);
    }
    interp.list(&rules)
}

/// A rule in the shape that the machine's constructor takes.
fn rule_value(interp: &mut FsmInterpreter, stored: &StoredMachine, rule: Rule<'_>) -> Eval {
    let machine = &*stored.machine;
    let from = name_value(interp, machine.state_name(rule.from()));
    let to = name_value(interp, machine.state_name(rule.to()));
    let read = name_value(interp, rule.read().map_or(EMP, |symbol| machine.symbol_name(symbol)));
    match machine.kind() {
        Kind::Pushdown => {
            let pop = stack_symbols(interp, machine, rule.pop())?;
            let push = stack_symbols(interp, machine, rule.push())?;
            pair_of_lists(interp, &[from, read, pop], &[to, push])
        }
        Kind::Turing => {
            let reads = per_tape(interp, stored, rule, read_name)?;
            let actions = per_tape(interp, stored, rule, action_name)?;
            pair_of_lists(interp, &[from, reads], &[to, actions])
        }
        _ => interp.list(&[from, read, to]),
    }
}

fn pair_of_lists(interp: &mut FsmInterpreter, first: &[Value], second: &[Value]) -> Eval {
    let first = interp.list(first)?;
    let second = interp.list(second)?;
    interp.list(&[first, second])
}

/// What a rule pops or pushes: a list, or `EMP`.
fn stack_symbols(interp: &mut FsmInterpreter, machine: &Machine, symbols: &[SymbolId]) -> Eval {
    if symbols.is_empty() {
        return Ok(name_value(interp, EMP));
    }
    name_list(interp, symbols.iter().map(|&symbol| machine.stack_symbol_name(symbol)))
}

/// A list with a name for each tape or, for a machine of `make-tm`, the one name alone.
fn per_tape(
    interp: &mut FsmInterpreter,
    stored: &StoredMachine,
    rule: Rule<'_>,
    name: fn(&Machine, TapeAction) -> &str,
) -> Eval {
    let names = name_list(interp, rule.tapes().iter().map(|&action| name(&stored.machine, action)))?;
    Ok(match interp.heap.head(names) {
        Some(only) if stored.machine_type == MachineType::Tm => only,
        _ => names,
    })
}

fn read_name(machine: &Machine, action: TapeAction) -> &str {
    match action.read {
        Read::Symbol(symbol) => machine.symbol_name(symbol),
        _ => BLANK,
    }
}

/// The symbol that is written, or the direction of the move.
fn action_name(machine: &Machine, action: TapeAction) -> &str {
    match action.step {
        Move::Stay => action.write.map_or(BLANK, |symbol| machine.symbol_name(symbol)),
        step => step.letter(),
    }
}
