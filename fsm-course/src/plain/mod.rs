//! Layouts that a teacher made by hand. Only the exercises' names tell a class's folder from a student's.

mod contents;
pub mod layout;
