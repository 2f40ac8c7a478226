//! The value of `--alphabet`.

/// The symbols that the flag lists.
#[derive(Clone, Debug)]
pub struct Symbols(pub Vec<String>);

/// Read `a,b`, `a b`, `{a, b}`, `ab` or `0-9`. A symbol with a comma or a space goes in double quotes.
pub fn parse(text: &str) -> Result<Symbols, String> {
    let text = text.trim();
    let list = without_brackets(text);
    let items = split(list)?;
    let is_list = list.contains([',', ' ', '"']);

    let mut symbols = Vec::new();
    for item in items {
        match item {
            Item::Quoted(name) => symbols.push(name.to_owned()),
            Item::Bare("ε" | "λ" | "ϵ") => return Err("the empty word is no symbol, so leave it out".to_owned()),
            Item::Bare(name) => match name.chars().collect::<Vec<_>>()[..] {
                [low, '-', high] if is_range(low, high) => symbols.extend((low..=high).map(String::from)),
                _ if is_list => symbols.push(name.to_owned()),
                _ => symbols.extend(name.chars().map(String::from)),
            },
        }
    }
    if symbols.is_empty() {
        return Err("list the input symbols, as in a,b".to_owned());
    }
    Ok(Symbols(symbols))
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

fn split(list: &str) -> Result<Vec<Item<'_>>, String> {
    if !list.matches('"').count().is_multiple_of(2) {
        return Err("a quote is never closed".to_owned());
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
    use super::parse;

    fn symbols(text: &str) -> Vec<String> {
        parse(text).unwrap().0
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
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
