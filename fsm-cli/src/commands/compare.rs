//! `fsm compare`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;
use fsm_cgraph::ComputationGraph;
use fsm_core::language::{Comparison, Limits, Side, compare, input_symbols, regex, tape_for};
use fsm_core::{Machine, Word};
use fsm_formats::Definition;
use fsm_render::Scene;

use crate::arguments::{Looks, Reading, Running};
use crate::failure::{Failure, Outcome, note};
use crate::output::{self, Destination, Drawn, paint};
use crate::{Status, input};

#[derive(Args)]
#[command(after_help = "\
Finite automata are compared exactly. Pushdown and Turing machines are compared
on all short words, which is no proof. Exits with 1 if they differ, and with 3
if the search runs out of its budget.

A side that is no file is read as a regular expression; re: before it makes sure.
It has | or + for a choice, * for repetition, ε, and Σ for any symbol.

Examples:
  fsm compare mine.jff solution.jff -o difference.svg
  fsm compare mine.fsm \"(aba|a(bba)*b)*\"
  fsm compare homework.rkt homework.rkt --first-machine M1 --second-machine M2")]
pub struct Arguments {
    /// A machine's file, or a regular expression
    #[arg(value_name = "A")]
    first: PathBuf,
    /// The same for the other side
    #[arg(value_name = "B")]
    second: PathBuf,
    /// Draw both computation graphs on the word that tells them apart
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The format; without -o it goes to standard output
    #[arg(long)]
    format: Option<Drawn>,
    /// Pick one of A's machines
    #[arg(long, value_name = "NAME")]
    first_machine: Option<String>,
    /// Pick one of B's machines
    #[arg(long, value_name = "NAME")]
    second_machine: Option<String>,
    #[command(flatten)]
    effort: Effort,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

#[derive(Args)]
pub(super) struct Effort {
    /// Where no proof is possible, try all words up to this length [default: about 2,000 words]
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Multiply the budget of the search
    #[arg(long, value_name = "TIMES", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..=1000))]
    effort: u64,
}

impl Effort {
    pub fn apply(&self, mut limits: Limits, running: &Running) -> Limits {
        limits.options.max_steps *= self.effort;
        (limits.max_length, limits.work, limits.options) = (
            self.max_length,
            limits.work * self.effort,
            running.apply(limits.options),
        );
        limits
    }
}

/// A machine, or an expression that still waits for the other side's alphabet.
pub(super) enum Operand {
    File(String, Box<Definition>),
    Pattern(String),
}

impl Operand {
    /// `own` is the name given for this side alone; `--machine` counts only where the file has a choice.
    pub fn read(argument: &Path, own: Option<&str>, reading: &Reading, hint: &'static str) -> Outcome<Operand> {
        let text = argument.to_string_lossy();
        // A mistyped file name must not be taken for an expression.
        let has_extension = argument
            .extension()
            .is_some_and(|extension| fsm_formats::Format::from_extension(&extension.to_string_lossy()).is_some());
        let is_path_like =
            has_extension || (text.contains(['/', '.']) && !text.contains(['*', '|', '(', '{', '∪', 'Σ']));
        let is_file = input::is_standard(argument) || argument.exists() || is_path_like;
        if let Some(pattern) = text.strip_prefix("re:").or((!is_file).then_some(&*text)) {
            return Ok(Operand::Pattern(fsm_formats::normalize(pattern).into_owned()));
        }
        let loaded = reading.pick_preferring(argument, own, hint)?;
        loaded.warn();
        let name = if loaded.document.names().len() > 1 {
            format!("{} in {}", loaded.definition.name, loaded.path)
        } else {
            loaded.path
        };
        Ok(Operand::File(
            Word::visible(&name).into_owned(),
            Box::new(loaded.definition),
        ))
    }

    pub fn name(&self) -> &str {
        let (Operand::File(name, _) | Operand::Pattern(name)) = self;
        name
    }

    pub fn machine_name(&self) -> Option<String> {
        if let Operand::File(_, definition) = self {
            Some(definition.name.clone())
        } else {
            None
        }
    }

