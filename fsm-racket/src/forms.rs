//! Special forms: quoting, functions, binding and choice.

use super::eval::Next;
use super::heap::{Mark, Value};
use super::interpreter::{Env, Eval, Interpreter};
use super::{checks, loops, patterns};

type Form = fn(&mut Interpreter, Value, Env) -> Eval<Next>;

pub(super) const QUOTE: Value = Value::Form(0);
pub(super) const LAMBDA: Value = Value::Form(1);

/// Each form with its names. It is given what follows its name.
static FORMS: &[(&str, Form)] = &[
    ("quote", |this, rest, _| Ok(Next::Done(this.parts::<1>(rest)?[0]))),
    ("lambda λ", |this, rest, env| {
        let ([parameters], body) = this.leading(rest)?;
        Ok(Next::Done(this.closure(parameters, body, env)))
    }),
    ("quasiquote", |this, rest, env| {
        let [template] = this.parts(rest)?;
        fill(this, template, env).map(Next::Done)
    }),
    ("unquote unquote-splicing", |this, _, _| {
        Err(this.fault("a comma belongs inside a list that opens with a backquote (`)"))
    }),
    ("if", |this, rest, env| {
        let [test, yes, no] = this.parts(rest)?;
        Ok(Next::Eval(if this.eval(test, env)?.is_true() { yes } else { no }, env))
    }),
    ("when", |this, rest, env| guarded(this, rest, env, true)),
    ("unless", |this, rest, env| guarded(this, rest, env, false)),
    ("and", |this, rest, env| connective(this, rest, env, true)),
    ("or", |this, rest, env| connective(this, rest, env, false)),
    ("begin time", |this, rest, env| this.body(rest, env)),
    ("test-case test-suite", |this, rest, env| {
        this.leading::<1>(rest).and_then(|(_, body)| this.body(body, env))
    }),
    ("test-begin", |this, rest, env| this.body(rest, env)),
    ("cond", cond),
    ("case", case),
    ("let", named_or_plain_let),
    ("let-values", |this, rest, env| bind_each(this, rest, env, false)),
    ("let* let*-values", |this, rest, env| bind_each(this, rest, env, true)),
    ("letrec", letrec),
    ("local", local),
    ("match", patterns::evaluate),
    ("for", |this, rest, env| {
        loops::collect(this, rest, env, false).map(|_| Next::Done(Value::Void))
    }),
    ("for*", |this, rest, env| {
        loops::collect(this, rest, env, true).map(|_| Next::Done(Value::Void))
    }),
    ("for/list", |this, rest, env| {
        loops::collect(this, rest, env, false).map(Next::Done)
    }),
    ("for*/list", |this, rest, env| {
        loops::collect(this, rest, env, true).map(Next::Done)
    }),
    ("for/sum", |this, rest, env| loops::sum(this, rest, env)),
    ("for/and", |this, rest, env| loops::search(this, rest, env, false, true)),
    ("for*/and", |this, rest, env| loops::search(this, rest, env, true, true)),
    ("for/or", |this, rest, env| loops::search(this, rest, env, false, false)),
    ("for*/or", |this, rest, env| loops::search(this, rest, env, true, false)),
    ("for/fold", loops::fold),
    ("check-equal? check-expect check-eq? check-eqv?", |this, rest, env| {
        checks::compare(this, rest, env, true)
    }),
    ("test-equal?", |this, rest, env| {
        this.leading::<1>(rest)
            .and_then(|(_, rest)| checks::compare(this, rest, env, true))
    }),
    ("check-not-equal? check-not-eq?", |this, rest, env| {
        checks::compare(this, rest, env, false)
    }),
    ("check-true", |this, rest, env| {
        checks::value(this, rest, env, "#t", |value| value == Value::Bool(true))
    }),
    ("check-false", |this, rest, env| {
        checks::value(this, rest, env, "#f", |value| !value.is_true())
    }),
    ("check-not-false", |this, rest, env| {
        checks::value(this, rest, env, "anything but #f", Value::is_true)
    }),
    ("check-pred", |this, rest, env| {
        this.leading(rest)
            .and_then(|([test, value], _)| checks::satisfies(this, test, value, env))
    }),
    ("check-satisfied", |this, rest, env| {
        this.leading(rest)
            .and_then(|([value, test], _)| checks::satisfies(this, test, value, env))
    }),
    ("check-accept? check-accept", |this, rest, env| {
        checks::verdicts(this, rest, env, true)
    }),
    ("check-reject? check-reject", |this, rest, env| {
        checks::verdicts(this, rest, env, false)
    }),
    ("set!", |this, _, _| {
        Err(this.fault("set! is not supported: fsm evaluates only code without side effects"))
    }),
];

