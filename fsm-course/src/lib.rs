//! Course platforms, as a grader meets them: who handed in what? It knows no automata and touches no file system.
//!
//! [`sort`] finds the students in a download, and each one's file for each exercise. [`members`] only lists a zip.
//! Nothing is unpacked, and a [`File`] is read when it is asked for.
//!
//! ```
//! use fsm_course::{Answer, Content, Plan, Source, Wanted, sort};
//!
//! let file = |name: &str| (name.to_owned(), Content::bytes(b"dfa".to_vec()));
//! let files = vec![file("onestudent_101_9001_Ex 1.jff"), file("twostudent_102_9002_ex10.jff")];
//! let mut plan = Plan::default();
//! plan.exercises.push(Wanted::named("ex1"));
//!
//! let class = sort(&[Source::folder("download", files)], &plan)?;
//! assert!(matches!(&class.students[0].answers[0], Answer::One(file) if file.own_path() == "Ex 1.jff"));
//! assert!(matches!(class.students[1].answers[0], Answer::Missing));
//! # Ok::<(), fsm_course::Error>(())
//! ```
//!
//! The data goes from `listing` (every file of the sources) through `platforms` or `plain` (whose each is) and
//! `archive::nested` (a student's own zips) to `matching` (which exercise it answers). Last, `doubts` looks
//! for students who were merged or split.

mod archive;
pub mod autograder;
mod class;
mod clutter;
mod doubts;
mod file;
mod limits;
mod listing;
mod matching;
mod members;
mod names;
mod neighbours;
mod paths;
mod plain;
mod platforms;
mod sort;
mod source;

pub use archive::content::Content;
pub use archive::kind::is_archive;
pub use class::{Answer, Class, Platform, Student, Unplaced};
pub use clutter::{is_clutter, is_passed_over};
pub use file::File;
pub use matching::wanted::Wanted;
pub use members::{Member, members};
pub use neighbours::Neighbours;
pub use sort::{Plan, sort};
pub use source::{Error, Source};
