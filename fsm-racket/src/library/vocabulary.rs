//! The names of `#lang fsm`: Racket's, and those of FSM's library.

use fsm_core::EMP;

use super::convert::{BLANK, LEFT, LEFT_MARKER, RIGHT};
use super::host::{Fsm, FsmInterpreter};
use super::{checks, constructors, observers, operations, runs};
use crate::language::{ANY, Constant, Eval, Primitive, Value, Vocabulary, canonical_name, standard_vocabulary};

/// These open a window in FSM, and do nothing here.
const VIEWERS: &str = "sm-graph sm-cmpgraph sm-visualize sm-viz";
/// These make machines in FSM. They fail when evaluated here, which tells the user more than "no machine" would.
const UNSUPPORTED_CONSTRUCTIONS: [&str; 2] = ["regexp->fsa", "grammar->sm"];

pub(crate) fn fsm_vocabulary() -> Vocabulary<Fsm> {
    let mut vocabulary = standard_vocabulary();
    let constants = [
        ("emp", EMP),
        ("dead", "ds"),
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
    primitives.extend(operations::constructions());
    primitives.extend(operations::comparisons());
    primitives.push(Primitive::new(
        "generate-symbol gensym gen-state gen-nt",
        0..=2,
        generate_symbol,
    ));
    primitives.push(Primitive::new(VIEWERS, 0..=ANY, |_, _| Ok(Value::Void)));
    vocabulary
}

/// Whether FSM has a function of this name that gives a machine.
pub(crate) fn makes_machines(name: &str) -> bool {
    let name = canonical_name(name);
    let mut supported = constructors::primitives()
        .into_iter()
        .chain(operations::constructions());
    supported.any(|primitive| primitive.is_named(&name)) || UNSUPPORTED_CONSTRUCTIONS.contains(&name.as_str())
}

/// A name that nothing in the program has had so far, so a list of names to avoid need not be looked at.
fn generate_symbol(interp: &mut FsmInterpreter, args: &[Value]) -> Eval {
    let stem = match args.first() {
        Some(&seed @ (Value::Symbol(_) | Value::Text(_))) => interp.display(seed)?,
        _ => "Q".to_owned(),
    };
    let mut number = interp.heap.name_count();
    loop {
        let name = format!("{stem}-{number}");
        if interp.heap.find(&name).is_none() {
            return Ok(interp.heap.symbol(&name));
        }
        interp.charge(stem.len() + 1)?;
        number += 1;
    }
}
