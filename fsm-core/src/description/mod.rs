//! A machine by names, which can be edited, and changes to it that keep its language.
//!
//! A [`Machine`](crate::Machine) never changes. To get another, take its [`Description`], change that, and build it.
//! The changes here take a machine from one book's or program's conventions to another's. One that is meant for
//! another kind of machine does nothing, and one that fails keeps the language too.
//!
//! ```
//! use fsm_core::description::{Description, FreshNames, NamedRule};
//! use fsm_core::{Acceptance, Kind, Verdict};
//!
//! // aⁿbⁿ, by empty stack
//! let mut description = Description::new(Kind::Pushdown, "S");
//! description.states.push("M".into());
//! description.alphabet = vec!["a".into(), "b".into()];
//! description.stack_alphabet = vec!["X".into()];
//! description.acceptance = Some(Acceptance::EmptyStack);
//! description.rules = vec![
//!     NamedRule::new("S", Some("a"), "S").pushing(&["X"]),
//!     NamedRule::new("S", None, "M"),
//!     NamedRule::new("M", Some("b"), "M").popping(&["X"]),
//! ];
//!
//! let mut fresh = FreshNames::besides(&description.states);
//! description.accept_by_final_state("Z", "$", &mut fresh)?;
//!
//! let machine = description.build()?;
//! assert_eq!(machine.acceptance(), Acceptance::FinalState);
//! assert_eq!(machine.apply(&machine.word("aabb"))?, Verdict::Accept);
//! assert_eq!(machine.apply(&machine.word("aab"))?, Verdict::Reject);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod fresh;
mod parts;
mod pushdown;
mod rename;
mod rule;
mod turing;

pub use error::ReshapeError;
pub use fresh::FreshNames;
pub use parts::Description;
pub use rename::Rename;
pub use rule::NamedRule;
