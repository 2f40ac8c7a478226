//! The file that Canvas's gradebook imports.

use super::import::{Import, final_score, warn_of, warn_of_blanks};
use super::marks::{Account, Gradebook, Student};
use super::spreadsheet::is_digits;
use crate::report::csv::{as_text, write};

impl Gradebook {
    /// Canvas's grade CSV, with one column that is named by the title. A score that is not settled is blank.
    pub fn canvas(&self) -> Import {
        let record = |name: &str, id: &str, grade: String| vec![name.to_owned(), id.to_owned(), String::new(), grade];
        let mut records = vec![
            ["Student", "ID", "Section", &as_text(&self.title)]
                .map(str::to_owned)
                .into(),
            record("Points Possible", "", self.points().to_string()),
        ];
        for student in &self.students {
            let grade = final_score(student).map(|score| score.to_string()).unwrap_or_default();
            records.push(record(&as_text(&student.name), user_id(student).unwrap_or(""), grade));
        }

        let students = self.students.iter();
        let without_id = warn_of(
            "Canvas can match only by name where the download gives no Canvas id",
            students.clone().filter(|student| user_id(student).is_none()),
        );
        Import {
            csv: write(&records),
            warnings: without_id.into_iter().chain(warn_of_blanks(students)).collect(),
        }
    }
}

fn user_id(student: &Student) -> Option<&str> {
    match &student.account {
        Some(Account::Canvas(id)) if is_digits(id) => Some(id),
        _ => None,
    }
}
