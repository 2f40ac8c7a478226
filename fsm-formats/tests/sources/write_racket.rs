//! What is written for Racket FSM.

use fsm_core::Word;
use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, lines, notes};

/// The lines of a written file that hold its tests.
fn checks(file: &str) -> String {
    let text = converted(file, Format::Racket);
    lines(text.lines().filter(|line| line.contains("check-")).map(str::to_owned))
}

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

    (require (only-in fsm/fsm-core/interface make-unchecked-ndfa))

    (define M
      (make-unchecked-ndfa
       '(Q-1 Q-0)
       '(|a b| unquote)
       'Q-1
       '()
       `((Q-1 |a b| Q-0)
         (Q-1 ,'unquote Q-0)
         (Q-1 ,EMP Q-0))))
    note: states are renamed, since FSM takes only names like S and Q-1: first to Q-1
    note: the machine is named M, since EMP might mean something else in Racket
    note: it is made with make-unchecked-ndfa, since make-ndfa takes only a letter, a digit or one of $ & ! * as a symbol, and not "a b", unquote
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
       '(S Q-0 Q-1 Q-2)
       '(a $)
       'Q-1
       '(Q-0)
       `(((Q-1 (,BLANK ,BLANK)) (S (,BLANK $)))
         ((Q-1 (a ,BLANK)) (S (a $)))
         ((S (,BLANK ,BLANK)) (Q-2 (a ,BLANK)))
         ((Q-2 (a ,BLANK)) (Q-0 (,LEFT ,LEFT))))
       2
       'Q-0))

    (check-equal? (sm-apply M '(_)) 'accept)
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    note: the blank is _ in FSM, so a word must have that for B
    note: a move off the left end is an error in FSM, so an extra tape follows the head, with $ where it starts
    note: rules that write and move are split in two, since FSM does one at a time
    ");
}

#[test]
fn the_rules_that_make_tm_adds_are_left_out() {
    let file = "tm\nstart: S\nhalt: H\ntape: one-way\nmarker: @\nS @ -> S, @, R\nS a -> H, _, S\naccept: a";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-tm
       '(S H)
       '(a)
       `(((S a) (H ,BLANK)))
       'S
       '(H)))
    note: if it halts for want of a rule, and not in a final state, FSM reports a failure
    note: the tests are left out: a machine with no accept state gives no verdict in FSM
    ");
}

#[test]
fn numbered_states_keep_their_numbers() {
    let file = "ndfa\nstates: first q0 q_1 Q-1\nstart: q0";
    assert_snapshot!(notes(file, Format::Racket), @"states are renamed, since FSM takes only names like S and Q-1: first to Q-2, q0 to Q-0, q_1 to Q-3");
}

#[test]
fn ds_is_renamed_unless_it_is_dead() {
    let file = "dfa\nstart: S\nfinal: ds\nS a -> ds";
    assert_snapshot!(notes(file, Format::Racket), @"states are renamed, since FSM takes only names like S and Q-1: ds to Q-0");
}

#[test]
fn stack_symbols_are_symbols_that_fsm_takes() {
    let file = "pda\nstart: S\nstack alphabet: Z0, Z, \"#\", 0\nS 0, Z0 -> S, Z \"#\" 0";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-ndpda
       '(S)
       '(0)
       '(Z-0 Z Q-0 |0|)
       'S
       '()
       `(((S 0 (Z-0)) (S (Z Q-0 |0|))))))
    note: stack symbols are renamed, since FSM takes only a letter, a digit, one of $ & ! * or a name like Z-0: Z0 to Z-0, # to Q-0
    ");
}

