//! The gradebook as JSON.

use serde_json::{Value, json};

use super::marked::Credit;
use super::marks::{Answer, Exercise, Finding, Gradebook, Student, Unplaced};
use super::wording::Reader;
use crate::report::Row;
use crate::report::json::{VERSION, submission};

impl Gradebook {
    /// JSON, to which later releases may add fields.
    pub fn json(&self) -> String {
        let students: Value = self.students.iter().map(|student| self.student(student)).collect();
        let report = json!({
            "version": VERSION,
            "title": self.title,
            "points": number(self.points()),
            "exercises": self.exercises.iter().map(exercise).collect::<Value>(),
            "students": students,
            "unplaced": files(&self.strays),
            "warnings": self.warnings,
        });
        format!("{report:#}\n")
    }

    fn student(&self, student: &Student) -> Value {
        json!({
            "name": student.name,
            "id": student.id(),
            "email": student.email,
            "late": student.is_late,
            "score": number(student.score()),
            "settled": student.is_settled(),
            "exercises": self.exercises.iter().zip(&student.answers).map(answer).collect::<Value>(),
            "unplaced": files(&student.unplaced),
            "notes": student.notes,
        })
    }
}

fn exercise(exercise: &Exercise) -> Value {
    json!({
        "name": exercise.name,
        "points": number(exercise.points),
        "alphabet": exercise.alphabet.symbols().collect::<Value>(),
    })
}

/// A submission's fields, which all answers have, and those of an exercise.
fn answer((exercise, answer): (&Exercise, &Answer)) -> Value {
    let marked = answer.marked();
    let mut fields = match marked {
        Some(marked) => submission(&marked.row),
        None => submission(&Row::new("", Err(String::new()))),
    };
    fields["name"] = json!(exercise.name);
    fields["grade"] = json!(answer.grade());
    fields["note"] = json!(answer.note(Reader::Teacher));
    fields["score"] = number(answer.score);
    fields["file"] = json!(marked.and(answer.paths.first()));
    if matches!(answer.finding, Finding::Contested) {
        fields["files"] = json!(answer.paths);
    }
    fields["unmet"] = json!(marked.and_then(|marked| marked.unmet.as_ref()));
    fields["credit"] = json!(marked.and_then(|marked| marked.credit.as_ref()).map(credit));
    fields
}

fn credit(credit: &Credit) -> Value {
    json!({
        "share": credit.share,
        "closeness": credit.closeness,
        "counted_up_to": credit.counted_up_to,
        "mend": credit.mend,
    })
}

fn files(files: &[Unplaced]) -> Value {
    let fields = |file: &Unplaced| json!({"file": file.path, "reason": file.reason});
    files.iter().map(fields).collect()
}

/// `10` and not `10.0`.
pub(super) fn number(points: f64) -> Value {
    if points.fract() == 0.0 {
        json!(points as u64)
    } else {
        json!(points)
    }
}
