//! Whether two machines have the same language: the choice of a method, by their kinds.

use super::alphabet::Alphabet;
use super::bounded;
use super::differences::Differences;
use super::exact::Pair;
use super::limits::Limits;
use super::outcome::{Comparison, Findings, Side};
use super::question::{Question, Reach, Wanted};
use crate::Machine;

/// Compare two machines over both their alphabets, or the one that the limits give.
///
/// Finite automata are compared exactly. For grammars and pushdown automata a proof is looked for; failing that, they
/// are compared on all words up to a length and on a sample of longer ones. A Turing machine is run on all short words
/// and on longer ones. One without an accept state counts as accepting where it halts, and two that compute are compared
/// by their tapes.
pub fn compare(first: &Machine, second: &Machine, limits: &Limits) -> Comparison {
    compare_in_detail(first, second, limits).comparison
}

/// The same as [`compare`], with what was tried.
///
/// ```
/// use fsm_core::language::{Comparison, Limits, compare_in_detail, regex};
///
/// let findings = compare_in_detail(&regex("a*", &[])?, &regex("a{0,40}", &[])?, &Limits::default());
/// assert!(matches!(findings.comparison, Comparison::Different { word, .. } if word.len() == 41));
/// assert!(findings.is_shortest);
/// # Ok::<(), fsm_core::language::RegexError>(())
/// ```
pub fn compare_in_detail(first: &Machine, second: &Machine, limits: &Limits) -> Findings {
    let mut findings = search(first, second, limits, Wanted::AnyDifference);
    // Programs that set a length rely on an answer about that length, which a proof gives at once.
    if let (Comparison::Equivalent, Some(length)) = (&findings.comparison, limits.max_length)
        && !(first.kind().is_finite() && second.kind().is_finite())
    {
        findings.comparison = Comparison::AgreeUpTo(length);
    }
    findings
}

/// Like [`compare_in_detail`], but only a word that the first machine alone accepts counts as a difference.
pub(crate) fn compare_one_way(first: &Machine, second: &Machine, limits: &Limits) -> Findings {
    search(first, second, limits, Wanted::AcceptedOnlyBy(Side::First))
}

fn search(first: &Machine, second: &Machine, limits: &Limits, wanted: Wanted) -> Findings {
    let alphabet = match &limits.alphabet {
        Some(alphabet) => alphabet.clone(),
        None => Alphabet::of(first, &limits.examples).union(&Alphabet::of(second, &limits.examples)),
    };
    let reach = match limits.max_length {
        Some(_) => Reach::ShortWordsOnly,
        None => Reach::FirstDifference,
    };
    let question = Question {
        wanted,
        reach,
        ..Question::new([first, second], &alphabet, limits)
    };
    differences(&question).findings()
}

pub(super) fn differences(question: &Question<'_>) -> Differences {
    if question.machines.iter().all(|machine| machine.kind().is_finite()) {
        of_finite_automata(question)
    } else {
        bounded::differences(question)
    }
}

fn of_finite_automata(question: &Question<'_>) -> Differences {
    let [first, second] = question.machines;
    let alphabet = question.alphabet;
    let pair = Pair::new(first, second).over(|symbol| !alphabet.is_given() || alphabet.contains(symbol));

    let comparison = pair.search(question.wanted, question.limits.work);
    let mut differences = Differences::none(comparison.clone());
    if let Comparison::Different { word, accepted_by } = comparison {
        let other = accepted_by.other();
        differences.rule_out_below(other, word.len());
        differences.note_shortest(accepted_by, word);

        if question.is_for_a_grade()
            && let Comparison::Different { word, .. } = pair.search(Wanted::AcceptedOnlyBy(other), question.limits.work)
        {
            differences.note_shortest(other, word);
        }
    }
    differences
}
