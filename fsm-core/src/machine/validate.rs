//! The checks and additions that need the whole definition.

use rustc_hash::FxHashSet;

use super::builder::{Builder, Completion};
use super::definition::{Arrow, Effect, MAX_RULES, Machine, TapeActions};
use super::kind::Kind;
use super::problem::{Invalid, Place, ProblemKind};
use super::tape_action::{Move, Read, TapeAction};
use super::turing_builder::DEFAULT_BLANK;
use crate::buckets::Buckets;
use crate::{RuleId, StateId, SymbolId};

/// Tape cells are 16 bits wide, and half of that range is for a word's foreign symbols.
const MAX_TAPE_SYMBOLS: usize = 30_000;
/// The most symbols that a [`ProblemKind::MissingRules`] names.
const LISTED_SYMBOLS: usize = 10;

/// A state of a DFA and a symbol for which it has no rule.
struct MissingRule {
    state: StateId,
    symbol: SymbolId,
}

impl Builder {
    /// Validate the definition. A rule given twice counts once.
    pub fn build(mut self) -> Result<Machine, Invalid> {
        if !self.has_start {
            self.report(Place::Machine, ProblemKind::NoStart);
        }
        self.mark_finals();
        self.index_rules();
        self.drop_repeated_rules();
        self.machine.written_rules = self.machine.arrows.len();

        match self.machine.kind {
            Kind::Dfa => self.finish_dfa(),
            Kind::Turing => self.finish_turing(),
            Kind::Ndfa | Kind::Pushdown => {}
        }
        if self.machine.arrows.len() > MAX_RULES {
            self.report_limit("rules", MAX_RULES);
        }

        if self.problems.is_empty() {
            return Ok(self.machine);
        }
        // The problems outside the rules come first, in the order they were found.
        self.problems.sort_by_key(|problem| match problem.place {
            Place::Machine | Place::Start | Place::Finals => None,
            Place::Rule(number) => Some(number),
        });
        Err(Invalid(self.problems))
    }

    fn mark_finals(&mut self) {
        self.machine.is_final = vec![false; self.machine.states.len()];
        // After a problem, `finals` may hold ids that are no states.
        if self.problems.is_empty() {
            for state in &self.finals {
                self.machine.is_final[state.index()] = true;
            }
        }
    }

    /// Group the rules by state. This must be done again after adding or dropping any.
    fn index_rules(&mut self) {
        let arrows = &self.machine.arrows;
        let entries = arrows
            .iter()
            .enumerate()
            .map(|(id, arrow)| (arrow.from.index(), RuleId(id as u32)));
        let mut by_state = Buckets::new(self.machine.states.len(), entries);
        for state in 0..by_state.keys() {
            by_state.get_mut(state).sort_by_key(|rule| arrows[rule.index()].read);
        }
        self.machine.by_state = by_state;
    }

    fn drop_repeated_rules(&mut self) {
        let is_repeat = find_repeats(&self.machine);
        if is_repeat.contains(&true) {
            drop_marked(&mut self.machine.arrows, &is_repeat);
            drop_marked(&mut self.machine.effects, &is_repeat);
            drop_marked(&mut self.origins, &is_repeat);
            self.index_rules();
        }
    }

    fn finish_dfa(&mut self) {
        self.report_choices();

        let states_with_dead_state = self.machine.states.len() + 1;
        if states_with_dead_state.saturating_mul(self.machine.alphabet.len()) > MAX_RULES {
            self.report_limit("rules", MAX_RULES);
        } else if self.completion == Completion::Never {
            self.report_missing_rules();
        } else if self.problems.is_empty() {
            let missing = missing_rules(&self.machine);
            if self.completion == Completion::Always || !missing.is_empty() {
                self.add_dead_state(missing);
            }
        }
    }

    /// Report each rule of a DFA that has the state and symbol of an earlier one.
    fn report_choices(&mut self) {
        let machine = &self.machine;
        let mut choices = Vec::new();
        for group in machine.states().flat_map(|state| machine.rule_groups(state)) {
            let first = machine.rule(group[0]);
            for &later in &group[1..] {
                let place = Place::Rule(self.origins[later.index()] as usize);
                let kind = ProblemKind::TwoRules {
                    state: machine.state_name(first.from()).to_owned(),
                    symbol: first.label(),
                    targets: [first, machine.rule(later)].map(|rule| machine.state_name(rule.to()).to_owned()),
                };
                choices.push((place, kind));
            }
        }

        for (place, kind) in choices {
            self.report(place, kind);
        }
    }

