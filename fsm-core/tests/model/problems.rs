//! The message and hint for each thing that can be wrong with a definition.

use fsm_core::{Acceptance, Builder, EMP, Kind, MAX_TAPES, Machine, Place, Read};
use insta::assert_snapshot;

use crate::samples::{builder, look};

fn problems(builder: Builder) -> String {
    builder.build().unwrap_err().to_string()
}

fn numbers(count: usize) -> impl Iterator<Item = String> {
    (0..count).map(|number| number.to_string())
}

/// What is suggested for a start state that is not among `states`.
fn suggestion(states: &[&str], typed: &str) -> Option<String> {
    let invalid = Machine::ndfa(states.iter().copied(), [], typed, [], []).unwrap_err();
    invalid.problems()[0].suggestion.clone()
}

#[test]
fn no_start_state() {
    assert_snapshot!(problems(Builder::new(Kind::Ndfa)), @"the machine has no start state");
}

#[test]
fn unknown_states() {
    let invalid = Machine::ndfa(["S"], ["a"], "A", ["B"], [("C", "a", "D")]).unwrap_err();
    assert_snapshot!(invalid, @r"
    start state: A is not one of the machine's states; add A to the states, or use one that is there
    final states: B is not one of the machine's states; add B to the states, or use one that is there
    rule 1: C is not one of the machine's states; add C to the states, or use one that is there
    rule 1: D is not one of the machine's states; add D to the states, or use one that is there
    ");
}

#[test]
fn an_unknown_symbol() {
    let invalid = Machine::ndfa(["S"], ["a"], "S", [], [("S", "b", "S")]).unwrap_err();
    assert_snapshot!(invalid, @"rule 1: b is not in the machine's alphabet; add b to the alphabet, or use a symbol that is there");
}

#[test]
fn unknown_stack_symbols() {
    let mut builder = builder(Kind::Pushdown);
    builder
        .stack_alphabet(["X"])
        .pushdown_rule("S", None, &["Y"], "S", &[])
        .initial_stack(&["Z"]);
    assert_snapshot!(problems(builder), @r"
    Z is not in the machine's stack alphabet; add Z to the stack alphabet, or use a symbol that is there
    rule 1: Y is not in the machine's stack alphabet; add Y to the stack alphabet, or use a symbol that is there
    ");
}

#[test]
fn an_underscore_is_an_ordinary_symbol_once_another_blank_is_named() {
    let mut builder = builder(Kind::Turing);
    builder
        .alphabet(["a"])
        .blank("#")
        .turing_rule("S", &[look(Read::Symbol("_"))], "S");
    assert_snapshot!(problems(builder), @"rule 1: _ is not in the machine's alphabet; add _ to the alphabet, or use a symbol that is there");
}

#[test]
fn a_mistyped_name_gets_a_suggestion_for_its_hint() {
    let invalid = Machine::ndfa(["Start"], ["then"], "Strat", [], [("Start", "than", "Start")]).unwrap_err();
    assert_snapshot!(invalid, @r"
    start state: Strat is not one of the machine's states; did you mean Start?
    rule 1: than is not in the machine's alphabet; did you mean then?
    ");
}

#[test]
fn suggestions_see_through_case_and_the_letter_o_for_zero() {
    assert_eq!(suggestion(&["q1", "q0"], "QO").as_deref(), Some("q0"));
    assert_eq!(suggestion(&["A", "B"], "b").as_deref(), Some("B"));
}

#[test]
fn nothing_is_suggested_for_a_distant_name_or_another_single_letter() {
    assert_eq!(suggestion(&["Start"], "Finish"), None);
    assert_eq!(suggestion(&["A"], "B"), None);
}

#[test]
fn only_the_first_hundred_problems_get_suggestions() {
    let rules = vec![("Start", "a", "Strat"); 101];
    let invalid = Machine::ndfa(["Start"], ["a"], "Start", [], rules).unwrap_err();
    assert!(invalid.problems()[99].suggestion.is_some());
    assert!(invalid.problems()[100].suggestion.is_none());
}

#[test]
fn a_wrong_name_used_twice_in_a_rule_is_one_problem() {
    let invalid = Machine::ndfa(["S"], ["a"], "S", [], [("T", "a", "T")]).unwrap_err();
    let [problem] = invalid.problems() else {
        panic!("{invalid}")
    };
    assert_eq!(problem.place, Place::Rule(0));
    assert_eq!(problem.name(), Some("T"));
}

#[test]
fn a_problem_without_a_name_at_fault_points_at_none() {
    let invalid = Builder::new(Kind::Dfa).build().unwrap_err();
    assert_eq!(invalid.problems()[0].name(), None);
}

#[test]
fn empty_names() {
    let mut builder = builder(Kind::Ndfa);
    builder.rule("S", Some(""), "S").states([""]);
    assert_snapshot!(problems(builder), @r"
    a state or symbol has an empty name
    rule 1: a state or symbol has an empty name
    ");
}

#[test]
fn an_epsilon_rule_in_a_dfa() {
    let invalid = Machine::dfa(["S"], ["a"], "S", [], [("S", EMP, "S")]).unwrap_err();
    assert_snapshot!(invalid, @"rule 1: a DFA must read a symbol at every step, but this rule of S reads nothing (ε); remove the rule, or make the machine an NDFA");
}

#[test]
fn a_choice_in_a_dfa_keeps_its_number_after_a_repeated_rule() {
    let rules = [("S", "a", "S"), ("S", "a", "S"), ("S", "a", "T")];
    let invalid = Machine::dfa(["S", "T"], ["a"], "S", [], rules).unwrap_err();
    assert_snapshot!(invalid, @"rule 3: a DFA has one rule for each state and symbol, but S reading a goes to both S and T; remove the rule, or make the machine an NDFA");
}

#[test]
fn a_total_dfa_lists_up_to_ten_missing_symbols_a_state() {
    let alphabet = ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k"];
    let invalid = Machine::total_dfa(["S", "T"], alphabet, "S", [], [("T", "a", "T")]).unwrap_err();
    assert_snapshot!(invalid, @r"
    this DFA is said to have every rule, but S has none for a, b, c, d, e, f, g, h, i, j, …; add the rules, or let a dead state be added for them
    this DFA is said to have every rule, but T has none for b, c, d, e, f, g, h, i, j, k; add the rules, or let a dead state be added for them
    ");
}

#[test]
fn a_rule_for_the_wrong_number_of_tapes() {
    let mut builder = builder(Kind::Turing);
    builder.turing_rule("S", &[look(Read::Any); 2], "S");
    assert_snapshot!(problems(builder), @"rule 1: this rule is for 2 tape(s), but the machine has 1");
}

#[test]
fn changing_the_number_of_tapes_after_a_rule() {
    let mut builder = builder(Kind::Turing);
    builder.turing_rule("S", &[look(Read::Any)], "S").tapes(2);
    assert_snapshot!(problems(builder), @"rule 1: this rule is for 1 tape(s), but the machine has 2");
}

#[test]
fn a_stack_in_a_finite_automaton() {
    let mut builder = builder(Kind::Ndfa);
    builder
        .stack_alphabet(["X"])
        .acceptance(Acceptance::Both)
        .initial_stack(&["X"]);
    builder.pushdown_rule("S", None, &[], "S", &["X"]);
    assert_snapshot!(problems(builder), @r"
    a stack alphabet does not belong in this kind of machine
    acceptance by the stack does not belong in this kind of machine
    a stack does not belong in this kind of machine
    rule 1: a stack does not belong in this kind of machine
    ");
}

#[test]
fn a_tape_in_a_pushdown_automaton() {
    let mut builder = builder(Kind::Pushdown);
    builder
        .tapes(1)
        .left_end()
        .blank("_")
        .left_marker("@", false)
        .accepting(["S"])
        .accept_on_halting();
    builder.turing_rule("S", &[look(Read::Any)], "S");
    assert_snapshot!(problems(builder), @r"
    a tape does not belong in this kind of machine
    a blank does not belong in this kind of machine
    a left-end marker does not belong in this kind of machine
    an accept state does not belong in this kind of machine
    acceptance by halting does not belong in this kind of machine
    rule 1: a tape does not belong in this kind of machine
    ");
}

#[test]
fn a_finite_automatons_rule_in_a_turing_machine() {
    let mut builder = builder(Kind::Turing);
    builder.rule("S", Some("a"), "S");
    assert_snapshot!(problems(builder), @"rule 1: a rule without tape actions does not belong in this kind of machine");
}

fn with_tapes(count: usize) -> Builder {
    let mut builder = builder(Kind::Turing);
    builder.tapes(count);
    builder
}

#[test]
fn no_tapes_or_too_many() {
    assert!(with_tapes(MAX_TAPES).build().is_ok());
    assert_eq!(problems(with_tapes(0)), problems(with_tapes(MAX_TAPES + 1)));
    assert_snapshot!(problems(with_tapes(0)), @"a machine has from 1 to 32 tapes");
}

#[test]
fn too_many_tape_symbols_with_the_blank() {
    let mut builder = builder(Kind::Turing);
    builder.alphabet(numbers(30_000));
    assert_snapshot!(problems(builder), @"a machine has from 1 to 30000 tape symbols");
}

#[test]
fn a_dfa_too_large_to_complete() {
    let mut builder = builder(Kind::Dfa);
    builder.states(numbers(5_000)).alphabet(numbers(4_000));
    assert_snapshot!(problems(builder), @"a machine has from 1 to 20000000 rules");
}
