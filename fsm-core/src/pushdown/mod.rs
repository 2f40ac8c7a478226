//! Pushdown automata, exactly.
//!
//! There may be infinitely many configurations, but the stacks at each state and position form a regular set.
//! [`saturate`] builds an automaton for all of them at once, in at most cubic time and quadratic memory in the word,
//! and linear in both for a machine with few choices. An accepting computation is read off its [`derivation`].

mod derivation;
mod program;
mod saturate;
mod shortest;
mod stacks;
mod stuck;

pub(crate) use program::Program;
use saturate::{Keep, Saturation};

use crate::survey::{DETAILS, distinct_rules, flagged};
use crate::{Leftover, Options, RuleId, RunError, Stepper, Survey, Verdict};

/// The verdict and the work it took.
pub(crate) fn apply(program: &Program, stepper: &Stepper<'_>, options: &Options) -> Result<(Verdict, u64), RunError> {
    let saturation = Saturation::run(program, stepper, options, Keep::Nothing)?;
    Ok((Verdict::of(saturation.accepting().next().is_some()), saturation.work))
}

pub(crate) fn survey(program: &Program, stepper: &Stepper<'_>, options: &Options) -> Result<Survey, RunError> {
    let machine = stepper.machine;
    let saturation = Saturation::run(program, stepper, options, Keep::Stuck)?;
    if saturation.accepting().next().is_none() {
        return Ok(rejection(saturation));
    }
    let mut survey = Survey::new(Verdict::Accept);
    survey.work = saturation.work;
    if let Some(computation) = shortest::search(saturation, options) {
        survey.ends = vec![
            computation
                .last()
                .map_or(machine.start(), |&rule| machine.rule(rule).to()),
        ];
        survey.rules = distinct_rules(&computation, machine.arrows.len());
        survey.steps = Some(computation.len() as u64);
    } else {
        let derivation = derivation::Derivation::new(Saturation::run(program, stepper, options, Keep::Origins)?);
        survey.ends = vec![derivation.end];
        survey.rules = derivation.used_rules();
        survey.steps = Some(derivation.length()).filter(|&steps| steps < u64::MAX);
    }
    Ok(survey)
}

pub(crate) fn trace(
    program: &Program,
    stepper: &Stepper<'_>,
    options: &Options,
) -> Result<(Verdict, Option<Vec<RuleId>>), RunError> {
    let saturation = Saturation::run(program, stepper, options, Keep::Nothing)?;
    if saturation.accepting().next().is_none() {
        return Ok((Verdict::Reject, None));
    }
    if let Some(computation) = shortest::search(saturation, options) {
        return Ok((Verdict::Accept, Some(computation)));
    }
    let derivation = derivation::Derivation::new(Saturation::run(program, stepper, options, Keep::Origins)?);
    if derivation.length() > options.max_trace as u64 {
        return Err(RunError::TraceTooLong {
            verdict: Verdict::Accept,
            limit: options.max_trace,
        });
    }
    Ok((Verdict::Accept, Some(derivation.computation())))
}

fn rejection(saturation: Saturation<'_>) -> Survey {
    let machine = saturation.stepper.machine;
    let mut survey = Survey::new(Verdict::Reject);
    let mut last: Vec<_> = saturation.last_facts().map(|(_, state, node)| (state, node)).collect();
    last.sort_unstable_by_key(|&(state, node)| (!machine.is_final(state), state, node));
    for facts in last.chunk_by(|a, b| a.0 == b.0) {
        let state = facts[0].0;
        let is_left = |node: &u32| *node != stacks::EMPTY && machine.acceptance().needs_empty_stack();
        let left: Vec<u32> = facts.iter().map(|fact| fact.1).filter(is_left).collect();
        if left.len() < facts.len() {
            survey.ends.push(state);
        }
        if !left.is_empty() {
            let stack = (survey.leftovers.len() < DETAILS).then(|| saturation.stacks.shortest(&left));
            survey.leftovers.push(Leftover { state, stack });
        }
    }
    survey.ends.sort_unstable();
    survey.rules = flagged(&saturation.used, RuleId);
    survey.work = saturation.work;
    (survey.stuck, survey.sites, survey.more_sites) = saturation.stuck.finish();
    survey
}
