//! Making finite automata from others.
//!
//! | Construction | Gives | Costs |
//! | --- | --- | --- |
//! | [`union`], [`concatenation`], [`star`] | An NDFA: the parts, joined by ε-rules | The size of the parts |
//! | [`rename_states`] | The same machine with other names | Its size |
//! | [`determinize`], [`complement`], [`intersection`] | A complete DFA | Up to exponential, so they take a [`WorkBudget`] |
//!
//! A result has its inputs' whole alphabet, in the order in which the symbols first appear. The same inputs always give
//! the same machine, with the same names.
//!
//! ```
//! use fsm_core::construct::{self, WorkBudget};
//! use fsm_core::{Kind, Machine, Verdict};
//!
//! let ab = Machine::ndfa(["S", "A", "F"], ["a", "b"], "S", ["F"], [("S", "a", "A"), ("A", "b", "F")])?;
//!
//! // Every word that is not in (ab)*
//! let others = construct::complement(&construct::star(&ab)?, &mut WorkBudget::default())?;
//! assert_eq!(others.kind(), Kind::Dfa);
//! assert_eq!(others.apply(&others.word("aba"))?, Verdict::Accept);
//! assert_eq!(others.apply(&others.word("abab"))?, Verdict::Reject);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod copies;
mod error;
mod inputs;
mod subsets;

pub use budget::WorkBudget;
pub use copies::{concatenation, rename_states, star, union};
pub use error::ConstructError;
pub use subsets::{complement, determinize, intersection};
