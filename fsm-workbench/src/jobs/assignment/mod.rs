//! Marks for a whole assignment, from a course platform's download.

mod autograder;
mod checks;
mod credit;
mod definition;
mod exercise;
mod file;
mod marking;
mod mistakes;
mod references;
mod report;
mod requirement;
mod roll;
mod values;

use std::sync::Arc;

pub use definition::Assignment;
use exercise::{Exercise, Reference};
use fsm_core::language::{Alphabet, Rubric};
use fsm_course::{Class, Plan, Source};
use fsm_render::gradebook::{self, Gradebook, Mistake};
use marking::{Graded, Picker};
pub use report::AssignmentReport;
use roll::Handin;

use super::grade::copies::Copies;
use super::grade::submission::read_by_half;
use crate::error::Error;
use crate::front_end::Notices;
use crate::meter::with_progress;
use crate::notice::Notice;
use crate::options::Options;

/// Whose files are graded.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Handins<'s> {
    /// Those of a class, in folders and zips as a platform or a teacher lays them out.
    Class(&'s [Source]),
    /// One student's, as an autograder gets them.
    OneStudent(&'s [Source]),
}

/// Find each student's answer to each exercise, and mark it. Files with the same bytes are marked once. What an
/// exercise sets, such as its alphabet, takes the place of the option.
///
/// ```
/// use fsm_workbench::fsm_course::{Content, Source};
/// use fsm_workbench::fsm_formats::Resolver;
/// use fsm_workbench::{Assignment, Handins, Options, grade_assignment};
///
/// let options = Options::default();
/// let text = "[[exercise]]\nname = 'ex1'\nreference = 're:a*b'\npoints = 10";
/// let no_files = Resolver::new(|_| Err("there is no such file".to_owned()));
/// let assignment = Assignment::read("homework.toml", text.as_bytes(), no_files, &options)?;
///
/// let file = |path: &str, text: &str| (path.to_owned(), Content::bytes(text.into()));
/// let files = vec![file("one/ex1.fsm", "regex\nb|aa*b"), file("two/ex1.fsm", "regex\naa*b")];
/// let report = grade_assignment(&assignment, Handins::Class(&[Source::folder("class", files)]), &options)?;
///
/// let students = &report.gradebook().students;
/// assert_eq!((students[0].score(), students[1].answers[0].grade()), (10.0, "wrong"));
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn grade_assignment(
    assignment: &Assignment,
    handins: Handins<'_>,
    options: &Options,
) -> Result<AssignmentReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let class = sort(assignment, handins, &mut notices)?;
    let handins = roll::handins(&class);

    let pickers: Vec<Picker<'_>> = assignment
        .exercises
        .iter()
        .map(|exercise| picker(exercise, assignment, options))
        .collect();
    let mut references = Vec::new();
    for (number, picker) in pickers.iter().enumerate() {
        let own: Vec<&Handin<'_>> = handins.iter().filter(|handin| handin.exercise == number).collect();
        if own.is_empty() && class.students.len() > 1 {
            notices.warn(format!("no student has one file for {}", picker.exercise.settings.name));
        }
        references.push(over_the_class_alphabet(picker, &own, &mut notices)?);
    }
    let markers: Vec<Marker<'_>> = pickers.iter().zip(&references).map(Marker::new).collect();
    let results = with_progress(&options.front_end, &handins, |handin| {
        markers[handin.exercise].grade(handin)
    })?;

    let mut gradebook = Gradebook::default();
    gradebook.title.clone_from(&assignment.title);
    gradebook.exercises = assignment.exercises.iter().zip(&references).map(column).collect();
    gradebook.students = class.students.iter().map(roll::entry).collect();
    gradebook.strays = class.strays.iter().map(roll::unplaced).collect();
    for (handin, graded) in handins.iter().zip(&results) {
        roll::record(graded, &mut gradebook.students[handin.student].answers[handin.exercise]);
    }
    let notices = [assignment.notices.clone(), notices.take()].concat();
    gradebook.warnings = notices.iter().flat_map(Notice::warnings).collect();

    Ok(AssignmentReport {
        gradebook,
        mistakes: mistakes(&markers, &handins, &results, options)?,
        options: options.clone(),
        notices,
    })
}

