//! The commands, and the flags that several of them share.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use fsm_core::{Acceptance, Options};
use fsm_render::{LayoutEngine, Palette, Style};

use crate::commands::{compare, convert, draw, grade, info, run, step, test, trace, why};

const OVERVIEW: &str = "\
Examples:
  fsm why machine.jff abbabb -o why.svg    explain a verdict, and draw it
  fsm test homework.rkt                    run a file's own tests
  fsm grade solution.jff submissions/      mark a class

A machine is a .fsm, Racket FSM, JFLAP, Mata or JSON file; - is standard input.
A word is abba, \"a b b a\", a,b,b,a or \"'(a b b a)\"; the empty word is \"\" or ε.

Exit codes: 2 for an error. run, test and compare give 1 for a rejected word, a
failure or a difference; run and compare give 3 for undecided. Otherwise 0.";

#[derive(Parser)]
#[command(name = "fsm", version, about = "See why a nondeterministic machine rejects a word", after_help = OVERVIEW, max_term_width = 110)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Explain the verdict on a word, and draw its computation graph
    Why(why::Arguments),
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
    /// Prove two machines equivalent, or find a shortest word on which they differ
    Compare(compare::Arguments),
    /// Mark submissions against a reference machine
    Grade(grade::Arguments),
    /// Write a machine in another file format
    Convert(convert::Arguments),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  fsm completions bash > ~/.local/share/bash-completion/completions/fsm")]
    Completions { shell: clap_complete::Shell },
    /// Print the manual page
    #[command(after_help = "Example:\n  fsm man | man -l -")]
    Man,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Pick one of a file's machines
    #[arg(short, long, value_name = "NAME")]
    pub machine: Option<String>,
    /// How a pushdown automaton accepts [default: as its file or format says]
    #[arg(long, value_name = "WAY", value_parser = acceptance())]
    pub accept_by: Option<Acceptance>,
    /// The encoding of files that do not mark theirs, such as windows-1253
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
}

fn acceptance() -> impl TypedValueParser<Value = Acceptance> {
    PossibleValuesParser::new(["both", "final-state", "empty-stack"])
        .map(|way| Acceptance::from_keyword(&way).unwrap_or_default())
}

#[derive(Args)]
#[command(next_help_heading = "Running")]
pub struct Running {
    /// The cell on which a Turing machine's head starts, from 0
    #[arg(long, value_name = "N")]
    head: Option<usize>,
    /// Cut a Turing machine's computations off after this many steps
    #[arg(long, value_name = "STEPS")]
    cutoff: Option<u64>,
}

impl Running {
    pub fn apply(&self, mut options: Options) -> Options {
        (options.head, options.cutoff) = (self.head, self.cutoff);
        options.max_steps = options.max_steps.max(self.cutoff.unwrap_or(0));
        options
    }

    pub fn options(&self) -> Options {
        self.apply(Options::default())
    }
}

#[derive(Args)]
pub struct OneWord {
    /// The word; put -- before one that starts with a dash
    #[arg(required_unless_present = "word_file")]
    pub word: Option<String>,
    /// Read the word from a file, or from standard input with -
    #[arg(long, value_name = "FILE", conflicts_with = "word")]
    pub word_file: Option<PathBuf>,
}

#[derive(Args)]
pub struct Invariants {
    /// A state's invariant: a predicate's name in a Racket file, else a regular expression
    #[arg(long = "invariant", value_name = "STATE=NAME", value_parser = pair)]
    pub pairs: Vec<(String, String)>,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let text = fsm_formats::normalize(text);
    text.split_once('=')
        .map(|(state, name)| (state.to_owned(), name.to_owned()))
        .ok_or("write it like S=S-INV")
}

#[derive(Clone, Copy, ValueEnum)]
enum Colours {
    Standard,
    #[value(alias = "colour-blind", alias = "colorblind", alias = "colourblind")]
    ColorBlind,
}

#[derive(Clone, Copy, ValueEnum)]
enum Engine {
    Builtin,
    Dot,
}

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct Looks {
    /// The colours
    #[arg(long, value_name = "NAME", default_value = "standard")]
    palette: Colours,
    /// Leave the legend out
    #[arg(long)]
    no_legend: bool,
    /// Lay the graph out with the built-in engine, or with your own Graphviz
    #[arg(long, value_name = "NAME", default_value = "builtin")]
    engine: Engine,
}

impl Looks {
    pub fn style(&self) -> Style {
        let mut style = Style::default();
        style.palette = [Palette::Standard, Palette::ColorBlind][self.palette as usize];
        style.engine = [LayoutEngine::Builtin, LayoutEngine::Graphviz][self.engine as usize];
        style.legend = !self.no_legend;
        style
    }
}
