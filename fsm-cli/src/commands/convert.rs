//! `fsm convert`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use fsm_formats::Format;

use crate::Status;
use crate::arguments::Reading;
use crate::failure::{Outcome, note};
use crate::output::Destination;

#[derive(Clone, Copy, ValueEnum)]
enum Target {
    Fsm,
    Json,
    #[value(alias = "racket")]
    Rkt,
    #[value(alias = "jflap")]
    Jff,
    Mata,
}

#[derive(Args)]
#[command(after_help = "\
The result accepts the same words. Notes say what had to change to fit the
format, and what it cannot express is an error.

Examples:
  fsm convert machine.jff -o machine.fsm
  fsm convert homework.rkt --machine M2 --format jff")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    /// The new file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output [default: fsm]
    #[arg(long)]
    format: Option<Target>,
    #[command(flatten)]
    reading: Reading,
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Target::Fsm)?;
    let format = [Format::Fsm, Format::Json, Format::Racket, Format::Jflap, Format::Mata][destination.format as usize];
    let loaded = arguments.reading.load(&arguments.file)?;
    let extras = loaded.document.extras(&loaded.definition);
    let written =
        fsm_formats::write(&loaded.definition.machine, format, &extras).map_err(|error| loaded.fault(error))?;
    written.notes.iter().for_each(|text| note(text));
    destination.deliver_text("", &written.text).map(|()| Status::Fine)
}
