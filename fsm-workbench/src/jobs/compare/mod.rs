//! Whether two machines accept the same words, or one all those of the other.

mod compared;
mod report;

use std::sync::Arc;

use compared::Compared;
use fsm_core::language::{self, Alphabet, Comparison};
use fsm_core::{Machine, construct};
pub use report::CompareReport;
use report::Question;

use crate::error::Error;
use crate::front_end::Notices;
use crate::operand::{FileLanguage, Language, Operand};
use crate::options::Options;
use crate::symbols::{refuse_if_unrelated, untried, warn_of_unread};
use crate::typed_expression::Reading;

/// Prove two machines equivalent, or find a word on which they differ. Finite automata are compared exactly. For
/// others there may be no proof, and the report then says what was tried.
///
/// ```
/// use fsm_workbench::{Operand, Options, Report, Status, compare};
///
/// let report = compare(Operand::Expression("(ab|a)*"), Operand::Expression("a*"), &Options::default())?;
/// assert_eq!(report.status(), Status::Negative);
/// assert!(report.text().starts_with("different: (ab|a)* accepts ab, but a* rejects it"));
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn compare(first: Operand<'_>, second: Operand<'_>, options: &Options) -> Result<CompareReport, Error> {
    answer(Question::Equivalence, first, second, options)
}

/// Prove that `second` accepts each word that `first` does, or find one that it rejects. It is exact where `first` is
/// regular or context-free and `second` is regular. A proof is reported as [`Comparison::Equivalent`].
///
/// ```
/// use fsm_workbench::{Operand, Options, Report, subset};
///
/// let report = subset(Operand::Expression("(ab)*"), Operand::Expression("(a|b)*"), &Options::default())?;
/// assert_eq!(report.text(), "included: (a|b)* accepts every word that (ab)* does\n");
/// # Ok::<(), fsm_workbench::Error>(())
/// ```
pub fn subset(first: Operand<'_>, second: Operand<'_>, options: &Options) -> Result<CompareReport, Error> {
    answer(Question::Inclusion, first, second, options)
}

fn answer(
    question: Question,
    first: Operand<'_>,
    second: Operand<'_>,
    options: &Options,
) -> Result<CompareReport, Error> {
    let mut notices = Notices::new(&options.front_end);
    let mut first = Language::of(first, options, &mut notices)?;
    let mut second = Language::of(second, options, &mut notices)?;
    // Where one file leaves the way to accept open, the option is meant for that one.
    if first.leaves_acceptance_open() || second.leaves_acceptance_open() {
        first.keep_stated_acceptance(&mut notices);
        second.keep_stated_acceptance(&mut notices);
    }

    let given = options.given_alphabet();
    let first_side = Side::read(&first, &second, given.as_ref(), &mut notices)?;
    let second_side = Side::read(&second, &first, given.as_ref(), &mut notices)?;
    let read = first_side.alphabet().union(&second_side.alphabet());
    if let Some(given) = &given
        && !first_side.ranges_over_alphabet()
        && !second_side.ranges_over_alphabet()
    {
        refuse_if_unrelated(given, &read)?;
        warn_of_unread(given, &read, &mut notices);
    }
    let alphabet_matters = given.is_some() || first_side.depends_on_alphabet() || second_side.depends_on_alphabet();
    let alphabet = given.unwrap_or(read);
    let first_machine = first_side.machine(&alphabet, &mut notices)?;
    let second_machine = second_side.machine(&alphabet, &mut notices)?;

    let mut limits = options.for_searching(options.comparison.clone());
    limits.alphabet = Some(alphabet.clone());
    for file in [&first, &second].into_iter().filter_map(Language::file) {
        limits.examples.extend_from_slice(&file.test_words);
    }
    options.front_end.check_cancelled()?;
    let findings = match question {
        Question::Equivalence => language::compare_in_detail(&first_machine, &second_machine, &limits),
        Question::Inclusion => construct::inclusion_in_detail(&first_machine, &second_machine, &limits),
    };

    let comparison = &findings.comparison;
    for side in [&first_side, &second_side] {
        if let (Side::Expression(reading), Comparison::Different { .. }) = (side, comparison) {
            reading.note_slight_doubts(&mut notices);
        }
    }
    Ok(CompareReport {
        first: Compared::new(&first, &first_machine, comparison, &limits)?,
        second: Compared::new(&second, &second_machine, comparison, &limits)?,
        question,
        findings,
        alphabet: alphabet_matters.then_some(alphabet),
        has_cutoff: options.cutoff.is_some(),
        style: options.style.clone(),
        notices: notices.take(),
    })
}

/// A language that has been read in the light of the other.
enum Side<'l> {
    File(&'l FileLanguage),
    Expression(Reading<'l>),
}

impl<'l> Side<'l> {
    fn read(
        language: &'l Language,
        other: &Language,
        given: Option<&Alphabet>,
        notices: &mut Notices,
    ) -> Result<Self, Error> {
        let expression = match language {
            Language::Expression(expression) => expression,
            Language::File(file) => {
                if let Some(message) = given.and_then(|given| untried(&file.alphabet, given)) {
                    notices.warn(format!("{} {message}", file.label));
                }
                return Ok(Side::File(file));
            }
        };

        let (known, owner) = match (given, other) {
            (Some(given), _) => (given.clone(), Some("the alphabet given")),
            (None, Language::File(file)) => (file.alphabet.clone(), Some(file.label.as_str())),
            (None, Language::Expression(other)) => (other.sure_symbols()?, None),
        };
        let reading = expression.read(&known)?;
        reading.warn_of_doubts(notices);
        match owner {
            Some(owner) => reading.warn_of_symbols_outside(&known, owner, notices),
            None => reading.warn_of_look_alikes(&known, other.label(), notices),
        }
        Ok(Side::Expression(reading))
    }

    fn alphabet(&self) -> Alphabet {
        match self {
            Side::File(file) => file.alphabet.clone(),
            Side::Expression(reading) => reading.alphabet(),
        }
    }

    fn ranges_over_alphabet(&self) -> bool {
        matches!(self, Side::Expression(reading) if reading.ranges_over_alphabet())
    }

    fn depends_on_alphabet(&self) -> bool {
        match self {
            Side::File(file) => file.definition.machine.runs_on_tapes(),
            Side::Expression(reading) => reading.ranges_over_alphabet(),
        }
    }

    fn machine(&self, alphabet: &Alphabet, notices: &mut Notices) -> Result<Arc<Machine>, Error> {
        match self {
            Side::File(file) => Ok(file.definition.machine.clone()),
            Side::Expression(reading) => reading.machine(alphabet, notices),
        }
    }
}
