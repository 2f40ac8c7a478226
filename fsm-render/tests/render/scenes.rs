//! What scenes hold, seen through DOT, which needs no layout.

use fsm_cgraph::Bounds;
use fsm_core::{Builder, Kind, Machine};
use fsm_render::{Format, MAX_EDGES, MAX_NODES, Scene, Style, render};
use fsm_testkit::{anbn, paper};
use insta::assert_snapshot;

use crate::samples::{chain, drawn, just_a, machine, turing, with_graph};

/// The labels in a scene's DOT, one a line: the caption, the nodes, then the edges.
fn labels(scene: Scene) -> String {
    let mut style = Style::default();
    style.legend = false;
    let dot = String::from_utf8(render(&[scene], Format::Dot, &style).unwrap()).unwrap();
    let after_label = dot.split("label=\"").skip(1);
    let labels: Vec<&str> = after_label.filter_map(|rest| rest.split('"').next()).collect();
    labels.join("\n")
}

fn caption(scene: Scene) -> String {
    labels(scene).lines().next().unwrap().to_owned()
}

fn tree(machine: &Machine, word: &str) -> Scene {
    with_graph(machine, word, |graph| {
        Scene::configurations(&graph.configurations(Bounds::default()).unfold(10))
    })
}

/// The label of an arrow that has a rule for each of these symbols.
fn label_of_symbols(symbols: &str) -> String {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S");
    for symbol in symbols.split(' ') {
        builder.rule("S", Some(symbol), "S");
    }
    let labels = labels(Scene::diagram(&builder.build().unwrap()));
    labels.lines().last().unwrap().to_owned()
}

