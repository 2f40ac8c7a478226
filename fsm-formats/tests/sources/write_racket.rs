//! What is written for Racket FSM.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, notes};

#[test]
fn a_dfa_keeps_its_name_and_tests() {
    let file = "dfa All\nstart: S\nfinal: S\nS a -> S\naccept: aa\nreject: b\ninvariant S: a*";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define All
      (make-dfa
       '(S)
       '(a)
       'S
       '(S)
       `((S a S))
       'no-dead))

    (check-equal? (sm-apply All '(a a)) 'accept)
    (check-equal? (sm-apply All '(b)) 'reject)
    note: the invariants are left out: the format has no regular expressions
    ");
}

#[test]
fn names_are_changed_or_quoted_as_fsm_needs() {
    let file = "ndfa EMP\nstart: first\nfirst \"a b\", unquote, ε -> Q-0";
    assert_snapshot!(converted(file, Format::Racket), @r#"
    #lang fsm

    (define M
      (make-ndfa
       '(Q-1 Q-0)
       '(|a b| "unquote")
       'Q-1
       '()
       `((Q-1 |a b| Q-0)
         (Q-1 "unquote" Q-0)
         (Q-1 ,EMP Q-0))))
    note: states are renamed, since FSM takes only names like S and Q-1: first to Q-1
    note: newer releases of FSM refuse symbols such as a b: they take lower-case letters and digits
    "#);
}

#[test]
fn a_long_list_of_renamings_is_cut_short() {
    assert_snapshot!(notes("ndfa\nstates: a b c d e f g h i\nstart: a", Format::Racket), @"states are renamed, since FSM takes only names like S and Q-1: a to Q-0, b to Q-1, c to Q-2, d to Q-3, e to Q-4, f to Q-5, g to Q-6, h to Q-7, …");
}

#[test]
fn a_pushdown_automaton_gets_fsms_conventions() {
    let file = "pda\nstart: S\nfinal: S\nstack: Z\naccept by: final state\nS a -> S, X";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-ndpda
       '(S Q-0 Q-1)
       '(a)
       '(Z X)
       'Q-1
       '(Q-0)
       `(((Q-1 ,EMP ,EMP) (S (Z)))
         ((S a ,EMP) (S (X)))
         ((S ,EMP ,EMP) (Q-0 ,EMP))
         ((Q-0 ,EMP (Z)) (Q-0 ,EMP))
         ((Q-0 ,EMP (X)) (Q-0 ,EMP)))))
    note: it is changed to start with an empty stack and to accept by final state and empty stack, as in FSM
    ");
}

#[test]
fn a_turing_machine_gets_fsms_conventions() {
    let file = "tm\nstart: S\nfinal: X, Y\nblank: B\ntape: one way\nS !a -> X, a, L\naccept: B";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Q-0 Q-1)
       '(a)
       'S
       '(Q-0)
       `(((S (,BLANK)) (Q-1 (a)))
         ((Q-1 (a)) (Q-0 (,LEFT))))
       1
       'Q-0))

    (check-equal? (sm-apply M '(_)) 'accept)
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    note: rules that write and move are split in two, since FSM does one at a time
    ");
}

#[test]
fn the_rules_that_make_tm_adds_are_left_out() {
    let file = "tm\nstart: S\nhalt: H\nmarker: @\nS @ -> S, @, R\nS a -> H, _, S\naccept: a";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-tm
       '(S H)
       '(a)
       `(((S a) (H ,BLANK)))
       'S
       '(H)))
    ");
}

#[test]
fn what_racket_fsm_cannot_hold_is_refused() {
    assert_snapshot!(converted("ndfa\nstart: S\nalphabet: ε", Format::Racket), @"this machine cannot be written as .rkt: ε is one of its symbols, but means the empty word there (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nS a -> S, a, L", Format::Racket), @"this machine cannot be written as .rkt: its tape is endless on the left, but FSM's ends there (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nalphabet: L", Format::Racket), @"this machine cannot be written as .rkt: L or R is one of its symbols, but means a move there (.fsm and .json can hold every machine)");
}
