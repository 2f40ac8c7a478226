//! Marks for a class.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::sync::Arc;

use fsm_core::language::{Alphabet, Grade, Rubric};
use fsm_core::{Kind, Machine};
use fsm_render::Row;

use crate::error::Error;
use crate::front_end::Notices;
use crate::input::LazyInput;
use crate::meter::Meter;
use crate::notice::Notice;
use crate::operand::{FileLanguage, Language, Operand, overridden_acceptance};
use crate::options::Options;
use crate::report::Report;
use crate::subject::Subject;
use crate::symbols::untried;
use crate::typed_expression::TypedExpression;
use crate::voice::{Advice, Voice};

/// What students type into JFLAP for the empty word, and so make a symbol of. It must not change the reference.
const TYPED_FOR_EMPTY: [&str; 4] = ["ε", "ϵ", "λ", "Λ"];

/// The marks of a class. The text is a table, and there are a spreadsheet and a page too.
#[derive(Debug)]
pub struct GradeReport {
    sheet: fsm_render::Report,
    notices: Vec<Notice>,
}

/// Mark submissions against a reference. Each has a budget of its own, and one that is unreadable gets a row that says
/// why. Of several machines in a submission, the one that the options name is marked, or else the reference's namesake.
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
    Ok(GradeReport {
        sheet,
        notices: notices.take(),
    })
}

fn against_file(
    reference: &FileLanguage,
    submissions: &[LazyInput<'_>],
    options: &Options,
    notices: &mut Notices,
) -> Result<fsm_render::Report, Error> {
    let given = options.given_alphabet();
    if let Some(message) = given.as_ref().and_then(|given| untried(&reference.alphabet, given)) {
        notices.warn(format!("{} {message}", reference.label));
    }
    let alphabet = given.unwrap_or_else(|| reference.alphabet.clone());
    let mut rubric = rubric(&reference.definition.machine, &alphabet, options);
    rubric.limits.examples.clone_from(&reference.test_words);

    let name = options.machine.as_deref().unwrap_or(&reference.definition.name);
    let rows = with_progress(submissions, options, |file| {
        row(file, &Submission::read(file, Some(name), options), &rubric, options)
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
    let class = options.front_end.map(files, |file| {
        Submission::read(file, options.machine.as_deref(), options)
    })?;
    let given = options.given_alphabet();
    let known = given.clone().unwrap_or_else(|| read_by_half(&class));

    let reading = reference.read(&known)?;
    reading.warn_of_doubts(notices);
    if given.is_some() {
        reading.warn_of_symbols_outside(&known, "the alphabet given", notices);
    } else if class.iter().any(Result::is_ok) {
        reading.warn_of_symbols_outside(&read_by_any(&class), "every submission", notices);
    }
    let alphabet = given.unwrap_or_else(|| known.union(&reading.alphabet()));
    let machine = reading.machine(&alphabet, notices)?;

    let rubric = rubric(&machine, &alphabet, options);
    let pairs: Vec<_> = files.iter().zip(&class).collect();
    let rows = with_progress(&pairs, options, |(file, submission)| {
        row(file, submission, &rubric, options)
    })?;
    let is_correct = |row: &Row| row.mark.as_ref().is_ok_and(|mark| mark.grade == Grade::Correct);
    if !rows.iter().any(is_correct) {
        reading.note_slight_doubts(notices);
    }
    Ok(fsm_render::Report::new(reference.label(), rows).over(&alphabet))
}

/// The symbols that at least half of the readable submissions take as input.
fn read_by_half(class: &[Result<Submission, String>]) -> Alphabet {
    let mut readers: BTreeMap<&str, usize> = BTreeMap::new();
    for submission in class.iter().flatten() {
        for symbol in submission.alphabet.symbols() {
            *readers.entry(symbol).or_default() += 1;
        }
    }
    let readable = class.iter().flatten().count();
    readers.retain(|symbol, count| 2 * *count >= readable && !TYPED_FOR_EMPTY.contains(symbol));
    Alphabet::assumed(readers.keys())
}

fn read_by_any(class: &[Result<Submission, String>]) -> Alphabet {
    let alphabets = class.iter().flatten().map(|submission| &submission.alphabet);
    Alphabet::assumed(alphabets.flat_map(|alphabet| alphabet.symbols().chain(alphabet.doubtful())))
}

fn rubric<'m>(reference: &'m Machine, alphabet: &Alphabet, options: &Options) -> Rubric<'m> {
    let mut rubric = Rubric::new(reference);
    rubric.deterministic = options.deterministic;
    rubric.limits = options.for_searching(rubric.limits);
    rubric.limits.alphabet = Some(alphabet.clone());
    rubric
}

fn with_progress<T: Sync>(items: &[T], options: &Options, mark: impl Fn(&T) -> Row + Sync) -> Result<Vec<Row>, Error> {
    let meter = Meter::start(&options.front_end, Some(items.len() as u64));
    options.front_end.map(items, |item| {
        let row = mark(item);
        meter.advance(1);
        row
    })
}

/// What is kept of a student's file.
struct Submission {
    machine: Arc<Machine>,
    alphabet: Alphabet,
    warnings: Vec<String>,
}

impl Submission {
    /// The error is the reason that it is unreadable.
    fn read(file: &LazyInput<'_>, machine_name: Option<&str>, options: &Options) -> Result<Submission, String> {
        let input = file.read(options).map_err(|error| error.reason())?;
        let subject = Subject::only_or_named(&input, machine_name).map_err(|error| error.reason())?;
        let machine = subject.machine().clone();

        let mut warnings: Vec<String> = subject.warnings().iter().map(ToString::to_string).collect();
        if let Some(stated) = overridden_acceptance(&subject.definition) {
            warnings.push(format!(
                "its own way to accept is {}, but it was marked by {}",
                stated.keyword(),
                machine.acceptance().keyword()
            ));
        }
        Ok(Submission {
            alphabet: input.document().alphabet(&subject.definition),
            machine,
            warnings,
        })
    }
}

fn row(file: &LazyInput<'_>, submission: &Result<Submission, String>, rubric: &Rubric<'_>, options: &Options) -> Row {
    let submission = match submission {
        Ok(submission) => submission,
        Err(reason) => return Row::new(file.name(), Err(reason.clone())),
    };
    let mut row = Row::new(file.name(), Ok(rubric.mark(&submission.machine)));
    row.warnings.clone_from(&submission.warnings);

    // Any other kind of machine is tried on all that it reads, unless the alphabet is given.
    if let Some(alphabet) = &rubric.limits.alphabet
        && (submission.machine.kind() == Kind::Turing || options.alphabet.is_some())
    {
        row.warnings
            .extend(untried(&submission.alphabet, alphabet).map(|message| format!("it {message}")));
    }
    if options.illustrate {
        row.illustrate(&submission.machine, rubric, &options.style);
    }
    row
}

impl GradeReport {
    /// A row for each submission, in the order that they were given.
    pub fn rows(&self) -> &[Row] {
        self.sheet.rows()
    }

    /// The symbols that words were made of.
    pub fn alphabet(&self) -> &Alphabet {
        self.sheet.alphabet().expect("grade gives every sheet its alphabet")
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

    fn write_text(&self, voice: &dyn Voice, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(self.sheet.table().as_bytes())?;
        if self.alphabet().doubtful().len() > 0 {
            writeln!(out, "{}", voice.advise(Advice::GiveAlphabet))?;
        }
        Ok(())
    }

    fn write_json(&self, out: &mut dyn Write) -> Result<(), Error> {
        Ok(out.write_all(self.sheet.json().as_bytes())?)
    }
}
