//! Derivations and rules as they stand in an explanation.

use fsm_core::grammar::{Grammar, Production, Step, Symbol};
use unicode_width::UnicodeWidthStr;

use crate::derivation::Forms;
use crate::phrases;

/// A derivation is spelled out up to this many steps and lines, if none of its forms has more symbols.
pub(super) const MOST_STEPS: usize = 30;
const MOST_LINES: usize = 6;
pub(super) const LONGEST_FORM: usize = 40;
/// Its lines stay under this many columns, so that they fit 80 when indented.
const LINE_LIMIT: usize = 78;
/// The symbols that are shown of a side of a rule, and to each side of a dot.
const MOST_SYMBOLS: usize = 8;

/// `S => aSb => ab`, over as many lines as it takes, or else a line about its size.
pub(super) fn derivation(grammar: &Grammar, steps: &[Step]) -> Vec<String> {
    spelled_out(grammar, steps).unwrap_or_else(|| vec![size(steps)])
}

pub(super) fn spelled_out(grammar: &Grammar, steps: &[Step]) -> Option<Vec<String>> {
    if steps.len() > MOST_STEPS {
        return None;
    }
    let mut lines: Vec<String> = Vec::new();
    let mut forms = Forms::new(grammar, steps);
    while let Some(form) = forms.advance() {
        let text = form.text(LONGEST_FORM / 2).concat();
        let step = format!(" => {text}");
        match lines.last_mut() {
            _ if form.length() > LONGEST_FORM || step.width() >= LINE_LIMIT => return None,
            None => lines.push(text),
            Some(line) if line.width() + step.width() < LINE_LIMIT => line.push_str(&step),
            Some(_) => lines.push(format!(" {step}")),
        }
    }
    (lines.len() <= MOST_LINES).then_some(lines)
}

pub(super) fn size(steps: &[Step]) -> String {
    let mut rules: Vec<_> = steps.iter().map(|step| step.rule).collect();
    rules.sort_unstable();
    rules.dedup();
    let steps = phrases::count(steps.len() as u64, "step");
    format!(
        "it takes {steps} and uses {}",
        phrases::count(rules.len() as u64, "rule")
    )
}

/// `a S b`, without its end if it is long.
pub(super) fn symbols(grammar: &Grammar, symbols: &[Symbol]) -> String {
    let shown = symbols.iter().take(MOST_SYMBOLS);
    let mut names: Vec<String> = shown.map(|&symbol| phrases::symbol_in_rule(grammar, symbol)).collect();
    if symbols.len() > MOST_SYMBOLS {
        names.push("…".to_owned());
    }
    if names.is_empty() {
        "ε".to_owned()
    } else {
        names.join(" ")
    }
}

/// `S -> a S b`.
pub(super) fn rule(grammar: &Grammar, rule: Production<'_>) -> String {
    format!(
        "{} -> {}",
        symbols(grammar, rule.left()),
        symbols(grammar, rule.right())
    )
}

/// `S -> a S • b`.
pub(super) fn dotted_rule(grammar: &Grammar, rule: Production<'_>, dot: usize) -> String {
    let (before, after) = rule.right().split_at(dot);
    let before = match dot {
        0 => String::new(),
        1..=MOST_SYMBOLS => format!("{} ", symbols(grammar, before)),
        _ => format!("… {} ", symbols(grammar, &before[dot - MOST_SYMBOLS..])),
    };
    let left = symbols(grammar, rule.left());
    format!("{left} -> {before}• {}", symbols(grammar, after))
}
