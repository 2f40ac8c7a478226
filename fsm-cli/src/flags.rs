//! The flags that several commands share, and the options of a job that they set.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use fsm_workbench::Options;
use fsm_workbench::fsm_core::Acceptance;
use fsm_workbench::fsm_render::{LayoutEngine, Palette, Placement};

use crate::failure::Outcome;
use crate::{input, terminal};

/// A group of flags.
pub trait Flags {
    fn apply(&self, options: &mut Options);
}

/// The options that these flags ask for, with the terminal as the front end.
pub fn options(groups: &[&dyn Flags]) -> Options {
    let mut options = Options::default();
    options.front_end = terminal::front_end();
    for group in groups {
        group.apply(&mut options);
    }
    options
}

#[derive(Args)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Pick one of a file's machines
    #[arg(short, long, value_name = "NAME")]
    machine: Option<String>,
    /// How a pushdown automaton accepts [default: as its file or format says]
    #[arg(long, value_name = "WAY", value_parser = acceptance())]
    accept_by: Option<Acceptance>,
    /// The encoding of files that do not mark theirs, such as windows-1253
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

fn acceptance() -> impl TypedValueParser<Value = Acceptance> {
    PossibleValuesParser::new(["both", "final-state", "empty-stack"])
        .map(|way| Acceptance::from_keyword(&way).unwrap_or_default())
}

impl Flags for Reading {
    fn apply(&self, options: &mut Options) {
        options.machine.clone_from(&self.machine);
        options.accept_by = self.accept_by;
        options.encoding.clone_from(&self.encoding);
    }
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

impl Flags for Running {
    fn apply(&self, options: &mut Options) {
        options.head = self.head;
        options.cutoff = self.cutoff;
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Tapes {
    Compare,
    Ignore,
}

#[derive(Args)]
pub struct Search {
    /// The input symbols, such as a,b; also what Σ stands for [default: worked out, and stated in the report]
    #[arg(long, value_name = "SYMBOLS", value_parser = symbols, allow_hyphen_values = true)]
    alphabet: Option<Symbols>,
    /// Where no proof is possible, try all words up to this length [default: as far as the budget goes]
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Whether Turing machines must leave the same tape [default: if they seem to compute one]
    #[arg(long, value_name = "WHAT")]
    tapes: Option<Tapes>,
    #[command(flatten)]
    effort: Effort,
}

impl Flags for Search {
    fn apply(&self, options: &mut Options) {
        options.alphabet = self.alphabet.clone().map(|symbols| symbols.0);
        options.max_length = self.max_length;
        options.compare_tapes = self.tapes.map(|tapes| tapes == Tapes::Compare);
        self.effort.apply(options);
    }
}

#[derive(Args)]
pub struct Effort {
    /// Multiply the budget
    #[arg(long, value_name = "TIMES", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..=1000))]
    effort: u64,
}

impl Flags for Effort {
    fn apply(&self, options: &mut Options) {
        options.effort = self.effort;
    }
}

#[derive(Args)]
pub struct Sigma {
    /// The input symbols of an expression, such as a,b; what Σ stands for [default: its own]
    #[arg(long, value_name = "SYMBOLS", value_parser = symbols, allow_hyphen_values = true, help_heading = "Reading")]
    alphabet: Option<Symbols>,
}

impl Flags for Sigma {
    fn apply(&self, options: &mut Options) {
        options.alphabet = self.alphabet.clone().map(|symbols| symbols.0);
    }
}

#[derive(Args)]
pub struct Invariants {
    /// A state's invariant: a predicate's name in a Racket file, else a regular expression
    #[arg(long = "invariant", value_name = "STATE=NAME", value_parser = state_and_invariant)]
    pairs: Vec<(String, String)>,
}

fn state_and_invariant(text: &str) -> Result<(String, String), &'static str> {
    let (state, invariant) = text.split_once('=').ok_or("write it like S=S-INV")?;
    Ok((state.to_owned(), invariant.to_owned()))
}

impl Flags for Invariants {
    fn apply(&self, options: &mut Options) {
        options.invariants.clone_from(&self.pairs);
    }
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

#[derive(Clone, Copy, ValueEnum)]
enum Layout {
    Author,
    Auto,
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
    /// Put states where the file has them, if it has usable positions, or lay them out anew [default: author]
    #[arg(long, value_name = "NAME")]
    layout: Option<Layout>,
    /// Lay the graph out with the built-in engine, or with your own Graphviz
    #[arg(long, value_name = "NAME", default_value = "builtin")]
    engine: Engine,
}

impl Flags for Looks {
    fn apply(&self, options: &mut Options) {
        options.style.palette = match self.palette {
            Colours::Standard => Palette::Standard,
            Colours::ColorBlind => Palette::ColorBlind,
        };
        options.style.engine = match self.engine {
            Engine::Builtin => LayoutEngine::Builtin,
            Engine::Dot => LayoutEngine::Graphviz,
        };
        options.style.placement = match (self.layout, self.engine) {
            // Whoever asks for Graphviz wants to see its layout.
            (Some(Layout::Auto), _) | (None, Engine::Dot) => Placement::Automatic,
            (Some(Layout::Author), _) | (None, Engine::Builtin) => Placement::Author,
        };
        options.style.legend = !self.no_legend;
    }
}

#[derive(Args)]
pub struct OneWord {
    /// The word; put -- before one that starts with a dash
    #[arg(required_unless_present = "word_file")]
    word: Option<String>,
    /// Read the word from a file, or from standard input with -
    #[arg(long, value_name = "FILE", conflicts_with = "word")]
    word_file: Option<PathBuf>,
}

impl OneWord {
    pub fn text(self, options: &Options) -> Outcome<String> {
        match self.word_file {
            Some(path) => input::word(&path, options),
            None => Ok(self.word.unwrap_or_default()),
        }
    }
}

/// One value of a flag. A bare `Vec` would make clap expect the flag once for each symbol.
#[derive(Clone)]
pub struct Symbols(pub Vec<String>);

pub fn symbols(text: &str) -> Result<Symbols, fsm_workbench::Error> {
    fsm_workbench::parse_alphabet(text).map(Symbols)
}
