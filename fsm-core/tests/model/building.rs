//! What a valid definition becomes.

use std::panic::{RefUnwindSafe, UnwindSafe};

use fsm_core::{Acceptance, Builder, Completion, EMP, Kind, Machine, Move, Read, TapeAction};
use fsm_testkit::{anbn, paper, turing_machine};

use crate::samples::{builder, look, rule_texts, state_names, turing};

#[test]
fn a_machine_can_cross_threads_and_panics() {
    fn check<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    check::<Machine>();
    check::<Builder>();
}

#[test]
fn kinds_have_a_keyword_and_a_description() {
    let kinds = [Kind::Dfa, Kind::Ndfa, Kind::Pushdown, Kind::Turing];
    assert_eq!(kinds.map(Kind::keyword), ["dfa", "ndfa", "pda", "tm"]);
    assert_eq!(kinds.map(Kind::is_finite), [true, true, false, false]);
    assert_eq!(
        kinds.map(Kind::description),
        [
            "deterministic finite automaton",
            "nondeterministic finite automaton",
            "pushdown automaton",
            "Turing machine"
        ]
    );
}

#[test]
fn a_way_to_accept_is_found_by_its_keyword() {
    assert_eq!(Acceptance::from_keyword("both"), Some(Acceptance::Both));
    assert_eq!(Acceptance::from_keyword("final-state"), Some(Acceptance::FinalState));
    assert_eq!(Acceptance::from_keyword("empty-stack"), Some(Acceptance::EmptyStack));
    assert_eq!(Acceptance::from_keyword("final"), None);
}

#[test]
fn undeclared_states_are_listed_in_order_of_use() {
    let mut builder = builder(Kind::Ndfa);
    builder.expect_states(["X"].into_iter());
    builder.rule("B", Some("a"), "A").finals(["F", "B"]);
    let machine = builder.build().unwrap();
    assert_eq!(state_names(&machine, machine.states()), ["S", "B", "A", "F"]);
    assert_eq!(state_names(&machine, machine.finals()), ["B", "F"]);
}

#[test]
fn a_rule_given_twice_counts_once() {
    let rules = [("S", "a", "F"), ("S", EMP, "F"), ("S", "a", "F")];
    let machine = Machine::ndfa(["S", "F"], ["a"], "S", [], rules).unwrap();
    assert_eq!(rule_texts(&machine), ["S a -> F", "S ε -> F"]);
}

#[test]
fn rules_that_differ_only_on_the_stack_are_both_kept() {
    let mut builder = builder(Kind::Pushdown);
    for push in ["X", "X", "Y"] {
        builder.pushdown_rule("S", Some("a"), &[], "S", &[push]);
    }
    assert_eq!(
        rule_texts(&builder.build().unwrap()),
        ["S a, ε -> S, X", "S a, ε -> S, Y"]
    );
}

#[test]
fn the_rules_for_a_symbol_come_in_the_order_they_were_written() {
    let rules = [("S", "a", "F"), ("S", "b", "F"), ("S", "a", "S")];
    let machine = Machine::ndfa(["S", "F"], ["a", "b"], "S", [], rules).unwrap();
    let found = machine.rules_reading(machine.start(), machine.symbol("a"));
    let ids: Vec<_> = machine.rules().map(|rule| rule.id()).collect();
    assert_eq!(found, [ids[0], ids[2]]);
    assert_eq!(machine.rules_reading(machine.start(), None), []);
}

#[test]
fn the_rules_that_complete_a_dfa_are_implicit_and_come_last() {
    let machine = Machine::dfa(["S"], ["a", "b"], "S", [], [("S", "b", "S")]).unwrap();
    assert_eq!(
        rule_texts(&machine),
        ["S b -> S", "S a -> ds", "ds a -> ds", "ds b -> ds"]
    );
    let implicit: Vec<bool> = machine.rules().map(|rule| rule.is_implicit()).collect();
    assert_eq!(implicit, [false, true, true, true]);
}

fn gets_dead_state(completion: Completion, loops: &[&str]) -> bool {
    let mut builder = builder(Kind::Dfa);
    builder.alphabet(["a", "b"]).completion(completion);
    for symbol in loops {
        builder.rule("S", Some(symbol), "S");
    }
    builder.build().unwrap().dead_state().is_some()
}

#[test]
fn completion_decides_whether_a_dead_state_is_added() {
    assert!(gets_dead_state(Completion::Always, &["a", "b"]));
    assert!(gets_dead_state(Completion::IfNeeded, &["a"]));
    assert!(!gets_dead_state(Completion::IfNeeded, &["a", "b"]));
    assert!(!gets_dead_state(Completion::Never, &["a", "b"]));
}

