//! `match`, with the patterns for lists.

use crate::language::fault::Eval;
use crate::language::heap::Mark;
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::print::SHOWN_IN_FAULTS;
use crate::language::value::Value;

/// More bytes than the name of any kind of pattern has.
const LONGEST_KIND: usize = 40;

/// The environment with the pattern's names, if it matches.
type Matched = Eval<Option<Env>>;

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    vec![Form::new("match", match_clauses)]
}

fn match_clauses<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([subject], clauses) = interp.leading(syntax)?;
    let subject = interp.eval(subject, env)?;
    for clause in interp.items(clauses)? {
        let ([pattern], body) = interp.leading(clause)?;
        let Some(env) = match_pattern(interp, pattern, subject, env)? else {
            continue;
        };
        let Some(([Value::Keyword(_), guard], guarded_body)) = interp.heap.at_least(body) else {
            return interp.enter_body(body, env);
        };
        if interp.eval(guard, env)?.is_true() {
            return interp.enter_body(guarded_body, env);
        }
    }
    let subject = interp.heap.show(subject, SHOWN_IN_FAULTS);
    Err(interp.fault(format!("no clause of match fits {subject}")))
}

fn match_pattern<H: Host>(interp: &mut Interpreter<H>, pattern: Value, value: Value, env: Env) -> Matched {
    interp.charge(1)?;
    let Some(cell) = interp.heap.cell(pattern) else {
        return match pattern {
            Value::Symbol(_) => interp.bind(pattern, value, env).map(Some),
            literal => Ok((literal == value).then_some(env)),
        };
    };

    let kind = interp.heap.show(cell.head, LONGEST_KIND);
    let parts = interp.items(cell.tail)?;
    match (kind.as_str(), &parts[..]) {
        ("quote", &[datum]) => Ok(interp.equal(datum, value)?.then_some(env)),
        ("quasiquote", &[template]) => match_template(interp, template, value, env),
        ("list", &[ref leading @ .., repeated @ Value::Symbol(_), dots]) if interp.heap.is(dots, "...") => {
            match_list(interp, leading, repeated, value, env)
        }
        ("list", items) if !items.iter().any(|&item| interp.heap.is(item, "...")) => {
            match_list(interp, items, Value::Nil, value, env)
        }
        ("cons" | "list-rest" | "list*", &[ref leading @ .., rest]) => match_list(interp, leading, rest, value, env),
        ("and", patterns) => match_all(interp, patterns, value, env),
        ("or", patterns) => match_any(interp, patterns, value, env),
        ("?", &[predicate, ref patterns @ ..]) => {
            let predicate = interp.eval(predicate, env)?;
            if !interp.call(predicate, &[value])?.is_true() {
                return Ok(None);
            }
            match_all(interp, patterns, value, env)
        }
        _ => {
            let pattern = interp.heap.show(pattern, SHOWN_IN_FAULTS);
            Err(interp.fault(format!("the match pattern {pattern} is not supported")))
        }
    }
}

/// Match a pattern that stands inside another.
fn match_part<H: Host>(interp: &mut Interpreter<H>, pattern: Value, value: Value, env: Env) -> Matched {
    interp.deeper(|interp| match_pattern(interp, pattern, value, env))
}

fn match_all<H: Host>(interp: &mut Interpreter<H>, patterns: &[Value], value: Value, mut env: Env) -> Matched {
    for &pattern in patterns {
        match match_part(interp, pattern, value, env)? {
            Some(wider) => env = wider,
            None => return Ok(None),
        }
    }
    Ok(Some(env))
}

fn match_any<H: Host>(interp: &mut Interpreter<H>, patterns: &[Value], value: Value, env: Env) -> Matched {
    for &pattern in patterns {
        if let Some(wider) = match_part(interp, pattern, value, env)? {
            return Ok(Some(wider));
        }
    }
    Ok(None)
}

/// Match a list's first items with `leading`, and what follows them with `rest`.
fn match_list<H: Host>(
    interp: &mut Interpreter<H>,
    leading: &[Value],
    rest: Value,
    list: Value,
    mut env: Env,
) -> Matched {
    // A list that is too short fails before any predicate is called on its items.
    let cells: Vec<_> = interp.heap.walk(list).take(leading.len()).collect();
    if cells.len() < leading.len() {
        return Ok(None);
    }
    for (&pattern, cell) in leading.iter().zip(&cells) {
        match match_part(interp, pattern, cell.head, env)? {
            Some(wider) => env = wider,
            None => return Ok(None),
        }
    }
    match_part(interp, rest, cells.last().map_or(list, |cell| cell.tail), env)
}

/// Match a quasiquoted pattern, in which only what follows a comma is a pattern again.
fn match_template<H: Host>(interp: &mut Interpreter<H>, template: Value, value: Value, env: Env) -> Matched {
    interp.charge(1)?;
    if let Some(pattern) = interp.heap.marked(template, Mark::Unquote) {
        return match_part(interp, pattern, value, env);
    }
    if interp.heap.starts_with(template, "...") || interp.heap.starts_with(template, "unquote-splicing") {
        return Err(interp.malformed());
    }
    let (Some(wanted), Some(found)) = (interp.heap.cell(template), interp.heap.cell(value)) else {
        return Ok((template == value).then_some(env));
    };
    interp.deeper(|interp| match match_template(interp, wanted.head, found.head, env)? {
        Some(env) => match_template(interp, wanted.tail, found.tail, env),
        None => Ok(None),
    })
}
