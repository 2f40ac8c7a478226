//! Pushdown automata and Turing machines against a plain search over configurations.

use std::collections::{BTreeSet, HashSet, VecDeque};

use fsm_cgraph::{ComputationGraph, Edge, Label, NodeId};
use fsm_core::{Builder, Kind, Machine, Options, RuleId, RunError, Runner, StateId, Stepper, Verdict, Word};
use fsm_testkit::{anbn, pushdown, seeded, turing, turing_machine, word};
use proptest::prelude::*;

#[derive(Default)]
struct Plain {
    edges: BTreeSet<Edge>,
    ends: BTreeSet<StateId>,
    accepting: Option<Vec<RuleId>>,
    is_complete: bool,
}

fn search(stepper: &Stepper<'_>) -> Plain {
    let machine = stepper.machine();
    let mut plain = Plain::default();
    let mut visited = HashSet::from([stepper.start()]);
    let mut queue = VecDeque::from([(stepper.start(), Vec::new())]);
    while let Some((at, path)) = queue.pop_front() {
        if stepper.accepts(&at) {
            return Plain {
                accepting: Some(path),
                ..plain
            };
        }
        if visited.len() > 300 {
            return plain;
        }
        let (rules, node) = (stepper.rules(&at), NodeId::State(at.state()));
        let mut halts = rules.is_empty();
        for &rule in &rules {
            let mut next = at.clone();
            if !stepper.step(&mut next, rule) {
                halts = true;
                continue;
            }
            plain.edges.insert(Edge::of_rule(machine.rule(rule)));
            if visited.insert(next.clone()) {
                queue.push_back((next, [&path[..], &[rule]].concat()));
            }
        }
        if machine.kind() == Kind::Turing {
            plain.ends.extend(halts.then_some(at.state()));
        } else if let Some(symbol) = stepper.symbol(at.consumed()) {
            let is_stuck = rules.iter().all(|&rule| machine.rule(rule).read().is_none());
            plain
                .edges
                .extend(is_stuck.then_some(Edge::dead(node, Label::Unread(symbol))));
        } else if at.stack().len() > 0 && machine.acceptance().needs_empty_stack() {
            plain.edges.insert(Edge::dead(node, Label::StackNotEmpty));
        } else {
            plain.ends.insert(at.state());
        }
    }
    Plain {
        is_complete: true,
        ..plain
    }
}

fn check(machine: &Machine, word: &Word<'_>, options: &Options) -> Result<(), TestCaseError> {
    let graph = ComputationGraph::new(machine, word, options).unwrap();
    let plain = search(graph.stepper());
    let edges: BTreeSet<Edge> = graph
        .edges()
        .iter()
        .copied()
        .filter(|edge| edge.from != NodeId::Dead)
        .collect();
    let ends = graph.nodes().iter().filter(|node| node.is_end);
    let ends: BTreeSet<StateId> = ends
        .filter_map(|node| {
            if let NodeId::State(state) = node.id {
                Some(state)
            } else {
                None
            }
        })
        .collect();
    prop_assert_eq!(Runner::new(machine, options.clone()).apply(word), Ok(graph.verdict()));
    if graph.verdict() == Verdict::Accept {
        let trace = Runner::new(machine, options.clone()).trace(word).unwrap();
        let (rules, mut at) = (trace.rules().unwrap(), graph.stepper().start());
        prop_assert!(rules.iter().all(|&rule| graph.stepper().step(&mut at, rule)) && graph.stepper().accepts(&at));
        prop_assert_eq!(
            edges,
            rules.iter().map(|&rule| Edge::of_rule(machine.rule(rule))).collect()
        );
        prop_assert_eq!(ends, BTreeSet::from([at.state()]));
        if let Some(shortest) = plain.accepting.filter(|_| options.shortest_up_to > 0) {
            prop_assert_eq!(rules, shortest);
        }
    } else if plain.is_complete {
        prop_assert_eq!(
            (graph.verdict(), edges, ends),
            (Verdict::Reject, plain.edges, plain.ends)
        );
    } else {
        prop_assert!(plain.accepting.is_none() && edges.is_superset(&plain.edges) && ends.is_superset(&plain.ends));
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn saturation_is_the_plain_search_completed(machine in pushdown(), word in word(5), shortest in any::<bool>()) {
        let mut options = Options::default();
        options.shortest_up_to = if shortest { 10_000 } else { 0 };
        check(&machine, &word, &options)?;
    }

    #[test]
    fn a_turing_machine_does_what_the_plain_search_does(machine in turing(), word in word(4)) {
        let mut options = Options::default();
        options.max_steps = 60_000;
        check(&machine, &word, &options)?;
    }
}

fn explain(machine: &Machine, text: &str, options: &Options) -> String {
    ComputationGraph::new(machine, &machine.word(text), options)
        .unwrap()
        .explain()
        .to_string()
}

#[test]
fn a_pushdown_explanation_names_the_stack() {
    assert!(explain(&anbn(), "aaab", &Options::default()).contains("in M, but the stack is not empty: XX is left"));
    assert!(explain(&anbn(), "abb", &Options::default()).contains("M has no rule for b when the stack is empty"));
}

#[test]
fn an_exponentially_long_computation_has_a_graph_but_no_trace() {
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["S"])
        .initial_stack(&["40"])
        .pushdown_rule("S", None, &["0"], "S", &[]);
    for level in 1..=40 {
        let below = (level - 1).to_string();
        builder.pushdown_rule("S", None, &[&level.to_string()], "S", &[&below, &below]);
    }
    let machine = builder.build().unwrap();
    let (word, mut options) = (machine.word(""), Options::default());
    options.shortest_up_to = 10_000;
    assert_eq!(
        ComputationGraph::new(&machine, &word, &options).unwrap().edges().len(),
        41
    );
    let refusal = Runner::new(&machine, options).trace(&word).unwrap_err();
    assert_eq!(
        refusal,
        RunError::TraceTooLong {
            verdict: Verdict::Accept,
            limit: 10_000_000
        }
    );
}

#[test]
fn the_fates_of_a_turing_machine_are_told_apart() {
    let mut builder = turing_machine("SaYaS SbTbR T_SaL SaSaS ScScL S_SaR");
    let machine = builder.left_end().clone().build().unwrap();
    let mut options = Options::default();
    options.max_steps = 10_000;
    assert!(explain(&machine, "a", &options).starts_with("accept"));
    assert!(explain(&machine, "c", &options).contains("would move off the left end"));
    assert!(explain(&machine, "", &options).starts_with("undecided"));
    let looping = explain(&turing_machine("SaTaR T_S_L").build().unwrap(), "a", &options);
    assert!(
        looping.starts_with("reject") && looping.contains("loops for ever through S and T"),
        "{looping}"
    );
}

#[test]
fn the_four_state_busy_beaver_takes_107_steps() {
    let machine = turing_machine("S_B1R S1B1L B_S1L B1C_L C_Y1R C1D1L D_D1R D1S_R")
        .build()
        .unwrap();
    let mut options = Options::default();
    assert!(explain(&machine, "", &options).contains("after 107 steps"));
    for (cutoff, verdict) in [(106, "undecided"), (107, "accept")] {
        options.cutoff = Some(cutoff);
        assert!(explain(&machine, "", &options).starts_with(verdict));
    }
}
