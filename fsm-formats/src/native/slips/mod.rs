//! Warnings about what a `.fsm` file may say, but more likely says by a slip.

mod likeness;
mod literal;
mod places;
mod stacks;
mod states;
mod symbols;
mod tests_of_states;

use fsm_core::Machine;
use fsm_core::diagnostic::Diagnostic;
use fsm_core::positions::Positions;
pub(crate) use literal::looks_like_notation;
pub(super) use symbols::other_meaning;
pub(crate) use symbols::{MOST_DOUBTFUL_SYMBOLS, SymbolDoubt};
pub(super) use tests_of_states::with_states_for_tests;

use super::section::Dialect;
use super::values::Reading;

pub(super) fn warnings(reading: &Reading<'_>, machine: &Machine, positions: &Positions) -> Vec<Diagnostic> {
    let mut warnings = match reading.section.dialect {
        Dialect::Exact => literal::warnings(reading, machine),
        Dialect::Typed => [
            symbols::of_textbook_notation(reading, machine),
            stacks::warnings(reading, machine),
        ]
        .concat(),
    };
    let mut about_symbols = symbols::undeclared(reading, machine);
    about_symbols.retain(|later| warnings.iter().all(|earlier| earlier.location != later.location));
    warnings.extend(about_symbols);
    warnings.extend(states::warnings(reading, machine, positions));
    warnings
}
