//! Square brackets: a class of characters for programmers, and a second kind of bracket in textbooks.

use super::known::Known;
use super::spellings::class_members;

/// What a pair of square brackets is.
pub(super) enum Brackets {
    /// As in `[(ab)* + c]*`.
    Group,
    Class {
        /// In bytes, with both brackets.
        size: usize,
        standard: String,
        doubt: Option<&'static str>,
    },
}

/// The class that `\d`, `\D` and the like stand for.
pub(super) fn named(letter: char) -> Option<String> {
    let members = class_members(letter.to_ascii_lowercase())?;
    let negation = if letter.is_ascii_uppercase() { "^" } else { "" };
    Some(format!("[{negation}{members}]"))
}

/// The text between an opening bracket and the first closing one that has no backslash.
pub(super) fn inside(after_opening: &str) -> Option<&str> {
    let mut characters = after_opening.char_indices();
    while let Some((offset, character)) = characters.next() {
        match character {
            ']' => return Some(&after_opening[..offset]),
            '\\' => drop(characters.next()),
            _ => {}
        }
    }
    None
}

/// Read the brackets that `text` starts with.
pub(super) fn read(text: &str, known: &Known<'_>) -> Result<Brackets, &'static str> {
    let members = inside(&text[1..]).ok_or("this [ is never closed")?;
    if members.contains("[:") || (members.starts_with(':') && members.ends_with(':')) {
        return Err("named classes such as [:digit:] are not supported; list the characters, as in [0-9]");
    }
    if holds_an_expression(members, known) {
        return Ok(Brackets::Group);
    }

    let mut standard = String::from("[");
    let mut doubt = None;
    let mut characters = members.chars().peekable();
    while let Some(character) = characters.next() {
        let is_between_members = standard.len() > 1 && characters.peek().is_some();
        match character {
            '\\' => push_escape(&mut standard, characters.next().unwrap_or('\\'))?,
            ',' | ' ' if is_between_members && !known.has(character) => {
                doubt = Some("is read without its commas and spaces; put \\ before one that is a member");
            }
            '^' if standard.len() == 1 && known.has('^') => {
                doubt = Some("is read as all symbols but these; for the symbol ^ write \\^");
                standard.push(character);
            }
            _ => standard.push(character),
        }
    }
    standard.push(']');
    Ok(Brackets::Class {
        size: members.len() + "[]".len(),
        standard,
        doubt,
    })
}

fn push_escape(standard: &mut String, escaped: char) -> Result<(), &'static str> {
    match class_members(escaped) {
        Some(members) => standard.push_str(members),
        None if escaped.is_ascii_alphabetic() => return Err("in a class, only \\d, \\w and \\s stand for letters"),
        None => standard.extend(['\\', escaped]),
    }
    Ok(())
}

/// Whether it starts like an expression and has an operator that the alphabet lacks. A range makes it a class.
fn holds_an_expression(members: &str, known: &Known<'_>) -> bool {
    let is_operator = |character| "(*|∪".contains(character) && !known.has(character);
    let has_union_plus = members.trim_end_matches('+').contains('+') && !known.has('+');
    members.starts_with(|first: char| first.is_alphanumeric() || first == '(' || first == ' ')
        && !members.contains(['-', '\\'])
        && members.matches('(').count() == members.matches(')').count()
        && (members.contains(is_operator) || has_union_plus)
}
