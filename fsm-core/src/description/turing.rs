//! Changing a Turing machine's conventions: when it halts, what a rule may do, and where its tapes end.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::error::ReshapeError;
use super::fresh::FreshNames;
use super::parts::Description;
use super::rule::NamedRule;
use crate::machine::{Kind, Move, Read, TapeAction};

/// The most rules that spelling out wildcards may make.
const MOST_SPELLED: usize = 1_000_000;

type Action = TapeAction<String>;

impl Description {
    /// Whether a rule reads any symbol, or any but one.
    pub fn has_wildcards(&self) -> bool {
        let mut actions = self.rules.iter().flat_map(|rule| &rule.tapes);
        actions.any(|action| !matches!(action.read, Read::Symbol(_)))
    }

    /// Whether a rule moves a head to the left.
    pub fn moves_left(&self) -> bool {
        self.rules.iter().any(moves_left)
    }

    /// Make a Turing machine's final states halt it, dropping the rules that could then never apply.
    pub fn halt_in_finals(&mut self) -> Result<(), ReshapeError> {
        if self.kind != Kind::Turing {
            return Ok(());
        }
        let finals = self.all_finals();
        if self.accepts_on_halting && self.rules.iter().any(|rule| finals.contains(&rule.from)) {
            return Err(ReshapeError::GoesOnFromFinal);
        }
        self.accepts_on_halting = false;
        self.rules.retain(|rule| !finals.contains(&rule.from));
        Ok(())
    }

    /// Make every Turing rule name the symbols that it reads and writes. A wildcard becomes a rule for each symbol of
    /// the alphabet, so the language stays the same only on words over that.
    pub fn spell_out_wildcards(&mut self) -> Result<(), ReshapeError> {
        let counts = self.rules.iter().map(|rule| spelled_count(rule, self.alphabet.len()));
        if self.has_wildcards() && counts.fold(0, usize::saturating_add) > MOST_SPELLED {
            return Err(ReshapeError::TooManyRules);
        }

        for tape in 0..self.tapes.unwrap_or(1) {
            let mut spelled = Vec::new();
            for rule in &self.rules {
                spell_out(rule, tape, &self.alphabet, &mut spelled);
            }
            self.rules = spelled;
        }
        Ok(())
    }

    /// Give a Turing machine that accepts exactly one accepting state. It first gets
    /// [`halt_in_finals`](Self::halt_in_finals).
    pub fn merge_accepting_states(&mut self, fresh: &mut FreshNames) -> Result<(), ReshapeError> {
        self.halt_in_finals()?;
        let Some(accepting) = self.accepting.take_if(|accepting| accepting.len() != 1) else {
            return Ok(());
        };
        let merged: FxHashSet<String> = accepting.into_iter().collect();
        self.states.retain(|state| !merged.contains(state));
        self.finals.retain(|state| !merged.contains(state));

        let only = self.add_state(fresh);
        for name in self.state_mentions() {
            if merged.contains(name) {
                name.clone_from(&only);
            }
        }
        self.finals.push(only.clone());
        self.accepting = Some(vec![only]);
        Ok(())
    }

    /// Let no Turing rule both change a cell and move off it: such a rule is changed to only write, and to enter a new
    /// state that only moves. It first gets [`halt_in_finals`](Self::halt_in_finals).
    pub fn split_writes_from_moves(&mut self, fresh: &mut FreshNames) -> Result<(), ReshapeError> {
        self.halt_in_finals()?;

        // Rules that leave the same second half share its state.
        let mut movers: IndexMap<SecondHalf, String> = IndexMap::new();
        for rule in &mut self.rules {
            if !rule.tapes.iter().any(writes_and_moves) {
                continue;
            }
            let mover = movers.entry(SecondHalf::of(rule)).or_insert_with(|| fresh.state());
            rule.to.clone_from(mover);
            for action in &mut rule.tapes {
                action.step = Move::Stay;
            }
        }

        for (half, mover) in movers {
            self.rules.push(NamedRule::turing(&mover, half.moves, half.to));
            self.states.push(mover);
        }
        Ok(())
    }

    /// Make a Turing machine's tapes endless both ways. If a head can move left, the machine starts by writing
    /// `wall`, a new symbol that no rule reads, where each tape ended. For that it first gets
    /// [`halt_in_finals`](Self::halt_in_finals) and [`spell_out_wildcards`](Self::spell_out_wildcards).
    pub fn remove_left_end(&mut self, wall: &str, fresh: &mut FreshNames) -> Result<(), ReshapeError> {
        if self.has_left_end && self.moves_left() {
            if self.alphabet.iter().any(|symbol| symbol == wall) {
                return Err(ReshapeError::NameTaken(wall.to_owned()));
            }
            self.halt_in_finals()?;
            self.spell_out_wildcards()?;
            self.alphabet.push(wall.to_owned());
            self.check_for_wall_before_finals(wall, fresh);
            self.start_by_writing_wall(wall, fresh);
        }
        self.has_left_end = false;
        Ok(())
    }

