//! `match`, with the patterns for lists.

use rustc_hash::FxHashSet;

use crate::language::fault::{Eval, Fault};
use crate::language::heap::{Heap, Mark};
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::print::SHOWN_IN_FAULTS;
use crate::language::value::Value;

/// More bytes than the name of any kind of pattern has.
const LONGEST_KIND: usize = 40;

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    vec![Form::new("match", match_clauses)]
}

fn match_clauses<H: Host>(interp: &mut Interpreter<H>, syntax: Value, outer: Env) -> Eval<Next> {
    let ([subject], clauses) = interp.leading(syntax)?;
    let subject = interp.eval(subject, outer)?;
    for clause in interp.items(clauses)? {
        let ([pattern], body) = interp.leading(clause)?;
        let Some(env) = try_pattern(interp, pattern, subject, outer)? else {
            continue;
        };
        let Some(([Value::Keyword(keyword), guard], guarded_body)) = interp.heap.at_least(body) else {
            return interp.enter_body(body, env);
        };
        if interp.heap.name(keyword) != "when" {
            return Err(interp.malformed());
        }
        if interp.eval(guard, env)?.is_true() {
            return interp.enter_body(guarded_body, env);
        }
    }
    let subject = interp.heap.show(subject, SHOWN_IN_FAULTS);
    Err(interp.fault(format!("no clause of match fits {subject}")))
}

/// The environment with the pattern's names, if it matches.
fn try_pattern<H: Host>(interp: &mut Interpreter<H>, pattern: Value, subject: Value, outer: Env) -> Eval<Option<Env>> {
    let mut matcher = Matcher {
        outer,
        bound: Vec::new(),
    };
    if !matcher.matches(interp, pattern, subject)? {
        return Ok(None);
    }
    let mut env = outer;
    for Bound { name, value } in matcher.bound {
        env = interp.bind(name, value, env)?;
    }
    Ok(Some(env))
}

/// `...` and `___`, and `..3` and `__3` for at least so many.
fn is_repetition(heap: &Heap, pattern: Value) -> bool {
    matches!(pattern, Value::Symbol(id) if heap.name(id).starts_with("..") || heap.name(id).starts_with("__"))
}

fn unsupported<H: Host>(interp: &Interpreter<H>, pattern: Value) -> Fault {
    let pattern = interp.heap.show(pattern, SHOWN_IN_FAULTS);
    interp.fault(format!("the match pattern {pattern} is not supported"))
}

struct Bound {
    name: Value,
    value: Value,
}

/// One clause's pattern while it is matched.
struct Matcher {
    outer: Env,
    bound: Vec<Bound>,
}

impl Matcher {
    fn matches<H: Host>(&mut self, interp: &mut Interpreter<H>, pattern: Value, value: Value) -> Eval<bool> {
        interp.charge(1)?;
        match pattern {
            Value::Symbol(_) => self.match_name(interp, pattern, value),
            Value::Pair(_) => interp.deeper(|interp| self.match_compound(interp, pattern, value)),
            literal => interp.equal(literal, value),
        }
    }

    /// A name that stands twice in a pattern needs equal values.
    fn match_name<H: Host>(&mut self, interp: &mut Interpreter<H>, name: Value, value: Value) -> Eval<bool> {
        if interp.heap.is(name, "_") {
            return Ok(true);
        }
        interp.charge(self.bound.len())?;
        if let Some(earlier) = self.bound.iter().find(|earlier| earlier.name == name) {
            return interp.equal(earlier.value, value);
        }
        self.bound.push(Bound { name, value });
        Ok(true)
    }

