//! The verdict in words.

pub(crate) mod phrases;
mod reading;
mod ruler;
mod turing;

use std::fmt;

use fsm_core::{Kind, Runner, Verdict};

use crate::ComputationGraph;

/// Why a machine gave its verdict, for people. It fits a screen however long the word or large the machine.
/// The wording may improve between releases; programs should read the graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Explanation {
    /// The verdict.
    pub verdict: Verdict,
    /// The reason in one sentence.
    pub summary: String,
    /// Where computations got stuck or ended. The lines are aligned for a fixed-width font.
    pub details: Vec<String>,
}

impl ComputationGraph<'_> {
    /// Put the graph into words.
    pub fn explain(&self) -> Explanation {
        let surveyed_now = || {
            Runner::new(self.machine(), self.options.clone())
                .survey(self.stepper().word())
                .ok()
        };
        let (summary, details) = match self.survey.clone().or_else(surveyed_now) {
            Some(survey) if self.machine().kind() == Kind::Turing => turing::explain(self, &survey),
            Some(survey) if survey.verdict == Verdict::Accept => reading::acceptance(self, &survey),
            Some(survey) => reading::rejection(self, &survey),
            None => Default::default(),
        };
        Explanation {
            verdict: self.verdict(),
            summary,
            details,
        }
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.verdict, self.summary)?;
        if !self.details.is_empty() {
            writeln!(f)?;
        }
        self.details.iter().try_for_each(|line| write!(f, "\n  {line}"))
    }
}
