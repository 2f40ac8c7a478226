//! A module for each command: its arguments, its call of `fsm-workbench`, and where the output goes.

pub mod autograder;
pub mod compare;
pub mod convert;
pub mod draw;
pub mod edit;
pub mod grade;
pub mod info;
pub mod make;
pub mod run;
pub mod step;
pub mod test;
pub mod trace;
pub mod why;
pub mod words;