#[test]
fn a_rejected_word_in_context_has_dead_and_pale_parts() {
    let scene = with_graph(&just_a(), "b", Scene::in_context);
    assert_snapshot!(drawn(&[scene], Format::Dot), @r##"
    digraph fsm {
      graph[rankdir="LR" fontname="DejaVu Sans" bgcolor="#ffffff" label="reject: no computation reads all of b and ends in a final state (F)\nentry arrow = start; double ring = final; dark fill = a computation ends here; dashed =\nstuck: no rule applies; pale = not used"]
      node[fontname="DejaVu Sans"]
      edge[fontname="DejaVu Sans"]
      "S"[label="S" shape="circle" style="filled" fillcolor="#dcf5e2" color="#1a7f37" fontcolor="#1f2328" penwidth="2.4"]
      "F"[label="F" shape="doublecircle" style="filled" fillcolor="#ffffff" color="#b9c0c8" fontcolor="#b9c0c8" penwidth="1.4"]
      "ds"[label="ds" shape="circle" style="filled,dashed" fillcolor="#dc143c" color="#1f2328" fontcolor="#ffffff" penwidth="1.4"]
      "entry"[shape="point" style="invis"]
      "entry" -> "S" [color="#1a7f37" penwidth="2"]
      "S" -> "F" [label="a" color="#b9c0c8" fontcolor="#b9c0c8"]
      "S" -> "ds" [label="b" color="#59636e" fontcolor="#59636e" style="dashed"]
    }
    "##);
}

#[test]
fn scenes_side_by_side_are_clusters_with_ids_of_their_own() {
    let scene = Scene::diagram(&chain(1));
    assert_snapshot!(drawn(&[scene.clone().titled("left"), scene.titled("right")], Format::Dot), @r##"
    digraph fsm {
      graph[rankdir="LR" fontname="DejaVu Sans" bgcolor="#ffffff" label="entry arrow = start"]
      node[fontname="DejaVu Sans"]
      edge[fontname="DejaVu Sans"]
    subgraph cluster_0 {
      label="left"
      "0"[label="0" shape="circle" style="filled" fillcolor="#dcf5e2" color="#1a7f37" fontcolor="#1f2328" penwidth="2.4"]
      "entry"[shape="point" style="invis"]
      "entry" -> "0" [color="#1a7f37" penwidth="2"]
    }
    subgraph cluster_1 {
      label="right"
      "0 2"[label="0" shape="circle" style="filled" fillcolor="#dcf5e2" color="#1a7f37" fontcolor="#1f2328" penwidth="2.4"]
      "entry 3"[shape="point" style="invis"]
      "entry 3" -> "0 2" [color="#1a7f37" penwidth="2"]
    }
    }
    "##);
}

#[test]
fn unused_rules_get_an_arrow_beside_the_used_ones() {
    let machine = machine("ndfa\nstart: S\nfinal: S\nS a -> S\nS b -> S\nS c -> S");
    let labels = labels(with_graph(&machine, "b", Scene::in_context));
    assert!(labels.ends_with("\nb\na, c"), "{labels}");
}

#[test]
fn a_range_has_at_least_four_symbols_of_one_class() {
    assert_eq!(label_of_symbols("c b a"), "a, b, c");
    assert_eq!(label_of_symbols("d c b a D C B A"), "A–D, a–d");
    assert_eq!(label_of_symbols("8 9 10 11 012"), "8–11, 012");
}

#[test]
fn a_long_label_wraps() {
    assert_eq!(label_of_symbols("a c e g i k m o q"), r"a, c, e, g, i, k, m\no, q");
}

#[test]
fn a_long_name_is_clipped() {
    let machine = machine("ndfa\nstart: abcdefghijklmnopqrstuvwxyz");
    assert_eq!(labels(Scene::diagram(&machine)).trim(), "abcdefghijklmnopqrstuvwx…");
}

#[test]
fn a_pushdown_diagram_says_how_it_starts_and_accepts() {
    assert_snapshot!(caption(Scene::diagram(&anbn())), @"The stack starts empty, and the machine accepts in a final state with an empty stack.");
}

#[test]
fn a_pushdown_label_of_several_symbols_is_one_arrow() {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").sequence_rule("S", &["a", "b"], &["X"], "T", &["Y"]);
    let labels = labels(Scene::diagram(&builder.build().unwrap()));
    assert!(labels.ends_with("\nS\nT\nab, X → Y"), "{labels}");
}

#[test]
fn a_turing_diagram_says_which_final_state_accepts() {
    let mut builder = fsm_testkit::turing_machine("SaYaR SbNbR");
    builder.finals(["N"]);
    let scene = Scene::diagram(&builder.build().unwrap());
    assert_eq!(caption(scene), "Of the final states, only Y accepts.");
}

#[test]
fn a_pushdown_tree_shows_the_unread_word_and_the_stack() {
    assert_snapshot!(labels(tree(&anbn(), "ab")), @r"
    accept: the computations on ab\nEach box is a state, the unread word and the stack, top first.
    S, ab, ε
    S, b, X\n✗ stuck
    M, ab, ε\n✗ stuck
    M, b, X
    M, ε, ε\n✓ accepts
    a, ε → X
    ε, ε → ε
    ε, ε → ε
    b, X → ε
    ");
}

#[test]
fn a_turing_tree_shows_the_tape_and_marks_a_repeat() {
    assert_snapshot!(labels(tree(&turing("SaTbS TbSaS"), "a")), @r"
    reject: the computations on a\nEach box is a state and the tape, with the head in brackets.
    S\n[a]
    T\n[b]
    S\n[a]\n↻ as above
    a → b, S
    b → a, S
    ");
}

#[test]
fn a_box_shows_only_the_start_of_a_long_word() {
    let labels = labels(tree(&just_a(), &"b".repeat(13)));
    assert!(labels.ends_with(r"S, bbbbbbbbbbbb…\n✗ stuck"), "{labels}");
}

#[test]
fn only_dot_has_no_limit_on_states() {
    let huge = chain(MAX_NODES + 1);
    assert_eq!(Format::Dot.check_size(&huge, huge.states()), Ok(()));
    assert_eq!(Format::Svg.check_size(&paper(), paper().states()), Ok(()));
    assert_snapshot!(Format::Svg.check_size(&huge, huge.states()).unwrap_err(), @"a graph of 1001 nodes is too large to draw: the limit is 1000");
}

#[test]
fn too_many_edges_are_refused() {
    let states = MAX_EDGES.isqrt() + 1;
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for from in 0..states {
        for to in 0..states {
            builder.rule(&from.to_string(), Some("a"), &to.to_string());
        }
    }
    let scene = Scene::diagram(&builder.build().unwrap());
    assert_snapshot!(render(&[scene], Format::Svg, &Style::default()).unwrap_err(), @"a graph of 3025 edges is too large to draw: the limit is 3000");
}
