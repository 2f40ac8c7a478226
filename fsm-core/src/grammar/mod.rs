//! Grammars of every class: build one, parse with it, or take its machine.
//!
//! ```
//! use fsm_core::Verdict;
//! use fsm_core::grammar::{Class, Grammar};
//!
//! let grammar = Grammar::from_names(&["S"], &[("S", "a S b"), ("S", "")])?;
//! assert_eq!(grammar.class(), Class::ContextFree);
//!
//! let machine = grammar.machine();
//! assert_eq!(machine.apply(&machine.word("aabb"))?, Verdict::Accept);
//! assert_eq!(machine.grammar(), Some(&grammar));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | get verdicts, compare or grade | [`Grammar::machine`], like any other machine |
//! | see a tree, or how far a word gets | [`Grammar::parse`] |
//! | mend a rejected word | [`Grammar::nearest`] |
//! | find faults without a word | [`Grammar::analysis`], [`Grammar::ambiguous_word`] |

mod ambiguity;
mod analysis;
mod automata;
mod builder;
mod class;
mod definition;
mod derivation;
mod earley;
mod nearest;
mod outcome;
mod parser;
mod search;
mod spans;
mod split_form;
mod symbol;
mod tree;
mod turing;
mod yields;

pub use analysis::Analysis;
pub use builder::{GrammarBuilder, GrammarError, MAX_GRAMMAR_SIZE, MAX_UNRESTRICTED_SYMBOLS};
pub use class::Class;
pub use definition::{Grammar, Production};
pub use derivation::{Derivation, Step};
pub use outcome::{DottedRule, Nearest, Parse, Search, Viable};
pub(crate) use parser::Parser;
#[doc(hidden)]
pub use split_form::SplitForm;
pub use symbol::{ProductionId, Symbol, TerminalId, VariableId};
pub use tree::{Node, Tree};
