//! The test forms. Each records its result in place of failing, so the tests after it still run.

use std::sync::Arc;

use fsm_core::testing::{Example, Outcome, TestResult};
use fsm_core::{Machine, Word};

use super::convert::{LEFT_MARKER, Wanted, example_of};
use super::host::{CheckResult, Fsm, FsmInterpreter, stored_machine};
use crate::language::{Cell, Env, Eval, Fault, Form, Next, Offset, Value};

/// What recording a result costs, in steps.
const RESULT_COST: usize = 500;
const MOST_RESULTS: usize = 50_000;
/// The bytes of a value that a result's message quotes.
const SHOWN_IN_RESULTS: usize = 120;

pub(super) fn forms() -> Vec<Form<Fsm>> {
    vec![
        Form::new("check-equal? check-expect check-eq? check-eqv?", check_equal),
        Form::new("test-equal?", |interp, syntax, env| {
            let ([_title], syntax) = interp.leading(syntax)?;
            check_equal(interp, syntax, env)
        }),
        Form::new("check-not-equal? check-not-eq?", |interp, syntax, env| {
            check(interp, |interp| compare(interp, syntax, env, Relation::Different))
        }),
        Form::new("check-true", |interp, syntax, env| {
            check_value(interp, syntax, env, "#t", |value| value == Value::Bool(true))
        }),
        Form::new("check-false", |interp, syntax, env| {
            check_value(interp, syntax, env, "#f", |value| !value.is_true())
        }),
        Form::new("check-not-false", |interp, syntax, env| {
            check_value(interp, syntax, env, "anything but #f", Value::is_true)
        }),
        Form::new("check-pred", |interp, syntax, env| {
            let ([predicate, subject], _message) = interp.leading(syntax)?;
            check_predicate(interp, predicate, subject, env)
        }),
        Form::new("check-satisfied", |interp, syntax, env| {
            let ([subject, predicate], _message) = interp.leading(syntax)?;
            check_predicate(interp, predicate, subject, env)
        }),
        Form::new("check-accept? check-accept", |interp, syntax, env| {
            check_words(interp, syntax, env, Wanted::Accept)
        }),
        Form::new("check-reject? check-reject", |interp, syntax, env| {
            check_words(interp, syntax, env, Wanted::Reject)
        }),
    ]
}

/// Whether a name is that of a test form. Those that are not supported count too, so that they are reported as skipped.
pub(crate) fn is_check(name: &str) -> bool {
    name.to_ascii_lowercase().starts_with("check-") || name == "test-equal?"
}

/// Record that the test at an offset could not be evaluated.
pub(crate) fn record_skipped(interp: &mut FsmInterpreter, at: Offset, fault: &Fault) {
    let location = interp.source.locate(at as usize);
    let mut cause = fault.cause().clone();
    // The reason names its line only if that is not the test's own.
    if cause.location.as_ref().is_some_and(|place| place.line == location.line) {
        cause = cause.located(None);
    }

    let machine = interp.host.last_run.take().map(|case| case.machine);
    interp.host.results.push(CheckResult {
        result: TestResult::new(Outcome::Skipped, cause.to_string(), Some(location)),
        machine,
        example: None,
    });
}

