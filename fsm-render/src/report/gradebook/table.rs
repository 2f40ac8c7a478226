//! The gradebook as plain text.

use fsm_core::Word;

use super::marks::{Answer, Exercise, Gradebook, Student};
use crate::report::table::aligned;

impl Gradebook {
    /// For a terminal: a row for each student, then the reasons, and last what is left to decide.
    pub fn table(&self) -> String {
        let mut text = aligned(&self.rows()).concat();
        for (index, exercise) in self.exercises.iter().enumerate() {
            let heading = format!("{}: {}", exercise.name, self.exercise_summary(index));
            let reasons = self.students.iter().flat_map(|student| reasons(student, index));
            text += &paragraph(&heading, reasons.collect());
        }

        let lists = [
            ("notes:", self.notes()),
            (
                "passed over:",
                self.passed_over().map(|file| file.path.clone()).collect(),
            ),
            ("for you to decide:", self.open_points()),
        ];
        for (heading, lines) in lists.into_iter().filter(|(_, lines)| !lines.is_empty()) {
            text += &paragraph(heading, lines);
        }
        text + &format!("\n{}\n", self.summary())
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let mut heading = vec!["student".to_owned()];
        heading.extend(self.exercises.iter().map(|exercise| visible(&exercise.name)));
        heading.extend([format!("score of {}", self.points()), String::new()]);

        let mut rows = vec![heading];
        for student in &self.students {
            let mut cells = vec![visible(&student.label())];
            cells.extend(self.exercises.iter().zip(&student.answers).map(cell));
            cells.push(student.shown_score());
            cells.extend(student.is_late.then(|| "late".to_owned()));
            rows.push(cells);
        }
        rows
    }
}

/// The grade, and the score if the grade does not tell it.
pub(super) fn cell((exercise, answer): (&Exercise, &Answer)) -> String {
    if answer.score > 0.0 && answer.score < exercise.points {
        format!("{} {}", answer.shown_grade(), answer.score)
    } else {
        answer.shown_grade().to_owned()
    }
}

fn reasons(student: &Student, exercise: usize) -> Vec<String> {
    let answer = &student.answers[exercise];
    let name = student.label();
    let reason = answer.reason().filter(|_| !answer.is_undecided());
    let mut lines = Vec::from_iter(reason.map(|reason| format!("{name}: {reason}")));
    lines.extend(answer.warnings().iter().map(|text| format!("{name}: warning: {text}")));
    lines
}

fn paragraph(heading: &str, lines: Vec<String>) -> String {
    let lines: String = lines.iter().map(|line| format!("  {}\n", visible(line))).collect();
    format!("\n{}\n{lines}", visible(heading))
}

/// With control characters spelled out, so that no name can command the terminal.
fn visible(text: &str) -> String {
    Word::visible(text).into_owned()
}
