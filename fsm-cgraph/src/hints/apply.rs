//! The machine that a repair makes.

use fsm_core::{Builder, Completion, Invalid, Kind, Machine, StateId};

use super::repair::{Repair, RuleChange};
use super::whole_rule::{WholeRule, first_links, stack_names};

/// The start of a copy of a finite or pushdown automaton: the states that its author drew, its alphabets and its stack.
pub(crate) fn builder_with_names(machine: &Machine) -> Builder {
    let is_drawn = |&state: &StateId| machine.waypoint(state).is_none() && Some(state) != machine.dead_state();
    let mut builder = Builder::new(machine.kind());
    builder
        .states(machine.states().filter(is_drawn).map(|state| machine.state_name(state)))
        .alphabet(machine.alphabet().map(|symbol| machine.symbol_name(symbol)));
    if machine.kind() == Kind::Pushdown {
        builder
            .stack_alphabet(machine.stack_alphabet().map(|symbol| machine.stack_symbol_name(symbol)))
            .initial_stack(&stack_names(machine, machine.initial_stack()))
            .acceptance(machine.acceptance());
    }
    builder
}

impl Repair {
    /// The machine with this change made. It must be the machine that the repair was found for.
    pub fn apply(self, machine: &Machine) -> Result<Machine, Invalid> {
        match machine.kind() {
            Kind::Pushdown => self.apply_to_pushdown(machine),
            _ => self.apply_to_finite(machine),
        }
    }

    /// Rules are given whole, so that the builder makes their waypoints again.
    fn apply_to_pushdown(self, machine: &Machine) -> Result<Machine, Invalid> {
        let state_name = |state| machine.state_name(state);
        let finals = machine.states().filter(|&state| self.is_final(machine, state));
        let acceptance = match self {
            Repair::AcceptBy(way) => way,
            _ => machine.acceptance(),
        };
        let mut builder = builder_with_names(machine);
        builder
            .acceptance(acceptance)
            .start(state_name(machine.start()))
            .finals(finals.map(state_name));

        let change = self.rule_change(machine);
        for first in first_links(machine) {
            let rule = WholeRule::starting_with(machine, first);
            let replacement = change.as_ref().filter(|change| change.old.as_ref() == Some(&rule));
            replacement
                .map_or(&rule, |change| &change.new)
                .add_to(&mut builder, machine);
        }
        if let Some(RuleChange { old: None, new }) = change {
            new.add_to(&mut builder, machine);
        }
        builder.build()
    }

    fn apply_to_finite(self, machine: &Machine) -> Result<Machine, Invalid> {
        let state_name = |state| machine.state_name(state);
        let symbol_name = |symbol| machine.symbol_name(symbol);

        // A dead state and the rules into it are left out, for the builder to add again where they are still needed.
        let completion = match machine.dead_state() {
            Some(_) => Completion::Always,
            None => Completion::Never,
        };
        let states = machine.states().filter(|&state| Some(state) != machine.dead_state());
        let finals = machine.states().filter(|&state| self.is_final(machine, state));
        let mut builder = Builder::new(machine.kind());
        builder
            .completion(completion)
            .states(states.map(state_name))
            .alphabet(machine.alphabet().map(symbol_name))
            .start(state_name(machine.start()))
            .finals(finals.map(state_name));

        for rule in machine.rules().filter(|rule| !rule.is_implicit()) {
            let to = self.target(machine, rule.id());
            builder.rule(state_name(rule.from()), rule.read().map(symbol_name), state_name(to));
        }
        if let Repair::AddRule { from, read, to } = self {
            builder.rule(state_name(from), read.map(symbol_name), state_name(to));
        }
        builder.build()
    }
}
