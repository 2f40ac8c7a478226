//! Running the tests and invariants that a file states, within one budget.

use std::sync::Arc;

use fsm_core::language::{Invariant, Limits, regex};
use fsm_core::testing::{Budget, Claim, Example, Outcome, TestResult, check_invariant};
use fsm_core::{Machine, Options};
use fsm_testkit::{anbn, turing_machine};
use insta::assert_snapshot;

/// A Turing machine that accepts `a`, and goes right for ever on the empty word.
fn endless() -> Machine {
    turing_machine("SaYaS S_S_R").build().unwrap()
}

fn full_budget() -> Budget {
    Budget::new(&Options::default())
}

/// Options under which an endless run stops soon, for lack of memory, and is charged all of `max_steps`.
fn little_memory() -> Options {
    let mut options = Options::default();
    options.memory_bytes = 1_000;
    options
}

fn spent_budget() -> Budget {
    let mut budget = full_budget();
    for _ in 0..5 {
        expect_accepted(endless(), "", &mut budget);
    }
    budget
}

fn expect_accepted(machine: Machine, word: &str, budget: &mut Budget) -> TestResult {
    let example = Example {
        word: machine.word(word).into_owned(),
        head: None,
        accept: true,
        location: None,
    };
    example.test(&Arc::new(machine), &little_memory(), budget)
}

fn check(machine: Machine, invariant: Invariant, budget: &mut Budget) -> TestResult {
    let mut limits = Limits::default();
    limits.max_length = Some(2);
    let claim = Claim {
        invariant,
        location: None,
    };
    check_invariant(&Arc::new(machine), "M", &claim, &limits, budget)
}

/// Check that in its start state a machine has read a word of this expression.
fn check_start(machine: Machine, expression: &str, budget: &mut Budget) -> TestResult {
    let invariant = Invariant::language(machine.start(), expression, regex(expression, &["a", "b"]).unwrap());
    check(machine, invariant, budget)
}

fn shown(result: &TestResult) -> String {
    format!("{:?}: {}", result.outcome, result.message)
}

#[test]
fn a_test_that_passes_has_no_run_to_show() {
    let result = expect_accepted(turing_machine("SaYaS").build().unwrap(), "a", &mut full_budget());
    assert_snapshot!(shown(&result), @"Passed: a is accepted");
    assert!(result.case.is_none() && !result.is_invariant);
}

#[test]
fn a_test_that_fails_has_its_run() {
    let result = expect_accepted(endless(), "b", &mut full_budget());
    assert_snapshot!(shown(&result), @"Failed: b should be accepted, but is rejected");
    assert_eq!(result.case.unwrap().word.to_string(), "b");
}

#[test]
fn an_undecided_test_is_skipped() {
    assert_snapshot!(shown(&expect_accepted(endless(), "", &mut full_budget())), @"Skipped: the verdict on ε is undecided within the budget");
}

#[test]
fn after_five_endless_runs_only_short_runs_get_a_verdict() {
    let mut budget = spent_budget();
    assert_snapshot!(shown(&expect_accepted(endless(), "", &mut budget)), @"Skipped: the file's earlier tests used up its budget");
    assert_eq!(expect_accepted(endless(), "a", &mut budget).outcome, Outcome::Passed);
    assert_eq!(budget.limit(&Options::default(), None).max_steps, 100_000);
}

#[test]
fn a_tests_own_head_overrules_the_options() {
    let mut options = Options::default();
    options.head = Some(1);
    assert_eq!(full_budget().limit(&options, Some(2)).head, Some(2));
    assert_eq!(full_budget().limit(&options, None).head, Some(1));
}

#[test]
fn a_regular_invariant_is_proved_or_refuted() {
    assert_snapshot!(shown(&check_start(anbn(), "a*", &mut full_budget())), @"Passed: invariant a* of state S in M is proved for all words");

    let refuted = check_start(anbn(), "ε|a", &mut full_budget());
    assert_snapshot!(shown(&refuted), @"Failed: invariant ε|a of state S in M fails after reading aa");
    assert!(refuted.is_invariant);
    assert_eq!(refuted.case.unwrap().word.to_string(), "aa");
}

#[test]
fn a_turing_machines_invariant_fails_on_a_tape() {
    assert_snapshot!(shown(&check_start(turing_machine("SaYaS").build().unwrap(), "ε", &mut full_budget())), @"Failed: invariant ε of state S in M fails on the tape a, if the machine may start on that with its head at 0");
}

#[test]
fn a_predicate_is_only_tried() {
    let always = Invariant::predicate(anbn().start(), "always", |_| Ok(true));
    assert_snapshot!(shown(&check(anbn(), always, &mut full_budget())), @"Passed: invariant always of state S in M holds on all words of up to 2 symbols; this is no proof");
}

#[test]
fn an_invariant_without_an_answer_is_skipped() {
    let broken = Invariant::predicate(anbn().start(), "broken", |_| Err("it divides by zero".to_owned()));
    assert_snapshot!(shown(&check(anbn(), broken, &mut full_budget())), @"Skipped: invariant broken of state S in M could not be checked: on ε: it divides by zero");
    assert_snapshot!(shown(&check_start(anbn(), "a*", &mut spent_budget())), @"Skipped: invariant a* of state S in M could not be checked: the file's earlier tests used up its budget");
}
