//! Finding a machine's invariants, and calling them.

use fsm_core::language::{Finding, Limits};
use fsm_core::testing::Claim;
use fsm_racket::{NamedMachine, Program};
use insta::assert_snapshot;

use crate::helpers::{ANBN, EVEN, TWO_TAPES, WRITER, machine, read, report, results};

/// Each of a machine's invariants, as `state: predicate`.
fn invariants(program: &Program, name: &str) -> Vec<String> {
    let named = machine(program, name);
    let claims = program.claims(&named);
    let invariants = claims.iter().map(|claim| &claim.invariant);
    invariants
        .map(|invariant| format!("{}: {}", named.machine.state_name(invariant.state()), invariant.name()))
        .collect()
}

/// What comes of trying a claim on short words.
fn try_claim(named: &NamedMachine, claim: &Claim) -> String {
    let mut limits = Limits::default();
    limits.max_length = Some(4);
    match claim.invariant.check(&named.machine, &limits) {
        Finding::Refuted { word, .. } => format!("fails on {word}"),
        Finding::Unknown(reason) => reason,
        _ => "holds".to_owned(),
    }
}

/// What comes of the first invariant of the first machine.
fn try_first(text: &str) -> String {
    let program = read(text);
    let named = machine(&program, &program.machine_names()[0]);
    try_claim(&named, &program.claims(&named)[0])
}

#[test]
fn predicates_are_found_by_their_states_names() {
    let program = read(&format!(
        "{EVEN} (define (O-inv w) #t) (define (S-INV w) #t) (define (X-INV w) #t)"
    ));
    assert_eq!(invariants(&program, "EVEN"), ["S: S-INV", "O: O-inv"]);
}

#[test]
fn a_named_predicate_belongs_to_the_last_machine_that_it_fits() {
    let program = read(&format!(
        "{EVEN} (define A (make-ndfa '(S) '() 'S '() '())) {ANBN} (define (S-INV w) #t)"
    ));
    assert_eq!(invariants(&program, "A"), ["S: S-INV"]);
    assert!(invariants(&program, "EVEN").is_empty());
    assert!(invariants(&program, "ANBN").is_empty());
}

#[test]
fn predicates_given_to_a_visualizer_replace_the_named_ones() {
    let program = read(&format!(
        "{EVEN} (define (S-INV w) #t) (define (early w) #t) (define (late w) #t)
        (sm-visualize EVEN (list 'O early))
        (sm-viz EVEN '(a) (list (list 'O late)))"
    ));
    assert_eq!(invariants(&program, "EVEN"), ["O: late"]);
}

#[test]
fn a_given_predicate_that_cannot_be_evaluated_is_a_skipped_test() {
    let program = format!("{EVEN}\n(sm-visualize EVEN (list 'S missing))");
    assert_snapshot!(
        report(&results(&program)),
        @"2 Skipped: missing is not defined in this file, and is not part of the Racket that fsm evaluates"
    );
}

#[test]
fn a_finite_automatons_predicate_gets_the_consumed_input() {
    assert_eq!(
        try_first(&format!("{EVEN} (define (S-INV w) (even? (count (curry eq? 'a) w)))")),
        "holds"
    );
    assert_eq!(
        try_first(&format!("{EVEN} (define (O-INV w) (not (equal? w '(b a))))")),
        "fails on ba"
    );
}

#[test]
fn a_pushdown_automatons_predicate_gets_the_stack_too() {
    assert_eq!(
        try_first(&format!(
            "{ANBN} (define (S-INV w stack) (equal? stack (map (const 'X) w)))"
        )),
        "holds"
    );
}

#[test]
fn a_turing_machines_predicate_gets_the_tapes_and_heads() {
    let one_tape = "(define (H-INV tape head) (eq? (list-ref tape head) 'b))";
    assert_eq!(try_first(&format!("{WRITER} {one_tape}")), "holds");

    let two_tapes = "(define (S-INV tapes) (equal? (second tapes) '(0 (_))))";
    assert_eq!(try_first(&format!("{TWO_TAPES} {two_tapes}")), "holds");
}

#[test]
fn a_fault_in_a_predicate_is_reported_with_its_line() {
    assert_snapshot!(
        try_first(&format!("{EVEN}\n(define (S-INV w) (first w))")),
        @"on ε: line 2: a longer list is expected here, not ()"
    );
}

#[test]
fn any_function_can_be_claimed_by_name() {
    let program = read(&format!(
        "{EVEN}\n(define (short? w) (< (length w) 2))\n(define limit 2)"
    ));
    let even = machine(&program, "EVEN");
    let claim = |name| program.claim(&even, even.machine.start(), name);

    assert_eq!(try_claim(&even, &claim("short?").unwrap()), "fails on aa");
    assert_snapshot!(claim("short").unwrap_err(), @"the file does not define short; did you mean short?");
    assert_snapshot!(claim("limit").unwrap_err(), @"line 3: limit is not a function");
}

#[test]
fn a_pushdown_predicate_is_checked_only_where_acceptance_is_possible() {
    let guesser = "(define P (make-ndpda '(S F) '(a) '(X) 'S '(F)
        `(((S a ,EMP) (S (X))) ((S a (X)) (S ,EMP)) ((S ,EMP ,EMP) (F ,EMP)))))";
    assert_eq!(
        try_first(&format!("{guesser} (define (F-INV w stack) (empty? stack))")),
        "holds"
    );
    assert_eq!(
        try_first(&format!("{guesser} (define (S-INV w stack) (empty? stack))")),
        "fails on a"
    );
}

#[test]
fn a_predicate_belongs_to_the_machine_that_it_is_tested_with_inside_a_check() {
    let program = read(&format!(
        "(define A (make-ndfa '(S) '() 'S '() '())) (define (S-INV w) #t) {EVEN}
        (test-case \"title\" (check-equal? (sm-test-invs EVEN (list 'S S-INV)) '()))"
    ));
    assert_eq!(invariants(&program, "EVEN"), ["S: S-INV"]);
    assert!(invariants(&program, "A").is_empty());
}

#[test]
fn a_predicate_gets_the_symbols_as_the_machine_spells_them() {
    let machine = "(define P (make-ndpda '(S) '(0) '(|0|) 'S '(S) `(((S 0 ,EMP) (S (|0|))) ((S 0 (|0|)) (S ,EMP)))))";
    let predicate = "(define (S-INV w stack) (and (andmap number? w) (andmap symbol? stack)))";
    assert_eq!(try_first(&format!("{machine} {predicate}")), "holds");
}

#[test]
fn sm_test_invs_passes_over_dead_states_unless_told_not_to() {
    let found = |call: &str| {
        let machine = "(define M (make-ndfa '(S F D) '(a b) 'S '(F) '((S a F) (S b D)))) (define (never w) #f)";
        invariants(
            &read(&format!("{machine} ({call} (list 'S never) (list 'D never))")),
            "M",
        )
    };
    assert_eq!(found("sm-test-invs M"), ["S: never"]);
    assert_eq!(found("sm-test-invs M #:ds-remove #f"), ["S: never", "D: never"]);
    assert_eq!(found("sm-viz M '(b)"), ["S: never", "D: never"]);
}
