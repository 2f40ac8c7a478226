//! What is written as JSON and as Mata, neither of which reshapes a machine.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::converted;

/// A machine as JSON, without white space.
fn compact_json(file: &str) -> String {
    converted(file, Format::Json).split_whitespace().collect()
}

#[test]
fn json_holds_tests_and_invariants() {
    assert_snapshot!(converted("ndfa\nstart: S\nS a -> S\nreject: a\ninvariant S: a*", Format::Json), @r#"
    {
      "version": 1,
      "name": "M",
      "kind": "ndfa",
      "states": [
        "S"
      ],
      "alphabet": [
        "a"
      ],
      "start": "S",
      "finals": [],
      "rules": [
        {
          "from": "S",
          "read": "a",
          "to": "S"
        }
      ],
      "tests": [
        {
          "word": [
            "a"
          ],
          "accept": false
        }
      ],
      "invariants": [
        {
          "state": "S",
          "regex": "a*"
        }
      ]
    }
    "#);
}

#[test]
fn json_has_the_fields_of_each_kind() {
    assert_snapshot!(compact_json("pda\nstart: S\nstack: Z\naccept by: empty stack\nS ε, Z -> S, X"), @r#"{"version":1,"name":"M","kind":"pda","states":["S"],"alphabet":[],"start":"S","finals":[],"stack_alphabet":["Z","X"],"initial_stack":["Z"],"accept_by":"empty-stack","rules":[{"from":"S","read":null,"to":"S","pop":["Z"],"push":["X"]}]}"#);
    assert_snapshot!(compact_json("tm\nstart: S\nfinal: S\naccept by: halting\ntape: one way\nS !a -> S, ~, L"), @r#"{"version":1,"name":"M","kind":"tm","states":["S"],"alphabet":["a","_"],"start":"S","finals":["S"],"accept_by":"halting","tapes":1,"blank":"_","left_end":true,"accepting":["S"],"rules":[{"from":"S","read":null,"to":"S","tapes":[{"read":"a","negated":true,"write":null,"move":"L"}]}]}"#);
}

#[test]
fn json_escapes_a_name_that_reading_would_normalise() {
    assert!(compact_json("ndfa\nstart: \"e\\u{301}\"").contains(r#""start":"e\u0301""#));
}

#[test]
fn mata_gets_a_name_for_epsilon_that_is_no_symbol() {
    let file = "ndfa\nalphabet: eps\nstart: S\nfinal: \"T 1\"\nS eps, ε -> \"T 1\"\naccept: ε\ninvariant S: ε";
    assert_snapshot!(converted(file, Format::Mata), @r#"
    @NFA-explicit
    %Alphabet-auto
    %Initial S
    %Final "T 1"
    %Epsilon eps_
    S eps "T 1"
    S eps_ "T 1"
    note: the tests are left out: the format has no place for them
    note: the invariants are left out: the format has no regular expressions
    "#);
}

#[test]
fn what_mata_cannot_hold_is_refused() {
    assert_snapshot!(converted("pda\nstart: S", Format::Mata), @"this machine cannot be written as .mata: Mata holds only finite automata, and this is a pushdown automaton (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("ndfa\nstart: \"a\\nb\"", Format::Mata), @r"this machine cannot be written as .mata: the name a\nb has characters that would not be read back as they are (.fsm and .json can hold every machine)");
}
