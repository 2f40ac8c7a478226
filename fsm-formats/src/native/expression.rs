//! Reading a section that holds a regular expression.

use fsm_core::Machine;
use fsm_core::diagnostic::{Diagnostic, Error, MOST_DIAGNOSTICS, Source, is_space};
use fsm_core::language::{Expression, RegexError};
use rustc_hash::FxHashSet;

use super::grammar::without_comment;
use super::keys::Key;
use super::section::Section;
use super::settings::Setting;
use super::textbook;
use crate::definition::OPEN_ALPHABET;

/// What books call an expression, in front of an equals sign.
const NAMES: [&str; 6] = ["r", "R", "E", "L", "re", "regex"];
/// The marks that a line may have and still be taken for an expression without a heading.
const MARKS: &str = "()|*∗⋆＊+?∪∣∅·⋅∘⁺^.[]{},- ";

/// The machine of a section's expression, and the warnings about it.
pub(super) fn read(source: &Source, section: &Section<'_>) -> Result<(Machine, Vec<Diagnostic>), Error> {
    let settings: Vec<Setting<'_>> = section.settings.with_key(Key::Alphabet).copied().collect();
    let declared = textbook::alphabet(source, &settings)?;
    let alphabet: Vec<&str> = declared.iter().flatten().map(String::as_str).collect();
    let text = without_comment(without_name(only_line(source, section)?), declared.as_deref());

    let start = source.offset(text);
    let located = |error: RegexError| source.at(start + error.offset, error.message);
    let expression = Expression::read(text, &alphabet).map_err(located)?;
    if declared.is_some() {
        let known: FxHashSet<&str> = alphabet.iter().copied().collect();
        let foreign = expression.symbols().filter(|symbol| !known.contains(symbol));
        let refusal = |symbol: &str| {
            let error = source.at(
                start + text.find(symbol).unwrap_or(0),
                format!("{symbol} is not in the alphabet"),
            );
            error.hint("correct it, or add it to those that are declared")
        };
        Error::check(foreign.take(MOST_DIAGNOSTICS).map(refusal).collect())?;
    }

    let doubts = expression.doubts().iter().filter(|doubt| !doubt.is_slight);
    let mut warnings: Vec<Diagnostic> = doubts
        .map(|doubt| source.at(start + doubt.offset, &doubt.message))
        .collect();
    if declared.is_none() && expression.ranges_over_alphabet() {
        let warning = source.at(start, OPEN_ALPHABET);
        warnings.push(warning.hint("add a line like alphabet: a, b"));
    }
    Ok((expression.machine(&alphabet).map_err(located)?, warnings))
}

fn only_line<'s>(source: &Source, section: &Section<'s>) -> Result<&'s str, Error> {
    let Some(first) = section.body.first() else {
        let error = source.about(section.heading, "the expression is missing");
        return Err(error
            .hint("write it on the next line, like (a|b)*ab; a first # is written \\#")
            .into());
    };
    let is_setting = |line: &str| Setting::parse_exact(line).is_some();
    let refusal = |(index, line): (usize, &&str)| {
        let message = if is_setting(line) {
            "this line has no meaning for an expression"
        } else if section.body[..index].iter().all(|earlier| is_setting(earlier)) {
            return None;
        } else {
            "there is already an expression"
        };
        let hint = "an expression takes one line, beside alphabet, accept and reject; another needs its own line regex";
        Some(source.about(line, message).hint(hint))
    };
    let lines = section.body.iter().enumerate().take(MOST_DIAGNOSTICS);
    Error::check(lines.filter_map(refusal).collect())?;
    Ok(first)
}

/// The `ab*` of `r = ab*`.
fn without_name(line: &str) -> &str {
    match line.split_once(" = ") {
        Some((name, text)) if NAMES.contains(&name.trim_end_matches(char::is_numeric)) => {
            text.trim_start_matches(is_space)
        }
        _ => line,
    }
}

/// Whether a line that stands alone in a file has an operator, and no sign of prose, a table or a program.
pub(super) fn looks_like_expression(line: &str) -> bool {
    let text = without_comment(without_name(line), None);
    let is_word = |word: &str| word.len() > 2 && word.chars().all(char::is_alphabetic);
    let words: Vec<&str> = text.split(' ').collect();
    let is_prose = words
        .array_windows()
        .any(|[first, next]| is_word(first) && next.starts_with(char::is_alphabetic) && *next != "U");
    let has_operator = text.contains(['*', '∗', '⋆', '＊', '|', '∣', '∪', '⁺'])
        || text.contains('+') && Expression::read(text, &[]).is_ok();
    let opens_well = !text.starts_with(['|', '*', '∗', '+', '-', '{', ',', '.']) || text.starts_with(".*");
    has_operator && opens_well && !is_prose && text.chars().all(|c| c.is_alphanumeric() || MARKS.contains(c))
}
