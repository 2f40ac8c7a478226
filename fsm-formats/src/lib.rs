//! Read automata from the files people have, run those files' tests, and write them in another format.
//!
//! [`read`] recognises `.fsm`, Racket FSM (DrRacket's editor format too), JFLAP 6 to 8, Mata, this crate's JSON,
//! transition tables and Graphviz's DOT from the content. It never touches the file system, the network or a process, and its time and memory are bounded,
//! so it may be given strangers' files. If your machines are made in code, `fsm-core` is enough.
//!
//! ```
//! use fsm_core::Verdict;
//! use fsm_formats::Format;
//!
//! let document = fsm_formats::read(b"(define M (make-dfa '(S F) '(a b) 'S '(F) '((S a F) (F b F))))")?;
//! let definition = document.machine(None)?;
//! assert_eq!(definition.machine.apply(&definition.machine.word("abb"))?, Verdict::Accept);
//!
//! let written = fsm_formats::write(&definition.machine, Format::Fsm, &document.extras(&definition))?;
//! assert!(written.text.contains("S a -> F"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod definition;
mod document;
mod dot;
mod draft;
mod fact;
mod finite_kind;
mod foreign;
mod format;
mod input_alphabet;
mod invariant;
mod jflap;
mod json;
mod lint;
mod mata;
mod native;
mod prefetch;
mod racket;
mod read;
mod resolver;
mod rewriting;
mod rule_budget;
#[doc(hidden)]
pub mod sketch;
mod table;
mod testing;
mod text;
mod write;

pub use definition::Definition;
pub use document::Document;
#[doc(hidden)]
pub use dot::readable_dot;
pub use format::Format;
pub use fsm_core::diagnostic::{Diagnostic, Error, Location, MAX_BYTES};
pub use fsm_core::testing::{Case, Outcome, TestResult};
#[doc(hidden)]
pub use jflap::with_stand_in_start;
pub use read::{ReadOptions, read, read_with};
pub use resolver::Resolver;
#[doc(hidden)]
pub use rewriting::lost_by_rewriting;
pub use table::markdown;
pub use testing::TestOptions;
pub use text::{Decoded, Decoder, decode, normalize};
pub use write::{Extras, Written, write};
