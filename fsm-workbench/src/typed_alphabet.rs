//! An alphabet as a person types it.

use crate::error::Error;

/// What may stand before the `=` of `Σ = {a, b}`.
const NAMES: [&str; 4] = ["Σ", "∑", "sigma", "Sigma"];

/// Read the symbols for [`Options::alphabet`](crate::Options::alphabet) from `a,b`, `a b`, `{a, b}`, `ab` or `0-9`.
/// A symbol with a comma or a space goes in double quotes.
///
/// ```
/// assert_eq!(fsm_workbench::parse_alphabet("Σ = {0-2, if}")?, ["0", "1", "2", "if"]);
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn parse_alphabet(text: &str) -> Result<Vec<String>, Error> {
    let list = without_brackets(without_name(text.trim()));
    let is_list = list.contains([',', ' ', '"']);

    let mut symbols = Vec::new();
    for item in split(list)? {
        match item {
            Item::Quoted(name) => symbols.push(name.to_owned()),
            Item::Bare("ε" | "λ" | "ϵ") => return Err(refusal("the empty word is no symbol, so leave it out")),
            Item::Bare(name) => symbols.extend(symbols_of(name, is_list)),
        }
    }
    if symbols.is_empty() {
        return Err(refusal("list the input symbols, as in a,b"));
    }
    Ok(symbols)
}

/// Outside a list, a run of characters is a symbol for each.
fn symbols_of(item: &str, is_list: bool) -> Vec<String> {
    let characters: Vec<char> = item.chars().collect();
    match characters[..] {
        [low, '-', high] | [low, '.', '.', high] if is_range(low, high) => (low..=high).map(String::from).collect(),
        ['\'' | '‘', ref name @ .., '\'' | '’'] if !name.is_empty() => vec![name.iter().collect()],
        _ if is_list => vec![item.to_owned()],
        _ => without_separators(&characters).map(String::from).collect(),
    }
}

/// In `a;b;c` and `a|b`, the sign between the letters is no symbol.
fn without_separators(characters: &[char]) -> impl Iterator<Item = char> {
    let is_in_place = |(index, character): (usize, &char)| match index % 2 {
        0 => character.is_alphanumeric(),
        _ => ";|".contains(*character),
    };
    let is_separated = characters.len() % 2 == 1 && characters.iter().enumerate().all(is_in_place);
    characters.iter().copied().step_by(if is_separated { 2 } else { 1 })
}

fn without_name(text: &str) -> &str {
    match text.split_once('=') {
        Some((name, list)) if NAMES.contains(&name.trim()) => list.trim(),
        _ => text,
    }
}

fn refusal(message: &str) -> Error {
    Error::Alphabet(message.to_owned())
}

/// In `(,)` the brackets are the symbols.
fn without_brackets(text: &str) -> &str {
    for (opening, closing) in [("{", "}"), ("[", "]"), ("'(", ")"), ("(", ")")] {
        if let Some(inside) = text.strip_prefix(opening).and_then(|rest| rest.strip_suffix(closing))
            && inside.trim().starts_with(|first| first != ',')
            && !inside.trim().ends_with(',')
            && inside.contains(char::is_alphanumeric)
        {
            return inside;
        }
    }
    text
}

fn is_range(low: char, high: char) -> bool {
    let kinds = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    low < high && kinds.iter().any(|is_kind| is_kind(&low) && is_kind(&high))
}

enum Item<'t> {
    Bare(&'t str),
    Quoted(&'t str),
}

fn split(list: &str) -> Result<Vec<Item<'_>>, Error> {
    if !list.matches('"').count().is_multiple_of(2) {
        return Err(refusal("a quote is never closed"));
    }
    let mut items = Vec::new();
    for (index, part) in list.split('"').enumerate() {
        let is_inside_quotes = index % 2 == 1;
        if is_inside_quotes {
            items.extend((!part.is_empty()).then_some(Item::Quoted(part)));
        } else {
            items.extend(part.split([',', ' ']).filter(|name| !name.is_empty()).map(Item::Bare));
        }
    }
    Ok(items)
}

#[cfg(test)]
mod tests {
    use super::parse_alphabet;

    fn symbols(text: &str) -> Vec<String> {
        parse_alphabet(text).unwrap()
    }

    #[test]
    fn the_usual_spellings_are_one_alphabet() {
        for text in [
            "a,b",
            "a, b",
            "a b",
            "{a, b}",
            "[a,b]",
            "'(a b)",
            "ab",
            "a-b",
            "a..b",
            "a;b",
            "a|b",
            "Σ={a,b}",
            "{'a', 'b'}",
            "\"a\",\"b\"",
        ] {
            assert_eq!(symbols(text), ["a", "b"], "{text}");
        }
    }

    #[test]
    fn long_symbols_and_punctuation_can_be_listed() {
        assert_eq!(symbols("if,x"), ["if", "x"]);
        assert_eq!(symbols("if,"), ["if"]);
        assert_eq!(symbols("(,x,)"), ["(", "x", ")"]);
        assert_eq!(symbols("()"), ["(", ")"]);
        assert_eq!(symbols("\",\",0-2,-"), [",", "0", "1", "2", "-"]);
    }

    #[test]
    fn nothing_and_the_empty_word_are_refused() {
        for text in ["", ",", "a,ε", "\"a"] {
            assert!(parse_alphabet(text).is_err(), "{text}");
        }
    }
}