#[test]
fn symbols_that_look_like_numbers_stay_symbols() {
    let file = "ndfa\nstart: S\nalphabet: 0, 10, 07, 1e3, +i, +, 12345678901234567890";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (require (only-in fsm/fsm-core/interface make-unchecked-ndfa))

    (define M
      (make-unchecked-ndfa
       '(S)
       '(0 10 |07| |1e3| |+i| + |12345678901234567890|)
       'S
       '()
       `()))
    note: it is made with make-unchecked-ndfa, since make-ndfa takes only a letter, a digit or one of $ & ! * as a symbol, and not 10, 07, 1e3, +i, +, 12345678901234567890
    ");
}

#[test]
fn hidden_characters_are_never_written() {
    let file = "ndfa\nstart: \"a\\u{202e}\"\naccept: \"\\u{202e}\"";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-ndfa
       '(Q-0)
       '()
       'Q-0
       '()
       `()))
    note: states are renamed, since FSM takes only names like S and Q-1: a\u{202e} to Q-0
    note: tests with a symbol that would mean something else in FSM are left out
    ");
}

#[test]
fn a_hidden_character_is_never_raw_in_any_kind_of_name() {
    let files = [
        "ndfa NAME\nstart: S",
        "pda\nstart: S\nstack alphabet: NAME",
        "tm\nstart: S\nfinal: Y\nS a -> Y, NAME, R",
        "tm\nstart: S\nfinal: Y\nblank: NAME",
        "tm\nstart: S\nfinal: Y\nmarker: NAME",
    ];
    for file in files {
        for name in [r#""A\u{1b}""#, r#""A\u{202e}""#] {
            let text = converted(&file.replace("NAME", name), Format::Racket);
            assert!(!text.replace('\n', "").contains(Word::is_hidden), "{text:?}");
        }
    }
}

#[test]
fn no_rule_is_listed_twice() {
    let file = "tm\nstart: S\nfinal: Y\nS !_ -> S, ~, R\nS a -> S, a, R";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Y)
       '(a)
       'S
       '(Y)
       `(((S (a)) (S (,RIGHT))))
       1
       'Y))
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: wildcards are spelled out, so they no longer match symbols outside the alphabet
    ");
}

#[test]
fn the_marker_is_never_written() {
    let file = "tm\nstart: S\nfinal: Y\nmarker: @\nS @ -> A, @, S\nA @ -> Y, @, R";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Y A)
       '($)
       'S
       '(Y)
       `(((S (,LM)) (A ($)))
         ((S ($)) (A ($)))
         ((A (,LM)) (Y (,RIGHT)))
         ((A ($)) (Y (,RIGHT))))
       1
       'Y))
    note: FSM cannot write @ or stay on it, so the machine writes $ and reads the two alike
    ");
}

