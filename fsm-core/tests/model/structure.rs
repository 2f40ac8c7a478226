//! What the rules alone say: choices, and states that play no part.

use fsm_core::{Acceptance, EMP, Kind, Machine, Read};
use fsm_testkit::turing_machine;

use crate::samples::{builder, look, state_names, turing};

fn choice(machine: &Machine) -> Option<String> {
    machine.nondeterministic_rule().map(|rule| rule.to_string())
}

fn finite_choice(rules: &[(&str, &str, &str)]) -> Option<String> {
    choice(&Machine::ndfa(["S", "T"], ["a", "b"], "S", [], rules.iter().copied()).unwrap())
}

/// The choice in a machine with one rule from `S` to `A` and one to `B`. Each is its symbol and what it pops.
fn pushdown_choice(to_a: (Option<&str>, &[&str]), to_b: (Option<&str>, &[&str])) -> Option<String> {
    let mut builder = builder(Kind::Pushdown);
    for ((read, pop), target) in [(to_a, "A"), (to_b, "B")] {
        builder.pushdown_rule("S", read, pop, target, &[]);
    }
    choice(&builder.build().unwrap())
}

fn turing_choice(to_a: Read<&str>, to_b: Read<&str>) -> Option<String> {
    let mut builder = builder(Kind::Turing);
    builder
        .turing_rule("S", &[look(to_a)], "A")
        .turing_rule("S", &[look(to_b)], "B");
    choice(&builder.build().unwrap())
}

#[test]
fn a_dfa_has_no_choice() {
    assert_eq!(choice(&Machine::dfa(["S"], ["a"], "S", [], []).unwrap()), None);
}

#[test]
fn a_missing_rule_is_no_choice() {
    assert_eq!(finite_choice(&[("S", "a", "T"), ("S", "b", "T")]), None);
}

#[test]
fn an_epsilon_rule_or_a_second_rule_for_a_symbol_is_a_choice() {
    assert_eq!(finite_choice(&[("S", EMP, "T")]).unwrap(), "S ε -> T");
    assert_eq!(finite_choice(&[("S", "a", "T"), ("S", "a", "S")]).unwrap(), "S a -> S");
}

#[test]
fn pushdown_rules_clash_if_one_pop_begins_the_other() {
    assert_eq!(
        pushdown_choice((Some("a"), &["X", "Y"]), (Some("a"), &["X"])).unwrap(),
        "S a, X -> B, ε"
    );
    assert_eq!(
        pushdown_choice((Some("a"), &["X", "Y"]), (Some("a"), &["X", "X"])),
        None
    );
}

#[test]
fn a_pushdown_rule_that_reads_nothing_rivals_every_symbol() {
    assert_eq!(
        pushdown_choice((Some("a"), &["X"]), (None, &["X"])).unwrap(),
        "S ε, X -> B, ε"
    );
    assert_eq!(pushdown_choice((Some("a"), &["X"]), (None, &["Y"])), None);
    assert_eq!(pushdown_choice((Some("a"), &["X"]), (Some("b"), &["X"])), None);
}

#[test]
fn turing_rules_clash_if_one_symbol_fits_both() {
    assert_eq!(
        turing_choice(Read::Symbol("a"), Read::Symbol("a")).unwrap(),
        "S a -> B, ~, S"
    );
    assert_eq!(turing_choice(Read::Any, Read::Symbol("a")).unwrap(), "S a -> B, ~, S");
    assert_eq!(
        turing_choice(Read::Not("a"), Read::Not("b")).unwrap(),
        "S !b -> B, ~, S"
    );
    assert_eq!(turing_choice(Read::Symbol("a"), Read::Symbol("b")), None);
    assert_eq!(turing_choice(Read::Symbol("a"), Read::Not("a")), None);
}

#[test]
fn the_rules_of_a_final_state_count_only_if_the_machine_goes_on_from_it() {
    let rules = "YaYaR YaSaR";
    assert_eq!(choice(&turing(rules)), None);

    let mut going_on = turing_machine(rules);
    going_on.accept_on_halting();
    assert_eq!(choice(&going_on.build().unwrap()).unwrap(), "Y a -> S, a, R");
}

#[test]
fn no_state_is_useless_where_an_empty_stack_accepts() {
    let machine = builder(Kind::Pushdown).build().unwrap();
    assert_eq!(state_names(&machine, machine.useless_states()), ["S"]);
    assert_eq!(machine.accepting_by(Acceptance::EmptyStack).useless_states(), []);
}

#[test]
fn no_state_is_useless_in_a_machine_that_only_computes_a_tape() {
    let machine = builder(Kind::Turing).build().unwrap();
    assert!(!machine.is_recognizer());
    assert_eq!(machine.useless_states(), []);
}
