//! Telling a rule from a setting where both are written with `=`, as in `start = "a" rest ;` and `start = S`.

use rustc_hash::FxHashSet;

use super::tokens::{Class, Token, tokens};

/// The tokens of a line that are looked at.
const TOKENS_SAMPLED: usize = 1_000;

/// What the lines of a grammar say of the names on their left sides.
pub(in crate::native) struct Equations<'s> {
    /// The words on the right sides. `None` if the rules have arrows, so that `=` is left to the settings.
    used: Option<FxHashSet<&'s str>>,
}

impl<'s> Equations<'s> {
    pub fn of(lines: impl Iterator<Item = &'s str> + Clone) -> Self {
        let has_arrow = |line| sampled(line).any(|token| token.class == Class::Arrow);
        if lines.clone().any(has_arrow) {
            return Equations { used: None };
        }
        let right_sides = lines.map(|line| equation(line).map_or(line, |(_, right)| right));
        let in_rules = right_sides.filter(|right| !is_list(right) && !has_label(right));
        Equations {
            used: Some(in_rules.flat_map(words).collect()),
        }
    }

    /// Whether a line is a rule, even if its left side is also the name of a setting.
    pub fn is_rule(&self, line: &str) -> bool {
        let (Some(used), Some((name, right))) = (&self.used, equation(line)) else {
            return false;
        };
        if is_list(right) {
            return false;
        }
        let mut symbols: Vec<Token<'_>> = before_comment(right).collect();
        let is_closed = symbols.pop_if(|last| last.is_any(";")).is_some();
        let has_shape_of_rule = if name.eq_ignore_ascii_case("start") {
            !matches!(&symbols[..], [only] if !matches!(only.class, Class::Terminal(_)))
        } else {
            is_closed || symbols.iter().any(|token| token.class == Class::Bar)
        };
        has_shape_of_rule || used.contains(name)
    }
}

fn before_comment(text: &str) -> impl Iterator<Item = Token<'_>> {
    sampled(text).take_while(|token| !token.is_any("#%"))
}

fn sampled(text: &str) -> impl Iterator<Item = Token<'_>> {
    tokens(text).take(TOKENS_SAMPLED)
}

/// The name and the right side of `name = …`.
fn equation(line: &str) -> Option<(&str, &str)> {
    let (name, right) = line.split_once('=')?;
    let name = name.trim_end();
    (!name.is_empty() && name.chars().all(is_in_name)).then_some((name, right.trim_start()))
}

/// `{a, b}` or `(V, T, P, S)`. EBNF's brackets have a quoted terminal or a choice in them, or a space at the start.
fn is_list(right: &str) -> bool {
    let right = right.trim_end_matches([';', '.', ',', ' ']);
    let is_bracketed = right.starts_with(['{', '(']) && right.ends_with(['}', ')']);
    let is_tight = !right.starts_with("{ ");
    is_bracketed && is_tight && right.contains(',') && !right.contains(['"', '\'', '|'])
}

/// `accept: start`
fn has_label(line: &str) -> bool {
    line.split_once(':')
        .is_some_and(|(label, _)| label.chars().all(is_in_name))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    let bare = before_comment(text).filter_map(|token| token.bare());
    bare.flat_map(|run| run.split(|c| !is_in_name(c)))
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '-'
}
