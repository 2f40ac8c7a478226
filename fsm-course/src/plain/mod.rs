//! Layouts that a teacher made by hand. Only the exercises' names tell a class's folder from a student's, so where two
//! readings are likely, one is taken with a warning.

mod by_exercise;
mod by_student;
pub mod copies;
mod folder;
mod item;
pub mod layout;
mod sections;
pub mod single;
