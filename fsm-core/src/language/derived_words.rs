//! Words of a grammar that is not context-free, by derivations at random.
//!
//! Such a grammar first grows a form and then sorts it out, and most orders of the rules get stuck. So each derivation
//! has its own strong preferences among the rules, and grows its form only up to a length that rises from one to the next.

use super::random::Random;
use crate::grammar::{Grammar, Production, Symbol};

/// The lengths that forms are grown to, and the derivations for each.
const LONGEST_GOAL: usize = 60;
const DERIVATIONS_A_GOAL: usize = 12;
/// By how much a rule that lengthens is preferred while the form is too short. Afterwards it is the last resort. A rule
/// that shortens comes just before that, since it tends to erase a marker that other rules still need.
const URGE_TO_GROW: f64 = 1e7;
/// A derivation is given up after this many steps for each pair of places in a form of the goal's length.
const STEPS_A_PAIR: usize = 2;
const LEAST_STEPS: usize = 100;
/// The derivations get one part in this many of the budget.
const BUDGET_SHARE: u64 = 4;

/// The words may repeat.
pub(super) fn derived_words(grammar: &Grammar, work: u64) -> Vec<Vec<&str>> {
    let mut deriver = Deriver {
        rules: grammar.rules().collect(),
        random: Random::default(),
        work_left: work / BUDGET_SHARE,
    };
    let mut words = Vec::new();
    for attempt in 0..LONGEST_GOAL * DERIVATIONS_A_GOAL {
        if let Some(form) = deriver.derive(grammar.start().into(), 1 + attempt / DERIVATIONS_A_GOAL) {
            words.push(form.iter().map(|&symbol| grammar.name(symbol)).collect());
        }
        if deriver.work_left == 0 {
            break;
        }
    }
    words
}

struct Deriver<'g> {
    rules: Vec<Production<'g>>,
    random: Random,
    work_left: u64,
}

impl Deriver<'_> {
    /// A form of terminals, unless the derivation gets stuck or takes too long.
    fn derive(&mut self, start: Symbol, goal: usize) -> Option<Vec<Symbol>> {
        let preferences = self.random.lopsided_weights(self.rules.len());
        let mut form = vec![start];
        for _ in 0..LEAST_STEPS + STEPS_A_PAIR * goal * goal {
            if form.iter().all(|symbol| symbol.is_terminal()) {
                return Some(form);
            }
            self.work_left = self.work_left.saturating_sub((self.rules.len() * form.len()) as u64);
            if self.work_left == 0 {
                return None;
            }

            let places: Vec<Option<usize>> = self.rules.iter().map(|rule| first_place(&form, rule.left())).collect();
            let urge = URGE_TO_GROW.powi(if form.len() < goal { 1 } else { -2 });
            let weight = |(number, &rule): (usize, &Production<'_>)| match places[number] {
                None => 0.0,
                Some(_) if can_go_on_growing(rule) => preferences[number].sqrt() * urge,
                Some(_) if rule.right().len() < rule.left().len() => preferences[number] / URGE_TO_GROW,
                Some(_) => preferences[number],
            };
            let weights: Vec<f64> = self.rules.iter().enumerate().map(weight).collect();
            let chosen = self.random.weighted(&weights)?;
            let (rule, place) = (self.rules[chosen], places[chosen]?);
            form.splice(place..place + rule.left().len(), rule.right().iter().copied());
        }
        None
    }
}

/// Whether a rule lengthens the form and keeps its variables, as `S -> aSBC` does and `S -> abC` does not.
fn can_go_on_growing(rule: Production<'_>) -> bool {
    let is_kept = |symbol: &Symbol| symbol.is_terminal() || rule.right().contains(symbol);
    rule.right().len() > rule.left().len() && rule.left().iter().all(is_kept)
}

fn first_place(form: &[Symbol], piece: &[Symbol]) -> Option<usize> {
    form.windows(piece.len()).position(|window| window == piece)
}
