//! Machines, words, steps and languages, through the public interface.

mod building;
mod comparison;
mod constructions;
mod expressions;
mod grading;
mod invariants;
mod names;
mod problems;
mod running;
mod samples;
mod stepping;
mod structure;
mod words;
