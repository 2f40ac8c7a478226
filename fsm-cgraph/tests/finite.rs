//! The paper's example, the laws of the graph, and every engine against the plain search.

use std::collections::BTreeSet;

use fsm_cgraph::{ComputationGraph, Label, NodeId, reference};
use fsm_core::{Builder, EMP, Engine, Kind, Machine, Options, Runner, Verdict, Word};
use fsm_testkit::{dfa, ndfa, paper, seeded, word};
use proptest::prelude::*;

fn graph<'a>(machine: &'a Machine, word: &'a Word<'a>) -> ComputationGraph<'a> {
    ComputationGraph::new(machine, word, &Options::default()).unwrap()
}

fn ends(graph: &ComputationGraph<'_>) -> String {
    graph
        .nodes()
        .iter()
        .filter(|node| node.is_end)
        .map(|node| graph.name(node.id))
        .collect::<Vec<_>>()
        .join(" ")
}

fn edges(graph: &ComputationGraph<'_>, dead: bool) -> String {
    let edges = graph.edges().iter().filter(|edge| edge.is_dead() == dead);
    let edges = edges.map(|edge| {
        [
            graph.name(edge.from),
            &graph.label_text(edge.label),
            graph.name(edge.to),
        ]
        .concat()
    });
    edges.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_papers_rejected_word() {
    let machine = paper();
    let word = machine.word("abbabb");
    let graph = graph(&machine, &word);
    assert_eq!(ends(&graph), "G ds");
    assert_eq!(edges(&graph, true), "Sbds Cbds Dbds dsads dsbds");
    assert_eq!(edges(&graph, false), "SaA SaB AbC BbD BbF DεS FbG GaB");
    let expected = "reject: no computation reads all of abbabb and ends in a final state (S)

  a b b a b b
      ^          stuck: C, D and S have no rule for b
            ^    stuck: D and S have no rule for b
              ^  all read, in G, which is not final";
    assert_eq!(graph.explain().to_string(), expected);
}

#[test]
fn the_papers_accepted_word() {
    let machine = paper();
    let word = machine.word("abaaba");
    let graph = graph(&machine, &word);
    assert_eq!(
        (ends(&graph), edges(&graph, false), edges(&graph, true)),
        ("S".into(), "SaA AbC CaE EεS".into(), "".into())
    );
}

#[test]
fn a_computation_ends_in_the_start_state_on_the_empty_word() {
    let machine = Machine::ndfa(["S", "A"], ["a"], "S", [], [("S", EMP, "A")]).unwrap();
    assert_eq!(ends(&graph(&machine, &machine.word(""))), "S A");
}

#[test]
fn a_foreign_symbol_gets_a_dead_edge_to_a_fresh_state() {
    let machine = Machine::ndfa(["ds"], ["a"], "ds", ["ds"], [("ds", "a", "ds")]).unwrap();
    assert_eq!(edges(&graph(&machine, &machine.word("axa")), true), "dsxds1 ds1ads1");
}

#[test]
fn the_explanation_of_a_long_word_is_a_screenful() {
    let machine = paper();
    let text = "abbab".repeat(100_000) + "bb";
    let explanation = graph(&machine, &machine.word(&text)).explain().to_string();
    assert!(
        explanation.lines().count() < 15 && explanation.len() < 1_200,
        "{explanation}"
    );
    assert!(explanation.contains("at symbol 500,002"), "{explanation}");
}

#[test]
fn a_long_chain_of_epsilon_rules_needs_no_stack() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder
        .start("0")
        .finals(["end"])
        .rule("100000", Some("a"), "end")
        .rule("end", None, "0");
    for state in 0..100_000 {
        builder.rule(&state.to_string(), None, &(state + 1).to_string());
    }
    let machine = builder.build().unwrap();
    assert_eq!(graph(&machine, &machine.word(&"a".repeat(200))).edges().len(), 100_002);
}

fn every_setting() -> impl Iterator<Item = Options> {
    let engines = [
        Engine::Auto,
        Engine::Sparse,
        Engine::Cached,
        Engine::Bits,
        Engine::Sweep,
    ];
    engines.into_iter().flat_map(|engine| {
        [0, 1 << 20].map(|cache_bytes| {
            let mut options = Options::default();
            (options.engine, options.cache_bytes) = (engine, cache_bytes);
            options
        })
    })
}