pub(super) fn find(name: &str) -> Option<Value> {
    FORMS
        .iter()
        .position(|form| form.0.split(' ').any(|known| known == name))
        .map(|place| Value::Form(place as u8))
}

pub(super) fn evaluate(this: &mut Interpreter, form: u8, rest: Value, env: Env) -> Eval<Next> {
    FORMS[usize::from(form)].1(this, rest, env)
}

impl Interpreter {
    pub fn parts<const N: usize>(&self, list: Value) -> Eval<[Value; N]> {
        self.heap.exactly(list).ok_or_else(|| self.malformed())
    }

    pub fn leading<const N: usize>(&self, list: Value) -> Eval<([Value; N], Value)> {
        self.heap.at_least(list).ok_or_else(|| self.malformed())
    }

    /// Bind a name or, for several values, a list of names. Several values are represented as their list.
    pub fn bind_values(&mut self, names: Value, value: Value, env: Env) -> Eval<Env> {
        let Value::Pair(_) = names else {
            return self.bind(names, value, env);
        };
        let names = self.items(names)?;
        let values = if names.len() == 1 {
            vec![value]
        } else {
            self.items(value)?
        };
        if names.len() != values.len() {
            return Err(self.fault(format!("{} values are expected here", names.len())));
        }
        names
            .into_iter()
            .zip(values)
            .try_fold(env, |env, (name, value)| self.bind(name, value, env))
    }
}

/// A quasiquoted template. What has no comma in it is shared, not copied, which keeps plain data fast.
fn fill(this: &mut Interpreter, template: Value, env: Env) -> Eval {
    let mut items = smallvec::SmallVec::<[(Value, u32); 4]>::new();
    let (mut rest, mut is_changed) = (template, false);
    while let Some(cell) = this.heap.cell(rest) {
        if let Some(expression) = this.heap.marked(rest, Mark::Unquote) {
            this.move_to(cell.at);
            (rest, is_changed) = (this.eval(expression, env)?, true);
            break;
        }
        this.charge(1)?;
        if let Some(expression) = this.heap.marked(cell.head, Mark::Splice) {
            this.move_to(cell.at);
            let spliced = this.eval(expression, env)?;
            items.extend(this.items(spliced)?.into_iter().map(|item| (item, cell.at)));
            is_changed = true;
        } else {
            let item = if let Value::Pair(_) = cell.head {
                this.deeper(|this| fill(this, cell.head, env))?
            } else {
                cell.head
            };
            is_changed |= item != cell.head;
            items.push((item, cell.at));
        }
        rest = cell.tail;
    }
    Ok(if is_changed {
        items
            .into_iter()
            .rev()
            .fold(rest, |tail, (item, at)| this.heap.cons(item, tail, at))
    } else {
        template
    })
}

fn guarded(this: &mut Interpreter, rest: Value, env: Env, wanted: bool) -> Eval<Next> {
    let ([test], body) = this.leading(rest)?;
    if this.eval(test, env)?.is_true() == wanted {
        this.body(body, env)
    } else {
        Ok(Next::Done(Value::Void))
    }
}

