//! `fsm grade`.

mod arguments;
mod assignment;
mod one_reference;

pub use arguments::Arguments;
use arguments::Sheet;
use fsm_workbench::Status;

use crate::destination::Destination;
use crate::failure::{Failure, Outcome};
use crate::walk::TeachersFiles;
use crate::{course, flags, input};

pub fn execute(arguments: Arguments) -> Outcome {
    if let [late] = &arguments.files[..]
        && course::is_assignment(late)
        && !course::is_assignment(&arguments.reference)
    {
        return Err(Failure::new(format!(
            "the assignment {} must come before the files",
            late.display()
        )));
    }
    let destination = destination(&arguments)?;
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

/// With a worksheet, CSV means Moodle's.
fn destination(arguments: &Arguments) -> Outcome<Destination<Sheet>> {
    let has_worksheet = arguments.worksheet.is_some();
    let usual = if has_worksheet { Sheet::Moodle } else { Sheet::Text };
    let destination = Destination::new(arguments.output.clone(), arguments.format, usual)?;
    if has_worksheet && arguments.format.is_none() && destination.format == Sheet::Csv {
        return Ok(destination.in_format(Sheet::Moodle));
    }
    Ok(destination)
}
