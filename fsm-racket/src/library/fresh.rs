//! FSM's two ways to get a name that is not taken.

use rustc_hash::FxHashSet;

use super::host::{Fsm, FsmInterpreter};
use crate::language::{Eval, Primitive, Value};

const LETTERS: usize = 26;

pub(super) fn primitives() -> Vec<Primitive<Fsm>> {
    vec![
        Primitive::new("gen-state gen-nt", 1..=1, |interp, args| {
            StateNames::avoiding(interp.items(args[0])?).take(interp)
        }),
        Primitive::new("generate-symbol", 2..=2, |interp, args| {
            let taken = interp.items(args[1])?;
            unless_taken(interp, args[0], &taken)
        }),
    ]
}

/// The seed if it is free, and else the seed with a dash and a number that cannot be foreseen.
pub(super) fn unless_taken(interp: &mut FsmInterpreter, seed: Value, taken: &[Value]) -> Eval {
    let (Value::Symbol(name) | Value::Generated(name)) = seed else {
        return Err(interp.expected("a symbol", seed));
    };
    if !taken.contains(&seed) {
        return Ok(seed);
    }
    let stem = format!("{}-", interp.heap.name(name));
    interp.charge(stem.len())?;
    Ok(interp.heap.generate(&stem))
}

/// `A` to `Z`, `A-0` to `Z-0`, `A-1` and so on, without those that are taken.
pub(super) struct StateNames {
    taken: FxHashSet<Value>,
    passed: usize,
}

impl StateNames {
    pub fn avoiding(taken: impl IntoIterator<Item = Value>) -> Self {
        StateNames {
            taken: taken.into_iter().collect(),
            passed: 0,
        }
    }

    /// The next free name. The search ends because only so many are taken.
    pub fn take(&mut self, interp: &mut FsmInterpreter) -> Eval {
        loop {
            let letter = char::from(b'A' + (self.passed % LETTERS) as u8);
            let name = match (self.passed / LETTERS).checked_sub(1) {
                None => letter.to_string(),
                Some(round) => format!("{letter}-{round}"),
            };
            self.passed += 1;
            interp.charge(name.len())?;
            let name = interp.heap.symbol(&name);
            if !self.taken.contains(&name) {
                return Ok(name);
            }
        }
    }
}
