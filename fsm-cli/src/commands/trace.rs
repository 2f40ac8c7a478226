//! `fsm trace`.

use std::convert::Infallible;
use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use fsm_core::{Configuration, Kind, RuleId, Runner, Stepper, Trace, Word};
use unicode_width::UnicodeWidthStr;

use crate::arguments::{OneWord, Reading, Running};
use crate::failure::{Failure, Outcome};
use crate::output::{self, Destination, Plain};
use crate::{Status, progress, words};

/// The symbols of the unread word, the stack or a side of a tape that a line shows.
const SHOWN: usize = 30;
/// The columns are made as wide as this many first lines need.
const MEASURED: usize = 2_000;
/// JSON has every stack and tape whole, which can come to the square of the length.
const MOST_JSON_CELLS: usize = 50_000_000;

#[derive(Args)]
#[command(after_help = "\
Lists the shortest accepting computation, or the only computation of a DFA or a
deterministic Turing machine. For any other rejected word, use fsm why.

Examples:
  fsm trace machine.fsm abaaba
  fsm trace machine.rkt @aab --head 1 --format json")]
pub struct Arguments {
    /// The machine's file
    #[arg(value_name = "MACHINE")]
    file: PathBuf,
    #[command(flatten)]
    word: OneWord,
    /// Write to a file, in the format that the extension names
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format
    #[arg(long)]
    format: Option<Plain>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
}

fn opening<'n>(symbols: impl ExactSizeIterator<Item = &'n str>) -> String {
    let dots = if symbols.len() > SHOWN { "…" } else { "" };
    format!("{}{dots}", Word::from_symbols(symbols.take(SHOWN)))
}

fn cells(stepper: &Stepper<'_>, rule: Option<RuleId>, at: &Configuration) -> Vec<String> {
    let (machine, word) = (stepper.machine(), stepper.word());
    let mut cells = vec![Word::visible(machine.state_name(at.state())).into_owned()];
    if machine.kind() != Kind::Turing {
        cells.push(opening(
            (at.consumed()..word.len()).map(|position| word.get(position).unwrap_or_default()),
        ));
    }
    if machine.kind() == Kind::Pushdown {
        cells.push(opening(at.stack().map(|symbol| machine.stack_symbol_name(symbol))));
    }
    cells.extend(at.tapes().iter().map(|tape| stepper.tape_text(tape, SHOWN)));
    cells.push(
        rule.map(|rule| Word::visible(&machine.rule(rule).to_string()).into_owned())
            .unwrap_or_default(),
    );
    cells
}

fn table(trace: &Trace<'_>, verdict: &str, out: &mut dyn Write) -> io::Result<()> {
    let (stepper, machine) = (trace.stepper(), trace.stepper().machine());
    if trace.rules().is_none() {
        return writeln!(
            out,
            "{verdict}: no single computation shows this; fsm why explains them all"
        );
    }
    let middle = match machine.kind() {
        Kind::Turing => vec!["tape"; machine.tape_count()],
        Kind::Pushdown => vec!["unread", "stack"],
        _ => vec!["unread"],
    };
    let heading: Vec<String> = [&["state"][..], &middle, &["by the rule"]]
        .concat()
        .into_iter()
        .map(str::to_owned)
        .collect();
    let (mut widths, mut measured): (Vec<usize>, _) = (heading.iter().map(String::len).collect(), 0..MEASURED);
    let _ = trace.visit(|rule, at| {
        widths
            .iter_mut()
            .zip(cells(stepper, rule, at))
            .for_each(|(width, cell)| *width = cell.width().max(*width));
        measured.next().map(drop).ok_or(())
    });
    let mut row = |cells: Vec<String>| {
        let padded = cells
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell}{}", " ".repeat(width.saturating_sub(cell.width()) + 2)));
        writeln!(out, "{}", padded.collect::<String>().trim_end())
    };
    row(heading)?;
    trace.visit(|rule, at| row(cells(stepper, rule, at)))?;
    writeln!(out, "{verdict}")
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Plain::Text)?;
    let machine = arguments.reading.load(&arguments.file)?.definition.machine;
    let text = arguments.word.text(&arguments.reading)?;
    let word = words::parse(&machine, &text);
    let trace = progress::following(arguments.running.options(), |options| {
        Runner::new(&machine, options.clone()).trace(&word)
    })?;
    if destination.format == Plain::Text {
        let verdict = if destination.path.is_some() {
            trace.verdict().to_string()
        } else {
            output::paint(trace.verdict().keyword())
        };
        return destination
            .deliver("", |out| table(&trace, &verdict, out))
            .map(|()| Status::Fine);
    }
    let mut size = 0usize;
    let Ok(()) = trace.visit(|_, at| {
        size = size.saturating_add(at.size());
        Ok::<(), Infallible>(())
    });
    if size > MOST_JSON_CELLS {
        let message = format!(
            "the verdict is {}, but the computation's stacks or tapes come to more than 50 million symbols",
            trace.verdict()
        );
        return Err(Failure::with_hint(message, "--format text shortens them"));
    }
    destination
        .deliver("", |out| fsm_render::json::trace(&trace, out))
        .map(|()| Status::Fine)
}
