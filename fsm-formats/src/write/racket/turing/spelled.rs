//! Working with rules whose wildcards are spelled out.

use fsm_core::description::NamedRule;
use fsm_core::{Move, Read, TapeAction};

use crate::write::fitting::Refusal;

/// The most rules that one change may add. FSM compares every two rules, so more would never open.
const MOST_ADDED_RULES: usize = 100_000;

pub(super) type Action = TapeAction<String>;

pub(super) fn read(action: &Action) -> &str {
    match &action.read {
        Read::Symbol(symbol) => symbol,
        Read::Not(_) | Read::Any => unreachable!("fitting spells out every wildcard first"),
    }
}

pub(super) fn written(action: &Action) -> &str {
    action.write.as_deref().unwrap_or_else(|| read(action))
}

pub(super) fn action(read: &str, written: &str, step: Move) -> Action {
    TapeAction::new(read.to_owned(), written.to_owned(), step)
}

/// Find a symbol, and leave the tape as it is.
pub(super) fn idle_on(symbol: &str) -> Action {
    action(symbol, symbol, Move::Stay)
}

/// How many more rules a change may add.
pub(super) struct Allowance {
    rules_left: usize,
    /// The change, as the subject of the refusal.
    change: &'static str,
}

impl Allowance {
    /// For a change that replaces these rules.
    pub fn new(change: &'static str, replaced: &[NamedRule]) -> Self {
        Allowance {
            rules_left: replaced.len() + MOST_ADDED_RULES,
            change,
        }
    }

    /// Every way to pick one choice for each tape. Each counts as a rule.
    pub fn combinations<T: Clone>(&mut self, choices: &[Vec<T>]) -> Result<Vec<Vec<T>>, Refusal> {
        let count = choices.iter().map(Vec::len).fold(1, usize::saturating_mul);
        self.rules_left = self.rules_left.checked_sub(count).ok_or_else(|| {
            Refusal(format!(
                "{} would add more than {MOST_ADDED_RULES} rules, so use fewer tapes or symbols",
                self.change
            ))
        })?;

        let mut combinations = vec![Vec::new()];
        for for_tape in choices {
            let longer = combinations.iter().flat_map(|opening: &Vec<T>| {
                for_tape
                    .iter()
                    .map(|choice| opening.iter().chain([choice]).cloned().collect())
            });
            combinations = longer.collect();
        }
        Ok(combinations)
    }
}
