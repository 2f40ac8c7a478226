//! The `for` forms, over lists and counts.

use super::eval::Next;
use super::heap::Value;
use super::interpreter::{Env, Eval, Interpreter};

/// The body of a loop. It returns whether to go on.
type Visit<'v> = &'v mut dyn FnMut(&mut Interpreter, Env) -> Eval<bool>;

/// Visit each combination that the clauses give. They run side by side up to a `#:when`, unless `nested`.
fn each(this: &mut Interpreter, mut clauses: Value, env: Env, nested: bool, visit: Visit<'_>) -> Eval<bool> {
    let Some(first) = this.heap.cell(clauses) else {
        return visit(this, env);
    };
    if let Value::Keyword(keyword) = first.head {
        let (([test], rest), keyword) = (this.leading(first.tail)?, this.heap.name(keyword).to_owned());
        return match (keyword.as_str(), this.eval(test, env)?.is_true()) {
            ("when", true) | ("unless" | "break", false) => this.deeper(|this| each(this, rest, env, nested, visit)),
            ("when" | "unless", _) => Ok(true),
            ("break", _) => Ok(false),
            _ => Err(this.malformed()),
        };
    }
    let mut sequences = Vec::new();
    while let Some(cell) = this
        .heap
        .cell(clauses)
        .filter(|cell| matches!(cell.head, Value::Pair(_)) && (!nested || sequences.is_empty()))
    {
        let [name, sequence] = this.parts(cell.head)?;
        let is_naturals = this
            .heap
            .exactly(sequence)
            .is_some_and(|[name]| this.heap.is(name, "in-naturals"));
        sequences.push((
            name,
            if is_naturals {
                Value::Int(i32::MAX)
            } else {
                this.eval(sequence, env)?
            },
        ));
        clauses = cell.tail;
    }
    if sequences.is_empty() {
        return Err(this.malformed());
    }
    for round in 0.. {
        let mut inner = env;
        for (name, sequence) in &mut sequences {
            let item = match (*sequence, this.heap.cell(*sequence)) {
                (Value::Int(count), _) if round < count => Value::Int(round),
                (Value::Int(_) | Value::Nil, _) => return Ok(true),
                (_, Some(cell)) => {
                    *sequence = cell.tail;
                    cell.head
                }
                (other, None) => return Err(this.expected("a list or a count", other)),
            };
            inner = this.bind(*name, item, inner)?;
        }
        if !this.deeper(|this| each(this, clauses, inner, nested, visit))? {
            break;
        }
    }
    Ok(false)
}

fn value_of(this: &mut Interpreter, body: Value, env: Env) -> Eval {
    this.body(body, env).and_then(|next| this.finish(next))
}

/// The list of the body's values.
pub(super) fn collect(this: &mut Interpreter, rest: Value, env: Env, nested: bool) -> Eval {
    let (([clauses], body), mut values) = (this.leading(rest)?, Vec::new());
    each(this, clauses, env, nested, &mut |this, env| {
        value_of(this, body, env).map(|value| values.push(value)).map(|()| true)
    })?;
    this.list(&values)
}

pub(super) fn sum(this: &mut Interpreter, rest: Value, env: Env) -> Eval<Next> {
    let (values, plus) = (collect(this, rest, env, false)?, this.provided("+")?);
    this.items(values)
        .and_then(|values| this.call(plus, &values))
        .map(Next::Done)
}

/// The body's first value whose truth is not `goes_on`, or else its last.
pub(super) fn search(this: &mut Interpreter, rest: Value, env: Env, nested: bool, goes_on: bool) -> Eval<Next> {
    let (([clauses], body), mut last) = (this.leading(rest)?, Value::Bool(goes_on));
    each(this, clauses, env, nested, &mut |this, env| {
        last = value_of(this, body, env)?;
        Ok(last.is_true() == goes_on)
    })?;
    Ok(Next::Done(last))
}

pub(super) fn fold(this: &mut Interpreter, rest: Value, env: Env) -> Eval<Next> {
    let ([accumulators, clauses], body) = this.leading(rest)?;
    let (mut names, mut values) = (Vec::new(), Vec::new());
    for accumulator in this.items(accumulators)? {
        let [name, initial] = this.parts(accumulator)?;
        names.push(name);
        values.push(this.eval(initial, env)?);
    }
    let (names, mut state) = (
        this.list(&names)?,
        if let [only] = values[..] {
            only
        } else {
            this.list(&values)?
        },
    );
    each(this, clauses, env, false, &mut |this, env| {
        state = this
            .bind_values(names, state, env)
            .and_then(|env| value_of(this, body, env))?;
        Ok(true)
    })?;
    Ok(Next::Done(state))
}
