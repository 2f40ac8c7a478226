//! Opening, following and writing files.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::page::{ENDS_IN_AB, ask, changed, file};

const JFLAP: &str = r#"<structure><type>fa</type>
<state id="0" name="p"><x>80</x><y>120</y><initial/><final/></state>
<transition><from>0</from><to>0</to><read>a</read></transition></structure>"#;
const RACKET: &str = "(define M (make-ndfa '(S F) '(a b) 'S '(F) '((S a F))))\n(check-accept? M '(a))\n";

fn open(name: &str, text: &str) -> Value {
    ask(json!({"job": "open", "file": file(name, text)}))
}

/// The answer when a file is saved as `newer`, after these changes in the editor.
fn follow(name: &str, older: &str, changes: Value, newer: &str) -> Value {
    let saved = open(name, older)["saved"].take();
    let previous = json!({"text": changed(saved.as_str().unwrap(), changes), "saved": saved});
    ask(json!({"job": "open", "file": file(name, newer), "previous": previous}))
}

fn write(text: &str, format: &str, word: Option<&str>) -> Value {
    ask(json!({"job": "write", "text": text, "machine": 0, "places": {}, "format": format, "word": word}))
}

#[test]
fn a_typed_file_opens_as_it_is_whatever_its_faults() {
    let faulty = open("m.fsm", "ndfa\r\nS a ->\r\n");
    assert_eq!(
        (&faulty["text"], &faulty["hasCrlf"]),
        (&json!("ndfa\nS a ->\n"), &json!(true))
    );
    assert_eq!(faulty["refusal"], Value::Null);
    assert_eq!(open("new.jff", "")["format"], "jff");
}

