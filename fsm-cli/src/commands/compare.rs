//! `fsm compare`.

use std::path::PathBuf;

use clap::Args;
use fsm_workbench::Report;
use fsm_workbench::fsm_core::language::Comparison;

use crate::destination::{Destination, Drawn};
use crate::failure::{Failure, Outcome};
use crate::flags::{self, Looks, Reading, Running, Search};
use crate::operand::FileOrExpression;
use crate::{messages, output};

#[derive(Args)]
#[command(after_help = "\
Finite automata are compared exactly. Grammars and pushdown automata are proved
equal where that can be done. Otherwise, and for Turing machines, all words up
to a length and a sample of longer ones are tried, which is no proof. Exits with
1 if they differ, and with 3 if that cannot be decided.

A side that is no file is read as a regular expression; re: before it makes sure.
It has | or + for a choice, * for repetition, ε, and Σ for any symbol.

Examples:
  fsm compare mine.jff solution.jff -o difference.svg
  fsm compare mine.fsm \"(aba|a(bba)*b)*\"
  fsm compare --subset grammar.fsm \"re:a*b*\"
  fsm compare homework.rkt homework.rkt --first-machine M1 --second-machine M2")]
pub struct Arguments {
    /// A machine's file, or a regular expression
    #[arg(value_name = "A")]
    first: PathBuf,
    /// The same for the other side
    #[arg(value_name = "B")]
    second: PathBuf,
    /// Ask only whether B accepts all that A does
    #[arg(long)]
    subset: bool,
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
    search: Search,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    running: Running,
    #[command(flatten)]
    looks: Looks,
}

pub fn execute(arguments: Arguments) -> Outcome {
    let destination = Destination::new(arguments.output, arguments.format, Drawn::Text)?;
    let options = flags::options(&[
        &arguments.search,
        &arguments.reading,
        &arguments.running,
        &arguments.looks,
    ]);
    let first = FileOrExpression::read(&arguments.first, &options)?;
    let second = FileOrExpression::read(&arguments.second, &options)?;
    let first = first.operand(arguments.first_machine.as_deref());
    let second = second.operand(arguments.second_machine.as_deref());

    let job = if arguments.subset {
        fsm_workbench::subset
    } else {
        fsm_workbench::compare
    };
    let report = job(first, second, &options).map_err(Failure::with_flags_for_each_side)?;

    if destination.format.picture().is_some() && !matches!(report.comparison(), Comparison::Different { .. }) {
        let lack = if arguments.subset {
            "no counterexample was found"
        } else {
            "no word tells them apart"
        };
        messages::note(&format!("{lack}, so there is nothing to draw"));
        output::print_report(&report)?;
    } else {
        destination.deliver_with_text(&report)?;
    }
    Ok(report.status())
}
