//! The zip that a teacher uploads to Gradescope, and whether a binary can run there.
//!
//! | In the zip | Is |
//! | --- | --- |
//! | `setup.sh` | Run once, when the image is built. It checks that the binary runs, and builds and downloads nothing |
//! | `run_autograder` | Run for each submission. It leaves valid results even if the binary fails |
//! | `fsm` | The binary |
//! | `assignment/` | The assignment file and its references |
//!
//! ```
//! use fsm_course::autograder;
//!
//! let binary = b"#!/bin/sh\n";
//! assert!(autograder::check_binary(binary).unwrap_err().to_string().contains("a script"));
//!
//! let files = [("week1.toml".to_owned(), b"[[exercise]]\n".to_vec())];
//! assert!(autograder::zip(binary, "week1.toml", &files)?.starts_with(b"PK"));
//! # Ok::<(), autograder::Error>(())
//! ```

mod binary;
mod linking;
mod upload;

pub use binary::{Unfit, check_binary};
pub use upload::{Error, zip};
