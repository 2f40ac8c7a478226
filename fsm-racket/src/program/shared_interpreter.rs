//! The interpreter that a program shares with the invariants it hands out.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use fsm_core::Options;

use crate::library::FsmInterpreter;

#[derive(Clone)]
pub(super) struct SharedInterpreter(Arc<Mutex<FsmInterpreter>>);

impl SharedInterpreter {
    pub fn new(interpreter: FsmInterpreter) -> Self {
        SharedInterpreter(Arc::new(Mutex::new(interpreter)))
    }

    /// Go on with what is left of the present request's budgets.
    pub fn lock(&self) -> MutexGuard<'_, FsmInterpreter> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Start on a new request, with full budgets.
    pub fn start_request(&self, options: &Options) -> MutexGuard<'_, FsmInterpreter> {
        let mut interp = self.lock();
        interp.start_request();
        interp.host.start_request(options);
        interp
    }
}
