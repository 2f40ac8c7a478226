//! The shapes of FSM's rules, from values into a [`Builder`].

use std::borrow::Cow;

use fsm_core::diagnostic::{Diagnostic, MOST_DIAGNOSTICS};
use fsm_core::{Builder, EMP, MAX_TAPES, Move, TapeAction};

use super::host::FsmInterpreter;
use super::names::{LEFT, RIGHT, name_of, names_of};
use super::stored::MachineType;
use crate::language::{Eval, Heap, Value};

/// The rules whose states are fetched together, so that their cache misses overlap.
const PREFETCHED_RULES: usize = 48;
/// The bytes of a misshapen rule that its message quotes.
const SHOWN_OF_RULE: usize = 80;

/// What came of a list of rules.
#[derive(Default)]
pub(super) struct AddedRules {
    /// Where each rule that the builder was given stands in the file.
    pub offsets: Vec<usize>,
    /// One for each item that has not the shape of a rule.
    pub errors: Vec<Diagnostic>,
}

pub(super) fn add_rules(
    interp: &mut FsmInterpreter,
    builder: &mut Builder,
    machine_type: MachineType,
    mut rules: Value,
) -> Eval<AddedRules> {
    let mut added = AddedRules::default();
    while let Some(cell) = interp.heap.cell(rules)
        && added.errors.len() < MOST_DIAGNOSTICS
    {
        if added.offsets.len().is_multiple_of(PREFETCHED_RULES) {
            prefetch_states(&interp.heap, builder, rules);
        }
        let rule = cell.head;
        let at = interp.heap.cell(rule).map_or(cell.at, |first| first.at) as usize;
        match add_rule(&interp.heap, builder, machine_type, rule) {
            Some(size) => {
                interp.charge(size)?;
                added.offsets.push(at);
            }
            None => added.errors.push(misshapen(interp, machine_type, rule, at)),
        }
        rules = cell.tail;
    }
    Ok(added)
}

/// Tell the builder which states the next rules of a finite automaton use.
fn prefetch_states(heap: &Heap, builder: &Builder, rules: Value) {
    let mut ids = Vec::with_capacity(2 * PREFETCHED_RULES);
    for rule in heap.heads(rules).take(PREFETCHED_RULES) {
        let Some([from, _, to]) = heap.exactly(rule) else {
            continue;
        };
        for state in [from, to] {
            if let Value::Symbol(id) = state {
                ids.push(id);
            }
        }
    }
    // Finding the names misses the cache too, so it has a loop of its own.
    let names: Vec<&str> = ids.iter().map(|&id| heap.name(id)).collect();
    builder.expect_states(names.into_iter());
}

fn misshapen(interp: &FsmInterpreter, machine_type: MachineType, rule: Value, at: usize) -> Diagnostic {
    let shown = interp.heap.show(rule, SHOWN_OF_RULE);
    let error = interp
        .source
        .at(at, format!("{shown} is not a rule of this kind of machine"));
    if shown.contains("(unquote ") {
        return error.hint("a comma works only in a list that opens with a backquote (`), not a quote (')");
    }
    let shape = match machine_type {
        MachineType::Dfa | MachineType::Ndfa => "(S a T)",
        MachineType::Pda => "((S a (X)) (T (Y Z)))",
        MachineType::Tm => "((S a) (T b))",
        MachineType::Mttm => "((S (a b)) (T (b a)))",
    };
    error.hint(format!("a rule looks like {shape}"))
}

/// Add a rule and return its size, or `None` if it has the wrong shape.
fn add_rule(heap: &Heap, builder: &mut Builder, machine_type: MachineType, rule: Value) -> Option<usize> {
    match machine_type {
        MachineType::Dfa | MachineType::Ndfa => add_finite_rule(heap, builder, rule),
        MachineType::Pda => add_pushdown_rule(heap, builder, rule),
        MachineType::Tm => add_turing_rule(heap, builder, rule, |symbol| Some(vec![name_of(heap, symbol)?])),
        MachineType::Mttm => add_turing_rule(heap, builder, rule, |symbols| names_of(heap, symbols)),
    }
}

/// `(from read to)`
fn add_finite_rule(heap: &Heap, builder: &mut Builder, rule: Value) -> Option<usize> {
    let [from, read, to] = heap.exactly(rule)?.map(|part| name_of(heap, part));
    builder.rule(&from?, unless_empty(&read?), &to?);
    Some(1)
}

/// `((from read pop) (to push))`
fn add_pushdown_rule(heap: &Heap, builder: &mut Builder, rule: Value) -> Option<usize> {
    let [before, after] = heap.exactly(rule)?;
    let [from, read, pop] = heap.exactly(before)?;
    let [to, push] = heap.exactly(after)?;
    let [from, read, to] = [from, read, to].map(|part| name_of(heap, part));

    let pop = names_of(heap, pop)?;
    let push = names_of(heap, push)?;
    let pop: Vec<&str> = pop.iter().filter_map(|symbol| unless_empty(symbol)).collect();
    let push: Vec<&str> = push.iter().filter_map(|symbol| unless_empty(symbol)).collect();

    builder.pushdown_rule(&from?, unless_empty(&read?), &pop, &to?, &push);
    Some(1 + pop.len() + push.len())
}

/// `((from reads) (to actions))`, where `per_tape` turns `reads` and `actions` into a name for each tape.
fn add_turing_rule<'h>(
    heap: &'h Heap,
    builder: &mut Builder,
    rule: Value,
    per_tape: impl Fn(Value) -> Option<Vec<Cow<'h, str>>>,
) -> Option<usize> {
    let [before, after] = heap.exactly(rule)?;
    let [from, reads] = heap.exactly(before)?;
    let [to, actions] = heap.exactly(after)?;

    let reads = per_tape(reads)?;
    let actions = per_tape(actions)?;
    if reads.len() != actions.len() || reads.len() > MAX_TAPES {
        return None;
    }

    let tapes = reads.iter().zip(&actions);
    let tapes: Vec<_> = tapes.map(|(read, action)| tape_action(read, action)).collect();
    builder.turing_rule(&name_of(heap, from)?, &tapes, &name_of(heap, to)?);
    Some(tapes.len())
}

/// In FSM a head either moves or writes.
fn tape_action<'n>(read: &'n str, action: &'n str) -> TapeAction<&'n str> {
    match action {
        RIGHT => TapeAction::new(read, read, Move::Right),
        LEFT => TapeAction::new(read, read, Move::Left),
        written => TapeAction::new(read, written, Move::Stay),
    }
}

#[inline]
fn unless_empty(symbol: &str) -> Option<&str> {
    (symbol != EMP).then_some(symbol)
}
