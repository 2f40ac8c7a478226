//! The grading worksheet that a Moodle assignment imports.

use std::collections::HashMap;

use super::import::{Import, final_score, warn_of, warn_of_blanks};
use super::marks::{Account, Gradebook, Student};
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
/// Moodle's way to write no date.
const NEVER: &str = "-";
/// How a comment of ours begins, which a later import may replace.
const COMMENT_OPENING: &str = "<p>Graded by fsm.";

impl Gradebook {
    /// Moodle's grading worksheet: the one that was downloaded, with the grades scaled to its maximum, or else a new one
    /// for a Moodle that is in English. An undecided student's grade is blank. The error says why there is none.
    pub fn moodle(&self, downloaded: Option<Worksheet>) -> Result<Import, String> {
        match downloaded {
            Some(worksheet) => self.filled_worksheet(worksheet),
            None => self.new_worksheet(),
        }
    }

    fn new_worksheet(&self) -> Result<Import, String> {
        let participants = self.participants()?;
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
        let mut waiting: HashMap<&str, &Student> = self.participants()?.into_iter().collect();
        let scale = match worksheet.maximum {
            Some(maximum) if self.points() > 0.0 => maximum / self.points(),
            _ => 1.0,
        };

        let expected = waiting.len();
        for mut row in worksheet.rows() {
            if let Some(student) = waiting.remove(row.participant()) {
                self.fill_in(&mut row, student, scale);
            }
        }
        if waiting.len() == expected {
            return Err("the worksheet has none of these students; is it another assignment's?".to_owned());
        }

        let is_left_out = |student: &&Student| number_of(student).is_none_or(|number| waiting.contains_key(number));
        let rescaled = worksheet.maximum.filter(|_| scale != 1.0).map(|maximum| {
            let points = self.points();
            format!("the worksheet's maximum is {maximum}, so the assignment's {points} points are scaled to that")
        });
        let warnings = [
            worksheet.guess.clone(),
            rescaled,
            warn_of("not in the worksheet", self.students.iter().filter(is_left_out)),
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

    fn participants(&self) -> Result<Vec<(&str, &Student)>, String> {
        let numbered = self
            .students
            .iter()
            .filter_map(|student| Some((number_of(student)?, student)));
        let participants: Vec<_> = numbered.collect();
        if participants.is_empty() {
            return Err("Moodle matches grades by participant numbers, and only its own download has those".to_owned());
        }
        Ok(participants)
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

fn number_of(student: &Student) -> Option<&str> {
    match &student.account {
        Some(Account::Moodle(number)) => Some(number),
        _ => None,
    }
}
