//! Racket's special forms. Each module has a table of them, and each form is given the syntax that follows its name.

pub(super) mod binding;
pub(super) mod control;
pub(super) mod loops;
pub(super) mod patterns;
pub(super) mod quoting;
