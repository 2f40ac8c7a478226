//! Where a simple evaluator would give another value than Racket: here it is Racket's, or a fault.

use insta::assert_snapshot;

use crate::helpers::{fault, fault_after, value, value_after};

#[test]
fn only_transparent_structures_are_compared_by_their_fields() {
    let definitions = "(struct shut (x)) (define-struct open (x) #:transparent) (define s (shut 1))";
    assert_eq!(
        value_after(
            definitions,
            "(list (equal? s s) (equal? s (shut 1)) (equal? (open 1) (make-open 1)) s)"
        ),
        "(#t #f #t #<shut (1)>)"
    );
    assert_snapshot!(fault_after("(struct p (x) #:prefab)", "(p 1)"), @"the option #:prefab of a structure is not supported");
    assert_snapshot!(fault_after("(struct p (x)) (struct q p (y))", "(q 1 2)"), @"a structure that extends another is not supported");
}

#[test]
fn the_q_functions_compare_by_identity() {
    assert_eq!(
        value("(list (memq (list 1) '((1))) (assq (list 1) '(((1) 2))) (remq (list 1) '((1))) (memv 1/2 '(1/2)))"),
        "(#f #f ((1)) (1/2))"
    );
    assert_snapshot!(
        fault(r#"(eq? "a" (string #\a))"#),
        @"whether equal strings or large numbers are eq? depends on how they were made; compare them with equal?"
    );
}

#[test]
fn each_printer_has_its_own_text() {
    assert_eq!(
        value(r#"(format "~a ~s ~v" '("a" #\b . c) '("a" #\b) '(a))"#),
        r#""(a b . c) ("a" #\b) '(a)""#
    );
    assert_eq!(
        value("(map (curry number->string 26) '(2 8 16))"),
        r#"("11010" "32" "1a")"#
    );
    assert_snapshot!(fault("(~a 'S #:min-width 3)"), @"keywords are not supported for this function");
    assert_snapshot!(fault("(~a car)"), @"fsm does not know how Racket prints #<procedure>");
}

#[test]
fn several_values_are_no_list() {
    assert_eq!(value("((compose list values) 1 2)"), "(1 2)");
    assert_snapshot!(fault("(partition odd? '(1 2))"), @"one value is expected here");
    assert_snapshot!(fault("(let-values ([(a b) (list 1 2)]) a)"), @"2 values are expected here");
}

#[test]
fn curry_counts_a_functions_arguments() {
    assert_eq!(
        value("(list (curry cons 1 2) (((curry (λ (a b c) c) 1) 2) 3) (((curry list) 1) 2) ((curryr - 1) 3))"),
        "((1 . 2) 3 (1 2) 2)"
    );
}

#[test]
fn a_name_twice_in_a_pattern_needs_equal_values() {
    assert_eq!(
        value("(map (λ (rule) (match rule [(list s _ s) #t] [_ #f])) '((S a S) (S a F)))"),
        "(#t #f)"
    );
    assert_eq!(value("(match '(a b c) [(list _ more ___) more])"), "(b c)");
    assert_snapshot!(fault("(match '(a) [(list x ..2) 1] [_ 2])"), @"the match pattern (list x ..2) is not supported");
}

#[test]
fn what_racket_refuses_has_no_value() {
    let refused = [
        "(first '(1 . 2))",
        "(map add1 3)",
        "(map cons '())",
        "(string-append 'a)",
        "(symbol=? 1 1)",
        "(< 'a)",
        "(take-right '(1) -1)",
        r#"(format "" 1)"#,
        "(length (in-range 3))",
    ];
    for expression in refused {
        assert!(!fault(expression).contains("not defined"), "{expression}");
    }
}

#[test]
fn what_is_not_supported_is_never_passed_over() {
    let malformed = "this form is malformed, or uses syntax that fsm does not evaluate";
    assert_eq!(fault("(for/list ([n 3]) #:break (= n 1) n)"), malformed);
    assert_eq!(fault("`(a `(b ,(+ 1 2)))"), malformed);
    assert_snapshot!(
        fault("(let ([s 0]) (for/fold ([s 0]) ([n 9] #:when (< s 3)) (+ s n)))"),
        @"an accumulator in the clauses of for/fold is not supported"
    );
    assert_snapshot!(
        fault("(sort '((1 a) (1 b)) <= #:key first)"),
        @"the order of items that tie is not known unless sort is given a strict test, such as <"
    );
}

#[test]
fn what_is_changed_elsewhere_does_not_keep_its_first_value() {
    assert_snapshot!(
        fault_after("(define n 1) (set! n 2)", "n"),
        @"n is changed by set!, and fsm evaluates only code without side effects"
    );
    assert_snapshot!(
        fault_after("(struct p (x) #:mutable) (define v (p 1)) (set-p-x! v 2)", "v"),
        @"a p is changed in place, and fsm evaluates only code without side effects"
    );
    assert_snapshot!(
        fault_after("(define n 1) (module+ test (define n 2))", "n"),
        @"n is defined in two modules, which fsm does not tell apart"
    );
}

#[test]
fn a_teaching_language_has_its_own_meanings() {
    let header = "#lang htdp/isl+\n(define-struct p (x))";
    assert_eq!(
        value_after(header, "(list (member 1 '(1)) 0.5 (equal? (make-p 1) (make-p 1)))"),
        "(#t 1/2 #t)"
    );
}
