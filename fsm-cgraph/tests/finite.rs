//! The paper's example, the laws of the graph, and every engine against the plain search.

use std::collections::BTreeSet;

use fsm_cgraph::{ComputationGraph, Edge, Label, NodeId, reference};
use fsm_core::{Builder, EMP, Engine, Kind, Machine, Options, Runner, Verdict, Word};
use fsm_testkit::{dfa, ndfa, paper, seeded, word};
use proptest::prelude::*;

fn graph<'a>(machine: &'a Machine, word: &'a Word<'a>) -> ComputationGraph<'a> {
    ComputationGraph::new(machine, word, &Options::default()).unwrap()
}

fn ends(graph: &ComputationGraph<'_>) -> String {
    let ends = graph.nodes().iter().filter(|node| node.is_end);
    let names: Vec<&str> = ends.map(|node| graph.name(node.id)).collect();
    names.join(" ")
}

/// Such as `SaA AbC`: for each edge its source, label and target.
fn edges_text(graph: &ComputationGraph<'_>, is_wanted: impl Fn(Edge) -> bool) -> String {
    let mut texts = Vec::new();
    for edge in graph.edges().iter().filter(|&&edge| is_wanted(edge)) {
        let label = graph.label_text(edge.label);
        texts.push(format!("{}{label}{}", graph.name(edge.from), graph.name(edge.to)));
    }
    texts.join(" ")
}

fn dead_edges(graph: &ComputationGraph<'_>) -> String {
    edges_text(graph, Edge::is_dead)
}

fn rule_edges(graph: &ComputationGraph<'_>) -> String {
    edges_text(graph, |edge| !edge.is_dead())
}

#[test]
fn the_papers_rejected_word() {
    let machine = paper();
    let word = machine.word("abbabb");
    let graph = graph(&machine, &word);
    assert_eq!(ends(&graph), "G ds");
    assert_eq!(dead_edges(&graph), "Sbds Cbds Dbds dsads dsbds");
    assert_eq!(rule_edges(&graph), "SaA SaB AbC BbD BbF DεS FbG GaB");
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
    assert_eq!(ends(&graph), "S");
    assert_eq!(rule_edges(&graph), "SaA AbC CaE EεS");
    assert_eq!(dead_edges(&graph), "");
}

#[test]
fn a_computation_ends_in_the_start_state_on_the_empty_word() {
    let machine = Machine::ndfa(["S", "A"], ["a"], "S", [], [("S", EMP, "A")]).unwrap();
    assert_eq!(ends(&graph(&machine, &machine.word(""))), "S A");
}

#[test]
fn a_foreign_symbol_gets_a_dead_edge_to_a_fresh_state() {
    let machine = Machine::ndfa(["ds"], ["a"], "ds", ["ds"], [("ds", "a", "ds")]).unwrap();
    assert_eq!(dead_edges(&graph(&machine, &machine.word("axa"))), "dsxds1 ds1ads1");
}

#[test]
fn the_explanation_of_a_long_word_is_a_screenful() {
    let machine = paper();
    let text = "abbab".repeat(100_000) + "bb";
    let explanation = graph(&machine, &machine.word(&text)).explain().to_string();
    assert!(explanation.lines().count() < 15, "{explanation}");
    assert!(explanation.len() < 1_200, "{explanation}");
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

/// Each engine, without a cache and with a roomy one.
fn every_setting() -> Vec<Options> {
    let engines = [
        Engine::Auto,
        Engine::Sparse,
        Engine::Cached,
        Engine::Bits,
        Engine::Sweep,
    ];
    let mut settings = Vec::new();
    for engine in engines {
        for cache_bytes in [0, 1 << 20] {
            let mut options = Options::default();
            options.engine = engine;
            options.cache_bytes = cache_bytes;
            settings.push(options);
        }
    }
    settings
}

fn check_engines(machine: &Machine, word: &Word<'_>) -> Result<(), TestCaseError> {
    let plain = reference::computation_graph(machine, word).unwrap();
    for options in every_setting() {
        let fast = ComputationGraph::new(machine, word, &options).unwrap();
        prop_assert_eq!(fast.verdict(), plain.verdict());
        prop_assert_eq!(fast.nodes(), plain.nodes());
        prop_assert_eq!(fast.edges(), plain.edges());
        prop_assert_eq!(Runner::new(machine, options.clone()).apply(word), Ok(plain.verdict()));
        if plain.verdict() == Verdict::Accept {
            check_backward_pass(machine, word, options)?;
        }
    }
    Ok(())
}

/// The backward pass may find another computation than the shortest. It must be one, and the same for graph and trace.
fn check_backward_pass(machine: &Machine, word: &Word<'_>, mut options: Options) -> Result<(), TestCaseError> {
    options.shortest_up_to = 0;
    let trace = Runner::new(machine, options.clone()).trace(word).unwrap();
    let rules = trace.rules().unwrap();
    let mut configuration = trace.stepper().start();
    for &rule in rules {
        prop_assert!(trace.stepper().step(&mut configuration, rule));
    }
    prop_assert!(trace.stepper().accepts(&configuration));

    let graph = ComputationGraph::new(machine, word, &options).unwrap();
    let in_graph: BTreeSet<Label> = graph.edges().iter().map(|edge| edge.label).collect();
    let in_trace: BTreeSet<Label> = rules.iter().map(|&rule| Label::Rule(rule)).collect();
    prop_assert_eq!(in_graph, in_trace);
    Ok(())
}

/// The machine behind a cycle of `period` new states, which starts it afresh on each round and so keeps it alive. A
/// cycle longer than one is never forgotten, which defeats the guesses of the sweep's lanes.
fn with_restarts(machine: &Machine, exit: usize, period: usize) -> Machine {
    let name = |state| machine.state_name(state);
    let mut builder = Builder::new(Kind::Ndfa);
    builder
        .start("0")
        .finals(machine.finals().map(name))
        .rule("0", None, "q0")
        .rule(&format!("q{exit}"), Some("a"), "last");
    for phase in 0..period {
        for symbol in ["a", "b"] {
            builder.rule(&phase.to_string(), Some(symbol), &((phase + 1) % period).to_string());
        }
    }
    for rule in machine.rules() {
        let read = rule.read().map(|symbol| machine.symbol_name(symbol));
        builder.rule(name(rule.from()), read, name(rule.to()));
    }
    builder.build().unwrap()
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
            prop_assert!(edge.is_dead() || machine.rules().any(|rule| Edge::of_rule(rule) == *edge));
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
        check_engines(&with_restarts(&machine, exit, period), &word)?;
    }

    #[test]
    fn every_engine_agrees_across_checkpoints(block in word(40), width in 1..70usize) {
        let machine = fsm_core::language::regex(&format!("Σ*aΣ^{width}"), &["a", "b"]).unwrap();
        // The plain search is slow, so only the smallest machines get a word that passes several checkpoints.
        let length = if width < 4 { 9_000 } else { 300 };
        let word = Word::from_symbols(block.symbols().cycle().take(length));
        check_engines(&machine, &word)?;
    }
}
