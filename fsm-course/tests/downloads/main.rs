//! Downloads as the platforms and teachers make them, and as they go wrong.

mod archives;
mod attempts;
mod class;
mod clutter;
mod doubts;
mod exercises;
mod folders;
mod members;
mod platforms;
mod racket;
mod scale;
mod zip;
