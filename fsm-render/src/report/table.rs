//! The report as a table of plain text.

use fsm_core::Word;
use unicode_width::UnicodeWidthStr;

use crate::report::{COLUMNS, Cells, Report, Row};

const HEADING: [&str; COLUMNS] = ["submission", "grade", "wrongly accepts", "wrongly rejects", "note"];
const COLUMN_GAP: usize = 2;

impl Report {
    /// A table for a terminal, with each warning under its row.
    pub fn table(&self) -> String {
        let mut cells = vec![HEADING.map(str::to_owned).to_vec()];
        cells.extend(self.rows.iter().map(|row| visible_cells(row).to_vec()));
        let lines = aligned(&cells);

        let mut text = lines[0].clone();
        for (row, line) in self.rows.iter().zip(&lines[1..]) {
            text += line;
            for warning in &row.warnings {
                text += &format!("  warning: {}\n", Word::visible(warning));
            }
        }
        text += &format!("\n{}\n", self.summary());
        if let Some(alphabet) = &self.alphabet {
            text += &format!("alphabet: {alphabet}\n");
        }
        text
    }
}

/// With control characters spelled out, so that no submission can command the terminal.
fn visible_cells(row: &Row) -> Cells {
    row.shown_cells().map(|cell| Word::visible(&cell).into_owned())
}

/// A line for each row, with the cells in columns. The first row has a cell for each column.
pub(super) fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let mut widths = vec![0; rows.first().map_or(0, Vec::len)];
    for cells in rows {
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell.width().max(*width);
        }
    }
    rows.iter().map(|cells| line(cells, &widths)).collect()
}

fn line(cells: &[String], widths: &[usize]) -> String {
    let mut text = String::new();
    for (cell, width) in cells.iter().zip(widths) {
        text += cell;
        text += &" ".repeat(width + COLUMN_GAP - cell.width());
    }
    format!("{}\n", text.trim_end())
}
