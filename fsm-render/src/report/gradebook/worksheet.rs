//! Reading the grading worksheet that Moodle gives out, whose headings are in the teacher's language.

use crate::report::csv::{BYTE_ORDER_MARK, FORMULA_OPENERS, write};

/// A spreadsheet may have saved the file with another separator than the comma.
const SEPARATORS: [u8; 3] = *b",;\t";
/// What the heading of the comments has, in the languages that we know it in.
const COMMENT_STEMS: [&str; 4] = ["feedback", "comment", "coment", "komment"];

/// The grading worksheet of a Moodle assignment, as it was downloaded.
#[derive(Clone, Debug)]
pub struct Worksheet {
    /// The heading, then a row for each participant. All have the same length.
    records: Vec<Vec<String>>,
    columns: Columns,
    pub(super) maximum: Option<f64>,
    /// Which column was taken for the grade, if its heading did not say.
    pub(super) guess: Option<String>,
}

/// One participant's cells.
pub(super) struct WorksheetRow<'w> {
    cells: &'w mut [String],
    columns: Columns,
}

#[derive(Clone, Copy, Debug)]
struct Columns {
    identifier: usize,
    grade: usize,
    comment: Option<usize>,
}

impl Worksheet {
    /// Read one in any language. The error says what is wrong with it.
    pub fn read(text: &str) -> Result<Worksheet, String> {
        let records = records(text)?;
        let [heading, rows @ ..] = &records[..] else {
            return Err("the worksheet is empty".to_owned());
        };
        let column_named = |name: &str| heading.iter().position(|cell| cell == name);
        if column_named("Scale").is_some() {
            return Err("the worksheet's assignment is graded on a scale, and not in points".to_owned());
        }

        let named = column_named("Grade");
        let grade_column = named.or_else(|| column_before_the_maximum(heading.len(), rows)).ok_or(
            "the worksheet has no column Grade, and none that can be told to be it; is it Moodle's grading worksheet?",
        )?;
        let last = heading.len() - 1;
        let is_for_comments = COMMENT_STEMS
            .iter()
            .any(|stem| heading[last].to_lowercase().contains(stem));
        Ok(Worksheet {
            columns: Columns {
                identifier: column_named("Identifier").unwrap_or(0),
                grade: grade_column,
                comment: is_for_comments.then_some(last),
            },
            maximum: constant_number(rows, grade_column + 1),
            guess: named.is_none().then(|| {
                format!(
                    "the worksheet's column {} was taken for the grade",
                    heading[grade_column]
                )
            }),
            records,
        })
    }

    /// Each row's cells, with the number in its `Participant 7` or `Teilnehmer/in7`.
    pub(super) fn participants(&self) -> impl Iterator<Item = (&str, &[String])> {
        self.records.iter().skip(1).map(|cells| {
            let identifier = cells[self.columns.identifier].trim();
            let word = identifier.trim_end_matches(|last: char| last.is_ascii_digit());
            (&identifier[word.len()..], &cells[..])
        })
    }

    /// Whether it is known to have a column of names.
    pub(super) fn has_names(&self) -> bool {
        self.records[0].iter().any(|cell| cell == "Full name")
    }

    /// A participant's row, counted from 0.
    pub(super) fn row(&mut self, index: usize) -> WorksheetRow<'_> {
        WorksheetRow {
            cells: &mut self.records[1 + index],
            columns: self.columns,
        }
    }

    /// Moodle reads numbers and a lone dash back, so only formulas get an apostrophe.
    pub(super) fn csv(mut self) -> String {
        for cell in self.records.iter_mut().flatten() {
            if cell.len() > 1 && cell.trim_start().starts_with(FORMULA_OPENERS) && number(cell).is_none() {
                cell.insert(0, '\'');
            }
        }
        BYTE_ORDER_MARK.to_owned() + &write(&self.records)
    }
}

impl WorksheetRow<'_> {
    pub fn grade(&mut self) -> &mut String {
        &mut self.cells[self.columns.grade]
    }

    pub fn comment(&mut self) -> Option<&mut String> {
        Some(&mut self.cells[self.columns.comment?])
    }
}

fn records(text: &str) -> Result<Vec<Vec<String>>, String> {
    let heading = text.lines().next().unwrap_or_default();
    let separator = SEPARATORS
        .into_iter()
        .max_by_key(|&separator| heading.bytes().filter(|&byte| byte == separator).count());
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(separator.unwrap_or(b','))
        .from_reader(text.as_bytes());
    let records = reader.records().map(|record| match record {
        Ok(record) => Ok(record.iter().map(str::to_owned).collect()),
        Err(error) => {
            let line = error.position().map_or(1, csv::Position::line);
            Err(format!(
                "line {line} of the worksheet has not as many cells as its heading"
            ))
        }
    });
    records.collect()
}

/// In every language the grade, a number or nothing, stands right before the maximum. `None` unless just one column fits.
fn column_before_the_maximum(columns: usize, rows: &[Vec<String>]) -> Option<usize> {
    let has_grades = |column: usize| {
        rows.iter()
            .all(|row| row[column].is_empty() || number(&row[column]).is_some())
    };
    let mut fitting = (1..columns).filter(|&column| has_grades(column) && constant_number(rows, column + 1).is_some());
    fitting.next().filter(|_| fitting.next().is_none())
}

/// The number above 0 that every row has in a column.
fn constant_number(rows: &[Vec<String>], column: usize) -> Option<f64> {
    let first = rows.first()?.get(column)?;
    number(first).filter(|&value| value > 0.0 && rows.iter().all(|row| row[column] == *first))
}

/// With a decimal point or a decimal comma, and perhaps the other between thousands.
fn number(cell: &str) -> Option<f64> {
    let (whole, decimals) = cell.trim().rsplit_once(['.', ',']).unwrap_or((cell.trim(), ""));
    let value: f64 = format!("{}.{decimals}", whole.replace(['.', ','], "")).parse().ok()?;
    value.is_finite().then_some(value)
}
