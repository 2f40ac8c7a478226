//! The teacher's page: all marks, and each mistake once.

use std::collections::HashMap;

use super::marks::{Gradebook, Mistake, Student};
use super::table::cell;
use super::wording::{Reader, counted, counterexamples, not_graded};
use crate::markup::escape;
use crate::report::figure::Figure;
use crate::report::html::{page, sheet, warnings};
use crate::style::{Format, Style};

const LONGEST_OPEN_LIST: usize = 12;

/// The number of the mistake that an answer has, by the numbers of its student and its exercise.
type MistakeOf = HashMap<(usize, usize), usize>;

impl Gradebook {
    /// The explanations and graphs of a mistake, on its first student's answer. Mistakes can so be drawn in parallel.
    #[doc(hidden)]
    pub fn draw_mistake(&self, mistake: &Mistake, style: &Style) -> String {
        let student = &self.students[mistake.students[0]];
        let figures = student.answers[mistake.exercise].figures(Format::Svg, style);
        let whose = match (figures.len(), mistake.students.len()) {
            (0, _) | (_, 1) => String::new(),
            _ => format!(
                "<p class=\"aside\">Shown on the answer of {}.</p>\n",
                escape(&student.label())
            ),
        };
        whose + &figures.iter().map(Figure::html).collect::<String>()
    }

    /// The page, where `drawings` has what [`draw_mistake`](Self::draw_mistake) gave for each mistake, or nothing.
    #[doc(hidden)]
    pub fn html(&self, mistakes: &[Mistake], drawings: &[String]) -> String {
        let mut mistake_of = MistakeOf::new();
        for (number, mistake) in mistakes.iter().enumerate() {
            mistake_of.extend(
                mistake
                    .students
                    .iter()
                    .map(|&student| ((student, mistake.exercise), number)),
            );
        }

        let mut body = format!("<h1>{}</h1>\n<p>{}</p>", escape(&self.title), self.summary());
        body += &warnings(&self.warnings);
        let open_points = self.open_points();
        if !open_points.is_empty() {
            body += &format!(
                "<section><h2>For you to decide</h2>\n<ul>{}</ul></section>\n",
                items(open_points)
            );
        }
        body += &self.marks_table(&mistake_of);
        for (index, exercise) in self.exercises.iter().enumerate() {
            let summary = escape(&self.exercise_summary(index));
            body += &format!("<h2>{}</h2>\n<p>{summary}</p>\n", escape(&exercise.name));
            for (number, mistake) in mistakes
                .iter()
                .enumerate()
                .filter(|(_, mistake)| mistake.exercise == index)
            {
                body += &self.mistake_section(number, mistake, &drawings[number]);
            }
            body += &self.other_remarks(index, &mistake_of);
        }
        body += &folded("Notes on the download", &items(self.notes()));
        body += &folded(
            "Files passed over",
            &items(self.passed_over().map(not_graded).collect()),
        );
        page(&self.title, &body)
    }

    fn marks_table(&self, mistake_of: &MistakeOf) -> String {
        let score = format!("Score of {}", self.points());
        let mut heading = vec!["Student"];
        heading.extend(self.exercises.iter().map(|exercise| exercise.name.as_str()));
        heading.push(&score);

        let mut rows = String::new();
        for (number, student) in self.students.iter().enumerate() {
            let late = if student.is_late {
                " <span class=\"aside\">late</span>"
            } else {
                ""
            };
            rows += &format!("<tr><th scope=\"row\">{}{late}</th>", escape(&student.label()));
            for (index, (exercise, answer)) in self.exercises.iter().zip(&student.answers).enumerate() {
                let mut text = cell((exercise, answer));
                if let Some(mistake) = mistake_of.get(&(number, index)) {
                    text = format!("<a href=\"#m{mistake}\">{text}</a>");
                }
                rows += &format!("<td class=\"grade {}\">{text}</td>", answer.css_class());
            }
            rows += &format!("<td class=\"score\">{}</td></tr>\n", student.shown_score());
        }
        sheet(&heading, &rows)
    }

    fn mistake_section(&self, number: usize, mistake: &Mistake, drawing: &str) -> String {
        let students: Vec<&Student> = mistake.students.iter().map(|&index| &self.students[index]).collect();
        let first = students[0].answers[mistake.exercise].marked();
        let mut heading = counted(students.len(), "student", "students");
        if let Some(words) = first.map(counterexamples).filter(|words| !words.is_empty()) {
            heading += &format!(": {words}");
        }

        let mut items = String::new();
        for student in students {
            let answer = &student.answers[mistake.exercise];
            items += &item(student, &answer.note(Reader::Teacher), answer.warnings());
        }
        format!(
            "<section class=\"mistake\" id=\"m{number}\"><h3>{}</h3>\n<ul>{items}</ul>\n{drawing}</section>\n",
            escape(&heading)
        )
    }

    /// What there is to say of the answers that have no wrong language.
    fn other_remarks(&self, exercise: usize, mistake_of: &MistakeOf) -> String {
        let mut items = String::new();
        for (number, student) in self.students.iter().enumerate() {
            let answer = &student.answers[exercise];
            let reason = answer.reason().filter(|_| !answer.is_undecided());
            if !mistake_of.contains_key(&(number, exercise)) && (reason.is_some() || !answer.warnings().is_empty()) {
                items += &item(student, &reason.unwrap_or_default(), answer.warnings());
            }
        }
        folded("Other answers: what was tried, faults and warnings", &items)
    }
}

fn item(student: &Student, note: &str, doubts: &[String]) -> String {
    let colon = if note.is_empty() { "" } else { ": " };
    let name = escape(&student.label());
    format!("<li>{name}{colon}{}{}</li>\n", escape(note), warnings(doubts))
}

fn items(lines: Vec<String>) -> String {
    lines
        .iter()
        .map(|line| format!("<li>{}</li>\n", escape(line)))
        .collect()
}

/// A list that is closed at first if it is long, so that the mistakes stay in view.
fn folded(heading: &str, items: &str) -> String {
    let open = match items.matches("<li>").count() {
        0 => return String::new(),
        1..=LONGEST_OPEN_LIST => " open",
        _ => "",
    };
    format!("<section><details{open}><summary>{heading}</summary>\n<ul>{items}</ul></details></section>\n")
}
