//! Downloads as the platforms and teachers make them, and as they go wrong.

mod archives;
mod class;
mod exercises;
mod folders;
mod members;
mod platforms;
mod racket;
mod scale;
mod zip;
