//! The gradebook as CSV for a spreadsheet.

use super::marks::{Gradebook, Student};
use super::wording::Reader;
use crate::report::csv::{BYTE_ORDER_MARK, as_text, write, yes_or_no};

/// A spreadsheet keeps this many digits of a number.
const EXACT_DIGITS: usize = 15;

impl Gradebook {
    /// CSV with a row for each student: the scores, and then each exercise's grade and reason. Only scores and ids are
    /// numbers; any other cell that could be taken for one, or for a formula, has an apostrophe before it.
    pub fn csv(&self) -> String {
        let names = || self.exercises.iter().map(|exercise| &exercise.name);
        let mut heading: Vec<String> = ["student", "id", "email", "late"].map(str::to_owned).into();
        heading.extend(names().cloned());
        heading.extend(["score", "out_of", "to_decide"].map(str::to_owned));
        heading.extend(names().flat_map(|name| [format!("{name} grade"), format!("{name} note")]));

        let mut records = vec![heading.iter().map(|cell| as_text(cell)).collect()];
        records.extend(self.students.iter().map(|student| self.record(student)));
        BYTE_ORDER_MARK.to_owned() + &write(&records)
    }

    fn record(&self, student: &Student) -> Vec<String> {
        let mut cells = vec![
            as_text(&student.name),
            id_cell(student.id().unwrap_or_default()),
            as_text(student.email.as_deref().unwrap_or_default()),
            yes_or_no(student.is_late),
        ];
        cells.extend(student.answers.iter().map(|answer| answer.score.to_string()));
        cells.extend([student.score(), self.points()].map(|points| points.to_string()));
        cells.push(as_text(&student.open_points(&self.exercises).join(" | ")));
        for answer in &student.answers {
            let mut remarks = vec![answer.remark(Reader::Teacher)];
            remarks.extend(answer.warnings().iter().map(|text| format!("warning: {text}")));
            remarks.retain(|remark| !remark.is_empty());
            cells.extend([answer.grade().to_owned(), as_text(&remarks.join(" | "))]);
        }
        cells
    }
}

/// An id that survives as a number stays one, so that it can be looked up in a platform's own export.
fn id_cell(id: &str) -> String {
    let survives = id.len() <= EXACT_DIGITS && !id.starts_with('0') && is_digits(id);
    if survives { id.to_owned() } else { as_text(id) }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
