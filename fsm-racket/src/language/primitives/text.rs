//! The functions on strings, symbols and characters.

use crate::language::fault::Eval;
use crate::language::interpreter::{ANY, Host, Interpreter, Primitive};
use crate::language::number::Ratio;
use crate::language::value::Value;

pub(crate) fn primitives<H: Host>() -> Vec<Primitive<H>> {
    vec![
        Primitive::new("string-append string ~a symbol->string number->string", 0..=ANY, join),
        Primitive::new("list->string", 1..=1, list_to_string),
        Primitive::new("string->symbol", 1..=1, string_to_symbol),
        Primitive::new("string->number", 1..=1, string_to_number),
        Primitive::new("string->list in-string", 1..=1, string_to_list),
        Primitive::new("string-upcase", 1..=1, upcase),
        Primitive::new("string-downcase", 1..=1, downcase),
        Primitive::new("string<? symbol<? char<?", 2..=2, is_before),
        Primitive::new("char->integer", 1..=1, char_to_integer),
        Primitive::new("integer->char", 1..=1, integer_to_char),
        Primitive::new("format", 1..=ANY, format),
    ]
}

/// The text of a value that must be a string.
fn string<H: Host>(interp: &mut Interpreter<H>, value: Value) -> Eval<String> {
    match value {
        Value::Text(_) => interp.display(value),
        _ => Err(interp.expected("a string", value)),
    }
}

/// One string of what `display` shows of each value.
fn join<H: Host>(interp: &mut Interpreter<H>, values: &[Value]) -> Eval {
    let text: String = values.iter().map(|&value| interp.display(value)).collect::<Eval<_>>()?;
    Ok(interp.heap.text(&text))
}

fn list_to_string<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let items = interp.items(args[0])?;
    join(interp, &items)
}

fn string_to_symbol<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let text = string(interp, args[0])?;
    Ok(interp.heap.symbol(&text))
}

fn string_to_number<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    Ok(match Ratio::parse(&string(interp, args[0])?) {
        Some(number) => interp.heap.number(number),
        None => Value::Bool(false),
    })
}

fn string_to_list<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let characters: Vec<Value> = string(interp, args[0])?.chars().map(Value::Char).collect();
    interp.list(&characters)
}

fn upcase<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let text = string(interp, args[0])?;
    Ok(interp.heap.text(&text.to_uppercase()))
}

fn downcase<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let text = string(interp, args[0])?;
    Ok(interp.heap.text(&text.to_lowercase()))
}

fn is_before<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    Ok(Value::Bool(interp.display(args[0])? < interp.display(args[1])?))
}

fn char_to_integer<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    match args[0] {
        Value::Char(character) => Ok(Value::Int(character as i32)),
        other => Err(interp.expected("a character", other)),
    }
}

fn integer_to_char<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    match char::from_u32(interp.natural(args[0])? as u32) {
        Some(character) => Ok(Value::Char(character)),
        None => Err(interp.expected("a character code", args[0])),
    }
}

/// `(format template value …)`. Every directive for a value shows it as `display` does.
fn format<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let template = string(interp, args[0])?;
    let mut characters = template.chars();
    let mut values = args[1..].iter();
    let mut text = String::new();
    while let Some(character) = characters.next() {
        if character != '~' {
            text.push(character);
            continue;
        }
        match characters.next() {
            Some('a' | 'A' | 's' | 'S' | 'v') => {
                let &value = values.next().ok_or_else(|| interp.malformed())?;
                text += &interp.display(value)?;
            }
            Some('n' | '%') => text.push('\n'),
            _ => text.push('~'),
        }
    }
    Ok(interp.heap.text(&text))
}
