//! Racket's values, in arenas. Nothing is mutated or collected: what an evaluation made is dropped when it ends.

use fsm_core::Names;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::number::Ratio;

/// The offset of a cell that is not in the user's file.
pub(super) const NOWHERE: u32 = u32::MAX;

/// Equal values of this type are `eq?`. Strings and numbers are interned, so for them that is `equal?` too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Value {
    Nil,
    Void,
    /// A local name whose definition has not been reached.
    Unset,
    Bool(bool),
    Int(i32),
    Ratio(u32),
    Char(char),
    Symbol(u32),
    Keyword(u32),
    Text(u32),
    Pair(u32),
    /// The cell holds the structure's name and its fields.
    Record(u32),
    Closure(u32),
    /// A table of built-in functions, and a place in it.
    Builtin(u8, u8),
    Form(u8),
    Machine(u32),
}

impl Value {
    pub fn is_true(self) -> bool {
        self != Value::Bool(false)
    }

    pub fn is_procedure(self) -> bool {
        matches!(self, Value::Closure(_) | Value::Builtin(..))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub head: Value,
    pub tail: Value,
    /// Where the head stands in the file, or where the cell was made.
    pub at: u32,
}

/// The symbols that every heap starts with.
#[derive(Clone, Copy)]
pub(super) enum Mark {
    Quote,
    Quasiquote,
    Unquote,
    Splice,
    Arrow,
}

pub(super) struct Heap {
    pub cells: Vec<Cell>,
    names: Names,
    ratios: IndexSet<Ratio, FxBuildHasher>,
    /// The memory of the names and ratios, which are never dropped.
    pub interned_bytes: usize,
}

impl Heap {
    pub fn new() -> Self {
        let mut heap = Heap {
            cells: Vec::new(),
            names: Names::default(),
            ratios: IndexSet::default(),
            interned_bytes: 0,
        };
        for mark in ["quote", "quasiquote", "unquote", "unquote-splicing", "=>"] {
            heap.intern(mark);
        }
        heap
    }

    pub fn cons(&mut self, head: Value, tail: Value, at: u32) -> Value {
        self.cells.push(Cell { head, tail, at });
        Value::Pair(self.cells.len() as u32 - 1)
    }

    pub fn cell(&self, value: Value) -> Option<Cell> {
        if let Value::Pair(index) = value {
            Some(self.cells[index as usize])
        } else {
            None
        }
    }

    /// The cells of a list, up to whatever ends it.
    pub fn walk(&self, list: Value) -> impl Iterator<Item = Cell> + Clone {
        std::iter::successors(self.cell(list), |cell| self.cell(cell.tail))
    }

    /// The items of a list of exactly `N`.
    pub fn exactly<const N: usize>(&self, list: Value) -> Option<[Value; N]> {
        self.at_least(list)
            .filter(|parts| parts.1 == Value::Nil)
            .map(|parts| parts.0)
    }

    /// The first `N` items of a list, and the rest.
    pub fn at_least<const N: usize>(&self, mut list: Value) -> Option<([Value; N], Value)> {
        let mut items = [Value::Nil; N];
        for item in &mut items {
            let cell = self.cell(list)?;
            (*item, list) = (cell.head, cell.tail);
        }
        Some((items, list))
    }

    pub fn intern(&mut self, name: &str) -> u32 {
        let (known, id) = (self.names.len(), self.names.intern(name));
        self.interned_bytes += if id as usize == known { 2 * name.len() + 48 } else { 0 };
        id
    }

    /// Expect the words of a text to be interned soon.
    pub fn expect(&self, text: &str) {
        let words = text
            .split_ascii_whitespace()
            .map(|word| word.trim_start_matches('(').trim_end_matches(')'));
        self.names.warm(words.filter(|word| word.len() > 4));
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.names.find(name)
    }

    pub fn name_count(&self) -> usize {
        self.names.len()
    }

    #[inline]
    pub fn name(&self, id: u32) -> &str {
        self.names.name(id)
    }

    pub fn symbol(&mut self, name: &str) -> Value {
        Value::Symbol(self.intern(name))
    }

    pub fn text(&mut self, text: &str) -> Value {
        Value::Text(self.intern(text))
    }

    /// Whether a value is this symbol. It does not look at the value's name, which in large data is a cache miss.
    pub fn is_mark(value: Value, mark: Mark) -> bool {
        value == Value::Symbol(mark as u32)
    }

    /// Whether a value is the symbol with this name, in any case.
    pub fn is(&self, value: Value, name: &str) -> bool {
        matches!(value, Value::Symbol(id) if self.name(id).eq_ignore_ascii_case(name))
    }

    /// The `x` of `(mark x)`.
    pub fn marked(&self, value: Value, mark: Mark) -> Option<Value> {
        self.cell(value)
            .filter(|cell| Heap::is_mark(cell.head, mark))
            .and_then(|cell| self.exactly(cell.tail))
            .map(|[inner]| inner)
    }

    pub fn number(&mut self, ratio: Ratio) -> Value {
        ratio
            .integer()
            .and_then(|integer| integer.try_into().ok())
            .map(Value::Int)
            .unwrap_or_else(|| {
                let (index, is_new) = self.ratios.insert_full(ratio);
                self.interned_bytes += if is_new { 48 } else { 0 };
                Value::Ratio(index as u32)
            })
    }

    pub fn ratio(&self, value: Value) -> Option<Ratio> {
        match value {
            Value::Int(integer) => Some(Ratio::whole(integer.into())),
            Value::Ratio(index) => Some(self.ratios[index as usize]),
            _ => None,
        }
    }

    /// A value as Racket writes it, cut short after about `most` bytes.
    pub fn show(&self, value: Value, most: usize) -> String {
        let mut text = String::new();
        self.print(value, &mut text, most);
        if text.len() > most {
            format!("{}…", &text[..text.floor_char_boundary(most)])
        } else {
            text
        }
    }

    /// Each level writes something first, so `most` bounds the depth too.
    fn print(&self, value: Value, text: &mut String, most: usize) {
        match value {
            Value::Pair(index) | Value::Record(index) => {
                let mut rest = Value::Pair(index);
                text.push('(');
                while let Some(cell) = self.cell(rest).filter(|_| text.len() <= most) {
                    self.print(cell.head, text, most);
                    rest = cell.tail;
                    text.push_str(if rest == Value::Nil { "" } else { " " });
                }
                if rest != Value::Nil && text.len() <= most {
                    text.push_str(". ");
                    self.print(rest, text, most);
                }
                text.push(')');
            }
            Value::Nil => text.push_str("()"),
            Value::Bool(truth) => text.push_str(if truth { "#t" } else { "#f" }),
            Value::Int(_) | Value::Ratio(_) => text.extend(self.ratio(value).map(|ratio| ratio.to_string())),
            Value::Char(c) => text.extend(['#', '\\', c]),
            Value::Symbol(id) => text.push_str(self.name(id)),
            Value::Keyword(id) => text.extend(["#:", self.name(id)]),
            Value::Text(id) => text.extend(["\"", self.name(id), "\""]),
            Value::Closure(_) | Value::Builtin(..) | Value::Form(_) => text.push_str("#<procedure>"),
            Value::Machine(_) => text.push_str("#<machine>"),
            Value::Void | Value::Unset => text.push_str("#<void>"),
        }
    }
}
