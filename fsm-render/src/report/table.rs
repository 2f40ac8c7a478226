//! The report as a table of plain text.

use fsm_core::Word;
use unicode_width::UnicodeWidthStr;

use crate::report::{COLUMNS, Cells, Report, Row};

const HEADING: [&str; COLUMNS] = ["submission", "grade", "wrongly accepts", "wrongly rejects", "note"];
const COLUMN_GAP: usize = 2;

impl Report {
    /// A table for a terminal, with each warning under its row.
    pub fn table(&self) -> String {
        let body: Vec<Cells> = self.rows.iter().map(visible_cells).collect();
        let widths = column_widths(&body);

        let mut text = line(&HEADING.map(str::to_owned), widths);
        for (row, cells) in self.rows.iter().zip(&body) {
            text += &line(cells, widths);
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

fn column_widths(body: &[Cells]) -> [usize; COLUMNS] {
    let mut widths = HEADING.map(UnicodeWidthStr::width);
    for cells in body {
        for (width, cell) in widths.iter_mut().zip(cells) {
            *width = cell.width().max(*width);
        }
    }
    widths
}

fn line(cells: &Cells, widths: [usize; COLUMNS]) -> String {
    let mut text = String::new();
    for (cell, width) in cells.iter().zip(widths) {
        text += cell;
        text += &" ".repeat(width + COLUMN_GAP - cell.width());
    }
    format!("{}\n", text.trim_end())
}
