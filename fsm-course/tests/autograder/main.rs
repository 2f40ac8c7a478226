//! Gradescope's autograder: which binaries can run there, what is in the zip, and what its scripts do.

mod binaries;
#[cfg(unix)]
mod scripts;
mod uploads;
