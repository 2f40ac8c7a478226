//! What can be asked about a finite automaton and a word: the verdict, the survey and one computation.

use super::engine::{OnStuck, Stop};
use super::forward_pass::{ForwardPass, Purpose};
use super::letters::{Code, Letters, Readable};
use super::scanner::Scanner;
use super::traceback::Traceback;
use super::{rejection, replay, shortest};
use crate::ids::RuleId;
use crate::machine::{Kind, Machine};
use crate::options::Options;
use crate::stepper::Stepper;
use crate::survey::{Survey, distinct_rules};
use crate::verdict::Verdict;

/// The most symbols between two progress reports.
const REPORT_INTERVAL: usize = 1 << 16;

/// Read a word from wherever the scanner is. Returns whether any computation survives.
pub(crate) fn feed(scanner: &mut Scanner<'_>, stepper: &Stepper<'_>, options: &Options) -> bool {
    let survives = match Readable::of(stepper) {
        Readable::Narrow(letters) => feed_letters(scanner, letters, options),
        Readable::Wide(letters) => feed_letters(scanner, letters, options),
    };
    survives && stepper.readable == stepper.word.len()
}

/// What all computations did or, on an accepted word, what one accepting computation did.
pub(crate) fn survey(stepper: &Stepper<'_>, options: &Options) -> Survey {
    let machine = stepper.machine;
    let pass = forward_pass(stepper, options, Purpose::Survey);
    if !pass.accepts() {
        return rejection::survey(stepper, pass);
    }
    if let Some(computation) = shortest::search(stepper, options) {
        return survey_of_computation(machine, &computation);
    }

    let mut survey = Survey::new(Verdict::Accept);
    let mut traceback = Traceback::marking(machine, pass.scanner.set());
    survey.ends = vec![traceback.state()];
    trace_back(stepper, pass, &mut traceback, options);
    survey.rules = traceback.used_rules();
    survey
}

/// A verdict, with the computation that shows it if there is one.
pub(crate) struct Traced {
    pub verdict: Verdict,
    /// One that is longer than `max_trace` is incomplete, but still longer than that.
    pub computation: Option<Vec<RuleId>>,
}

/// The accepting computation, or a DFA's only one.
pub(crate) fn trace(stepper: &Stepper<'_>, options: &Options) -> Traced {
    let pass = forward_pass(stepper, options, Purpose::Trace);
    let verdict = Verdict::of(pass.accepts());
    let computation = if stepper.machine.kind() == Kind::Dfa {
        Some(deterministic_computation(stepper, options))
    } else if pass.accepts() {
        Some(accepting_computation(stepper, pass, options))
    } else {
        None
    };
    Traced { verdict, computation }
}

fn feed_letters<C: Code>(scanner: &mut Scanner<'_>, letters: Letters<'_, C>, options: &Options) -> bool {
    for at in (0..letters.len()).step_by(REPORT_INTERVAL) {
        options.report(at as u64, letters.len() as u64);
        let scanned = scanner.advance(letters.window(at, REPORT_INTERVAL), OnStuck::Continue);
        if scanned.stop != Stop::End {
            return false;
        }
    }
    true
}

fn forward_pass<'a>(stepper: &Stepper<'a>, options: &Options, purpose: Purpose) -> ForwardPass<'a> {
    match Readable::of(stepper) {
        Readable::Narrow(letters) => ForwardPass::run(stepper, letters, options, purpose),
        Readable::Wide(letters) => ForwardPass::run(stepper, letters, options, purpose),
    }
}

fn trace_back(stepper: &Stepper<'_>, mut pass: ForwardPass<'_>, traceback: &mut Traceback<'_>, options: &Options) {
    let scanner = &mut pass.scanner;
    match Readable::of(stepper) {
        Readable::Narrow(letters) => replay::trace_back(scanner, letters, pass.checkpoints, traceback, options),
        Readable::Wide(letters) => replay::trace_back(scanner, letters, pass.checkpoints, traceback, options),
    }
}

fn survey_of_computation(machine: &Machine, computation: &[RuleId]) -> Survey {
    let end = match computation.last() {
        Some(&rule) => machine.rule(rule).to(),
        None => machine.start(),
    };
    let mut survey = Survey::new(Verdict::Accept);
    survey.ends = vec![end];
    survey.rules = distinct_rules(computation, machine.rules().len());
    survey.steps = Some(computation.len() as u64);
    survey
}

fn accepting_computation(stepper: &Stepper<'_>, pass: ForwardPass<'_>, options: &Options) -> Vec<RuleId> {
    if let Some(computation) = shortest::search(stepper, options) {
        return computation;
    }
    let mut traceback = Traceback::listing(stepper.machine, pass.scanner.set(), options.max_trace);
    trace_back(stepper, pass, &mut traceback, options);
    traceback.computation()
}

/// A DFA's one computation as far as it goes, or to one step more than `max_trace`.
fn deterministic_computation(stepper: &Stepper<'_>, options: &Options) -> Vec<RuleId> {
    let machine = stepper.machine;
    let most_steps = stepper.readable.min(options.max_trace.saturating_add(1));
    let mut computation = Vec::new();
    let mut state = machine.start();
    for at in 0..most_steps {
        let Some(&rule) = machine.rules_reading(state, stepper.symbol(at)).first() else {
            break;
        };
        computation.push(rule);
        state = machine.rule(rule).to();
    }
    computation
}
