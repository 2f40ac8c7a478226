//! A rule as its author wrote it. The machine has a chain of rules for one that reads several symbols.

use fsm_core::{Builder, Machine, Rule, RuleId, StateId, SymbolId, Word};

/// A rule of a finite or pushdown automaton, with all of its label.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WholeRule {
    /// The state it leaves.
    pub from: StateId,
    /// The input symbols it reads.
    pub reads: Vec<SymbolId>,
    /// The stack symbols it pops, top first.
    pub pop: Vec<SymbolId>,
    /// The state it enters.
    pub to: StateId,
    /// The stack symbols it pushes, top first.
    pub push: Vec<SymbolId>,
}

/// The first rule of each chain, and each written rule that is in none.
pub(crate) fn first_links(machine: &Machine) -> impl Iterator<Item = Rule<'_>> {
    let is_first = |rule: &Rule<'_>| !rule.is_implicit() && machine.waypoint(rule.from()).is_none();
    machine.rules().filter(is_first)
}

/// A rule, and those that follow it through waypoints.
pub(super) fn links<'m>(machine: &'m Machine, first: Rule<'m>) -> impl Iterator<Item = Rule<'m>> {
    std::iter::successors(Some(first), |link| {
        machine.waypoint(link.to())?;
        machine.rules_from(link.to()).first().map(|&next| machine.rule(next))
    })
}

impl WholeRule {
    pub(crate) fn starting_with(machine: &Machine, first: Rule<'_>) -> WholeRule {
        let last = links(machine, first).last().unwrap_or(first);
        WholeRule {
            from: first.from(),
            reads: links(machine, first).filter_map(Rule::read).collect(),
            pop: first.pop().to_vec(),
            to: last.to(),
            push: last.push().to_vec(),
        }
    }

    pub(super) fn containing(machine: &Machine, rule: RuleId) -> WholeRule {
        let first = first_links(machine).find(|&first| links(machine, first).any(|link| link.id() == rule));
        WholeRule::starting_with(machine, first.unwrap_or(machine.rule(rule)))
    }

    /// As it is written: `S a -> T`, or `S a, Z -> T, AZ` in a pushdown automaton.
    pub(crate) fn text(&self, machine: &Machine) -> String {
        let name = |state| Word::visible(machine.state_name(state));
        let reads = Word::from_symbols(self.reads.iter().map(|&symbol| machine.symbol_name(symbol)));
        if machine.kind().is_finite() {
            return format!("{} {reads} -> {}", name(self.from), name(self.to));
        }
        let pop = machine.stack_text(&self.pop);
        let push = machine.stack_text(&self.push);
        format!("{} {reads}, {pop} -> {}, {push}", name(self.from), name(self.to))
    }

    pub(crate) fn add_to(&self, builder: &mut Builder, machine: &Machine) {
        let reads: Vec<&str> = self.reads.iter().map(|&symbol| machine.symbol_name(symbol)).collect();
        let pop = stack_names(machine, &self.pop);
        let push = stack_names(machine, &self.push);
        let from = machine.state_name(self.from);
        builder.sequence_rule(from, &reads, &pop, machine.state_name(self.to), &push);
    }
}

pub(super) fn stack_names<'m>(machine: &'m Machine, symbols: &[SymbolId]) -> Vec<&'m str> {
    let names = symbols.iter().map(|&symbol| machine.stack_symbol_name(symbol));
    names.collect()
}
