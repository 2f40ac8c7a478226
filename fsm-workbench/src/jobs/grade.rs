//! Marks for a class.

use std::io::{self, Write};

use fsm_core::language::{Rubric, input_symbols};
use fsm_render::Row;

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::LazyInput;
use crate::meter::Meter;
use crate::notice::Notice;
use crate::operand::{Language, Operand};
use crate::options::Options;
use crate::report::Report;
use crate::subject::Subject;
use crate::voice::Voice;

/// The marks of a class. The text is a table, and there are a spreadsheet and a page too.
#[derive(Debug)]
pub struct GradeReport {
    sheet: fsm_render::Report,
    notices: Vec<Notice>,
}

/// Mark submissions against a reference. Each has a budget of its own, and one that is unreadable gets a row that says
/// why. Of several machines in a submission, the one that the options name is marked, or else the reference's namesake.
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
    let reference = Language::of(reference, options, &mut notices)?;
    // A fault in an expression is the teacher's, and must not show as every student's.
    reference.machine(&[])?;
    if submissions.is_empty() {
        return Err(Error::NoSubmissions);
    }

    let meter = Meter::start(&options.front_end, Some(submissions.len() as u64));
    let rows = options.front_end.map(submissions, |submission| {
        let row = mark(submission, &reference, options);
        meter.advance(1);
        row.unwrap_or_else(|error| Row::new(submission.name(), Err(error.reason())))
    })?;
    Ok(GradeReport {
        sheet: fsm_render::Report::new(reference.label(), rows),
        notices: notices.take(),
    })
}

fn mark(submission: &LazyInput<'_>, reference: &Language, options: &Options) -> Result<Row, Error> {
    let input = submission.read(options)?;
    let subject = Subject::only_or_named(&input, options.machine.as_deref().or(reference.machine_name()))?;
    let machine = subject.machine();

    // An expression's Σ needs an alphabet, and one like Σ*a does not give all of it.
    let reference = reference.machine(&input_symbols(machine))?;
    let mut rubric = Rubric::new(&reference);
    rubric.deterministic = options.deterministic;
    rubric.limits = options.for_searching(rubric.limits);

    let mut row = Row::new(input.name(), Ok(rubric.mark(machine)));
    row.warnings = subject.warnings().iter().map(ToString::to_string).collect();
    if options.illustrate {
        row.illustrate(machine, &rubric, &options.style);
    }
    Ok(row)
}

impl GradeReport {
    /// A row for each submission, in the order that they were given.
    pub fn rows(&self) -> &[Row] {
        self.sheet.rows()
    }

    /// The totals in one line.
    pub fn summary(&self) -> String {
        self.sheet.summary()
    }

    /// CSV that is safe to open in a spreadsheet.
    pub fn csv(&self) -> String {
        self.sheet.csv()
    }

    /// A page with the table and, with [`Options::illustrate`], each counterexample's explanation and graph.
    pub fn html(&self) -> String {
        self.sheet.html()
    }
}

impl Report for GradeReport {
    fn notices(&self) -> &[Notice] {
        &self.notices
    }

    fn write_text(&self, _voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.sheet.table().as_bytes())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        Ok(out.write_all(self.sheet.json().as_bytes())?)
    }
}
