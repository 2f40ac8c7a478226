//! The files that a Racket program requires, read off its text without running it.

/// DrRacket's editor format begins with this, after a line for the reader.
const EDITOR_MARK: &str = "WXME";
const EDITOR_MARK_WITHIN: usize = 64;
/// The evaluator asks for no more.
pub const MOST_REQUIRED: usize = 64;

/// The paths as they are written.
pub fn required_paths(program: &str) -> Vec<&str> {
    let is_editors = program[..program.floor_char_boundary(EDITOR_MARK_WITHIN)].contains(EDITOR_MARK);
    // There, each string of the program is a piece of its own, with escaped quotes.
    let strings = if is_editors {
        program.split("\\\"").collect()
    } else {
        strings_in_requires(program)
    };
    strings
        .into_iter()
        .filter(|path| crate::paths::is_racket(path))
        .take(MOST_REQUIRED)
        .collect()
}

/// A form that is being passed through, by the depth of brackets outside it.
#[derive(Clone, Copy)]
enum Within {
    Require(usize),
    Comment(usize),
}

fn strings_in_requires(program: &str) -> Vec<&str> {
    let mut strings = Vec::new();
    let mut depth = 0;
    let mut within = None;
    let mut rest = program;
    while let Some(first) = rest.chars().next() {
        let mut after = &rest[first.len_utf8()..];
        match first {
            ';' => after = past(after, "\n"),
            '#' if after.starts_with('|') => after = past(&after[1..], "|#"),
            '#' if after.starts_with(';') => {
                after = after[1..].trim_start();
                within = within.or(after.starts_with(['(', '[']).then_some(Within::Comment(depth)));
            }
            '\\' => after = &after[after.ceil_char_boundary(1)..],
            '"' => {
                let length = string_length(after);
                if matches!(within, Some(Within::Require(_))) && strings.len() < MOST_REQUIRED {
                    strings.push(&after[..length]);
                }
                after = past(&after[length..], "\"");
            }
            '(' | '[' => {
                let operands = after.trim_start().strip_prefix("require");
                let is_require = operands.is_some_and(|text| text.starts_with([' ', '\t', '\r', '\n', '"', '(']));
                within = within.or(is_require.then_some(Within::Require(depth)));
                depth += 1;
            }
            ')' | ']' => {
                depth = depth.saturating_sub(1);
                within = within.filter(|&(Within::Require(outside) | Within::Comment(outside))| outside < depth);
            }
            _ => {}
        }
        rest = after;
    }
    strings
}

fn past<'t>(text: &'t str, end: &str) -> &'t str {
    text.split_once(end).map_or("", |(_, after)| after)
}

/// Up to the closing quote.
fn string_length(text: &str) -> usize {
    let mut is_escaped = false;
    let is_end = |byte: u8| {
        let is_end = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        is_end
    };
    text.bytes().position(is_end).unwrap_or(text.len())
}
