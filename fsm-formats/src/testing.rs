//! What to test in a file.

use fsm_core::Options;
use fsm_core::language::Limits;

/// What to test, and how hard. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct TestOptions {
    /// Only the tests that run this machine, and its invariants.
    pub machine: Option<String>,
    /// Overrides as for [`Document::invariants`](crate::Document::invariants), for each machine that has the state.
    pub invariants: Vec<(String, String)>,
    /// The limits for each test's run.
    pub run: Options,
    /// The limits for each invariant.
    pub limits: Limits,
}