    /// A move onto the wall must not end in a final state, so a move to the left reaches one only through a state
    /// that checks.
    fn check_for_wall_before_finals(&mut self, wall: &str, fresh: &mut FreshNames) {
        let finals = self.all_finals();
        let mut checker_of_final: IndexMap<String, String> = IndexMap::new();
        for rule in &mut self.rules {
            if moves_left(rule) && finals.contains(&rule.to) {
                let checker = checker_of_final.entry(rule.to.clone()).or_insert_with(|| fresh.state());
                rule.to.clone_from(checker);
            }
        }

        let not_on_wall = Action {
            read: Read::Not(wall.to_owned()),
            write: None,
            step: Move::Stay,
        };
        for (target, checker) in checker_of_final {
            self.add_rule_on_all_tapes(&checker, not_on_wall.clone(), &target);
            self.states.push(checker);
        }
    }

    fn start_by_writing_wall(&mut self, wall: &str, fresh: &mut FreshNames) {
        let step_left = Action {
            read: Read::Any,
            write: None,
            step: Move::Left,
        };
        let write_wall = Action {
            read: Read::Any,
            write: Some(wall.to_owned()),
            step: Move::Right,
        };
        let stepping = self.add_state(fresh);
        let writing = self.add_state(fresh);
        let old_start = std::mem::replace(&mut self.start, stepping.clone());
        self.add_rule_on_all_tapes(&stepping, step_left, &writing);
        self.add_rule_on_all_tapes(&writing, write_wall, &old_start);
    }

    fn add_rule_on_all_tapes(&mut self, from: &str, action: Action, to: &str) {
        let actions = vec![action; self.tapes.unwrap_or(1)];
        self.rules.push(NamedRule::turing(from, actions, to));
    }

    /// An accepting state is final even if `finals` does not list it.
    fn all_finals(&self) -> FxHashSet<String> {
        let accepting = self.accepting.iter().flatten();
        self.finals.iter().chain(accepting).cloned().collect()
    }
}

/// What is left of a rule once it has written.
#[derive(PartialEq, Eq, Hash)]
struct SecondHalf {
    moves: Vec<Action>,
    to: String,
}

impl SecondHalf {
    fn of(rule: &NamedRule) -> Self {
        let only_move = |action: &Action| Action {
            read: action.write.clone().map_or(Read::Any, Read::Symbol),
            write: action.write.clone(),
            step: action.step,
        };
        SecondHalf {
            moves: rule.tapes.iter().map(only_move).collect(),
            to: rule.to.clone(),
        }
    }
}

fn moves_left(rule: &NamedRule) -> bool {
    rule.tapes.iter().any(|action| action.step == Move::Left)
}

fn writes_and_moves(action: &Action) -> bool {
    let may_change_cell = match (&action.read, &action.write) {
        (_, None) => false,
        (Read::Symbol(read), Some(written)) => read != written,
        (_, Some(_)) => true,
    };
    may_change_cell && action.step != Move::Stay
}

/// How many rules one becomes over an alphabet of this size, counted before any is made.
fn spelled_count(rule: &NamedRule, symbols: usize) -> usize {
    let choices = rule.tapes.iter().map(|action| match action.read {
        Read::Symbol(_) => 1,
        Read::Not(_) => symbols.saturating_sub(1).max(1),
        Read::Any => symbols,
    });
    choices.fold(1, usize::saturating_mul)
}

/// Add to `spelled` a copy of the rule for each symbol that it can read on one tape.
fn spell_out(rule: &NamedRule, tape: usize, alphabet: &[String], spelled: &mut Vec<NamedRule>) {
    let Some(action) = rule.tapes.get(tape) else {
        spelled.push(rule.clone());
        return;
    };
    let symbols: Vec<&String> = match &action.read {
        Read::Symbol(symbol) => vec![symbol],
        Read::Not(unwanted) => alphabet.iter().filter(|&symbol| symbol != unwanted).collect(),
        Read::Any => alphabet.iter().collect(),
    };
    for symbol in symbols {
        let written = action.write.as_ref().unwrap_or(symbol);
        let mut copy = rule.clone();
        copy.tapes[tape] = TapeAction::new(symbol.clone(), written.clone(), action.step);
        spelled.push(copy);
    }
}
