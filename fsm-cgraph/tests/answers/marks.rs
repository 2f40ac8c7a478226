//! The marks and dead edges that only pushdown automata and Turing machines have.

use fsm_cgraph::{ComputationGraph, Node};
use fsm_core::Options;
use fsm_testkit::{anbn, turing_machine};

use crate::support::options;

fn marked<'g>(graph: &'g ComputationGraph<'_>, is_marked: impl Fn(&Node) -> bool) -> Vec<&'g str> {
    let nodes = graph.nodes().iter().filter(|node| is_marked(node));
    nodes.map(|node| graph.name(node.id)).collect()
}

#[test]
fn a_stack_that_is_left_gets_a_dead_edge() {
    let machine = anbn();
    let word = machine.word("a");
    let graph = ComputationGraph::new(&machine, &word, &Options::default()).unwrap();
    let dead_edges = graph.edges().iter().filter(|edge| edge.is_dead());
    let texts: Vec<String> = dead_edges
        .map(|edge| format!("{}: {}", graph.name(edge.from), graph.label_text(edge.label)))
        .collect();
    assert_eq!(texts, ["S: stack not empty", "M: a", "M: stack not empty"]);
    assert_eq!(marked(&graph, |node| node.is_end), ["ds"]);
}

#[test]
fn each_fate_of_a_turing_machine_marks_its_own_state() {
    let machine = turing_machine("S_H_S S_L_S S_C_S L_L_S C_CxR").build().unwrap();
    let word = machine.word("");
    let graph = ComputationGraph::new(&machine, &word, &options(|options| options.cutoff = Some(5))).unwrap();
    assert_eq!(marked(&graph, |node| node.is_end), ["H"]);
    assert_eq!(marked(&graph, |node| node.is_looping), ["L"]);
    assert_eq!(marked(&graph, |node| node.is_cut_off), ["C"]);
}
