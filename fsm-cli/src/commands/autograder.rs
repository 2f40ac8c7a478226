//! `fsm autograder`.

use std::path::PathBuf;

use clap::Args;
use fsm_workbench::fsm_core::Word;
use fsm_workbench::{Error, Status};

use crate::failure::{Failure, Outcome, cause};
use crate::walk::TeachersFiles;
use crate::{course, flags, input, output};

const MOST_BINARY_BYTES: usize = 1 << 30;

#[derive(Args)]
#[command(after_help = "\
The zip has the assignment, its references and this fsm itself, so Gradescope
builds nothing. That must be a binary for x86-64 Linux that runs on Ubuntu 22.04;
on any other system, name such a one with --binary.

Example:
  fsm autograder assignment.toml -o autograder.zip")]
pub struct Arguments {
    /// The assignment, a .toml file as for fsm grade
    assignment: PathBuf,
    /// The zip to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The fsm binary to put in it [default: this one]
    #[arg(long, value_name = "FILE")]
    binary: Option<PathBuf>,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let options = flags::options(&[]);
    let assignment = course::assignment(&arguments.assignment, &options, &mut TeachersFiles::default())?;
    let binary = match arguments.binary {
        Some(path) => path,
        None => std::env::current_exe()
            .map_err(|error| Failure::new(format!("cannot find this program's own file: {}", cause(&error))))?,
    };

    let zip = match assignment.autograder(&input::bytes(&binary, MOST_BINARY_BYTES)?) {
        Err(Error::UnfitBinary(reason)) => {
            return Err(Failure::with_hint(
                format!("{}: {reason}", binary.display()),
                "with --binary, name an fsm that was built on x86-64 Ubuntu 22.04, or for x86_64-unknown-linux-musl",
            ));
        }
        other => other?,
    };
    output::save(&arguments.output, |out| Ok(out.write_all(&zip)?))?;
    output::print(&format!(
        "wrote {}\n",
        Word::visible(&arguments.output.to_string_lossy())
    ))?;
    Ok(Status::Fine)
}
