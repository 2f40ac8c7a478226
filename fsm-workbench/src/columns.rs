//! Rows of text in columns, for `trace` and for the steps of a construction.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

/// The columns are made as wide as the start and this many steps need.
pub(crate) const MEASURED_ROWS: usize = 2_000;
const COLUMN_GAP: usize = 2;

pub(crate) fn write_row(cells: &[String], widths: &[usize], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", row_text(cells, widths))
}

/// A cell that is wider than its column pushes the later ones along.
pub(crate) fn row_text(cells: &[String], widths: &[usize]) -> String {
    let mut line = String::new();
    for (cell, width) in cells.iter().zip(widths) {
        line.push_str(cell);
        line.extend(std::iter::repeat_n(
            ' ',
            width.saturating_sub(cell.width()) + COLUMN_GAP,
        ));
    }
    line.truncate(line.trim_end().len());
    line
}
