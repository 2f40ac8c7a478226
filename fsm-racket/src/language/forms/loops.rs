//! The `for` forms, over lists, strings, counts and the sequences that the prelude makes of those.

use super::binding::bind_values;
use super::control::Connective;
use crate::language::fault::Eval;
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::value::{NameId, Value};

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    use Connective::{And, Or};
    use Nesting::{Nested, SideBySide};
    vec![
        Form::new("for", |interp, syntax, env| for_effect(interp, syntax, env, SideBySide)),
        Form::new("for*", |interp, syntax, env| for_effect(interp, syntax, env, Nested)),
        Form::new("for/list", |interp, syntax, env| {
            for_list(interp, syntax, env, SideBySide)
        }),
        Form::new("for*/list", |interp, syntax, env| for_list(interp, syntax, env, Nested)),
        Form::new("for/and", |interp, syntax, env| {
            search(interp, syntax, env, SideBySide, And)
        }),
        Form::new("for*/and", |interp, syntax, env| {
            search(interp, syntax, env, Nested, And)
        }),
        Form::new("for/or", |interp, syntax, env| {
            search(interp, syntax, env, SideBySide, Or)
        }),
        Form::new("for*/or", |interp, syntax, env| search(interp, syntax, env, Nested, Or)),
        Form::new("for/sum", for_sum),
        Form::new("for/fold", for_fold),
    ]
}

/// How adjacent clauses combine. Those after a guard, such as `#:when`, are always nested in those before it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Nesting {
    SideBySide,
    Nested,
}

/// Whether a loop goes on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Flow {
    Continue,
    Break,
}

/// A clause `[name sequence]` while it runs.
struct Sequence {
    name: Value,
    /// A count, or what is left of a list.
    source: Value,
}

impl Sequence {
    /// The item for a round, unless the sequence has ended.
    fn advance<H: Host>(&mut self, interp: &Interpreter<H>, round: i32) -> Eval<Option<Value>> {
        if let Some(cell) = interp.heap.cell(self.source) {
            self.source = cell.tail;
            return Ok(Some(cell.head));
        }
        match self.source {
            Value::Int(count @ 0..) => Ok((round < count).then_some(Value::Int(round))),
            Value::Nil => Ok(None),
            other => Err(interp.expected("a list or a count", other)),
        }
    }
}

/// A loop that is running.
struct Loop<'l, H> {
    nesting: Nesting,
    /// What is done for each combination of items.
    visit: &'l mut dyn FnMut(&mut Interpreter<H>, Env) -> Eval<Flow>,
}

impl<H: Host> Loop<'_, H> {
    /// Visit each combination that the clauses give.
    fn run(&mut self, interp: &mut Interpreter<H>, mut clauses: Value, env: Env) -> Eval<Flow> {
        let Some(first) = interp.heap.cell(clauses) else {
            return (self.visit)(interp, env);
        };
        if let Value::Keyword(keyword) = first.head {
            return self.run_guard(interp, keyword, first.tail, env);
        }

        let mut sequences = self.take_sequences(interp, &mut clauses, env)?;
        // Each round binds a name, which is charged, so even an endless sequence ends.
        let mut round = 0;
        loop {
            let mut inner = env;
            for sequence in &mut sequences {
                let Some(item) = sequence.advance(interp, round)? else {
                    return Ok(Flow::Continue);
                };
                inner = interp.bind(sequence.name, item, inner)?;
            }
            if interp.deeper(|interp| self.run(interp, clauses, inner))? == Flow::Break {
                return Ok(Flow::Break);
            }
            round += 1;
        }
    }

    /// `syntax` is the guard's test, and the clauses after it.
    fn run_guard(&mut self, interp: &mut Interpreter<H>, keyword: NameId, syntax: Value, env: Env) -> Eval<Flow> {
        let ([test], clauses) = interp.leading(syntax)?;
        let holds = interp.eval(test, env)?.is_true();
        match (interp.heap.name(keyword), holds) {
            ("when", true) | ("unless" | "break", false) => interp.deeper(|interp| self.run(interp, clauses, env)),
            ("when", false) | ("unless", true) => Ok(Flow::Continue),
            ("break", true) => Ok(Flow::Break),
            _ => Err(interp.malformed()),
        }
    }

    /// Take off the leading clauses that run side by side, and evaluate their sequences.
    fn take_sequences(&self, interp: &mut Interpreter<H>, clauses: &mut Value, env: Env) -> Eval<Vec<Sequence>> {
        let mut sequences = Vec::new();
        while let Some(cell) = interp.heap.cell(*clauses)
            && cell.head.is_pair()
        {
            let [name, expression] = interp.parts(cell.head)?;
            let sequence = interp.eval(expression, env)?;
            let source = source_of(interp, sequence)?;
            sequences.push(Sequence { name, source });
            *clauses = cell.tail;
            if self.nesting == Nesting::Nested {
                break;
            }
        }
        if sequences.is_empty() {
            return Err(interp.malformed());
        }
        Ok(sequences)
    }
}

