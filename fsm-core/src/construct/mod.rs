//! The course's constructions: from automata, expressions and grammars to others.
//!
//! [`make`] takes machines and gives a machine, whatever they were made from. It does each [`Construction`] wherever
//! the result is sure to exist, and otherwise says why it need not. A result has its inputs' whole alphabet and, where
//! that is natural, their sort: grammars give a grammar, and expressions an expression. The same inputs always give the
//! same result, with the same names. What can blow up is charged to a [`WorkBudget`].
//!
//! Two questions are answered with their help: [`shortest_words`] and [`inclusion`].
//!
//! ```
//! use fsm_core::construct::{Construction, WorkBudget, make};
//! use fsm_core::{Machine, Verdict};
//!
//! let ab = Machine::ndfa(["S", "A", "F"], ["a", "b"], "S", ["F"], [("S", "a", "A"), ("A", "b", "F")])?;
//! let budget = &mut WorkBudget::default();
//!
//! let many = make(Construction::Star, &[&ab], budget)?;
//! let expression = make(Construction::Regex, &[&many], budget)?;
//! assert_eq!(expression.pattern().map(|pattern| pattern.text()), Some("(ab)*"));
//!
//! let others = make(Construction::Complement, &[&many], budget)?;
//! assert_eq!(others.apply(&others.word("aba"))?, Verdict::Accept);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod construction;
mod expressions;
mod inclusion;
mod make;
mod pruning;
mod recipes;
mod sort;
mod words;

pub use crate::transform::budget::WorkBudget;
pub use crate::transform::error::ConstructError;
pub use crate::transform::steps::Step;
pub use crate::transform::workshop::Abbreviation;
pub use construction::Construction;
pub use inclusion::{inclusion, inclusion_in_detail};
pub use make::{Made, Settings, make, make_with};
pub use words::{Ending, Wanted, WordList, shortest_words};
