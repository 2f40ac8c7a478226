//! The functions that take values of any type: equality, type tests, calls, structures, errors and output.

use crate::language::fault::Eval;
use crate::language::interpreter::{ANY, Host, Interpreter, Primitive};
use crate::language::value::Value::{self, Bool, Char, Symbol, Text};

/// Nothing is ever printed, and tests run without being asked to.
const WITHOUT_EFFECT: &str = "void display displayln print printf write newline test run-tests";

pub(crate) fn primitives<H: Host>() -> Vec<Primitive<H>> {
    vec![
        Primitive::new("equal?", 2..=2, |interp, args| interp.equal(args[0], args[1]).map(Bool)),
        Primitive::new("eq? eqv? symbol=? string=? char=? boolean=?", 2..=ANY, |_, args| {
            Ok(Bool(args.iter().all(|&other| other == args[0])))
        }),
        Primitive::new("not false?", 1..=1, |_, args| Ok(Bool(!args[0].is_true()))),
        Primitive::new("symbol?", 1..=1, |_, args| Ok(Bool(matches!(args[0], Symbol(_))))),
        Primitive::new("string?", 1..=1, |_, args| Ok(Bool(matches!(args[0], Text(_))))),
        Primitive::new("char?", 1..=1, |_, args| Ok(Bool(matches!(args[0], Char(_))))),
        Primitive::new("boolean?", 1..=1, |_, args| Ok(Bool(matches!(args[0], Bool(_))))),
        Primitive::new("procedure?", 1..=1, |_, args| Ok(Bool(args[0].is_procedure()))),
        Primitive::new("values", 0..=ANY, values),
        Primitive::new("apply", 2..=ANY, apply),
        Primitive::new("%record", 1..=1, |_, args| Ok(list_as_record(args[0]))),
        Primitive::new("%fields", 1..=1, |_, args| Ok(record_as_list(args[0]))),
        Primitive::new("error", 1..=ANY, raise_error),
        Primitive::new(WITHOUT_EFFECT, 0..=ANY, |_, _| Ok(Value::Void)),
    ]
}

/// Several values are represented as their list.
fn values<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    match *args {
        [only] => Ok(only),
        _ => interp.list(args),
    }
}

/// `(apply function argument … list)`
fn apply<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let last = args.len() - 1;
    let spread = interp.items(args[last])?;
    interp.call(args[0], &[&args[1..last], &spread].concat())
}

/// The structure whose name and fields a list holds.
fn list_as_record(list: Value) -> Value {
    match list {
        Value::Pair(index) => Value::Record(index),
        _ => Value::Nil,
    }
}

/// The list of a structure's name and fields, or `#f` for any other value.
fn record_as_list(record: Value) -> Value {
    match record {
        Value::Record(index) => Value::Pair(index),
        _ => Bool(false),
    }
}

fn raise_error<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let parts: Vec<String> = args.iter().map(|&value| interp.display(value)).collect::<Eval<_>>()?;
    Err(interp.fault(format!("the program raises an error: {}", parts.join(" "))))
}
