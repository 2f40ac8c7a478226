//! A module for each command: its arguments, and what it does with them.

pub mod compare;
pub mod convert;
pub mod draw;
pub mod grade;
pub mod info;
pub mod manual;
pub mod run;
pub mod step;
mod stream;
pub mod test;
pub mod trace;
pub mod why;
