//! Quoted data, and templates with commas in them.

use smallvec::SmallVec;

use crate::language::fault::Eval;
use crate::language::heap::Mark;
use crate::language::interpreter::{Env, Form, Host, Interpreter, Next};
use crate::language::value::{Offset, Value};

pub(crate) fn forms<H: Host>() -> Vec<Form<H>> {
    vec![
        Form::new("quote", quote),
        Form::new("quasiquote", quasiquote),
        Form::new("unquote unquote-splicing", |interp, _, _| {
            Err(interp.fault("a comma belongs inside a list that opens with a backquote (`)"))
        }),
    ]
}

fn quote<H: Host>(interp: &mut Interpreter<H>, syntax: Value, _: Env) -> Eval<Next> {
    let [datum] = interp.parts(syntax)?;
    Ok(Next::Done(datum))
}

fn quasiquote<H: Host>(interp: &mut Interpreter<H>, syntax: Value, env: Env) -> Eval<Next> {
    let [template] = interp.parts(syntax)?;
    fill(interp, template, env).map(Next::Done)
}

/// An item of a filled template. It keeps its place in the file, for the errors that are about it.
struct Item {
    value: Value,
    at: Offset,
}

/// Fill a template in. What has no comma in it is shared, not copied, which keeps plain data fast.
fn fill<H: Host>(interp: &mut Interpreter<H>, template: Value, env: Env) -> Eval {
    let mut items = SmallVec::<[Item; 4]>::new();
    let mut rest = template;
    let mut is_changed = false;
    while let Some(cell) = interp.heap.cell(rest) {
        // This is `,x` as the whole template, or as the tail of `(a . ,x)`.
        if let Some(expression) = interp.heap.marked(rest, Mark::Unquote) {
            interp.move_to(cell.at);
            rest = interp.eval(expression, env)?;
            is_changed = true;
            break;
        }

        if interp.heap.marked(rest, Mark::Quasiquote).is_some() || interp.heap.marked(rest, Mark::Splice).is_some() {
            return Err(interp.malformed());
        }

        interp.charge(1)?;
        if let Some(expression) = interp.heap.marked(cell.head, Mark::Splice) {
            interp.move_to(cell.at);
            let spliced = interp.eval(expression, env)?;
            items.extend(
                interp
                    .items(spliced)?
                    .into_iter()
                    .map(|value| Item { value, at: cell.at }),
            );
            is_changed = true;
        } else {
            let value = match cell.head {
                Value::Pair(_) => interp.deeper(|interp| fill(interp, cell.head, env))?,
                atom => atom,
            };
            is_changed |= value != cell.head;
            items.push(Item { value, at: cell.at });
        }
        rest = cell.tail;
    }

    if !is_changed {
        return Ok(template);
    }
    for item in items.iter().rev() {
        rest = interp.heap.cons(item.value, rest, item.at);
    }
    Ok(rest)
}
