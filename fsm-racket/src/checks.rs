//! The test forms. Each records its result and never fails, so the tests after it still run.

use std::sync::Arc;

use fsm_core::Machine;

use super::eval::Next;
use super::heap::Value;
use super::interpreter::{Env, Eval, Fault, Interpreter};
use fsm_core::testing::Example;
use fsm_core::testing::{Case, Outcome, TestResult};

/// What recording a result costs, in steps.
const RESULT_COST: usize = 500;
const MOST_RESULTS: usize = 50_000;
const SHOWN: usize = 120;

pub(super) struct Checked {
    pub result: TestResult,
    /// The machine that the test ran, if it ran one.
    pub machine: Option<Arc<Machine>>,
    /// The word and verdict, if the test states just that.
    pub example: Option<Example>,
}

#[derive(Default)]
pub(super) struct Checks {
    pub done: Vec<Checked>,
    pub last_run: Option<Case>,
}

impl Interpreter {
    fn start_check(&mut self) -> Eval<()> {
        self.checks.last_run = None;
        if self.checks.done.len() >= MOST_RESULTS {
            return Err(self.fault(format!("the file runs more than the limit of {MOST_RESULTS} tests")));
        }
        self.charge(RESULT_COST)
    }

    /// Record that the test at an offset could not be evaluated.
    pub fn skip(&mut self, at: u32, fault: &Fault) {
        let (location, cause) = (self.source.locate(at as usize), &fault.error.diagnostics()[0]);
        let is_here = cause.location.as_ref().is_none_or(|place| place.line == location.line);
        let reason = if is_here {
            cause.clone().located(None).to_string()
        } else {
            cause.to_string()
        };
        let machine = self.checks.last_run.take().map(|case| case.machine);
        self.checks.done.push(Checked {
            result: TestResult::new(Outcome::Skipped, reason, Some(location)),
            machine,
            example: None,
        });
    }
}

/// Run one test. It gives whether it passed, its message, and the verdict that it wants, if it is about one.
fn check(
    this: &mut Interpreter,
    test: impl FnOnce(&mut Interpreter) -> Eval<(bool, String, Option<bool>)>,
) -> Eval<Next> {
    this.start_check()?;
    let at = this.at;
    match this.briefly(test) {
        Err(fault) => this.skip(at, &fault),
        Ok((passed, message, accept)) => {
            let (case, location) = (this.checks.last_run.take(), Some(this.source.locate(at as usize)));
            let machine = case.as_ref().map(|case| case.machine.clone());
            let example = case.clone().zip(accept).map(|(case, accept)| Example {
                word: case.word,
                head: case.head,
                accept,
                location: None,
            });
            let message = fsm_core::Word::visible(&message).into_owned();
            let mut result = TestResult::new(
                if passed { Outcome::Passed } else { Outcome::Failed },
                message,
                location,
            );
            result.case = case.filter(|_| !passed);
            this.checks.done.push(Checked {
                result,
                machine,
                example,
            });
        }
    }
    Ok(Next::Done(Value::Void))
}

pub(super) fn compare(this: &mut Interpreter, rest: Value, env: Env, should_equal: bool) -> Eval<Next> {
    check(this, |this| {
        let (expressions, _message) = this.leading::<2>(rest)?;
        let is_run = |expression| {
            this.heap
                .cell(expression)
                .is_some_and(|call| this.heap.is(call.head, "sm-apply"))
        };
        let runs = expressions.map(is_run);
        // Some write the expected value first.
        let [actual, expected] = if runs == [false, true] {
            [expressions[1], expressions[0]]
        } else {
            expressions
        };
        let (expected, actual) = (this.eval(expected, env)?, this.eval(actual, env)?);
        let wanted = ["reject", "accept"]
            .iter()
            .position(|verdict| this.heap.is(expected, verdict))
            .filter(|_| runs[0] != runs[1]);
        let passed = this.equal(actual, expected)? == should_equal;
        let [actual, expected] = [actual, expected].map(|value| this.heap.show(value, SHOWN));
        let message = format!(
            "expected {}{expected}, got {actual}",
            if should_equal { "" } else { "anything but " }
        );
        Ok((passed, message, wanted.map(|wanted| (wanted == 1) == should_equal)))
    })
}

pub(super) fn value(
    this: &mut Interpreter,
    rest: Value,
    env: Env,
    expected: &str,
    holds: fn(Value) -> bool,
) -> Eval<Next> {
    check(this, |this| {
        let actual = this
            .leading(rest)
            .and_then(|([expression], _)| this.eval(expression, env))?;
        Ok((
            holds(actual),
            format!("expected {expected}, got {}", this.heap.show(actual, SHOWN)),
            None,
        ))
    })
}

pub(super) fn satisfies(this: &mut Interpreter, test: Value, expression: Value, env: Env) -> Eval<Next> {
    check(this, |this| {
        let (predicate, actual) = (this.eval(test, env)?, this.eval(expression, env)?);
        let message = format!(
            "expected {} to hold of {}",
            this.heap.show(test, SHOWN),
            this.heap.show(actual, SHOWN)
        );
        Ok((this.call(predicate, &[actual])?.is_true(), message, None))
    })
}

/// `check-accept?` and `check-reject?`: a test for each word.
pub(super) fn verdicts(this: &mut Interpreter, rest: Value, env: Env, accept: bool) -> Eval<Next> {
    let ([machine], words) = this.leading(rest)?;
    for cell in this.heap.walk(words).collect::<Vec<_>>() {
        this.start_check()?;
        let prepared = this.briefly(|this| {
            let made = this.eval(machine, env).and_then(|value| this.made(value))?;
            // A tape and a head may stand in brackets without a quote before them, and so may the tape.
            let word = match this.heap.exactly(cell.head) {
                Some([tape @ Value::Pair(_), head @ Value::Int(_)]) => {
                    let is_data = this.heap.cell(tape).is_some_and(|first| this.heap.is(first.head, "@"));
                    let tape = if is_data { tape } else { this.eval(tape, env)? };
                    this.list(&[tape, head])?
                }
                _ => this.eval(cell.head, env)?,
            };
            this.charge(made.machine.rules().len())?;
            Ok((made.machine, this.example(word, accept, cell.at)?))
        });
        match prepared {
            Err(fault) => this.skip(cell.at, &fault),
            Ok((machine, example)) => {
                let result = example.test(&machine, &this.options, &mut this.budget);
                this.checks.done.push(Checked {
                    result,
                    machine: Some(machine),
                    example: Some(example),
                });
            }
        }
    }
    Ok(Next::Done(Value::Void))
}
