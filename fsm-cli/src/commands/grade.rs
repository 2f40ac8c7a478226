//! `fsm grade`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use fsm_workbench::Status;

use crate::destination::Destination;
use crate::failure::Outcome;
use crate::flags::{self, Looks, Reading, Running, Search};
use crate::operand::FileOrExpression;
use crate::{input, submissions};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Sheet {
    #[value(alias = "txt", alias = "table")]
    Text,
    Csv,
    Json,
    #[value(alias = "htm")]
    Html,
}

#[derive(Args)]
#[command(after_help = "\
Each submission is correct, wrong, undecided or unreadable; correct? has passed
every word tried, without a proof. Folders are searched to any depth, passing
over hidden files and editors' backups. In a file with several machines,
--machine picks one; without it, the reference's name does. --accept-by leaves
alone a reference that states its own way.

Examples:
  fsm grade solution.jff submissions/
  fsm grade \"(a|b)*abb\" submissions/ --deterministic -o grades.csv
  fsm grade solution.rkt submissions/ --machine M3 -o report.html")]
pub struct Arguments {
    /// The machine with the right language, or a regular expression
    reference: PathBuf,
    /// The submissions: files or folders
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Write the report to a file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output
    #[arg(long)]
    format: Option<Sheet>,
    /// Count a nondeterministic submission as wrong
    #[arg(long)]
    deterministic: bool,
    #[command(flatten)]
    search: Search,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Sheet::Text)?;
    let mut options = flags::options(&[
        &arguments.search,
        &arguments.reading,
        &arguments.running,
        &arguments.looks,
    ]);
    options.deterministic = arguments.deterministic;
    options.illustrate = destination.format == Sheet::Html;
    let reference = FileOrExpression::read(&arguments.reference, &options)?;
    let mut own_files = vec![arguments.reference.as_path()];
    // An earlier report in the folder is no submission. But a machine there is, and so cannot be written over.
    let holds_a_machine = |path: &Path| input::peek(path, &options).is_some();
    own_files.extend(destination.path.as_deref().filter(|path| !holds_a_machine(path)));
    let submissions = submissions::find(&arguments.files, &own_files);

    let report = fsm_workbench::grade(reference.operand(None), &submissions, &options)?;

    let destination = destination.after(format!("{}\n", report.summary()));
    match destination.format {
        Sheet::Text => destination.deliver_text(&report)?,
        Sheet::Json => destination.deliver_json(&report)?,
        Sheet::Csv => destination.deliver_string(&report.csv())?,
        Sheet::Html => destination.deliver_string(&report.html())?,
    }
    Ok(Status::Fine)
}
