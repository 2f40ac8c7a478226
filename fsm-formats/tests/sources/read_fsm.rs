//! What the lines of a `.fsm` file mean.

use fsm_core::Kind;
use fsm_formats::read;
use insta::assert_snapshot;

use crate::support::{lines, load, rules, warnings};

/// The words of a file's tests, each as its list of symbols.
fn tested_words(file: &str) -> String {
    let document = read(file.as_bytes()).unwrap();
    let examples = document.examples(&document.machine(None).unwrap());
    lines(
        examples
            .iter()
            .map(|(word, _)| format!("{:?}", word.symbols().collect::<Vec<_>>())),
    )
}

#[test]
fn a_line_stands_for_a_rule_for_each_symbol_and_target() {
    assert_snapshot!(rules("ndfa\nstart: S\nS, a, b --> T U"), @r"
    S a -> T
    S a -> U
    S b -> T
    S b -> U
    ");
}

#[test]
fn quotes_take_escapes() {
    let machine = load(
        r##"ndfa
start: "a\tb\n\u{3b5}\"#""##,
    )
    .machine;
    assert_eq!(machine.state_name(machine.start()), "a\tb\nε\"#");
}

#[test]
fn keywords_can_be_states() {
    assert_snapshot!(rules("ndfa\nstart: tm\ntm a -> invariant\ninvariant b -> \"x:y\""), @r"
    tm a -> invariant
    invariant b -> x:y
    ");
}

#[test]
fn a_comment_on_a_heading_may_hold_an_arrow() {
    let definition = load("Turing Two words # a -> b\nstart: S");
    assert_eq!(definition.name, "Two words");
    assert_eq!(definition.machine.kind(), Kind::Turing);
}

#[test]
fn unnamed_machines_are_numbered() {
    let document = read(b"dfa\nstart: S\nnfa Named\nstart: S\npda\nstart: S").unwrap();
    assert_eq!(document.names(), ["M1", "Named", "M3"]);
}

#[test]
fn a_declared_symbol_is_not_the_empty_word() {
    let machine = load("ndfa\nalphabet: eps\nstart: S\nS eps -> S\nS λ -> S").machine;
    let reads: Vec<_> = machine.rules().map(|rule| rule.read()).collect();
    assert_eq!(reads, [machine.symbol("eps"), None]);
}

#[test]
fn braces_enclose_a_set_unless_they_are_its_symbols() {
    assert!(load("ndfa\nstart: S\nalphabet: {a, b}").machine.symbol("a").is_some());
    assert!(load("ndfa\nstart: S\nalphabet: {, }").machine.symbol("{").is_some());
}

#[test]
fn a_stack_falls_into_the_longest_declared_symbols() {
    let machine = load("pda\nstack-alphabet: X, X1, Y\nstart: S\nstack: X1XY").machine;
    let stack = machine
        .initial_stack()
        .iter()
        .map(|&symbol| machine.stack_symbol_name(symbol));
    assert_eq!(stack.collect::<Vec<_>>(), ["X1", "X", "Y"]);
}

#[test]
fn an_undeclared_stack_falls_into_characters_unless_it_is_quoted() {
    assert_eq!(
        load("pda\nstart: S\nstack: X1 \"X1\" eps")
            .machine
            .initial_stack()
            .len(),
        3
    );
}

#[test]
fn a_turing_rule_can_read_any_symbol_or_any_but_one() {
    assert_snapshot!(rules("tm\nstart: S\nS ~ -> A, ~, left\nS !a -> B, b, N\nS !\"c\" -> C, b, Right\nS ! -> D, b, R"), @r"
    S ~ -> A, ~, L
    S !a -> B, b, S
    S !c -> C, b, R
    S ! -> D, b, R
    ");
}

#[test]
fn settings_choose_a_turing_machines_conventions() {
    let usual = load("tm\nstart: S\ntape: two way\naccept by: final state").machine;
    assert!(!usual.has_left_end() && usual.finals_halt());

    let other = load("tm\nstart: S\ntape: one way\naccept by: halting\ntapes: 2\nblank: B\nmarker: @").machine;
    assert!(other.has_left_end() && !other.finals_halt());
    assert_eq!(other.tape_count(), 2);
    assert_eq!(other.blank(), other.symbol("B"));
    assert_eq!(other.left_marker(), other.symbol("@"));
}

#[test]
fn a_name_for_the_empty_word_yields_to_the_alphabet() {
    assert_snapshot!(tested_words("ndfa\nstart: S\nalphabet: e, p, s\naccept: eps, lambda,, \"\""), @r#"
    ["e", "p", "s"]
    []
    []
    "#);
}

#[test]
fn likely_slips_get_warnings_unless_the_alphabet_is_declared() {
    let file = "ndfa\nstart: S\nfinal: S\nS a, b, 0, 1 -> S\nS ab, 10 -> S\nS ? -> S";
    assert_snapshot!(warnings(file), @r"
    5:3 ab is read as one symbol, not as several (a rule reads one symbol at a time; if the symbol is meant, declare the alphabet)
    6:3 ? is read as a symbol, but may be an ε that was lost in saving (write eps for ε; if the symbol is meant, declare the alphabet)
    ");
    assert_eq!(warnings(format!("{file}\nalphabet: a b 0 1 ab 10 ?")), "");
}
