//! What the diagram alone says about a machine.

use rustc_hash::FxHashSet;

use super::*;

impl Machine {
    /// The states that no path of arrows leads to from the start.
    pub fn unreachable_states(&self) -> Vec<StateId> {
        let reached = self.reachable();
        self.states().filter(|state| !reached[state.index()]).collect()
    }

    /// The reachable states from which no path of arrows leads to a final state. There are none where a
    /// computation can succeed without one.
    pub fn useless_states(&self) -> Vec<StateId> {
        if self.acceptance() == Acceptance::EmptyStack || !self.is_recognizer() {
            return Vec::new();
        }
        let backwards = Buckets::new(
            self.states.len(),
            self.arrows.iter().map(|arrow| (arrow.to.index(), arrow.from.0)),
        );
        let (reached, useful) = (self.reachable(), backwards.reachable(self.finals().map(StateId::index)));
        self.states()
            .filter(|state| reached[state.index()] && !useful[state.index()])
            .collect()
    }

    /// A rule that makes the machine nondeterministic: an ε-rule of a finite automaton, or the later of two rules
    /// that could apply at once.
    pub fn nondeterministic_rule(&self) -> Option<Rule<'_>> {
        let found = self.states().find_map(|state| match self.kind {
            Kind::Dfa => None,
            Kind::Ndfa => self
                .rule_groups(state)
                .find_map(|alike| match self.rule(alike[0]).read() {
                    None => Some(alike[0]),
                    Some(_) => alike.get(1).copied(),
                }),
            Kind::Pushdown => self.pushdown_choice(state),
            Kind::Turing if self.finals_halt() && self.is_final(state) => None,
            Kind::Turing => self.turing_choice(state),
        });
        found.map(|rule| self.rule(rule))
    }

    /// A state's rules, in groups that read the same.
    pub(crate) fn rule_groups(&self, state: StateId) -> impl Iterator<Item = &[RuleId]> {
        self.rules_from(state)
            .chunk_by(|&a, &b| self.rule(a).read() == self.rule(b).read())
    }

    fn reachable(&self) -> Vec<bool> {
        Buckets::new(
            self.states.len(),
            self.arrows.iter().map(|arrow| (arrow.from.index(), arrow.to.0)),
        )
        .reachable([self.start.index()])
    }

    fn pushdown_choice(&self, state: StateId) -> Option<RuleId> {
        let silent = self.rules_reading(state, None);
        self.rule_groups(state).find_map(|alike| {
            let mut rivals = [alike, silent].concat();
            // Sorted, a sequence stands right before those that extend it.
            rivals.sort_by_key(|&rule| (self.rule(rule).pop(), rule));
            rivals.dedup();
            let clash = rivals
                .windows(2)
                .find(|pair| self.rule(pair[1]).pop().starts_with(self.rule(pair[0]).pop()));
            clash.map(|pair| pair[0].max(pair[1]))
        })
    }

    fn turing_choice(&self, state: StateId) -> Option<RuleId> {
        let reads = |rule: RuleId| self.rule(rule).tapes().iter().map(|action| action.read);
        let overlap = |pair: (Read, Read)| match pair {
            (Read::Symbol(symbol), other) | (other, Read::Symbol(symbol)) => other.matches(symbol),
            _ => true,
        };
        let rules = self.rules_from(state);
        let mut exact = FxHashSet::default();
        rules.iter().find_map(|&rule| {
            if reads(rule).all(|read| matches!(read, Read::Symbol(_))) {
                return (!exact.insert(reads(rule).collect::<Vec<_>>())).then_some(rule);
            }
            let rival = rules
                .iter()
                .find(|&&other| other != rule && reads(rule).zip(reads(other)).all(overlap));
            rival.map(|&other| other.max(rule))
        })
    }
}
