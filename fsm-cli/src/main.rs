//! The `fsm` command: arguments, files, exit codes and the terminal, around the jobs of `fsm-workbench`.

mod commands;
mod course;
mod destination;
mod failure;
mod flags;
mod input;
mod interrupt;
mod json_escapes;
mod manual;
mod messages;
mod neighbours;
mod operand;
mod output;
mod overwrite;
mod own_folders;
mod progress;
mod submissions;
mod terminal;
mod walk;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use commands::{autograder, compare, convert, draw, edit, grade, info, make, run, step, test, trace, why, words};
use failure::Outcome;
use fsm_workbench::Status;

const OVERVIEW: &str = "\
Examples:
  fsm why machine.jff abbabb -o why.svg    explain a verdict, and draw it
  fsm edit machine.fsm                     draw a machine in the browser
  fsm make dfa machine.jff --steps         do a construction, and show the work
  fsm test homework.rkt                    run a file's own tests
  fsm grade assignment.toml download.zip   mark a class

A machine is a .fsm, Racket FSM, JFLAP, Mata, JSON or DOT file, a grammar or a
table, or re: and a regular expression; - is standard input.
A word is abba, \"a b b a\", a,b,b,a or \"'(a b b a)\"; the empty word is \"\" or ε.

Exit codes: 2 for an error. run, test and compare give 1 for a rejected word, a
failure or a difference, and 3 for undecided, as words does. Otherwise 0.";

#[derive(Parser)]
#[command(name = "fsm", version, about = "See why a nondeterministic machine rejects a word")]
#[command(after_help = OVERVIEW, max_term_width = 110)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Explain the verdict on a word, and draw its computation graph
    Why(why::Arguments),
    /// Draw a machine in the browser, and see why it rejects as you draw
    Edit(edit::Arguments),
    /// Give the verdict on each word
    Run(run::Arguments),
    /// List one computation, configuration by configuration
    Trace(trace::Arguments),
    /// Draw the transition diagram
    Draw(draw::Arguments),
    /// Describe a machine
    Info(info::Arguments),
    /// Write a page that steps through every computation
    Step(step::Arguments),
    /// Run a file's own tests and check its invariants
    Test(test::Arguments),
    /// Prove two machines equivalent, or find a word on which they differ
    Compare(compare::Arguments),
    /// Mark a class: a whole assignment, or submissions against one reference
    Grade(grade::Arguments),
    /// Write an assignment's autograder for Gradescope
    Autograder(autograder::Arguments),
    /// Do a construction: a DFA, a minimal one, an expression, a grammar, a union and more
    Make(make::Arguments),
    /// List a language's shortest words
    Words(words::Arguments),
    /// Write a machine in another file format
    Convert(convert::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  fsm completions bash > ~/.local/share/bash-completion/completions/fsm")]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  fsm man | man -l -")]
    Man,
}

impl Command {
    fn execute(self) -> Outcome {
        match self {
            Command::Why(arguments) => why::execute(arguments),
            Command::Edit(arguments) => edit::execute(arguments),
            Command::Run(arguments) => run::execute(arguments),
            Command::Trace(arguments) => trace::execute(arguments),
            Command::Draw(arguments) => draw::execute(arguments),
            Command::Info(arguments) => info::execute(arguments),
            Command::Step(arguments) => step::execute(arguments),
            Command::Test(arguments) => test::execute(arguments),
            Command::Compare(arguments) => compare::execute(arguments),
            Command::Grade(arguments) => grade::execute(arguments),
            Command::Autograder(arguments) => autograder::execute(arguments),
            Command::Make(arguments) => make::execute(arguments),
            Command::Words(arguments) => words::execute(arguments),
            Command::Convert(arguments) => convert::execute(arguments),
            Command::Completions { shell } => manual::completions(shell, Arguments::command()),
            Command::Man => manual::man(Arguments::command()),
        }
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::try_parse().unwrap_or_else(|error| messages::exit_for_usage(&error));
    ExitCode::from(match arguments.command.execute() {
        Ok(Status::Fine) => 0,
        Ok(Status::Negative) => 1,
        Ok(Status::Undecided) => 3,
        Err(failure) => {
            messages::fail(&failure);
            2
        }
    })
}
