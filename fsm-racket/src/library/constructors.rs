//! FSM's constructors: `make-dfa` and its kin. They validate the machine, and point at each fault in the file.

use std::borrow::Cow;

use fsm_core::diagnostic::{Diagnostic, Error};
use fsm_core::testing::Example;
use fsm_core::{Builder, Completion, EMP, Invalid, Place};

use super::convert::{BLANK, LEFT_MARKER, Wanted, example_of, name_of, names_of};
use super::host::{Fsm, FsmInterpreter, MachineType, store_machine};
use super::rules::add_rules;
use crate::language::{
    ANY, Arguments, Cell, Eval, Fault, FaultKind, KeywordArgument, Primitive, SHOWN_IN_FAULTS, Value,
};

/// The bytes of a keyword that are looked at and quoted.
const SHOWN_OF_KEYWORD: usize = 20;

/// They take any number of arguments here, so that a wrong number is reported as an invalid machine.
pub(super) fn primitives() -> Vec<Primitive<Fsm>> {
    vec![
        Primitive::new("make-dfa make-unchecked-dfa", 0..=ANY, |interp, args| {
            construct(interp, args, MachineType::Dfa)
        }),
        Primitive::new("make-ndfa make-unchecked-ndfa", 0..=ANY, |interp, args| {
            construct(interp, args, MachineType::Ndfa)
        }),
        Primitive::new("make-ndpda make-unchecked-ndpda", 0..=ANY, |interp, args| {
            construct(interp, args, MachineType::Pda)
        }),
        Primitive::new("make-tm make-unchecked-tm", 0..=ANY, |interp, args| {
            construct(interp, args, MachineType::Tm)
        }),
        Primitive::new("make-mttm make-unchecked-mttm", 0..=ANY, |interp, args| {
            construct(interp, args, MachineType::Mttm)
        }),
    ]
}

/// The required parameters of a constructor, in order. One more argument may follow them.
fn parameters(machine_type: MachineType) -> &'static [&'static str] {
    match machine_type {
        MachineType::Dfa | MachineType::Ndfa => &["states", "alphabet", "start", "finals", "rules"],
        MachineType::Pda => &["states", "alphabet", "stack-alphabet", "start", "finals", "rules"],
        MachineType::Tm => &["states", "alphabet", "rules", "start", "finals"],
        MachineType::Mttm => &["states", "alphabet", "start", "finals", "rules", "tapes"],
    }
}

/// A call of a constructor that has the right number of positional arguments.
struct Call<'c> {
    machine_type: MachineType,
    positional: &'c [Value],
}

impl<'c> Call<'c> {
    fn new(interp: &FsmInterpreter, machine_type: MachineType, positional: &'c [Value]) -> Result<Self, Diagnostic> {
        let required = parameters(machine_type);
        let count = positional.len();
        if count != required.len() && count != required.len() + 1 {
            let required = required.join(", ");
            let message = format!("this constructor takes {required}, but is given {count} argument(s)");
            return Err(interp.diagnostic(message));
        }
        Ok(Call {
            machine_type,
            positional,
        })
    }

    /// The argument for one of the constructor's [`parameters`].
    fn argument(&self, parameter: &str) -> Value {
        let place = parameters(self.machine_type)
            .iter()
            .position(|&known| known == parameter);
        place.map_or(Value::Nil, |place| self.positional[place])
    }

    /// A DFA's `'no-dead`, or a Turing machine's accept state.
    fn optional_argument(&self) -> Option<Value> {
        self.positional.get(parameters(self.machine_type).len()).copied()
    }

    /// The argument for a parameter that takes a list of names.
    fn names<'i>(&self, interp: &'i FsmInterpreter, parameter: &str) -> Result<Vec<Cow<'i, str>>, Diagnostic> {
        let list = self.argument(parameter);
        names_of(&interp.heap, list).ok_or_else(|| wrong_argument(interp, parameter, "a list of names", list))
    }

    /// The same for an alphabet, of which `EMP` is never a symbol.
    fn symbols<'i>(&self, interp: &'i FsmInterpreter, parameter: &str) -> Result<Vec<Cow<'i, str>>, Diagnostic> {
        let mut symbols = self.names(interp, parameter)?;
        symbols.retain(|symbol| symbol != EMP);
        Ok(symbols)
    }
}

fn construct(interp: &mut FsmInterpreter, args: &[Value], machine_type: MachineType) -> Eval {
    let arguments = Arguments::split(args);
    let call = Call::new(interp, machine_type, &arguments.positional);
    let call = call.map_err(|error| invalid_machine(error.into()))?;
    let rules = call.argument("rules");

    let mut builder = Builder::new(machine_type.kind());
    let mut errors = Vec::new();
    if let Err(error) = declare(interp, &mut builder, &call) {
        errors.push(error);
    }
    if !rules.is_pair_or_nil() {
        errors.push(interp.diagnostic("the rules must be a list"));
    }
    Error::check(errors).map_err(invalid_machine)?;

    let mut added = add_rules(interp, &mut builder, machine_type, rules)?;
    let built = builder.build();
    if let Err(invalid) = &built {
        added
            .errors
            .extend(locate_problems(interp, invalid, &call, &added.offsets));
    }
    Error::check(added.errors).map_err(invalid_machine)?;
    let machine = built.map_err(|_| interp.malformed())?;

    let examples = examples(interp, &arguments.keywords)?;
    store_machine(interp, machine, machine_type, examples)
}

