//! Who got what for which exercise.

use std::sync::Arc;

use fsm_core::language::{Alphabet, Grade};

use super::marked::Marked;
use crate::report::figure::Figure;
use crate::style::{Format, Style};

/// The marks of a class for one assignment.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Gradebook {
    /// The assignment's title.
    pub title: String,
    /// In the assignment's order.
    pub exercises: Vec<Exercise>,
    /// In the order of their names.
    pub students: Vec<Student>,
    /// The files that are no student's.
    pub strays: Vec<Unplaced>,
    /// What is doubtful about the assignment or the download.
    pub warnings: Vec<String>,
}

/// What a student may know of an exercise.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Exercise {
    /// Its name.
    pub name: String,
    /// What a right answer earns.
    pub points: f64,
    /// The symbols that words were made of.
    pub alphabet: Alphabet,
}

/// One student's marks.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Student {
    /// As the download has it.
    pub name: String,
    /// What the platform knows the student by.
    pub account: Option<Account>,
    /// Their address, if the download has it.
    pub email: Option<String>,
    /// Whether the platform marked the work as late. It changes no score.
    pub is_late: bool,
    /// One for each exercise.
    pub answers: Vec<Answer>,
    /// Their files that answer no exercise.
    pub unplaced: Vec<Unplaced>,
    /// For the teacher, such as which attempt was taken.
    pub notes: Vec<String>,
}

/// What a platform knows a student by.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Account {
    /// Canvas's user id.
    Canvas(String),
    /// Moodle's participant number in this assignment.
    Moodle(String),
    /// Another platform's id.
    Other(String),
}

/// A file that was not graded.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Unplaced {
    /// Where it is in the download.
    pub path: String,
    /// What its student called it.
    pub own_path: String,
    /// Why it was not graded.
    pub reason: String,
    /// False for documents and pictures.
    pub may_be_an_answer: bool,
}

/// What one student handed in for one exercise, and what it earns.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Answer {
    /// What was found.
    pub finding: Finding,
    /// The points earned.
    pub score: f64,
    /// Where the file is in the download, or each of those that claim the exercise.
    pub paths: Vec<String>,
    /// What the student called them.
    pub own_paths: Vec<String>,
}

/// What was found for an exercise.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum Finding {
    /// No file.
    #[default]
    Missing,
    /// Several files, between which only the teacher can choose.
    Contested,
    /// One file. Students whose files are the same share the result.
    Marked(Arc<Marked>),
}

/// The students whose answers to one exercise have the same wrong language.
#[derive(Clone, Debug)]
pub struct Mistake {
    /// The exercise's number.
    pub exercise: usize,
    /// The students' numbers; there is at least one.
    pub students: Vec<usize>,
}

impl Account {
    /// The id itself.
    pub fn id(&self) -> &str {
        match self {
            Account::Canvas(id) | Account::Moodle(id) | Account::Other(id) => id,
        }
    }
}

impl Answer {
    /// The result, if there is one file.
    pub fn marked(&self) -> Option<&Marked> {
        match &self.finding {
            Finding::Marked(marked) => Some(marked),
            Finding::Missing | Finding::Contested => None,
        }
    }

    /// `correct`, `wrong`, `undecided`, `unreadable` or `missing`.
    pub fn grade(&self) -> &'static str {
        match &self.finding {
            Finding::Missing => "missing",
            Finding::Contested => "undecided",
            Finding::Marked(marked) => marked.row.outcome().keyword(),
        }
    }

    /// Whether it is for the teacher to give the score, which is 0 until then.
    pub fn is_undecided(&self) -> bool {
        match &self.finding {
            Finding::Missing => false,
            Finding::Contested => true,
            Finding::Marked(marked) => marked.grade() == Some(Grade::Undecided),
        }
    }

    pub(super) fn is_correct(&self) -> bool {
        self.marked().and_then(Marked::grade) == Some(Grade::Correct)
    }

    pub(super) fn warnings(&self) -> &[String] {
        self.marked().map_or(&[], |marked| &marked.row.warnings)
    }

    pub(super) fn figures(&self, format: Format, style: &Style) -> Vec<Figure> {
        self.marked()
            .map(|marked| marked.figures(format, style))
            .unwrap_or_default()
    }
}

impl Student {
    /// The points for all exercises.
    pub fn score(&self) -> f64 {
        total(self.answers.iter().map(|answer| answer.score))
    }

    /// Whether some answer's score is for the teacher to give.
    pub(super) fn is_undecided(&self) -> bool {
        self.answers.iter().any(Answer::is_undecided)
    }

    /// Whether nothing that is left for the teacher could raise the score: neither an undecided answer, nor a file that
    /// may be a missing one.
    pub fn is_settled(&self) -> bool {
        let lacks_one = self
            .answers
            .iter()
            .any(|answer| matches!(answer.finding, Finding::Missing));
        let has_one_over = self.unplaced.iter().any(|file| file.may_be_an_answer);
        !(self.is_undecided() || (lacks_one && has_one_over))
    }

    /// Whether some answer could be read.
    pub(super) fn has_a_grade(&self) -> bool {
        self.answers
            .iter()
            .any(|answer| answer.marked().and_then(Marked::grade).is_some())
    }

    pub(super) fn id(&self) -> Option<&str> {
        self.account.as_ref().map(Account::id)
    }
}

impl Gradebook {
    /// The most that a student can score.
    pub fn points(&self) -> f64 {
        total(self.exercises.iter().map(|exercise| exercise.points))
    }
}

/// Rounded, so that 0.1 and 0.2 make 0.3.
fn total(points: impl Iterator<Item = f64>) -> f64 {
    const STEPS_A_POINT: f64 = 1e6;
    (points.fold(0.0, |sum, more| sum + more) * STEPS_A_POINT).round() / STEPS_A_POINT
}
