//! Course platforms, as a grader meets them. It knows no automata.

pub mod autograder;
