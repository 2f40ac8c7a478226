//! FSM's library, which plugs into the language. To the language a machine is only a handle.
//!
//! | Modules | Job |
//! | --- | --- |
//! | `host` | The machines so far, and the results of the tests |
//! | `convert` | Names, words and examples, to and from values |
//! | `constructors`, `rules` | `make-dfa` and its kin |
//! | `observers`, `runs`, `operations` | `sm-states` and its kin; `sm-apply`; `sm-union` and its kin |
//! | `checks` | The test forms |
//! | `invariants` | The predicates that are given to `sm-visualize`, and how they are called |
//! | `vocabulary` | All the names. A new function goes in the table of its module |

mod checks;
mod constructors;
mod convert;
mod host;
mod invariants;
mod observers;
mod operations;
mod rules;
mod runs;
mod vocabulary;

pub(crate) use checks::{is_check, record_skipped};
pub(crate) use host::{CheckResult, Fsm, FsmInterpreter, MachineType, StoredMachine, stored_machine};
pub(crate) use invariants::{VISUALIZERS, Visualization, call_invariant, invariant_arity};
pub(crate) use vocabulary::{fsm_vocabulary, makes_machines};
