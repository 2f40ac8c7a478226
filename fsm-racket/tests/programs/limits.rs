//! The bounds on what a stranger's program may use. The meter's own tests cover how the steps are shared out.

use fsm_core::Options;
use fsm_core::testing::Outcome;
use insta::assert_snapshot;

use crate::helpers::{EVEN, fault, fault_after, read, report, results, value, value_after};

/// `(spend n)` uses n million steps in little time: a comparison is charged in advance, however easy it is.
fn with_spend(program: &str) -> String {
    format!("{EVEN} (define (spend n) (for ([i n]) (sm-testequiv? EVEN EVEN))) {program}")
}

#[test]
fn calls_may_be_nested_thirty_thousand_deep() {
    let depth = "(define (depth n) (if (= n 0) 0 (+ 1 (depth (- n 1)))))";
    assert_eq!(value_after(depth, "(depth 29900)"), "29900");
    assert_snapshot!(
        fault_after(depth, "(depth 30000)"),
        @"evaluation was stopped at its limit of 30000 nested calls; does a recursion never end?"
    );
}

#[test]
fn tail_calls_are_not_nested() {
    assert_eq!(
        value("(let loop ([n 40000]) (if (= n 0) 'done (loop (- n 1))))"),
        "done"
    );
}

#[test]
fn an_endless_definition_spoils_only_itself() {
    let program = with_spend("(define X (spend 1000000))\n(check-true X)\n(check-not-false (spend 1))");
    assert_snapshot!(report(&results(&program)), @r"
    2 Skipped: line 1: evaluation was stopped at its limit on steps; does a recursion never end?
    3 Passed: expected anything but #f, got #<void>
    ");
}

#[test]
fn a_construction_is_charged_to_the_evaluation_that_asks_for_it() {
    let program = with_spend(
        "
        (define (rules n) (list (list n 'a (+ n 1)) (list n 'b (+ n 1))))
        (define (big) (make-ndfa (range 41) '(a b) 0 '(40)
                                 `((0 a 0) (0 b 0) (0 a 1) ,@(append-map rules (range 1 40)))))",
    );
    assert_snapshot!(
        fault_after(&program, "(begin (spend 29) (ndfa->dfa (big)))"),
        @"evaluation was stopped at its limit on steps; does a recursion never end?"
    );
}

#[test]
fn a_definition_cannot_need_itself() {
    assert_snapshot!(fault_after("(define X (list X))", "X"), @"X is used before its definition is complete");
}

#[test]
fn the_options_bound_each_run() {
    let program = read(
        "(define M (make-tm '(S Y) '() `(((S ,BLANK) (S ,RIGHT))) 'S '(Y) 'Y))
        (check-equal? (sm-apply M '(@ _)) 'reject)",
    );
    let mut options = Options::default();
    options.max_steps = 1_000;
    assert_snapshot!(
        report(&program.test(None, &options).results),
        @"2 Skipped: the verdict on @_ is undecided within the budget"
    );
}

#[test]
fn the_number_of_tests_is_limited() {
    let results = results("(for ([n 60000]) (check-true #t))");
    let passed = results.iter().filter(|result| result.outcome == Outcome::Passed);
    assert_eq!(passed.count(), 50_000);
    assert_snapshot!(results.last().unwrap().message, @"the file runs more than the limit of 50000 tests");
}

#[test]
fn files_and_processes_have_no_names() {
    assert_snapshot!(
        fault(r#"(open-input-file "x")"#),
        @"open-input-file is not defined in this file, and is not part of the Racket that fsm evaluates"
    );
    assert_snapshot!(
        fault(r#"(system "true")"#),
        @"system is not defined in this file, and is not part of the Racket that fsm evaluates"
    );
}

#[test]
fn memory_is_limited() {
    let copies = "(let ([l (range 1000)]) (for ([n (in-naturals)]) (reverse l)))";
    assert_snapshot!(fault(copies), @"evaluation was stopped at its limit on memory; does a recursion never end?");
}
