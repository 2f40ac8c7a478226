//! The names of `#lang fsm`: Racket's, and those of FSM's library.

use fsm_core::EMP;

use super::host::Fsm;
use super::names::{BLANK, DEAD, LEFT, LEFT_MARKER, RIGHT};
use super::{checks, constructors, equivalence, fresh, observers, operations, runs};
use crate::language::{ANY, Constant, Primitive, Value, Vocabulary, canonical_name, standard_vocabulary};

/// These open a window in FSM, and do nothing here.
const VIEWERS: &str = "sm-graph sm-cmpgraph sm-visualize sm-viz";
/// These make machines in FSM. They fail when evaluated here, which tells the user more than "no machine" would.
const UNSUPPORTED_CONSTRUCTIONS: [&str; 2] = ["regexp->fsa", "grammar->sm"];

pub(crate) fn fsm_vocabulary() -> Vocabulary<Fsm> {
    let mut vocabulary = standard_vocabulary();
    let constants = [
        ("emp", EMP),
        ("dead", DEAD),
        ("blank", BLANK),
        ("lm", LEFT_MARKER),
        ("right", RIGHT),
        ("left", LEFT),
    ];
    vocabulary
        .constants
        .extend(constants.map(|(name, symbol)| Constant { name, symbol }));
    vocabulary.forms.extend(checks::forms());
    vocabulary.preludes.push(include_str!("prelude.rkt"));

    let primitives = &mut vocabulary.primitives;
    primitives.extend(constructors::primitives());
    primitives.extend(observers::primitives());
    primitives.extend(runs::primitives());
    primitives.extend(operations::primitives());
    primitives.extend(equivalence::primitives());
    primitives.extend(fresh::primitives());
    primitives.push(Primitive::new("sm-test-invs sm-quickcheck", 0..=ANY, |interp, _| {
        Err(interp
            .fault("FSM's list of failures is not evaluated; each invariant that is given here is a test of its own"))
    }));
    primitives.push(Primitive::new(VIEWERS, 0..=ANY, |_, _| Ok(Value::Void)));
    vocabulary
}

/// Whether FSM has a function of this name that gives a machine.
pub(crate) fn makes_machines(name: &str) -> bool {
    let name = canonical_name(name);
    let mut supported = constructors::primitives().into_iter().chain(operations::primitives());
    supported.any(|primitive| primitive.is_named(&name)) || UNSUPPORTED_CONSTRUCTIONS.contains(&name.as_str())
}
