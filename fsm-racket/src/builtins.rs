//! The functions on lists, numbers and text that are written in Rust. Those that take functions are in the prelude.
//!
//! Each is charged for the items it looks at, so the step limit bounds time.

use std::cmp::Ordering;

use super::heap::Value::{self, Bool, Char, Int, Nil, Pair, Symbol, Text};
use super::interpreter::{Eval, Interpreter};
use super::number::Ratio;
use super::{closures, machines, observers};

/// A function's names, the least and most arguments that it takes, and its code.
pub(super) type Builtin = (&'static str, usize, usize, fn(&mut Interpreter, &[Value]) -> Eval);
pub(super) const ANY: usize = usize::MAX;

static TABLES: [&[Builtin]; 6] = [
    LISTS,
    NUMBERS,
    TEXT,
    machines::CONSTRUCTORS,
    observers::OBSERVERS,
    closures::CLOSURES,
];

pub(super) fn find(name: &str) -> Option<Value> {
    TABLES.iter().zip(0..).find_map(|(table, number)| {
        let place = table
            .iter()
            .position(|builtin| builtin.0.split(' ').any(|known| known == name))?;
        Some(Value::Builtin(number, place as u8))
    })
}

pub(super) fn call(this: &mut Interpreter, table: u8, place: u8, arguments: &[Value]) -> Eval {
    let (names, least, most, code) = TABLES[usize::from(table)][usize::from(place)];
    if !(least..=most).contains(&arguments.len()) {
        let name = names.split(' ').next().unwrap_or(names);
        return Err(this.fault(format!("{name} does not take {} argument(s)", arguments.len())));
    }
    code(this, arguments)
}

impl Interpreter {
    pub fn equal(&mut self, mut left: Value, mut right: Value) -> Eval<bool> {
        while left != right {
            self.charge(1)?;
            let ((Pair(a), Pair(b)) | (Value::Record(a), Value::Record(b))) = (left, right) else {
                return Ok(false);
            };
            let [a, b] = [a, b].map(|index| self.heap.cells[index as usize]);
            if a.head != b.head && !self.deeper(|this| this.equal(a.head, b.head))? {
                return Ok(false);
            }
            (left, right) = (a.tail, b.tail);
        }
        Ok(true)
    }

    pub fn index(&self, value: Value) -> Eval<usize> {
        if let Int(index @ 0..) = value {
            Ok(index as usize)
        } else {
            Err(self.expected("a natural number", value))
        }
    }

    fn first(&self, list: Value) -> Eval<super::heap::Cell> {
        self.heap.cell(list).ok_or_else(|| self.expected("a longer list", list))
    }

    fn after(&mut self, list: Value, count: usize) -> Eval {
        let rest = (0..count).try_fold(list, |list, _| Ok(self.first(list)?.tail));
        self.charge(if rest.is_ok() {
            count
        } else {
            self.heap.walk(list).count()
        })
        .and(rest)
    }

    fn nth(&mut self, list: Value, index: usize) -> Eval {
        self.after(list, index).and_then(|rest| Ok(self.first(rest)?.head))
    }

    fn exact(&self, value: Value) -> Eval<Ratio> {
        self.heap.ratio(value).ok_or_else(|| self.expected("a number", value))
    }

    fn whole(&self, value: Value) -> Eval<i64> {
        self.exact(value)?
            .integer()
            .ok_or_else(|| self.expected("an integer", value))
    }

    fn result(&mut self, number: Option<Ratio>) -> Eval {
        number
            .map(|number| self.heap.number(number))
            .ok_or_else(|| self.fault("this divides by zero, or needs more than 64 bits"))
    }

    fn string(&mut self, value: Value) -> Eval<String> {
        let Text(id) = value else {
            return Err(self.expected("a string", value));
        };
        self.charge(self.heap.name(id).len())
            .map(|()| self.heap.name(id).to_owned())
    }

    /// A value as `display` shows it.
    fn display(&mut self, value: Value) -> Eval<String> {
        let text = match value {
            Text(id) | Symbol(id) => self.heap.name(id).to_owned(),
            Char(c) => c.to_string(),
            _ => self.heap.show(value, 1_000),
        };
        self.charge(text.len()).map(|()| text)
    }

    fn joined(&mut self, values: &[Value]) -> Eval {
        let text = values
            .iter()
            .map(|&value| self.display(value))
            .collect::<Eval<String>>()?;
        Ok(self.heap.text(&text))
    }
}

static LISTS: &[Builtin] = &[
    ("cons", 2, 2, |this, a| Ok(this.cons(a[0], a[1]))),
    ("first car", 1, 1, |this, a| Ok(this.first(a[0])?.head)),
    ("rest cdr", 1, 1, |this, a| Ok(this.first(a[0])?.tail)),
    ("second cadr", 1, 1, |this, a| this.nth(a[0], 1)),
    ("third caddr", 1, 1, |this, a| this.nth(a[0], 2)),
    ("list-ref", 2, 2, |this, a| this.nth(a[0], this.index(a[1])?)),
    ("drop list-tail", 2, 2, |this, a| this.after(a[0], this.index(a[1])?)),
    ("list", 0, ANY, |this, a| this.list(a)),
    ("list* cons*", 1, ANY, |this, a| {
        this.list_onto(&a[..a.len() - 1], a[a.len() - 1])
    }),
    (
        "values",
        0,
        ANY,
        |this, a| if let [only] = a { Ok(*only) } else { this.list(a) },
    ),
    ("length", 1, 1, |this, a| Ok(Int(this.items(a[0])?.len() as i32))),
    ("reverse", 1, 1, |this, a| {
        Ok(this
            .items(a[0])?
            .into_iter()
            .fold(Nil, |tail, item| this.cons(item, tail)))
    }),
    ("append", 0, ANY, |this, a| {
        let Some((&last, others)) = a.split_last() else {
            return Ok(Nil);
        };
        others.iter().rev().try_fold(last, |tail, &list| {
            this.items(list).and_then(|items| this.list_onto(&items, tail))
        })
    }),
    ("take", 2, 2, |this, a| {
        let count = this.index(a[1])?;
        this.after(a[0], count)?;
        this.list(
            &this
                .heap
                .walk(a[0])
                .take(count)
                .map(|cell| cell.head)
                .collect::<Vec<_>>(),
        )
    }),
    ("member memv memq", 2, 2, |this, a| {
        let mut rest = a[1];
        while rest != Nil {
            let cell = this.first(rest)?;
            this.charge(1)?;
            if this.equal(cell.head, a[0])? {
                return Ok(rest);
            }
            rest = cell.tail;
        }
        Ok(Bool(false))
    }),
    ("apply", 2, ANY, |this, a| {
        let spread = this.items(a[a.len() - 1])?;
        this.call(a[0], &[&a[1..a.len() - 1], &spread].concat())
    }),
    ("equal?", 2, 2, |this, a| this.equal(a[0], a[1]).map(Bool)),
    ("eq? eqv? symbol=? string=? char=? boolean=?", 2, ANY, |_, a| {
        Ok(Bool(a.iter().all(|&other| other == a[0])))
    }),
    ("not false?", 1, 1, |_, a| Ok(Bool(!a[0].is_true()))),
    ("empty? null?", 1, 1, |_, a| Ok(Bool(a[0] == Nil))),
    ("pair? cons?", 1, 1, |_, a| Ok(Bool(matches!(a[0], Pair(_))))),
    ("list?", 1, 1, |this, a| {
        let (length, end) = this
            .heap
            .walk(a[0])
            .fold((0, a[0]), |(length, _), cell| (length + 1, cell.tail));
        this.charge(length).map(|()| Bool(end == Nil))
    }),
    ("symbol?", 1, 1, |_, a| Ok(Bool(matches!(a[0], Symbol(_))))),
    ("string?", 1, 1, |_, a| Ok(Bool(matches!(a[0], Text(_))))),
    ("char?", 1, 1, |_, a| Ok(Bool(matches!(a[0], Char(_))))),
    ("boolean?", 1, 1, |_, a| Ok(Bool(matches!(a[0], Bool(_))))),
    ("procedure?", 1, 1, |_, a| Ok(Bool(a[0].is_procedure()))),
    ("%record", 1, 1, |_, a| {
        Ok(if let Pair(index) = a[0] {
            Value::Record(index)
        } else {
            Nil
        })
    }),
    ("%fields", 1, 1, |_, a| {
        Ok(if let Value::Record(index) = a[0] {
            Pair(index)
        } else {
            Bool(false)
        })
    }),
    ("error", 1, ANY, |this, a| {
        let parts = a.iter().map(|&value| this.display(value)).collect::<Eval<Vec<_>>>()?;
        Err(this.fault(format!("the program raises an error: {}", parts.join(" "))))
    }),
    // Nothing is ever shown or printed.
    (
        "void display displayln print printf write newline sm-graph sm-cmpgraph sm-visualize sm-viz test run-tests",
        0,
        ANY,
        |_, _| Ok(Value::Void),
    ),
];

fn arithmetic(this: &mut Interpreter, values: &[Value], unit: i64, combine: fn(Ratio, Ratio) -> Option<Ratio>) -> Eval {
    let (mut total, rest) = if values.len() < 2 {
        (Some(Ratio::whole(unit)), values)
    } else {
        (Some(this.exact(values[0])?), &values[1..])
    };
    for &value in rest {
        let number = this.exact(value)?;
        total = total.and_then(|total| combine(total, number));
    }
    this.result(total)
}

fn ordered(this: &mut Interpreter, values: &[Value], holds: fn(Ordering) -> bool) -> Eval {
    values
        .windows(2)
        .try_fold(true, |all, pair| {
            Ok(holds(this.exact(pair[0])?.compare(this.exact(pair[1])?)) && all)
        })
        .map(Bool)
}

fn divide(this: &mut Interpreter, values: &[Value], divide: fn(i64, i64) -> Option<i64>) -> Eval {
    this.result(divide(this.whole(values[0])?, this.whole(values[1])?).map(Ratio::whole))
}

static NUMBERS: &[Builtin] = &[
    ("+", 0, ANY, |this, a| arithmetic(this, a, 0, Ratio::plus)),
    ("-", 1, ANY, |this, a| arithmetic(this, a, 0, Ratio::minus)),
    ("*", 0, ANY, |this, a| arithmetic(this, a, 1, Ratio::times)),
    ("/", 1, ANY, |this, a| arithmetic(this, a, 1, Ratio::over)),
    ("add1", 1, 1, |this, a| {
        arithmetic(this, &[a[0], Int(1)], 0, Ratio::plus)
    }),
    ("sub1", 1, 1, |this, a| {
        arithmetic(this, &[a[0], Int(1)], 0, Ratio::minus)
    }),
    ("=", 1, ANY, |this, a| ordered(this, a, Ordering::is_eq)),
    ("<", 1, ANY, |this, a| ordered(this, a, Ordering::is_lt)),
    (">", 1, ANY, |this, a| ordered(this, a, Ordering::is_gt)),
    ("<=", 1, ANY, |this, a| ordered(this, a, Ordering::is_le)),
    (">=", 1, ANY, |this, a| ordered(this, a, Ordering::is_ge)),
    ("quotient", 2, 2, |this, a| divide(this, a, i64::checked_div)),
    ("remainder", 2, 2, |this, a| divide(this, a, i64::checked_rem)),
    ("modulo", 2, 2, |this, a| {
        divide(this, a, |a, b| {
            a.checked_rem(b).map(|rest| {
                if rest != 0 && (rest < 0) != (b < 0) {
                    rest + b
                } else {
                    rest
                }
            })
        })
    }),
    ("expt", 2, 2, |this, a| {
        divide(this, a, |base, power| base.checked_pow(power.try_into().ok()?))
    }),
    ("floor", 1, 1, |this, a| this.result(Some(this.exact(a[0])?.floor()))),
    ("even?", 1, 1, |this, a| Ok(Bool(this.whole(a[0])? % 2 == 0))),
    ("odd?", 1, 1, |this, a| Ok(Bool(this.whole(a[0])? % 2 != 0))),
    ("number? real? rational?", 1, 1, |this, a| {
        Ok(Bool(this.heap.ratio(a[0]).is_some()))
    }),
    ("integer? exact-integer?", 1, 1, |this, a| {
        Ok(Bool(this.heap.ratio(a[0]).and_then(Ratio::integer).is_some()))
    }),
];

fn recased(this: &mut Interpreter, value: Value, recase: fn(&str) -> String) -> Eval {
    this.string(value).map(|text| this.heap.text(&recase(&text)))
}

static TEXT: &[Builtin] = &[
    (
        "string-append string ~a symbol->string number->string",
        0,
        ANY,
        |this, a| this.joined(a),
    ),
    ("list->string", 1, 1, |this, a| {
        this.items(a[0]).and_then(|items| this.joined(&items))
    }),
    ("string->symbol", 1, 1, |this, a| {
        this.string(a[0]).map(|text| this.heap.symbol(&text))
    }),
    ("string->number", 1, 1, |this, a| {
        Ok(Ratio::parse(&this.string(a[0])?).map_or(Bool(false), |number| this.heap.number(number)))
    }),
    ("string->list in-string", 1, 1, |this, a| {
        this.string(a[0])
            .and_then(|text| this.list(&text.chars().map(Char).collect::<Vec<_>>()))
    }),
    ("string-upcase", 1, 1, |this, a| recased(this, a[0], str::to_uppercase)),
    ("string-downcase", 1, 1, |this, a| {
        recased(this, a[0], str::to_lowercase)
    }),
    ("string<? symbol<? char<?", 2, 2, |this, a| {
        Ok(Bool(this.display(a[0])? < this.display(a[1])?))
    }),
    ("char->integer", 1, 1, |this, a| {
        if let Char(c) = a[0] {
            Ok(Int(c as i32))
        } else {
            Err(this.expected("a character", a[0]))
        }
    }),
    ("integer->char", 1, 1, |this, a| {
        char::from_u32(this.index(a[0])? as u32)
            .map(Char)
            .ok_or_else(|| this.expected("a character code", a[0]))
    }),
    ("format", 1, ANY, |this, a| {
        let (template, mut text, mut values) = (this.string(a[0])?, String::new(), a[1..].iter());
        let mut characters = template.chars();
        while let Some(c) = characters.next() {
            match if c == '~' { characters.next() } else { None } {
                Some('a' | 'A' | 's' | 'S' | 'v') => {
                    text += &this.display(*values.next().ok_or_else(|| this.malformed())?)?
                }
                Some('n' | '%') => text.push('\n'),
                _ => text.push(c),
            }
        }
        Ok(this.heap.text(&text))
    }),
    // A name that nothing in the program has had so far.
    ("generate-symbol gensym gen-state gen-nt", 0, 2, |this, a| {
        let base = if let Some(&base @ (Symbol(_) | Text(_))) = a.first() {
            this.display(base)?
        } else {
            "Q".to_owned()
        };
        let mut number = this.heap.name_count();
        while this.heap.find(&format!("{base}-{number}")).is_some() {
            this.charge(base.len() + 1)?;
            number += 1;
        }
        Ok(this.heap.symbol(&format!("{base}-{number}")))
    }),
];
