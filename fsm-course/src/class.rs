//! Who handed in what.

use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use crate::file::{File, Role};
use crate::neighbours::Neighbours;
use crate::paths;

/// What [`sort`](crate::sort) found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Class {
    /// The platform of the students that have one, unless they differ.
    pub platform: Option<Platform>,
    /// By name, ignoring case.
    pub students: Vec<Student>,
    /// The files that are nobody's.
    pub strays: Vec<Unplaced>,
    /// Doubts about the layout, for the teacher.
    pub warnings: Vec<String>,
    /// The indexes of those in [`Plan::placed`](crate::Plan::placed) that fit no student's file, or several files.
    pub unused_placements: Vec<usize>,
}

/// A course platform whose downloads are understood.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Platform {
    /// Instructure's Canvas.
    Canvas,
    /// Moodle's assignment activity.
    Moodle,
    /// Blackboard Learn.
    Blackboard,
    /// D2L's Brightspace.
    Brightspace,
    /// Gradescope's export of submissions.
    Gradescope,
}

impl fmt::Display for Platform {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

/// A student, or a group that the platform names as one.
#[derive(Clone, Debug, Default)]
pub struct Student {
    /// As the platform or the folder gives it. Two students may have the same.
    pub name: String,
    /// Where the files came from.
    pub platform: Option<Platform>,
    /// Canvas's or Brightspace's user id, Moodle's participant number, Blackboard's user or Gradescope's student id.
    pub id: Option<String>,
    /// Only Gradescope gives it.
    pub email: Option<String>,
    /// Only Canvas says so.
    pub is_late: bool,
    /// One for each exercise, in the plan's order.
    pub answers: Vec<Answer>,
    /// The student's other files.
    pub unplaced: Vec<Unplaced>,
    /// The choices that were made, such as between attempts. They name nothing of other students.
    pub notes: Vec<String>,
    pub(crate) racket_files: Arc<[File]>,
}

impl Student {
    /// What one of this student's files may require.
    pub fn neighbours(&self, of: &File) -> Neighbours {
        Neighbours::new(of, &self.racket_files)
    }
}

/// What a student handed in for one exercise.
#[derive(Clone, Debug)]
pub enum Answer {
    /// No file claims it.
    Missing,
    /// The answer. Reading it may still fail.
    One(File),
    /// Different files claim it, and the teacher must choose.
    Several(Vec<File>),
    /// It is absent, but may be in an archive that was refused for this reason.
    Refused(String),
}

/// A file that answers no exercise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unplaced {
    /// As [`File::path`].
    pub path: String,
    /// As [`File::own_path`].
    pub own_path: String,
    /// Such as "its name fits no exercise".
    pub reason: String,
    /// False for documents and pictures, and for copies and earlier attempts of what was placed.
    pub may_be_an_answer: bool,
}

impl Unplaced {
    pub(crate) fn new(file: &File, reason: &str) -> Self {
        Unplaced {
            path: file.path().to_owned(),
            own_path: file.own_path().to_owned(),
            reason: file.content.refusal().unwrap_or(reason).to_owned(),
            may_be_an_answer: file.role == Role::Typed
                || !paths::is_document(paths::without_backup_mark(file.own_path())),
        }
    }
}

/// A student whose files are known, but not yet opened or matched.
#[derive(Default)]
pub struct Owner {
    pub student: Student,
    pub files: Vec<File>,
}

impl Owner {
    pub fn named(name: &str) -> Self {
        let student = Student {
            name: name.to_owned(),
            ..Student::default()
        };
        Owner {
            student,
            files: Vec::new(),
        }
    }
}

/// Whose each file is.
#[derive(Default)]
pub struct Roster {
    pub owners: Vec<Owner>,
    pub strays: Vec<File>,
    /// The folders that a warning says may be more than one student's.
    pub doubted: HashSet<String>,
    pub warnings: Vec<String>,
}
