//! The subset construction, on one machine or on several side by side.
//!
//! Only the sets that can be reached are made, breadth first. There may be exponentially many, so all work is charged
//! to a budget.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::budget::WorkBudget;
use super::error::ConstructError;
use super::inputs::finite_alphabet;
use crate::ids::{StateId, SymbolId};
use crate::machine::{Builder, Completion, Kind, Machine};

/// The work that is charged for moving a set over a symbol, besides one unit for each of its states.
const MOVE_COST: u64 = 50;
/// The work that is charged for each time that a state is reached while a set is collected.
const VISIT_COST: u64 = 4;

type StateSet = BTreeSet<StateId>;

/// A complete DFA for the same language. Its states are `Q-0`, `Q-1` and so on, in breadth-first order.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::construct::{WorkBudget, determinize};
///
/// let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "S"), ("S", "a", "F")])?;
/// let dfa = determinize(&machine, &mut WorkBudget::default())?;
/// let rules: Vec<_> = dfa.rules().map(|rule| rule.to_string()).collect();
/// assert_eq!(rules, ["Q-0 a -> Q-1", "Q-1 a -> Q-1"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn determinize(machine: &Machine, budget: &mut WorkBudget) -> Result<Machine, ConstructError> {
    subset_construction(&[machine], Finals::AllAccept, budget)
}

/// A complete DFA for the words over the machine's alphabet that it rejects, with the states of [`determinize`].
///
/// ```
/// use fsm_core::construct::{self, WorkBudget};
/// use fsm_core::{Machine, Verdict};
///
/// let a = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F")])?;
/// let others = construct::complement(&a, &mut WorkBudget::default())?;
/// assert_eq!(others.apply(&others.word("a"))?, Verdict::Reject);
/// assert_eq!(others.apply(&others.word("aa"))?, Verdict::Accept);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn complement(machine: &Machine, budget: &mut WorkBudget) -> Result<Machine, ConstructError> {
    subset_construction(&[machine], Finals::SomeRejects, budget)
}

/// A complete DFA for the words that both machines accept. Its states are named as by [`determinize`].
///
/// ```
/// use fsm_core::construct::{self, WorkBudget};
/// use fsm_core::{Machine, Verdict};
///
/// let even = Machine::ndfa(["E", "O"], ["a"], "E", ["E"], [("E", "a", "O"), ("O", "a", "E")])?;
/// let some = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F"), ("F", "a", "F")])?;
/// let both = construct::intersection(&even, &some, &mut WorkBudget::default())?;
/// assert_eq!(both.apply(&both.word("aa"))?, Verdict::Accept);
/// assert_eq!(both.apply(&both.word("aaa"))?, Verdict::Reject);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn intersection(first: &Machine, second: &Machine, budget: &mut WorkBudget) -> Result<Machine, ConstructError> {
    subset_construction(&[first, second], Finals::AllAccept, budget)
}

/// Which states of the result are final, by what the inputs do there.
#[derive(Clone, Copy)]
enum Finals {
    AllAccept,
    SomeRejects,
}

impl Finals {
    fn include(self, machines: &[&Machine], sets: &[StateSet]) -> bool {
        let mut pairs = machines.iter().zip(sets);
        let all_accept = pairs.all(|(machine, set)| set.iter().any(|&state| machine.is_final(state)));
        match self {
            Finals::AllAccept => all_accept,
            Finals::SomeRejects => !all_accept,
        }
    }
}

/// A state of the result is a set of states for each input.
fn subset_construction(
    machines: &[&Machine],
    finals: Finals,
    budget: &mut WorkBudget,
) -> Result<Machine, ConstructError> {
    let alphabet = finite_alphabet(machines)?;
    let mut builder = Builder::new(Kind::Dfa);
    builder
        .completion(Completion::Never)
        .alphabet(&alphabet)
        .start(&state_name(0));

    let mut start = Vec::new();
    for machine in machines {
        start.push(epsilon_closure(machine, vec![machine.start()], budget)?);
    }

    // The states before `current` have all their rules, and those from it on have none.
    let mut found = IndexSet::from([start]);
    let mut current = 0;
    while let Some(sets) = found.get_index(current).cloned() {
        let name = state_name(current);
        if finals.include(machines, &sets) {
            builder.finals([&name]);
        }
        for symbol in &alphabet {
            let pairs = machines.iter().zip(&sets);
            let moved = pairs.map(|(machine, set)| after_symbol(machine, set, symbol, budget));
            let (target, _) = found.insert_full(moved.collect::<Result<_, _>>()?);
            builder.rule(&name, Some(symbol), &state_name(target));
        }
        current += 1;
    }
    Ok(builder.build()?)
}

fn state_name(number: usize) -> String {
    format!("Q-{number}")
}

/// The states that a set leads to by reading a symbol, which need not be in the machine's alphabet.
fn after_symbol(
    machine: &Machine,
    set: &StateSet,
    symbol: &str,
    budget: &mut WorkBudget,
) -> Result<StateSet, ConstructError> {
    budget.spend(MOVE_COST + set.len() as u64)?;
    let Some(symbol) = machine.symbol(symbol) else {
        return Ok(StateSet::new());
    };
    let reached = set.iter().flat_map(|&state| targets(machine, state, Some(symbol)));
    epsilon_closure(machine, reached.collect(), budget)
}

/// The given states, and all that they reach by ε-rules. It ends because each state is expanded once.
fn epsilon_closure(
    machine: &Machine,
    mut pending: Vec<StateId>,
    budget: &mut WorkBudget,
) -> Result<StateSet, ConstructError> {
    let mut closure = StateSet::new();
    while let Some(state) = pending.pop() {
        budget.spend(VISIT_COST)?;
        if closure.insert(state) {
            pending.extend(targets(machine, state, None));
        }
    }
    Ok(closure)
}

fn targets(machine: &Machine, state: StateId, read: Option<SymbolId>) -> impl Iterator<Item = StateId> {
    let rules = machine.rules_reading(state, read);
    rules.iter().map(|&rule| machine.rule(rule).to())
}
