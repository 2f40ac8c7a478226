//! The `fsm` command: arguments, files, exit codes and terminal output over the library crates.

mod arguments;
mod commands;
mod failure;
mod input;
mod output;
mod progress;
mod words;

use std::process::ExitCode;

use arguments::{Arguments, Command};
use clap::Parser;

/// How a command that did its job came out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Fine = 0,
    /// A word was rejected, a test failed, or machines differ.
    Negative = 1,
    Undecided = 3,
}

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Why(arguments) => commands::why::run(arguments),
        Command::Run(arguments) => commands::run::run(arguments),
        Command::Trace(arguments) => commands::trace::run(arguments),
        Command::Draw(arguments) => commands::draw::run(arguments),
        Command::Info(arguments) => commands::info::run(arguments),
        Command::Step(arguments) => commands::step::run(arguments),
        Command::Test(arguments) => commands::test::run(arguments),
        Command::Compare(arguments) => commands::compare::run(arguments),
        Command::Grade(arguments) => commands::grade::run(arguments),
        Command::Convert(arguments) => commands::convert::run(arguments),
        Command::Completions { shell } => commands::manual::completions(shell),
        Command::Man => commands::manual::man(),
    };
    match result {
        Ok(status) => ExitCode::from(status as u8),
        Err(failure) => {
            failure.print();
            ExitCode::from(2)
        }
    }
}
