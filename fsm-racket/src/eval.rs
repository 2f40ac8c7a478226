//! Evaluating expressions and applying functions. Calls in tail position take no stack.

use smallvec::SmallVec;

use super::heap::{NOWHERE, Value};
use super::interpreter::{Closure, Env, Eval, Interpreter};
use super::{builtins, forms};

/// What is left to do for an expression.
pub(super) enum Next {
    Done(Value),
    Eval(Value, Env),
}

impl Interpreter {
    #[inline]
    pub fn eval(&mut self, expression: Value, env: Env) -> Eval {
        self.charge(1)?;
        match expression {
            Value::Symbol(name) => self.lookup(name, env),
            Value::Pair(_) => self.deeper(|this| this.finish(Next::Eval(expression, env))),
            Value::Nil => Err(self
                .diagnostic("() is no expression")
                .hint("the empty list is written '()")
                .into()),
            literal => Ok(literal),
        }
    }

    /// Ends because each round is charged a step.
    pub fn finish(&mut self, mut next: Next) -> Eval {
        loop {
            let (expression, env) = match next {
                Next::Done(value) => return Ok(value),
                Next::Eval(expression, env) => (expression, env),
            };
            let Some(call) = self.heap.cell(expression) else {
                return self.eval(expression, env);
            };
            self.move_to(call.at);
            let at = self.at;
            next = match self.eval(call.head, env)? {
                Value::Form(form) => forms::evaluate(self, form, call.tail, env)?,
                function => {
                    let (mut arguments, mut rest) = (SmallVec::<[Value; 4]>::new(), call.tail);
                    while let Some(cell) = self.heap.cell(rest) {
                        self.move_to(cell.at);
                        arguments.push(self.eval(cell.head, env)?);
                        rest = cell.tail;
                    }
                    self.at = at;
                    self.enter(function, &arguments)?
                }
            };
        }
    }

    pub fn move_to(&mut self, at: u32) {
        if at != NOWHERE {
            self.at = at;
        }
    }

    pub fn call(&mut self, function: Value, arguments: &[Value]) -> Eval {
        self.deeper(|this| this.enter(function, arguments).and_then(|next| this.finish(next)))
    }

    fn enter(&mut self, function: Value, arguments: &[Value]) -> Eval<Next> {
        match function {
            Value::Builtin(table, place) => builtins::call(self, table, place, arguments).map(Next::Done),
            Value::Closure(index) => {
                let closure = self.closures[index as usize];
                let env = self.bind_arguments(closure, arguments)?;
                self.body(closure.body, env)
            }
            other => Err(self
                .diagnostic(format!("{} is not a function", self.heap.show(other, 60)))
                .hint("is a quote missing?")
                .into()),
        }
    }

    fn bind_arguments(&mut self, closure: Closure, arguments: &[Value]) -> Eval<Env> {
        let (positional, named) = split_keywords(arguments);
        let (mut env, mut parameters, mut rest) = (closure.env, closure.parameters, &positional[..]);
        let miscounted = |this: &Self| {
            let name = closure.name.map_or("the function", |name| this.heap.name(name));
            this.fault(format!("{name} does not take {} argument(s)", positional.len()))
        };
        let mut unused = named.len();
        while let Some(mut cell) = self.heap.cell(parameters) {
            let given = if let Value::Keyword(_) = cell.head {
                let given = named.iter().find(|pair| pair.0 == cell.head).map(|pair| pair.1);
                unused = unused.saturating_sub(given.iter().len());
                cell = self.heap.cell(cell.tail).ok_or_else(|| self.malformed())?;
                given
            } else {
                rest.split_off_first().copied()
            };
            let (name, value) = match (self.heap.exactly(cell.head), given) {
                (Some([name, _]), Some(value)) => (name, value),
                (Some([name, default]), None) => (name, self.eval(default, env)?),
                (None, given) => (cell.head, given.ok_or_else(|| miscounted(self))?),
            };
            (env, parameters) = (self.bind(name, value, env)?, cell.tail);
        }
        match parameters {
            _ if unused > 0 => Err(self.fault("the function does not take one of these keywords")),
            Value::Nil if rest.is_empty() => Ok(env),
            Value::Nil => Err(miscounted(self)),
            name => self.list(rest).and_then(|rest| self.bind(name, rest, env)),
        }
    }

    /// A sequence of definitions and expressions.
    pub fn body(&mut self, mut forms: Value, env: Env) -> Eval<Next> {
        let (env, mut slot) = self.declare(forms, env)?;
        while let Some(cell) = self.heap.cell(forms) {
            forms = cell.tail;
            self.move_to(cell.at);
            if self.is_definition(cell.head) {
                slot = self.define(cell.head, env, slot)?;
            } else if forms == Value::Nil {
                return Ok(Next::Eval(cell.head, env));
            } else {
                self.eval(cell.head, env)?;
            }
        }
        Ok(Next::Done(Value::Void))
    }

    /// Bind the names that the forms define, in adjacent slots. Returns the new environment and the first slot.
    pub fn declare(&mut self, mut forms: Value, mut env: Env) -> Eval<(Env, usize)> {
        let mut names = Vec::new();
        while let Some(cell) = self.heap.cell(forms) {
            self.charge(1)?;
            if self.is_definition(cell.head) {
                names.extend(self.definitions(cell.head)?.into_iter().map(|definition| definition.0));
            }
            forms = cell.tail;
        }
        let first = self.bindings.len();
        for name in names {
            env = self.bind(name, Value::Unset, env)?;
        }
        Ok((env, first))
    }

    /// Fill the slots of one definition, and return the slot after them.
    pub fn define(&mut self, form: Value, env: Env, mut slot: usize) -> Eval<usize> {
        for (_, expression) in self.definitions(form)? {
            self.bindings[slot].value = self.eval(expression, env)?;
            slot += 1;
        }
        Ok(slot)
    }
}

type Arguments = (SmallVec<[Value; 4]>, Vec<(Value, Value)>);

/// The positional arguments, and each keyword with the argument after it.
pub(super) fn split_keywords(mut arguments: &[Value]) -> Arguments {
    let mut split = Arguments::default();
    while let Some(&argument) = arguments.split_off_first() {
        match (argument, arguments.first()) {
            (Value::Keyword(_), Some(&value)) => {
                split.1.push((argument, value));
                arguments = &arguments[1..];
            }
            _ => split.0.push(argument),
        }
    }
    split
}
