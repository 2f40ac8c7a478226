//! FSM's operations on finite automata. The languages are FSM's; the names of the new states are not.

use std::collections::BTreeSet;
use std::sync::Arc;

use fsm_core::language::{Comparison, Limits, compare};
use fsm_core::{Builder, Completion, Kind, Machine, StateId, SymbolId};
use indexmap::IndexSet;

use super::builtins::Builtin;
use super::heap::Value;
use super::interpreter::{Eval, Interpreter};
use super::machines::Maker;

pub(super) static CLOSURES: &[Builtin] = &[
    ("sm-union", 2, 2, |this, a| {
        join(this, a, |builder, start, parts| {
            for part in parts {
                builder.rule(start, None, &part.start).finals(&part.finals);
            }
        })
    }),
    ("sm-concat", 2, 2, |this, a| {
        join(this, a, |builder, start, parts| {
            builder.rule(start, None, &parts[0].start).finals(&parts[1].finals);
            parts[0]
                .finals
                .iter()
                .for_each(|last| _ = builder.rule(last, None, &parts[1].start));
        })
    }),
    ("sm-kleenestar", 1, 1, |this, a| {
        join(this, a, |builder, start, parts| {
            builder.rule(start, None, &parts[0].start).finals([start]);
            parts[0]
                .finals
                .iter()
                .for_each(|last| _ = builder.rule(last, None, start));
        })
    }),
    ("ndfa->dfa", 1, 1, |this, a| determinize(this, a, true)),
    ("sm-complement", 1, 1, |this, a| determinize(this, a, false)),
    ("sm-intersection", 2, 2, |this, a| determinize(this, a, true)),
    ("sm-rename-states", 2, 2, rename),
    ("sm-testequiv?", 2, 3, |this, a| {
        let (machines, mut limits) = ([this.made(a[0])?.machine, this.made(a[1])?.machine], Limits::default());
        limits.work /= 50;
        this.charge(limits.work as usize / 10)?;
        match compare(&machines[0], &machines[1], &limits) {
            Comparison::Different { word, .. } => this.atoms(word.symbols()).and_then(|word| this.list(&[word])),
            Comparison::Undecided { .. } => Err(this.fault("comparing the machines ran out of its budget")),
            _ => Ok(Value::Bool(true)),
        }
    }),
];

/// The ends of a machine that has been copied into another.
struct Part {
    start: String,
    finals: Vec<String>,
}

fn finite(this: &mut Interpreter, arguments: &[Value]) -> Eval<Vec<Arc<Machine>>> {
    let machines = arguments
        .iter()
        .map(|&value| Ok(this.made(value)?.machine))
        .collect::<Eval<Vec<_>>>()?;
    let all_finite = machines.iter().all(|machine| machine.kind().is_finite());
    if all_finite {
        Ok(machines)
    } else {
        Err(this.fault("this operation is supported only on finite automata"))
    }
}

fn alphabet(machines: &[Arc<Machine>]) -> IndexSet<&str> {
    machines
        .iter()
        .flat_map(|machine| machine.alphabet().map(|symbol| machine.symbol_name(symbol)))
        .collect()
}

/// Copy a machine's states and rules, renaming the states whose names are taken.
fn copy(machine: &Machine, builder: &mut Builder, taken: &mut IndexSet<String>) -> Part {
    let mut rename = |name: &str| {
        let mut fresh = name.to_owned();
        for number in taken.len().. {
            if taken.insert(fresh.clone()) {
                break;
            }
            fresh = format!("{}-{number}", name.split('-').next().unwrap_or(name));
        }
        fresh
    };
    let names: Vec<String> = machine
        .states()
        .map(|state| rename(machine.state_name(state)))
        .collect();
    builder.states(&names);
    for rule in machine.rules() {
        builder.rule(
            &names[rule.from().index()],
            rule.read().map(|symbol| machine.symbol_name(symbol)),
            &names[rule.to().index()],
        );
    }
    Part {
        start: names[machine.start().index()].clone(),
        finals: machine.finals().map(|state| names[state.index()].clone()).collect(),
    }
}

