//! A class's grades as a table, CSV, JSON or a page.

mod html;

use fsm_core::Word;
use fsm_core::language::{Grade, Mark};
use serde_json::json;
use unicode_width::UnicodeWidthStr;

use crate::json::symbols;

const GRADES: [&str; 4] = ["correct", "wrong", "undecided", "unreadable"];
/// The symbols of a counterexample that a table or page shows.
const SHOWN: usize = 40;

/// One submission.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// What it is called, such as its path.
    pub name: String,
    /// Its mark, or why it could not be read.
    pub mark: Result<Mark, String>,
    /// What looks like a mistake in it.
    pub warnings: Vec<String>,
    /// Explanations and pictures for the page.
    evidence: String,
}

/// The grades of a class.
///
/// ```
/// use fsm_core::language::{Rubric, regex};
/// use fsm_render::{Report, Row};
///
/// let reference = regex("a*b", &[])?;
/// let mark = Rubric::new(&reference).mark(&regex("aa*b", &[])?);
/// let report = Report::new("a*b", vec![Row::new("first.jff", Ok(mark))]);
/// assert_eq!(report.csv().lines().nth(1), Some("first.jff,wrong,,b,,"));
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report {
    reference: String,
    rows: Vec<Row>,
}

impl Row {
    /// A row without warnings.
    pub fn new(name: &str, mark: Result<Mark, String>) -> Row {
        Row {
            name: name.to_owned(),
            mark,
            warnings: Vec::new(),
            evidence: String::new(),
        }
    }

    fn grade(&self) -> &'static str {
        GRADES[match self.mark.as_ref().map(|mark| mark.grade) {
            Ok(Grade::Correct) => 0,
            Ok(Grade::Wrong) => 1,
            Ok(_) => 2,
            Err(_) => 3,
        }]
    }

    /// The words wrongly accepted and wrongly rejected.
    fn words(&self) -> [Option<&Word<'static>>; 2] {
        self.mark.as_ref().map_or([None; 2], |mark| {
            [mark.wrongly_accepted.as_ref(), mark.wrongly_rejected.as_ref()]
        })
    }

    /// What the grade and the words do not say.
    fn note(&self) -> String {
        match &self.mark {
            Err(reason) => reason.clone(),
            Ok(Mark {
                nondeterministic_rule: Some(rule),
                ..
            }) => format!("not deterministic: {rule}"),
            Ok(Mark {
                tried_up_to: Some(length),
                ..
            }) => format!("on all words of up to {length} symbols; no proof"),
            Ok(Mark {
                undecided_on: Some(word),
                ..
            }) => {
                format!("no verdict on {} within the budget", word.shortened(SHOWN))
            }
            Ok(Mark {
                grade: Grade::Undecided,
                ..
            }) => "the comparison ran out of its budget".to_owned(),
            Ok(_) => String::new(),
        }
    }

    /// The name, the grade, both words and the note.
    fn cells(&self, word: impl Fn(&Word<'_>) -> String) -> [String; 5] {
        let [accepted, rejected] = self.words().map(|found| found.map(&word).unwrap_or_default());
        [
            self.name.clone(),
            self.grade().to_owned(),
            accepted,
            rejected,
            self.note(),
        ]
    }
}

/// A spreadsheet would run a cell that starts like a formula, and turn the word `0011` into the number 11.
fn as_text(cell: &str) -> String {
    let is_numeric = cell.contains(|c: char| c.is_ascii_digit())
        && cell.chars().all(|c| c.is_ascii_digit() || " .,:/-eE%$()".contains(c));
    // Some locales split cells at semicolons.
    let text = Word::visible(cell)
        .replace(";=", ";'=")
        .replace(";+", ";'+")
        .replace(";-", ";'-")
        .replace(";@", ";'@");
    if is_numeric || text.trim_start().starts_with(['=', '+', '-', '@']) {
        format!("'{text}")
    } else {
        text
    }
}

impl Report {
    /// A report on these rows, in this order.
    pub fn new(reference: &str, rows: Vec<Row>) -> Report {
        Report {
            reference: reference.to_owned(),
            rows,
        }
    }

    /// The rows, in order.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    fn count(&self, grade: &str) -> usize {
        self.rows.iter().filter(|row| row.grade() == grade).count()
    }

    /// The totals in one line.
    pub fn summary(&self) -> String {
        GRADES.map(|grade| format!("{} {grade}", self.count(grade))).join(", ")
    }

    /// A table for a terminal, with each warning under its row.
    pub fn table(&self) -> String {
        let heading = ["submission", "grade", "wrongly accepts", "wrongly rejects", "note"].map(str::to_owned);
        let cells = |row: &Row| {
            row.cells(|word| word.shortened(SHOWN))
                .map(|cell| Word::visible(&cell).into_owned())
        };
        let rows: Vec<_> = [(heading, &[][..])]
            .into_iter()
            .chain(self.rows.iter().map(|row| (cells(row), &row.warnings[..])))
            .collect();
        let widths = [0, 1, 2, 3, 4].map(|column| rows.iter().map(|row| row.0[column].width()).max().unwrap_or(0));
        let mut text = String::new();
        for (cells, warnings) in rows {
            let padded = cells
                .iter()
                .zip(widths)
                .map(|(cell, width)| format!("{cell}{}", " ".repeat(width + 2 - cell.width())));
            text += &format!("{}\n", padded.collect::<String>().trim_end());
            text.extend(
                warnings
                    .iter()
                    .map(|warning| format!("  warning: {}\n", Word::visible(warning))),
            );
        }
        format!("{text}\n{}\n", self.summary())
    }

    /// CSV that is safe to open in a spreadsheet: it has a byte-order mark, and a cell that could be taken for a
    /// formula or a number has an apostrophe before it.
    pub fn csv(&self) -> String {
        let mut writer = csv::Writer::from_writer("\u{feff}".as_bytes().to_vec());
        let heading = [
            "submission",
            "grade",
            "wrongly_accepted",
            "wrongly_rejected",
            "note",
            "warnings",
        ]
        .map(str::to_owned)
        .to_vec();
        let record = |row: &Row| {
            row.cells(|word| word.to_string())
                .into_iter()
                .chain([row.warnings.join(" | ")])
                .map(|cell| as_text(&cell))
                .collect()
        };
        for record in [heading].into_iter().chain(self.rows.iter().map(record)) {
            writer.write_record(record).expect("records of one length, into memory");
        }
        String::from_utf8_lossy(&writer.into_inner().expect("into memory")).into_owned()
    }

    /// JSON, to which later releases may add fields.
    pub fn json(&self) -> String {
        let row = |row: &Row| {
            let ([accepted, rejected], mark) = (row.words().map(|word| word.map(symbols)), row.mark.as_ref().ok());
            json!({
                "name": row.name,
                "grade": row.grade(),
                "wrongly_accepted": accepted,
                "wrongly_rejected": rejected,
                "nondeterministic_rule": mark.and_then(|mark| mark.nondeterministic_rule.as_ref()),
                "tried_up_to": mark.and_then(|mark| mark.tried_up_to),
                "note": row.note(),
                "warnings": row.warnings,
            })
        };
        let mut report = json!({"version": 1, "reference": self.reference});
        GRADES
            .into_iter()
            .for_each(|grade| report[grade] = self.count(grade).into());
        report["submissions"] = self.rows.iter().map(row).collect();
        format!("{report:#}\n")
    }
}
