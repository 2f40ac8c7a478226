//! The steps of a construction, and the key to its names, as lines of text.

use fsm_core::Word;
use fsm_core::construct::{Abbreviation, Step};
use unicode_width::UnicodeWidthStr;

use crate::columns::row_text;

pub(crate) const KEY_TITLE: &str = "What the short names stand for, up to 200 of a kind:";
const INDENT: &str = "  ";
/// One long cell does not push a whole column off the screen.
const WIDEST_COLUMN: usize = 40;

/// Each step is followed by an empty line.
pub(super) fn step_lines(steps: &[Step]) -> Vec<String> {
    let mut lines = Vec::new();
    for (number, step) in (1..).zip(steps) {
        lines.push(format!("{number}. {}", Word::visible(&step.title)));
        if !step.rows.is_empty() {
            let rows = std::iter::once(&step.columns).chain(&step.rows);
            lines.extend(aligned(rows.cloned().collect()));
        }
        lines.extend(step.lines.iter().map(|line| format!("{INDENT}{}", Word::visible(line))));
        if step.left_out > 0 {
            lines.push(format!("{INDENT}… and {} more", step.left_out));
        }
        lines.push(String::new());
    }
    lines
}

pub(super) fn key_lines(key: &[Abbreviation]) -> Vec<String> {
    if key.is_empty() {
        return Vec::new();
    }
    let rows = key.iter().map(|entry| vec![entry.name.clone(), entry.meaning.clone()]);
    let mut lines = vec![KEY_TITLE.to_owned()];
    lines.extend(aligned(rows.collect()));
    lines.push(String::new());
    lines
}

/// Rows of equal length, in columns.
fn aligned(mut rows: Vec<Vec<String>>) -> Vec<String> {
    let mut widths = vec![0; rows[0].len()];
    for row in &mut rows {
        for (cell, width) in row.iter_mut().zip(&mut widths) {
            *cell = Word::visible(cell).into_owned();
            *width = cell.width().clamp(*width, WIDEST_COLUMN);
        }
    }
    let line = |row: &Vec<String>| format!("{INDENT}{}", row_text(row, &widths));
    rows.iter().map(line).collect()
}
