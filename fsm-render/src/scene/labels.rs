//! One label for all the rules between two states.

use super::Part;

/// Fewer symbols in a row than this are listed, not given as a range.
const SHORTEST_RANGE: usize = 4;
const LINE_LENGTH: usize = 22;
const MOST_LINES_OF_SYMBOLS: usize = 3;
const MOST_LINES_OF_RULES: usize = 10;

/// A symbol's class and its place there, if it can be part of a range: numbers, and the letters of one case.
fn rank(symbol: &str) -> Option<(u8, u64)> {
    let mut characters = symbol.chars();
    match (symbol.parse::<u64>(), characters.next(), characters.next()) {
        (Ok(number), ..) if number.to_string() == symbol => Some((0, number)),
        (_, Some(c), None) if c.is_alphabetic() && c != 'ε' => Some((1 + u8::from(c.is_lowercase()), c.into())),
        _ => None,
    }
}

fn merged(parts: &[Part], text: String) -> Part {
    Part {
        text,
        is_used: parts.iter().any(|part| part.is_used),
        members: parts.iter().flat_map(|part| &part.members).copied().collect(),
    }
}

/// At most `most` lines, the last saying how many rules are left out.
fn shortened(mut lines: Vec<Vec<Part>>, most: usize) -> Vec<Vec<Part>> {
    if lines.len() > most + 1 {
        let rest = lines.split_off(most).concat();
        let count: usize = rest.iter().map(|part| part.members.len()).sum();
        lines.push(vec![merged(&rest, format!("and {count} more"))]);
    }
    lines
}

/// Symbols in order, with runs as ranges: `a–z, ε`.
pub(super) fn of_symbols(mut parts: Vec<Part>) -> Vec<Vec<Part>> {
    if parts.len() == 1 {
        return vec![parts];
    }
    parts.sort_by_cached_key(|part| (!part.is_used, rank(&part.text).unwrap_or((u8::MAX, 0))));
    let follows = |a: &Part, b: &Part| {
        a.is_used == b.is_used
            && rank(&a.text)
                .zip(rank(&b.text))
                .is_some_and(|(a, b)| a.0 == b.0 && a.1.checked_add(1) == Some(b.1))
    };
    let condensed = parts.chunk_by(follows).flat_map(|run| match run {
        [first, .., last] if run.len() >= SHORTEST_RANGE => vec![merged(run, format!("{}–{}", first.text, last.text))],
        _ => run.to_vec(),
    });
    let (mut lines, mut length): (Vec<Vec<Part>>, _) = (Vec::new(), 0);
    for mut part in condensed {
        if part.text.contains(',') {
            part.text = format!("\"{}\"", part.text);
        }
        let own = part.text.chars().count() + 2;
        match lines.last_mut() {
            Some(line) if length + own <= LINE_LENGTH => line.push(part),
            _ => {
                lines.push(vec![part]);
                length = 0;
            }
        }
        length += own;
    }
    shortened(lines, MOST_LINES_OF_SYMBOLS)
}

/// A line for each pushdown or Turing rule.
pub(super) fn of_rules(mut parts: Vec<Part>) -> Vec<Vec<Part>> {
    parts.sort_by_key(|part| !part.is_used);
    shortened(parts.into_iter().map(|part| vec![part]).collect(), MOST_LINES_OF_RULES)
}
