//! `fsm draw`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::Args;
use fsm_render::Scene;

use crate::Status;
use crate::arguments::{Looks, Reading};
use crate::failure::{Failure, Outcome};
use crate::output::{Destination, Drawn};

#[derive(Args)]
#[command(after_help = "\
Examples:
  fsm draw machine.jff -o diagram.svg
  fsm draw machine.fsm --format tikz")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    /// The picture's file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output [default: svg]
    #[arg(long)]
    format: Option<Drawn>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    looks: Looks,
}

pub fn run(arguments: Arguments) -> Outcome {
    if arguments.output.is_none() && arguments.format.is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::with_hint(
            "there is nowhere to draw",
            "name a file, as in -o diagram.svg",
        ));
    }
    let destination = Destination::new(arguments.output, arguments.format, Drawn::Svg)?;
    let loaded = arguments.reading.load(&arguments.file)?;
    let machine = &loaded.definition.machine;
    match destination.format.picture() {
        Some(format) => {
            format.check_size(machine, machine.states())?;
            destination.deliver_picture("", &[Scene::diagram(machine)], format, &arguments.looks.style())?;
        }
        None if destination.format == Drawn::Json => {
            destination.deliver("", |out| fsm_render::json::diagram(machine, out))?
        }
        None => destination.deliver_report(&super::info::describe(&loaded.definition))?,
    }
    Ok(Status::Fine)
}
