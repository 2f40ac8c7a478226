//! Trimming pushdown automata and Turing machines, which keep their own ways to start and to accept.

use rustc_hash::FxHashSet;

use crate::description::Description;
use crate::transform::automata::Automaton;
use crate::transform::error::Result;
use crate::transform::grammars;
use crate::transform::steps::{Step, joined};
use crate::transform::workshop::Workshop;
use crate::{Machine, StateId};

/// The same machine over the workshop's alphabet.
pub(super) fn widened(machine: &Machine, shop: &Workshop) -> Result<Machine> {
    Ok(description(machine, shop).build()?)
}

/// Keep just the rules and states that some accepting computation uses.
pub(super) fn trim_pushdown(machine: &Machine, shop: &mut Workshop) -> Result<Machine> {
    let is_used = grammars::used_edges(&Automaton::of(machine, shop), shop)?;
    let (used, unused): (Vec<_>, Vec<_>) = machine.rules().partition(|rule| is_used[rule.id().index()]);
    if !unused.is_empty() {
        let step = Step::new("Drop the rules that no accepting computation uses.");
        shop.steps
            .add(step.lines(unused.len(), &|index| unused[index].to_string()));
    }

    let mut description = description(machine, shop);
    let mut flags = is_used.iter();
    description.rules.retain(|_| flags.next() == Some(&true));

    let kept: FxHashSet<StateId> = used.iter().map(|rule| rule.to()).chain([machine.start()]).collect();
    let dropped: Vec<StateId> = machine.states().filter(|state| !kept.contains(state)).collect();
    drop_states(&dropped, "that are in no rule now", machine, &mut description, shop);
    Ok(description.build()?)
}

/// Which states a Turing machine really uses cannot be decided, so only the unreachable ones go.
pub(super) fn trim_turing(machine: &Machine, shop: &mut Workshop) -> Result<Machine> {
    let mut description = description(machine, shop);
    let reason = "that no path leads to from the start";
    drop_states(&machine.unreachable_states(), reason, machine, &mut description, shop);
    Ok(description.build()?)
}

fn description(machine: &Machine, shop: &Workshop) -> Description {
    let mut description = Description::of(machine);
    description.alphabet = shop.alphabet.iter().map(str::to_owned).collect();
    description
}

/// No rule leads to these states from any other.
fn drop_states(
    states: &[StateId],
    reason: &str,
    machine: &Machine,
    description: &mut Description,
    shop: &mut Workshop,
) {
    let names = || states.iter().map(|&state| machine.state_name(state));
    if !states.is_empty() {
        shop.steps
            .say(format!("Drop the states {reason}: {}", joined(&mut names(), ", ")));
    }
    let dropped: FxHashSet<&str> = names().collect();
    let is_kept = |name: &String| !dropped.contains(name.as_str());
    description.states.retain(is_kept);
    description.finals.retain(is_kept);
    description.rules.retain(|rule| is_kept(&rule.from));
    if let Some(accepting) = &mut description.accepting {
        accepting.retain(is_kept);
    }
}
