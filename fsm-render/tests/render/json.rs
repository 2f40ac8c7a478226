//! The formats for programs.

use std::io;

use fsm_cgraph::{Bounds, Hints};
use fsm_core::Machine;
use fsm_core::construct::inclusion_in_detail;
use fsm_core::language::{Alphabet, Comparison, Limits, compare, compare_in_detail};
use fsm_render::json;
use fsm_testkit::anbn;
use insta::assert_snapshot;

use crate::samples::{chain, just_a, machine, turing, with_graph};

fn written(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    serde_json::from_slice::<serde_json::Value>(&bytes).expect("it is JSON");
    String::from_utf8(bytes).unwrap()
}

fn trace(machine: &Machine, word: &str) -> String {
    written(|out| json::trace(&machine.trace(&machine.word(word)).unwrap(), out))
}

fn graph_without_hints(machine: &Machine, word: &str) -> String {
    with_graph(machine, word, |graph| {
        written(|out| json::computation_graph(graph, &Hints::default(), out))
    })
}

fn comparison(comparison: &Comparison) -> String {
    written(|out| json::comparison(comparison, out))
}

#[test]
fn a_diagram_has_the_machines_facts() {
    let machine = machine("ndfa\nstart: S\nfinal: F\nS a -> F\nS ε -> Trap\nLost a -> F");
    assert_snapshot!(written(|out| json::diagram(&machine, out)), @r#"
    {
      "version": 1,
      "type": "ndfa",
      "deterministic": false,
      "alphabet": ["a"],
      "unreachable": ["Lost"],
      "useless": ["Trap"],
      "states": [
        {"name":"S","start":true,"final":false,"end":false,"dead":false,"cutoff":false},
        {"name":"F","start":false,"final":true,"end":false,"dead":false,"cutoff":false},
        {"name":"Trap","start":false,"final":false,"end":false,"dead":false,"cutoff":false},
        {"name":"Lost","start":false,"final":false,"end":false,"dead":false,"cutoff":false}
      ],
      "edges": [
        {"from":"S","read":"a","to":"F","dead":false},
        {"from":"S","read":null,"to":"Trap","dead":false},
        {"from":"Lost","read":"a","to":"F","dead":false}
      ]
    }
    "#);
}

#[test]
fn an_empty_list_stays_on_its_line() {
    assert!(written(|out| json::diagram(&chain(1), out)).ends_with("\"edges\": []\n}\n"));
}

#[test]
fn a_turing_rule_has_an_action_for_each_tape() {
    let machine = machine("tm\nstart: S\nfinal: Y\nS a -> S, b, R\nS !a -> Y, ~, L");
    let diagram = written(|out| json::diagram(&machine, out));
    assert_snapshot!(diagram.split_once("\"edges\": ").unwrap().1, @r#"
    [
        {"from":"S","read":"a","to":"S","dead":false,"tapes":[{"read":"a","negated":false,"write":"b","move":"R"}]},
        {"from":"S","read":null,"to":"Y","dead":false,"tapes":[{"read":"a","negated":true,"write":null,"move":"L"}]}
      ]
    }
    "#);
}

#[test]
fn a_rejected_word_comes_with_its_hints() {
    let text = with_graph(&just_a(), "b", |graph| {
        written(|out| json::computation_graph(graph, &graph.hints(&[]), out))
    });
    assert_snapshot!(text, @r#"
    {
      "version": 1,
      "verdict": "reject",
      "summary": "no computation reads all of b and ends in a final state (F)",
      "states": [
        {"name":"S","start":true,"final":false,"end":false,"dead":false,"cutoff":false},
        {"name":"ds","start":false,"final":false,"end":true,"dead":true,"cutoff":false}
      ],
      "edges": [
        {"from":"S","read":"b","to":"ds","dead":true}
      ],
      "nearest": {"distance":1,"word":["a"]},
      "accepts_nothing": false,
      "repairs": [
        "add the rule S b -> F"
      ]
    }
    "#);
}

#[test]
fn a_stack_that_is_left_is_a_dead_edge_that_reads_nothing() {
    let edge = r#"{"from":"M","read":null,"to":"ds","dead":true,"pop":[],"push":[]}"#;
    assert!(graph_without_hints(&anbn(), "a").contains(edge));
}

#[test]
fn only_a_looping_state_has_the_field_looping() {
    assert!(graph_without_hints(&turing("S_S_S"), "").contains(r#""looping":true"#));
    assert!(!graph_without_hints(&turing("S_Y_S"), "").contains("looping"));
}

#[test]
fn a_pushdown_trace_has_stacks() {
    assert_snapshot!(trace(&anbn(), "ab"), @r#"
    {
      "version": 1,
      "verdict": "accept",
      "configurations": [
        {"state":"S","consumed":0,"stack":[]},
        {"state":"S","consumed":1,"stack":["X"]},
        {"state":"M","consumed":1,"stack":["X"]},
        {"state":"M","consumed":2,"stack":[]}
      ]
    }
    "#);
}

#[test]
fn a_turing_trace_has_tapes() {
    assert_snapshot!(trace(&turing("SaYbL"), "a"), @r#"
    {
      "version": 1,
      "verdict": "accept",
      "configurations": [
        {"state":"S","consumed":0,"tapes":[{"head":0,"first":0,"cells":["a"]}]},
        {"state":"Y","consumed":0,"tapes":[{"head":-1,"first":-1,"cells":["_","b"]}]}
      ]
    }
    "#);
}

#[test]
fn configurations_have_only_the_flags_that_are_set() {
    let text = with_graph(&just_a(), "aa", |graph| {
        written(|out| json::configurations(&graph.configurations(Bounds::default()), out))
    });
    assert_snapshot!(text, @r#"
    {
      "version": 1,
      "verdict": "reject",
      "configurations": [
        {"state":"S","consumed":0},
        {"state":"F","consumed":1,"stuck":true}
      ],
      "steps": [
        {"from":0,"to":1,"rule":{"from":"S","read":"a","to":"F","dead":false}}
      ]
    }
    "#);
}

#[test]
fn a_difference_has_a_counterexample_and_its_side() {
    let different = compare(&chain(1), &just_a(), &Limits::default());
    assert_snapshot!(comparison(&different), @r#"
    {
      "version": 1,
      "verdict": "different",
      "equivalent": false,
      "counterexample": ["a"],
      "accepted_by": "second"
    }
    "#);
}

#[test]
fn only_a_proof_makes_machines_equivalent() {
    let undecided = Comparison::Undecided { length: 3, word: None };
    let all = [Comparison::Equivalent, Comparison::AgreeUpTo(5), undecided];
    assert_snapshot!(all.map(|each| comparison(&each)).concat(), @r#"
    {
      "version": 1,
      "verdict": "equivalent",
      "equivalent": true
    }
    {
      "version": 1,
      "verdict": "agree",
      "equivalent": null,
      "tried_up_to": 5
    }
    {
      "version": 1,
      "verdict": "undecided",
      "equivalent": null,
      "tried_up_to": 2
    }
    "#);
}

#[test]
fn a_failure_to_write_is_passed_on() {
    let mut too_small = [0; 150];
    let error = json::diagram(&just_a(), &mut too_small[..]).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::WriteZero);
}

#[test]
fn findings_say_what_they_rest_on() {
    let [flip, ones] = ["S0S1R S1S0R S_Y_S", "S0S1R S1S1R S_Y_S"].map(turing);
    let mut limits = Limits::default();
    limits.max_length = Some(2);
    let tapes = compare_in_detail(&flip, &ones, &limits);
    assert_snapshot!(written(|out| json::equivalence(&tapes, None, out)), @r#"
    {
      "version": 1,
      "verdict": "different",
      "equivalent": false,
      "counterexample": ["1"],
      "tapes": {"first":["0"],"second":["1"]}
    }
    "#);

    let agreement = inclusion_in_detail(&flip, &ones, &limits);
    let alphabet = Alphabet::of(&flip, &[]);
    assert_snapshot!(written(|out| json::inclusion(&agreement, Some(&alphabet), out)), @r#"
    {
      "version": 1,
      "verdict": "agree",
      "included": null,
      "tried_up_to": 2,
      "longer_words": {"count":0,"longest":0},
      "alphabet": ["0","1"],
      "doubtful_symbols": []
    }
    "#);
}
