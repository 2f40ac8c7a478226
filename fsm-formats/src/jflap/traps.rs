//! Labels that JFLAP takes literally, though the student almost surely meant something else.

use super::labels::range;

/// What JFLAP makes of the label, and what to do instead.
pub(super) fn find(label: &str, has_ranges: bool) -> Option<(String, &'static str)> {
    const ONE_EACH: &str = "for a choice of symbols, draw one transition for each";
    let characters: Vec<char> = label.chars().take(100).collect();
    let in_a_row = || format!("is {} characters in a row", label.chars().count());
    if let Some(range) = range(label).filter(|_| has_ranges) {
        let is_plain = matches!(characters[..], ['[', low, '-', high, ']'] if low <= high);
        let trap = format!(
            "is the range from {} to {}, and the rest of it is ignored",
            range.start(),
            range.end()
        );
        return (!is_plain).then_some((trap, "a range is a whole label, like [0-9]"));
    }
    let names_empty = ["lambda", "epsilon", "eps"]
        .iter()
        .any(|name| name.eq_ignore_ascii_case(label.trim()));
    Some(match characters[..] {
        _ if names_empty || label.contains(['λ', 'ε', 'ϵ', 'Λ', 'ɛ']) => (
            "is taken as typed, not as the empty string".to_owned(),
            "in JFLAP, leave a label blank for the empty string",
        ),
        [_, _, ..] if label.contains(',') => (format!("{}, the comma too", in_a_row()), ONE_EACH),
        _ if label.trim().is_empty() => (
            "is a space, not the empty string".to_owned(),
            "delete the space, unless it is a symbol",
        ),
        _ if label.contains(char::is_whitespace) => (format!("{}, the space too", in_a_row()), "delete the space"),
        [first, '|' | '+' | '/' | ';', last] if first.is_alphanumeric() && last.is_alphanumeric() => {
            (in_a_row(), ONE_EACH)
        }
        [low, '-', high] | [low, '.', '.', high] | ['[', low, '-', high, ']']
            if low.is_alphanumeric() && low < high =>
        {
            (
                format!("{}, not a range", in_a_row()),
                if has_ranges {
                    "a range is written like [0-9]"
                } else {
                    ONE_EACH
                },
            )
        }
        _ => return None,
    })
}
