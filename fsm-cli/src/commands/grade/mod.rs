//! `fsm grade`.

mod arguments;
mod assignment;
mod one_reference;

pub use arguments::Arguments;
use arguments::Sheet;
use fsm_workbench::Status;

use crate::destination::Destination;
use crate::failure::Outcome;
use crate::walk::TeachersFiles;
use crate::{course, flags, input};

pub fn execute(arguments: Arguments) -> Outcome {
    let format = arguments.format.or(arguments.worksheet.as_ref().map(|_| Sheet::Moodle));
    let destination = Destination::new(arguments.output.clone(), format, Sheet::Text)?;
    let mut options = flags::options(&[
        &arguments.search,
        &arguments.reading,
        &arguments.running,
        &arguments.looks,
    ]);
    options.deterministic = arguments.deterministic;
    options.illustrate = destination.format == Sheet::Html;

    // An earlier report in the folder is no submission. But a machine there is, and so cannot be written over.
    let mut teachers = TeachersFiles::default();
    if let Some(report) = &destination.path
        && input::peek(report, &options).is_none()
    {
        teachers.add(report);
    }

    if course::is_assignment(&arguments.reference) {
        assignment::grade(&arguments, destination, teachers, &options)?;
    } else {
        one_reference::grade(&arguments, destination, teachers, &options)?;
    }
    Ok(Status::Fine)
}
