//! Marking a submission against a reference machine.

use super::alphabet::Alphabet;
use super::census::{self, Census};
use super::equivalence::differences;
use super::limits::Limits;
use super::open_alphabet::widened;
use super::outcome::{Caveat, Comparison, LongerWords, WrongTape};
use super::question::Question;
use crate::{Machine, Word};

/// By default, this many submissions together get the effort of one comparison.
const SUBMISSIONS_A_COMPARISON: u64 = 10;

/// What submissions are held to. One rubric can mark from many threads.
///
/// ```
/// use fsm_core::language::{Grade, Rubric, regex};
///
/// let reference = regex("a*b", &[])?;
/// let mark = Rubric::new(&reference).mark(&regex("ab*", &[])?);
/// assert_eq!(mark.grade, Grade::Wrong);
/// assert_eq!(mark.wrongly_accepted.unwrap().to_string(), "a");
/// assert_eq!(mark.wrongly_rejected.unwrap().to_string(), "b");
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rubric<'m> {
    /// The machine with the right language.
    pub reference: &'m Machine,
    /// Whether a nondeterministic submission is wrong. Default false.
    pub deterministic: bool,
    /// The effort for each submission. By default a tenth of what one comparison gets.
    pub limits: Limits,
}

/// The outcome for one submission.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grade {
    /// No fault was found.
    Correct,
    /// It has another language, computes another tape, or is not deterministic where it must be.
    Wrong,
    /// A budget ran out before a fault was found, or what was found may be no fault.
    Undecided,
}

/// A grade with its evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// The grade.
    pub grade: Grade,
    /// A word that the submission accepts and the reference rejects: a shortest, if [`is_shortest`](Self::is_shortest)
    /// says so.
    pub wrongly_accepted: Option<Word<'static>>,
    /// The same for a word that the submission rejects and the reference accepts.
    pub wrongly_rejected: Option<Word<'static>>,
    /// A word on which it leaves another tape than a reference that computes.
    pub wrong_tape: Option<WrongTape>,
    /// Whether it has a counterexample, and each that it has is known to be a shortest of its kind.
    pub is_shortest: bool,
    /// A rule that makes it nondeterministic, if the rubric forbids that. For a grammar, a sentence that says it is one.
    pub nondeterministic_rule: Option<String>,
    /// For `Correct` without a proof: the length up to which all words were tried.
    pub tried_up_to: Option<usize>,
    /// For `Correct` without a proof: what else was tried.
    pub longer_words: LongerWords,
    /// For `Undecided`: the word on which a machine gave no verdict, or on which the two may differ.
    pub undecided_on: Option<Word<'static>>,
    /// For `Undecided`: why a difference on that word may not count.
    pub caveat: Option<Caveat>,
    /// For [`Caveat::OtherTape`]: both tapes.
    pub doubtful_tape: Option<WrongTape>,
}

impl Mark {
    /// Whether the grade is certain: `Wrong`, or `Correct` for all words and not only for those tried.
    pub fn is_proved(&self) -> bool {
        self.grade != Grade::Undecided && self.tried_up_to.is_none()
    }

    /// Whether it has a word with a wrong verdict or a wrong tape.
    pub fn has_counterexample(&self) -> bool {
        self.wrongly_accepted.is_some() || self.wrongly_rejected.is_some() || self.wrong_tape.is_some()
    }

    fn shows_a_fault(&self) -> bool {
        self.has_counterexample() || self.nondeterministic_rule.is_some()
    }
}

impl<'m> Rubric<'m> {
    /// Ask for the reference's language and nothing else.
    pub fn new(reference: &'m Machine) -> Self {
        let mut limits = Limits::default();
        limits.work /= SUBMISSIONS_A_COMPARISON;
        limits.options.max_steps /= SUBMISSIONS_A_COMPARISON;
        Rubric {
            reference,
            deterministic: false,
            limits,
        }
    }

    /// Mark one submission. It takes bounded time, whatever the submission does.
    ///
    /// Unless the limits give an alphabet, it is the reference's: a submission's tape marks are never tried as input.
    /// Where there is no proof, the examples are tried, and longer words that each machine accepts.
    pub fn mark(&self, submission: &Machine) -> Mark {
        let alphabet = widened(self.alphabet(), self.reference, submission, &self.limits);
        let differences = differences(&Question::new([submission, self.reference], &alphabet, &self.limits));
        let is_shortest = differences.are_shortest();
        let [wrongly_accepted, wrongly_rejected] = differences.only;
        let mut mark = Mark {
            grade: Grade::Correct,
            wrongly_accepted,
            wrongly_rejected,
            wrong_tape: differences.wrong_tape,
            is_shortest,
            nondeterministic_rule: self.forbidden_choice(submission),
            tried_up_to: None,
            longer_words: LongerWords::default(),
            undecided_on: None,
            caveat: None,
            doubtful_tape: None,
        };

        match differences.otherwise {
            _ if mark.shows_a_fault() => mark.grade = Grade::Wrong,
            Comparison::Undecided { word, .. } => {
                mark.grade = Grade::Undecided;
                mark.undecided_on = word;
            }
            Comparison::MayDiffer { word, caveat } => {
                mark.grade = Grade::Undecided;
                mark.undecided_on = Some(word);
                mark.caveat = Some(caveat);
                mark.doubtful_tape = differences.doubtful_tape;
            }
            Comparison::AgreeUpTo(length) => {
                mark.tried_up_to = Some(length);
                mark.longer_words = differences.longer_words;
            }
            _ => {}
        }
        mark
    }

    /// Count the words of each length on which a submission is wrong, for partial credit.
    ///
    /// ```
    /// use fsm_core::language::{Rubric, regex};
    ///
    /// let reference = regex("(a|b)*b", &[])?;
    /// let census = Rubric::new(&reference).census(&regex("a*b", &[])?);
    /// let three = census.lengths[3];
    /// assert_eq!((three.all, three.in_reference), (8.0, 4.0));
    /// assert_eq!((three.wrongly_accepted, three.wrongly_rejected), (0.0, 3.0));
    /// # Ok::<(), fsm_core::language::RegexError>(())
    /// ```
    pub fn census(&self, submission: &Machine) -> Census {
        census::take(&Question::new(
            [submission, self.reference],
            &self.alphabet(),
            &self.limits,
        ))
    }

    fn alphabet(&self) -> Alphabet {
        match &self.limits.alphabet {
            Some(alphabet) => alphabet.clone(),
            None => Alphabet::of(self.reference, &self.limits.examples),
        }
    }

    fn forbidden_choice(&self, submission: &Machine) -> Option<String> {
        if !self.deterministic {
            return None;
        }
        if submission.grammar().is_some() {
            return Some("it is a grammar, not an automaton".to_owned());
        }
        submission.nondeterministic_rule().map(|rule| rule.to_string())
    }
}
