//! Changes that reach through all the parts of a machine.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::mem::take;

use fsm_core::Kind;
use fsm_core::description::Rename;
use fsm_formats::sketch::{Parts, Rule, Settings};

use super::change::Selection;
use super::places;
use super::refusal::Refusal;

/// The room between a tidied drawing and its notes, and for each line of a note.
const NOTE_GAP: f64 = 90.0;
const NOTE_LINE_HEIGHT: f64 = 20.0;

pub(super) fn rename(parts: &mut Parts, renames: &[Rename]) {
    let new_names: HashMap<&String, &String> = renames.iter().map(|rename| (&rename.old, &rename.new)).collect();
    let renamed = |name: String| new_names.get(&name).map_or(name.clone(), |&new| new.clone());

    let in_rules = parts.rules.iter_mut().flat_map(|rule| [&mut rule.from, &mut rule.to]);
    let in_invariants = parts.invariants.iter_mut().map(|(state, _)| state);
    let listed = [&mut parts.states, &mut parts.finals, &mut parts.halts]
        .into_iter()
        .flatten();
    for name in listed.chain(&mut parts.start).chain(in_rules).chain(in_invariants) {
        *name = renamed(take(name));
    }

    let positions = &mut parts.positions;
    rename_keys(&mut positions.states, renamed);
    rename_keys(&mut positions.loops, renamed);
    rename_keys(&mut positions.captions, renamed);
    rename_keys(&mut positions.bends, |(from, to)| (renamed(from), renamed(to)));
}

fn rename_keys<K: Ord, V>(map: &mut BTreeMap<K, V>, renamed: impl Fn(K) -> K) {
    *map = take(map)
        .into_iter()
        .map(|(key, value)| (renamed(key), value))
        .collect();
}

/// A state takes its rules with it.
pub(super) fn delete(parts: &mut Parts, selection: &Selection) {
    let states: HashSet<&String> = selection.states.iter().collect();
    let edges: HashSet<(&String, &String)> = selection.edges.iter().map(|(from, to)| (from, to)).collect();
    let stays = |state: &String| !states.contains(state);
    let edge_stays = |from: &String, to: &String| stays(from) && stays(to) && !edges.contains(&(from, to));

    for listed in [&mut parts.states, &mut parts.finals, &mut parts.halts] {
        listed.retain(stays);
    }
    parts.start = parts.start.take().filter(stays);
    parts.rules.retain(|rule| edge_stays(&rule.from, &rule.to));
    parts.invariants.retain(|(state, _)| stays(state));

    let positions = &mut parts.positions;
    positions.states.retain(|state, _| stays(state));
    positions.captions.retain(|state, _| stays(state));
    positions.loops.retain(|state, _| edge_stays(state, state));
    positions.bends.retain(|(from, to), _| edge_stays(from, to));
    let notes = take(&mut positions.notes).into_iter().enumerate();
    positions.notes = notes
        .filter(|(index, _)| !selection.notes.contains(index))
        .map(|(_, note)| note)
        .collect();
}

/// The states that are in no rule, and are neither the start nor an end.
pub(super) fn unmentioned_states(parts: &Parts) -> Vec<String> {
    let in_rules = parts.rules.iter().flat_map(|rule| [&rule.from, &rule.to]);
    let mentioned: HashSet<&String> = in_rules
        .chain(&parts.start)
        .chain(&parts.finals)
        .chain(&parts.halts)
        .collect();
    let states = parts.states.iter().filter(|state| !mentioned.contains(state));
    states.cloned().collect()
}

/// The symbols that rules read from the word.
pub(super) fn symbols(parts: &Parts) -> Vec<&str> {
    let read = parts.rules.iter().flat_map(|rule| &rule.reads).map(String::as_str);
    Vec::from_iter(read.collect::<BTreeSet<_>>())
}

/// Whether a machine of this kind can have the rule.
pub(super) fn fits(rule: &Rule, kind: Kind) -> bool {
    let uses_stack = !rule.pop.is_empty() || !rule.push.is_empty();
    rule.tapes.is_empty() != (kind == Kind::Turing) && (kind == Kind::Pushdown || !uses_stack)
}

pub(super) fn change_kind(parts: &mut Parts, kind: Kind) -> Result<(), Refusal> {
    if let Some(rule) = parts.rules.iter().find(|rule| !fits(rule, kind)) {
        let (from, to) = (&rule.from, &rule.to);
        let reason = match kind {
            Kind::Turing => "does not say what to write and where to move",
            _ if rule.tapes.is_empty() => "uses the stack",
            _ => "uses a tape",
        };
        return Err(Refusal::new(format!(
            "a {} cannot have the rule from {from} to {to}, which {reason}; delete such rules first, or start a new machine",
            kind.description()
        )));
    }
    if kind != parts.kind && !(kind.is_finite() && parts.kind.is_finite()) {
        parts.settings = Settings::default();
        parts.halts.clear();
    }
    parts.kind = kind;
    Ok(())
}

/// Lay the machine out afresh. Notes go under it, where nothing covers them.
pub(super) fn tidy(parts: &mut Parts) -> Result<(), Refusal> {
    let states = places::automatic(parts)?;
    let left = states.values().map(|point| point.x).reduce(f64::min);
    let bottom = states.values().map(|point| point.y).reduce(f64::max);

    let positions = &mut parts.positions;
    positions.states = states;
    positions.bends.clear();
    positions.loops.clear();
    let mut top = bottom.unwrap_or_default() + NOTE_GAP;
    for note in &mut positions.notes {
        note.at.x = left.unwrap_or_default();
        note.at.y = top;
        top += NOTE_LINE_HEIGHT * (note.text.lines().count() + 1) as f64;
    }
    Ok(())
}
