//! From changes on the canvas to changes of the text.

use insta::assert_snapshot;
use serde_json::json;

use crate::page::{ENDS_IN_AB, ask, changed, column, look};

const PLACED: &str = "ndfa\nstart: S\nfinal: F\nS a -> F\nF b -> F\ninvariant F: ab*\n\
                      position S: 0, 0\nposition F: 200, 0\nbend S F: 20\nloop F: 45\nnote 0, 90: \"hello\"\n";

#[test]
fn a_machine_is_drawn_from_nothing() {
    assert_snapshot!(changed("", json!([
        {"do": "kind", "kind": "pda"},
        {"do": "addState", "at": {"x": 100.4, "y": 100}},
        {"do": "connect", "from": "q0", "to": {"x": 300, "y": 100}, "text": "a, Z -> XZ; eps"},
        {"do": "ending", "states": ["q1"], "ending": "final"},
        {"do": "stack", "text": "Z"},
        {"do": "acceptBy", "way": "final-state"},
        {"do": "test", "word": "eps", "accept": true},
    ])), @r"
    version: 2
    pda
    start: q0
    final: q1
    stack: Z
    accept by: final-state

    q0 a, Z -> q1, XZ
    q0 ε -> q1

    accept: ε

    position q0: 100, 100
    position q1: 300, 100
    ");
}

#[test]
fn a_text_gets_no_positions_until_something_is_placed() {
    let relabel = json!({"do": "label", "from": "S", "to": "S", "text": "b, c"});
    assert_snapshot!(changed(ENDS_IN_AB, json!([relabel])), @r"
    # Ends in ab
    ndfa
    start: S
    final: F

    S b, c -> S  # waits
    S a -> A
    A b -> F
    ");

    let moved = changed(
        ENDS_IN_AB,
        json!([{"do": "move", "states": {"A": {"x": 5, "y": 6}}, "notes": []}]),
    );
    assert!(moved.contains("version: 2") && moved.contains("position A: 5, 6"));
    assert_eq!(moved.matches("position").count(), 3);
}

#[test]
fn a_state_that_loses_its_last_rule_stays_where_it_is() {
    let text = changed(ENDS_IN_AB, json!([{"do": "delete", "edges": [["S", "A"], ["A", "F"]]}]));
    let before = &look(ENDS_IN_AB, json!({}))["sketch"]["places"]["A"];
    assert_eq!(&look(&text, json!({}))["sketch"]["places"]["A"], before);
}

#[test]
fn renaming_and_deleting_reach_every_mention() {
    assert_snapshot!(changed(PLACED, json!([{"do": "rename", "state": "F", "name": "the end"}])), @r#"
    version: 2
    ndfa
    start: S
    final: "the end"
    S a -> "the end"
    "the end" b -> "the end"
    invariant "the end": ab*
    position S: 0, 0
    position "the end": 200, 0
    bend S "the end": 20
    loop "the end": 45
    note 0, 90: "hello"
    "#);
    assert_snapshot!(changed(PLACED, json!([{"do": "delete", "states": ["F"], "notes": [0]}])), @r"
    version: 2
    ndfa
    start: S
    final:
    position S: 0, 0
    ");
}

#[test]
fn shapes_notes_and_checks_are_set_and_taken_back() {
    assert_snapshot!(changed(PLACED, json!([
        {"do": "straighten", "from": "S", "to": "F"},
        {"do": "turn", "state": "F", "angle": -90},
        {"do": "note", "index": 0, "at": {"x": 1, "y": 2}, "text": "two\nlines"},
        {"do": "invariant", "state": "F", "expression": ""},
        {"do": "invariant", "state": "S", "expression": "ε"},
        {"do": "tests", "words": "a, ab", "accept": true},
        {"do": "test", "word": "a b", "accept": false},
        {"do": "removeTest", "index": 0},
    ])), @r#"
    version: 2
    ndfa
    start: S
    final: F
    S a -> F
    F b -> F

    invariant S: ε
    reject: ab
    position S: 0, 0
    position F: 200, 0
    loop F: 270
    note 1, 2: "two\nlines"
    "#);
}

#[test]
fn tidying_drops_bends_and_puts_notes_under_the_machine() {
    let text = changed(PLACED, json!([{"do": "tidy"}]));
    let drawing = &look(&text, json!({}))["sketch"]["drawing"];
    assert_eq!(column(&drawing["edges"], "isShaped"), "false | false");
    assert!(drawing["notes"][0]["y"].as_f64() > drawing["states"][0]["y"].as_f64());
}

#[test]
fn a_copy_is_text_and_is_pasted_under_free_names() {
    let selection = json!({"edges": [["S", "F"]]});
    let copied = ask(json!({"job": "copy", "text": PLACED, "machine": 0, "places": {}, "selection": selection}));
    assert_snapshot!(changed(PLACED, json!([{"do": "paste", "text": copied["text"], "at": {"x": 100, "y": 300}}])), @r#"
    version: 2
    ndfa
    start: S
    final: F, A
    S a -> F
    F b -> F
    B a -> A
    A b -> A
    invariant F: ab*
    invariant A: ab*
    position S: 0, 0
    position F: 200, 0
    position A: 200, 300
    position B: 0, 300
    bend S F: 20
    bend B A: 20
    loop F: 45
    loop A: 45
    note 0, 90: "hello"
    "#);
}

#[test]
fn what_cannot_be_done_is_refused_with_the_reason() {
    let at = json!({"x": 0, "y": 0});
    let refusals = [
        json!({"do": "rename", "state": "F", "name": "S"}),
        json!({"do": "rename", "state": "F", "name": " "}),
        json!({"do": "start", "state": "Gone"}),
        json!({"do": "kind", "kind": "tm"}),
        json!({"do": "invariant", "state": "S", "expression": "(a"}),
        json!({"do": "paste", "text": "Dear reader,", "at": at}),
        json!({"do": "paste", "text": "tm\nP a -> Q, b, R", "at": at}),
        json!({"do": "fly"}),
    ];
    let said = refusals.map(|change| changed(PLACED, json!([change])).chars().take(140).collect::<String>());
    assert_snapshot!(said.join("\n"), @r"
    refused: there is already a state S
    refused: a state needs a name
    refused: there is no state Gone
    refused: a Turing machine cannot have the rule from S to F, which does not say what to write and where to move; delete such rules first, or 
    refused: in the expression (a: this ( is never closed
    refused: the clipboard holds no .fsm text to paste: line 1: this is not a .fsm, Racket FSM, JFLAP, Mata or JSON file, nor a grammar, a table
    refused: the rules of a Turing machine do not fit into a nondeterministic finite automaton
    refused: the request cannot be read: unknown variant `fly`, expected one of `addState`, `rename`, `start`, `ending`, `label`, `connect`, `de
    ");
}

#[test]
fn an_empty_part_of_a_pushdown_label_is_the_empty_word() {
    let labelled = |text| {
        changed(
            "pda\nstart: S\n",
            json!([{"do": "label", "from": "S", "to": "S", "text": text}]),
        )
    };
    assert_eq!(labelled("b, A -> "), labelled("b, A -> ε"));
    assert_eq!(labelled(",Z;Z"), labelled("ε, Z -> Z"));
    assert_eq!(labelled("a,;X"), "pda\nstart: S\n\nS a, ε -> S, X\n");
}
