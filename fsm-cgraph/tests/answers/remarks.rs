//! What each line of an explanation points at.

use fsm_cgraph::ComputationGraph;
use fsm_core::{Machine, Options};

use crate::support::ndfa;

fn remarks(machine: &Machine, word: &str) -> String {
    let word = machine.word(word);
    let graph = ComputationGraph::new(machine, &word, &Options::default()).unwrap();
    let lines = graph.explain().remarks.into_iter().map(|remark| {
        let states: Vec<&str> = remark.states.iter().map(|&state| machine.state_name(state)).collect();
        format!("{states:?} at {:?}: {}", remark.position, remark.text)
    });
    lines.collect::<Vec<_>>().join("\n")
}

#[test]
fn a_rejection_points_at_where_computations_stuck_and_ended() {
    insta::assert_snapshot!(remarks(&ndfa("S a A, S a B, A b C", &["S"]), "ab"), @r#"
    ["B"] at Some(1): stuck: B has no rule for b
    ["C"] at Some(2): all read, in C, which is not final
    "#);
}

#[test]
fn an_acceptance_points_at_each_step_and_the_symbol_that_it_reads() {
    insta::assert_snapshot!(remarks(&ndfa("S a A, A ε B, B b F", &["F"]), "ab"), @r#"
    ["S", "A"] at Some(0): S -a-> A
    ["A", "B"] at None: A -ε-> B
    ["B", "F"] at Some(1): B -b-> F
    "#);
}

#[test]
fn a_pushdown_step_says_what_it_does_to_the_stack() {
    insta::assert_snapshot!(remarks(&fsm_testkit::anbn(), "ab"), @r#"
    ["S", "S"] at Some(0): S -a-> S, pushing X
    ["S", "M"] at None: S -ε-> M
    ["M", "M"] at Some(1): M -b-> M, popping X
    "#);
}
