//! A module for each job: its function and its report.

pub mod assignment;
pub mod compare;
pub mod convert;
pub mod grade;
pub mod info;
pub mod make;
pub mod run;
pub mod step;
pub mod test;
pub mod trace;
pub mod why;
pub mod words;
