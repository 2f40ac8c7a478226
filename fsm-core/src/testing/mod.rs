//! Running a file's tests and checking its invariants.
//!
//! Each gives a [`TestResult`]. They are found in files, and run, by `Document::test` in `fsm-formats`.

mod budget;
mod claim;
mod example;
mod result;

#[doc(hidden)]
pub use budget::Budget;
#[doc(hidden)]
pub use claim::{Claim, check_invariant};
#[doc(hidden)]
pub use example::Example;
pub use result::{Case, Outcome, TestResult};