/// What a test found, once it was evaluated.
struct Finding {
    passed: bool,
    message: String,
    /// The verdict that the test wants of its run, if it is about one.
    wanted: Option<Wanted>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Relation {
    Equal,
    Different,
}

fn start_check(interp: &mut FsmInterpreter) -> Eval<()> {
    interp.host.last_run = None;
    if interp.host.results.len() >= MOST_RESULTS {
        return Err(interp.fault(format!("the file runs more than the limit of {MOST_RESULTS} tests")));
    }
    interp.charge(RESULT_COST)
}

/// Run one test, and record how it came out.
fn check(interp: &mut FsmInterpreter, test: impl FnOnce(&mut FsmInterpreter) -> Eval<Finding>) -> Eval<Next> {
    start_check(interp)?;
    let at = interp.at;
    match interp.with_temporary_values(test) {
        Ok(finding) => record_finding(interp, at, &finding),
        Err(fault) => record_skipped(interp, at, &fault),
    }
    Ok(Next::Done(Value::Void))
}

fn record_finding(interp: &mut FsmInterpreter, at: Offset, finding: &Finding) {
    let case = interp.host.last_run.take();
    let machine = case.as_ref().map(|case| case.machine.clone());
    let example = case.as_ref().zip(finding.wanted).map(|(case, wanted)| Example {
        word: case.word.clone(),
        head: case.head,
        accept: wanted == Wanted::Accept,
        location: None,
    });

    let outcome = if finding.passed {
        Outcome::Passed
    } else {
        Outcome::Failed
    };
    let location = interp.source.locate(at as usize);
    let mut result = TestResult::new(outcome, Word::visible(&finding.message).into_owned(), Some(location));
    if !finding.passed {
        result.case = case;
    }
    interp.host.results.push(CheckResult {
        result,
        machine,
        example,
    });
}

fn check_equal(interp: &mut FsmInterpreter, syntax: Value, env: Env) -> Eval<Next> {
    check(interp, |interp| compare(interp, syntax, env, Relation::Equal))
}

fn compare(interp: &mut FsmInterpreter, syntax: Value, env: Env, relation: Relation) -> Eval<Finding> {
    let ([mut actual, mut expected], _message) = interp.leading(syntax)?;
    let first_is_run = interp.heap.starts_with(actual, "sm-apply");
    let second_is_run = interp.heap.starts_with(expected, "sm-apply");
    // Some write the expected value first.
    if second_is_run && !first_is_run {
        std::mem::swap(&mut actual, &mut expected);
    }

    let expected = interp.eval(expected, env)?;
    let actual = interp.eval(actual, env)?;
    let is_equal = interp.equal(actual, expected)?;

    let is_about_one_run = first_is_run != second_is_run;
    let wanted = wanted_verdict(interp, expected, relation).filter(|_| is_about_one_run);
    let expected = interp.heap.show(expected, SHOWN_IN_RESULTS);
    let actual = interp.heap.show(actual, SHOWN_IN_RESULTS);
    Ok(match relation {
        Relation::Equal => Finding {
            passed: is_equal,
            message: format!("expected {expected}, got {actual}"),
            wanted,
        },
        Relation::Different => Finding {
            passed: !is_equal,
            message: format!("expected anything but {expected}, got {actual}"),
            wanted,
        },
    })
}

/// The verdict that stands in this relation to a value, if the value is a verdict.
fn wanted_verdict(interp: &FsmInterpreter, value: Value, relation: Relation) -> Option<Wanted> {
    let is_accept = interp.heap.is(value, "accept");
    if !is_accept && !interp.heap.is(value, "reject") {
        return None;
    }
    Some(match (relation, is_accept) {
        (Relation::Equal, true) | (Relation::Different, false) => Wanted::Accept,
        (Relation::Equal, false) | (Relation::Different, true) => Wanted::Reject,
    })
}

/// A test of one value. `expected` describes the values for which `holds` is true.
fn check_value(
    interp: &mut FsmInterpreter,
    syntax: Value,
    env: Env,
    expected: &str,
    holds: fn(Value) -> bool,
) -> Eval<Next> {
    check(interp, |interp| {
        let ([expression], _message) = interp.leading(syntax)?;
        let actual = interp.eval(expression, env)?;
        Ok(Finding {
            passed: holds(actual),
            message: format!(
                "expected {expected}, got {}",
                interp.heap.show(actual, SHOWN_IN_RESULTS)
            ),
            wanted: None,
        })
    })
}

fn check_predicate(interp: &mut FsmInterpreter, predicate: Value, subject: Value, env: Env) -> Eval<Next> {
    check(interp, |interp| {
        let function = interp.eval(predicate, env)?;
        let actual = interp.eval(subject, env)?;
        let message = format!(
            "expected {} to hold of {}",
            interp.heap.show(predicate, SHOWN_IN_RESULTS),
            interp.heap.show(actual, SHOWN_IN_RESULTS)
        );
        Ok(Finding {
            passed: interp.call(function, &[actual])?.is_true(),
            message,
            wanted: None,
        })
    })
}

/// One word of `check-accept?` or `check-reject?`, ready to be run.
struct WordTest {
    machine: Arc<Machine>,
    example: Example,
}

/// `check-accept?` and `check-reject?`: a test for each word.
fn check_words(interp: &mut FsmInterpreter, syntax: Value, env: Env, wanted: Wanted) -> Eval<Next> {
    let ([machine], words) = interp.leading(syntax)?;
    let words: Vec<Cell> = interp.heap.walk(words).collect();
    for word in words {
        start_check(interp)?;
        match interp.with_temporary_values(|interp| prepare_word_test(interp, machine, word, env, wanted)) {
            Ok(test) => run_word_test(&mut interp.host, test),
            Err(fault) => record_skipped(interp, word.at, &fault),
        }
    }
    Ok(Next::Done(Value::Void))
}

fn prepare_word_test(
    interp: &mut FsmInterpreter,
    machine: Value,
    word: Cell,
    env: Env,
    wanted: Wanted,
) -> Eval<WordTest> {
    let handle = interp.eval(machine, env)?;
    let machine = stored_machine(interp, handle)?.machine;
    let value = eval_word(interp, word.head, env)?;
    interp.charge(machine.rules().len())?;
    let example = example_of(interp, value, wanted, word.at)?;
    Ok(WordTest { machine, example })
}

/// A tape and a head may stand in brackets without a quote before them, and so may the tape.
fn eval_word(interp: &mut FsmInterpreter, expression: Value, env: Env) -> Eval {
    let Some([mut tape @ Value::Pair(_), head @ Value::Int(_)]) = interp.heap.exactly(expression) else {
        return interp.eval(expression, env);
    };
    if !interp.heap.starts_with(tape, LEFT_MARKER) {
        tape = interp.eval(tape, env)?;
    }
    interp.list(&[tape, head])
}

fn run_word_test(host: &mut Fsm, test: WordTest) {
    let result = test.example.test(&test.machine, &host.options, &mut host.budget);
    host.results.push(CheckResult {
        result,
        machine: Some(test.machine),
        example: Some(test.example),
    });
}
