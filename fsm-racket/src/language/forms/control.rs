//! The forms for sequence and choice.

use crate::language::fault::Eval;
use crate::language::heap::Mark;
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::value::Value;

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    vec![
        Form::new("begin time", sequence),
        // Groups of tests are only sequences, since each test records its own result.
        Form::new("test-begin", Interpreter::enter_body),
        Form::new("test-case test-suite", titled_body),
        Form::new("if", if_else),
        Form::new("when", when),
        Form::new("unless", unless),
        Form::new("and", |interp, syntax, env| {
            connect(interp, syntax, env, Connective::And)
        }),
        Form::new("or", |interp, syntax, env| connect(interp, syntax, env, Connective::Or)),
        Form::new("cond", cond),
        Form::new("case", case),
    ]
}

#[derive(Clone, Copy)]
pub(super) enum Connective {
    And,
    Or,
}

impl Connective {
    /// Its value when there are no operands.
    pub fn unit(self) -> Value {
        match self {
            Connective::And => Value::Bool(true),
            Connective::Or => Value::Bool(false),
        }
    }

    /// Whether the operands after this value are not evaluated.
    pub fn stops_at(self, value: Value) -> bool {
        match self {
            Connective::And => !value.is_true(),
            Connective::Or => value.is_true(),
        }
    }
}

/// A definition in it would belong to the body around it, which is not supported.
fn sequence<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    if interp.heap.heads(syntax).any(|form| interp.is_definition(form)) {
        return Err(interp.malformed());
    }
    interp.enter_body(syntax, env)
}

fn titled_body<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([_title], body) = interp.leading(syntax)?;
    interp.enter_body(body, env)
}

fn if_else<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let [test, then, otherwise] = interp.parts(syntax)?;
    let chosen = if interp.eval(test, env)?.is_true() {
        then
    } else {
        otherwise
    };
    Ok(Next::Eval(chosen, env))
}

fn when<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([test], body) = interp.leading(syntax)?;
    if interp.eval(test, env)?.is_true() {
        interp.enter_body(body, env)
    } else {
        Ok(Next::Done(Value::Void))
    }
}

fn unless<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([test], body) = interp.leading(syntax)?;
    if interp.eval(test, env)?.is_true() {
        Ok(Next::Done(Value::Void))
    } else {
        interp.enter_body(body, env)
    }
}

fn connect<H: Host>(interp: &mut Interpreter<H>, mut operands: Value, env: Env, connective: Connective) -> Eval<Next> {
    while let Some(cell) = interp.heap.cell(operands) {
        if cell.tail == Value::Nil {
            return Ok(Next::Eval(cell.head, env));
        }
        let value = interp.eval(cell.head, env)?;
        if connective.stops_at(value) {
            return Ok(Next::Done(value));
        }
        operands = cell.tail;
    }
    Ok(Next::Done(connective.unit()))
}

fn cond<H: Host>(interp: &mut Interpreter<H>, mut clauses: Value, env: Env) -> Eval<Next> {
    while let Some(clause) = interp.heap.cell(clauses) {
        let ([test], body) = interp.leading(clause.head)?;
        let value = if interp.heap.is(test, "else") {
            Value::Void
        } else {
            interp.eval(test, env)?
        };
        if value.is_true() {
            return enter_cond_clause(interp, value, body, env);
        }
        clauses = clause.tail;
    }
    Ok(Next::Done(Value::Void))
}

/// A clause is `[test]`, `[test => receiver]` or `[test body …]`.
fn enter_cond_clause<H: Host>(interp: &mut Interpreter<H>, tested: Value, body: Value, env: Env) -> Eval<Next> {
    if body == Value::Nil {
        return Ok(Next::Done(tested));
    }
    let Some(receiver) = interp.heap.marked(body, Mark::Arrow) else {
        return interp.enter_body(body, env);
    };
    let receiver = interp.eval(receiver, env)?;
    interp.call_for_values(receiver, &[tested]).map(Next::Done)
}

fn case<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([subject], clauses) = interp.leading(syntax)?;
    let subject = interp.eval(subject, env)?;
    for clause in interp.items(clauses)? {
        let ([choices], body) = interp.leading(clause)?;
        if interp.heap.is(choices, "else") {
            return interp.enter_body(body, env);
        }
        for choice in interp.items(choices)? {
            if interp.equal(choice, subject)? {
                return interp.enter_body(body, env);
            }
        }
    }
    Ok(Next::Done(Value::Void))
}