#[test]
fn a_jflap_drawing_without_an_initial_state_opens_without_one_and_may_be_saved() {
    let opened = open("m.jff", &JFLAP.replace("<initial/>", ""));
    assert_snapshot!(opened["text"].as_str().unwrap(), @r"
    version: 2
    ndfa
    final: p

    p a -> p

    position p: 80, 120
    ");
    assert_eq!((&opened["format"], &opened["refusal"]), (&json!("jff"), &Value::Null));

    let bare = open("m.jff", r#"<structure><type>pda</type><state id="7"/></structure>"#);
    assert_snapshot!(bare["text"].as_str().unwrap(), @r"
    pda
    states: q7
    final:
    stack: Z
    accept by: final-state
    ");
}

#[test]
fn a_missing_initial_state_hides_no_other_reason_to_leave_a_file_alone() {
    let unfinished = JFLAP.replace("<initial/>", "");
    let commented = open("m.jff", &unfinished.replace("<type>", "<!-- mine --><type>"));
    assert_eq!(commented["refusal"], "its comment \"mine\" would be lost");

    let with_variable = unfinished.replace(">fa<", ">turing<").replace(">a<", ">a,b}w<");
    assert_snapshot!(open("m.jff", &with_variable)["error"], @r#""the machine has no initial state; in JFLAP, right-click a state and tick Initial""#);
}

#[test]
fn a_program_opens_with_each_machine_that_is_valid_and_is_never_overwritten() {
    let opened = open(
        "m.rkt",
        &format!("{RACKET}(define BAD (make-dfa '(S) '(a) 'X '() '()))"),
    );
    assert_snapshot!(opened["text"].as_str().unwrap(), @r"
    ndfa M
    alphabet: a, b
    start: S
    final: F

    S a -> F

    accept: a
    ");
    assert!(
        opened["notices"][0]
            .as_str()
            .unwrap()
            .starts_with("BAD is left out: line 3")
    );
    assert_eq!(
        opened["refusal"].as_str(),
        fsm_workbench::editor::refusal_to_overwrite(RACKET.as_bytes()).as_deref()
    );
    assert!(opened["refusal"].is_string());
}

#[test]
fn what_is_no_machine_is_refused_by_name() {
    assert!(open("m.pdf", "%PDF-1.7\n")["error"].as_str().unwrap().contains("PDF"));
    assert!(
        open("m.rkt", "(define x 1)")["error"]
            .as_str()
            .unwrap()
            .contains("defines no machine")
    );
}

#[test]
fn what_a_format_has_no_place_for_is_carried_to_its_next_version() {
    let test = json!({"do": "test", "word": "aa", "accept": false});
    let moved = json!({"do": "move", "states": {"S": {"x": 0, "y": 0}, "F": {"x": 90, "y": 0}}, "notes": []});
    let racket = follow(
        "m.rkt",
        RACKET,
        json!([test, moved]),
        &RACKET.replace("(S a F)", "(S b F)").replace("'(a))", "'(b))"),
    );
    assert_eq!(racket["hasConflict"], false);
    assert_snapshot!(racket["text"].as_str().unwrap(), @r"
    version: 2
    ndfa M
    alphabet: a, b
    start: S
    final: F

    S b -> F

    accept: b
    reject: aa

    position F: 90, 0
    position S: 0, 0
    ");

    let jflap = follow("m.jff", JFLAP, json!([test]), &JFLAP.replace(">a<", ">b<"));
    assert_eq!(jflap["hasConflict"], false);
    assert!(jflap["text"].as_str().unwrap().contains("reject: aa"));
}

#[test]
fn an_edit_that_the_file_could_hold_is_a_conflict() {
    let conflicts =
        |name, text: &str, change| follow(name, text, json!([change]), &format!("{text}\n"))["hasConflict"] == true;
    assert!(conflicts(
        "m.rkt",
        RACKET,
        json!({"do": "label", "from": "S", "to": "F", "text": "b"})
    ));
    assert!(conflicts(
        "m.jff",
        JFLAP,
        json!({"do": "turn", "state": "p", "angle": 0})
    ));
    assert!(conflicts(
        "m.fsm",
        ENDS_IN_AB,
        json!({"do": "test", "word": "a", "accept": true})
    ));
}

#[test]
fn files_and_pictures_are_written_with_notes_on_what_they_lack() {
    let jflap = write(&format!("{ENDS_IN_AB}accept: ab\ndfa\nstart: X"), "jff", None);
    assert_eq!(
        jflap["notes"],
        json!(["the tests are left out: the format has no place for them"])
    );
    assert_eq!(jflap["lacksMachines"], true);
    assert!(
        write(ENDS_IN_AB, "svg", Some("aa"))["text"]
            .as_str()
            .unwrap()
            .contains(">ds<")
    );
    assert!(
        !write(ENDS_IN_AB, "tikz", None)["text"]
            .as_str()
            .unwrap()
            .contains("{ds}")
    );
    assert!(
        write("ndfa\nS a -> S", "rkt", None)["error"]
            .as_str()
            .unwrap()
            .contains("no start state")
    );
}

#[test]
fn the_way_to_accept_that_was_chosen_for_a_jflap_file_stays() {
    let pushdown = JFLAP.replace(">fa<", ">pda<");
    let followed = follow(
        "m.jff",
        &pushdown,
        json!([{"do": "acceptBy", "way": "empty-stack"}]),
        &pushdown.replace(">a<", ">b<"),
    );
    assert_eq!(followed["hasConflict"], false);
    assert!(followed["text"].as_str().unwrap().contains("accept by: empty-stack"));
}

#[test]
fn tests_that_a_text_cannot_hold_are_counted() {
    let program =
        "(define M (make-tm '(S Y) '(a) '(((S a) (Y a))) 'S '(Y) 'Y))\n(check-equal? (sm-apply M '(@ a a) 2) 'accept)";
    assert_eq!(
        open("m.rkt", program)["notices"],
        json!(["the tests of M that place the head are left out, 1 in all; fsm test runs them"])
    );
}

#[test]
fn a_programs_tests_without_a_word_and_a_verdict_are_counted() {
    let program = "(define M (make-ndfa '(S) '(a) 'S '(S) '() #:accepts '(())))\n(check-reject? M '(a) '(a a))\n";
    assert_eq!(open("m.rkt", program)["notices"], json!([]));

    let with_others = format!("{program}(check-equal? (sm-start M) 'T)\n(check-equal? (+ 1 1) 2)");
    assert_eq!(
        open("m.rkt", &with_others)["notices"],
        json!(["the file's other tests are left out, 2 in all; fsm test runs them"])
    );
}

fn save_as_jflap(text: &str) -> Value {
    ask(json!({"job": "write", "text": text, "machine": 0, "places": {}, "format": "jff", "isSave": true}))
}

#[test]
fn a_save_says_when_the_file_would_not_have_the_drawn_rules() {
    let turing = "tm\nstart: p\nfinal: q\np a -> q, a, R\nq a -> q, a, R\nposition p: 0, 0\nposition q: 90, 0\n";
    assert_eq!(save_as_jflap(turing)["isReshaped"], false);
    assert_eq!(save_as_jflap("dfa\nstart: p\nfinal: q\np a -> q")["isReshaped"], false);

    let one_way = save_as_jflap(&format!("{turing}tape: one-way"));
    assert_eq!(one_way["isReshaped"], true);
    assert_snapshot!(one_way["notes"][0], @r#""the words that it accepts stay the same, but the format changes the number of its rules from 2 to 1""#);
}

#[test]
fn a_save_leaves_accepting_by_empty_stack_to_jflap_and_an_export_does_not() {
    let pushdown = "pda\nstack: Z\naccept by: empty-stack\nstart: p\np a, Z -> p, ε";
    let states = |written: &Value| written["text"].as_str().unwrap().matches("<state ").count();
    let saved = save_as_jflap(pushdown);
    assert_eq!((states(&saved), &saved["isReshaped"]), (1, &json!(false)));
    assert!(saved["notes"][0].as_str().unwrap().contains("choose that in JFLAP"));
    assert!(states(&write(pushdown, "jff", None)) > 1);
}

#[test]
fn a_faulty_drawing_has_a_picture_but_no_file() {
    let with_choice = ENDS_IN_AB.replace("ndfa", "dfa");
    assert_eq!(
        write(&with_choice, "svg", Some("aa"))["text"],
        write(ENDS_IN_AB, "svg", None)["text"]
    );
    assert!(write(&with_choice, "jff", None)["error"].is_string());
}
