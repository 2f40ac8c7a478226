//! A single change to a finite automaton: what it is, how it reads, and the machine that it makes.

use fsm_core::{Builder, Completion, Invalid, Machine, RuleId, StateId, SymbolId, Word};

/// One change to a finite automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repair {
    /// Make a state final.
    MakeFinal(StateId),
    /// Add a rule. In a completed DFA it replaces the way to the dead state.
    AddRule {
        /// The state it leaves.
        from: StateId,
        /// What it reads, if anything.
        read: Option<SymbolId>,
        /// The state it enters.
        to: StateId,
    },
    /// Send a rule elsewhere.
    Redirect {
        /// The rule.
        rule: RuleId,
        /// Its new target.
        to: StateId,
    },
}

impl Repair {
    /// The change in words, such as `make G final`.
    pub fn describe(self, machine: &Machine) -> String {
        let name = |state| Word::visible(machine.state_name(state));
        match self {
            Repair::MakeFinal(state) => format!("make {} final", name(state)),
            Repair::AddRule { from, read, to } => {
                let read = Word::visible(read.map_or("ε", |symbol| machine.symbol_name(symbol)));
                format!("add the rule {} {read} -> {}", name(from), name(to))
            }
            Repair::Redirect { rule, to } => {
                let rule = machine.rule(rule).to_string();
                format!("redirect {} to {}", Word::visible(&rule), name(to))
            }
        }
    }

    /// The machine with this change made. It must be the machine that the repair was found for.
    pub fn apply(self, machine: &Machine) -> Result<Machine, Invalid> {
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

    /// Whether a state is final after the change.
    pub(super) fn is_final(self, machine: &Machine, state: StateId) -> bool {
        machine.is_final(state) || self == Repair::MakeFinal(state)
    }

    /// Where one of the machine's rules leads after the change.
    pub(super) fn target(self, machine: &Machine, id: RuleId) -> StateId {
        match self {
            Repair::Redirect { rule, to } if rule == id => to,
            _ => machine.rule(id).to(),
        }
    }
}
