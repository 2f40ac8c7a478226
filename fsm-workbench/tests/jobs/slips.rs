//! `why` names a slip of notation first, and only if the word is accepted once that is mended.

use fsm_workbench::fsm_formats::{Extras, Format, write};
use fsm_workbench::{Options, Report, why};
use insta::assert_snapshot;

use crate::samples::{input, json};

const E_FOR_EPSILON: &str = "nfa\nstart: S\nfinal: A\nS e -> A\nA a -> A";
const MARKER_RULES: &str = "start: p\nfinal: f\np a, Z -> p, AZ\np b, A -> q, ε";

/// The lines that name slips.
fn slips(file: &str, word: &str) -> String {
    let text = why(&input(file), word, &Options::default()).unwrap().text();
    let lines: Vec<&str> = text
        .lines()
        .map_while(|line| line.strip_prefix("likely slip: "))
        .collect();
    lines.join("\n")
}

fn converted(file: &str, format: Format) -> String {
    let machine = input(file).document().machine(None).unwrap().machine;
    write(&machine, format, &Extras::default()).unwrap().text
}

/// A JFLAP file with one arrow, from its start to its final state.
fn jflap(kind: &str, label: &str) -> String {
    let states = "<state id='0'><initial/></state><state id='1'><final/></state>";
    format!(
        "<structure><type>{kind}</type>{states}<transition><from>0</from><to>1</to>{label}</transition></structure>"
    )
}

#[test]
fn a_slip_comes_first_in_text_and_json() {
    let report = why(&input(E_FOR_EPSILON), "a", &Options::default()).unwrap();
    assert_snapshot!(report.text().lines().take(4).collect::<Vec<_>>().join("\n"), @"");
    assert_snapshot!(json(&report)["slips"], @"");
}

#[test]
fn no_slip_is_named_that_would_not_help() {
    assert_eq!(slips(E_FOR_EPSILON, "ab"), "");
    assert_eq!(slips(&format!("pda\n{MARKER_RULES}\nq ε, Z -> f, ε"), "abb"), "");
}

#[test]
fn a_symbol_that_is_meant_is_not_suspected() {
    assert_eq!(slips(E_FOR_EPSILON, "ae"), "");
    assert_eq!(slips(&format!("{E_FOR_EPSILON}\naccept: ea"), "a"), "");
    assert_eq!(slips(&format!("{E_FOR_EPSILON}\nA b, c, d -> A"), "a"), "");
    assert_eq!(
        slips("pda\nstart: p\nfinal: p\np a, ε -> p, A\np b, A -> p, ε", "aab"),
        ""
    );
}

#[test]
fn a_bottom_marker_may_be_missing_or_left_or_both() {
    assert_snapshot!(slips(&format!("pda\n{MARKER_RULES}\nq ε, Z -> f, ε"), "ab"), @"");
    assert_snapshot!(slips(&format!("pda\n{MARKER_RULES}\nq ε, Z -> f, Z"), "ab"), @"");
    assert_snapshot!(slips(&format!("pda\nstack: $\n{MARKER_RULES}\nq ε, Z -> f, ε"), "ab"), @"");
    assert_snapshot!(slips("pda\nstart: p\nfinal: q\np e, e -> q, $", ""), @"");
}

#[test]
fn other_conventions_for_the_stack_are_named() {
    assert_snapshot!(slips("pda\nstart: p\nstack: Z\np a, Z -> p, ε", "a"), @"");
    assert_snapshot!(slips("pda\nstart: p\nfinal: p\nstack: Z\np a, Z -> p, ZA\np b, A -> q\nq ε, Z -> p", "ab"), @"");
}

#[test]
fn other_conventions_for_the_tape_are_named() {
    let machine = |rules: &str| format!("tm\nstart: p\nfinal: y\n{rules}");
    assert_snapshot!(slips(&machine("p a -> p, a, R\np B -> y, B, R"), "aa"), @"");
    assert_snapshot!(slips(&machine("p * -> y, *, R"), "a"), @"");
    assert_snapshot!(slips(&machine("p _ -> q, _, R\nq a -> y, a, R"), "a"), @"");
}

#[test]
fn wildcards_and_lookalikes_are_named() {
    assert_snapshot!(slips("nfa\nstart: S\nfinal: F\nS a -> F\nF any -> F", "aa"), @"");
    assert_snapshot!(slips("dfa\nstart: S\nfinal: F\nS O -> F", "0"), @"");
    assert_snapshot!(slips("nfa\nstart: S\nfinal: F\nS \u{430} -> F", "a"), @"");
}

#[test]
fn the_remedy_is_in_the_files_own_terms() {
    assert_snapshot!(slips(&converted(E_FOR_EPSILON, Format::Json), "a"), @"");
    assert_snapshot!(slips(&jflap("fa", "<read>eps</read>"), ""), @"");
    assert_snapshot!(slips(&jflap("fa", "<read>a,b</read>"), "b"), @"");
    assert_snapshot!(slips(&jflap("pda", "<read/><pop>z</pop><push/>"), ""), @"");
    assert_snapshot!(slips(&jflap("turing", "<read>B</read><write/><move>R</move>"), ""), @"");
}
