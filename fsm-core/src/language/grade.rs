//! Marking a submission against a reference machine.

use super::{Comparison, Limits, Side, bounded, exact};
use crate::{Machine, Word};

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
    /// It has another language, or is not deterministic where it must be.
    Wrong,
    /// A budget ran out before a fault was found.
    Undecided,
}

/// A grade with its evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// The grade.
    pub grade: Grade,
    /// A shortest word that the submission accepts and the reference rejects.
    pub wrongly_accepted: Option<Word<'static>>,
    /// A shortest word that the submission rejects and the reference accepts.
    pub wrongly_rejected: Option<Word<'static>>,
    /// A rule that makes it nondeterministic, if the rubric forbids that.
    pub nondeterministic_rule: Option<String>,
    /// For `Correct` without a proof: the length up to which all words were tried.
    pub tried_up_to: Option<usize>,
    /// For `Undecided`: the word on which a machine gave no verdict, if that was the cause.
    pub undecided_on: Option<Word<'static>>,
}

impl<'m> Rubric<'m> {
    /// Ask for the reference's language and nothing else.
    pub fn new(reference: &'m Machine) -> Self {
        let (mut limits, share) = (Limits::default(), 10);
        limits.work /= share;
        limits.options.max_steps /= share;
        Rubric {
            reference,
            deterministic: false,
            limits,
        }
    }

    /// Mark one submission. It takes bounded time, whatever the submission does.
    pub fn mark(&self, submission: &Machine) -> Mark {
        let found = if submission.kind().is_finite() && self.reference.kind().is_finite() {
            self.exact_differences(submission)
        } else {
            bounded::differences(submission, self.reference, &self.limits, true)
        };
        let [wrongly_accepted, wrongly_rejected] = found.words;
        let choice = self.deterministic.then(|| submission.nondeterministic_rule()).flatten();
        let is_wrong = wrongly_accepted.is_some() || wrongly_rejected.is_some() || choice.is_some();
        let (grade, tried_up_to, undecided_on) = match found.otherwise {
            _ if is_wrong => (Grade::Wrong, None, None),
            Comparison::Undecided { word, .. } => (Grade::Undecided, None, word),
            Comparison::AgreeUpTo(length) => (Grade::Correct, Some(length), None),
            _ => (Grade::Correct, None, None),
        };
        let nondeterministic_rule = choice.map(|rule| rule.to_string());
        Mark {
            grade,
            wrongly_accepted,
            wrongly_rejected,
            nondeterministic_rule,
            tried_up_to,
            undecided_on,
        }
    }

    fn exact_differences(&self, submission: &Machine) -> bounded::Differences {
        let pair = exact::Pair::new(submission, self.reference);
        let (mut words, otherwise) = ([None, None], pair.search(None, self.limits.work));
        if let Comparison::Different { word, accepted_by } = &otherwise {
            words[*accepted_by as usize] = Some(word.clone());
            let other = if *accepted_by == Side::First {
                Side::Second
            } else {
                Side::First
            };
            if let Comparison::Different { word, .. } = pair.search(Some(other), self.limits.work) {
                words[other as usize] = Some(word);
            }
        }
        bounded::Differences { words, otherwise }
    }
}
