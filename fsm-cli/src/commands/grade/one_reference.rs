//! `fsm grade` where every file answers the same exercise.

use fsm_workbench::Options;

use super::arguments::{Arguments, Sheet};
use crate::destination::{Destination, name_of};
use crate::failure::{Failure, Outcome};
use crate::operand::FileOrExpression;
use crate::submissions;
use crate::walk::TeachersFiles;

pub fn grade(
    arguments: &Arguments,
    destination: Destination<Sheet>,
    mut teachers: TeachersFiles,
    options: &Options,
) -> Outcome<()> {
    if let Some(flag) = flag_for_assignments(arguments, destination.format) {
        return Err(Failure::with_hint(
            format!("{flag} needs an assignment, which names the exercises and their points"),
            "put a .toml file in place of the reference; fsm grade --help shows one",
        ));
    }
    let reference = FileOrExpression::read(&arguments.reference, options)?;
    teachers.add(&arguments.reference);
    let submissions = submissions::find(&arguments.files, &teachers)?;

    let report = fsm_workbench::grade(reference.operand(None), &submissions, options)?;

    let destination = destination.after(format!("{}\n", report.summary()));
    match destination.format {
        Sheet::Json => destination.deliver_json(&report),
        Sheet::Csv => destination.deliver_string(&report.csv()),
        Sheet::Html => destination.deliver_string(&report.html()),
        _ => destination.deliver_text(&report),
    }
}

fn flag_for_assignments(arguments: &Arguments, format: Sheet) -> Option<String> {
    match format {
        _ if arguments.feedback.is_some() => Some("--feedback".to_owned()),
        _ if arguments.worksheet.is_some() => Some("--worksheet".to_owned()),
        Sheet::Text | Sheet::Csv | Sheet::Json | Sheet::Html => None,
        Sheet::Canvas | Sheet::Moodle | Sheet::Gradescope | Sheet::Prairielearn => {
            Some(format!("--format {}", name_of(&format)))
        }
    }
}
