//! A construction of the course.

mod concise;
mod report;
mod work;

use fsm_core::construct::{self, ConstructError, Construction, Settings, WorkBudget};
use fsm_core::{Kind, Machine};
use fsm_formats::Extras;
pub use report::MakeReport;
pub(crate) use work::KEY_TITLE;

use crate::error::Error;
use crate::front_end::Notices;
use crate::notice::Notice;
use crate::operand::{Language, Operand};
use crate::operands::Operands;
use crate::options::Options;

/// Make a machine, a grammar or an expression from others.
///
/// [`Construction::ALL`] lists what can be made, and [`Construction::check`] says whether one applies to some machines.
/// [`Options::steps`] keeps the work, [`Options::alphabet`] widens the result's, and [`Options::effort`] the budget.
///
/// ```
/// use fsm_workbench::{Construction, Operand, Options, Report, make};
///
/// let report = make(Construction::Minimal, &[Operand::Expression("a*|aa")], &Options::default())?;
/// assert_eq!(report.machine().states().len(), 1);
/// assert!(report.text().contains("dfa\nstart:"));
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn make(construction: Construction, inputs: &[Operand<'_>], options: &Options) -> Result<MakeReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let operands = Operands::read(inputs, options, &mut notices)?;
    let machines: Vec<&Machine> = operands.machines.iter().map(|machine| &**machine).collect();

    let mut settings = Settings::default();
    settings.alphabet = operands.symbols.clone();
    settings.steps = options.steps;
    let mut budget = WorkBudget::new(options.construction_work.saturating_mul(options.effort));

    options.front_end.check_cancelled()?;
    let made = construct::make_with(construction, &machines, &settings, &mut budget)
        .map_err(|cause| refusal(construction, cause, &operands.languages))?;
    if made.stands_in_for_expression {
        let message = "no expression for the result was found within the limits, so it is an automaton";
        notices.add(Notice::Note(message.to_owned()));
    }

    let extras = match (made.machine.kind(), inputs) {
        (Kind::Turing, [Operand::File(input) | Operand::Named(input, _)]) => {
            let file = operands.languages[0].file().expect("the operand is a file");
            tape_conventions(input.document().extras(&file.definition))
        }
        _ => Extras::default(),
    };
    MakeReport::new(construction, made, extras, options.style.clone(), notices)
}

/// A Turing machine's file also says which symbols are input. What names states may be out of date.
fn tape_conventions(mut extras: Extras) -> Extras {
    extras.invariants.clear();
    extras.positions = Default::default();
    extras
}

fn refusal(construction: Construction, cause: ConstructError, inputs: &[Language]) -> Error {
    let keyword = construction.keyword();
    let message = match &cause {
        ConstructError::NotSureToExist { input, sort, reason } => {
            format!(
                "cannot make {keyword}: {} is {sort}, and {reason}",
                inputs[*input].label()
            )
        }
        ConstructError::InputCount { .. } => cause.to_string(),
        _ => format!("cannot make {keyword}: {cause}"),
    };
    Error::Construction { message, cause }
}
