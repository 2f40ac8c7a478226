//! `fsm grade`.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use fsm_core::language::{Rubric, input_symbols};
use fsm_render::{Report, Row};
use rayon::prelude::*;
use walkdir::WalkDir;

use super::compare::{Effort, Operand};
use crate::arguments::{Looks, Reading, Running};
use crate::failure::{Failure, Outcome};
use crate::output::Destination;
use crate::progress::Bar;
use crate::{Status, input};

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
Each submission is correct, wrong, undecided or unreadable. Folders are searched
to any depth, passing over hidden files and editors' backups. In a file with
several machines, --machine picks one; without it, the reference's name does.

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
    effort: Effort,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

/// A submission's path, and why it cannot be read if that is known already.
type Found = (PathBuf, Option<String>);

fn find(root: &Path, own_files: &[PathBuf]) -> Vec<Found> {
    let is_clutter = |entry: &walkdir::DirEntry| {
        let name = entry.file_name().to_string_lossy();
        name.starts_with('.')
            || name.ends_with('~')
            || name.ends_with(".bak")
            || ["__MACOSX", "compiled", "Thumbs.db", "desktop.ini"].contains(&&*name)
    };
    let is_own = |path: &Path| {
        own_files
            .iter()
            .any(|own| own.file_name() == path.file_name() && path.canonicalize().is_ok_and(|path| path == *own))
    };
    let entries = WalkDir::new(root)
        .sort_by_file_name()
        .into_iter()
        .filter_entry(|entry| entry.depth() == 0 || !is_clutter(entry));
    let found = entries.filter_map(|entry| match entry {
        Err(error) => Some((
            error.path().unwrap_or(root).to_owned(),
            error.io_error().map(input::cause),
        )),
        Ok(entry) if entry.file_type().is_dir() || (entry.depth() == 0 && entry.path().is_dir()) => None,
        Ok(entry) if entry.depth() > 0 && is_own(entry.path()) => None,
        // A pipe would never end, and a link in a student's folder could point at the solution.
        Ok(entry) if entry.depth() > 0 && entry.path_is_symlink() => {
            Some((entry.into_path(), Some("it is a link".to_owned())))
        }
        Ok(entry) if !entry.path().is_file() => Some((entry.into_path(), Some("it is not a plain file".to_owned()))),
        Ok(entry) => Some((entry.into_path(), None)),
    });
    if input::is_standard(root) {
        vec![(root.to_owned(), None)]
    } else {
        found.collect()
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Sheet::Text)?;
    let hint = "pick one with --machine NAME";
    let operand = Operand::read(&arguments.reference, None, &arguments.reading, hint)?;
    let reference = operand.machine(&[])?;
    let reading = Reading {
        machine: arguments.reading.machine.clone().or_else(|| operand.machine_name()),
        ..arguments.reading.clone()
    };
    let own_files: Vec<PathBuf> = [Some(&arguments.reference), destination.path.as_ref()]
        .iter()
        .flatten()
        .filter_map(|path| path.canonicalize().ok())
        .collect();
    let submissions: Vec<Found> = arguments.files.iter().flat_map(|root| find(root, &own_files)).collect();
    if submissions.is_empty() {
        return Err(Failure::new("there are no submissions in the folders given"));
    }

    let (bar, style) = (Bar::new(Some(submissions.len() as u64)), arguments.looks.style());
    let mark = |path: &Path| -> Outcome<Row> {
        let loaded = reading.pick_preferring(path, None, hint)?;
        let submission = &loaded.definition.machine;
        // An expression's Σ needs an alphabet, and one like Σ*a does not give all of it.
        let reference = if let Operand::Pattern(_) = operand {
            operand.machine(&input_symbols(submission))?
        } else {
            reference.clone()
        };
        let mut rubric = Rubric::new(&reference);
        (rubric.deterministic, rubric.limits) = (
            arguments.deterministic,
            arguments.effort.apply(rubric.limits, &arguments.running),
        );
        let mut row = Row::new(&loaded.path, Ok(rubric.mark(submission)));
        row.warnings = loaded.warnings().iter().map(ToString::to_string).collect();
        if destination.format == Sheet::Html {
            row.illustrate(submission, &rubric, &style);
        }
        Ok(row)
    };
    let row = |(path, fault): &Found| {
        let marked = fault
            .clone()
            .map_or_else(|| mark(path).map_err(|failure| failure.reason()), Err);
        bar.advance(1);
        marked.unwrap_or_else(|reason| Row::new(&input::display(path), Err(reason)))
    };
    let report = Report::new(
        operand.name(),
        submissions.par_iter().with_max_len(1).map(row).collect(),
    );
    drop(bar);
    let text = [Report::table, Report::csv, Report::json, Report::html][destination.format as usize](&report);
    destination
        .deliver_text(&format!("{}\n", report.summary()), &text)
        .map(|()| Status::Fine)
}
