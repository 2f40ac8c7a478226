//! A machine's tests, as FSM can run them.
//!
//! One test on which FSM never ends would keep the whole file from opening, so each is rehearsed first.

use fsm_core::description::Description;
use fsm_core::{EMP, Kind, Word};

use super::constructor::Constructor;
use super::names::BLANK;
use super::rehearsal::{MOST_CONFIGURATIONS, Obstacle, Rehearsal};
use crate::write::fitting::is_fragile;

/// A test, with its word in FSM's symbols.
pub(super) struct Check {
    pub word: Vec<String>,
    pub should_accept: bool,
    pub obstacle: Option<Obstacle>,
}

/// The checks for a fitted machine, whose blank was `old_blank` when the examples were written.
pub(super) fn for_examples(
    machine: &Description,
    constructor: Constructor,
    examples: &[(Word<'static>, bool)],
    old_blank: Option<&str>,
    notes: &mut Vec<String>,
) -> Vec<Check> {
    if examples.is_empty() {
        return Vec::new();
    }
    if machine.kind == Kind::Turing && machine.accepting.is_none() {
        notes.push("the tests are left out: a machine with no accept state gives no verdict in FSM".to_owned());
        return Vec::new();
    }

    let mut rehearsal = Rehearsal::new(machine, constructor);
    let mut checks = Vec::new();
    for (word, should_accept) in examples {
        let Some(mut word) = in_fsms_symbols(word, old_blank) else {
            continue;
        };
        if word.is_empty() && constructor == Constructor::Tm {
            // The same tape, but the head has a cell to stand on.
            word.push(BLANK.to_owned());
        }
        checks.push(Check {
            obstacle: rehearsal.as_mut().and_then(|rehearsal| rehearsal.run(&word).err()),
            should_accept: *should_accept,
            word,
        });
    }

    if checks.len() < examples.len() {
        notes.push("tests with a symbol that would mean something else in FSM are left out".to_owned());
    }
    note_obstacles(&checks, notes);
    checks
}

fn note_obstacles(checks: &[Check], notes: &mut Vec<String>) {
    for obstacle in [Obstacle::LongSearch, Obstacle::LeftEnd] {
        let count = checks.iter().filter(|check| check.obstacle == Some(obstacle)).count();
        let tests = match count {
            0 => continue,
            1 => "1 test is written as a comment".to_owned(),
            _ => format!("{count} tests are written as comments"),
        };
        let limit = match obstacle {
            Obstacle::LongSearch => format!(" (at most {MOST_CONFIGURATIONS} configurations were tried)"),
            Obstacle::LeftEnd => String::new(),
        };
        notes.push(format!("{tests}, since {}{limit}", obstacle.reason()));
    }
}

/// A word with FSM's name for the blank, unless one of its symbols would be taken for another.
fn in_fsms_symbols(word: &Word<'_>, old_blank: Option<&str>) -> Option<Vec<String>> {
    let renamed = word.symbols().map(|symbol| {
        if Some(symbol) == old_blank {
            return Some(BLANK.to_owned());
        }
        let is_taken = symbol == EMP || (symbol == BLANK && old_blank.is_some());
        (!is_taken && !is_fragile(symbol)).then(|| symbol.to_owned())
    });
    renamed.collect()
}
