//! `fsm grade` with an assignment.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use fsm_workbench::fsm_render::gradebook::{Gradebook, Import, Worksheet};
use fsm_workbench::{AssignmentReport, Handins, Options, grade_assignment};

use super::arguments::{Arguments, Sheet};
use crate::destination::Destination;
use crate::failure::{Failure, Outcome, cause};
use crate::walk::TeachersFiles;
use crate::{course, input, messages, output};

/// More than these would push the result off the screen.
const OPEN_POINTS_SHOWN: usize = 8;

pub fn grade(
    arguments: &Arguments,
    destination: Destination<Sheet>,
    mut teachers: TeachersFiles,
    options: &Options,
) -> Outcome<()> {
    if arguments.deterministic {
        return Err(Failure::with_hint(
            "--deterministic does not go with an assignment",
            "give an exercise require = \"dfa\" or \"dpda\"",
        ));
    }
    let format = destination.format;
    let assignment = course::assignment(&arguments.reference, options, &mut teachers)?;
    let mut worksheet = None;
    if let Some(path) = &arguments.worksheet {
        worksheet = Some(read_worksheet(path, format, options)?);
        teachers.add(path);
    }
    if let Some(folder) = &arguments.feedback {
        teachers.add_feedback_in(folder);
    }
    let sources = course::sources(&arguments.files, &teachers)?;
    let handins = match format {
        Sheet::Gradescope | Sheet::Prairielearn => Handins::OneStudent(&sources),
        _ => Handins::Class(&sources),
    };

    let report = grade_assignment(&assignment, handins, options)?;

    let gradebook = report.gradebook();
    if format != Sheet::Text || destination.path.is_some() {
        warn_of_open_points(gradebook);
    }
    let destination = destination.after(format!("{}\n", gradebook.summary()));
    let only_student = || &gradebook.students[0];
    match format {
        Sheet::Text => destination.deliver_text(&report),
        Sheet::Json => destination.deliver_json(&report),
        Sheet::Csv => destination.deliver_string(&gradebook.csv()),
        Sheet::Html => destination.deliver_string(&report.html()?),
        Sheet::Canvas => deliver_import(gradebook.canvas(), &destination),
        Sheet::Moodle => deliver_import(gradebook.moodle(worksheet).map_err(Failure::new)?, &destination),
        Sheet::Gradescope => destination.deliver_string_as_json(&gradebook.gradescope(only_student(), &options.style)),
        Sheet::Prairielearn => {
            destination.deliver_string_as_json(&gradebook.prairielearn(only_student(), &options.style))
        }
    }?;
    match &arguments.feedback {
        Some(folder) => write_feedback(&report, folder),
        None => Ok(()),
    }
}

fn read_worksheet(path: &Path, format: Sheet, options: &Options) -> Outcome<Worksheet> {
    if format != Sheet::Moodle {
        return Err(Failure::new("--worksheet goes only with --format moodle"));
    }
    let text = input::words(path, options)?;
    Worksheet::read(&text).map_err(|reason| Failure::new(format!("{}: {reason}", input::display(path))))
}

/// The marks may be passed on without anybody reading the table.
fn warn_of_open_points(gradebook: &Gradebook) {
    let points = gradebook.open_points();
    for point in points.iter().take(OPEN_POINTS_SHOWN) {
        messages::warn(point);
    }
    if points.len() > OPEN_POINTS_SHOWN {
        let more = points.len() - OPEN_POINTS_SHOWN;
        messages::warn(&format!(
            "{more} more for you to decide; the table and the HTML report list them all"
        ));
    }
}

fn deliver_import(import: Import, destination: &Destination<Sheet>) -> Outcome<()> {
    for warning in &import.warnings {
        messages::warn(warning);
    }
    destination.deliver_string(&import.csv)
}

fn write_feedback(report: &AssignmentReport, folder: &Path) -> Outcome<()> {
    std::fs::create_dir_all(folder).map_err(|error| {
        Failure::new(format!(
            "cannot make the folder {}: {}",
            folder.display(),
            cause(&error)
        ))
    })?;
    // Ctrl-C can be held back for only one draft at a time.
    let one_at_a_time = Mutex::new(());
    let results = report.feedback(|name, page| {
        let _turn = one_at_a_time.lock().unwrap_or_else(PoisonError::into_inner);
        // No file of such a name in this folder was taken as an input.
        output::save_over_anything(&folder.join(name), |out| Ok(out.write_all(page.as_bytes())?))
    })?;

    let count = results.len();
    results.into_iter().collect::<Outcome<()>>()?;
    let pages = if count == 1 { "page" } else { "pages" };
    messages::note(&format!("wrote {count} feedback {pages} into {}", folder.display()));
    Ok(())
}