fn check_engines(machine: &Machine, word: &Word<'_>) -> Result<(), TestCaseError> {
    let plain = reference::computation_graph(machine, word).unwrap();
    for mut options in every_setting() {
        let fast = ComputationGraph::new(machine, word, &options).unwrap();
        prop_assert_eq!(
            (fast.verdict(), fast.nodes(), fast.edges()),
            (plain.verdict(), plain.nodes(), plain.edges())
        );
        prop_assert_eq!(Runner::new(machine, options.clone()).apply(word), Ok(plain.verdict()));
        if plain.verdict() == Verdict::Accept {
            // The backward pass may find another computation. It must be one, and the same for graph and trace.
            options.shortest_up_to = 0;
            let trace = Runner::new(machine, options.clone()).trace(word).unwrap();
            let mut at = trace.stepper().start();
            prop_assert!(
                trace
                    .rules()
                    .unwrap()
                    .iter()
                    .all(|&rule| trace.stepper().step(&mut at, rule))
            );
            prop_assert!(trace.stepper().accepts(&at));
            let used: BTreeSet<_> = trace.rules().unwrap().iter().map(|&rule| Label::Rule(rule)).collect();
            let graph = ComputationGraph::new(machine, word, &options).unwrap();
            prop_assert_eq!(
                graph.edges().iter().map(|edge| edge.label).collect::<BTreeSet<_>>(),
                used
            );
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_laws_hold(machine in prop_oneof![4 => ndfa(7), 1 => dfa()], word in word(8)) {
        let graph = reference::computation_graph(&machine, &word).unwrap();
        let nodes: BTreeSet<_> = graph.nodes().iter().map(|node| node.id).collect();
        prop_assert_eq!(nodes.len(), graph.nodes().len());
        prop_assert_eq!(graph.edges().iter().collect::<BTreeSet<_>>().len(), graph.edges().len());
        for edge in graph.edges() {
            prop_assert!(nodes.contains(&edge.from) && nodes.contains(&edge.to));
            prop_assert!(edge.is_dead() || machine.rules().any(|rule| fsm_cgraph::Edge::of_rule(rule) == *edge));
        }
        let is_final = |node| matches!(node, NodeId::State(state) if machine.is_final(state));
        let ends_in_final = graph.nodes().iter().any(|node| node.is_end && is_final(node.id));
        prop_assert_eq!(ends_in_final, graph.verdict() == Verdict::Accept);
    }

    #[test]
    fn every_engine_agrees_on_small_machines(machine in prop_oneof![4 => ndfa(7), 1 => dfa()], word in word(24)) {
        check_engines(&machine, &word)?;
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_engine_agrees_on_sets_of_several_words(machine in ndfa(200), word in word(30)) {
        check_engines(&machine, &word)?;
    }

    #[test]
    fn every_engine_agrees_on_long_words_that_keep_it_alive(
        machine in ndfa(24),
        word in word(2_500),
        exit in 0..24usize,
        period in 1..4usize,
    ) {
        // A cycle of restarts keeps the machine alive. A cycle longer than one is never forgotten, which defeats the
        // guesses of the sweep's lanes.
        let name = |state| machine.state_name(state);
        let mut builder = Builder::new(Kind::Ndfa);
        builder.start("0").finals(machine.finals().map(name)).rule("0", None, "q0").rule(&format!("q{exit}"), Some("a"), "last");
        for (phase, symbol) in (0..period).flat_map(|phase| [(phase, "a"), (phase, "b")]) {
            builder.rule(&phase.to_string(), Some(symbol), &((phase + 1) % period).to_string());
        }
        for rule in machine.rules() {
            builder.rule(name(rule.from()), rule.read().map(|symbol| machine.symbol_name(symbol)), name(rule.to()));
        }
        check_engines(&builder.build().unwrap(), &word)?;
    }

    #[test]
    fn every_engine_agrees_across_checkpoints(block in word(40), width in 1..70usize) {
        let machine = fsm_core::language::regex(&format!("Σ*aΣ^{width}"), &["a", "b"]).unwrap();
        let word = Word::from_symbols(block.symbols().cycle().take(if width < 4 { 9_000 } else { 300 }));
        check_engines(&machine, &word)?;
    }
}
