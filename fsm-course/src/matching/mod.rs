//! Which of a student's files answers which exercise.

pub mod answers;
mod contest;
pub mod exercises;
pub mod numbered;
pub mod placements;
pub mod reader;
mod requires;
pub mod wanted;
pub mod words;
