//! The arguments of `fsm grade`.

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::flags::{Looks, Reading, Running, Search};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Sheet {
    #[value(alias = "txt", alias = "table")]
    Text,
    Csv,
    Json,
    #[value(alias = "htm")]
    Html,
    Canvas,
    Moodle,
    Gradescope,
    Prairielearn,
}

#[derive(Args)]
#[command(after_help = "\
Each answer is correct, wrong, undecided, unreadable or, in an assignment,
missing; correct? has passed every word tried, without a proof. Folders and zips
are searched to any depth, passing over hidden files and editors' backups.
In a file with several machines, --machine picks one; without it, the
reference's name does. --accept-by leaves alone a reference that states its own
way. With an assignment, such flags hold for the exercises that do not say.

An assignment is a .toml file with this for each exercise:
  [[exercise]]
  name = \"ex1\"                # finds each student's file
  reference = \"re:(a|b)*ab\"   # or a file
  points = 10
  require = \"dfa\"             # or ndfa, regex, grammar, pda, tm
Optional: files, machine, alphabet, accept-by, max-states, accept, reject,
partial, compare-tapes. The formats canvas and moodle are for import there;
gradescope and prairielearn take the files as one student's.

Examples:
  fsm grade assignment.toml download.zip -o report.html --feedback feedback
  fsm grade assignment.toml download.zip --format canvas -o marks.csv
  fsm grade solution.jff submissions/
  fsm grade \"(a|b)*abb\" submissions.zip --deterministic -o grades.csv")]
pub struct Arguments {
    /// An assignment (.toml), or the machine with the right language, or a regular expression
    pub reference: PathBuf,
    /// The submissions: files, folders or zips
    #[arg(value_name = "FILE", required = true)]
    pub files: Vec<PathBuf>,
    /// Write the report to a file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The format; without -o it goes to standard output
    #[arg(long)]
    pub format: Option<Sheet>,
    /// For an assignment: also write a page for each student into this folder
    #[arg(long, value_name = "FOLDER")]
    pub feedback: Option<PathBuf>,
    /// For an assignment: fill in this grading worksheet from Moodle, in any language
    #[arg(long, value_name = "FILE")]
    pub worksheet: Option<PathBuf>,
    /// Count a nondeterministic submission as wrong
    #[arg(long)]
    pub deterministic: bool,
    #[command(flatten)]
    pub search: Search,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub running: Running,
    #[command(flatten)]
    pub looks: Looks,
}
