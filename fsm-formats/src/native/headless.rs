//! Telling that a text opens with a grammar or an expression, although no heading says so.

use fsm_core::diagnostic::is_space;

use super::keys::Key;
use super::remarks::Remarks;
use super::section::Notation;
use super::settings::Setting;
use super::source_headings::SourceHeading;
use super::{expression, grammar, source_lines};

/// The lines by which it is told.
const LINES_SAMPLED: usize = 200;
/// The bytes of each that are looked at.
const BYTES_SAMPLED: usize = 4 << 10;
/// The most lines of titles and prose behind which a grammar is looked for.
const LONGEST_PREFACE: usize = 20;
/// Racket's comments are in part the same as ours.
const SIGNS_OF_RACKET: [&str; 2] = ["#lang", "(define"];

/// What the lines before the first heading look like. Some that look like a grammar are a machine all the same.
pub(super) fn notation(text: &str) -> Notation {
    let mut remarks = Remarks::default();
    let statements = text
        .lines()
        .filter_map(|line| remarks.uncommented(line.trim_matches(is_space)));
    let mut body = Vec::new();
    for line in statements.take(LINES_SAMPLED) {
        let line = &line[..line.floor_char_boundary(BYTES_SAMPLED)];
        if source_lines::heading(line).is_some() || SourceHeading::parse(line).is_some() {
            break;
        }
        if is_about_states(line) {
            return Notation::Automaton;
        }
        if source_lines::setting(line).is_none() {
            body.push(line);
        }
    }
    let notation = match body[..] {
        _ if grammar::looks_like_grammar(&body) => Notation::Grammar,
        [only] if expression::looks_like_expression(only) => Notation::Expression,
        _ => return Notation::Automaton,
    };
    let is_racket = SIGNS_OF_RACKET.iter().any(|sign| text.contains(sign));
    if is_racket { Notation::Automaton } else { notation }
}

/// The number of lines in front of a grammar, in a text that does not open with one.
pub(super) fn lines_before_grammar(text: &str) -> Option<usize> {
    let lines = text.lines().map(|line| line.trim_matches(is_space));
    let before = lines.take(LONGEST_PREFACE).position(grammar::has_rule_sign)?;
    let from_rule = text.splitn(before + 1, '\n').last()?;
    (before > 0 && notation(from_rule) == Notation::Grammar).then_some(before)
}

/// `final: F` or `Q = {S, T}`, but not `F = a | b`.
fn is_about_states(line: &str) -> bool {
    let names_states = |setting: Setting<'_>| matches!(setting.key, Key::States | Key::Final | Key::Halt);
    !line.contains(['|', '"', '\'']) && !line.contains("::=") && Setting::parse_typed(line).is_some_and(names_states)
}