/// The list or count that a sequence goes through. `in-list` and its kin wrap theirs in a structure with a bare name.
fn source_of<H: Host>(interp: &mut Interpreter<H>, sequence: Value) -> Eval {
    if let Value::Text(text) = sequence {
        let characters: Vec<Value> = interp.heap.name(text).chars().map(Value::Char).collect();
        return interp.list(&characters);
    }
    if let Value::Record(index) = sequence
        && let Some([Value::Symbol(_), _seal, source]) = interp.heap.exactly(Value::Pair(index))
    {
        return Ok(source);
    }
    if sequence.is_pair() && !interp.heap.is_list(sequence) {
        return Err(interp.expected("a list or a count", sequence));
    }
    Ok(sequence)
}

fn for_each<H: Host>(
    interp: &mut Interpreter<H>,
    clauses: Value,
    env: Env,
    nesting: Nesting,
    mut visit: impl FnMut(&mut Interpreter<H>, Env) -> Eval<Flow>,
) -> Eval<()> {
    let visit = &mut visit;
    Loop { nesting, visit }.run(interp, clauses, env)?;
    Ok(())
}

fn eval_body<H: Host>(interp: &mut Interpreter<H>, body: Value, env: Env) -> Eval {
    let next = interp.enter_body(body, env)?;
    interp.finish(next)
}

/// The list of the body's values.
fn collect<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env, nesting: Nesting) -> Eval {
    let ([clauses], body) = interp.leading(syntax)?;
    let mut values = Vec::new();
    for_each(interp, clauses, env, nesting, |interp, env| {
        let result = eval_body(interp, body, env)?;
        values.push(interp.usable(result)?);
        Ok(Flow::Continue)
    })?;
    interp.list(&values)
}

fn for_effect<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env, nesting: Nesting) -> Eval<Next> {
    let ([clauses], body) = interp.leading(syntax)?;
    for_each(interp, clauses, env, nesting, |interp, env| {
        eval_body(interp, body, env).map(|_| Flow::Continue)
    })?;
    Ok(Next::Done(Value::Void))
}

fn for_list<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env, nesting: Nesting) -> Eval<Next> {
    collect(interp, syntax, env, nesting).map(Next::Done)
}

fn for_sum<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let terms = collect(interp, syntax, env, Nesting::SideBySide)?;
    let plus = interp.provided("+")?;
    let terms = interp.items(terms)?;
    interp.call(plus, &terms).map(Next::Done)
}

/// The body's first value that the connective stops at, or else its last.
fn search<H: Host>(
    interp: &mut Interpreter<H>,
    syntax: Value,
    env: Env,
    nesting: Nesting,
    connective: Connective,
) -> Eval<Next> {
    let ([clauses], body) = interp.leading(syntax)?;
    let mut last = connective.unit();
    for_each(interp, clauses, env, nesting, |interp, env| {
        let result = eval_body(interp, body, env)?;
        last = interp.usable(result)?;
        Ok(if connective.stops_at(last) {
            Flow::Break
        } else {
            Flow::Continue
        })
    })?;
    Ok(Next::Done(last))
}

fn for_fold<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let ([accumulators, clauses], body) = interp.leading(syntax)?;
    let mut names = Vec::new();
    let mut initial_values = Vec::new();
    for accumulator in interp.items(accumulators)? {
        let [name, initial] = interp.parts(accumulator)?;
        names.push(name);
        initial_values.push(interp.eval(initial, env)?);
    }

    refuse_accumulators_in(interp, clauses, &names)?;
    let names = interp.list(&names)?;
    let mut accumulated = interp.pack_values(&initial_values)?;
    for_each(interp, clauses, env, Nesting::SideBySide, |interp, env| {
        let env = bind_values(interp, names, accumulated, env)?;
        accumulated = eval_body(interp, body, env)?;
        Ok(Flow::Continue)
    })?;
    bind_values(interp, names, accumulated, env)?;
    Ok(Next::Done(accumulated))
}

/// Only the body sees the accumulators here. In Racket the guards, and the clauses after them, do too.
fn refuse_accumulators_in<H: Host>(interp: &mut Interpreter<H>, clauses: Value, accumulators: &[Value]) -> Eval<()> {
    let mut is_after_guard = false;
    for clause in interp.items(clauses)? {
        is_after_guard |= !clause.is_pair();
        let looked_at = interp.heap.head(clause).filter(|_| !is_after_guard).unwrap_or(clause);
        interp.charge(accumulators.len())?;
        if interp.holds_atom(looked_at, |atom| accumulators.contains(&atom))? {
            return Err(interp.fault("an accumulator in the clauses of for/fold is not supported"));
        }
    }
    Ok(())
}
