//! Single mends: one change that turns a wrong answer into a right one, which is worth partial credit.
//!
//! Each kind of answer lists the changes that can matter to the mark's counterexamples: [`automaton`], [`turing`],
//! [`grammar`] and [`expression`]. The [`judge`] tries them in that order of listing, and has the budget. A mend may be
//! missed, but none is reported that the rubric has not marked as correct.

mod automaton;
mod drawing;
mod edits;
mod expression;
mod grammar;
mod judge;
mod situations;
mod spans;
mod tape_rules;
mod turing;
mod wording;

use fsm_core::Machine;
use fsm_core::language::{Grade, Mark, Rubric};
use judge::Judge;
pub use judge::SingleMend;

/// One change after which `rubric` marks a wrong submission as correct. `mark` is the rubric's mark for it.
///
/// | Submission | Changes |
/// | --- | --- |
/// | Finite automaton | A final state or the start; a rule added, removed, redirected or reading something else |
/// | Pushdown automaton | The same, or one symbol of what a rule pops or pushes |
/// | Turing machine | A final state or the start; a rule removed, changed in one field, or added where it halts |
/// | Context-free grammar | The start; a rule removed, or added with up to three symbols; one symbol of a right side |
/// | Expression | One character inserted, deleted or changed |
///
/// The search gives the same result every time, and its work is in proportion to that of the rubric's limits. So `None`
/// does not prove that there is no such change.
///
/// ```
/// use fsm_core::Machine;
/// use fsm_core::language::{Rubric, regex};
///
/// let reference = regex("ab?", &[])?;
/// let rubric = Rubric::new(&reference);
/// let rules = [("q0", "a", "q1"), ("q1", "b", "q2")];
/// let submission = Machine::dfa(["q0", "q1", "q2"], ["a", "b"], "q0", ["q1"], rules)?;
///
/// let mend = fsm_cgraph::single_mend(&submission, &rubric.mark(&submission), &rubric).expect("it is nearly right");
/// assert_eq!((mend.description.as_str(), mend.is_proved), ("make q2 final", true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn single_mend(submission: &Machine, mark: &Mark, rubric: &Rubric<'_>) -> Option<SingleMend> {
    if mark.grade != Grade::Wrong {
        return None;
    }
    let judge = &mut Judge::new(submission, mark, rubric)?;
    let search = match (submission.grammar(), submission.pattern()) {
        // No change makes an automaton of a grammar.
        (Some(_), _) if rubric.deterministic => return None,
        (Some(grammar), _) => grammar::search(grammar, mark, judge),
        (_, Some(pattern)) => expression::search(submission, pattern, mark, judge),
        _ if submission.runs_on_tapes() => turing::search(submission, mark, judge),
        _ => automaton::search(submission, mark, judge),
    };
    search.break_value().flatten()
}
