//! Looking for a short expression: several automata for the language are tried, and several orders of elimination.

use super::arena::{Arena, Id};
use super::elimination::eliminate;
use super::writing::machine_of;
use crate::Machine;
use crate::construct::construction::Construction;
use crate::transform::automata::{self, Automaton};
use crate::transform::budget::WorkBudget;
use crate::transform::error::{ConstructError, Result};
use crate::transform::steps::Step;
use crate::transform::workshop::Workshop;

/// The first attempt gets one part in this many of the budget that is left, and so does each later one.
const FIRST_SHARE: u64 = 2;
const LATER_SHARE: u64 = 8;
/// In an automaton with at most this many states, each is tried as the last to go.
const MOST_STATES_REORDERED: usize = 12;

/// The automaton whose states are eliminated.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Route {
    Given,
    Minimal,
    /// For words that are known by their ends, such as `(a|b)*abb`, this has far fewer states.
    MinimalBackwards,
}

#[derive(Clone, Copy)]
struct Attempt {
    route: Route,
    last: Option<u32>,
    expression: Id,
}

pub(in crate::construct) fn of_automaton(automaton: &Automaton, shop: &mut Workshop) -> Result<Machine> {
    let mut arena = Arena::new();
    let best = best_attempt(automaton, &mut arena, shop)?;
    show(best, automaton, &mut arena, shop);
    machine_of(&arena.text(best.expression, shop)?, shop)
}

/// The shortest of the expression itself, what the laws make of it, and what its automata give.
pub(in crate::construct) fn simplified(machine: &Machine, shop: &mut Workshop) -> Result<Machine> {
    let mut arena = Arena::new();
    let automaton = Automaton::of(machine, shop);
    let by_laws = in_draft(FIRST_SHARE, shop, |draft| arena.read(machine, draft)).ok();
    let attempt = best_attempt(&automaton, &mut arena, shop).ok();
    let attempt = attempt.filter(|attempt| by_laws.is_none_or(|id| arena.size(attempt.expression) < arena.size(id)));

    let given = machine.pattern().expect("the input is an expression").standard_text();
    let shortest = attempt.map(|attempt| attempt.expression).or(by_laws);
    let text = shortest.map(|id| arena.text(id, shop)).transpose()?;
    let Some(text) = text.filter(|text| text != given && text.chars().count() <= given.chars().count()) else {
        shop.steps.say("No shorter expression was found.");
        return machine_of(given, shop);
    };
    match attempt {
        Some(attempt) => show(attempt, &automaton, &mut arena, shop),
        None => shop
            .steps
            .say("Laws such as ε|rr* = r*, (r*|s)* = (r|s)* and rs|rt = r(s|t) make it shorter."),
    }
    machine_of(&text, shop)
}

/// The union, concatenation, star or reversal of expressions.
pub(in crate::construct) fn joined(how: Construction, inputs: &[&Machine], shop: &mut Workshop) -> Result<Machine> {
    let mut arena = Arena::new();
    let parts = inputs.iter().map(|input| arena.read(input, shop));
    let parts = parts.collect::<Result<Vec<Id>>>()?;
    let (whole, title) = match how {
        Construction::Union => (arena.union(&parts), "Put | between the expressions, and simplify."),
        Construction::Concat => (arena.sequence(&parts), "Write the expressions in a row, and simplify."),
        Construction::Star => (arena.star(parts[0]), "Put a star on the expression, and simplify."),
        _ => (
            arena.reversed(parts[0]),
            "Write each concatenation backwards, and simplify.",
        ),
    };
    let whole = arena.checked(whole, shop)?;
    let step = Step::new(title).lines(parts.len(), &|index| arena.shown(parts[index], shop));
    shop.steps.add(step);
    machine_of(&arena.text(whole, shop)?, shop)
}

/// Work that may fail, and leaves no steps.
fn in_draft<T>(share: u64, shop: &mut Workshop, work: impl FnOnce(&mut Workshop) -> Result<T>) -> Result<T> {
    let mut draft = shop.draft(share);
    let result = work(&mut draft);
    shop.budget.settle(&draft.budget);
    result
}

/// Of attempts that are equally short, the first wins, so that the steps keep to the automaton given if they can.
fn best_attempt(automaton: &Automaton, arena: &mut Arena, shop: &mut Workshop) -> Result<Attempt> {
    let mut best: Result<Attempt> = Err(ConstructError::OutOfBudget);
    for route in [Route::Given, Route::Minimal, Route::MinimalBackwards] {
        let Ok(prepared) = in_draft(LATER_SHARE, shop, |draft| prepare(route, automaton, draft)) else {
            continue;
        };
        if route != Route::Given && best.is_ok() && prepared.len() > automaton.len() {
            continue;
        }
        let lasts = (0..prepared.len() as u32).filter(|_| prepared.len() <= MOST_STATES_REORDERED);
        for last in std::iter::once(None).chain(lasts.map(Some)) {
            let share = if best.is_ok() { LATER_SHARE } else { FIRST_SHARE };
            let result = in_draft(share, shop, |draft| eliminate(&prepared, last, arena, draft));
            let attempt = result.map(|expression| Attempt {
                route,
                last,
                expression,
            });
            let size = |attempt: &Result<Attempt>| attempt.as_ref().map_or(usize::MAX, |it| arena.size(it.expression));
            if best.is_err() || size(&attempt) < size(&best) {
                best = attempt;
            }
        }
    }
    best
}

fn prepare(route: Route, automaton: &Automaton, shop: &mut Workshop) -> Result<Automaton> {
    let prepared = match route {
        Route::Given => return Ok(automata::trim(automaton, shop)),
        Route::Minimal => {
            shop.steps
                .say("The minimal DFA gives a shorter expression, so make that first.");
            automata::minimize(automaton.clone(), shop)?
        }
        Route::MinimalBackwards => {
            shop.steps
                .say("The minimal DFA of the reversal, turned round again, gives a shorter expression.");
            let backwards = automata::minimize(automata::reverse(automaton.clone(), shop), shop)?;
            automata::reverse(backwards, shop)
        }
    };
    Ok(automata::trim(&prepared, shop))
}

/// Repeat an attempt with its steps. It has been paid for.
fn show(attempt: Attempt, automaton: &Automaton, arena: &mut Arena, shop: &mut Workshop) {
    if !shop.steps.have_room() {
        return;
    }
    let unlimited = WorkBudget::new(u64::MAX);
    let budget = std::mem::replace(&mut shop.budget, unlimited);
    if let Ok(prepared) = prepare(attempt.route, automaton, shop) {
        // Only the steps are of interest.
        let _ = eliminate(&prepared, attempt.last, arena, shop);
    }
    shop.budget = budget;
}
