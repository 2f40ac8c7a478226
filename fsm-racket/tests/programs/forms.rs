//! Racket's special forms and definitions.

use insta::assert_snapshot;

use crate::helpers::{fault, fault_after, value, value_after};

#[test]
fn a_template_is_filled_at_its_commas() {
    assert_eq!(value("`(a ,(+ 1 2) (,@(list 4 5) b) . ,(* 2 3))"), "(a 3 (4 5 b) . 6)");
    assert_snapshot!(fault("(list ,a)"), @"a comma belongs inside a list that opens with a backquote (`)");
}

#[test]
fn only_the_chosen_branch_is_evaluated() {
    assert_eq!(value("(list (if 0 'yes missing) (if #f missing 'no))"), "(yes no)");
    assert_eq!(value("(list (when 1 2) (when #f missing))"), "(2 #<void>)");
    assert_eq!(value("(list (unless #f 2) (unless 1 missing))"), "(2 #<void>)");
}

#[test]
fn and_and_or_give_the_value_that_decides() {
    assert_eq!(value("(list (and) (and 1 2) (and #f missing))"), "(#t 2 #f)");
    assert_eq!(value("(list (or) (or #f 2) (or 1 missing))"), "(#f 2 1)");
}

#[test]
fn cond_takes_the_first_clause_that_holds() {
    assert_eq!(value("(cond [#f 1] [else 2 3])"), "3");
    assert_eq!(value("(cond [(+ 1 1)] [else 0])"), "2");
    assert_eq!(value("(cond [(+ 1 1) => add1])"), "3");
    assert_eq!(value("(cond [#f 1])"), "#<void>");
}

#[test]
fn case_compares_with_equal() {
    assert_eq!(value("(case '(b) [(a) 1] [(c (b)) 2])"), "2");
    assert_eq!(value("(case 'z [(a) 1] [else 3])"), "3");
    assert_eq!(value("(case 'z [(a) 1])"), "#<void>");
}

#[test]
fn the_kinds_of_let_differ_in_what_a_clause_sees() {
    let definitions = "(define a 1)";
    assert_eq!(value_after(definitions, "(let ([a 2] [b a]) b)"), "1");
    assert_eq!(value_after(definitions, "(let* ([a 2] [b a]) b)"), "2");
    assert_eq!(value_after(definitions, "(letrec ([f (λ () a)] [a 3]) (f))"), "3");
    assert_snapshot!(
        fault_after(definitions, "(letrec ([b a] [a 3]) b)"),
        @"a is used before its definition is complete"
    );
}

#[test]
fn a_named_let_is_a_loop() {
    assert_eq!(
        value("(let loop ([n 3] [l '()]) (if (= n 0) l (loop (- n 1) (cons n l))))"),
        "(1 2 3)"
    );
}

#[test]
fn several_values_are_bound_to_as_many_names() {
    let definitions = "(define-values (a b) (values 1 2)) (define-values (c) 3)";
    assert_eq!(value_after(definitions, "(list a b c)"), "(1 2 3)");
    assert_eq!(
        value_after(
            definitions,
            "(let-values ([(x y) (values 1 2)] [(z) (values 3)]) (list x y z))"
        ),
        "(1 2 3)"
    );
    assert_snapshot!(
        fault_after(definitions, "(let-values ([(x y) (values 1 2 3)]) x)"),
        @"2 values are expected here"
    );
}

#[test]
fn inner_definitions_can_use_each_other() {
    assert_eq!(value("(let () (define (f) g) (define g 1) (f))"), "1");
    assert_eq!(value("(local [(define (f) g) (define g 1)] (f))"), "1");
    assert_snapshot!(fault("(begin (define g 1))"), @"this form is malformed, or uses syntax that fsm does not evaluate");
}

#[test]
fn a_definition_may_be_curried_or_have_a_contract() {
    let definitions = "(define ((adder a) b) (+ a b)) (define/contract (one) (-> number?) 1)";
    assert_eq!(value_after(definitions, "((adder (one)) 2)"), "3");
}

#[test]
fn parameters_may_be_optional_named_or_many() {
    let definitions = "(define (f a [b a] #:c [c 3] . more) (list a b c more))";
    assert_eq!(value_after(definitions, "(f 1)"), "(1 1 3 ())");
    assert_eq!(value_after(definitions, "(f #:c 0 1 2 4 5)"), "(1 2 0 (4 5))");
    assert_snapshot!(fault_after(definitions, "(f)"), @"f does not take 0 argument(s)");
    assert_snapshot!(fault_after(definitions, "(f 1 #:d 2)"), @"the function does not take one of these keywords");
    assert_snapshot!(fault_after(definitions, "((λ (a) a) 1 2)"), @"the function does not take 2 argument(s)");
}

