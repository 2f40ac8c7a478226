//! `make-dfa` and its kin, and what they say about a wrong machine.

use fsm_core::diagnostic::Source;
use fsm_core::{Acceptance, Kind, Verdict};
use fsm_racket::Program;
use insta::assert_snapshot;

use crate::helpers::{ANBN, EVEN, TWO_TAPES, WRITER, machine, read, value};

/// Why an expression makes no machine.
fn refusal(expression: &str) -> String {
    let program = read(&format!("(define M {expression})"));
    program.machine("M").unwrap().unwrap_err().to_string()
}

#[test]
fn each_constructor_makes_its_kind() {
    let program = read(&format!(
        "{EVEN} {ANBN} {WRITER} {TWO_TAPES} (define N (make-ndfa '(S) '() 'S '() '()))"
    ));
    let kinds = ["EVEN", "N", "ANBN", "WRITER", "TWO"].map(|name| machine(&program, name).machine.kind());
    assert_eq!(
        kinds,
        [Kind::Dfa, Kind::Ndfa, Kind::Pushdown, Kind::Turing, Kind::Turing]
    );
}

#[test]
fn a_dfa_gets_a_dead_state_for_its_missing_rules() {
    assert_eq!(
        value("(sm-rules (make-dfa '(S) '(a) 'S '() '()))"),
        "((ds a ds) (S a ds))"
    );
}

#[test]
fn a_pushdown_automaton_accepts_as_the_reader_is_told() {
    let verdict_on_aab = |acceptance| {
        let program = Program::read(Source::new(ANBN.to_owned()), acceptance).unwrap();
        let anbn = machine(&program, "ANBN").machine;
        anbn.apply(&anbn.word("aab")).unwrap()
    };
    assert_eq!(verdict_on_aab(None), Verdict::Reject);
    assert_eq!(verdict_on_aab(Some(Acceptance::FinalState)), Verdict::Accept);
}

#[test]
fn keywords_give_a_machine_its_examples() {
    let program = read("(define M (make-ndfa '(S) '(a) 'S '() '() #:accepts '((a a)) #:rejects '((a))))");
    let examples = machine(&program, "M").examples;
    let words: Vec<_> = examples
        .iter()
        .map(|example| (example.word.to_string(), example.accept))
        .collect();
    assert_eq!(words, [("aa".to_owned(), true), ("a".to_owned(), false)]);
    assert_snapshot!(
        refusal("(make-ndfa '(S) '(a) 'S '() '() #:loops '())"),
        @"line 1: the keyword #:loops is not supported"
    );
}

#[test]
fn a_wrong_argument_is_named_by_its_role() {
    assert_snapshot!(
        refusal("(make-dfa '(S) '(a))"),
        @"line 1: this constructor takes states, alphabet, start, finals, rules, but is given 2 argument(s)"
    );
    assert_snapshot!(refusal("(make-dfa 'S '(a) 'S '() '())"), @"line 1: the states must be a list of names, not S");
    assert_snapshot!(refusal("(make-dfa '(S) '(a) '(S) '() 0)"), @r"
    line 1: the start state must be a name, not (S)
    line 1: the rules must be a list
    ");
    assert_snapshot!(
        refusal("(make-mttm '(S) '(a) 'S '() '() 0)"),
        @"line 1: the number of tapes must be a positive number, not 0"
    );
}

#[test]
fn a_misshapen_rule_gets_the_shape_for_its_machine() {
    assert_snapshot!(
        refusal("(make-dfa '(S) '(a) 'S '() '((S a)))"),
        @"line 1: (S a) is not a rule of this kind of machine; a rule looks like (S a T)"
    );
    assert_snapshot!(
        refusal("(make-ndpda '(S) '(a) '() 'S '() '((S a S)))"),
        @"line 1: (S a S) is not a rule of this kind of machine; a rule looks like ((S a (X)) (T (Y Z)))"
    );
    assert_snapshot!(
        refusal("(make-tm '(S) '(a) '((S a S)) 'S '())"),
        @"line 1: (S a S) is not a rule of this kind of machine; a rule looks like ((S a) (T b))"
    );
    assert_snapshot!(
        refusal("(make-mttm '(S) '(a) 'S '() '(((S (a a)) (S (a)))) 2)"),
        @"line 1: ((S (a a)) (S (a))) is not a rule of this kind of machine; a rule looks like ((S (a b)) (T (b a)))"
    );
}

#[test]
fn a_quote_in_place_of_a_backquote_gets_a_hint() {
    assert_snapshot!(
        refusal("(make-ndfa '(S) '(a) 'S '() '((S ,EMP S)))"),
        @"line 1: (S (unquote EMP) S) is not a rule of this kind of machine; a comma works only in a list that opens with a backquote (`), not a quote (')"
    );
    assert_snapshot!(
        refusal("(make-ndfa '(S) '(a) 'S '() '((S EMP S)))"),
        @"line 1: EMP is not in the machine's alphabet; for FSM's constant, write ,EMP in a list that opens with a backquote (`)"
    );
}

#[test]
fn each_problem_is_reported_at_its_own_line() {
    let error = refusal(
        "(make-ndfa '(Start End) '(a) 'Begin
        '(Ende)
        '((Start a End)
          (Start b End)))",
    );
    assert_snapshot!(error, @r"
    line 1: Begin is not one of the machine's states; add Begin to the states, or use one that is there
    line 2: Ende is not one of the machine's states; did you mean End?
    line 4: b is not in the machine's alphabet; add b to the alphabet, or use a symbol that is there
    ");
}
