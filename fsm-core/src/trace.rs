//! One computation, kept as its rules. The configurations are replayed on demand, since a stack or tape may be long.

use std::convert::Infallible;

use crate::{Configuration, RuleId, Stepper, Verdict};

/// One computation: the accepting one, or the only one of a DFA or a deterministic Turing machine.
#[derive(Clone, Debug)]
pub struct Trace<'a> {
    stepper: Stepper<'a>,
    verdict: Verdict,
    rules: Option<Vec<RuleId>>,
}

impl<'a> Trace<'a> {
    /// Each of `rules` must apply in turn, from the stepper's start.
    pub(crate) fn new(stepper: Stepper<'a>, verdict: Verdict, rules: Option<Vec<RuleId>>) -> Self {
        Trace {
            stepper,
            verdict,
            rules,
        }
    }

    /// The verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The rules in the order they apply; `None` if no one computation shows the verdict.
    pub fn rules(&self) -> Option<&[RuleId]> {
        self.rules.as_deref()
    }

    /// The machine and word that were run.
    pub fn stepper(&self) -> &Stepper<'a> {
        &self.stepper
    }

    /// The configurations in order, each a copy.
    pub fn configurations(&self) -> Vec<Configuration> {
        let mut all = Vec::new();
        let Ok(()) = self.visit(|_, configuration| -> Result<(), Infallible> {
            all.push(configuration.clone());
            Ok(())
        });
        all
    }

    /// Show each configuration, with the rule that led to it, without copying stacks or tapes.
    pub fn visit<E>(&self, mut show: impl FnMut(Option<RuleId>, &Configuration) -> Result<(), E>) -> Result<(), E> {
        let Some(rules) = &self.rules else { return Ok(()) };
        let mut configuration = self.stepper.start();
        show(None, &configuration)?;

        for &rule in rules {
            let applied = self.stepper.step(&mut configuration, rule);
            debug_assert!(applied, "a trace holds only rules that apply");
            show(Some(rule), &configuration)?;
        }
        Ok(())
    }
}