    fn match_compound<H: Host>(&mut self, interp: &mut Interpreter<H>, pattern: Value, value: Value) -> Eval<bool> {
        let ([kind], parts) = interp.leading(pattern)?;
        let kind = interp.heap.show(kind, LONGEST_KIND);
        let parts = interp.items(parts)?;
        let heap = &interp.heap;
        let repetitions = parts.iter().filter(|&&part| is_repetition(heap, part)).count();
        match (kind.as_str(), &parts[..], repetitions) {
            ("quote", &[datum], _) => interp.equal(datum, value),
            ("quasiquote", &[template], _) => self.match_template(interp, template, value),
            ("list", &[ref leading @ .., rest @ Value::Symbol(_), dots], 1)
                if heap.is(dots, "...") || heap.is(dots, "___") =>
            {
                Ok(heap.is_list(value) && self.match_list(interp, leading, rest, value)?)
            }
            ("list", items, 0) => self.match_list(interp, items, Value::Nil, value),
            ("cons", &[head, rest], 0) => self.match_list(interp, &[head], rest, value),
            ("list-rest" | "list*", &[ref leading @ .., rest], 0) => self.match_list(interp, leading, rest, value),
            ("and", patterns, 0) => self.match_all(interp, patterns, value),
            ("or", patterns, 0) => self.match_any(interp, patterns, value),
            ("?", &[predicate, ref patterns @ ..], 0) => {
                Ok(self.satisfies(interp, predicate, value)? && self.match_all(interp, patterns, value)?)
            }
            _ => Err(unsupported(interp, pattern)),
        }
    }

    fn satisfies<H: Host>(&self, interp: &mut Interpreter<H>, predicate: Value, value: Value) -> Eval<bool> {
        // Whether a predicate sees the names before it depends on the version of Racket.
        interp.charge(self.bound.len())?;
        let names: FxHashSet<Value> = self.bound.iter().map(|bound| bound.name).collect();
        if interp.holds_atom(predicate, |atom| names.contains(&atom))? {
            return Err(unsupported(interp, predicate));
        }
        let predicate = interp.eval(predicate, self.outer)?;
        Ok(interp.call(predicate, &[value])?.is_true())
    }

    fn match_all<H: Host>(&mut self, interp: &mut Interpreter<H>, patterns: &[Value], value: Value) -> Eval<bool> {
        for &pattern in patterns {
            if !self.matches(interp, pattern, value)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn match_any<H: Host>(&mut self, interp: &mut Interpreter<H>, patterns: &[Value], value: Value) -> Eval<bool> {
        let bound_before = self.bound.len();
        for &pattern in patterns {
            if self.matches(interp, pattern, value)? {
                return Ok(true);
            }
            self.bound.truncate(bound_before);
        }
        Ok(false)
    }

    /// Match a list's first items with `leading`, and what follows them with `rest`.
    fn match_list<H: Host>(
        &mut self,
        interp: &mut Interpreter<H>,
        leading: &[Value],
        rest: Value,
        list: Value,
    ) -> Eval<bool> {
        // A list that is too short fails before any predicate is called on its items.
        let cells: Vec<_> = interp.heap.walk(list).take(leading.len()).collect();
        let remaining = cells.last().map_or(list, |cell| cell.tail);
        if cells.len() < leading.len() {
            return interp.usable(remaining).map(|_| false);
        }
        for (&pattern, cell) in leading.iter().zip(&cells) {
            if !self.matches(interp, pattern, cell.head)? {
                return Ok(false);
            }
        }
        self.matches(interp, rest, remaining)
    }

    /// Match a quasiquoted pattern, in which only what follows a comma is a pattern again.
    fn match_template<H: Host>(&mut self, interp: &mut Interpreter<H>, template: Value, value: Value) -> Eval<bool> {
        interp.charge(1)?;
        let heap = &interp.heap;
        if let Some(pattern) = heap.marked(template, Mark::Unquote) {
            return self.matches(interp, pattern, value);
        }
        let Some(wanted) = heap.cell(template) else {
            return interp.equal(template, value);
        };
        let is_repeated = heap.head(wanted.tail).is_some_and(|next| is_repetition(heap, next));
        if is_repeated || heap.marked(wanted.head, Mark::Splice).is_some() {
            return Err(interp.malformed());
        }
        let Some(found) = heap.cell(interp.usable(value)?) else {
            return Ok(false);
        };
        interp.deeper(|interp| {
            Ok(self.match_template(interp, wanted.head, found.head)?
                && self.match_template(interp, wanted.tail, found.tail)?)
        })
    }
}
