//! The evaluator's state: names, limits and faults.

use std::sync::Arc;

use fsm_core::{Acceptance, Options};
use rustc_hash::FxHashMap;

use super::checks::Checks;
use super::heap::{Cell, Heap, Value};
use super::machines::Made;
use super::{builtins, forms, reader};
use fsm_core::diagnostic::Source;
use fsm_core::diagnostic::{Diagnostic, Error};
use fsm_core::testing::Budget;

/// What one definition, test or call of an invariant may use, on top of what the file's own data needs.
const STEPS: u64 = 30_000_000;
const BYTES: usize = 192 << 20;
/// What one request may use in all, as a multiple of those.
const STEP_SHARES: u64 = 5;
const BYTE_SHARES: usize = 2;
/// After this many shares each evaluation gets few steps, so that endless tests do not starve the short ones.
const GENEROUS_SHARES: u64 = 3;
const FEW_STEPS: u64 = 100_000;
const MOST_DEPTH: usize = 30_000;

/// A chain of bindings, which ends in the user's definitions or, for the prelude's code, only in the library.
pub(super) type Env = u32;
pub(super) const TOP: Env = u32::MAX;
const LIBRARY: Env = u32::MAX - 1;

#[derive(Clone)]
pub(super) struct Fault {
    pub error: Arc<Error>,
    /// A machine failed its validation, so the file is wrong, not just beyond the evaluator.
    pub is_invalid_machine: bool,
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Self {
        Fault {
            error: Arc::new(diagnostic.into()),
            is_invalid_machine: false,
        }
    }
}

pub(super) type Eval<T = Value> = Result<T, Fault>;

#[derive(Clone, Copy)]
pub(super) struct Binding {
    name: u32,
    pub value: Value,
    outer: Env,
}

#[derive(Clone, Copy)]
pub(super) struct Closure {
    pub parameters: Value,
    pub body: Value,
    pub env: Env,
    pub name: Option<u32>,
    pub at: u32,
}

pub(super) enum Global {
    Waiting(Value, u32),
    Running,
    Done(Eval),
}

pub(super) struct Interpreter {
    pub source: Source,
    pub heap: Heap,
    pub bindings: Vec<Binding>,
    pub closures: Vec<Closure>,
    pub machines: Vec<Made>,
    pub globals: FxHashMap<u32, Global>,
    library: FxHashMap<u32, Value>,
    has_prelude: bool,
    /// The offset of the user's code that is being evaluated.
    pub at: u32,
    /// The lengths of the arenas below which finished definitions may point.
    floor: [usize; 4],
    depth: usize,
    data_cells: usize,
    steps: u64,
    /// The steps and the memory at which the present evaluation stops.
    limit: (u64, usize),
    pub acceptance: Option<Acceptance>,
    pub options: Options,
    pub budget: Budget,
    pub checks: Checks,
}

impl Interpreter {
    pub fn new(source: Source, heap: Heap, acceptance: Option<Acceptance>) -> Self {
        Interpreter {
            data_cells: heap.cells.len(),
            source,
            heap,
            bindings: Vec::new(),
            closures: Vec::new(),
            machines: Vec::new(),
            globals: FxHashMap::default(),
            library: FxHashMap::default(),
            has_prelude: false,
            at: 0,
            floor: [0; 4],
            depth: 0,
            steps: 0,
            limit: (u64::MAX, usize::MAX),
            acceptance,
            options: Options::default(),
            budget: Budget::new(&Options::default()),
            checks: Checks::default(),
        }
    }

    /// Start on a new request, with a full budget.
    pub fn begin(&mut self, options: &Options) {
        (self.steps, self.budget, self.options) = (0, Budget::new(options), options.clone());
    }

    pub fn diagnostic(&self, message: impl AsRef<str>) -> Diagnostic {
        self.source.at(self.at as usize, message)
    }

    pub fn fault(&self, message: impl AsRef<str>) -> Fault {
        self.diagnostic(message).into()
    }

    pub fn expected(&self, what: &str, found: Value) -> Fault {
        self.fault(format!("{what} is expected here, not {}", self.heap.show(found, 60)))
    }

    pub fn malformed(&self) -> Fault {
        self.fault("this form is malformed, or uses syntax that fsm does not evaluate")
    }