    fn report_missing_rules(&mut self) {
        for state in self.machine.states() {
            let mut symbols: Vec<String> = unread_symbols(&self.machine, state)
                .take(LISTED_SYMBOLS + 1)
                .map(|symbol| self.machine.symbol_name(symbol).to_owned())
                .collect();
            if symbols.is_empty() {
                continue;
            }
            if let Some(one_too_many) = symbols.get_mut(LISTED_SYMBOLS) {
                *one_too_many = "…".to_owned();
            }
            let state = self.machine.state_name(state).to_owned();
            self.report(Place::Machine, ProblemKind::MissingRules { state, symbols });
        }
    }

    /// Add a fresh state that the missing rules lead to, and that every symbol leads back to.
    fn add_dead_state(&mut self, missing: Vec<MissingRule>) {
        let name = self.fresh_state_name("ds");
        let dead = StateId(self.machine.states.intern(&name));
        self.machine.is_final.push(false);
        self.machine.dead_state = Some(dead);

        let loops = self
            .machine
            .alphabet()
            .map(|symbol| MissingRule { state: dead, symbol });
        for rule in missing.into_iter().chain(loops) {
            let arrow = Arrow {
                from: rule.state,
                read: Some(rule.symbol),
                to: dead,
            };
            self.add(arrow, Effect::default());
        }
        self.index_rules();
    }

    fn finish_turing(&mut self) {
        if self.machine.blank().is_none() {
            self.blank(DEFAULT_BLANK);
        }
        if let Some(accepting) = &mut self.machine.turing.accepting {
            accepting.sort_unstable();
        }
        if self.machine.alphabet.len() > MAX_TAPE_SYMBOLS {
            self.report_limit("tape symbols", MAX_TAPE_SYMBOLS);
        }

        if let Some(marker) = self.machine.left_marker()
            && self.skips_marker
            && self.problems.is_empty()
        {
            self.add_marker_rules(marker);
        }
    }

    /// Give each state that is not final a loop that moves right on the marker, unless it has that rule already.
    fn add_marker_rules(&mut self, marker: SymbolId) {
        let leave_alone = TapeAction {
            read: Read::Any,
            write: None,
            step: Move::Stay,
        };
        let mut actions = TapeActions::from_elem(leave_alone, self.machine.tape_count());
        actions[0] = TapeAction::new(marker, marker, Move::Right);

        for state in self.machine.states() {
            if !self.machine.is_final(state) && !has_loop(&self.machine, state, &actions) {
                let arrow = Arrow {
                    from: state,
                    read: None,
                    to: state,
                };
                self.add(arrow, Effect::on_tapes(actions.clone()));
            }
        }
        self.index_rules();
    }
}

/// For each rule, whether an earlier one is the same.
fn find_repeats(machine: &Machine) -> Vec<bool> {
    let mut is_repeat = vec![false; machine.arrows.len()];
    for state in machine.states() {
        for group in machine.rule_groups(state).filter(|group| group.len() > 1) {
            let mut known = FxHashSet::default();
            for rule in group {
                let target = machine.arrows[rule.index()].to;
                let effect = machine.effects.get(rule.index());
                is_repeat[rule.index()] = !known.insert((target, effect));
            }
        }
    }
    is_repeat
}

fn drop_marked<T>(items: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    items.retain(|_| marks.next() == Some(&false));
}

/// The symbols for which a state has no rule.
fn unread_symbols(machine: &Machine, state: StateId) -> impl Iterator<Item = SymbolId> {
    machine
        .alphabet()
        .filter(move |&symbol| machine.rules_reading(state, Some(symbol)).is_empty())
}

fn missing_rules(machine: &Machine) -> Vec<MissingRule> {
    let mut missing = Vec::new();
    for state in machine.states() {
        for symbol in unread_symbols(machine, state) {
            missing.push(MissingRule { state, symbol });
        }
    }
    missing
}

/// Whether a state has a rule to itself with exactly these actions.
fn has_loop(machine: &Machine, state: StateId, actions: &[TapeAction]) -> bool {
    let mut rules = machine.rules_from(state).iter().map(|&rule| machine.rule(rule));
    rules.any(|rule| rule.to() == state && rule.tapes() == actions)
}
