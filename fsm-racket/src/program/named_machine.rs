//! A program's machines, as they are handed out.

use std::sync::Arc;

use fsm_core::Machine;
use fsm_core::testing::Example;

use crate::language::{Eval, NameId, TOP};
use crate::library::{FsmInterpreter, stored_machine};

/// A machine that a program defines.
///
/// A [`Program`](crate::Program) knows its machines by their [`Arc`], so an equal machine from elsewhere has none of
/// the file's tests or invariants.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NamedMachine {
    /// Its name in the program. One that no definition names is called `line-N`.
    pub name: String,
    /// The machine.
    pub machine: Arc<Machine>,
    /// The words that its constructor was told to accept and reject.
    pub examples: Vec<Example>,
}

impl NamedMachine {
    /// Put together again a machine that a program gave.
    #[doc(hidden)]
    pub fn new(name: String, machine: Arc<Machine>, examples: Vec<Example>) -> Self {
        NamedMachine {
            name,
            machine,
            examples,
        }
    }
}

/// The value of a top-level name, if it is a machine.
pub(super) fn evaluate_machine(interp: &mut FsmInterpreter, name: NameId) -> Eval<Option<NamedMachine>> {
    let value = interp.lookup(name, TOP)?;
    let Ok(stored) = stored_machine(interp, value) else {
        return Ok(None);
    };
    let name = interp.heap.name(name).to_owned();
    let examples = stored.tests.iter().filter_map(|test| test.example(interp)).collect();
    Ok(Some(NamedMachine::new(name, stored.machine, examples)))
}