    fn sizes(&self) -> [usize; 4] {
        [
            self.heap.cells.len(),
            self.bindings.len(),
            self.closures.len(),
            self.machines.len(),
        ]
    }

    fn bytes(&self) -> usize {
        self.heap.cells.len() * size_of::<Cell>()
            + self.bindings.len() * size_of::<Binding>()
            + self.closures.len() * size_of::<Closure>()
            + self.heap.interned_bytes
            + self.machines.last().map_or(0, |made| made.bytes_so_far)
    }

    #[inline]
    pub fn charge(&mut self, steps: usize) -> Eval<()> {
        self.steps += steps as u64;
        // Every allocation is charged, so memory need only be looked at now and then.
        if self.steps > self.limit.0 || ((steps > 1 || self.steps.is_multiple_of(256)) && self.bytes() > self.limit.1) {
            let what = if self.steps > self.limit.0 { "steps" } else { "memory" };
            return Err(self
                .diagnostic(format!("evaluation was stopped at its limit on {what}"))
                .hint("does a recursion never end?")
                .into());
        }
        Ok(())
    }

    /// Go one level deeper, on a stack that grows as needed.
    #[inline]
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Eval<T>) -> Eval<T> {
        if self.depth >= MOST_DEPTH {
            let error = self.diagnostic(format!(
                "evaluation was stopped at its limit of {MOST_DEPTH} nested calls"
            ));
            return Err(error.hint("does a recursion never end?").into());
        }
        self.depth += 1;
        let result = stacker::maybe_grow(256 << 10, 4 << 20, || work(self));
        self.depth -= 1;
        result
    }

    /// Work with an allowance of its own, so that one endless definition spoils nothing else.
    fn allowed<T>(&mut self, work: impl FnOnce(&mut Self) -> Eval<T>) -> Eval<T> {
        let (steps, bytes) = (STEPS + 8 * self.data_cells as u64, BYTES + 128 * self.data_cells);
        let granted = if self.steps < GENEROUS_SHARES * steps {
            steps
        } else {
            FEW_STEPS
        };
        let own = (
            (self.steps + granted).min(STEP_SHARES * steps),
            (self.bytes() + bytes).min(BYTE_SHARES * bytes),
        );
        let (outer, steps_before) = (std::mem::replace(&mut self.limit, own), self.steps);
        let result = self.deeper(work);
        self.limit = (
            outer
                .0
                .saturating_add(self.steps - steps_before)
                .min(STEP_SHARES * steps),
            outer.1,
        );
        result
    }

    fn drop_since(&mut self, mark: [usize; 4]) {
        let [cells, bindings, closures, machines] = std::array::from_fn(|arena| mark[arena].max(self.floor[arena]));
        self.heap.cells.truncate(cells);
        self.bindings.truncate(bindings);
        self.closures.truncate(closures);
        self.machines.truncate(machines);
    }

    /// Do some work, then drop the values that it made. Its result must hold none.
    pub fn briefly<T>(&mut self, work: impl FnOnce(&mut Self) -> Eval<T>) -> Eval<T> {
        let mark = self.sizes();
        let result = self.allowed(work);
        self.drop_since(mark);
        result
    }

    /// Evaluate a top-level expression whose value is kept.
    pub fn lasting(&mut self, expression: Value, at: u32) -> Eval {
        let (mark, outer) = (self.sizes(), std::mem::replace(&mut self.at, at));
        let result = self.allowed(|this| this.eval(expression, TOP));
        match result {
            Ok(_) => self.floor = self.sizes(),
            Err(_) => self.drop_since(mark),
        }
        self.at = outer;
        result
    }

    pub fn cons(&mut self, head: Value, tail: Value) -> Value {
        self.heap.cons(head, tail, self.at)
    }

    pub fn list_onto(&mut self, items: &[Value], tail: Value) -> Eval {
        self.charge(items.len())?;
        Ok(items.iter().rev().fold(tail, |tail, &item| self.cons(item, tail)))
    }

    pub fn list(&mut self, items: &[Value]) -> Eval {
        self.list_onto(items, Value::Nil)
    }

    pub fn items(&mut self, list: Value) -> Eval<Vec<Value>> {
        let mut end = list;
        let items: Vec<Value> = self
            .heap
            .walk(list)
            .inspect(|cell| end = cell.tail)
            .map(|cell| cell.head)
            .collect();
        self.charge(items.len())?;
        if end == Value::Nil {
            Ok(items)
        } else {
            Err(self.expected("a list", list))
        }
    }

    pub fn bind(&mut self, name: Value, value: Value, outer: Env) -> Eval<Env> {
        let Value::Symbol(name) = name else {
            return Err(self.expected("a name", name));
        };
        self.charge(1)?;
        self.bindings.push(Binding { name, value, outer });
        Ok(self.bindings.len() as Env - 1)
    }

    pub fn closure(&mut self, parameters: Value, body: Value, env: Env) -> Value {
        self.closures.push(Closure {
            parameters,
            body,
            env,
            name: None,
            at: self.at,
        });
        Value::Closure(self.closures.len() as u32 - 1)
    }

    pub fn lookup(&mut self, name: u32, mut env: Env) -> Eval {
        let mut passed = 0;
        while let Some(binding) = self.bindings.get(env as usize) {
            if binding.name == name {
                self.steps += passed / 8;
                return if binding.value == Value::Unset {
                    Err(self.used_early(name))
                } else {
                    Ok(binding.value)
                };
            }
            (env, passed) = (binding.outer, passed + 1);
        }
        self.steps += passed / 8;
        match self.globals.get(&name).filter(|_| env == TOP) {
            Some(Global::Done(result)) => result.clone(),
            Some(Global::Running) => Err(self.used_early(name)),
            Some(&Global::Waiting(expression, at)) => {
                self.globals.insert(name, Global::Running);
                let result = self.lasting(expression, at);
                if let Ok(Value::Closure(index)) = result {
                    self.closures[index as usize].name.get_or_insert(name);
                }
                self.globals.insert(name, Global::Done(result.clone()));
                result
            }
            None => self
                .library
                .get(&name)
                .copied()
                .map_or_else(|| self.find_in_library(name), Ok),
        }
    }

    fn used_early(&self, name: u32) -> Fault {
        self.fault(format!(
            "{} is used before its definition is complete",
            self.heap.name(name)
        ))
    }

    /// A function of the library, whatever the user has defined.
    pub fn provided(&mut self, name: &str) -> Eval {
        let name = self.heap.intern(name);
        self.lookup(name, LIBRARY)
    }

    #[cold]
    fn find_in_library(&mut self, id: u32) -> Eval {
        let name = self.heap.name(id).to_ascii_lowercase().replace('→', "->");
        let constants = [
            ("emp", "ε"),
            ("dead", "ds"),
            ("blank", "_"),
            ("lm", "@"),
            ("right", "R"),
            ("left", "L"),
        ];
        let value = match constants.iter().find(|constant| constant.0 == name) {
            Some((_, symbol)) => Some(self.heap.symbol(symbol)),
            None if ["empty", "null"].contains(&&*name) => Some(Value::Nil),
            None if ["true", "false"].contains(&&*name) => Some(Value::Bool(name == "true")),
            None => forms::find(&name).or_else(|| builtins::find(&name)),
        };
        if value.is_none() && !std::mem::replace(&mut self.has_prelude, true) {
            self.load_prelude();
        }
        let Some(value) = value.or_else(|| self.library.get(&self.heap.find(&name)?).copied()) else {
            let mut defined: Vec<&str> = self.globals.keys().take(2_000).map(|&id| self.heap.name(id)).collect();
            defined.sort_unstable();
            let name = self.heap.name(id);
            let error = self.diagnostic(format!(
                "{name} is not defined in this file, and is not part of the Racket that fsm evaluates"
            ));
            self.steps += 20 * defined.len() as u64;
            return Err(error.suggest(name, defined).into());
        };
        self.library.insert(id, value);
        Ok(value)
    }

    fn load_prelude(&mut self) {
        let forms =
            reader::read(&mut self.heap, include_str!("prelude.rkt"), false).expect("the prelude is well formed");
        for form in self.heap.walk(forms).collect::<Vec<_>>() {
            let ([_define, heading], body) = self
                .heap
                .at_least(form.head)
                .expect("the prelude only defines functions");
            if let Some(([Value::Symbol(name)], parameters)) = self.heap.at_least(heading) {
                let function = self.closure(parameters, body, LIBRARY);
                self.library.insert(name, function);
            }
        }
        self.floor = self.sizes();
    }
}
