//! From the students and files of a download to the entries of a gradebook.

use fsm_course::{Answer, Class, File, Platform, Student};
use fsm_formats::Resolver;
use fsm_render::gradebook::{self, Account, Finding};

use super::marking::Graded;
use crate::input::LazyInput;

/// One student's file for one exercise.
pub(super) struct Handin<'c> {
    pub student: usize,
    pub exercise: usize,
    owner: &'c Student,
    file: &'c File,
}

impl Handin<'_> {
    /// Its name is the student's own for it, since messages may quote that. It can require only that student's files.
    pub fn input(&self) -> LazyInput<'_> {
        let neighbours = self.owner.neighbours(self.file);
        let resolver = Resolver::new(move |path| neighbours.read(path));
        LazyInput::new(self.file.own_path(), || self.file.read()).with_resolver(Some(resolver))
    }
}

/// Every file that is to be marked.
pub(super) fn handins(class: &Class) -> Vec<Handin<'_>> {
    let mut handins = Vec::new();
    for (student, owner) in class.students.iter().enumerate() {
        for (exercise, answer) in owner.answers.iter().enumerate() {
            if let Answer::One(file) = answer {
                handins.push(Handin {
                    student,
                    exercise,
                    owner,
                    file,
                });
            }
        }
    }
    handins
}

/// A student's entry, in which the answers that are to be marked are still missing.
pub(super) fn entry(student: &Student) -> gradebook::Student {
    let mut entry = gradebook::Student::default();
    entry.name.clone_from(&student.name);
    entry.account = student.id.clone().map(match student.platform {
        Some(Platform::Canvas) => Account::Canvas,
        Some(Platform::Moodle) => Account::Moodle,
        _ => Account::Other,
    });
    entry.email.clone_from(&student.email);
    entry.is_late = student.is_late;
    entry.answers = student.answers.iter().map(unmarked).collect();
    entry.unplaced = student.unplaced.iter().map(unplaced).collect();
    entry.notes.clone_from(&student.notes);
    entry
}

fn unmarked(answer: &Answer) -> gradebook::Answer {
    let mut entry = gradebook::Answer::default();
    let files = match answer {
        Answer::Missing => &[][..],
        Answer::One(file) => std::slice::from_ref(file),
        Answer::Several(files) => {
            entry.finding = Finding::Contested;
            files
        }
        Answer::Refused(reason) => {
            record(&Graded::unreadable(reason.clone()), &mut entry);
            &[]
        }
    };
    entry.paths = files.iter().map(|file| file.path().to_owned()).collect();
    entry.own_paths = files.iter().map(|file| file.own_path().to_owned()).collect();
    entry
}

pub(super) fn record(graded: &Graded, entry: &mut gradebook::Answer) {
    entry.finding = Finding::Marked(graded.marked.clone());
    entry.score = graded.score;
}

pub(super) fn unplaced(file: &fsm_course::Unplaced) -> gradebook::Unplaced {
    let mut entry = gradebook::Unplaced::default();
    entry.path.clone_from(&file.path);
    entry.own_path.clone_from(&file.own_path);
    entry.reason.clone_from(&file.reason);
    entry.may_be_an_answer = file.may_be_an_answer;
    entry
}