#[test]
fn a_structure_is_no_list() {
    let definitions = "(struct point (x [y #:mutable])) (define-struct box (item))";
    assert_eq!(
        value_after(definitions, "(list (point-y (point 1 2)) (box-item (make-box 3)))"),
        "(2 3)"
    );
    assert_eq!(
        value_after(definitions, "(map point? (list (point 1 2) (make-box 1) '(point 1 2)))"),
        "(#t #f #f)"
    );
    assert_eq!(value_after(definitions, "(equal? (point 1 2) (point 1 2))"), "#f");
    assert_snapshot!(fault_after(definitions, "(point 1)"), @"the program raises an error: point takes 2 fields");
    assert_snapshot!(
        fault_after(definitions, "(point-x 5)"),
        @"the program raises an error: a point is expected, not 5"
    );
}

#[test]
fn the_files_names_do_not_change_the_librarys_functions() {
    let definitions = "(define (reverse l) 'mine) (define lambda 0) (define (f) 1)";
    assert_eq!(
        value_after(definitions, "(list (reverse '(1 2)) (last '(1 2)) (f))"),
        "(mine 2 1)"
    );
}

#[test]
fn the_librarys_names_may_be_in_any_case() {
    assert_eq!(value(r#"(LIST Empty TRUE false (String→Symbol "a"))"#), "(() #t #f a)");
}

#[test]
fn for_runs_side_by_side_and_its_starred_kin_nested() {
    assert_eq!(value("(for/list ([a '(x y z)] [n 2]) (list a n))"), "((x 0) (y 1))");
    assert_eq!(
        value("(for*/list ([a '(x y)] [n 2]) (list a n))"),
        "((x 0) (x 1) (y 0) (y 1))"
    );
    assert_eq!(value("(list (for ([n 2]) n) (for* ([n 2]) n))"), "(#<void> #<void>)");
    assert_snapshot!(fault("(for ([n 'a]) n)"), @"a list or a count is expected here, not a");
}

#[test]
fn guards_skip_rounds_or_end_the_loop() {
    assert_eq!(value("(for/list ([n 5] #:when (odd? n)) n)"), "(1 3)");
    assert_eq!(value("(for/list ([n 5] #:unless (odd? n)) n)"), "(0 2 4)");
    assert_eq!(value("(for/list ([n (in-naturals)] #:break (= n 2)) n)"), "(0 1)");
}

#[test]
fn loops_can_search_add_and_fold() {
    assert_eq!(
        value("(list (for/and ([n 3]) n) (for*/and ([a 2] [b 2]) (= a b)))"),
        "(2 #f)"
    );
    assert_eq!(
        value("(list (for/or ([n 0]) n) (for*/or ([a 2] [b 2]) (> a b)))"),
        "(#f #t)"
    );
    assert_eq!(value("(for/sum ([n 5]) n)"), "10");
    assert_eq!(
        value("(call-with-values (λ () (for/fold ([sum 0] [l '()]) ([n 3]) (values (+ sum n) (cons n l)))) list)"),
        "(3 (2 1 0))"
    );
}

#[test]
fn match_takes_lists_apart() {
    assert_eq!(
        value("(match '(1 2) [(list a) 'one] [(list a b c) 'three] [(list a b) b])"),
        "2"
    );
    assert_eq!(
        value("(match '(1 2 3) [(cons 2 _) 'no] [(list 1 more ...) more])"),
        "(2 3)"
    );
    assert_eq!(value("(match '(a (b 1)) [`(z ,_) 'no] [`(a (b ,n)) n])"), "1");
}

#[test]
fn match_combines_patterns_and_guards() {
    assert_eq!(value("(match 'b [(or 'x 'y) 1] [(or 'a 'b) 2])"), "2");
    assert_eq!(value("(match 4 [(and (? odd?) n) 'odd] [(? even? n) n])"), "4");
    assert_eq!(
        value("(match 4 [n #:when (> n 5) 'big] [n #:when (> n 3) 'middling])"),
        "middling"
    );
}

#[test]
fn match_says_what_it_cannot_do() {
    assert_snapshot!(fault("(match '(1) ['() 0])"), @"no clause of match fits (1)");
    assert_snapshot!(fault("(match 1 [(vector a) a])"), @"the match pattern (vector a) is not supported");
    assert_snapshot!(
        fault("(match '(1) [`(,a ...) a])"),
        @"this form is malformed, or uses syntax that fsm does not evaluate"
    );
}

#[test]
fn a_beginners_slips_are_named() {
    assert_snapshot!(fault("()"), @"() is no expression; the empty list is written '()");
    assert_snapshot!(fault("(1 2)"), @"1 is not a function; is a quote missing?");
    assert_snapshot!(fault("(if 1 2)"), @"this form is malformed, or uses syntax that fsm does not evaluate");
    assert_snapshot!(fault("(let ([1 2]) 3)"), @"a name is expected here, not 1");
    assert_snapshot!(fault("(let () (define x 1 2) x)"), @"a definition has one name and one value");
    assert_snapshot!(fault("(set! x 1)"), @"set! is not supported: fsm evaluates only code without side effects");
    assert_snapshot!(
        fault_after("(define counter 1)", "countr"),
        @"countr is not defined in this file, and is not part of the Racket that fsm evaluates; did you mean counter?"
    );
}
