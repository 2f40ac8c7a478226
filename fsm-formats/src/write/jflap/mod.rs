//! Writing JFLAP 7's XML: the machine is fitted to JFLAP's conventions, its states are placed, and it is printed.

mod fit;
mod layout;
mod print;

use fsm_core::description::Description;

use super::fitting::Refusal;

pub(super) fn write(mut machine: Description, notes: &mut Vec<String>) -> Result<String, Refusal> {
    fit::fit(&mut machine, notes)?;
    Ok(print::structure(&machine))
}