#[test]
fn marks_are_renamed_to_pass_fsms_checks() {
    let file = "tm\nstart: S\nfinal: Y\nS a -> S, x', S\nS x' -> Y, L, S\naccept: a";
    assert_snapshot!(notes(file, Format::Racket), @r"
    FSM's tapes start with @ by convention, but this machine still takes its words without
    tape symbols that seem to be no input are renamed, since FSM cannot write them: x' to $, L to &; to keep one, use it in a test
    ");
}

#[test]
fn input_that_fsm_refuses_turns_its_checks_off() {
    let file = "tm\nstart: S\nfinal: Y\nS + -> S, x', S\nS x' -> Y, L, S\naccept: +";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (require (only-in fsm/fsm-core/private/mtape-tm make-unchecked-mttm))

    (define M
      (make-unchecked-mttm
       '(S Y)
       '(+ |x'| $)
       'S
       '(Y)
       `(((S (+)) (S (|x'|)))
         ((S (|x'|)) (Y ($))))
       1
       'Y))

    (check-equal? (sm-apply M '(+)) 'accept)
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: tape symbols that seem to be no input are renamed, since FSM cannot write them: L to $; to keep one, use it in a test
    note: it is made with make-unchecked-mttm, since make-mttm takes only a letter, a digit or one of $ & ! * as a symbol, and not +, x'
    ");
}

#[test]
fn the_left_end_is_guarded() {
    let file = "tm\nstart: S\nfinal: Y\ntape: one-way\nS b -> S, b, R\nS a -> Y, a, L\naccept: ba\nreject: a";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Y Q-0)
       '(b a $)
       'Q-0
       '(Y)
       `(((Q-0 (b ,BLANK)) (S (b $)))
         ((Q-0 (a ,BLANK)) (S (a $)))
         ((Q-0 (,BLANK ,BLANK)) (S (,BLANK $)))
         ((S (b ,BLANK)) (S (,RIGHT ,RIGHT)))
         ((S (b $)) (S (,RIGHT ,RIGHT)))
         ((S (a ,BLANK)) (Y (,LEFT ,LEFT))))
       2
       'Y))

    (check-equal? (sm-apply M '(b a)) 'accept)
    (check-equal? (sm-apply M '(a)) 'reject)
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: a move off the left end is an error in FSM, so an extra tape follows the head, with $ where it starts
    ");
}

#[test]
fn a_test_that_leaves_the_tape_becomes_a_comment() {
    let file = "tm\nstart: S\nfinal: Y\ntape: one-way\nmarker: @\nS @ -> Y, @, L\nreject: @";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Y)
       '()
       'S
       '(Y)
       `(((S (,LM)) (Y (,LEFT))))
       1
       'Y))

    ;; (check-equal? (sm-apply M '(@)) 'reject) ; a head moves off the left end
    note: if a head moves off the left end, FSM does not halt that computation: it raises an error, or enters the rule's final state
    note: 1 test is written as a comment, since a head moves off the left end
    ");
}

#[test]
fn a_test_that_never_ends_becomes_a_comment() {
    let file = "pda\nstart: S\nfinal: F\nS ε, ε -> S, X\nS a -> F\naccept: a\nreject: aa";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-ndpda
       '(S F)
       '(a)
       '(X)
       'S
       '(F)
       `(((S ,EMP ,EMP) (S (X)))
         ((S a ,EMP) (F ,EMP)))))

    (check-equal? (sm-apply M '(a)) 'accept)
    ;; (check-equal? (sm-apply M '(a a)) 'reject) ; FSM's search is long or endless
    note: 1 test is written as a comment, since FSM's search is long or endless (at most 10000 configurations were tried)
    ");
}

#[test]
fn fsm_does_not_notice_that_a_stack_is_back() {
    let file = "pda\nstart: S\nfinal: F\nstack: Z\nS ε, Z -> S, Z\nS a, Z -> F, ε\naccept: a\nreject: aa";
    assert_snapshot!(checks(file), @r"
    (check-equal? (sm-apply M '(a)) 'accept)
    ;; (check-equal? (sm-apply M '(a a)) 'reject) ; FSM's search is long or endless
    ");
}

#[test]
fn a_loop_that_leaves_the_stack_alone_keeps_its_test() {
    let file = "pda\nstart: S\nS a, ε -> T, X\nT ε -> U\nU ε -> T\nreject: a";
    assert_snapshot!(checks(file), @"(check-equal? (sm-apply M '(a)) 'reject)");
}

#[test]
fn a_test_with_very_many_computations_becomes_a_comment() {
    let file = "ndfa\nstart: S\nS a -> S, T\nT a -> S, T\nreject: aaa, aaaaaaaaaaaaaaaa";
    assert_snapshot!(checks(file), @r"
    (check-equal? (sm-apply M '(a a a)) 'reject)
    ;; (check-equal? (sm-apply M '(a a a a a a a a a a a a a a a a)) 'reject) ; FSM's search is long or endless
    ");
}

#[test]
fn a_marker_that_is_never_passed_needs_no_fold() {
    let file = "tm\nstart: S\nfinal: Y\nmarker: @\nS @ -> S, @, R\nS a -> Y, a, L";
    assert_snapshot!(notes(file, Format::Racket), @"FSM's tape ends on the left, so each word must start with @");
}

#[test]
fn a_two_way_tape_is_folded() {
    let file = "tm\nstart: S\nfinal: Y\nS a -> T, a, L\nT _ -> Y, _, S\naccept: a";
    assert_snapshot!(notes(file, Format::Racket), @r"
    FSM's tapes start with @ by convention, but this machine still takes its words without
    FSM's tapes end on the left, so the cells from a head's start leftwards are kept on an extra tape, mirrored; $ and & mark the fold
    rules that write and move are split in two, since FSM does one at a time
    ");
}

#[test]
fn a_machine_that_goes_on_from_a_final_state_gets_a_new_one() {
    let file = "tm\nstart: S\nfinal: S\naccept by: halting\nS a -> N, a, R";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S N Q-0)
       '(a)
       'S
       '(Q-0)
       `(((S (a)) (N (,RIGHT)))
         ((S (,BLANK)) (Q-0 (,BLANK))))
       1
       'Q-0))
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: final states halt in FSM, so those with rules now lead to a new one on each symbol of the alphabet that they have no rule for
    ");
}

#[test]
fn a_machine_that_computes_a_tape_halts_in_a_final_state() {
    let file = "tm\nstart: S\ntape: one-way\nS a -> S, a, L";
    assert_snapshot!(converted(file, Format::Racket), @r"
    #lang fsm

    (define M
      (make-mttm
       '(S Q-0 Q-1 Q-2)
       '(a $)
       'Q-2
       '(Q-0 Q-1)
       `(((Q-2 (a ,BLANK)) (S (a $)))
         ((Q-2 (,BLANK ,BLANK)) (S (,BLANK $)))
         ((S (a ,BLANK)) (S (,LEFT ,LEFT)))
         ((S (a $)) (Q-1 (a $)))
         ((S (,BLANK ,BLANK)) (Q-0 (,BLANK ,BLANK)))
         ((S (,BLANK $)) (Q-0 (,BLANK $))))
       2))
    note: FSM's tapes start with @ by convention, but this machine still takes its words without
    note: FSM halts only in a final state, so each symbol of the alphabet that a state has no rule for now leads to Q-0
    note: a move off the left end is an error in FSM, so an extra tape follows the head, with $ where it starts
    ");
}

#[test]
fn halting_that_takes_too_many_rules_is_only_noted() {
    const TAPES: usize = 10;
    let file = format!(
        "tm\nstart: S\nS {0} -> S, {0}, {1}",
        "a ".repeat(TAPES),
        "R ".repeat(TAPES)
    );
    assert_snapshot!(notes(&file, Format::Racket), @r"
    FSM's tapes start with @ by convention, but this machine still takes its words without
    if it halts for want of a rule, and not in a final state, FSM reports a failure: avoiding that would take more than 1000 rules
    ");
}

#[test]
fn what_racket_fsm_cannot_hold_is_refused() {
    assert_snapshot!(converted("ndfa\nstart: S\nalphabet: \"ε\"", Format::Racket), @"this machine cannot be written as .rkt: ε is one of its symbols, but means the empty word there, so give that symbol another name (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("ndfa\nstart: S\nalphabet: \"\\u{202e}\"", Format::Racket), @r"this machine cannot be written as .rkt: the name \u{202e} has characters that would not be read back as they are (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("tm\nstart: S\nblank: B\nS _ -> S, _, R", Format::Racket), @"this machine cannot be written as .rkt: _ is the blank there, but an ordinary symbol here (.fsm and .json can hold every machine)");
}

#[test]
fn a_fold_that_takes_too_many_rules_is_refused() {
    const TAPES: usize = 12;
    let file = format!(
        "tm\nstart: S\nS {0} -> S, {0}, {1}",
        "a ".repeat(TAPES),
        "L ".repeat(TAPES)
    );
    assert_snapshot!(converted(&file, Format::Racket), @"this machine cannot be written as .rkt: folding its tapes, which are endless on the left, would add more than 100000 rules, so use fewer tapes or symbols (.fsm and .json can hold every machine)");
}
