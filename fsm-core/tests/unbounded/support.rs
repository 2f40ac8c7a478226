//! Running a machine, and reading the result as text.

use std::sync::{Arc, Mutex};

use fsm_core::{Machine, Options, Progress, Runner, StateId, Survey, Trace};

pub fn survey(machine: &Machine, text: &str, options: &Options) -> Survey {
    let mut runner = Runner::new(machine, options.clone());
    runner.survey(&machine.word(text)).unwrap()
}

/// The default options with some changes.
pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

pub fn names<'m>(machine: &'m Machine, states: &[StateId]) -> Vec<&'m str> {
    states.iter().map(|&state| machine.state_name(state)).collect()
}

/// The states of a trace's computation, in order; empty if it has none.
pub fn path(trace: &Trace<'_>) -> String {
    let machine = trace.stepper().machine();
    let states: Vec<StateId> = trace.configurations().iter().map(|at| at.state()).collect();
    names(machine, &states).join(" ")
}

/// Whether a trace is a computation that accepts, when it is replayed step by step.
pub fn replays_to_acceptance(trace: &Trace<'_>) -> bool {
    let stepper = trace.stepper();
    let mut configuration = stepper.start();
    let rules = trace.rules().unwrap_or_default();
    rules.iter().all(|&rule| stepper.step(&mut configuration, rule)) && stepper.accepts(&configuration)
}

/// The amounts done that a survey reports to its progress callback.
pub fn reported_progress(machine: &Machine, text: &str, mut options: Options) -> Vec<u64> {
    let reports = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&reports);
    options.progress = Some(Progress::new(move |done, _total| log.lock().unwrap().push(done)));
    survey(machine, text, &options);
    reports.lock().unwrap().clone()
}
