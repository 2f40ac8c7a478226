//! What fsm-core offers to readers and writers of files: descriptions, diagnostics, and a file's tests.

mod descriptions;
mod diagnostics;
mod file_tests;
mod reshaping;
