//! Finite automata, pushdown automata and Turing machines: build one, run it, compare two.
//!
//! You need this crate alone if your machines are made in code and you want verdicts, traces or counterexamples.
//! `fsm-formats` reads machines from files, `fsm-cgraph` explains a verdict and `fsm-render` draws it.
//!
//! ```
//! use fsm_core::{EMP, Machine, Verdict};
//!
//! // (aba | a(bba)*b)*
//! let machine = Machine::ndfa(
//!     ["S", "A", "B", "C", "D", "E", "F", "G"],
//!     ["a", "b"],
//!     "S",
//!     ["S"],
//!     [("S", "a", "A"), ("S", "a", "B"), ("A", "b", "C"), ("B", "b", "D"), ("B", "b", "F"),
//!      ("C", "a", "E"), ("D", EMP, "S"), ("E", EMP, "S"), ("F", "b", "G"), ("G", "a", "B")],
//! )?;
//! assert_eq!(machine.apply(&machine.word("abaaba"))?, Verdict::Accept);
//! assert_eq!(machine.apply(&machine.word("a b b a b b"))?, Verdict::Reject);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | build any kind of machine | [`Builder`] |
//! | build a grammar, and parse with it | [`grammar`] |
//! | edit a machine, or change its conventions | [`description`] |
//! | run many words, set limits, or stream one word | [`Runner`], [`Options`] |
//! | walk through configurations yourself | [`Stepper`] |
//! | compare languages, grade, check invariants | [`language`] |
//! | make one machine, grammar or expression from others; list words | [`construct`] |

// The modules are in layers, and none imports from a later layer:
//
// 1. `ids`, `names`, `buckets`, `components`, `positions`: numbers and plain data structures
// 2. `word`
// 3. `machine`, and `description` and `diagnostic` on top of it
// 4. `options`, `verdict`, `run_error`, `tape`, `configuration`, `stepper`, `survey`, `trace`: the terms of a run
// 5. `finite`, `pushdown`, `turing`, `grammar`: the engines
// 6. `stream`
// 7. `runner`
// 8. `transform`: the algorithms on automata and grammars
// 9. `language`, and `construct` and `testing` on top of it
//
// A method of `Machine` that needs a later layer, such as `Machine::apply`, is defined in that layer.

mod buckets;
mod components;
mod configuration;
pub mod construct;
pub mod description;
pub mod diagnostic;
mod finite;
pub mod grammar;
mod ids;
pub mod language;
mod machine;
mod names;
mod options;
pub mod positions;
mod pushdown;
mod run_error;
mod runner;
mod stepper;
mod stream;
mod survey;
mod tape;
pub mod testing;
mod trace;
mod transform;
mod turing;
mod verdict;
mod word;

pub use configuration::Configuration;
pub use machine::{
    Acceptance, Builder, Completion, EMP, Invalid, Kind, MAX_RULES, MAX_TAPES, Machine, Move, Names, Place, Problem,
    ProblemKind, Read, Rule, RuleId, StateId, SymbolId, TapeAction,
};
pub use options::{Engine, Options, Progress};
pub use run_error::RunError;
pub use runner::Runner;
pub use stepper::Stepper;
pub use stream::Stream;
pub use survey::{Budget, Halt, HaltCause, Leftover, Site, Stuck, Survey};
pub use tape::Tape;
pub use trace::Trace;
pub use verdict::Verdict;
pub use word::Word;
