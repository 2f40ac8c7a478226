//! Comparing two machines, and what a Turing machine takes as input.

use fsm_core::language::{Comparison, Limits, Side, compare, input_symbols, regex, tape_for};
use fsm_core::{Kind, Machine, Options, Word};
use fsm_testkit::{anbn, turing_machine};

use crate::samples::{builder, expression, turing, up_to_length, with_work};

fn word(text: &str) -> Word<'static> {
    Word::from_symbols(text.chars().map(String::from))
}

fn different(text: &str, accepted_by: Side) -> Comparison {
    Comparison::Different {
        word: word(text),
        accepted_by,
    }
}

fn with_marker(rules: &str) -> Machine {
    let mut builder = turing_machine(rules);
    builder.left_marker("@", true);
    builder.build().unwrap()
}

/// The tape and the head's cell for the input `ab`.
fn tape(machine: &Machine, head: Option<usize>) -> (String, Option<usize>) {
    let mut options = Options::default();
    options.head = head;
    let (tape, options) = tape_for(machine, &word("ab"), &options);
    (tape.to_string(), options.head)
}

#[test]
fn the_empty_word_can_be_the_difference() {
    assert_eq!(
        compare(&expression("a+"), &expression("a*"), &Limits::default()),
        different("", Side::Second)
    );
}

#[test]
fn automata_are_compared_over_both_alphabets() {
    let only_a = regex("Σ*", &["a"]).unwrap();
    assert_eq!(
        compare(&only_a, &expression("Σ*"), &Limits::default()),
        different("b", Side::Second)
    );
    assert_eq!(
        compare(&only_a, &expression("a*"), &Limits::default()),
        Comparison::Equivalent
    );
}

#[test]
fn without_a_budget_only_the_empty_word_is_compared() {
    let undecided = Comparison::Undecided { length: 1, word: None };
    assert_eq!(compare(&expression("a"), &expression("b"), &with_work(0)), undecided);
    assert_eq!(compare(&turing("SaYaR"), &expression("b"), &with_work(0)), undecided);
}

#[test]
fn trying_words_finds_the_first_difference_in_alphabetical_order() {
    assert_eq!(
        compare(&anbn(), &expression("ε|ba"), &Limits::default()),
        different("ab", Side::First)
    );
    assert_eq!(
        compare(&anbn(), &expression("ε|aa"), &Limits::default()),
        different("aa", Side::Second)
    );
}

#[test]
fn halting_counts_as_accepting() {
    let halts_at_once = builder(Kind::Turing).build().unwrap();
    assert_eq!(
        compare(&halts_at_once, &expression("Σ*"), &up_to_length(3)),
        Comparison::AgreeUpTo(3)
    );
}

#[test]
fn the_first_word_without_a_verdict_is_named() {
    let endless_after_b = turing("SbTbR TaTaR TbTbR T_TbR");
    let mut limits = up_to_length(2);
    limits.options.max_steps = 100;
    let undecided = Comparison::Undecided {
        length: 1,
        word: Some(word("b")),
    };
    assert_eq!(compare(&endless_after_b, &expression("∅"), &limits), undecided);
    assert_eq!(
        compare(&endless_after_b, &expression("aa"), &limits),
        different("aa", Side::Second)
    );
}

#[test]
fn a_run_that_fails_gives_no_verdict() {
    let mut limits = Limits::default();
    limits.options.head = Some(2_000_000);
    let undecided = Comparison::Undecided {
        length: 0,
        word: Some(word("")),
    };
    assert_eq!(compare(&turing("SaYaR"), &expression("a"), &limits), undecided);
}

#[test]
fn what_a_turing_machine_writes_is_no_input() {
    assert_eq!(input_symbols(&with_marker("SaTxR TxYxL TbYbR T_Y_S")), ["a", "b"]);
}

#[test]
fn what_it_can_read_before_writing_is_input_all_the_same() {
    assert_eq!(input_symbols(&turing("SaSaR SbTaR TaYbR")), ["a", "b"]);
}

#[test]
fn a_machine_without_a_marker_gets_the_word_as_it_is() {
    assert_eq!(tape(&turing("S_T_R"), None), ("ab".to_owned(), None));
}

#[test]
fn the_head_starts_after_the_marker_unless_it_is_placed() {
    assert_eq!(tape(&with_marker("SaYaR"), None), ("@ab".to_owned(), Some(1)));
    assert_eq!(tape(&with_marker("SaYaR"), Some(0)), ("@ab".to_owned(), Some(0)));
}

#[test]
fn a_blank_is_added_only_for_a_machine_that_must_step_over_one() {
    assert_eq!(tape(&with_marker("S_T_R"), None), ("@_ab".to_owned(), Some(1)));
    for rules in ["S_Y_R", "S_T_S", "S_T_R SaTaR", "T_T_R"] {
        assert_eq!(tape(&with_marker(rules), None), ("@ab".to_owned(), Some(1)), "{rules}");
    }
}
