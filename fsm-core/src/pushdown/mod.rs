//! Pushdown automata, exactly.
//!
//! There may be infinitely many configurations, but the stacks at each state and position form a regular set.
//! [`saturate`] builds an automaton for all of them at once, in at most cubic time and quadratic memory in the word,
//! and linear in both for a machine with few choices. That gives the verdict, and the survey of a [`rejection`].
//!
//! An accepting computation is the [`shortest`] one where a search for it is needed and affordable. Otherwise a second
//! saturation records how each fact came about, and the computation is read off that [`derivation`].

mod derivation;
mod facts;
mod program;
mod rejection;
mod saturate;
mod shortest;
mod stacks;
mod stuck;

use derivation::Derivation;
pub(crate) use program::Program;
use saturate::{Keep, Saturation};

use crate::ids::RuleId;
use crate::options::Options;
use crate::run_error::RunError;
use crate::stepper::Stepper;
use crate::survey::{Survey, distinct_rules};
use crate::verdict::Verdict;

/// A verdict, and the work it took.
pub(crate) struct Decision {
    pub verdict: Verdict,
    pub work: u64,
}

/// The verdict alone, from one saturation that records nothing.
pub(crate) fn apply(program: &Program, stepper: &Stepper<'_>, options: &Options) -> Result<Decision, RunError> {
    let saturation = Saturation::run(program, stepper, options, Keep::Nothing)?;
    Ok(Decision {
        verdict: Verdict::of(saturation.accepts()),
        work: saturation.work,
    })
}

/// What one accepting computation did or, if there is none, what all computations did.
pub(crate) fn survey(program: &Program, stepper: &Stepper<'_>, options: &Options) -> Result<Survey, RunError> {
    let machine = stepper.machine;
    let saturation = Saturation::run(program, stepper, options, Keep::Stuck)?;
    if !saturation.accepts() {
        return Ok(rejection::survey(saturation));
    }

    let mut survey = Survey::new(Verdict::Accept);
    survey.work = saturation.work;
    if let Some(computation) = shortest::search(saturation, options) {
        let last_rule = computation.last().map(|&rule| machine.rule(rule));
        survey.ends = vec![last_rule.map_or(machine.start(), |rule| rule.to())];
        survey.rules = distinct_rules(&computation, machine.rules().len());
        survey.steps = Some(computation.len() as u64);
    } else {
        let derivation = Derivation::of_accepted_word(program, stepper, options)?;
        survey.ends = vec![derivation.end];
        survey.rules = derivation.used_rules();
        survey.steps = Some(derivation.length()).filter(|&steps| steps < u64::MAX);
    }
    Ok(survey)
}

/// The computation that [`survey`] covers; `None` if the word is rejected.
pub(crate) fn accepting_computation(
    program: &Program,
    stepper: &Stepper<'_>,
    options: &Options,
) -> Result<Option<Vec<RuleId>>, RunError> {
    let saturation = Saturation::run(program, stepper, options, Keep::Nothing)?;
    if !saturation.accepts() {
        return Ok(None);
    }
    if let Some(computation) = shortest::search(saturation, options) {
        return Ok(Some(computation));
    }

    let derivation = Derivation::of_accepted_word(program, stepper, options)?;
    if derivation.length() > options.max_trace as u64 {
        return Err(RunError::TraceTooLong {
            verdict: Verdict::Accept,
            limit: options.max_trace,
        });
    }
    Ok(Some(derivation.computation()))
}
