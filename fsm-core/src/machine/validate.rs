//! The checks and additions that need the whole definition.

use rustc_hash::FxHashSet;

use super::*;

/// Tape cells are 16 bits wide.
pub(crate) const MAX_TAPE_SYMBOLS: usize = 30_000;

impl Builder {
    /// Validate the definition. A rule given twice counts once.
    pub fn build(mut self) -> Result<Machine, Invalid> {
        if !self.has_start {
            self.report(Place::Machine, ProblemKind::NoStart);
        }
        self.machine.is_final = vec![false; self.machine.states.len()];
        if self.problems.is_empty() {
            self.finals
                .iter()
                .for_each(|state| self.machine.is_final[state.index()] = true);
        }
        self.index();
        self.drop_repeats();
        self.machine.written_rules = self.machine.arrows.len();
        match self.machine.kind {
            Kind::Dfa => self.finish_dfa(),
            Kind::Turing => self.finish_turing(),
            Kind::Ndfa | Kind::Pushdown => {}
        }
        if self.machine.arrows.len() > MAX_RULES {
            self.report(
                Place::Machine,
                ProblemKind::Limit {
                    what: "rules",
                    limit: MAX_RULES,
                },
            );
        }
        self.problems.sort_by_key(|problem| {
            if let Place::Rule(index) = problem.place {
                index + 1
            } else {
                0
            }
        });
        if self.problems.is_empty() {
            Ok(self.machine)
        } else {
            Err(Invalid(self.problems))
        }
    }

    fn index(&mut self) {
        let arrows = &self.machine.arrows;
        let keyed = arrows
            .iter()
            .enumerate()
            .map(|(id, arrow)| (arrow.from.index(), RuleId(id as u32)));
        let mut by_state = Buckets::new(self.machine.states.len(), keyed);
        for state in 0..by_state.keys() {
            by_state.get_mut(state).sort_by_key(|rule| arrows[rule.index()].read);
        }
        self.machine.by_state = by_state;
    }

    fn drop_repeats(&mut self) {
        let machine = &mut self.machine;
        let mut repeated = vec![false; machine.arrows.len()];
        for state in machine.states() {
            for alike in machine.rule_groups(state).filter(|alike| alike.len() > 1) {
                let mut known = FxHashSet::default();
                for rule in alike.iter().map(|rule| rule.index()) {
                    repeated[rule] = !known.insert((machine.arrows[rule].to, machine.effects.get(rule)));
                }
            }
        }
        if repeated.contains(&true) {
            fn drop_marked<T>(items: &mut Vec<T>, marks: &[bool]) {
                let mut marks = marks.iter();
                items.retain(|_| marks.next() == Some(&false));
            }
            drop_marked(&mut machine.arrows, &repeated);
            drop_marked(&mut machine.effects, &repeated);
            drop_marked(&mut self.origins, &repeated);
            self.index();
        }
    }

    fn finish_dfa(&mut self) {
        let machine = &self.machine;
        let mut found = Vec::new();
        for alike in machine.states().flat_map(|state| machine.rule_groups(state)) {
            let first = machine.rule(alike[0]);
            for &later in &alike[1..] {
                let kind = ProblemKind::TwoRules {
                    state: machine.state_name(first.from()).to_owned(),
                    symbol: first.label(),
                    targets: [first, machine.rule(later)].map(|rule| machine.state_name(rule.to()).to_owned()),
                };
                found.push((Place::Rule(self.origins[later.index()] as usize), kind));
            }
        }
        let gaps = |state| {
            machine
                .alphabet()
                .filter(move |&symbol| machine.rules_reading(state, Some(symbol)).is_empty())
        };
        let mut missing = Vec::new();
        if (machine.states.len() + 1).saturating_mul(machine.alphabet.len()) > MAX_RULES {
            found.push((
                Place::Machine,
                ProblemKind::Limit {
                    what: "rules",
                    limit: MAX_RULES,
                },
            ));
        } else if self.completion != Completion::Never {
            missing.extend(
                machine
                    .states()
                    .flat_map(|state| gaps(state).map(move |symbol| (state, symbol))),
            );
        } else {
            for state in machine.states().filter(|&state| gaps(state).next().is_some()) {
                let mut symbols: Vec<String> = gaps(state)
                    .take(11)
                    .map(|gap| machine.symbol_name(gap).into())
                    .collect();
                symbols.iter_mut().skip(10).for_each(|extra| *extra = "…".into());
                found.push((
                    Place::Machine,
                    ProblemKind::MissingRules {
                        state: machine.state_name(state).into(),
                        symbols,
                    },
                ));
            }
        }
        found.into_iter().for_each(|(place, kind)| self.report(place, kind));
        if self.problems.is_empty() && (self.completion == Completion::Always || !missing.is_empty()) {
            let name = self.fresh_state_name("ds");
            let dead = StateId(self.machine.states.intern(&name));
            self.machine.is_final.push(false);
            self.machine.dead_state = Some(dead);
            for (from, symbol) in missing
                .into_iter()
                .chain(self.machine.alphabet().map(|symbol| (dead, symbol)))
            {
                self.add(
                    Arrow {
                        from,
                        read: Some(symbol),
                        to: dead,
                    },
                    Effect::default(),
                );
            }
            self.index();
        }
    }

    fn finish_turing(&mut self) {
        if self.machine.turing.blank.is_none() {
            self.blank("_");
        }
        if let Some(accepting) = &mut self.machine.turing.accepting {
            accepting.sort_unstable();
        }
        if self.machine.alphabet.len() > MAX_TAPE_SYMBOLS {
            self.report(
                Place::Machine,
                ProblemKind::Limit {
                    what: "tape symbols",
                    limit: MAX_TAPE_SYMBOLS,
                },
            );
        }
        let Some(marker) = self
            .machine
            .turing
            .left_marker
            .filter(|_| self.skips_marker && self.problems.is_empty())
        else {
            return;
        };
        let mut tapes: smallvec::SmallVec<_> = smallvec::smallvec![TapeAction { read: Read::Any, write: None, step: Move::Stay }; self.machine.turing.tapes];
        tapes[0] = TapeAction::new(marker, marker, Move::Right);
        for state in self.machine.states() {
            let is_skip =
                |&rule: &RuleId| self.machine.rule(rule).to() == state && *self.machine.rule(rule).tapes() == *tapes;
            if !self.machine.is_final(state) && !self.machine.rules_from(state).iter().any(is_skip) {
                self.add(
                    Arrow {
                        from: state,
                        read: None,
                        to: state,
                    },
                    Effect {
                        tapes: tapes.clone(),
                        ..Effect::default()
                    },
                );
            }
        }
        self.index();
    }
}
