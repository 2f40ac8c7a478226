//! The survey of a rejected word: what all computations did, read off a finished saturation.

use super::saturate::{Ending, Saturation};
use super::stacks::NodeId;
use crate::ids::RuleId;
use crate::survey::{DETAILS, Leftover, Survey, flagged};
use crate::verdict::Verdict;

/// The saturation must have kept note of where computations got stuck.
pub(super) fn survey(saturation: Saturation<'_>) -> Survey {
    let machine = saturation.stepper.machine;
    let mut survey = Survey::new(Verdict::Reject);

    // Final states come first, because only the first few leftovers get their stack.
    let mut endings: Vec<Ending> = saturation.endings().collect();
    endings.sort_unstable_by_key(|ending| (!machine.is_final(ending.state), ending.state, ending.node));
    for in_one_state in endings.chunk_by(|left, right| left.state == right.state) {
        note_endings(&mut survey, &saturation, in_one_state);
    }
    survey.ends.sort_unstable();

    survey.rules = flagged(&saturation.used, RuleId);
    survey.work = saturation.work;
    saturation.stuck.write_to(&mut survey);
    survey
}

/// Note the one state of these endings as an end, as having a stack left, or as both.
fn note_endings(survey: &mut Survey, saturation: &Saturation<'_>, endings: &[Ending]) {
    let state = endings[0].state;
    let needs_empty_stack = saturation.stepper.machine.acceptance().needs_empty_stack();
    let nodes = endings.iter().map(|ending| ending.node);
    let left_over: Vec<NodeId> = nodes
        .filter(|&node| needs_empty_stack && node != NodeId::EMPTY)
        .collect();

    if left_over.len() < endings.len() {
        survey.ends.push(state);
    }
    if !left_over.is_empty() {
        let stack = (survey.leftovers.len() < DETAILS).then(|| saturation.stacks.shortest(&left_over));
        survey.leftovers.push(Leftover { state, stack });
    }
}
