//! The page that one student gets.

use std::collections::HashSet;

use super::marks::{Answer, Exercise, Gradebook, Student};
use crate::markup::escape;
use crate::report::figure::Figure;
use crate::report::html::{page, warnings};
use crate::style::{Format, Style};

/// The bytes of a student's name that a file's name keeps.
const LONGEST_STEM: usize = 100;

impl Gradebook {
    /// A page with one student's marks, counterexamples and graphs, and nothing of other students or of the references.
    pub fn feedback(&self, student: &Student, style: &Style) -> String {
        let title = format!("{}: {}", self.title, student.name);
        let mut body = format!("<h1>{}</h1>\n<p>{}</p>\n", escape(&title), self.standing(student));
        body += &warnings(&student.files_not_graded());
        for (exercise, answer) in self.exercises.iter().zip(&student.answers) {
            body += &section(exercise, answer, style);
        }
        page(&title, &body)
    }

    /// A file name for each student's page. They are plain names on every system, and differ in more than case.
    pub fn feedback_names(&self) -> Vec<String> {
        let mut taken = HashSet::new();
        let mut unique = |stem: String| {
            let names = (1..).map(|copy| match copy {
                1 => format!("{stem}-feedback.html"),
                _ => format!("{stem}-feedback-{copy}.html"),
            });
            names.into_iter().find(|name| taken.insert(name.to_uppercase()))
        };
        let names = self.students.iter().map(|student| unique(file_stem(&student.label())));
        names.flatten().collect()
    }

    /// A student's score, in a sentence.
    pub(super) fn standing(&self, student: &Student) -> String {
        let open = if student.is_undecided() { " so far" } else { "" };
        format!("Score{open}: {} of {}.", student.score(), self.points())
    }
}

impl Student {
    /// For the student, who may have misnamed an answer.
    pub(super) fn files_not_graded(&self) -> Vec<String> {
        let files = self.unplaced.iter();
        files
            .map(|file| format!("{} was not graded: {}", file.own_path, file.reason))
            .collect()
    }
}

fn section(exercise: &Exercise, answer: &Answer, style: &Style) -> String {
    let file = match &answer.own_paths[..] {
        [path] => format!(" <span class=\"aside\">{}</span>", escape(path)),
        _ => String::new(),
    };
    let figures: String = answer.figures(Format::Svg, style).iter().map(Figure::html).collect();
    format!(
        "<section><h2>{}: <span class=\"grade {}\">{}</span>{file}</h2>\n<p>{}</p>{}\n{figures}</section>\n",
        escape(&exercise.name),
        answer.css_class(),
        answer.score_of(exercise),
        escape(&answer.verdict(exercise)),
        warnings(answer.warnings()),
    )
}

impl Answer {
    pub(super) fn css_class(&self) -> &'static str {
        match self.shown_grade() {
            "correct?" => "unproved",
            grade => grade,
        }
    }
}

/// The letters and digits of a name, with dashes for all else.
fn file_stem(name: &str) -> String {
    let words = name.split(|character: char| !character.is_alphanumeric());
    let mut stem = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-");
    stem.truncate(stem.floor_char_boundary(LONGEST_STEM));
    if stem.is_empty() { "student".to_owned() } else { stem }
}
