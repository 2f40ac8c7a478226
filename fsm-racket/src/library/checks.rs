//! The test forms. Each records its result in place of failing, so the tests after it still run.

use fsm_core::Word;
use fsm_core::testing::{Example, Outcome, TestResult};

use super::host::{CheckResult, Fsm, FsmInterpreter, record_skipped, skipped, start_check, stored_machine};
use super::names::LEFT_MARKER;
use super::stored::{StoredMachine, Wanted, WordTest};
use super::word_tests::{check_tape, run_word_test};
use super::words::test_input;
use crate::language::{Cell, Env, Eval, Form, Next, Offset, Sameness, Value};

/// The test forms whose names do not start with `check-`.
const OTHER_CHECKS: &str = "check test-check test-equal? test-eq? test-eqv? test-= test-pred test-true test-false \
    test-not-false test-exn test-not-exn";
/// The bytes of a value that a result's message quotes.
const SHOWN_IN_RESULTS: usize = 120;

pub(super) fn forms() -> Vec<Form<Fsm>> {
    vec![
        Form::new("check-equal? check-expect", |interp, syntax, env| {
            compare(interp, syntax, env, Sameness::Equal, Relation::Same)
        }),
        Form::new("check-eqv?", |interp, syntax, env| {
            compare(interp, syntax, env, Sameness::Eqv, Relation::Same)
        }),
        Form::new("check-eq?", |interp, syntax, env| {
            compare(interp, syntax, env, Sameness::Eq, Relation::Same)
        }),
        Form::new("test-equal?", |interp, syntax, env| {
            let ([_title], syntax) = interp.leading(syntax)?;
            compare(interp, syntax, env, Sameness::Equal, Relation::Same)
        }),
        Form::new("check-not-equal?", |interp, syntax, env| {
            compare(interp, syntax, env, Sameness::Equal, Relation::Different)
        }),
        Form::new("check-not-eq?", |interp, syntax, env| {
            compare(interp, syntax, env, Sameness::Eq, Relation::Different)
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
    name.to_ascii_lowercase().starts_with("check-") || OTHER_CHECKS.split_whitespace().any(|check| check == name)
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
    Same,
    Different,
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

/// The expression that a piece of syntax starts with, with its place.
fn operand(interp: &FsmInterpreter, syntax: Value) -> Eval<Cell> {
    interp.heap.cell(syntax).ok_or_else(|| interp.malformed())
}

fn eval_operand(interp: &mut FsmInterpreter, operand: Cell, env: Env) -> Eval {
    interp.move_to(operand.at);
    interp.eval(operand.head, env)
}

fn compare(interp: &mut FsmInterpreter, syntax: Value, env: Env, sameness: Sameness, relation: Relation) -> Eval<Next> {
    check(interp, |interp| {
        let mut actual = operand(interp, syntax)?;
        let mut expected = operand(interp, actual.tail)?;
        let first_is_run = interp.heap.starts_with(actual.head, "sm-apply");
        let second_is_run = interp.heap.starts_with(expected.head, "sm-apply");
        // Some write the expected value first.
        if second_is_run && !first_is_run {
            std::mem::swap(&mut actual, &mut expected);
        }

        let expected = eval_operand(interp, expected, env)?;
        let actual = eval_operand(interp, actual, env)?;
        let is_same = interp.are_same(sameness, actual, expected)?;
        let passed = is_same == (relation == Relation::Same);

        let is_about_one_run = first_is_run != second_is_run;
        let wanted = wanted_verdict(interp, expected, relation).filter(|_| is_about_one_run);
        let expected = interp.heap.show(expected, SHOWN_IN_RESULTS);
        let actual = interp.heap.show(actual, SHOWN_IN_RESULTS);
        let message = match relation {
            Relation::Same if !is_same && expected == actual => {
                format!("expected {expected}, got another value that prints the same")
            }
            Relation::Same => format!("expected {expected}, got {actual}"),
            Relation::Different => format!("expected anything but {expected}, got {actual}"),
        };
        Ok(Finding {
            passed,
            message,
            wanted,
        })
    })
}

/// The verdict that stands in this relation to a value, if the value is a verdict.
fn wanted_verdict(interp: &FsmInterpreter, value: Value, relation: Relation) -> Option<Wanted> {
    let Value::Symbol(name) = value else {
        return None;
    };
    match (relation, interp.heap.name(name)) {
        (Relation::Same, "accept") | (Relation::Different, "reject") => Some(Wanted::Accept),
        (Relation::Same, "reject") | (Relation::Different, "accept") => Some(Wanted::Reject),
        _ => None,
    }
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
        let actual = eval_operand(interp, operand(interp, syntax)?, env)?;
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

/// `check-accept?` and `check-reject?`: a test for each word.
fn check_words(interp: &mut FsmInterpreter, syntax: Value, env: Env, wanted: Wanted) -> Eval<Next> {
    let machine = operand(interp, syntax)?;
    let words: Vec<Cell> = interp.heap.walk(machine.tail).collect();
    start_check(interp)?;
    // The machine is made once, since its constructor may have tests of its own.
    interp.with_temporary_values(|interp| {
        let stored = eval_operand(interp, machine, env).and_then(|handle| stored_machine(interp, handle));
        for word in words {
            start_check(interp)?;
            match &stored {
                Ok(stored) => check_word(interp, stored, word, env, wanted),
                Err(fault) => record_skipped(interp, word.at, fault),
            }
        }
        Ok(Next::Done(Value::Void))
    })
}

fn check_word(interp: &mut FsmInterpreter, stored: &StoredMachine, word: Cell, env: Env, wanted: Wanted) {
    interp.move_to(word.at);
    let input = interp.with_temporary_values(|interp| {
        let value = eval_word(interp, word.head, env)?;
        test_input(interp, stored, value)
    });
    let test = WordTest {
        input,
        wanted,
        at: word.at,
    };
    let result = match test.input.as_ref().map(|input| check_tape(interp, stored, input)) {
        Ok(Err(fault)) => skipped(interp, word.at, &fault),
        _ => run_word_test(interp, stored, &test),
    };
    let example = test.example(interp);
    interp.host.results.push(CheckResult {
        result,
        machine: Some(stored.machine.clone()),
        example,
    });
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
