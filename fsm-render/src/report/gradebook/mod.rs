//! The marks of a whole assignment, and their forms: for the teacher, for each student and for course platforms.
//!
//! `fsm_workbench::grade_assignment` makes a [`Gradebook`]. What goes to a student is made from [`Student`] and
//! [`Exercise`] alone, and those know nothing of the references or of other students.

mod autograders;
mod canvas;
mod class_page;
mod feedback;
mod import;
mod json;
mod marked;
mod marks;
mod moodle;
mod participants;
mod spreadsheet;
mod table;
mod wording;
mod worksheet;

pub use import::Import;
#[doc(hidden)]
pub use marked::Exhibit;
pub use marked::{Credit, Marked};
#[doc(hidden)]
pub use marks::Mistake;
pub use marks::{Account, Answer, Exercise, Finding, Gradebook, Student, Unplaced};
pub use worksheet::Worksheet;
