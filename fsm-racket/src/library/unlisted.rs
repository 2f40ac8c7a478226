//! The states and symbols that a machine uses without listing them, as FSM's unchecked constructors allow.

use fsm_core::EMP;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::host::FsmInterpreter;
use super::names::{DEAD, LEFT, RIGHT};
use super::observers::with_missing_rules;
use super::stored::{MachineType, Parts};
use crate::language::{Eval, Heap, Value};

type ValueSet = IndexSet<Value, FxBuildHasher>;

/// Parts that list everything they use, and that give the verdicts which FSM gives for these.
pub(super) fn with_all_listed(interp: &mut FsmInterpreter, parts: Parts) -> Eval<Parts> {
    let mut used = Used {
        states: interp.items(parts.states)?.into_iter().collect(),
        symbols: interp.items(parts.alphabet)?.into_iter().collect(),
        stack_symbols: interp.items(parts.stack_alphabet)?.into_iter().collect(),
    };
    let listed = used.states.len() + used.symbols.len();
    used.states.insert(parts.start);
    used.states
        .extend(interp.items(parts.finals)?.into_iter().chain(parts.accept));
    for rule in interp.items(parts.rules)? {
        let size = used.add_rule(&interp.heap, parts.machine_type, rule);
        // A misshapen rule is reported when the machine is built.
        interp.charge(size.unwrap_or(0))?;
    }

    let mut list = |set: &ValueSet| interp.list(&set.iter().copied().collect::<Vec<_>>());
    let widened = Parts {
        states: list(&used.states)?,
        alphabet: list(&used.symbols)?,
        stack_alphabet: list(&used.stack_symbols)?,
        ..parts
    };

    // Where a DFA has no rule FSM goes to `ds`, which here is one of its own states.
    let ds = interp.heap.symbol(DEAD);
    if parts.machine_type != MachineType::Dfa || !used.states.contains(&ds) {
        return Ok(widened);
    }
    if parts.dead.is_none_or(|dead| dead == ds) {
        let rules = with_missing_rules(interp, widened, ds)?;
        return Ok(Parts {
            rules,
            dead: None,
            ..widened
        });
    }
    if used.states.len() + used.symbols.len() > listed {
        return Err(interp.fault("a DFA with two dead states must list all its states and symbols"));
    }
    Ok(widened)
}

struct Used {
    states: ValueSet,
    symbols: ValueSet,
    stack_symbols: ValueSet,
}

impl Used {
    /// Take in a rule's names and return how many it has, or `None` if it has the wrong shape.
    fn add_rule(&mut self, heap: &Heap, machine_type: MachineType, rule: Value) -> Option<usize> {
        if matches!(machine_type, MachineType::Dfa | MachineType::Ndfa) {
            let [from, read, to] = heap.exactly(rule)?;
            self.states.extend([from, to]);
            self.symbols.extend(Some(read).filter(|&read| !heap.is(read, EMP)));
            return Some(1);
        }

        let [before, after] = heap.exactly(rule)?;
        let ([from, read], pop) = heap.at_least(before)?;
        let [to, written] = heap.exactly(after)?;
        self.states.extend([from, to]);
        let (symbols, stack_symbols): (Vec<Value>, Vec<Value>) = match machine_type {
            MachineType::Pda => (
                vec![read],
                heap.heads(heap.head(pop)?).chain(heap.heads(written)).collect(),
            ),
            MachineType::Tm => (vec![read, written], Vec::new()),
            _ => (heap.heads(read).chain(heap.heads(written)).collect(), Vec::new()),
        };
        let size = symbols.len() + stack_symbols.len();
        let is_move = |symbol| matches!(symbol, Value::Symbol(id) if [LEFT, RIGHT].contains(&heap.name(id)));
        self.symbols.extend(
            symbols
                .into_iter()
                .filter(|&symbol| machine_type == MachineType::Pda || !is_move(symbol)),
        );
        self.stack_symbols.extend(stack_symbols);
        Some(size)
    }
}
