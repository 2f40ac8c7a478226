//! Grammars, expressions and the menu of constructions.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::page::{ENDS_IN_AB, ask, changed, column, file, look};

const ANBN: &str = "grammar\nS -> a S b | ε\naccept: ab\n";

fn make(text: &str, construction: &str, reference: Value) -> Value {
    ask(json!({"job": "make", "text": text, "machine": 0, "construction": construction, "reference": reference}))
}

#[test]
fn a_grammar_has_facts_tests_and_the_tree_of_its_word() {
    let answer = look(ANBN, json!({"word": "aab"}));
    assert_eq!(answer["sketch"]["kind"], "grammar");
    assert!(answer["sketch"]["facts"].to_string().contains("context-free"));
    assert!(answer["sketch"]["picture"]["svg"].as_str().unwrap().contains("#dc143c"));
    assert_eq!(column(&answer["tests"], "standing"), "passed");
    assert_eq!(
        (&answer["why"]["verdict"], &answer["why"]["mends"]),
        (&json!("reject"), &json!([]))
    );
    assert!(["ab", "aabb"].contains(&answer["why"]["nearest"]["word"].as_str().unwrap()));
}

#[test]
fn an_expression_is_drawn_as_its_automaton_and_pointed_into() {
    let answer = look("regex\nab*c", json!({"word": "aba"}));
    assert_eq!(answer["sketch"]["drawing"]["states"].as_array().unwrap().len(), 5);
    assert_eq!(answer["why"]["run"]["graph"]["parts"].as_array().unwrap().len(), 3);
    let stretches = &answer["why"]["remarks"][0]["expression"];
    assert_eq!(column(stretches, "text"), "a | b | * | c");
    assert_eq!(column(stretches, "role"), "plain | both | plain | expected");
}

#[test]
fn only_the_tests_of_a_grammar_are_changed_from_outside_its_text() {
    let test = json!({"do": "test", "word": "b", "accept": false});
    assert_eq!(changed(ANBN, json!([test])), format!("{ANBN}reject: b\n"));
    assert!(changed(ANBN, json!([{"do": "addState", "at": {"x": 0, "y": 0}}])).starts_with("refused"));
}

#[test]
fn only_a_machine_with_nothing_in_it_takes_another_notation() {
    let kind = |kind| json!({"do": "kind", "kind": kind});
    assert!(changed("", json!([kind("grammar"), kind("regex")])).contains("regex\n(a|b)*ab"));
    assert!(changed("", json!([kind("regex"), kind("pda")])).contains("pda"));
    assert!(changed(ANBN, json!([kind("pda")])).starts_with("refused: use Construct"));
    assert!(changed(ENDS_IN_AB, json!([kind("regex")])).starts_with("refused: use Construct"));
}

