//! Running a word a line, in parallel and in order.

use fsm_core::{Machine, RunError};

use super::report::{RunReport, WordResult};
use super::tapes::WordRunner;
use crate::error::Error;
use crate::front_end::Notices;
use crate::meter::Meter;
use crate::options::Options;
use crate::words;

/// The words that are run before their results are shown.
const ROUND: usize = 1 << 16;
/// Enough shares to even out slow words, and few, since each gets a runner whose tables may take long to build.
const SHARES_A_THREAD: usize = 4;
/// Progress on a finite automaton is counted only every so many bytes: counting a short word costs more than its run.
const BYTES_A_COUNT: usize = 1_000;
const WARNINGS_SHOWN: usize = 5;

/// What one runner made of some lines.
#[derive(Default)]
struct Share {
    results: Vec<WordResult>,
    /// One for each word that has a symbol outside the alphabet.
    warnings: Vec<String>,
    tape_warning: Option<String>,
    /// Why the line after the last result has none.
    error: Option<RunError>,
}

pub(super) fn run(
    machine: &Machine,
    text: &str,
    options: &Options,
    notices: &mut Notices,
    mut show: impl FnMut(&RunReport) -> Result<(), Error>,
) -> Result<(), Error> {
    warn_about_ending(text, notices);
    let front_end = &options.front_end;
    let meter = Meter::start(front_end, Some(text.len() as u64));
    let mut lines = text.lines().peekable();
    let mut foreign_words = 0;
    let mut has_warned_of_tapes = false;

    while lines.peek().is_some() {
        let round: Vec<&str> = lines.by_ref().take(ROUND).collect();
        let share_size = round.len().div_ceil(SHARES_A_THREAD * front_end.threads().max(1));
        let shares: Vec<&[&str]> = round.chunks(share_size).collect();
        for share in front_end.map(&shares, |lines| run_share(machine, lines, options, &meter))? {
            for warning in share.warnings {
                foreign_words += 1;
                if foreign_words <= WARNINGS_SHOWN {
                    notices.warn(warning);
                }
            }
            if let Some(warning) = share.tape_warning.filter(|_| !has_warned_of_tapes) {
                notices.warn(warning);
                has_warned_of_tapes = true;
            }
            show(&RunReport::new(share.results, notices.take()))?;
            if let Some(error) = share.error {
                return Err(error.into());
            }
        }
    }

    if foreign_words > WARNINGS_SHOWN {
        notices.warn(format!(
            "{} more words have symbols outside the alphabet",
            foreign_words - WARNINGS_SHOWN
        ));
    }
    let last_notices = notices.take();
    if !last_notices.is_empty() {
        show(&RunReport::new(Vec::new(), last_notices))?;
    }
    Ok(())
}

fn warn_about_ending(text: &str, notices: &mut Notices) {
    match text.lines().next_back() {
        None => notices.warn("the batch is empty"),
        Some(last) if last.trim().is_empty() => {
            notices.warn("the batch ends with a blank line, which is read as the empty word");
        }
        Some(_) => {}
    }
}

fn run_share(machine: &Machine, lines: &[&str], options: &Options, meter: &Meter) -> Share {
    let mut runner = WordRunner::new(machine, &options.for_running(), options);
    let mut share = Share::default();
    let mut uncounted = 0;
    for line in lines {
        let word = words::parse(machine, line);
        match runner.result(&word) {
            Ok(result) => share.results.push(result),
            Err(error) => {
                share.error = Some(error);
                break;
            }
        }
        share.warnings.extend(words::foreign_warnings(machine, &word).take(1));

        uncounted += line.len() + "\n".len();
        if uncounted > BYTES_A_COUNT || !machine.kind().is_finite() {
            meter.advance(std::mem::take(&mut uncounted));
        }
    }
    meter.advance(uncounted);
    share.tape_warning = runner.warning;
    share
}
