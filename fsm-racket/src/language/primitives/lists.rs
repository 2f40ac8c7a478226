//! The functions on pairs and lists.

use crate::language::equality::Sameness;
use crate::language::fault::Eval;
use crate::language::heap::Cell;
use crate::language::interpreter::{ANY, Host, Interpreter, Primitive};
use crate::language::value::Value::{self, Bool, Nil};

pub(crate) fn primitives<H: Host>() -> Vec<Primitive<H>> {
    vec![
        Primitive::new("cons", 2..=2, |interp, args| Ok(interp.cons(args[0], args[1]))),
        Primitive::new("list", 0..=ANY, Interpreter::list),
        Primitive::new("list* cons*", 1..=ANY, list_with_tail),
        Primitive::new("car", 1..=1, |interp, args| Ok(first_cell(interp, args[0])?.head)),
        Primitive::new("cdr", 1..=1, |interp, args| Ok(first_cell(interp, args[0])?.tail)),
        Primitive::new("cadr", 1..=1, |interp, args| item_at(interp, args[0], 1)),
        Primitive::new("caddr", 1..=1, |interp, args| item_at(interp, args[0], 2)),
        Primitive::new("first", 1..=1, |interp, args| {
            Ok(first_cell(interp, proper(interp, args[0])?)?.head)
        }),
        Primitive::new("rest", 1..=1, |interp, args| {
            Ok(first_cell(interp, proper(interp, args[0])?)?.tail)
        }),
        Primitive::new("second", 1..=1, |interp, args| {
            item_at(interp, proper(interp, args[0])?, 1)
        }),
        Primitive::new("third", 1..=1, |interp, args| {
            item_at(interp, proper(interp, args[0])?, 2)
        }),
        Primitive::new("%list", 1..=1, |interp, args| proper(interp, args[0])),
        Primitive::new("list-ref", 2..=2, list_ref),
        Primitive::new("drop list-tail", 2..=2, list_tail),
        Primitive::new("take", 2..=2, take),
        Primitive::new("length", 1..=1, length),
        Primitive::new("reverse", 1..=1, reverse),
        Primitive::new("append", 0..=ANY, append),
        Primitive::new("%member", 2..=2, |interp, args| member(interp, args, Sameness::Equal)),
        Primitive::new("memv", 2..=2, |interp, args| member(interp, args, Sameness::Eqv)),
        Primitive::new("memq", 2..=2, |interp, args| member(interp, args, Sameness::Eq)),
        Primitive::new("empty? null?", 1..=1, |_, args| Ok(Bool(args[0] == Nil))),
        Primitive::new("pair? cons?", 1..=1, |_, args| Ok(Bool(args[0].is_pair()))),
        Primitive::new("list?", 1..=1, |interp, args| Ok(Bool(interp.heap.is_list(args[0])))),
    ]
}

/// A value that must be a proper list.
fn proper<H: Host>(interp: &Interpreter<H>, list: Value) -> Eval {
    if interp.heap.is_list(list) {
        Ok(list)
    } else {
        Err(interp.expected("a list", list))
    }
}

fn first_cell<H: Host>(interp: &Interpreter<H>, list: Value) -> Eval<Cell> {
    interp
        .heap
        .cell(interp.usable(list)?)
        .ok_or_else(|| interp.expected("a longer list", list))
}

/// A list without its first `count` items.
fn skip<H: Host>(interp: &mut Interpreter<H>, mut list: Value, count: usize) -> Eval {
    for skipped in 0..count {
        match first_cell(interp, list) {
            Ok(cell) => list = cell.tail,
            Err(too_short) => {
                interp.charge(skipped)?;
                return Err(too_short);
            }
        }
    }
    interp.charge(count)?;
    Ok(list)
}

fn item_at<H: Host>(interp: &mut Interpreter<H>, list: Value, index: usize) -> Eval {
    let rest = skip(interp, list, index)?;
    Ok(first_cell(interp, rest)?.head)
}

fn list_with_tail<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let last = args.len() - 1;
    interp.list_onto(&args[..last], args[last])
}

fn list_ref<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let index = interp.natural(args[1])?;
    item_at(interp, args[0], index)
}

fn list_tail<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let count = interp.natural(args[1])?;
    skip(interp, args[0], count)
}

fn take<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let list = args[0];
    let count = interp.natural(args[1])?;
    // This fails if the list is too short.
    skip(interp, list, count)?;
    let items: Vec<Value> = interp.heap.heads(list).take(count).collect();
    interp.list(&items)
}

fn length<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    Ok(Value::Int(interp.items(args[0])?.len() as i32))
}

fn reverse<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let mut reversed = Nil;
    for item in interp.items(args[0])? {
        reversed = interp.cons(item, reversed);
    }
    Ok(reversed)
}

/// The last list is shared, not copied.
fn append<H: Host>(interp: &mut Interpreter<H>, lists: &[Value]) -> Eval {
    let Some((&last, others)) = lists.split_last() else {
        return Ok(Nil);
    };
    let mut joined = last;
    for &list in others.iter().rev() {
        let items = interp.items(list)?;
        joined = interp.list_onto(&items, joined)?;
    }
    Ok(joined)
}

fn member<H: Host>(interp: &mut Interpreter<H>, args: &[Value], sameness: Sameness) -> Eval {
    let wanted = args[0];
    let mut rest = args[1];
    while rest != Nil {
        let cell = first_cell(interp, rest)?;
        interp.charge(1)?;
        if interp.are_same(sameness, cell.head, wanted)? {
            return Ok(rest);
        }
        rest = cell.tail;
    }
    Ok(Bool(false))
}
