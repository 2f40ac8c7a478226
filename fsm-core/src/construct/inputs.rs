//! What every construction needs of its inputs: that they are finite automata, and their joint alphabet.

use indexmap::IndexSet;

use super::error::ConstructError;
use crate::machine::Machine;

/// The symbols of all the machines, in the order in which they first appear, if all are finite automata.
pub(super) fn finite_alphabet<'m>(machines: &[&'m Machine]) -> Result<IndexSet<&'m str>, ConstructError> {
    let mut alphabet = IndexSet::new();
    for machine in machines {
        if !machine.kind().is_finite() {
            return Err(ConstructError::WrongKind(machine.kind()));
        }
        alphabet.extend(machine.alphabet().map(|symbol| machine.symbol_name(symbol)));
    }
    Ok(alphabet)
}
