//! `fsm run`.

use std::path::PathBuf;

use clap::Args;
use fsm_core::{Machine, Options, RunError, Runner, Verdict};
use rayon::prelude::*;

use crate::arguments::{Reading, Running};
use crate::failure::{Outcome, warn};
use crate::progress::{self, Bar};
use crate::{Status, input, output, words};

/// The symbols of a word that its line shows.
const SHOWN: usize = 64;
/// The words that are run before their lines are printed.
const ROUND: usize = 1 << 16;
const WARNINGS_SHOWN: usize = 5;

#[derive(Args)]
#[command(after_help = "\
Prints a line a word: the verdict, a tab, the word. Exits with 0 if all are
accepted or halt, 1 if one is rejected, and 3 if one is undecided.

Examples:
  fsm run machine.fsm aba abb \"\"
  fsm run machine.jff --batch words.txt
  generate | fsm run machine.mata --word-file -")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    /// The words; put -- before them if one starts with a dash
    #[arg(value_name = "WORD", required_unless_present_any = ["word_file", "batch"])]
    words: Vec<String>,
    /// Read one long word from a file, or from standard input with -
    #[arg(long, value_name = "FILE")]
    word_file: Option<PathBuf>,
    /// Read a word a line, and run them on all cores
    #[arg(long, value_name = "FILE")]
    batch: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
}

pub(super) fn line(verdict: Verdict, word: &str) -> String {
    format!("{}\t{word}\n", output::paint(verdict.keyword()))
}

fn status(verdict: Verdict) -> Status {
    match verdict {
        Verdict::Reject => Status::Negative,
        Verdict::Undecided => Status::Undecided,
        _ => Status::Fine,
    }
}

fn one(machine: &Machine, text: &str, options: &Options) -> Outcome {
    let word = words::parse(machine, text);
    let verdict = progress::following(options.clone(), |options| {
        Runner::new(machine, options.clone()).apply(&word)
    })?;
    output::print(&line(verdict, &word.shortened(SHOWN))).map(|()| status(verdict))
}

fn batch(machine: &Machine, text: &str, options: &Options) -> Outcome {
    match text.lines().next_back() {
        None => warn("the batch is empty"),
        Some(last) if last.trim().is_empty() => {
            warn("the batch ends with a blank line, which is read as the empty word")
        }
        Some(_) => {}
    }
    let (bar, mut lines) = (Bar::new(Some(text.len() as u64)), text.lines().peekable());
    let (mut worst, mut foreign) = (Status::Fine, 0);
    let is_slow = |text: &str| text.len() > 1_000 || !machine.kind().is_finite();
    while lines.peek().is_some() {
        let round: Vec<&str> = lines.by_ref().take(ROUND).collect();
        let apply = |runner: &mut Runner<'_>, text: &&str| -> Result<_, RunError> {
            let word = machine.word(text);
            let verdict = runner.apply(&word)?;
            if is_slow(text) {
                bar.advance(text.len() + 1);
            }
            Ok((
                verdict,
                line(verdict, &word.shortened(SHOWN)),
                words::foreign_warnings(machine, &word).next(),
            ))
        };
        // Each share gets a runner of its own, whose tables may take long to build.
        let share = round.len().div_ceil(4 * rayon::current_num_threads());
        let results: Vec<_> = round
            .par_iter()
            .with_min_len(share)
            .map_init(|| Runner::new(machine, options.clone()), apply)
            .collect();
        // Counting each short word as it is done would take longer than running it.
        bar.advance(
            round
                .iter()
                .filter(|text| !is_slow(text))
                .map(|text| text.len() + 1)
                .sum(),
        );
        bar.around(|| {
            let done = || results.iter().map_while(|result| result.as_ref().ok());
            for (verdict, _, warning) in done() {
                worst = worst.max(status(*verdict));
                foreign += warning.iter().len();
                warning
                    .iter()
                    .filter(|_| foreign <= WARNINGS_SHOWN)
                    .for_each(|warning| warn(warning));
            }
            output::print_by(|out| done().try_for_each(|result| out.write_all(result.1.as_bytes())))
        })?;
        results.into_iter().try_for_each(|result| result.map(drop))?;
    }
    if foreign > WARNINGS_SHOWN {
        bar.around(|| {
            warn(&format!(
                "{} more words have symbols outside the alphabet",
                foreign - WARNINGS_SHOWN
            ))
        });
    }
    Ok(worst)
}

pub fn run(arguments: Arguments) -> Outcome {
    let (reading, options) = (&arguments.reading, arguments.running.options());
    // The file's text and its program are not needed again.
    let machine = reading.load(&arguments.file)?.definition.machine;
    let mut worst = Status::Fine;
    for text in &arguments.words {
        worst = worst.max(one(&machine, &fsm_formats::normalize(text), &options)?);
    }
    if let Some(path) = &arguments.word_file {
        let is_long = input::is_standard(path)
            || !path
                .metadata()
                .is_ok_and(|metadata| metadata.is_file() && metadata.len() < 1 << 28);
        let stream = if is_long {
            Runner::new(&machine, options.clone()).stream()
        } else {
            None
        };
        worst = worst.max(match stream {
            Some(stream) => status(super::stream::run(stream, path, reading)?),
            None => one(&machine, &words::word_file(path, reading)?, &options)?,
        });
    }
    if let Some(path) = &arguments.batch {
        worst = worst.max(batch(&machine, &words::text(path, reading)?, &options)?);
    }
    Ok(worst)
}
