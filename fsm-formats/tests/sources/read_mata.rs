//! What is said about a Mata file.

use fsm_formats::read;
use insta::assert_snapshot;

use crate::support::{faults, rules, warnings};

#[test]
fn only_explicit_automata_are_read() {
    assert_snapshot!(faults("%Initial q0"), @"1:1 a Mata file opens with the line @NFA-explicit");
    assert_snapshot!(faults("@AFA-explicit"), @"1:1 Mata's @AFA-explicit is not supported, since its labels are formulas (only @NFA-explicit is read)");
    assert_snapshot!(faults("@NFA-intervals"), @"1:1 Mata's @NFA-intervals is not supported (only @NFA-explicit is read)");
}

#[test]
fn each_heading_opens_a_machine() {
    assert_eq!(
        read(b"@NFA\n%Initial a\n@DFA-explicit\n%Initial b").unwrap().names(),
        ["M1", "M2"]
    );
}

#[test]
fn initial_states_may_be_a_disjunction() {
    assert_snapshot!(rules("@NFA\n%States-enum p q\n%Initial p | q"), @r"
    start ε -> p
    start ε -> q
    ");
}

#[test]
fn a_backslash_joins_lines_but_not_after_a_comment() {
    assert_snapshot!(rules("@NFA\n%Initial p\n# no \\\np a\\\n  q\np b\\ \"\\\"\""), @r#"
    p a -> q
    p b\ -> "
    "#);
}

#[test]
fn a_name_for_epsilon_is_no_symbol() {
    assert_snapshot!(rules("@NFA\n%Alphabet-enum a e\n%Epsilon e\n%Initial p\np e p"), @"p ε -> p");
}

#[test]
fn faulty_keys_are_explained() {
    assert_snapshot!(faults("@NFA\n%Intial p"), @"2:1 %intial is not a key of Mata's explicit format (did you mean %Initial?)");
    assert_snapshot!(faults("@NFA\n%Final !p"), @"2:1 a formula over states is not supported (list the states)");
    assert_snapshot!(faults("@NFA\n%Final \"p"), @"2:8 this quote is never closed");
}

#[test]
fn every_faulty_rule_is_reported() {
    assert_snapshot!(faults("@NFA\n%Initial p\np a\np a q r"), @r"
    3:1 a rule is a state, a symbol and a state (write it like q0 a q1)
    4:1 a rule is a state, a symbol and a state (write it like q0 a q1)
    ");
}

#[test]
fn an_undeclared_name_is_pointed_at() {
    assert_snapshot!(faults("@NFA\n%States-enum p\n%Initial x\n%Final y\np a z"), @r"
    3:10 x is not one of the machine's states (add x to the states, or use one that is there)
    4:8 y is not one of the machine's states (add y to the states, or use one that is there)
    5:5 z is not one of the machine's states (add z to the states, or use one that is there)
    ");
}

#[test]
fn a_machine_without_an_initial_state_gets_a_warning() {
    assert_snapshot!(warnings("@NFA\n%Final p"), @"1:1 the machine has no initial state, so it accepts nothing");
}
