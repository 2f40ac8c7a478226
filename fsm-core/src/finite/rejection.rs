//! A rejected word's survey, from which nodes stood in front of which symbols.

use super::forward_pass::ForwardPass;
use super::table::Table;
use crate::ids::{RuleId, SymbolId};
use crate::machine::Machine;
use crate::stepper::Stepper;
use crate::survey::{Survey, flagged};
use crate::verdict::Verdict;

pub(super) fn survey(stepper: &Stepper<'_>, pass: ForwardPass<'_>) -> Survey {
    let mut findings = Findings::new(stepper.machine);
    pass.scanner
        .seen()
        .for_each(|node, symbol| findings.add(node, Some(SymbolId(symbol as u32))));

    // The last set stands in front of the end of the word, or of a symbol that it cannot read.
    let last_symbol = pass.death.and_then(|position| stepper.symbol(position));
    for node in pass.scanner.set().nodes() {
        findings.add(node, last_symbol);
    }

    let mut survey = findings.into_survey();
    survey.sites = pass.sites;
    survey.more_sites = pass.more_sites;
    survey
}

/// What the computations did, gathered node by node.
struct Findings<'m> {
    machine: &'m Machine,
    table: &'m Table,
    /// Its `ends` and `stuck` are not sorted yet, and its rules are in `used`.
    survey: Survey,
    used: Vec<bool>,
    /// The nodes whose ε-rules are marked as used.
    is_added: Vec<bool>,
}

impl<'m> Findings<'m> {
    fn new(machine: &'m Machine) -> Self {
        let table = machine.table();
        Findings {
            machine,
            table,
            survey: Survey::new(Verdict::Reject),
            used: vec![false; machine.rules().len()],
            is_added: vec![false; table.nodes()],
        }
    }

    /// A node was active in front of a symbol or, with `None`, at the end of the word.
    fn add(&mut self, node: usize, next: Option<SymbolId>) {
        let is_new = !self.is_added[node];
        self.is_added[node] = true;

        for &state in self.table.condensation.members(node) {
            if is_new {
                self.mark_used(self.machine.rules_reading(state, None));
            }
            let Some(symbol) = next else {
                self.survey.ends.push(state);
                continue;
            };
            match self.machine.rules_reading(state, next) {
                [] => self.survey.stuck.push((state, symbol)),
                rules => self.mark_used(rules),
            }
        }
    }

    fn mark_used(&mut self, rules: &[RuleId]) {
        for rule in rules {
            self.used[rule.index()] = true;
        }
    }

    fn into_survey(self) -> Survey {
        let mut survey = self.survey;
        survey.rules = flagged(&self.used, RuleId);
        survey.ends.sort_unstable();
        survey.stuck.sort_unstable();
        survey.stuck.dedup();
        survey
    }
}
