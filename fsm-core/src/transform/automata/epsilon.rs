//! ε-closures, and a finite automaton without ε-rules.

use super::automaton::{Automaton, Edge};
use super::trim::trim;
use crate::buckets::Buckets;
use crate::transform::error::Result;
use crate::transform::steps::{MOST_ROWS, Step};
use crate::transform::workshop::Workshop;

/// The work that is charged for each time that a state is reached while a set is collected.
const VISIT_COST: usize = 3;

/// Works out ε-closures in one automaton.
pub(crate) struct Closures {
    pub outgoing: Buckets<Edge>,
    /// All false between calls.
    is_in_closure: Vec<bool>,
}

impl Closures {
    pub fn new(automaton: &Automaton) -> Closures {
        Closures {
            outgoing: automaton.outgoing(),
            is_in_closure: vec![false; automaton.len()],
        }
    }

    /// These states and all that they reach by ε-rules, sorted. It ends because each state is expanded once.
    pub fn of(&mut self, mut pending: Vec<u32>, shop: &mut Workshop) -> Result<Vec<u32>> {
        let mut closure = Vec::new();
        let mut visits = 0;
        while let Some(state) = pending.pop() {
            visits += 1;
            if !std::mem::replace(&mut self.is_in_closure[state as usize], true) {
                closure.push(state);
                let edges = self.outgoing.get(state as usize).iter();
                pending.extend(edges.take_while(|edge| edge.read.is_none()).map(|edge| edge.to));
            }
        }
        for &state in &closure {
            self.is_in_closure[state as usize] = false;
        }
        closure.sort_unstable();
        shop.spend(VISIT_COST * visits)?;
        Ok(closure)
    }

    /// Each symbol that one of these states reads, with a state that it leads to. Sorted, and each pair once.
    pub fn moves(&self, states: &[u32], shop: &mut Workshop) -> Result<Vec<(u32, u32)>> {
        let mut moves = Vec::new();
        for &state in states {
            let edges = self.outgoing.get(state as usize).iter();
            moves.extend(edges.filter_map(|edge| Some((edge.read?, edge.to))));
        }
        shop.spend(states.len() + moves.len())?;
        moves.sort_unstable();
        moves.dedup();
        Ok(moves)
    }

    /// Add a step with each state's closure, if there are ε-rules.
    pub fn show(&mut self, automaton: &Automaton, shop: &mut Workshop) {
        if !shop.steps.have_room() || automaton.edges.iter().all(|edge| edge.read.is_some()) {
            return;
        }
        // Showing the work must not use up the budget for doing it.
        let mut draft = shop.draft(1);
        let texts: Vec<String> = (0..automaton.len().min(MOST_ROWS) as u32)
            .map(|state| match self.of(vec![state], &mut draft) {
                Ok(closure) => automaton.set_text(&closure),
                Err(_) => "…".to_owned(),
            })
            .collect();
        let step = Step::new("The ε-closure of a state is all that it reaches without reading.");
        shop.steps
            .add(step.table(&["state", "ε-closure"], automaton.len(), &|state| {
                vec![automaton.name(state as u32).to_owned(), texts[state].clone()]
            }));
    }
}

/// Each state gets the rules of its closure, and is final if any state there is.
pub(crate) fn without_epsilon(automaton: Automaton, shop: &mut Workshop) -> Result<Automaton> {
    if automaton.edges.iter().all(|edge| edge.read.is_some()) {
        return Ok(automaton);
    }
    let mut closures = Closures::new(&automaton);
    closures.show(&automaton, shop);

    // No rule will lead to a state that only ε-rules enter, so its closure is not needed.
    let mut is_entered = vec![false; automaton.len()];
    is_entered[automaton.start as usize] = true;
    for edge in automaton.edges.iter().filter(|edge| edge.read.is_some()) {
        is_entered[edge.to as usize] = true;
    }

    let mut edges = Vec::new();
    let mut is_final = automaton.is_final.clone();
    for state in (0..automaton.len()).filter(|&state| is_entered[state]) {
        let closure = closures.of(vec![state as u32], shop)?;
        is_final[state] = closure.iter().any(|&member| automaton.is_final[member as usize]);
        let moves = closures.moves(&closure, shop)?;
        shop.spend_on_rules(moves.len().saturating_sub(closures.outgoing.get(state).len()))?;
        edges.extend(
            moves
                .iter()
                .map(|&(symbol, to)| Edge::new(state as u32, Some(symbol), to)),
        );
    }

    let result = Automaton {
        is_final,
        edges,
        ..automaton
    };
    result.show(
        "The start, and each state that a symbol leads to, gets the rules of its closure, and is final if one there is.",
        shop,
    );
    Ok(trim(&result, shop))
}