fn connective(this: &mut Interpreter, mut rest: Value, env: Env, goes_on: bool) -> Eval<Next> {
    while let Some(cell) = this.heap.cell(rest) {
        if cell.tail == Value::Nil {
            return Ok(Next::Eval(cell.head, env));
        }
        let value = this.eval(cell.head, env)?;
        if value.is_true() != goes_on {
            return Ok(Next::Done(value));
        }
        rest = cell.tail;
    }
    Ok(Next::Done(Value::Bool(goes_on)))
}

fn cond(this: &mut Interpreter, mut clauses: Value, env: Env) -> Eval<Next> {
    while let Some(clause) = this.heap.cell(clauses) {
        let ([test], body) = this.leading(clause.head)?;
        let value = if this.heap.is(test, "else") {
            Value::Void
        } else {
            this.eval(test, env)?
        };
        match this.heap.marked(body, Mark::Arrow) {
            _ if !value.is_true() => clauses = clause.tail,
            _ if body == Value::Nil => return Ok(Next::Done(value)),
            Some(receiver) => {
                return this
                    .eval(receiver, env)
                    .and_then(|receiver| this.call(receiver, &[value]))
                    .map(Next::Done);
            }
            None => return this.body(body, env),
        }
    }
    Ok(Next::Done(Value::Void))
}

fn case(this: &mut Interpreter, rest: Value, env: Env) -> Eval<Next> {
    let ([subject], clauses) = this.leading(rest)?;
    let subject = this.eval(subject, env)?;
    for clause in this.items(clauses)? {
        let ([choices], body) = this.leading(clause)?;
        for choice in if this.heap.is(choices, "else") {
            vec![subject]
        } else {
            this.items(choices)?
        } {
            if this.equal(choice, subject)? {
                return this.body(body, env);
            }
        }
    }
    Ok(Next::Done(Value::Void))
}

fn bind_each(this: &mut Interpreter, rest: Value, outer: Env, is_sequential: bool) -> Eval<Next> {
    let (([clauses], body), mut env) = (this.leading(rest)?, outer);
    for clause in this.items(clauses)? {
        let [names, expression] = this.parts(clause)?;
        let value = this.eval(expression, if is_sequential { env } else { outer })?;
        env = this.bind_values(names, value, env)?;
    }
    this.body(body, env)
}

fn named_or_plain_let(this: &mut Interpreter, rest: Value, outer: Env) -> Eval<Next> {
    let Some(([name @ Value::Symbol(_), clauses], body)) = this.heap.at_least(rest) else {
        return bind_each(this, rest, outer, false);
    };
    let clauses = this
        .items(clauses)?
        .into_iter()
        .map(|clause| this.parts(clause))
        .collect::<Eval<Vec<[Value; 2]>>>()?;
    let parameters = this.list(&clauses.iter().map(|clause| clause[0]).collect::<Vec<_>>())?;
    let mut env = this.bind(name, Value::Unset, outer)?;
    this.bindings[env as usize].value = this.closure(parameters, body, env);
    for [name, expression] in clauses {
        let value = this.eval(expression, outer)?;
        env = this.bind(name, value, env)?;
    }
    this.body(body, env)
}

fn letrec(this: &mut Interpreter, rest: Value, mut env: Env) -> Eval<Next> {
    let (([clauses], body), mut slots) = (this.leading(rest)?, Vec::new());
    for clause in this.items(clauses)? {
        let [name, expression] = this.parts(clause)?;
        env = this.bind(name, Value::Unset, env)?;
        slots.push((env as usize, expression));
    }
    for (slot, expression) in slots {
        this.bindings[slot].value = this.eval(expression, env)?;
    }
    this.body(body, env)
}

fn local(this: &mut Interpreter, rest: Value, env: Env) -> Eval<Next> {
    let ([definitions], body) = this.leading(rest)?;
    let (env, mut slot) = this.declare(definitions, env)?;
    for definition in this.items(definitions)? {
        slot = if this.is_definition(definition) {
            this.define(definition, env, slot)?
        } else {
            return Err(this.malformed());
        };
    }
    this.body(body, env)
}
