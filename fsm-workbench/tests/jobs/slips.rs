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
    assert_snapshot!(report.text().lines().take(4).collect::<Vec<_>>().join("\n"), @r"
    likely slip: e is read as a symbol, not as the empty word ε; if that is meant, write ε or eps
      with that mended, the word is accepted

    reject: no computation reads all of a and ends in a final state (A)
    ");
    assert_snapshot!(json(&report)["slips"], @r#"[{"kind":"empty-word","message":"e is read as a symbol, not as the empty word ε"}]"#);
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
    assert_snapshot!(slips(&format!("pda\n{MARKER_RULES}\nq ε, Z -> f, ε"), "ab"), @"rules pop Z, but the stack starts empty; add the line stack: Z");
    assert_snapshot!(slips(&format!("pda\n{MARKER_RULES}\nq ε, Z -> f, Z"), "ab"), @r"
    rules pop Z, but the stack starts empty; add the line stack: Z
    the stack must be empty at the end, but no rule takes Z off it; write the line accept by: final-state
    ");
    assert_snapshot!(slips(&format!("pda\nstack: $\n{MARKER_RULES}\nq ε, Z -> f, ε"), "ab"), @"rules pop Z, but the stack starts as $; write $ in place of Z");
    assert_snapshot!(slips("pda\nstart: p\nfinal: q\np e, e -> q, $", ""), @r"
    e is read as a symbol, not as the empty word ε; if that is meant, write ε or eps
    the stack must be empty at the end, but no rule takes $ off it; write the line accept by: final-state
    ");
}

#[test]
fn other_conventions_for_the_stack_are_named() {
    assert_snapshot!(slips("pda\nstart: p\nstack: Z\np a, Z -> p, ε", "a"), @"the machine must end in a final state, but has none; write the line accept by: empty-stack");
    assert_snapshot!(slips("pda\nstart: p\nfinal: p\nstack: Z\np a, Z -> p, ZA\np b, A -> q\nq ε, Z -> p", "ab"), @"what a rule pushes is read with the top first, but seems to have it last; turn each push round");
}

#[test]
fn other_conventions_for_the_tape_are_named() {
    let machine = |rules: &str| format!("tm\nstart: p\nfinal: y\n{rules}");
    assert_snapshot!(slips(&machine("p a -> p, a, R\np B -> y, B, R"), "aa"), @"B is read as an ordinary symbol, not as the blank; if that is meant, write the line blank: B");
    assert_snapshot!(slips(&machine("p * -> y, *, R"), "a"), @"* is read as one symbol, not as any symbol; if that is meant, give each symbol a rule");
    assert_snapshot!(slips(&machine("p _ -> q, _, R\nq a -> y, a, R"), "a"), @"the head starts on the word's first symbol, but the first rules expect _; begin the word with _");
}

#[test]
fn wildcards_and_lookalikes_are_named() {
    assert_snapshot!(slips("nfa\nstart: S\nfinal: F\nS a -> F\nF any -> F", "aa"), @"any is read as one symbol, not as any symbol; if that is meant, give each symbol a rule");
    assert_snapshot!(slips("dfa\nstart: S\nfinal: F\nS O -> F", "0"), @"the rules have O, but the word has 0; write the same symbol in both");
    assert_snapshot!(slips("nfa\nstart: S\nfinal: F\nS \u{430} -> F", "a"), @"the rules have а (U+0430), but the word has a; write the same symbol in both");
}

#[test]
fn the_remedy_is_in_the_files_own_terms() {
    assert_snapshot!(slips(&converted(E_FOR_EPSILON, Format::Json), "a"), @"e is read as a symbol, not as the empty word ε; if that is meant, write null for it, or [] for a stack");
    assert_snapshot!(slips(&jflap("fa", "<read>eps</read>"), ""), @"eps is read as it stands, not as the empty word ε; if that is meant, leave its field empty");
    assert_snapshot!(slips(&jflap("fa", "<read>a,b</read>"), "b"), @"the label a,b is read character by character, not as a choice; if that is meant, give each symbol a rule");
    assert_snapshot!(slips(&jflap("pda", "<read/><pop>z</pop><push/>"), ""), @"rules pop z, but the stack starts as Z; write Z in place of z");
    assert_snapshot!(slips(&jflap("turing", "<read>B</read><write/><move>R</move>"), ""), @"B is read as an ordinary symbol, not as the blank; if that is meant, leave its field empty");
}

#[test]
fn a_rule_for_the_left_end_does_not_hide_where_the_head_starts() {
    let machine = "tm\nstart: s\nfinal: y\ns ▷ -> s, →\ns ⊔ -> q, →\nq a -> q, →\nq ⊔ -> y, ⊔";
    assert_snapshot!(slips(machine, "aa"), @"the head starts on the word's first symbol, but the first rules expect _; begin the word with _");
}

#[test]
fn a_space_for_the_blank_can_be_seen() {
    assert_snapshot!(slips("tm\nstart: p\nfinal: q\np \" \" -> q, a, S", ""), @r#"␣ is read as an ordinary symbol, not as the blank; if that is meant, write the line blank: " ""#);
}

#[test]
fn a_decimal_point_is_no_wildcard() {
    assert_eq!(
        slips("nfa\nstart: s\nfinal: f\ns 1 -> n\nn . -> g\ng 1 -> f", "111"),
        ""
    );
}
