//! Keeping a finite automaton's [`Table`] with the machine.

use super::table::Table;
use crate::machine::Machine;

impl Machine {
    /// The table, which is built on first use and then shared by all runners and threads.
    pub(crate) fn table(&self) -> &Table {
        self.derived.get_or_init(|| Table::new(self))
    }
}
