//! Building and taking apart the values that forms and primitives work on, with the charges and faults that go with it.

use smallvec::SmallVec;

use super::fault::Eval;
use super::interpreter::{Host, Interpreter};
use super::value::Value;

/// The values of a call, which are seldom many.
pub(super) type FewValues = SmallVec<[Value; 4]>;

/// A call's arguments, with the keywords set apart.
#[derive(Default)]
pub(crate) struct Arguments {
    pub positional: FewValues,
    pub keywords: Vec<KeywordArgument>,
}

#[derive(Clone, Copy)]
pub(crate) struct KeywordArgument {
    pub keyword: Value,
    pub value: Value,
}

impl Arguments {
    pub fn split(mut values: &[Value]) -> Self {
        let mut arguments = Arguments::default();
        loop {
            match *values {
                [] => return arguments,
                [keyword @ Value::Keyword(_), value, ref rest @ ..] => {
                    arguments.keywords.push(KeywordArgument { keyword, value });
                    values = rest;
                }
                [value, ref rest @ ..] => {
                    arguments.positional.push(value);
                    values = rest;
                }
            }
        }
    }

    /// The value that is first given with a keyword.
    pub fn keyword(&self, keyword: Value) -> Option<Value> {
        let given = self.keywords.iter().find(|given| given.keyword == keyword)?;
        Some(given.value)
    }
}

impl<H: Host> Interpreter<H> {
    pub fn cons(&mut self, head: Value, tail: Value) -> Value {
        self.heap.cons(head, tail, self.at)
    }

    pub fn list(&mut self, items: &[Value]) -> Eval {
        self.list_onto(items, Value::Nil)
    }

    /// The items in front of another list.
    pub fn list_onto(&mut self, items: &[Value], mut list: Value) -> Eval {
        self.charge(items.len())?;
        for &item in items.iter().rev() {
            list = self.cons(item, list);
        }
        Ok(list)
    }

    /// The items of a value that must be a proper list.
    pub fn items(&mut self, list: Value) -> Eval<Vec<Value>> {
        let mut items = Vec::new();
        let mut rest = list;
        while let Some(cell) = self.heap.cell(rest) {
            items.push(cell.head);
            rest = cell.tail;
        }
        self.charge(items.len())?;
        if self.usable(rest)? != Value::Nil {
            return Err(self.expected("a list", list));
        }
        Ok(items)
    }

    /// The parts of a piece of syntax that must have exactly `N`.
    pub fn parts<const N: usize>(&self, syntax: Value) -> Eval<[Value; N]> {
        self.heap.exactly(syntax).ok_or_else(|| self.malformed())
    }

    /// The first `N` parts of a piece of syntax, and the rest.
    pub fn leading<const N: usize>(&self, syntax: Value) -> Eval<([Value; N], Value)> {
        self.heap.at_least(syntax).ok_or_else(|| self.malformed())
    }

    /// A value that must be a natural number.
    pub fn natural(&self, value: Value) -> Eval<usize> {
        match value {
            Value::Int(natural @ 0..) => Ok(natural as usize),
            _ => Err(self.expected("a natural number", value)),
        }
    }

    /// Whether a piece of syntax holds a wanted atom, at any depth.
    pub fn holds_atom(&mut self, syntax: Value, is_wanted: impl Fn(Value) -> bool) -> Eval<bool> {
        let mut pending = vec![syntax];
        while let Some(value) = pending.pop() {
            self.charge(1)?;
            match self.heap.cell(value) {
                Some(cell) => pending.extend([cell.tail, cell.head]),
                None if is_wanted(value) => return Ok(true),
                None => {}
            }
        }
        Ok(false)
    }

    /// The result of `(values …)`.
    pub(super) fn pack_values(&mut self, values: &[Value]) -> Eval {
        if let [only] = *values {
            return Ok(only);
        }
        let list = self.list(values)?;
        let place = self.heap.cells.len() as u32;
        self.cons(list, Value::Nil);
        Ok(Value::Several(place))
    }

    /// The values that a result stands for.
    pub(super) fn unpack_values(&mut self, result: Value) -> Eval<Vec<Value>> {
        match result {
            Value::Several(place) => self.items(self.heap.cells[place as usize].head),
            only => Ok(vec![only]),
        }
    }
}
