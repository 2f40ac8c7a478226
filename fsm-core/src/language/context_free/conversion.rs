//! From the machines of a question to grammars, and from its budget to that of a stage.

use super::binary::Binary;
use crate::language::outcome::Side;
use crate::language::question::Question;
use crate::transform::budget::{COMPARISON_UNITS, WorkBudget};
use crate::transform::error::Result;
use crate::transform::grammars::{self, Rules};
use crate::transform::workshop::Workshop;

/// Making a side's grammar gets one part in this many of the budget, and merging its variables a part of that.
const CONVERSION_SHARE: u64 = 4;
const MERGING_SHARE: u64 = 4;
/// What any stage needs for small machines: about a millisecond.
const LEAST_ALLOWANCE: u64 = 60_000;
/// A budget too small for that gives each stage one part in this many.
const SMALL_BUDGET_SHARE: u64 = 4;

/// One part in `share` of the question's budget. A small budget is not split so finely that no stage gets anywhere.
pub(in crate::language) fn allowance(question: &Question<'_>, share: u64) -> WorkBudget {
    let work = question.limits.work;
    WorkBudget::new((work / COMPARISON_UNITS / share).max(LEAST_ALLOWANCE.min(work / SMALL_BUDGET_SHARE)))
}

/// A workshop whose first symbols are those of the question.
pub(super) fn workshop(question: &Question<'_>, share: u64) -> Workshop {
    let symbols: Vec<String> = question.symbols.iter().map(|&name| name.to_owned()).collect();
    Workshop::new(&symbols, &question.machines, allowance(question, share))
}

/// A side's words over the symbols of the question, in two forms.
pub(super) struct Converted {
    /// Without unit rules, useless variables, or ε-rules but for the start's.
    pub rules: Rules,
    pub binary: Binary,
}

pub(super) fn convert(question: &Question<'_>, side: Side) -> Result<Converted> {
    let shop = &mut workshop(question, CONVERSION_SHARE);
    let machine = question.machines[side.index()];
    // Paying first turns a huge machine away before it is copied.
    shop.spend_on_rules(machine.rules().len())?;

    let rules = grammars::of_machine(machine, question.symbols.len(), shop)?;
    let mut rules = grammars::cleaned(&rules, shop)?;
    if let Ok((merged, _)) = grammars::merged(&rules, &mut shop.draft(MERGING_SHARE)) {
        rules = merged;
    }
    let binary = Binary::new(&grammars::chomsky(&rules, shop)?);
    Ok(Converted { rules, binary })
}

pub(in crate::language) fn binary_grammars(question: &Question<'_>) -> Result<[Binary; 2]> {
    Ok([
        convert(question, Side::First)?.binary,
        convert(question, Side::Second)?.binary,
    ])
}
