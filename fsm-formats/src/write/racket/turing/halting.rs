//! In FSM a machine ends by entering a final state, and in no other way.

use fsm_core::description::{Description, FreshNames, NamedRule};
use rustc_hash::{FxHashMap, FxHashSet};

use super::spelled::{Allowance, idle_on, read};
use crate::write::fitting::Refusal;

/// The most rules that are added only so that a machine halts where it has none. More would bury its own.
const MOST_HALTING_RULES: usize = 1_000;

const STUCK_NOTE: &str = "if it halts for want of a rule, and not in a final state, FSM reports a failure";

/// What each state has a rule for: a symbol on each tape.
struct Reads<'m> {
    machine: &'m Description,
    by_state: FxHashMap<&'m str, FxHashSet<Vec<&'m str>>>,
}

impl<'m> Reads<'m> {
    fn of(machine: &'m Description) -> Self {
        let mut by_state: FxHashMap<&str, FxHashSet<Vec<&str>>> = FxHashMap::default();
        for rule in &machine.rules {
            let symbols = rule.tapes.iter().map(read).collect();
            by_state.entry(&rule.from).or_default().insert(symbols);
        }
        Reads { machine, by_state }
    }

    fn has_rules(&self, state: &str) -> bool {
        self.by_state.contains_key(state)
    }

    /// How many reads the states have no rule for.
    fn count_missing(&self, states: &[&String]) -> usize {
        let tapes = self.machine.tapes.unwrap_or(1) as u32;
        let possible = self.machine.alphabet.len().saturating_pow(tapes);
        let missing = |state: &&String| possible - self.by_state.get(state.as_str()).map_or(0, FxHashSet::len);
        states.iter().map(missing).fold(0, usize::saturating_add)
    }

    /// A rule to `last` for each of those reads.
    fn rules_for_missing(&self, states: &[&String], last: &str) -> Result<Vec<NamedRule>, Refusal> {
        let alphabet: Vec<&str> = self.machine.alphabet.iter().map(String::as_str).collect();
        let choices = vec![alphabet; self.machine.tapes.unwrap_or(1)];

        let mut allowance = Allowance::new("finding where it halts", &self.machine.rules);
        let mut rules = Vec::new();
        for &state in states {
            let known = self.by_state.get(state.as_str());
            for symbols in allowance.combinations(&choices)? {
                if !known.is_some_and(|known| known.contains(&symbols)) {
                    let actions = symbols.into_iter().map(idle_on).collect();
                    rules.push(NamedRule::turing(state, actions, last));
                }
            }
        }
        Ok(rules)
    }
}

/// Make the final states that have rules ordinary ones. Where one of them accepted by halting, a rule now leads to a
/// new final state.
pub(super) fn finish_in_new_state(
    machine: &mut Description,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    let reads = Reads::of(machine);
    let mut finishing: Vec<&String> = machine.accepting.as_ref().unwrap_or(&machine.finals).iter().collect();
    finishing.retain(|state| reads.has_rules(state));
    let last = fresh.state();
    let added = reads.rules_for_missing(&finishing, &last)?;

    let going_on: FxHashSet<String> = reads.by_state.into_keys().map(str::to_owned).collect();
    for finals in machine.accepting.iter_mut().chain([&mut machine.finals]) {
        finals.retain(|state| !going_on.contains(state));
        finals.push(last.clone());
    }
    machine.rules.extend(added);
    machine.states.push(last);
    machine.accepts_on_halting = false;
    notes.push(
        "final states halt in FSM, so those with rules now lead to a new one on each symbol of the alphabet that they \
         have no rule for"
            .to_owned(),
    );
    Ok(())
}

/// A machine that only computes a tape may halt for want of a rule, which FSM takes for a failure. Lead it to a new
/// final state there, or else say so.
pub(super) fn halt_where_stuck(
    machine: &mut Description,
    fresh: &mut FreshNames,
    notes: &mut Vec<String>,
) -> Result<(), Refusal> {
    let reads = Reads::of(machine);
    let working = states_that_are_not_final(machine);
    let missing = reads.count_missing(&working);
    if missing == 0 {
        return Ok(());
    }
    if missing > MOST_HALTING_RULES {
        notes.push(format!(
            "{STUCK_NOTE}: avoiding that would take more than {MOST_HALTING_RULES} rules"
        ));
        return Ok(());
    }

    let last = fresh.state();
    let added = reads.rules_for_missing(&working, &last)?;
    notes.push(format!(
        "FSM halts only in a final state, so each symbol of the alphabet that a state has no rule for now leads to {last}"
    ));
    machine.rules.extend(added);
    machine.finals.push(last.clone());
    machine.states.push(last);
    Ok(())
}

/// Say that FSM differs, if a machine that only computes a tape may halt for want of a rule.
pub(super) fn note_getting_stuck(machine: &Description, notes: &mut Vec<String>) {
    if Reads::of(machine).count_missing(&states_that_are_not_final(machine)) > 0 {
        notes.push(STUCK_NOTE.to_owned());
    }
}

fn states_that_are_not_final(machine: &Description) -> Vec<&String> {
    let finals: FxHashSet<&String> = machine.finals.iter().collect();
    machine.states.iter().filter(|state| !finals.contains(state)).collect()
}
