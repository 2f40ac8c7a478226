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
//! | run many words, set limits, or stream one word | [`Runner`], [`Options`] |
//! | walk through configurations yourself | [`Stepper`] |
//! | compare languages, grade, check invariants | [`language`] |

mod buckets;
mod components;
pub mod diagnostic;
mod finite;
pub mod language;
mod machine;
mod options;
mod pushdown;
mod runner;
mod stepper;
mod stream;
mod survey;
pub mod testing;
mod turing;
mod word;

pub use machine::{
    Acceptance, Builder, Completion, EMP, Invalid, Kind, MAX_RULES, MAX_TAPES, Machine, Move, Names, Place, Problem,
    ProblemKind, Read, Rule, RuleId, StateId, SymbolId, TapeAction,
};
pub use options::{Engine, Options, Progress};
pub use runner::{RunError, Runner, Trace, Verdict};
pub use stepper::{Configuration, Stepper, Tape};
pub use stream::Stream;
pub use survey::{Budget, Halt, HaltCause, Leftover, Site, Stuck, Survey};
pub use word::Word;
