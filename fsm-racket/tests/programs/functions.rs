//! Racket's functions, whether written in Rust or in the prelude.

use insta::assert_snapshot;

use crate::helpers::{fault, value, value_after};

#[test]
fn lists_are_built() {
    assert_eq!(
        value("(list (cons 1 2) (list* 1 2 '(3)) (reverse '(1 2)))"),
        "((1 . 2) (1 2 3) (2 1))"
    );
    assert_eq!(value("(list (append) (append '(1) '() '(2 3)))"), "(() (1 2 3))");
    assert_eq!(
        value("(list (range 5 0 -2) (build-list 3 sqr) (make-list 2 'a))"),
        "((5 3 1) (0 1 4) (a a))"
    );
}

#[test]
fn lists_are_taken_apart() {
    assert_eq!(
        value("(map (λ (f) (f '(a b c))) (list first second third rest length))"),
        "(a b c (b c) 3)"
    );
    assert_eq!(
        value("(map (λ (f) (f '(a b c) 2)) (list list-ref take drop))"),
        "(c (a b) (c))"
    );
}

#[test]
fn a_list_that_is_too_short_or_no_list_is_a_fault() {
    assert_snapshot!(fault("(first '())"), @"a longer list is expected here, not ()");
    assert_snapshot!(fault("(take '(a) 2)"), @"a longer list is expected here, not ()");
    assert_snapshot!(fault("(list-ref '(a) -1)"), @"a natural number is expected here, not -1");
    assert_snapshot!(fault("(length '(a . b))"), @"a list is expected here, not (a . b)");
}

#[test]
fn lists_are_searched_with_equal() {
    assert_eq!(
        value("(list (member '(b) '(a (b) c)) (member 'z '(a)))"),
        "(((b) c) #f)"
    );
    assert_eq!(
        value("(list (assoc 'b '((a 1) (b 2))) (index-of '(a b) 'b))"),
        "((b 2) 1)"
    );
    assert_eq!(value("(remove-duplicates '(a (b) a (b)))"), "(a (b))");
}

#[test]
fn functions_are_applied_to_lists() {
    assert_eq!(value("(apply + 1 2 '(3 4))"), "10");
    assert_eq!(
        value("(list (map + '(1 2) '(3 4)) (filter odd? '(1 2 3)))"),
        "((4 6) (1 3))"
    );
    assert_eq!(
        value("(list (foldl cons '() '(1 2)) (foldr cons '() '(1 2)))"),
        "((2 1) (1 2))"
    );
}

#[test]
fn sorting_is_stable() {
    assert_eq!(
        value("(sort '((2 a) (1 b) (2 c) (1 d)) < #:key first)"),
        "((1 b) (1 d) (2 a) (2 c))"
    );
}

#[test]
fn equal_looks_inside_lists_and_eq_does_not() {
    assert_eq!(
        value("(list (equal? '(a (1)) '(a (1))) (equal? '((a)) '((b))))"),
        "(#t #f)"
    );
    assert_eq!(value("(list (eq? 'a 'a) (eq? (list 1) (list 1)))"), "(#t #f)");
}

