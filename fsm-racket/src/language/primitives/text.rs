//! The functions on strings, symbols and characters.

use std::cmp::Ordering;

use crate::language::dialect::Dialect;
use crate::language::fault::Eval;
use crate::language::interpreter::{ANY, Host, Interpreter, Primitive};
use crate::language::reader::Atom;
use crate::language::rendering::Style;
use crate::language::value::Value;

pub(crate) fn primitives<H: Host>() -> Vec<Primitive<H>> {
    vec![
        Primitive::new("string-append", 0..=ANY, |interp, args| join(interp, args, string)),
        Primitive::new("string", 0..=ANY, |interp, args| join(interp, args, character)),
        Primitive::new("symbol->string", 1..=1, |interp, args| join(interp, args, symbol)),
        Primitive::new("~a", 0..=ANY, |interp, args| join(interp, args, displayed)),
        Primitive::new("number->string", 1..=2, number_to_string),
        Primitive::new("string->symbol", 1..=1, string_to_symbol),
        Primitive::new("string->number", 1..=1, string_to_number),
        Primitive::new("string->list", 1..=1, string_to_list),
        Primitive::new("string-upcase", 1..=1, upcase),
        Primitive::new("string-downcase", 1..=1, downcase),
        Primitive::new("string=?", 1..=ANY, |interp, args| {
            compare(interp, args, string, Ordering::Equal)
        }),
        Primitive::new("string<?", 1..=ANY, |interp, args| {
            compare(interp, args, string, Ordering::Less)
        }),
        Primitive::new("char=?", 1..=ANY, |interp, args| {
            compare(interp, args, character, Ordering::Equal)
        }),
        Primitive::new("char<?", 1..=ANY, |interp, args| {
            compare(interp, args, character, Ordering::Less)
        }),
        Primitive::new("symbol<?", 1..=ANY, |interp, args| {
            compare(interp, args, symbol, Ordering::Less)
        }),
        Primitive::new("char->integer", 1..=1, char_to_integer),
        Primitive::new("integer->char", 1..=1, integer_to_char),
        Primitive::new("format", 1..=ANY, format),
        Primitive::new("gensym", 0..=1, generate_symbol),
    ]
}

/// The text of a value that must be of some type.
type TextOf<H> = fn(&mut Interpreter<H>, Value) -> Eval<String>;

fn displayed<H: Host>(interp: &mut Interpreter<H>, value: Value) -> Eval<String> {
    if let Value::Keyword(_) = value {
        return Err(interp.fault("keywords are not supported for this function"));
    }
    let mut text = String::new();
    interp.render(value, Style::Display, &mut text)?;
    Ok(text)
}

fn string<H: Host>(interp: &mut Interpreter<H>, value: Value) -> Eval<String> {
    match value {
        Value::Text(_) => displayed(interp, value),
        _ => Err(interp.expected("a string", value)),
    }
}

fn character<H: Host>(interp: &mut Interpreter<H>, value: Value) -> Eval<String> {
    match value {
        Value::Char(_) => displayed(interp, value),
        _ => Err(interp.expected("a character", value)),
    }
}

fn symbol<H: Host>(interp: &mut Interpreter<H>, value: Value) -> Eval<String> {
    if !value.is_symbol() {
        return Err(interp.expected("a symbol", value));
    }
    displayed(interp, value)
}

fn texts<H: Host>(interp: &mut Interpreter<H>, values: &[Value], text_of: TextOf<H>) -> Eval<Vec<String>> {
    values.iter().map(|&value| text_of(interp, value)).collect()
}

fn join<H: Host>(interp: &mut Interpreter<H>, values: &[Value], text_of: TextOf<H>) -> Eval {
    let text = texts(interp, values, text_of)?.concat();
    Ok(interp.heap.text(&text))
}

/// Whether each value's text stands in this order to the next.
fn compare<H: Host>(interp: &mut Interpreter<H>, values: &[Value], text_of: TextOf<H>, order: Ordering) -> Eval {
    let texts = texts(interp, values, text_of)?;
    Ok(Value::Bool(texts.windows(2).all(|pair| pair[0].cmp(&pair[1]) == order)))
}

/// `(number->string number [radix])`
fn number_to_string<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let number = interp
        .heap
        .ratio(args[0])
        .ok_or_else(|| interp.expected("a number", args[0]))?;
    let text = match args.get(1) {
        None | Some(Value::Int(10)) => number.to_string(),
        Some(Value::Int(2)) => format!("{:b}", interp.natural(args[0])?),
        Some(Value::Int(8)) => format!("{:o}", interp.natural(args[0])?),
        Some(Value::Int(16)) => format!("{:x}", interp.natural(args[0])?),
        Some(&other) => return Err(interp.expected("2, 8, 10 or 16", other)),
    };
    Ok(interp.heap.text(&text))
}

fn string_to_symbol<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let text = string(interp, args[0])?;
    Ok(interp.heap.symbol(&text))
}

fn string_to_number<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let text = string(interp, args[0])?;
    match Atom::of(&text, Dialect::Racket) {
        Atom::Number(number) => Ok(interp.heap.number(number)),
        Atom::Symbol if !text.starts_with('#') => Ok(Value::Bool(false)),
        _ => Ok(Value::Unsupported(interp.heap.intern(&text))),
    }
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

/// `(format template value …)`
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
        let style = match characters.next().map(|directive| directive.to_ascii_lowercase()) {
            Some('a') => Style::Display,
            Some('s') => Style::Write,
            Some('v') => Style::Print,
            Some(plain @ ('n' | '%' | '~')) => {
                text.push(if plain == '~' { '~' } else { '\n' });
                continue;
            }
            _ => return Err(interp.malformed()),
        };
        let &value = values.next().ok_or_else(|| interp.malformed())?;
        interp.render(value, style, &mut text)?;
    }

    if values.next().is_some() {
        return Err(interp.malformed());
    }
    Ok(interp.heap.text(&text))
}

/// `(gensym [stem])`
fn generate_symbol<H: Host>(interp: &mut Interpreter<H>, args: &[Value]) -> Eval {
    let stem = match args.first() {
        None => "g".to_owned(),
        Some(&(Value::Symbol(id) | Value::Generated(id) | Value::Text(id))) => interp.heap.name(id).to_owned(),
        Some(&other) => return Err(interp.expected("a symbol or a string", other)),
    };
    interp.charge(stem.len())?;
    Ok(interp.heap.generate(&stem))
}