#[test]
fn a_construction_takes_the_machines_place_and_keeps_its_tests() {
    let made = make(
        &format!("{ENDS_IN_AB}accept: ab\n\ndfa Other\nstart: X\n"),
        "dfa",
        Value::Null,
    );
    assert_snapshot!(made["text"].as_str().unwrap(), @r#"
    # Ends in ab
    dfa
    start: "{S}"
    final: "{S,F}"

    "{S}" a -> "{S,A}"
    "{S}" b -> "{S}"
    "{S,A}" a -> "{S,A}"
    "{S,A}" b -> "{S,F}"
    "{S,F}" a -> "{S,A}"
    "{S,F}" b -> "{S}"

    accept: ab

    dfa Other
    start: X
    "#);
    assert!(made["steps"].to_string().contains("{S,A}"));
}

#[test]
fn the_reference_is_the_second_input_and_what_need_not_exist_is_refused() {
    let made = make(ANBN, "intersection", json!({"expression": "aa(a|b)*"}));
    let verdict = |word| look(made["text"].as_str().unwrap(), json!({"word": word}))["why"]["verdict"].take();
    assert_eq!([verdict("ab"), verdict("aabb")], ["reject", "accept"]);
    assert!(
        make(ANBN, "union", Value::Null)["error"]
            .as_str()
            .unwrap()
            .contains("reference")
    );
    assert!(
        make(ANBN, "complement", Value::Null)["error"]
            .as_str()
            .unwrap()
            .contains("context-free")
    );
}

#[test]
fn a_jflap_grammar_opens_as_text_and_keeps_the_users_tests_when_it_is_followed() {
    let jflap = |right| {
        format!(
            "<structure><type>grammar</type><production><left>S</left><right>{right}</right></production></structure>"
        )
    };
    let saved = ask(json!({"job": "open", "file": file("g.jff", &jflap("ab"))}))["saved"].take();
    let follow = |text: String| {
        ask(json!({"job": "open", "file": file("g.jff", &jflap("ba")), "previous": {"text": text, "saved": saved}}))
    };
    let text = saved.as_str().unwrap();

    let followed = follow(format!("{text}reject: b\n"));
    assert_eq!(followed["hasConflict"], false);
    assert_snapshot!(followed["text"].as_str().unwrap(), @r"
    version: 2
    grammar
    alphabet: b, a
    S -> b a

    reject: b
    ");
    assert_eq!(follow(format!("{text}S -> c\n"))["hasConflict"], true);
}

#[test]
fn a_program_opens_at_its_machine_and_not_at_a_helper() {
    let program = "(define A (singleton-regexp \"a\"))\n(define M (make-ndfa '(S) '(a) 'S '(S) '()))";
    let opened = ask(json!({"job": "open", "file": file("m.rkt", program)}));
    assert_eq!((&opened["names"], &opened["main"]), (&json!(["A", "M"]), &json!("M")));
}

const ANNOTATED: &str = "version: 2
dfa
start: E
final: E
E a -> O  # flip
O a -> E
invariant E: (aa)*
position E: 100, 100
position O: 250, 100
caption E: \"even\"
note 100, 200: \"part 1\"
";

#[test]
fn a_construction_that_changes_nothing_leaves_the_text_alone() {
    for construction in ["trim", "minimal"] {
        assert_eq!(make(ANNOTATED, construction, Value::Null)["text"], ANNOTATED);
    }
}

#[test]
fn a_construction_keeps_what_still_applies_and_counts_the_rest() {
    let made = |construction| {
        let made = make(ANNOTATED, construction, Value::Null);
        format!("{}{}", made["text"].as_str().unwrap(), made["notices"])
    };
    assert_snapshot!(made("complement"), @r#"
    version: 2
    dfa
    start: E
    final: O

    E a -> O
    O a -> E

    invariant E: (aa)*

    position E: 100, 100
    position O: 250, 100
    caption E: "even"
    note 100, 200: "part 1"
    ["the result has no place for 1 of your comments; undo brings all back"]
    "#);
    assert_snapshot!(made("reverse"), @r#"
    version: 2
    ndfa
    start: E
    final: E

    O a -> E
    E a -> O

    position E: 100, 100
    position O: 250, 100
    note 100, 200: "part 1"
    ["the result has no place for 1 of your captions, 1 of your invariants, 1 of your comments; undo brings all back"]
    "#);
    assert_snapshot!(made("regex"), @r#"
    version: 2
    regex
    alphabet: a
    (aa)*
    ["the result has no place for 1 of your notes, 1 of your captions, 1 of your invariants, 1 of your comments; undo brings all back"]
    "#);
}

#[test]
fn the_key_to_short_names_is_a_step_and_no_comment() {
    let made = make(
        "regex\n(0|1)*00(0|1)*",
        "intersection",
        json!({"expression": "(0|1)*11(0|1)*"}),
    );
    assert!(!made["text"].as_str().unwrap().contains('#'));
    let last_step = made["steps"].as_array().unwrap().last().unwrap();
    assert_eq!(last_step["columns"], json!(["name", "meaning"]));
}

#[test]
fn a_sets_members_are_in_the_order_of_their_names() {
    let made = make(
        "ndfa\nstart: q1\nfinal: q10\nq1 a -> q10\nq1 a -> q2\nq1 a -> q1",
        "dfa",
        Value::Null,
    );
    assert!(made["text"].as_str().unwrap().contains("{q1,q2,q10}"));
}
