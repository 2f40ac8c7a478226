//! What the files that platforms import have in common.

use super::marks::Student;

/// The names that one warning lists.
const NAMES_LISTED: usize = 10;

/// A file for a platform to import.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Import {
    /// The file.
    pub csv: String,
    /// What the teacher should know before importing it.
    pub warnings: Vec<String>,
}

/// A score that is not final is left out, so that it cannot pass for a mark.
pub(super) fn final_score(student: &Student) -> Option<f64> {
    student.is_settled().then(|| student.score())
}

pub(super) fn warn_of_blanks<'s>(students: impl Iterator<Item = &'s Student>) -> Option<String> {
    warn_of(
        "the grade is left blank where you have yet to decide",
        students.filter(|student| !student.is_settled()),
    )
}

/// A warning that names the students whom it is about, if there are any.
pub(super) fn warn_of<'s>(matter: &str, students: impl Iterator<Item = &'s Student>) -> Option<String> {
    let labels: Vec<String> = students.map(Student::label).collect();
    let listed = labels[..labels.len().min(NAMES_LISTED)].join(", ");
    match labels.len() {
        0 => None,
        count if count <= NAMES_LISTED => Some(format!("{matter}: {listed}")),
        count => Some(format!("{matter}: {listed} and {} more", count - NAMES_LISTED)),
    }
}
