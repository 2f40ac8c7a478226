//! The layouts of the course platforms' downloads.

mod blackboard;
mod brightspace;
mod canvas;
pub mod downloads;
mod gradescope;
mod mark;
mod moodle;
pub mod students;
mod vote;
