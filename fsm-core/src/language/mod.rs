//! Questions about all words: comparing machines, regular expressions, grading and invariants.
//!
//! ```
//! use fsm_core::language::{Comparison, Limits, Side, compare, regex};
//!
//! let (first, second) = (regex("(ab|a)*", &[])?, regex("a*", &[])?);
//! let Comparison::Different { word, accepted_by } = compare(&first, &second, &Limits::default()) else {
//!     panic!("they differ");
//! };
//! assert_eq!((word.to_string(), accepted_by), ("ab".to_string(), Side::First));
//! # Ok::<(), fsm_core::language::RegexError>(())
//! ```

mod bounded;
mod congruence;
mod exact;
mod grade;
mod invariant;
mod pattern;
mod product;
mod subsets;

pub use bounded::input_symbols;
pub use grade::{Grade, Mark, Rubric};
pub use invariant::{Finding, Invariant, Snapshot};
pub use pattern::{RegexError, regex};

use crate::{Machine, Move, Options, Read, Rule, SymbolId, Word};

/// How hard to try. Start from the default and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The work, in steps of a few nanoseconds, after which a search is undecided. Default 500 million.
    pub work: u64,
    /// The longest word tried where no proof is possible. Default: as long as keeps it to 2,000 words, at most 16.
    pub max_length: Option<usize>,
    /// For each run on one word. By default a Turing machine gets a million steps.
    pub options: Options,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            work: 500_000_000,
            max_length: None,
            options: Options {
                max_steps: 1_000_000,
                ..Options::default()
            },
        }
    }
}

/// One of two machines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The first.
    First,
    /// The second.
    Second,
}

/// How two machines' languages relate.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// They are proved to be the same.
    Equivalent,
    /// They agree on every word up to a length. This is no proof.
    AgreeUpTo(usize),
    /// They differ.
    Different {
        /// A shortest word that just one of them is found to accept. For a machine with a left-end marker, see
        /// [`tape_for`].
        word: Word<'static>,
        /// Which one.
        accepted_by: Side,
    },
    /// No difference was found, but a budget ran out.
    Undecided {
        /// They agree on all words shorter than this.
        length: usize,
        /// The first word on which one of them gave no verdict, if that was the cause.
        word: Option<Word<'static>>,
    },
}

/// Compare two machines over both their alphabets: exactly if both are finite automata, else on all short words.
/// A Turing machine without an accept state counts as accepting where it halts.
pub fn compare(first: &Machine, second: &Machine, limits: &Limits) -> Comparison {
    if first.kind().is_finite() && second.kind().is_finite() {
        return exact::Pair::new(first, second).search(None, limits.work);
    }
    let found = bounded::differences(first, second, limits, false);
    found.earliest().unwrap_or(found.otherwise)
}

/// What to run a machine on for an input word: the word itself or, if the machine has a left-end marker, the marker
/// and the word, with the head after the marker unless `options` places it. A machine that can only begin by stepping
/// over a blank, as many in Racket FSM do, gets that blank too.
pub fn tape_for(machine: &Machine, input: &Word<'_>, options: &Options) -> (Word<'static>, Options) {
    let marker = machine.left_marker().map(|marker| machine.symbol_name(marker));
    let head = options.head.or(marker.map(|_| 1));
    let blank = machine
        .blank()
        .filter(|_| marker.is_some() && expects_blank(machine))
        .map(|blank| machine.symbol_name(blank));
    (
        Word::from_symbols(marker.into_iter().chain(blank).chain(input.symbols())),
        Options {
            head,
            ..options.clone()
        },
    )
}

fn expects_blank(machine: &Machine) -> bool {
    let reads = |rule: &Rule<'_>, symbol: Option<SymbolId>| Some(rule.tapes()[0].read) == symbol.map(Read::Symbol);
    let first_rules = machine
        .rules_from(machine.start())
        .iter()
        .map(|&rule| machine.rule(rule));
    let mut past_marker = first_rules
        .filter(|rule| !reads(rule, machine.left_marker()))
        .peekable();
    past_marker.peek().is_some()
        && past_marker.all(|rule| {
            reads(&rule, machine.blank()) && rule.tapes()[0].step == Move::Right && !machine.is_final(rule.to())
        })
}
