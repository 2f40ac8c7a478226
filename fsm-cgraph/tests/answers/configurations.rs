//! The graph of configurations, its bounds, and the tree that unfolds from it.

use fsm_cgraph::{Bounds, ComputationGraph, ConfigurationGraph, Vertex};
use fsm_core::{Builder, Kind, Machine, Options, Verdict, Word};
use fsm_testkit::{paper, turing_machine};
use insta::assert_snapshot;

use crate::support::{ndfa, options};

fn explore<'a>(machine: &'a Machine, word: &'a Word<'a>, change: impl FnOnce(&mut Bounds)) -> ConfigurationGraph<'a> {
    let mut bounds = Bounds::default();
    change(&mut bounds);
    let graph = ComputationGraph::new(machine, word, &Options::default()).unwrap();
    graph.configurations(bounds)
}

fn default_bounds(_: &mut Bounds) {}

/// A line for each vertex: its index, state and level, the vertices that it leads to, and its marks.
fn outline(graph: &ConfigurationGraph<'_>) -> String {
    let machine = graph.stepper().machine();
    let mut lines = Vec::new();
    for (index, vertex) in graph.vertices().iter().enumerate() {
        let state = machine.state_name(vertex.configuration.state());
        let steps = graph.steps().iter().filter(|step| step.from == index);
        let targets: Vec<usize> = steps.map(|step| step.to).collect();
        let level = vertex.level;
        lines.push(format!(
            "{index}: {state} on level {level} -> {targets:?}{}",
            marks(vertex)
        ));
    }
    lines.join("\n")
}

fn marks(vertex: &Vertex) -> String {
    let marks = [
        vertex.is_accepting.then_some(" accepting"),
        vertex.is_rejecting.then_some(" rejecting"),
        vertex.is_stuck.then_some(" stuck"),
        vertex.is_cut.then_some(" cut"),
        vertex.is_repeat.then_some(" repeat"),
    ];
    marks.into_iter().flatten().collect()
}

#[test]
fn every_configuration_has_one_vertex_and_its_fate() {
    let machine = paper();
    let word = machine.word("abb");
    let graph = explore(&machine, &word, default_bounds);
    assert_eq!(graph.verdict(), Verdict::Reject);
    assert_eq!(graph.accepted(), None);
    assert!(!graph.is_cut());
    assert_snapshot!(outline(&graph), @r"
    0: S on level 0 -> [1, 2]
    1: A on level 1 -> [3]
    2: B on level 1 -> [4, 5]
    3: C on level 2 -> [] stuck
    4: D on level 2 -> [6] stuck
    5: F on level 2 -> [7]
    6: S on level 2 -> [] stuck
    7: G on level 3 -> [] rejecting
    ");
}

#[test]
fn a_narrow_level_does_not_crowd_out_the_accepting_computation() {
    let machine = ndfa("S a A, S a B, S a F", &["F"]);
    let word = machine.word("a");
    let graph = explore(&machine, &word, |bounds| bounds.width = 2);
    assert_eq!(graph.accepted(), Some(1));
    assert_snapshot!(outline(&graph), @r"
    0: S on level 0 -> [2, 1] cut
    1: F on level 1 -> [] accepting
    2: A on level 1 -> [] rejecting
    ");
}

#[test]
fn bounds_that_leave_out_the_accepting_computation_keep_the_verdict() {
    let machine = ndfa("S a S", &["S"]);
    let word = machine.word("aaaaa");
    let few_levels = explore(&machine, &word, |bounds| bounds.levels = 2);
    let few_vertices = explore(&machine, &word, |bounds| bounds.total = 3);
    for graph in [few_levels, few_vertices] {
        assert_eq!(graph.verdict(), Verdict::Accept);
        assert_eq!(graph.accepted(), None);
        assert_eq!(graph.vertices().len(), 3);
        assert!(graph.is_cut());
    }
}

#[test]
fn a_stack_that_grows_for_ever_is_cut_by_the_width() {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").pushdown_rule("S", None, &[], "S", &["X"]);
    let machine = builder.build().unwrap();
    let word = machine.word("");
    assert_snapshot!(outline(&explore(&machine, &word, |bounds| bounds.width = 3)), @r"
    0: S on level 0 -> [1] rejecting
    1: S on level 0 -> [2] rejecting
    2: S on level 0 -> [] rejecting cut
    ");
}

#[test]
fn a_turing_machine_is_followed_no_further_than_its_accepting_computation() {
    let mut builder = turing_machine("S_SxR S_Y_S S_Y_L");
    builder.left_end();
    let machine = builder.build().unwrap();
    let word = machine.word("");
    assert_snapshot!(outline(&explore(&machine, &word, default_bounds)), @r"
    0: S on level 0 -> [2, 1] rejecting
    1: Y on level 1 -> [] accepting
    2: S on level 1 -> [] cut
    ");
}

#[test]
fn a_turing_machine_is_followed_no_further_than_its_cutoff() {
    let machine = turing_machine("S_SxR S_H_S").build().unwrap();
    let word = machine.word("");
    let graph = ComputationGraph::new(&machine, &word, &options(|options| options.cutoff = Some(2))).unwrap();
    assert_snapshot!(outline(&graph.configurations(Bounds::default())), @r"
    0: S on level 0 -> [1, 2]
    1: S on level 1 -> [3, 4]
    2: H on level 1 -> [] rejecting
    3: S on level 2 -> [] cut
    4: H on level 2 -> [] rejecting
    ");
}

#[test]
fn the_tree_repeats_a_configuration_for_each_computation() {
    let machine = ndfa("S a A, S a B, A b F, B b F", &["F"]);
    let word = machine.word("ab");
    let graph = explore(&machine, &word, default_bounds);
    assert_eq!(graph.vertices().len(), 4);
    assert_snapshot!(outline(&graph.unfold(100)), @r"
    0: S on level 0 -> [1, 2]
    1: A on level 1 -> [3]
    2: B on level 1 -> [4]
    3: F on level 2 -> [] accepting
    4: F on level 2 -> [] accepting
    ");
}

#[test]
fn the_tree_does_not_go_round_a_loop_twice() {
    let machine = ndfa("S ε A, A ε S", &[]);
    let word = machine.word("");
    assert_snapshot!(outline(&explore(&machine, &word, default_bounds).unfold(100)), @r"
    0: S on level 0 -> [1] rejecting
    1: A on level 0 -> [2] rejecting
    2: S on level 0 -> [] rejecting repeat
    ");
}

#[test]
fn a_vertex_of_the_tree_gets_all_its_children_or_none() {
    let machine = ndfa("S a A, S a B, A b A, A b B, B b B", &[]);
    let word = machine.word("ab");
    assert_snapshot!(outline(&explore(&machine, &word, default_bounds).unfold(4)), @r"
    0: S on level 0 -> [1, 2]
    1: A on level 1 -> [] cut
    2: B on level 1 -> [3]
    3: B on level 2 -> [] rejecting
    ");
}
