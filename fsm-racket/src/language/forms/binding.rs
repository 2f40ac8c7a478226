//! The forms that bind names: `lambda`, the kinds of `let`, and `local`.

use crate::language::fault::Eval;
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::value::Value;

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    vec![
        Form::new("lambda λ", lambda),
        Form::new("let", named_or_plain_let),
        Form::new("let-values", |interp, syntax, env| {
            plain_let(interp, syntax, env, Order::Parallel)
        }),
        Form::new("let* let*-values", |interp, syntax, env| {
            plain_let(interp, syntax, env, Order::Sequential)
        }),
        Form::new("letrec", letrec),
        Form::new("local", local),
        Form::new("set! set!-values", |interp, _, _| {
            Err(interp.fault("set! is not supported: fsm evaluates only code without side effects"))
        }),
    ]
}

/// Whether a clause of a `let` sees the names of the clauses before it.
#[derive(Clone, Copy)]
enum Order {
    Parallel,
    Sequential,
}

/// Bind a name or, for several values, a list of names.
pub(super) fn bind_values<H: Host>(interp: &mut Interpreter<H>, names: Value, value: Value, mut env: Env) -> Eval<Env> {
    if !names.is_pair_or_nil() {
        return interp.bind(names, interp.usable(value)?, env);
    }
    let names = interp.items(names)?;
    let values = interp.unpack_values(value)?;
    if names.len() != values.len() {
        return Err(interp.fault(format!("{} values are expected here", names.len())));
    }
    for (name, value) in names.into_iter().zip(values) {
        env = interp.bind(name, value, env)?;
    }
    Ok(env)
}

fn lambda<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([parameters], body) = interp.leading(syntax)?;
    Ok(Next::Done(interp.make_closure(parameters, body, env)))
}

fn plain_let<H: Host>(interp: &mut Interpreter<H>, syntax: Value, outer: Env, order: Order) -> Eval<Next> {
    let ([clauses], body) = interp.leading(syntax)?;
    let mut env = outer;
    for clause in interp.items(clauses)? {
        let [names, expression] = interp.parts(clause)?;
        let value = match order {
            Order::Parallel => interp.eval_values(expression, outer)?,
            Order::Sequential => interp.eval_values(expression, env)?,
        };
        env = bind_values(interp, names, value, env)?;
    }
    interp.enter_body(body, env)
}

fn named_or_plain_let<H: Host>(interp: &mut Interpreter<H>, syntax: Value, outer: Env) -> Eval<Next> {
    let Some(([loop_name @ Value::Symbol(_), clauses], body)) = interp.heap.at_least(syntax) else {
        return plain_let(interp, syntax, outer, Order::Parallel);
    };
    let mut names = Vec::new();
    let mut expressions = Vec::new();
    for clause in interp.items(clauses)? {
        let [name, expression] = interp.parts(clause)?;
        names.push(name);
        expressions.push(expression);
    }

    let parameters = interp.list(&names)?;
    let mut env = interp.bind(loop_name, Value::Unset, outer)?;
    interp.bindings[env as usize].value = interp.make_closure(parameters, body, env);

    for (name, expression) in names.into_iter().zip(expressions) {
        let value = interp.eval(expression, outer)?;
        env = interp.bind(name, value, env)?;
    }
    interp.enter_body(body, env)
}

fn letrec<H: Host>(interp: &mut Interpreter<H>, syntax: Value, mut env: Env) -> Eval<Next> {
    let ([clauses], body) = interp.leading(syntax)?;
    let first_binding = interp.bindings.len();
    let mut expressions = Vec::new();
    for clause in interp.items(clauses)? {
        let [name, expression] = interp.parts(clause)?;
        env = interp.bind(name, Value::Unset, env)?;
        expressions.push(expression);
    }

    for (binding, expression) in (first_binding..).zip(expressions) {
        interp.bindings[binding].value = interp.eval(expression, env)?;
    }
    interp.enter_body(body, env)
}

fn local<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([definitions], body) = interp.leading(syntax)?;
    let mut scope = interp.declare(definitions, env)?;
    for definition in interp.items(definitions)? {
        if !interp.is_definition(definition) {
            return Err(interp.malformed());
        }
        interp.define(definition, &mut scope)?;
    }
    interp.enter_body(body, scope.env)
}
