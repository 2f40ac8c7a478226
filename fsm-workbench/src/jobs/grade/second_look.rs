//! Wrong submissions that would be right under another convention, which only the teacher can rule out.

use fsm_core::language::{Alphabet, Grade, Rubric};
use fsm_core::{Acceptance, Machine};

use crate::symbols::listed;
use crate::typed_expression::Reading;

/// A warning, if a pushdown automaton that leaves its way to accept open passes with another one.
pub(super) fn with_another_acceptance(submission: &Machine, rubric: &Rubric<'_>) -> Option<String> {
    let used = submission.acceptance();
    let passes = |way: Acceptance| {
        let machine = submission.clone().accepting_by(way);
        rubric.mark(&machine).grade == Grade::Correct
    };
    let ways = [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
    let better = ways.into_iter().find(|&way| way != used && passes(way))?;
    Some(format!(
        "its file does not say how it accepts: it was marked by {}, but would pass by {}",
        used.keyword(),
        better.keyword()
    ))
}

/// A warning, if a submission passes once `Σ` also stands for the symbols that only a few of the class read.
pub(super) fn with_its_own_symbols(
    submission: &Machine,
    own: &Alphabet,
    reference: &Reading<'_>,
    alphabet: &Alphabet,
    rubric: &Rubric<'_>,
) -> Option<String> {
    let further: Vec<&str> = own.symbols().filter(|symbol| !alphabet.contains(symbol)).collect();
    if further.is_empty() || !reference.ranges_over_alphabet() {
        return None;
    }
    let wider = alphabet.union(own);
    let machine = reference.machine_over(&wider).ok()?;
    let mut rubric: Rubric<'_> = rubric.clone();
    rubric.reference = &machine;
    rubric.limits.alphabet = Some(wider);

    (rubric.mark(submission).grade == Grade::Correct).then(|| {
        format!(
            "it would pass if the alphabet had {}, which fewer than half of the class read",
            listed(further)
        )
    })
}