fn finish(this: &mut Interpreter, mut builder: Builder, maker: Maker) -> Eval {
    builder.completion(Completion::Never);
    let machine = builder.build().map_err(|invalid| this.fault(invalid.to_string()))?;
    this.keep_machine(machine, maker, Vec::new())
}

fn join(this: &mut Interpreter, arguments: &[Value], connect: fn(&mut Builder, &str, &[Part])) -> Eval {
    let (machines, mut builder, mut taken) = (finite(this, arguments)?, Builder::new(Kind::Ndfa), IndexSet::new());
    builder.alphabet(alphabet(&machines));
    let parts: Vec<Part> = machines
        .iter()
        .map(|machine| copy(machine, &mut builder, &mut taken))
        .collect();
    let start = builder.fresh_state_name("Q-0");
    connect(builder.states([&start]).start(&start), &start, &parts);
    finish(this, builder, Maker::Ndfa)
}

fn rename(this: &mut Interpreter, arguments: &[Value]) -> Eval {
    let (machines, maker) = (finite(this, &arguments[1..])?, this.made(arguments[1])?.maker);
    let mut taken = this.word(arguments[0])?.symbols().map(str::to_owned).collect();
    let mut builder = Builder::new(machines[0].kind());
    let part = copy(&machines[0], builder.alphabet(alphabet(&machines)), &mut taken);
    builder.start(&part.start).finals(&part.finals);
    finish(this, builder, maker)
}

fn successors(machine: &Machine, state: StateId, symbol: Option<SymbolId>) -> impl Iterator<Item = StateId> {
    machine
        .rules_reading(state, symbol)
        .iter()
        .map(|&rule| machine.rule(rule).to())
}

fn closed(this: &mut Interpreter, machine: &Machine, mut pending: Vec<StateId>) -> Eval<BTreeSet<StateId>> {
    let mut set = BTreeSet::new();
    while let Some(state) = pending.pop() {
        this.charge(4)?;
        if set.insert(state) {
            pending.extend(successors(machine, state, None));
        }
    }
    Ok(set)
}

/// The subset construction on the machines side by side. A state is final if "all of them accept" is `wanted`.
fn determinize(this: &mut Interpreter, arguments: &[Value], wanted: bool) -> Eval {
    let machines = finite(this, arguments)?;
    let (symbols, name) = (alphabet(&machines), |number: usize| format!("Q-{number}"));
    let start = machines
        .iter()
        .map(|machine| closed(this, machine, vec![machine.start()]))
        .collect::<Eval<Vec<_>>>()?;
    let (mut known, mut current, mut builder) = (IndexSet::from([start]), 0, Builder::new(Kind::Dfa));
    builder.alphabet(&symbols).start(&name(0));
    while let Some(sets) = known.get_index(current).cloned() {
        let accepts = machines
            .iter()
            .zip(&sets)
            .all(|(machine, set)| set.iter().any(|&state| machine.is_final(state)));
        builder.finals((accepts == wanted).then(|| name(current)));
        for symbol in &symbols {
            let step = |(machine, set): (&Arc<Machine>, &BTreeSet<StateId>)| {
                this.charge(50 + set.len())?;
                let known = machine.symbol(symbol).into_iter();
                closed(
                    this,
                    machine,
                    known
                        .flat_map(|id| set.iter().flat_map(move |&state| successors(machine, state, Some(id))))
                        .collect(),
                )
            };
            let next = machines.iter().zip(&sets).map(step).collect::<Eval<Vec<_>>>()?;
            builder.rule(&name(current), Some(symbol), &name(known.insert_full(next).0));
        }
        current += 1;
    }
    finish(this, builder, Maker::Dfa)
}
