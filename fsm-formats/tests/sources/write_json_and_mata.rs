//! What is written as JSON and as Mata.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, lines};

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
fn mata_gets_no_epsilon_rules() {
    let file = "ndfa\nalphabet: eps\nstart: S\nfinal: \"T 1\"\nS eps, ε -> \"T 1\"\naccept: ε\ninvariant S: ε";
    assert_snapshot!(converted(file, Format::Mata), @r#"
    @NFA-explicit
    %Alphabet-auto
    %States-enum S "T 1"
    %Initial S
    %Final S "T 1"
    S "eps" "T 1"
    note: the tests are left out: the format has no place for them
    note: the invariants are left out: the format has no regular expressions
    note: ε-rules are replaced by rules that read, since Mata has none
    "#);
}

#[test]
fn what_mata_cannot_hold_is_refused() {
    assert_snapshot!(converted("pda\nstart: S", Format::Mata), @"this machine cannot be written as .mata: Mata holds only finite automata, and this is a pushdown automaton (.fsm and .json can hold every machine)");
    assert_snapshot!(converted("ndfa\nstart: S\nS \"a\\nb\" -> S", Format::Mata), @r"this machine cannot be written as .mata: Mata would not read the symbol a\nb as it is (.fsm and .json can hold every machine)");
}

#[test]
fn states_that_only_epsilon_rules_enter_hand_their_rules_on() {
    let file = "ndfa\nstart: q0\nfinal: q3\nq0 ε -> q1\nq1 ε -> q0\nq1 a -> q2\nq2 ε -> q3";
    assert_snapshot!(converted(file, Format::Mata), @r"
    @NFA-explicit
    %Alphabet-auto
    %Initial q0
    %Final q2
    q0 a q2
    note: ε-rules are replaced by rules that read, since Mata has none
    ");
}

#[test]
fn removing_epsilon_rules_is_limited() {
    let ring = lines((0..1500).map(|state| format!("{state} a, ε -> {}", (state + 1) % 1500)));
    assert_snapshot!(converted(&format!("ndfa\nstart: 0\n{ring}"), Format::Mata), @"this machine cannot be written as .mata: its ε-rules do not work there, and removing them is past the limit of 2000000 further rules (.fsm and .json can hold every machine)");
}

#[test]
fn states_are_listed_and_renamed_so_that_mata_keeps_them_apart() {
    let file = "ndfa\nstart: q1\nfinal: \"!x\"\nq1 a -> n1\nn1 a -> \"!x\"";
    assert_snapshot!(converted(file, Format::Mata), @r"
    @NFA-explicit
    %Alphabet-auto
    %States-enum q1 Q-0 n1
    %Initial q1
    %Final Q-0
    q1 a n1
    n1 a Q-0
    note: states are renamed, since Mata would misread their names: !x to Q-0
    ");
}

#[test]
fn no_control_or_direction_character_is_written_raw() {
    for hidden in ['\u{1b}', '\u{7f}', '\u{9b}', '\u{202e}', '\u{2066}'] {
        let name = format!("\"x{}\"", hidden.escape_unicode());
        let as_state = format!("ndfa\nstart: {name}\n{name} a -> {name}");
        let as_symbol = format!("ndfa\nstart: S\nS {name} -> S");
        for format in [Format::Fsm, Format::Racket, Format::Jflap, Format::Mata, Format::Json] {
            assert!(!converted(&as_state, format).contains(hidden), "{format:?}");
            assert!(!converted(&as_symbol, format).contains(hidden), "{format:?}");
        }
    }
}