#[test]
fn a_fresh_name_takes_the_first_free_number() {
    let machine = Machine::ndfa(["q", "q1", "q3"], [], "q", [], []).unwrap();
    assert_eq!(machine.fresh_state_name("q"), "q2");
    assert_eq!(machine.fresh_state_name("p"), "p");
}

#[test]
fn a_rule_that_reads_several_symbols_pops_first_and_pushes_last() {
    let mut builder = builder(Kind::Pushdown);
    builder.sequence_rule("S", &["a", "b", "c"], &["X"], "T", &["Y"]);
    let machine = builder.build().unwrap();
    assert_eq!(
        rule_texts(&machine),
        ["S a, X -> S·1, ε", "S·1 b, ε -> S·2, ε", "S·2 c, ε -> T, Y"]
    );
    assert_eq!(machine.waypoint(machine.state("S·2").unwrap()), Some("abc"));
    assert_eq!(machine.waypoint(machine.start()), None);
}

#[test]
fn a_waypoint_takes_only_the_start_of_a_long_name() {
    let mut builder = builder(Kind::Ndfa);
    builder.sequence_rule(&"q".repeat(50), &["a", "b"], &[], "S", &[]);
    let machine = builder.build().unwrap();
    assert!(machine.state(&format!("{}·1", "q".repeat(40))).is_some());
}

#[test]
fn a_pushdown_rule_is_labelled_with_its_stack_symbols() {
    let mut builder = builder(Kind::Pushdown);
    builder.stack_alphabet(["A", "B", "Z0"]).initial_stack(&["A", "Z0"]);
    builder.pushdown_rule("S", None, &["A", "B"], "S", &["A", "Z0"]);
    let machine = builder.build().unwrap();
    assert_eq!(machine.rules().next().unwrap().label(), "ε, AB → A Z0");
    assert_eq!(machine.stack_text(machine.initial_stack()), "A Z0");
    assert_eq!(machine.stack_alphabet().len(), 3);
}

#[test]
fn a_turing_rule_is_labelled_tape_by_tape() {
    let mut builder = builder(Kind::Turing);
    let actions = [
        TapeAction::new("a", " ", Move::Left),
        look(Read::Not("b")),
        look(Read::Any),
    ];
    builder.tapes(3).turing_rule("S", &actions, "T");
    let machine = builder.build().unwrap();
    let rule = machine.rules().next().unwrap();
    assert_eq!(rule.label(), "a !b ~ → ␣ ~ ~, L S S");
    assert_eq!(format!("{rule:?}"), "S a !b ~ -> T, ␣ ~ ~, L S S");
}

#[test]
fn only_a_pushdown_automaton_changes_its_way_to_accept() {
    let by_stack = anbn().accepting_by(Acceptance::EmptyStack);
    assert_eq!(by_stack.acceptance(), Acceptance::EmptyStack);
    assert!(by_stack.is_accepting(by_stack.start()));
    assert_eq!(
        paper().accepting_by(Acceptance::EmptyStack).acceptance(),
        Acceptance::FinalState
    );
}

#[test]
fn a_turing_machine_has_one_endless_tape_by_default() {
    let machine = turing("SaYaR");
    assert_eq!(machine.tape_count(), 1);
    assert_eq!(machine.blank(), machine.symbol("_"));
    assert!(!machine.has_left_end());
    assert!(machine.finals_halt());
}

#[test]
fn the_default_blank_needs_no_declaring() {
    let mut builder = builder(Kind::Turing);
    builder
        .alphabet(["a"])
        .turing_rule("S", &[TapeAction::new("_", "a", Move::Right)], "S");
    assert_eq!(rule_texts(&builder.build().unwrap()), ["S _ -> S, a, R"]);
}

#[test]
fn a_turing_machines_final_states_need_not_accept() {
    let mut builder = turing_machine("SaYaR");
    builder.finals(["N"]).accepting(["S"]);
    let machine = builder.build().unwrap();
    let accepting = machine.states().filter(|&state| machine.is_accepting(state));
    assert_eq!(state_names(&machine, accepting), ["S", "Y"]);
    assert_eq!(state_names(&machine, machine.finals()), ["S", "Y", "N"]);
}

#[test]
fn each_state_that_is_not_final_gets_one_rule_to_skip_the_marker() {
    let mut builder = turing_machine("S@S@R SaTaR TaYaR");
    builder.left_marker("@", true);
    assert_eq!(
        rule_texts(&builder.build().unwrap()),
        ["S @ -> S, @, R", "S a -> T, a, R", "T a -> Y, a, R", "T @ -> T, @, R"]
    );
}

#[test]
fn skipping_the_marker_leaves_the_other_tapes_alone() {
    let mut builder = builder(Kind::Turing);
    builder.tapes(2).left_marker("@", true);
    assert_eq!(rule_texts(&builder.build().unwrap()), ["S @ ~ -> S, @ ~, R S"]);
}
