//! Why an evaluation gave no value.

use std::sync::Arc;

use fsm_core::diagnostic::{Diagnostic, Error};

use super::value::Value;

/// The result of evaluating something.
pub(crate) type Eval<T = Value> = Result<T, Fault>;

/// It is cheap to clone, since everything that uses a spoilt definition gets that definition's fault.
#[derive(Clone)]
pub(crate) struct Fault {
    error: Arc<Error>,
    pub kind: FaultKind,
}

#[derive(Clone, Copy)]
pub(crate) enum FaultKind {
    /// The code may be wrong, or just beyond the evaluator.
    Unevaluated,
    /// The host refused to make an object, so the file is wrong for certain.
    InvalidObject,
}

impl Fault {
    pub fn new(error: Error, kind: FaultKind) -> Self {
        Fault {
            error: Arc::new(error),
            kind,
        }
    }

    /// The first of its diagnostics.
    pub fn cause(&self) -> &Diagnostic {
        &self.error.diagnostics()[0]
    }
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Self {
        Fault::new(diagnostic.into(), FaultKind::Unevaluated)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Arc::unwrap_or_clone(fault.error)
    }
}
