//! One limit on rules for a whole file. A short line can complete a DFA, or spell an expression, with millions.

use fsm_core::MAX_RULES;
use fsm_core::diagnostic::Diagnostic;

/// The rules that a file has made so far.
#[derive(Default)]
pub(crate) struct RuleBudget {
    spent: usize,
}

impl RuleBudget {
    /// Count rules that were made. Past the limit this fails, and so does every later call.
    pub fn spend(&mut self, rules: usize) -> Result<(), Diagnostic> {
        self.spent = self.spent.saturating_add(rules);
        self.check()
    }

    /// Fail if the file is past the limit already.
    pub fn check(&self) -> Result<(), Diagnostic> {
        if self.spent > MAX_RULES {
            let message =
                format!("the file's machines and invariants are together past the limit of {MAX_RULES} rules");
            return Err(Diagnostic::new(message));
        }
        Ok(())
    }
}