fn invalid_machine(error: Error) -> Fault {
    Fault::new(error, FaultKind::InvalidObject)
}

fn wrong_argument(interp: &FsmInterpreter, role: &str, expected: &str, found: Value) -> Diagnostic {
    let found = interp.heap.show(found, SHOWN_IN_FAULTS);
    interp.diagnostic(format!("the {role} must be {expected}, not {found}"))
}

fn state_name<'i>(interp: &'i FsmInterpreter, role: &str, state: Value) -> Result<Cow<'i, str>, Diagnostic> {
    name_of(&interp.heap, state).ok_or_else(|| wrong_argument(interp, role, "a name", state))
}

/// Tell the builder everything but the rules.
fn declare(interp: &FsmInterpreter, builder: &mut Builder, call: &Call<'_>) -> Result<(), Diagnostic> {
    builder.states(call.names(interp, "states")?);
    builder.alphabet(call.symbols(interp, "alphabet")?);
    builder.start(&state_name(interp, "start state", call.argument("start"))?);
    builder.finals(call.names(interp, "finals")?);

    match call.machine_type {
        MachineType::Dfa
            if call
                .optional_argument()
                .is_some_and(|flag| means_no_dead_state(interp, flag)) =>
        {
            builder.completion(Completion::Never);
        }
        MachineType::Dfa | MachineType::Ndfa => {}
        MachineType::Pda => {
            builder.stack_alphabet(call.symbols(interp, "stack-alphabet")?);
        }
        MachineType::Tm | MachineType::Mttm => declare_turing(interp, builder, call)?,
    }
    Ok(())
}

fn means_no_dead_state(interp: &FsmInterpreter, flag: Value) -> bool {
    interp.heap.is(flag, "no-dead") || interp.heap.is(flag, "nodead") || !flag.is_true()
}

fn declare_turing(interp: &FsmInterpreter, builder: &mut Builder, call: &Call<'_>) -> Result<(), Diagnostic> {
    // Only `make-tm` adds the rules that step off the left-end marker.
    let skips_marker = call.machine_type == MachineType::Tm;
    builder.left_end().blank(BLANK).left_marker(LEFT_MARKER, skips_marker);

    if call.machine_type == MachineType::Mttm {
        let tapes = call.argument("tapes");
        let Value::Int(count @ 1..) = tapes else {
            return Err(wrong_argument(interp, "number of tapes", "a positive number", tapes));
        };
        builder.tapes(count as usize);
    }
    if let Some(accept) = call.optional_argument() {
        builder.accepting([state_name(interp, "accept state", accept)?]);
    }
    Ok(())
}

/// The builder's problems, each at the part of the call that it is about.
fn locate_problems(
    interp: &FsmInterpreter,
    invalid: &Invalid,
    call: &Call<'_>,
    rule_offsets: &[usize],
) -> Vec<Diagnostic> {
    let finals_at = interp
        .heap
        .cell(call.argument("finals"))
        .map_or(interp.at, |cell| cell.at);
    let located = interp.source.problems(invalid, |place| match place {
        Place::Rule(number) => rule_offsets[number],
        Place::Finals => finals_at as usize,
        _ => interp.at as usize,
    });

    let mut errors = Vec::new();
    for (error, problem) in located.diagnostics().iter().cloned().zip(invalid.problems()) {
        errors.push(match problem.name() {
            Some(name @ ("EMP" | "BLANK" | "LM" | "DEAD" | "RIGHT" | "LEFT")) => error.hint(format!(
                "for FSM's constant, write ,{name} in a list that opens with a backquote (`)"
            )),
            _ => error,
        });
    }
    errors
}

/// The words that are given with `#:accepts` and `#:rejects`.
fn examples(interp: &mut FsmInterpreter, keywords: &[KeywordArgument]) -> Eval<Vec<Example>> {
    let mut examples = Vec::new();
    for given in keywords {
        let wanted = match interp.heap.show(given.keyword, SHOWN_OF_KEYWORD).as_str() {
            "#:accepts" => Wanted::Accept,
            "#:rejects" => Wanted::Reject,
            other => return Err(interp.fault(format!("the keyword {other} is not supported"))),
        };
        let words: Vec<Cell> = interp.heap.walk(given.value).collect();
        for word in words {
            examples.push(example_of(interp, word.head, wanted, word.at)?);
        }
    }
    Ok(examples)
}
