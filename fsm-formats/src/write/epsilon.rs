//! Removing a finite automaton's ε-rules, for a program that would not follow them.

use fsm_core::description::{Description, NamedRule};
use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};

use super::fitting::Refusal;

/// How many more rules may be looked at than the machine has. Each state may take over the rules of all the others.
const MOST_EXTRA_RULES: usize = 2_000_000;

/// Each state takes over the rules and the finality of those that it reaches by ε-rules. A state that only ε-rules
/// enter is then of no use, and is dropped.
pub(super) fn remove_epsilon_rules(machine: &mut Description) -> Result<(), Refusal> {
    let mut leaving: FxHashMap<&String, Vec<&NamedRule>> = FxHashMap::default();
    for rule in &machine.rules {
        leaving.entry(&rule.from).or_default().push(rule);
    }
    let was_final: FxHashSet<&String> = machine.finals.iter().collect();
    let states = states_still_needed(machine);

    let mut rules_left = machine.rules.len() + MOST_EXTRA_RULES;
    let mut rules = Vec::new();
    let mut finals = Vec::new();
    for state in &states {
        let closure = Closure::of(state, &leaving, &mut rules_left)?;
        if closure.states.iter().any(|reached| was_final.contains(reached)) {
            finals.push(state.clone());
        }
        let taken_over = closure.moves.iter();
        rules.extend(taken_over.map(|step| NamedRule::new(state, Some(step.read), step.to)));
    }

    machine.states = states;
    machine.finals = finals;
    machine.rules = rules;
    Ok(())
}

fn states_still_needed(machine: &Description) -> Vec<String> {
    let epsilon_rules = machine.rules.iter().filter(|rule| rule.read.is_none());
    let mut dropped: FxHashSet<&String> = epsilon_rules.map(|rule| &rule.to).collect();
    dropped.remove(&machine.start);
    for rule in machine.rules.iter().filter(|rule| rule.read.is_some()) {
        dropped.remove(&rule.to);
    }
    let needed = machine.states.iter().filter(|state| !dropped.contains(state));
    needed.cloned().collect()
}

/// A rule that reads a symbol, without the state that it leaves.
#[derive(PartialEq, Eq, Hash)]
struct Step<'m> {
    read: &'m str,
    to: &'m str,
}

/// The states that one state reaches by ε-rules, and the other rules that leave them.
struct Closure<'m> {
    states: IndexSet<&'m String>,
    moves: IndexSet<Step<'m>>,
}

impl<'m> Closure<'m> {
    fn of(
        state: &'m String,
        leaving: &FxHashMap<&String, Vec<&'m NamedRule>>,
        rules_left: &mut usize,
    ) -> Result<Self, Refusal> {
        let mut states = IndexSet::from([state]);
        let mut moves = IndexSet::new();
        let mut explored = 0;
        while let Some(&reached) = states.get_index(explored) {
            let rules = leaving.get(reached).map_or(&[][..], Vec::as_slice);
            *rules_left = rules_left.checked_sub(rules.len()).ok_or_else(too_many_rules)?;
            for rule in rules {
                match &rule.read {
                    Some(read) => moves.insert(Step { read, to: &rule.to }),
                    None => states.insert(&rule.to),
                };
            }
            explored += 1;
        }
        Ok(Closure { states, moves })
    }
}

fn too_many_rules() -> Refusal {
    Refusal(format!(
        "its ε-rules do not work there, and removing them is past the limit of {MOST_EXTRA_RULES} further rules"
    ))
}
