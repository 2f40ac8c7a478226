//! A finite or pushdown automaton as its author drew it: without waypoints, or the dead state that completes a DFA.

use fsm_core::{Builder, Completion, Kind, Machine, StateId, SymbolId, Word};
use indexmap::IndexSet;

use super::edits::ListEdit;
use super::wording;
use crate::hints::{WholeRule, builder_with_names, first_links};

pub(super) struct Drawing<'m> {
    pub machine: &'m Machine,
    /// What each copy is built on.
    pub names: Builder,
    pub states: Vec<StateId>,
    pub rules: Vec<WholeRule>,
}

impl<'m> Drawing<'m> {
    pub fn of(machine: &'m Machine) -> Self {
        let is_drawn = |&state: &StateId| machine.waypoint(state).is_none() && Some(state) != machine.dead_state();
        let rules = first_links(machine).map(|first| WholeRule::starting_with(machine, first));
        Drawing {
            machine,
            names: builder_with_names(machine),
            states: machine.states().filter(is_drawn).collect(),
            rules: rules.collect(),
        }
    }

    /// A copy with this start, one state's finality toggled if any, and these rules.
    pub fn build<'r>(
        &self,
        start: StateId,
        toggled: Option<StateId>,
        rules: impl Iterator<Item = &'r WholeRule>,
    ) -> Option<Machine> {
        let machine = self.machine;
        let is_final = |&state: &StateId| machine.is_final(state) != (Some(state) == toggled);
        let finals = self.states.iter().copied().filter(is_final);

        let mut builder = self.names.clone();
        builder
            .completion(Completion::IfNeeded)
            .start(machine.state_name(start));
        builder.finals(finals.map(|state| machine.state_name(state)));
        rules.for_each(|rule| rule.add_to(&mut builder, machine));
        builder.build().ok()
    }

    /// Whether a rule from this state may read these symbols. A DFA stays one.
    pub fn may_read(&self, state: StateId, reads: &[SymbolId]) -> bool {
        let machine = self.machine;
        let is_free = |symbol| {
            let rules = machine.rules_reading(state, Some(symbol));
            rules.iter().all(|&rule| machine.rule(rule).is_implicit())
        };
        machine.kind() != Kind::Dfa || matches!(*reads, [symbol] if is_free(symbol))
    }

    /// What a new rule may push: nothing, a symbol once, twice or on top of what it pops, or what another rule pushes.
    pub fn pushes(&self, popped: Option<SymbolId>) -> IndexSet<Vec<SymbolId>> {
        let mut pushes = IndexSet::from([Vec::new()]);
        for symbol in self.machine.stack_alphabet() {
            pushes.extend([vec![symbol], vec![symbol; 2]]);
            pushes.extend(popped.map(|popped| vec![symbol, popped]));
        }
        pushes.extend(self.rules.iter().map(|rule| rule.push.clone()));
        pushes
    }

    pub fn describe(&self, edit: &ListEdit<WholeRule>) -> String {
        let machine = self.machine;
        let ListEdit::Replace(index, new) = edit else {
            return wording::rule_edit(edit, &self.rules, |rule| rule.text(machine));
        };
        let old = &self.rules[*index];
        let reads = |rule: &WholeRule| Word::from_symbols(rule.reads.iter().map(|&one| machine.symbol_name(one)));
        let (verb, new_text, old_text) = if new.reads != old.reads {
            ("read", reads(new).to_string(), reads(old).to_string())
        } else if new.pop != old.pop {
            ("pop", machine.stack_text(&new.pop), machine.stack_text(&old.pop))
        } else if new.push != old.push {
            ("push", machine.stack_text(&new.push), machine.stack_text(&old.push))
        } else {
            return wording::redirect(&old.text(machine), machine.state_name(new.to));
        };
        format!("{verb} {new_text} instead of {old_text} in {}", old.text(machine))
    }
}
