//! `match`, with the patterns for lists.

use super::eval::Next;
use super::heap::{Mark, Value};
use super::interpreter::{Env, Eval, Interpreter};

/// The environment with the pattern's names, if it matches.
type Matched = Eval<Option<Env>>;

pub(super) fn evaluate(this: &mut Interpreter, rest: Value, env: Env) -> Eval<Next> {
    let ([subject], clauses) = this.leading(rest)?;
    let subject = this.eval(subject, env)?;
    for clause in this.items(clauses)? {
        let ([pattern], body) = this.leading(clause)?;
        let Some(env) = matches(this, pattern, subject, env)? else {
            continue;
        };
        match this.heap.at_least(body) {
            Some(([Value::Keyword(_), guard], body)) if this.eval(guard, env)?.is_true() => {
                return this.body(body, env);
            }
            Some(([Value::Keyword(_), _], _)) => {}
            _ => return this.body(body, env),
        }
    }
    Err(this.fault(format!("no clause of match fits {}", this.heap.show(subject, 60))))
}

fn all(this: &mut Interpreter, pairs: impl IntoIterator<Item = (Value, Value)>, mut env: Env) -> Matched {
    for (pattern, value) in pairs {
        let Some(wider) = this.deeper(|this| matches(this, pattern, value, env))? else {
            return Ok(None);
        };
        env = wider;
    }
    Ok(Some(env))
}

fn matches(this: &mut Interpreter, pattern: Value, value: Value, env: Env) -> Matched {
    this.charge(1)?;
    let Some(cell) = this.heap.cell(pattern) else {
        return if let Value::Symbol(_) = pattern {
            this.bind(pattern, value, env).map(Some)
        } else {
            Ok((pattern == value).then_some(env))
        };
    };
    let (head, parts) = (this.heap.show(cell.head, 40), this.items(cell.tail)?);
    match (head.as_str(), &parts[..]) {
        ("quote", &[datum]) => Ok(this.equal(datum, value)?.then_some(env)),
        ("quasiquote", &[template]) => template_matches(this, template, value, env),
        ("list", &[ref leading @ .., repeated @ Value::Symbol(_), dots]) if this.heap.is(dots, "...") => {
            list_matches(this, leading, repeated, value, env)
        }
        ("list", _) if !parts.iter().any(|&part| this.heap.is(part, "...")) => {
            list_matches(this, &parts, Value::Nil, value, env)
        }
        ("cons" | "list-rest" | "list*", &[ref leading @ .., rest]) => list_matches(this, leading, rest, value, env),
        ("and", _) => all(this, parts.iter().map(|&part| (part, value)), env),
        ("or", _) => parts
            .iter()
            .find_map(|&part| all(this, [(part, value)], env).transpose())
            .transpose(),
        ("?", &[test, ref more @ ..]) => {
            let holds = this
                .eval(test, env)
                .and_then(|test| this.call(test, &[value]))?
                .is_true();
            if holds {
                all(this, more.iter().map(|&part| (part, value)), env)
            } else {
                Ok(None)
            }
        }
        _ => Err(this.fault(format!(
            "the match pattern {} is not supported",
            this.heap.show(pattern, 60)
        ))),
    }
}

fn list_matches(this: &mut Interpreter, leading: &[Value], rest: Value, mut value: Value, env: Env) -> Matched {
    let mut pairs = Vec::new();
    for &pattern in leading {
        let Some(cell) = this.heap.cell(value) else {
            return Ok(None);
        };
        pairs.push((pattern, cell.head));
        value = cell.tail;
    }
    all(this, pairs.into_iter().chain([(rest, value)]), env)
}

fn template_matches(this: &mut Interpreter, template: Value, value: Value, env: Env) -> Matched {
    this.charge(1)?;
    match (
        this.heap.marked(template, Mark::Unquote),
        this.heap.cell(template),
        this.heap.cell(value),
    ) {
        (Some(pattern), ..) => all(this, [(pattern, value)], env),
        (None, Some(part), _) if this.heap.is(part.head, "...") || this.heap.is(part.head, "unquote-splicing") => {
            Err(this.malformed())
        }
        (None, Some(part), Some(cell)) => {
            this.deeper(|this| match template_matches(this, part.head, cell.head, env)? {
                Some(env) => template_matches(this, part.tail, cell.tail, env),
                None => Ok(None),
            })
        }
        _ => Ok((template == value).then_some(env)),
    }
}
