//! Racket's own names, which a library adds to.

use super::forms::{binding, control, loops, patterns, quoting};
use super::interpreter::{Host, Vocabulary};
use super::primitives::{general, lists, numbers, text};

/// The forms, primitives and prelude of the language itself.
pub(crate) fn standard_vocabulary<H: Host>() -> Vocabulary<H> {
    let forms = [
        quoting::forms(),
        binding::forms(),
        control::forms(),
        patterns::forms(),
        loops::forms(),
    ];
    let primitives = [
        lists::primitives(),
        general::primitives(),
        numbers::primitives(),
        text::primitives(),
    ];
    Vocabulary {
        constants: Vec::new(),
        forms: forms.into_iter().flatten().collect(),
        primitives: primitives.into_iter().flatten().collect(),
        preludes: vec![include_str!("prelude.rkt")],
    }
}
