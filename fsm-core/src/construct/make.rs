//! The one way into all constructions, and what comes out.

use super::construction::Construction;
use super::recipes;
use crate::Machine;
use crate::transform::budget::WorkBudget;
use crate::transform::error::ConstructError;
use crate::transform::steps::Step;
use crate::transform::workshop::{Abbreviation, Workshop};

/// What to do besides the construction itself. Start from the default and change fields.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// Symbols that the result's alphabet begins with. The inputs' other symbols follow them.
    pub alphabet: Vec<String>,
    /// Whether to keep the steps.
    pub steps: bool,
}

/// A result, and how it came about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Made {
    /// The result. A grammar has [`Machine::grammar`], and an expression [`Machine::pattern`].
    pub machine: Machine,
    /// What the short names in the result and the steps stand for, if long ones had to go. It has the first 200 of
    /// each stage.
    pub key: Vec<Abbreviation>,
    /// The work, if it was asked for.
    pub steps: Vec<Step>,
    /// Whether the result is an automaton only because an expression would have been too large.
    pub stands_in_for_expression: bool,
}

/// Carry out a construction.
pub fn make(
    construction: Construction,
    inputs: &[&Machine],
    budget: &mut WorkBudget,
) -> Result<Machine, ConstructError> {
    Ok(make_with(construction, inputs, &Settings::default(), budget)?.machine)
}

/// The same with a wider alphabet, or with the steps.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::construct::{Construction, Settings, WorkBudget, make_with};
///
/// let machine = Machine::ndfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "S"), ("S", "a", "F")])?;
/// let mut settings = Settings::default();
/// settings.steps = true;
/// let made = make_with(Construction::Dfa, &[&machine], &settings, &mut WorkBudget::default())?;
/// assert_eq!(made.steps[0].rows, [["→", "{S}", "{S,F}"], ["*", "{S,F}", "{S,F}"]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn make_with(
    construction: Construction,
    inputs: &[&Machine],
    settings: &Settings,
    budget: &mut WorkBudget,
) -> Result<Made, ConstructError> {
    construction.check(inputs)?;
    let mut shop = Workshop::new(&settings.alphabet, inputs, budget.clone());
    shop.steps.are_wanted = settings.steps;
    let result = recipes::follow(construction, inputs, &mut shop);
    *budget = shop.budget;

    let machine = result?;
    // An expression has no names, so only the steps can have used the key.
    if machine.pattern().is_some() && !settings.steps {
        shop.key.clear();
    }
    Ok(Made {
        stands_in_for_expression: shop.gave_up_on_expression,
        machine,
        key: shop.key,
        steps: shop.steps.kept,
    })
}