/// Who handed in what.
fn sort(assignment: &Assignment, handins: Handins<'_>, notices: &mut Notices) -> Result<Class, Error> {
    let mut plan = Plan::default();
    for exercise in &assignment.exercises {
        plan.exercises.push(exercise.settings.wanted().map_err(Error::Course)?);
    }
    let sources = match handins {
        Handins::Class(sources) => {
            plan.placed = assignment.placed.iter().map(|placed| placed.value.clone()).collect();
            sources
        }
        Handins::OneStudent(sources) => {
            assignment.refuse_open_alphabets()?;
            plan.is_one_student = true;
            sources
        }
    };

    let class = fsm_course::sort(sources, &plan).map_err(|error| Error::Course(error.to_string()))?;
    if class.students.is_empty() && class.strays.is_empty() {
        return Err(Error::NoSubmissions);
    }
    for warning in &class.warnings {
        notices.warn(warning);
    }
    let unused = class.unused_placements.iter().map(|&index| {
        let message =
            "this places nothing, since it is not the end of exactly one file's path; copy it as the table lists it";
        assignment.source.at(assignment.placed[index].at, message)
    });
    notices.warn_about(&assignment.name, &unused.collect::<Vec<_>>());
    Ok(class)
}

fn picker<'a>(exercise: &'a Exercise, assignment: &Assignment, options: &Options) -> Picker<'a> {
    let files = &exercise.settings.files;
    let with_these_files = assignment
        .exercises
        .iter()
        .filter(|other| other.settings.files == *files);
    Picker {
        exercise,
        options: exercise.settings.options(options),
        shares_files: !files.is_empty() && with_these_files.count() > 1,
    }
}

/// The reference, where a `Σ` that nothing settles also stands for the symbols that half of the answers read.
fn over_the_class_alphabet(
    picker: &Picker<'_>,
    handins: &[&Handin<'_>],
    notices: &mut Notices,
) -> Result<Reference, Error> {
    let Picker { exercise, options, .. } = picker;
    let Some(text) = &exercise.reference.open_expression else {
        return Ok(exercise.reference.clone());
    };
    let copies = Copies::default();
    let alphabets = options.front_end.map(handins, |handin| {
        copies.of(&handin.input(), options, |input| {
            picker.submission(input).ok().map(|read| read.alphabet)
        })
    })?;
    let alphabets: Vec<&Alphabet> = alphabets.iter().flat_map(|alphabet| &**alphabet).collect();

    // Its doubts were told when the assignment was read.
    let mut untold = Notices::untold();
    let reference = Reference::of_expression(
        text,
        &exercise.settings,
        &read_by_half(&alphabets),
        options,
        &mut untold,
    )?;
    notices.warn(format!(
        "{} has no alphabet, so by the answers Σ is taken for {}",
        exercise.settings.name, reference.alphabet
    ));
    Ok(reference)
}

/// Marks the answers to one exercise.
struct Marker<'m> {
    picker: &'m Picker<'m>,
    rubric: Rubric<'m>,
    copies: Copies<Graded>,
}

impl<'m> Marker<'m> {
    fn new((picker, reference): (&'m Picker<'m>, &'m Reference)) -> Self {
        Marker {
            picker,
            rubric: reference.rubric(&picker.exercise.settings, &picker.options),
            copies: Copies::default(),
        }
    }

    fn grade(&self, handin: &Handin<'_>) -> Arc<Graded> {
        let Picker { exercise, options, .. } = self.picker;
        self.copies
            .of(&handin.input(), options, |input| match self.picker.submission(input) {
                Ok(submission) => marking::grade(&submission, exercise, &self.rubric, options),
                Err(reason) => Graded::unreadable(reason),
            })
    }
}

fn column((exercise, reference): (&Exercise, &Reference)) -> gradebook::Exercise {
    let mut column = gradebook::Exercise::default();
    column.name.clone_from(&exercise.settings.name);
    column.points = exercise.points();
    column.alphabet = reference.alphabet.clone();
    column
}

/// For each exercise. Only the teacher's page needs them.
fn mistakes(
    markers: &[Marker<'_>],
    handins: &[Handin<'_>],
    results: &[Arc<Graded>],
    options: &Options,
) -> Result<Vec<Vec<Mistake>>, Error> {
    if !options.illustrate {
        return Ok(Vec::new());
    }
    let groups = markers.iter().enumerate().map(|(number, marker)| {
        let own = handins
            .iter()
            .zip(results)
            .filter(|(handin, _)| handin.exercise == number);
        let entries = own.map(|(handin, graded)| (handin.student, &**graded));
        mistakes::group(number, entries, &marker.rubric.limits, options)
    });
    groups.collect()
}
