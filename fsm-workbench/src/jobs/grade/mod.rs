//! Marks for a class.

pub(crate) mod copies;
mod report;
mod second_look;
pub(crate) mod submission;

use std::sync::OnceLock;

use copies::Copies;
use fsm_core::language::{Alphabet, Grade, Rubric};
use fsm_render::Row;
pub use report::GradeReport;
pub(crate) use report::hangs_on_tapes;
use submission::{Submission, read_by_any, read_by_half, rubric};

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::LazyInput;
use crate::meter::with_progress;
use crate::operand::{FileLanguage, Language, Operand};
use crate::options::Options;
use crate::symbols::{refuse_if_unrelated, warn_of_unread};
use crate::typed_expression::TypedExpression;

/// Mark submissions against a reference. Each has a budget of its own, and one that is unreadable gets a row that says
/// why. Files with the same bytes are marked once. Of several machines in a submission, the one that the options name
/// is marked, or else the reference's namesake.
///
/// The whole class has one alphabet: [`Options::alphabet`], or else the reference's. An expression's is its own symbols
/// and those that at least half of the submissions read.
///
/// ```
/// use fsm_workbench::{LazyInput, Operand, Options, grade};
///
/// let class = [
///     LazyInput::from_bytes("1.fsm", b"dfa\nstart: S\nfinal: F\nS a -> S\nS b -> F"),
///     LazyInput::from_bytes("2.fsm", b"dfa\nstart: S\nfinal: F\nS b -> F"),
/// ];
/// let report = grade(Operand::Expression("a*b"), &class, &Options::default())?;
/// assert_eq!(report.summary(), "1 correct, 1 wrong, 0 undecided, 0 unreadable");
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn grade(reference: Operand<'_>, submissions: &[LazyInput<'_>], options: &Options) -> Result<GradeReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let mut reference = Language::of(reference, options, &mut notices)?;
    reference.keep_stated_acceptance(&mut notices);
    if submissions.is_empty() {
        return Err(Error::NoSubmissions);
    }

    let sheet = match &reference {
        Language::File(file) => against_file(file, submissions, options, &mut notices)?,
        Language::Expression(expression) => against_expression(expression, submissions, options, &mut notices)?,
    };
    Ok(GradeReport::new(sheet, notices.take()))
}

fn against_file(
    reference: &FileLanguage,
    submissions: &[LazyInput<'_>],
    options: &Options,
    notices: &mut Notices,
) -> Result<fsm_render::Report, Error> {
    let given = options.given_alphabet();
    if let Some(given) = &given {
        reference.check_against(given, notices)?;
    }
    let alphabet = given.unwrap_or_else(|| reference.alphabet.clone());
    let mut rubric = rubric(&reference.definition.machine, &alphabet, options);
    rubric.limits.examples.clone_from(&reference.test_words);

    let name = options.machine.as_deref().unwrap_or(&reference.definition.name);
    let copies = Copies::default();
    let rows = with_progress(&options.front_end, submissions, |file| {
        let shared = copies.of(file, options, |input| {
            row(&Submission::read(input, Some(name), options), &rubric, options)
        });
        named(&shared, file)
    })?;
    Ok(fsm_render::Report::new(&reference.label, rows).over(&alphabet))
}

/// The submissions are all read first, since they have a say in the alphabet.
fn against_expression(
    reference: &TypedExpression,
    files: &[LazyInput<'_>],
    options: &Options,
    notices: &mut Notices,
) -> Result<fsm_render::Report, Error> {
    let copies = Copies::default();
    let read_files = options.front_end.map(files, |file| {
        copies.of(file, options, |input| ReadFile {
            submission: Submission::read(input, options.machine.as_deref(), options),
            row: OnceLock::new(),
        })
    })?;
    let submissions = read_files.iter().flat_map(|file| &file.submission);
    let class: Vec<&Alphabet> = submissions.map(|submission| &submission.alphabet).collect();
    let given = options.given_alphabet();
    let known = given.clone().unwrap_or_else(|| read_by_half(&class));

    let reading = reference.read(&known)?;
    reading.warn_of_doubts(notices);
    if given.is_some() {
        let read = reading.alphabet().union(&read_by_any(&class));
        refuse_if_unrelated(&known, &read)?;
        warn_of_unread(&known, &read, notices);
        reading.warn_of_symbols_outside(&known, "the alphabet given", notices);
    } else if !class.is_empty() {
        reading.warn_of_symbols_outside(&read_by_any(&class), "every submission", notices);
    }
    let alphabet = given.unwrap_or_else(|| known.union(&reading.alphabet()));
    let machine = reading.machine(&alphabet, notices)?;

    let rubric = rubric(&machine, &alphabet, options);
    let mark = |submission: &Result<Submission, String>| {
        let mut row = row(submission, &rubric, options);
        if let Ok(submission) = submission
            && has_grade(&row, Grade::Wrong)
            && options.alphabet.is_none()
        {
            let (machine, own) = (&submission.machine, &submission.alphabet);
            row.warnings.extend(second_look::with_its_own_symbols(
                machine, own, &reading, &alphabet, &rubric,
            ));
        }
        row
    };
    let pairs: Vec<_> = files.iter().zip(&read_files).collect();
    let rows = with_progress(&options.front_end, &pairs, |(file, read)| {
        named(read.row.get_or_init(|| mark(&read.submission)), file)
    })?;
    if !rows.iter().any(|row| has_grade(row, Grade::Correct)) {
        reading.note_slight_doubts(notices);
    }
    Ok(fsm_render::Report::new(reference.label(), rows).over(&alphabet))
}

/// A file that has been read, with a place for its row that its copies share.
struct ReadFile {
    submission: Result<Submission, String>,
    row: OnceLock<Row>,
}

fn named(row: &Row, file: &LazyInput<'_>) -> Row {
    let mut row = row.clone();
    file.name().clone_into(&mut row.name);
    row
}

fn row(submission: &Result<Submission, String>, rubric: &Rubric<'_>, options: &Options) -> Row {
    let submission = match submission {
        Ok(submission) => submission.over(rubric),
        Err(reason) => return Row::new("", Err(reason.clone())),
    };
    let mut row = submission.marked(rubric, options);
    if options.illustrate {
        row.illustrate_placed(&submission.machine, &submission.positions, rubric, &options.style);
    }
    row
}

fn has_grade(row: &Row, grade: Grade) -> bool {
    row.mark.as_ref().is_ok_and(|mark| mark.grade == grade)
}
