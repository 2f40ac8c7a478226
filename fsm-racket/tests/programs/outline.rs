//! Which of a file's forms count as machines, and which as tests.

use insta::assert_snapshot;

use crate::helpers::{EVEN, machine, read, report, results, value_after};

#[test]
fn machines_are_found_through_the_files_own_functions() {
    let program = read(
        "(define (inner) (make-ndfa '(S) '() 'S '() '()))
        (define (outer) (inner))
        (define B (outer))
        (define A (sm-kleenestar B))
        (define states (sm-states (outer)))",
    );
    assert_eq!(program.machine_names(), ["B", "A"]);
}

#[test]
fn a_name_that_is_no_machine_gives_none() {
    let program = read("(define n 1)");
    assert!(program.machine("n").is_none());
    assert!(program.machine("missing").is_none());
}

#[test]
fn quoted_data_makes_no_machine_but_what_follows_a_comma_may() {
    let program = read("(define A (missing 'make-dfa `(make-dfa))) (define B (missing `((,(make-dfa)))))");
    assert_eq!(program.machine_names(), ["B"]);
}

#[test]
fn a_machine_without_a_name_is_named_after_its_line() {
    let program = read("#lang fsm\n\n(make-ndfa '(S) '() 'S '() '())");
    assert_eq!(program.machine_names(), ["line-3"]);
    assert_eq!(machine(&program, "line-3").name, "line-3");
}

#[test]
fn the_later_of_two_definitions_counts() {
    let program = read(&format!("{EVEN} (define EVEN (make-ndfa '(S) '() 'S '() '()))"));
    assert_eq!(program.machine_names(), ["EVEN"]);
    assert_eq!(machine(&program, "EVEN").machine.states().len(), 1);
}

#[test]
fn a_definition_may_come_after_its_use() {
    let definitions = "(define a (+ b 1)) (define b 1)";
    assert_eq!(value_after(definitions, "a"), "2");
}

#[test]
fn a_malformed_definition_spoils_only_its_own_name() {
    let program = format!("(define M (make-dfa) extra)\n{EVEN} (check-accept? EVEN '())");
    assert_snapshot!(report(&results(&program)), @r"
    1 Skipped: M cannot be evaluated: line 1: a definition has one name and one value
    2 Passed: ε is accepted
    ");
}

#[test]
fn tests_are_found_in_modules_groups_functions_and_definitions() {
    let program = "(module+ test (begin (check-equal? 1 1)))
        (test-case \"title\" (check-equal? 2 2))
        (define (try n) (check-equal? n n))
        (try 3)
        (define suite (test-suite \"title\" (try 4)))
        (provide check-equal?)";
    assert_snapshot!(report(&results(program)), @r"
    1 Passed: expected 1, got 1
    2 Passed: expected 2, got 2
    3 Passed: expected 3, got 3
    3 Passed: expected 4, got 4
    ");
}

#[test]
fn a_renamed_import_is_not_taken_for_the_built_in_function() {
    let text = "(require (only-in racket/list [last first])) (check-equal? (first '(1 2)) 2)";
    assert_snapshot!(report(&results(text)), @"1 Skipped: first is a renamed import, and fsm does not follow those");
}
