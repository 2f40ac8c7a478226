//! Each job, from bytes to the forms of its report.

mod compare;
mod convert;
mod doubts;
mod front_end;
mod grade;
mod info;
mod run;
mod samples;
mod slips;
mod step;
mod test;
mod trace;
mod why;
