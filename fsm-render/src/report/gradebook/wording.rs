//! What the forms of a gradebook say of an answer, so that they all say the same.

use super::marked::{Credit, Marked};
use super::marks::{Answer, Exercise, Finding, Gradebook, Student, Unplaced};
use crate::report::shortened;

/// In the order of the totals.
pub(super) const GRADES: [&str; 5] = ["correct", "wrong", "undecided", "unreadable", "missing"];

/// Whom a text is for. A student is told neither a mend nor where a file lies in the download.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reader {
    Teacher,
    Student,
}

impl Answer {
    /// The grade for people, with a question mark if it is correct without a proof.
    pub(super) fn shown_grade(&self) -> &'static str {
        match self.marked() {
            Some(marked) if marked.row.is_correct_without_proof() => "correct?",
            _ => self.grade(),
        }
    }

    /// What the grade and the counterexamples do not say.
    pub(super) fn note(&self, reader: Reader) -> String {
        match (&self.finding, reader) {
            (Finding::Missing, _) => String::new(),
            (Finding::Contested, Reader::Teacher) => format!("several files claim it: {}", self.paths.join(", ")),
            (Finding::Contested, Reader::Student) => {
                format!("several files could be the answer: {}", self.own_paths.join(", "))
            }
            (Finding::Marked(marked), _) => {
                let credit = marked.credit.as_ref().map(|credit| credit_note(credit, reader));
                joined([marked.unmet.clone().or(Some(marked.row.note())), credit])
            }
        }
    }

    /// The counterexamples and the note. It is empty for an answer that is missing, or proved right.
    pub(super) fn remark(&self, reader: Reader) -> String {
        joined([self.marked().map(counterexamples), Some(self.note(reader))])
    }

    /// The remark for the teacher, where the grade does not stand beside it.
    pub(super) fn reason(&self) -> Option<String> {
        match self.remark(Reader::Teacher) {
            remark if remark.is_empty() => None,
            remark if self.is_correct() => Some(format!("correct {remark}")),
            remark => Some(remark),
        }
    }

    /// The same for a student who reads nothing else, in sentences.
    pub(super) fn verdict(&self, exercise: &Exercise) -> String {
        let remark = self.remark(Reader::Student);
        match self.shown_grade() {
            "correct" => "Correct, and proved for all words.".to_owned(),
            "correct?" => format!("Correct {remark}."),
            "wrong" if remark.starts_with("wrongly") => format!("It {remark}."),
            "wrong" => format!("Wrong: {remark}."),
            "unreadable" => format!("It could not be read: {remark}."),
            "missing" => format!("No file was found for {}.", exercise.name),
            _ => format!("Not decided, so a teacher has to look at it: {remark}."),
        }
    }

    pub(super) fn score_of(&self, exercise: &Exercise) -> String {
        format!("{} of {}", self.score, exercise.points)
    }
}

pub(super) fn counterexamples(marked: &Marked) -> String {
    let row = &marked.row;
    joined([
        row.wrongly_accepted()
            .map(|word| format!("wrongly accepts {}", shortened(word))),
        row.wrongly_rejected()
            .map(|word| format!("wrongly rejects {}", shortened(word))),
    ])
}

fn credit_note(credit: &Credit, reader: Reader) -> String {
    let percent = |share: f64| (share * 100.0).round();
    let share = percent(credit.share);
    match (&credit.mend, reader) {
        _ if credit.share == 0.0 => "no partial credit".to_owned(),
        (Some(mend), Reader::Teacher) => format!("{share}% credit, since one change makes it right: {mend}"),
        (Some(_), Reader::Student) => format!("{share}% credit, since one change makes it right"),
        (None, _) => format!(
            "{share}% credit, for a closeness of {}% on words of up to {} symbols",
            percent(credit.closeness),
            credit.counted_up_to
        ),
    }
}

/// The parts that say something, with semicolons between them.
fn joined<const N: usize>(parts: [Option<String>; N]) -> String {
    let parts: Vec<String> = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
    parts.join("; ")
}

impl Student {
    /// With the id, since two students may have one name.
    pub(super) fn label(&self) -> String {
        match self.id() {
            Some(id) if id != self.name => format!("{} ({id})", self.name),
            _ => self.name.clone(),
        }
    }

    /// With a question mark until it is settled.
    pub(super) fn shown_score(&self) -> String {
        let doubt = if self.is_settled() { "" } else { "?" };
        format!("{}{doubt}", self.score())
    }

    /// What the teacher has to decide about this student, a line each.
    pub(super) fn open_points(&self, exercises: &[Exercise]) -> Vec<String> {
        let answers = exercises.iter().zip(&self.answers);
        let undecided = answers
            .filter(|(_, answer)| answer.is_undecided())
            .map(|(exercise, answer)| format!("{} is undecided: {}", exercise.name, answer.note(Reader::Teacher)));
        let unplaced = self.unplaced.iter().filter(|file| file.may_be_an_answer);
        let points: Vec<String> = undecided.chain(unplaced.map(not_graded)).collect();
        if points.is_empty() && !self.has_a_grade() {
            return vec!["nothing that they handed in could be graded, so they score 0".to_owned()];
        }
        points
    }
}

pub(super) fn not_graded(file: &Unplaced) -> String {
    format!("{} was not graded: {}", file.path, file.reason)
}

pub(super) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

impl Gradebook {
    /// The totals in one line.
    pub fn summary(&self) -> String {
        let answers = self.students.iter().flat_map(|student| &student.answers);
        let students = counted(self.students.len(), "student", "students");
        format!("{students}: {}", tally(answers))
    }

    /// What only the teacher can settle, a line each: undecided answers, files that may be answers but were not
    /// graded, and students of whom nothing was.
    pub fn open_points(&self) -> Vec<String> {
        let mut points = Vec::new();
        for student in &self.students {
            let own = student.open_points(&self.exercises).into_iter();
            points.extend(own.map(|point| format!("{}: {point}", student.label())));
        }
        points.extend(self.strays.iter().filter(|file| file.may_be_an_answer).map(not_graded));
        points
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let mut notes = Vec::new();
        for student in &self.students {
            notes.extend(student.notes.iter().map(|note| format!("{}: {note}", student.label())));
        }
        notes
    }

    /// The documents and pictures that were not graded.
    pub(super) fn passed_over(&self) -> impl Iterator<Item = &Unplaced> {
        let files = self.students.iter().flat_map(|student| &student.unplaced);
        files.chain(&self.strays).filter(|file| !file.may_be_an_answer)
    }

    /// An exercise's points, alphabet and totals.
    pub(super) fn exercise_summary(&self, index: usize) -> String {
        let Exercise { points, alphabet, .. } = &self.exercises[index];
        let unit = if *points == 1.0 { "point" } else { "points" };
        let answers = self.students.iter().map(|student| &student.answers[index]);
        format!("{points} {unit}; alphabet: {alphabet}; {}", tally(answers))
    }
}

/// How many answers have each grade that occurs.
fn tally<'a>(answers: impl Iterator<Item = &'a Answer> + Clone) -> String {
    let unproved = answers.clone().filter(|answer| answer.shown_grade() == "correct?");
    let unproved = unproved.count();
    let mut totals = Vec::new();
    for grade in GRADES {
        match answers.clone().filter(|answer| answer.grade() == grade).count() {
            0 => {}
            count if grade == "correct" && unproved > 0 => {
                totals.push(format!("{count} {grade} ({unproved} without a proof)"));
            }
            count => totals.push(format!("{count} {grade}")),
        }
    }
    totals.join(", ")
}