    /// The machine, where `Σ` stands for these symbols too.
    pub fn machine(&self, alphabet: &[&str]) -> Outcome<Arc<Machine>> {
        match self {
            Operand::File(_, definition) => Ok(definition.machine.clone()),
            Operand::Pattern(pattern) => regex(pattern, alphabet).map(Arc::new).map_err(|error| {
                let place = pattern[..error.offset].chars().count() + 1;
                Failure::new(format!(
                    "{pattern} is no file, and as a regular expression it has a fault at character {place}: {error}"
                ))
            }),
        }
    }
}

pub fn run(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Drawn::Text)?;
    let hint = "pick one with --machine NAME, or for one side with --first-machine or --second-machine";
    let first = Operand::read(
        &arguments.first,
        arguments.first_machine.as_deref(),
        &arguments.reading,
        hint,
    )?;
    let second = Operand::read(
        &arguments.second,
        arguments.second_machine.as_deref(),
        &arguments.reading,
        hint,
    )?;
    let alone = [first.machine(&[])?, second.machine(&[])?];
    let machines = [
        first.machine(&input_symbols(&alone[1]))?,
        second.machine(&input_symbols(&alone[0]))?,
    ];
    let (names, limits) = (
        [first.name(), second.name()],
        arguments.effort.apply(Limits::default(), &arguments.running),
    );
    let comparison = compare(&machines[0], &machines[1], &limits);

    let mut scenes = Vec::new();
    let both = format!("{} and {}", names[0], names[1]);
    let (status, report) = match &comparison {
        Comparison::Equivalent => (
            Status::Fine,
            format!("{}: {both} accept the same words\n", paint("equivalent")),
        ),
        Comparison::AgreeUpTo(length) => {
            let caveat = "This is no proof: they may differ on a longer word. --max-length tries more.";
            (
                Status::Fine,
                format!(
                    "{}: {both} give the same verdict on all words of up to {length} symbols\n{caveat}\n",
                    paint("agree")
                ),
            )
        }
        Comparison::Different { word, accepted_by } => {
            let rejecting = usize::from(*accepted_by == Side::First);
            let shown = if word.is_empty() {
                "the empty word".to_owned()
            } else {
                word.shortened(200)
            };
            let mut report = format!(
                "{}: {} accepts {shown}, but {} rejects it\n",
                paint("different"),
                names[1 - rejecting],
                names[rejecting]
            );
            for (side, machine) in machines.iter().enumerate() {
                let (tape, options) = tape_for(machine, word, &limits.options);
                let graph = ComputationGraph::new(machine, &tape, &options)?;
                if side == rejecting {
                    report += &format!("\n{}\n{}", names[side], output::explanation(&graph.explain()));
                }
                scenes.extend(
                    destination
                        .format
                        .picture()
                        .map(|_| Scene::computation_graph(&graph).titled(names[side])),
                );
            }
            (Status::Negative, report)
        }
        Comparison::Undecided { length, word, .. } => {
            let cause = word.as_ref().map_or("the search".to_owned(), |word| {
                format!("the run on {}", word.shortened(200))
            });
            let known = if *length > 0 {
                format!("{both} agree on all words shorter than {length}, but ")
            } else {
                String::new()
            };
            (
                Status::Undecided,
                format!(
                    "{}: {known}{cause} ran out of its budget\n--effort raises it.\n",
                    paint("undecided")
                ),
            )
        }
        _ => (Status::Undecided, format!("{}\n", paint("undecided"))),
    };
    match destination.format.picture() {
        Some(_) if scenes.is_empty() => {
            note("no word tells them apart, so there is nothing to draw");
            output::print(&report)?;
        }
        Some(format) => destination.deliver_picture(&report, &scenes, format, &arguments.looks.style())?,
        None if destination.format == Drawn::Json => {
            destination.deliver(&report, |out| fsm_render::json::comparison(&comparison, out))?
        }
        None => destination.deliver_report(&report)?,
    }
    Ok(status)
}
