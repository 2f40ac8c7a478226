//! Racket's functions that are written in Rust. Most of those that take functions are in `prelude.rkt`.
//!
//! Each is charged for the items it looks at, so the step limit bounds time. The evaluator has checked the number of
//! arguments against the table, so a primitive may index them.

pub(super) mod general;
pub(super) mod lists;
pub(super) mod numbers;
pub(super) mod text;
