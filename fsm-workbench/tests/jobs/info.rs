use fsm_workbench::fsm_render::Palette;
use fsm_workbench::{Options, Report, draw, info};
use insta::assert_snapshot;

use crate::samples::{AB, ANBN, REWRITER, chain, input, json, options};

fn facts(machine: &str) -> String {
    info(&input(machine), &Options::default()).unwrap().text()
}

#[test]
fn a_completed_dfa_marks_the_rules_that_were_added() {
    assert_snapshot!(facts("dfa Once\nstart: S\nfinal: F\nS a -> F"), @r"
    name            Once
    kind            dfa (deterministic finite automaton)
    states          S, F, ds
    alphabet        a
    start           S
    finals          F
    deterministic   yes
    unreachable     none
    useless         ds
    rules           3
      S a -> F
      F a -> ds  (added)
      ds a -> ds  (added)
    ");
}

#[test]
fn a_pushdown_automaton_tells_of_its_stack() {
    assert_snapshot!(facts(ANBN), @r"
    name            M
    kind            pda (pushdown automaton)
    states          S, M
    alphabet        a, b
    start           S
    finals          M
    stack alphabet  X
    initial stack   ε
    accepts by      both
    deterministic   no, because of S ε, ε -> M, ε
    unreachable     none
    useless         none
    rules           3
      S a, ε -> S, X
      S ε, ε -> M, ε
      M b, X -> M, ε
    ");
}

#[test]
fn a_turing_machine_tells_of_its_tapes() {
    assert_snapshot!(facts(REWRITER), @r"
    name            M
    kind            tm (Turing machine)
    states          S, Y
    alphabet        a, b, _
    start           S
    finals          Y
    accepting       Y
    tapes           1, two-way
    blank           _
    deterministic   yes
    unreachable     none
    useless         none
    rules           2
      S a -> S, b, R
      S _ -> Y, _, S
    ");
}

#[test]
fn long_lists_are_cut() {
    let text = facts(&chain(300));
    assert!(text.contains(", … (300 in all)\n"));
    assert!(text.ends_with("  q199 a -> q200\n  … the JSON form lists them all\n"));
}

#[test]
fn the_json_has_every_rule() {
    let report = info(&input(&chain(300)), &Options::default()).unwrap();
    assert_eq!(json(&report)["edges"].as_array().unwrap().len(), 299);
}

#[test]
fn the_diagram_has_the_style_of_the_options() {
    let picture = |palette| {
        draw(&input(AB), &options(|options| options.style.palette = palette))
            .unwrap()
            .svg()
            .unwrap()
    };
    let blue = "#0072b2";
    assert!(picture(Palette::ColorBlind).contains(blue));
    assert!(!picture(Palette::Standard).contains(blue));
}
