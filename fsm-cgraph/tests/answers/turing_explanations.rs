//! Explanations for Turing machines.

use fsm_core::{Builder, Kind, Machine, Move, TapeAction};
use fsm_testkit::turing_machine;
use insta::assert_snapshot;

use crate::support::{explain, explain_with, options};

fn recognizer(rules: &str) -> Machine {
    turing_machine(rules).build().unwrap()
}

/// A machine without accept states that turns each `a` into `b`, and halts in `H`.
fn replacer() -> Builder {
    let mut builder = Builder::new(Kind::Turing);
    builder
        .start("S")
        .finals(["H"])
        .turing_rule("S", &[TapeAction::new("a", "b", Move::Right)], "S")
        .turing_rule("S", &[TapeAction::new("_", "_", Move::Left)], "H");
    builder
}

#[test]
fn an_acceptance_shows_the_steps_and_the_tape() {
    assert_snapshot!(explain(&recognizer("SaSxR S_Y_L"), "aa"), @r"
    accept: on aa, a computation halts in the accept state Y after 3 steps

      halts in Y
        tape: x[x]
    ");
}

#[test]
fn a_halt_without_a_rule_names_the_symbol_under_the_head() {
    assert_snapshot!(explain(&recognizer("SaSxR S_Y_L"), "aba"), @r"
    reject: on aba, no computation halts in an accept state (Y)

      halts in S, which has no rule for b
        tape: x[b]a
    ");
}

#[test]
fn a_final_state_need_not_accept() {
    let mut builder = turing_machine("SaNaR");
    builder.finals(["N"]);
    let machine = builder.build().unwrap();
    assert_snapshot!(explain(&machine, "a"), @r"
    reject: on a, no computation halts in an accept state (Y)

      halts in N, which does not accept
        tape: a[_]
    ");
}

#[test]
fn a_recognizer_may_have_no_accept_state() {
    let mut builder = replacer();
    builder.accepting([""; 0]);
    let machine = builder.build().unwrap();
    assert_snapshot!(explain(&machine, "a"), @r"
    reject: on a, no computation halts in an accept state (there is none)

      halts in H, which does not accept
        tape: [b]
    ");
}

#[test]
fn the_rule_that_would_move_off_the_left_end_is_quoted() {
    let mut builder = turing_machine("SaYaL");
    builder.left_end();
    let machine = builder.build().unwrap();
    assert_snapshot!(explain(&machine, "a"), @r"
    reject: on a, no computation halts in an accept state (Y)

      halts in S: S a -> Y, a, L would move off the left end
        tape: [a]
    ");
}

#[test]
fn a_proved_loop_is_a_rejection() {
    assert_snapshot!(explain(&recognizer("SaTaR T_S_L"), "a"), @r"
    reject: on a, the machine never halts

      loops for ever through S and T: the same configuration comes back
    ");
}

#[test]
fn after_five_halts_only_the_states_are_named() {
    assert_snapshot!(explain(&recognizer("SaAaS SaBaS SaCaS SaDaS SaEaS SaFaS SaGaS"), "a"), @r"
    reject: on a, no computation halts in an accept state (Y)

      halts in A, which has no rule for a
        tape: [a]
      halts in B, which has no rule for a
        tape: [a]
      halts in C, which has no rule for a
        tape: [a]
      halts in D, which has no rule for a
        tape: [a]
      halts in E, which has no rule for a
        tape: [a]
      other computations halt in F and G
    ");
}

#[test]
fn each_budget_is_named_when_it_runs_out() {
    let machine = recognizer("S_SxR");
    assert_snapshot!(explain_with(&machine, "", &options(|options| options.cutoff = Some(1))), @r"
    undecided: on the empty word, no computation accepted within the budget

      cut off in S after 1 step: the cut-off was reached
      the machine may run for ever, or may only need longer
    ");
    assert_snapshot!(explain_with(&machine, "", &options(|options| options.max_steps = 2_000)), @r"
    undecided: on the empty word, no computation accepted within the budget

      cut off in S after 2,000 steps: the step budget ran out
      the machine may run for ever, or may only need longer
    ");
    assert_snapshot!(explain_with(&machine, "", &options(|options| options.memory_bytes = 1_000)), @r"
    undecided: on the empty word, no computation accepted within the budget

      cut off in S after 112 steps: the memory budget ran out
      the machine may run for ever, or may only need longer
    ");
}

#[test]
fn a_machine_without_accept_states_shows_its_result() {
    assert_snapshot!(explain(&replacer().build().unwrap(), &"a".repeat(40)), @r"
    halt: on aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, the machine halts after 41 steps

      halts in H
        tape: bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb[b]
    ");
}

#[test]
fn a_tape_that_is_only_context_is_cut() {
    assert_snapshot!(explain(&recognizer("SaSbR S_Y_L"), &"a".repeat(40)), @r"
    accept: on aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa, a computation halts in the accept state Y after 41 steps

      halts in Y
        tape: …bbbbbbbbbbbbbbbbbbbbbbbbbbbbbb[b]
    ");
}

#[test]
fn with_choices_there_may_be_several_results() {
    let mut builder = replacer();
    builder.turing_rule("S", &[TapeAction::new("a", "c", Move::Stay)], "T");
    assert_snapshot!(explain(&builder.build().unwrap(), "a"), @r"
    halt: on a, a computation halts

      halts in T, which has no rule for c
        tape: [c]
      halts in H
        tape: [b]
    ");
}

#[test]
fn a_machine_without_accept_states_can_be_undecided() {
    let one_step = options(|options| options.cutoff = Some(1));
    assert_snapshot!(explain_with(&replacer().build().unwrap(), "aa", &one_step), @r"
    undecided: on aa, no computation halted within the budget

      cut off in S after 1 step: the cut-off was reached
      the machine may run for ever, or may only need longer
    ");
}

#[test]
fn the_first_three_tapes_are_shown() {
    let actions = [
        TapeAction::new("a", "a", Move::Right),
        TapeAction::new("_", "x", Move::Stay),
        TapeAction::new("_", "y", Move::Left),
        TapeAction::new("_", "z", Move::Stay),
    ];
    let mut builder = Builder::new(Kind::Turing);
    builder.tapes(4).start("S").accepting(["Y"]);
    builder.turing_rule("S", &actions, "T");
    assert_snapshot!(explain(&builder.build().unwrap(), "ab"), @r"
    reject: on ab, no computation halts in an accept state (Y)

      halts in T, which has no rule for b x _ z
        tape 1: a[b]
        tape 2: [x]
        tape 3: [_]y
        and 1 more tape
    ");
}
