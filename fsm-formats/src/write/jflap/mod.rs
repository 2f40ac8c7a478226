//! Writing JFLAP 7's XML: the machine is fitted to JFLAP's conventions, its states are placed, and it is printed.

mod fit;
mod fit_turing;
mod layout;
mod letters;
mod print;

use fsm_core::description::Description;

use super::extras::Extras;
use super::fitting::Refusal;

pub(super) fn write(mut machine: Description, extras: &Extras, notes: &mut Vec<String>) -> Result<String, Refusal> {
    fit::fit(&mut machine, extras, notes)?;
    Ok(print::structure(&machine))
}