#[test]
fn each_type_has_its_test() {
    let definitions = r#"(define samples (list 'a "b" #\c #f 1/2 2 '() '(d) '(e . f) car))"#;
    assert_eq!(value_after(definitions, "(filter symbol? samples)"), "(a)");
    assert_eq!(value_after(definitions, "(filter string? samples)"), r#"("b")"#);
    assert_eq!(value_after(definitions, "(filter char? samples)"), r"(#\c)");
    assert_eq!(value_after(definitions, "(filter boolean? samples)"), "(#f)");
    assert_eq!(value_after(definitions, "(filter number? samples)"), "(1/2 2)");
    assert_eq!(value_after(definitions, "(filter integer? samples)"), "(2)");
    assert_eq!(value_after(definitions, "(filter list? samples)"), "(() (d))");
    assert_eq!(value_after(definitions, "(filter pair? samples)"), "((d) (e . f))");
    assert_eq!(
        value_after(definitions, "(filter procedure? samples)"),
        "(#<procedure>)"
    );
}

#[test]
fn arithmetic_is_exact() {
    assert_eq!(
        value("(list (+) (*) (- 3) (/ -4) (- 1 1/3 1/3) (* 1/10 10))"),
        "(0 1 -3 -1/4 1/3 1)"
    );
    assert_eq!(
        value("(list (floor -1/2) (ceiling 1/2) (expt 2 40) (sub1 0))"),
        "(-1 1 1099511627776 -1)"
    );
}

#[test]
fn modulo_has_the_sign_of_the_divisor_and_remainder_that_of_the_dividend() {
    assert_eq!(
        value("(list (quotient -7 2) (remainder -7 2) (modulo -7 2) (modulo 7 -2))"),
        "(-3 -1 1 -1)"
    );
}

#[test]
fn a_comparison_holds_of_each_number_and_the_next() {
    assert_eq!(
        value("(list (< 1 2 3) (< 1 3 2) (<= 1 1) (> 1/2 1/3) (>= 1 2))"),
        "(#t #f #t #t #f)"
    );
}

#[test]
fn arithmetic_gives_a_fault_in_place_of_a_wrong_number() {
    assert_snapshot!(fault("(/ 1 0)"), @"this divides by zero, or needs more than 64 bits");
    assert_snapshot!(fault("(expt 2 64)"), @"this divides by zero, or needs more than 64 bits");
    assert_snapshot!(fault("(+ 1 'a)"), @"a number is expected here, not a");
    assert_snapshot!(fault("(even? 1/2)"), @"an integer is expected here, not 1/2");
}

#[test]
fn text_is_converted() {
    assert_eq!(
        value(r"(string-append (symbol->string 'a) (number->string 1) (string #\c))"),
        r#""a1c""#
    );
    assert_eq!(
        value(r#"(list (string->number "3/6") (string->number "x"))"#),
        "(1/2 #f)"
    );
    assert_eq!(
        value(r#"(list (string-upcase "é") (string-downcase "B") (integer->char 955))"#),
        r#"("É" "b" #\λ)"#
    );
    assert_eq!(
        value(r#"(list (substring "abc" 1) (string-join '("a" "b") "-"))"#),
        r#"("bc" "a-b")"#
    );
    assert_eq!(value(r#"(list (string<? "a" "b") (symbol<? 'b 'a))"#), "(#t #f)");
}

#[test]
fn text_functions_check_their_arguments() {
    assert_snapshot!(fault("(string->symbol 'a)"), @"a string is expected here, not a");
    assert_snapshot!(fault(r#"(char->integer "a")"#), @r#"a character is expected here, not "a""#);
    assert_snapshot!(fault("(integer->char 55296)"), @"a character code is expected here, not 55296");
}

#[test]
fn format_fills_its_directives() {
    assert_eq!(value(r#"(format "~a and ~s~~" "x" '(1 2))"#), r#""x and (1 2)~""#);
    assert_eq!(value(r#"(char->integer (string-ref (format "~n") 0))"#), "10");
    assert_snapshot!(fault(r#"(format "~a")"#), @"this form is malformed, or uses syntax that fsm does not evaluate");
}

#[test]
fn output_does_nothing_and_error_gives_a_fault() {
    assert_eq!(value(r#"(displayln "hello")"#), "#<void>");
    assert_snapshot!(fault(r#"(error 'f "needs" '(1 2))"#), @"the program raises an error: f needs (1 2)");
}

#[test]
fn a_wrong_number_of_arguments_is_a_fault() {
    assert_snapshot!(fault("(car 1 2)"), @"car does not take 2 argument(s)");
}

#[test]
fn a_long_value_is_cut_short_in_a_message() {
    assert_snapshot!(
        fault("(+ (range 1000))"),
        @"a number is expected here, not (0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 …"
    );
}
