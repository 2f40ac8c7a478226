//! What the author put around a machine, and how much of it a construction's result can keep.

use std::collections::HashSet;
use std::hash::Hash;

use fsm_core::construct::Construction;
use fsm_formats::sketch::{Notation, Parts, Sketch};

/// Whether two sketches are one automaton, whatever stands around it.
pub(super) fn is_same_automaton(first: &Sketch, second: &Sketch) -> bool {
    fn is_same_set<T: Eq + Hash>(first: &[T], second: &[T]) -> bool {
        HashSet::<&T>::from_iter(first) == HashSet::from_iter(second)
    }
    let are_automata = first.notation == Notation::Automaton && second.notation == Notation::Automaton;
    let (first, second) = (&first.parts, &second.parts);
    are_automata
        && first.kind == second.kind
        && first.start == second.start
        && is_same_set(&first.states, &second.states)
        && is_same_set(&first.finals, &second.finals)
        && is_same_set(&first.rules, &second.rules)
        && first.settings.stack == second.settings.stack
        && first.settings.acceptance.unwrap_or_default() == second.settings.acceptance.unwrap_or_default()
}

/// Give a resulting automaton the notes of its source, and what is said of the states that are still there.
pub(super) fn carry_over(source: &Parts, result: &mut Parts, construction: Construction) {
    let states: HashSet<&String> = result.states.iter().collect();
    let mut positions = source.positions.clone();
    positions.states.retain(|state, _| states.contains(state));
    positions.loops.retain(|state, _| states.contains(state));
    positions
        .bends
        .retain(|(from, to), _| states.contains(from) && states.contains(to));
    // A few old places would only be in the way of a fresh layout.
    if 2 * positions.states.len() < states.len() {
        positions.states.clear();
        positions.loops.clear();
        positions.bends.clear();
    }

    let still_applies = |state: &String| states.contains(state) && keeps_meaning_of_states(construction);
    positions.captions.retain(|state, _| still_applies(state));
    let invariants = source.invariants.iter().filter(|(state, _)| still_applies(state));
    result.invariants = invariants.cloned().collect();
    result.positions = positions;
}

/// Whether a state that keeps its name is still reached by the same words.
fn keeps_meaning_of_states(construction: Construction) -> bool {
    use Construction::{Complement, Dfa, Minimal, Ndfa, NoEpsilon, Pda, Trim};
    matches!(construction, Complement | Dfa | Minimal | Ndfa | NoEpsilon | Pda | Trim)
}

/// A notice of what was written in the source's text and is not in the result's.
pub(super) fn losses(source: (&Parts, &str), result: (&Parts, &str)) -> Option<String> {
    let counts = |(parts, text): (&Parts, &str)| {
        let positions = &parts.positions;
        [
            ("notes", positions.notes.len()),
            ("captions", positions.captions.len()),
            ("invariants", parts.invariants.len()),
            ("comments", text.lines().filter(|line| has_comment(line)).count()),
        ]
    };
    let pairs = counts(source).into_iter().zip(counts(result));
    let lost: Vec<String> = pairs
        .filter(|((_, before), (_, after))| after < before)
        .map(|((what, before), (_, after))| format!("{} of your {what}", before - after))
        .collect();
    (!lost.is_empty()).then(|| format!("the result has no place for {}; undo brings all back", lost.join(", ")))
}

/// A `#` with no word after it is more likely a symbol.
fn has_comment(line: &str) -> bool {
    let is_word = |text: &str| text.chars().take_while(|c| c.is_alphabetic()).count() > 1;
    let after_marks = ["#", "//"].iter().filter_map(|mark| line.split_once(mark));
    after_marks.map(|(_, after)| after.trim_start()).any(is_word)
}
