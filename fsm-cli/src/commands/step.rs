//! `fsm step`.

use std::io::IsTerminal;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use fsm_cgraph::ComputationGraph;

use crate::arguments::{Invariants, Looks, OneWord, Reading, Running};
use crate::failure::{Failure, Outcome, warn};
use crate::output::Destination;
use crate::{Status, input, progress, words};

#[derive(Clone, Copy, ValueEnum)]
enum Page {
    #[value(alias = "htm")]
    Html,
}

#[derive(Args)]
#[command(after_help = "\
The page is one file that works offline.

Examples:
  fsm step machine.fsm abbabb -o run.html
  fsm step homework.rkt ab --machine M --invariant S=MY-INV --open")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    #[command(flatten)]
    word: OneWord,
    /// The page's file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output
    #[arg(long)]
    format: Option<Page>,
    /// Open the page in the browser; without -o it is a temporary file
    #[arg(long)]
    open: bool,
    #[command(flatten)]
    invariants: Invariants,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

fn temporary_page() -> Outcome<PathBuf> {
    let kept = tempfile::Builder::new()
        .prefix("fsm-")
        .suffix(".html")
        .tempfile()
        .and_then(|file| Ok(file.keep()?.1));
    kept.map_err(|error| {
        Failure::with_hint(
            format!("cannot make a temporary file: {}", input::cause(&error)),
            "name one with -o",
        )
    })
}

pub fn run(arguments: Arguments) -> Outcome {
    if arguments.output.is_none() && arguments.format.is_none() && !arguments.open && std::io::stdout().is_terminal() {
        return Err(Failure::with_hint(
            "there is nowhere to put the page",
            "add -o run.html, or --open",
        ));
    }
    let mut destination = Destination::new(arguments.output, arguments.format, Page::Html)?;
    let loaded = arguments.reading.load(&arguments.file)?;
    let invariants = loaded
        .document
        .invariants(&loaded.definition, &arguments.invariants.pairs)
        .map_err(|error| loaded.fault(error))?;
    let (machine, text) = (&*loaded.definition.machine, arguments.word.text(&arguments.reading)?);
    let word = words::parse(machine, &text);
    let graph = progress::following(arguments.running.options(), |options| {
        ComputationGraph::new(machine, &word, options)
    })?;
    let page = fsm_render::step_page(&loaded.title(), &graph, &invariants, &arguments.looks.style())?;
    if arguments.open && destination.path.is_none() {
        destination.path = Some(temporary_page()?);
    }
    destination.deliver_text("", &page)?;
    if let Some(path) = destination.path.filter(|_| arguments.open)
        && open::that_detached(std::path::absolute(&path).unwrap_or_else(|_| path.clone())).is_err()
    {
        warn(&format!(
            "no browser could be started; open {} yourself",
            path.display()
        ));
    }
    Ok(Status::Fine)
}
