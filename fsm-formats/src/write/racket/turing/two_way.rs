//! Folding a tape that is endless both ways into two that end on the left.
//!
//! The cells right of the start stay where they are. The start cell and those left of it go, mirrored, on a new tape.
//! Both halves begin with a wall. One head works while the other is parked on its wall, and the two walls differ, so
//! a head that comes to its own shows which way to cross:
//!
//! ```text
//! … x y [a] b c …      right half:  [parked]  b  c …
//!                      left half:    working [a] y x …
//! ```
//!
//! No state is copied, and a deterministic machine stays so.

use fsm_core::description::{Description, FreshNames, NamedRule};
use fsm_core::{MAX_TAPES, Move};
use rustc_hash::FxHashSet;

use super::spelled::{Action, Allowance, action, idle_on, read, written};
use super::symbols::Symbols;
use crate::write::fitting::Refusal;
use crate::write::racket::names::BLANK;

/// Fold these tapes. Their left halves follow the machine's own tapes.
pub(super) fn fold(
    machine: &mut Description,
    folded: &[usize],
    symbols: &mut Symbols,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    let tapes = machine.tapes.unwrap_or(1);
    if tapes + folded.len() > MAX_TAPES {
        return Err(Refusal(format!(
            "FSM's tapes end on the left, and folding its own would take more than {MAX_TAPES}, so make them one-way"
        )));
    }
    let first_symbols = machine.alphabet.clone();
    let fold = Fold {
        tapes,
        folded,
        parked: symbols.add(machine),
        working: symbols.add(machine),
    };

    let old_rules = std::mem::take(&mut machine.rules);
    fold.start_by_building_walls(machine, &first_symbols, fresh);
    machine.rules.extend(fold.rules_for(&old_rules)?);
    machine.tapes = Some(tapes + folded.len());

    notes.push(format!(
        "FSM's tapes end on the left, so the cells from a head's start leftwards are kept on an extra tape, mirrored; \
         {} and {} mark the fold",
        fold.parked, fold.working
    ));
    Ok(())
}

struct Fold<'f> {
    /// How many tapes there were.
    tapes: usize,
    folded: &'f [usize],
    /// The wall of the half that is not in use.
    parked: String,
    /// The wall of the half that is.
    working: String,
}

/// What a new rule does for one of the old tapes.
#[derive(Clone)]
struct Halves {
    right: Action,
    /// `None` if the tape is not folded.
    left: Option<Action>,
}

impl Halves {
    fn whole(action: Action) -> Self {
        Halves {
            right: action,
            left: None,
        }
    }

    fn both(right: Action, left: Action) -> Self {
        Halves {
            right,
            left: Some(left),
        }
    }
}

/// A state is entered with this move on this tape.
#[derive(PartialEq, Eq, Hash)]
struct Arrival<'r> {
    state: &'r str,
    tape: usize,
    step: Move,
}

fn rule_of(from: &str, halves: Vec<Halves>, to: &str) -> NamedRule {
    let left: Vec<Action> = halves.iter().filter_map(|tape| tape.left.clone()).collect();
    let actions = halves.into_iter().map(|tape| tape.right).chain(left);
    NamedRule::turing(from, actions.collect(), to)
}

impl Fold<'_> {
    /// Three steps: write the left half's wall, step off it, and move the start cell there from under the other wall.
    fn start_by_building_walls(&self, machine: &mut Description, first_symbols: &[String], fresh: &mut FreshNames) {
        let [writing, stepping, moving] = std::array::from_fn(|_| fresh.state());
        let old_start = std::mem::replace(&mut machine.start, writing.clone());

        for first in first_symbols {
            let write = self.at_start(first, |cell| {
                Halves::both(idle_on(cell), action(BLANK, &self.working, Move::Stay))
            });
            let step = self.at_start(first, |cell| {
                Halves::both(idle_on(cell), action(&self.working, &self.working, Move::Right))
            });
            let move_cell = self.at_start(first, |cell| {
                Halves::both(action(cell, &self.parked, Move::Stay), action(BLANK, cell, Move::Stay))
            });
            machine.rules.push(rule_of(&writing, write, &stepping));
            machine.rules.push(rule_of(&stepping, step, &moving));
            machine.rules.push(rule_of(&moving, move_cell, &old_start));
        }
        machine.states.extend([writing, stepping, moving]);
    }

    /// One step on each folded tape, given its start cell: `first` on the first tape, and a blank on the others.
    fn at_start(&self, first: &str, on_folded: impl Fn(&str) -> Halves) -> Vec<Halves> {
        let on_tape = |tape| {
            let cell = if tape == 0 { first } else { BLANK };
            if self.folded.contains(&tape) {
                on_folded(cell)
            } else {
                Halves::whole(idle_on(cell))
            }
        };
        (0..self.tapes).map(on_tape).collect()
    }

    /// Each rule for every half that its heads may be in, and the rules that first take heads across the fold.
    fn rules_for(&self, old_rules: &[NamedRule]) -> Result<Vec<NamedRule>, Refusal> {
        let mut arrivals = FxHashSet::default();
        for rule in old_rules {
            arrivals.extend(self.folded.iter().map(|&tape| Arrival {
                state: &rule.to,
                tape,
                step: rule.tapes[tape].step,
            }));
        }

        let mut allowance = Allowance::new("folding its tapes, which are endless on the left,", old_rules);
        let mut rules = Vec::new();
        for rule in old_rules {
            let mut acting = Vec::new();
            let mut crossing = Vec::new();
            for (tape, old) in rule.tapes.iter().enumerate() {
                acting.push(self.in_either_half(tape, old));
                // While another head crosses, this one waits on the symbol that the rule needs.
                let mut choices = self.in_either_half(tape, &idle_on(read(old)));
                for step in [Move::Left, Move::Right] {
                    let state = &rule.from;
                    if arrivals.contains(&Arrival { state, tape, step }) {
                        choices.push(self.crossing(step));
                    }
                }
                crossing.push(choices);
            }

            for halves in allowance.combinations(&acting)? {
                rules.push(rule_of(&rule.from, halves, &rule.to));
            }
            for halves in allowance.combinations(&crossing)? {
                if halves.iter().any(|tape| self.crosses(tape)) {
                    rules.push(rule_of(&rule.from, halves, &rule.from));
                }
            }
        }
        Ok(rules)
    }

    fn in_either_half(&self, tape: usize, old: &Action) -> Vec<Halves> {
        if !self.folded.contains(&tape) {
            return vec![Halves::whole(old.clone())];
        }
        let mirrored_step = match old.step {
            Move::Left => Move::Right,
            Move::Stay => Move::Stay,
            Move::Right => Move::Left,
        };
        vec![
            Halves::both(old.clone(), idle_on(&self.parked)),
            Halves::both(idle_on(&self.parked), action(read(old), written(old), mirrored_step)),
        ]
    }

    /// Park the head that this move has brought to its wall, and start the other.
    fn crossing(&self, step: Move) -> Halves {
        let park = action(&self.working, &self.parked, Move::Stay);
        let start = action(&self.parked, &self.working, Move::Right);
        match step {
            Move::Left => Halves::both(park, start),
            _ => Halves::both(start, park),
        }
    }

    fn crosses(&self, tape: &Halves) -> bool {
        let mut actions = tape.left.iter().chain([&tape.right]);
        actions.any(|action| read(action) == self.working)
    }
}
