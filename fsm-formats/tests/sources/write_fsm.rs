//! What is written as `.fsm`.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, notes};

#[test]
fn a_finite_automaton_keeps_its_tests_and_invariants() {
    let file = "dfa Ab\nstart: S\nfinal: S\nS a -> T\nT b -> S\naccept: eps, ab\nreject: a\ninvariant S: (ab)*";
    assert_snapshot!(converted(file, Format::Fsm), @r"
    version: 1
    dfa Ab
    states: S, T
    alphabet: a, b
    start: S
    final: S

    S a -> T
    T b -> S

    accept: ε
    accept: ab
    reject: a
    invariant S: (ab)*
    ");
}

#[test]
fn a_pushdown_automaton_says_how_it_accepts() {
    assert_snapshot!(converted("pda\nstart: S\nfinal: S\nstack: Z\nS a, Z -> S, XZ\nS ε, X -> S", Format::Fsm), @r"
    version: 1
    pda M
    states: S
    alphabet: a
    stack alphabet: Z, X
    start: S
    final: S
    stack: Z
    accept by: both

    S a, Z -> S, X Z
    S ε, X -> S, ε
    ");
}

#[test]
fn a_turing_machine_states_its_conventions() {
    let settings = "start: S\nfinal: Y\nhalt: N\naccept by: halting\ntape: one-way\nmarker: @";
    assert_snapshot!(converted(&format!("tm\n{settings}\nS !a ~ -> Y, ~ b, L R"), Format::Fsm), @r"
    version: 1
    tm M
    states: S, Y, N
    alphabet: @, a, b, _
    start: S
    final: Y
    halt: N
    accept by: halting
    tape: one-way
    tapes: 2
    blank: _
    marker: @

    S !a ~ -> Y, ~ b, L R
    ");
}

#[test]
fn names_that_would_be_misread_are_quoted() {
    let file = r#"ndfa
alphabet: "ε"
start: "a b"
"a b" ε -> "\"", "e\u{301}"
"a b" "" -> "~""#;
    assert_snapshot!(converted(file, Format::Fsm), @r#"
    version: 1
    ndfa M
    states: "a b", "\"", "e\u{301}", "~"
    alphabet: "ε"
    start: "a b"
    final:

    "a b" "ε" -> "\""
    "a b" "ε" -> "e\u{301}"
    "a b" "" -> "~"
    "#);
}

#[test]
fn a_test_that_cannot_be_spelled_is_left_out() {
    let sets = r#""states": ["S"], "alphabet": ["a"], "start": "S", "finals": [], "rules": []"#;
    let tests = r#""tests": [{"word": ["x y"], "accept": false}]"#;
    assert_snapshot!(notes(&format!(r#"{{"version": 1, "kind": "ndfa", {sets}, {tests}}}"#), Format::Fsm), @"the test of x y is left out: it has no spelling over this alphabet");
}
