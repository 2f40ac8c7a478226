//! Configurations, and the steps between them.

use fsm_core::{Acceptance, Configuration, Kind, Machine, Options, Stepper, Word};
use fsm_testkit::{anbn, paper, turing_machine};

use crate::samples::{builder, turing};

fn stepper<'a>(machine: &'a Machine, word: &'a Word<'a>) -> Stepper<'a> {
    Stepper::new(machine, word, &Options::default()).unwrap()
}

/// Where the rules with these numbers lead from the start. Each must apply.
fn after(stepper: &Stepper<'_>, numbers: &[usize]) -> Configuration {
    let mut at = stepper.start();
    for &number in numbers {
        let rule = stepper.machine().rules().nth(number).unwrap();
        assert!(stepper.step(&mut at, rule.id()), "{rule}");
    }
    at
}

fn choices(stepper: &Stepper<'_>, at: &Configuration) -> Vec<usize> {
    stepper.rules(at).iter().map(|rule| rule.index()).collect()
}

fn first_tape(stepper: &Stepper<'_>, at: &Configuration) -> String {
    stepper.tape_text(&at.tapes()[0], usize::MAX)
}

fn names_from<'a>(stepper: &Stepper<'a>, position: usize) -> Vec<&'a str> {
    stepper
        .symbols_from(position)
        .into_iter()
        .map(|symbol| stepper.name(symbol))
        .collect()
}

#[test]
fn the_rules_that_apply_come_in_the_order_they_were_written() {
    let machine = anbn();
    let word = machine.word("ab");
    let stepper = stepper(&machine, &word);
    assert_eq!(choices(&stepper, &stepper.start()), [0, 1]);
}

#[test]
fn a_rule_that_does_not_apply_changes_nothing() {
    let machine = anbn();
    let word = machine.word("b");
    let stepper = stepper(&machine, &word);
    // In `M` with an empty stack: two rules leave another state, and the third cannot pop.
    let stuck = after(&stepper, &[1]);
    for rule in machine.rules() {
        let mut at = stuck.clone();
        assert!(!stepper.step(&mut at, rule.id()));
        assert_eq!(at, stuck);
    }
}

#[test]
fn the_stack_is_popped_and_pushed_top_first() {
    let mut builder = builder(Kind::Pushdown);
    builder
        .initial_stack(&["A", "B", "Z"])
        .pushdown_rule("S", Some("a"), &["A", "B"], "S", &["C", "D"]);
    let machine = builder.build().unwrap();
    let word = machine.word("a");
    let at = after(&stepper(&machine, &word), &[0]);
    assert_eq!(machine.stack_text(&at.stack().collect::<Vec<_>>()), "CDZ");
    assert_eq!(at.consumed(), 1);
    assert_eq!(at.size(), 3);
}

#[test]
fn a_stack_left_over_accepts_only_by_final_state() {
    let word = Word::from_symbols(["a"]);
    for (acceptance, expected) in [
        (Acceptance::Both, false),
        (Acceptance::FinalState, true),
        (Acceptance::EmptyStack, false),
    ] {
        let machine = anbn().accepting_by(acceptance);
        let stepper = stepper(&machine, &word);
        assert_eq!(stepper.accepts(&after(&stepper, &[0, 1])), expected, "{acceptance:?}");
    }
}

#[test]
fn a_final_state_accepts_only_with_the_word_read() {
    let machine = paper();
    let word = machine.word("ab");
    let stepper = stepper(&machine, &word);
    assert!(!stepper.accepts(&stepper.start()));
    assert!(!stepper.accepts(&after(&stepper, &[1, 3])));
    assert!(stepper.accepts(&after(&stepper, &[1, 3, 6])));
}

#[test]
fn foreign_symbols_are_numbered_past_the_alphabet() {
    let machine = paper();
    let word = machine.word("ybxy");
    let stepper = stepper(&machine, &word);
    assert_eq!(
        [0, 1, 2, 3].map(|position| stepper.symbol(position).unwrap().index()),
        [2, 1, 3, 2]
    );
    assert_eq!(stepper.symbol(4), None);
    assert_eq!(names_from(&stepper, 1), ["b", "x", "y"]);
    assert!(names_from(&stepper, 9).is_empty());
}

#[test]
fn the_rest_of_a_word_with_many_symbols_lists_each_once() {
    let machine = paper();
    let word = Word::from_symbols((0..300).chain([7, 299, 7]).map(|number| number.to_string()));
    assert_eq!(names_from(&stepper(&machine, &word), 298), ["298", "299", "7"]);
}

#[test]
fn a_tape_grows_to_the_left() {
    let machine = turing("SaSaL S_T_L T_YbS");
    let word = machine.word("a");
    let stepper = stepper(&machine, &word);
    let at = after(&stepper, &[0, 1, 2]);
    assert_eq!(first_tape(&stepper, &at), "[b]_a");
    assert_eq!(at.tapes()[0].written(), -2..1);
    assert_eq!(at.tapes()[0].head(), -2);
}

#[test]
fn an_erased_tape_equals_one_that_was_never_written() {
    let machine = turing("S_T_R T_UaS UaS_L");
    let word = machine.word("");
    let stepper = stepper(&machine, &word);
    assert_eq!(first_tape(&stepper, &after(&stepper, &[0, 1])), "_[a]");
    assert_eq!(after(&stepper, &[0, 1, 2]), stepper.start());
}

#[test]
fn a_head_does_not_move_off_the_left_end() {
    let mut builder = turing_machine("SaYbL");
    builder.left_end();
    let machine = builder.build().unwrap();
    let word = machine.word("a");
    let stepper = stepper(&machine, &word);
    let mut at = stepper.start();
    let rule = stepper.rules(&at)[0];
    assert!(!stepper.step(&mut at, rule));
    assert_eq!(at, stepper.start());
}

#[test]
fn a_turing_machine_halts_in_a_final_state_unless_told_to_go_on() {
    let word = Word::from_symbols(["a"]);
    let mut builder = turing_machine("SaYaS YaYaR");
    let halting = builder.clone().build().unwrap();
    let halting = stepper(&halting, &word);
    assert!(halting.accepts(&after(&halting, &[0])));

    builder.accept_on_halting();
    let going_on = builder.build().unwrap();
    let going_on = stepper(&going_on, &word);
    assert!(!going_on.accepts(&after(&going_on, &[0])));
    assert!(going_on.accepts(&after(&going_on, &[0, 1])));
}

#[test]
fn only_the_first_tape_gets_the_word_and_the_head() {
    let mut builder = builder(Kind::Turing);
    builder.tapes(2);
    let machine = builder.build().unwrap();
    let word = machine.word("ab");
    let mut options = Options::default();
    options.head = Some(3);
    let stepper = Stepper::new(&machine, &word, &options).unwrap();
    let start = stepper.start();
    assert_eq!(first_tape(&stepper, &start), "ab_[_]");
    assert_eq!(stepper.tape_text(&start.tapes()[1], 9), "[_]");
    assert_eq!(start.size(), 5);
}

#[test]
fn a_tapes_text_is_cut_at_its_reach() {
    let machine = turing("SaSaR");
    let word = Word::from_symbols(["a", "a", "b", "c", "long"]);
    let stepper = stepper(&machine, &word);
    let at = after(&stepper, &[0, 0]);
    assert_eq!(stepper.tape_text(&at.tapes()[0], 1), "…a[b]c…");
    assert_eq!(stepper.tape_text(&at.tapes()[0], 2), "a a [b] c long");
}
