//! The grading worksheet that a Moodle assignment imports.

use super::import::{Import, final_score, warn_of, warn_of_blanks};
use super::marks::{Gradebook, Student};
use super::participants::{self, number_of, with_shared_numbers};
use super::worksheet::{Worksheet, WorksheetRow};
use crate::markup::escape;
use crate::report::csv::{as_text, write};

const HEADING: [&str; 5] = [
    "Identifier",
    "Full name",
    "Grade",
    "Last modified (grade)",
    "Feedback comments",
];
const WAY_OUT: &str = "a worksheet from Moodle can be filled in by name";
/// Moodle's way to write no date.
const NEVER: &str = "-";
/// How a comment of ours begins, which a later import may replace.
const COMMENT_OPENING: &str = "<p>Graded by fsm.";

impl Gradebook {
    /// Moodle's grading worksheet: the one that was downloaded, with the grades scaled to its maximum, or else a new one
    /// for a Moodle that is in English. A score that is not settled is blank. The error says why there is none.
    pub fn moodle(&self, downloaded: Option<Worksheet>) -> Result<Import, String> {
        match downloaded {
            Some(worksheet) => self.filled_worksheet(worksheet),
            None => self.new_worksheet(),
        }
    }

    fn new_worksheet(&self) -> Result<Import, String> {
        let numbered = self
            .students
            .iter()
            .filter_map(|student| Some((number_of(student)?, student)));
        let participants: Vec<_> = numbered.collect();
        if participants.is_empty() {
            return Err(format!(
                "only Moodle's own download has the participant numbers that it goes by; {WAY_OUT}"
            ));
        }
        if let Some(clash) = warn_of("these share participant numbers", with_shared_numbers(&self.students)) {
            return Err(format!("{clash}; {WAY_OUT}"));
        }

        let mut records = vec![HEADING.map(str::to_owned).to_vec()];
        for &(number, student) in &participants {
            records.push(vec![
                format!("Participant {number}"),
                as_text(&student.name),
                final_score(student).map(|score| score.to_string()).unwrap_or_default(),
                NEVER.to_owned(),
                self.comment(student),
            ]);
        }

        let strangers = self.students.iter().filter(|student| number_of(student).is_none());
        let left_out = warn_of("left out, for lack of a participant number from Moodle", strangers);
        Ok(Import {
            csv: write(&records),
            warnings: left_out
                .into_iter()
                .chain(warn_of_blanks(self.students.iter()))
                .collect(),
        })
    }

    fn filled_worksheet(&self, mut worksheet: Worksheet) -> Result<Import, String> {
        let rows = participants::rows(&self.students, &worksheet);
        if rows.of_students.iter().all(Option::is_none) {
            return Err("the worksheet has none of these students; is it another course's?".to_owned());
        }
        let scale = match worksheet.maximum {
            Some(maximum) if self.points() > 0.0 => maximum / self.points(),
            _ => 1.0,
        };
        let students = || self.students.iter().zip(&rows.of_students);
        for (student, row) in students() {
            if let Some(row) = row {
                self.fill_in(&mut worksheet.row(row.index), student, scale);
            }
        }

        let by_name = students().filter(|(_, row)| row.is_some_and(|row| row.is_by_name));
        let left_out = students().filter(|(_, row)| row.is_none());
        let rescaled = worksheet.maximum.filter(|_| scale != 1.0).map(|maximum| {
            let points = self.points();
            format!("the worksheet's maximum is {maximum}, so the assignment's {points} points are scaled to that")
        });
        let warnings = [
            worksheet.guess.clone(),
            rescaled,
            rows.are_unchecked.then(|| {
                "rows were matched by number alone, so be sure that the worksheet is this assignment's".to_owned()
            }),
            warn_of(
                "the worksheet may be another assignment's, since these were found by name and not by number",
                by_name.map(|(student, _)| student),
            ),
            warn_of(
                "no row of the worksheet is surely theirs",
                left_out.map(|(student, _)| student),
            ),
            warn_of_blanks(self.students.iter()),
        ];
        Ok(Import {
            csv: worksheet.csv(),
            warnings: warnings.into_iter().flatten().collect(),
        })
    }

    fn fill_in(&self, row: &mut WorksheetRow<'_>, student: &Student, scale: f64) {
        // Moodle keeps five decimals.
        let scaled = |score: f64| ((score * scale * 1e5).round() / 1e5).to_string();
        *row.grade() = final_score(student).map(scaled).unwrap_or_default();
        if let Some(comment) = row.comment()
            && (comment.trim().is_empty() || comment.starts_with(COMMENT_OPENING))
        {
            *comment = self.comment(student);
        }
    }

    /// Moodle shows it as HTML.
    fn comment(&self, student: &Student) -> String {
        let mut comment = COMMENT_OPENING.to_owned();
        for (exercise, answer) in self.exercises.iter().zip(&student.answers) {
            let line = format!(
                "{}, {}. {}",
                exercise.name,
                answer.score_of(exercise),
                answer.verdict(exercise)
            );
            comment += &format!("<br>{}", escape(&line));
        }
        as_text(&(comment + "</p>"))
    }
}
