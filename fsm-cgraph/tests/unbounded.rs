//! Pushdown automata and Turing machines against a plain search over configurations.

use std::collections::{BTreeSet, HashSet, VecDeque};

use fsm_cgraph::{ComputationGraph, Edge, Label, NodeId};
use fsm_core::{
    Builder, Configuration, Kind, Machine, Options, RuleId, RunError, Runner, StateId, Stepper, Verdict, Word,
};
use fsm_testkit::{anbn, pushdown, seeded, turing, turing_machine, word};
use proptest::prelude::*;

/// There may be infinitely many configurations, so the plain search gives up after this many.
const MOST_CONFIGURATIONS: usize = 300;

/// A graph without the dead state's own loops, which the plain search does not make.
#[derive(Debug, Default, PartialEq)]
struct Shape {
    edges: BTreeSet<Edge>,
    ends: BTreeSet<StateId>,
}

impl Shape {
    fn of(graph: &ComputationGraph<'_>) -> Shape {
        let edges = graph.edges().iter().filter(|edge| edge.from != NodeId::Dead);
        let ends = graph.nodes().iter().filter_map(|node| match node.id {
            NodeId::State(state) if node.is_end => Some(state),
            _ => None,
        });
        Shape {
            edges: edges.copied().collect(),
            ends: ends.collect(),
        }
    }

    /// Add the dead edge or the end, if any, that a pushdown automaton's configuration gives.
    fn note_pushdown_fate(&mut self, stepper: &Stepper<'_>, at: &Configuration) {
        let machine = stepper.machine();
        let node = NodeId::State(at.state());
        if let Some(symbol) = stepper.symbol(at.consumed()) {
            let is_stuck = stepper
                .rules(at)
                .iter()
                .all(|&rule| machine.rule(rule).read().is_none());
            if is_stuck {
                self.edges.insert(Edge::dead(node, Label::Unread(symbol)));
            }
        } else if at.stack().len() > 0 && machine.acceptance().needs_empty_stack() {
            self.edges.insert(Edge::dead(node, Label::StackNotEmpty));
        } else {
            self.ends.insert(at.state());
        }
    }
}

/// How the plain search ended.
enum Plain {
    /// With the first accepting computation.
    Accepted(Vec<RuleId>),
    /// With every configuration explored.
    Rejected(Shape),
    /// With what it had found so far.
    GaveUp(Shape),
}

/// Breadth-first, with a copy of the computation for each configuration in the queue.
fn search(stepper: &Stepper<'_>) -> Plain {
    let machine = stepper.machine();
    let mut shape = Shape::default();
    let mut visited = HashSet::from([stepper.start()]);
    let mut queue = VecDeque::from([(stepper.start(), Vec::new())]);
    while let Some((at, path)) = queue.pop_front() {
        if stepper.accepts(&at) {
            return Plain::Accepted(path);
        }
        if visited.len() > MOST_CONFIGURATIONS {
            return Plain::GaveUp(shape);
        }

        let rules = stepper.rules(&at);
        let mut halts = rules.is_empty();
        for rule in rules {
            let mut next = at.clone();
            if !stepper.step(&mut next, rule) {
                halts = true;
                continue;
            }
            shape.edges.insert(Edge::of_rule(machine.rule(rule)));
            if visited.insert(next.clone()) {
                queue.push_back((next, [&path[..], &[rule]].concat()));
            }
        }

        if machine.kind() == Kind::Pushdown {
            shape.note_pushdown_fate(stepper, &at);
        } else if halts {
            shape.ends.insert(at.state());
        }
    }
    Plain::Rejected(shape)
}

fn check(machine: &Machine, word: &Word<'_>, options: &Options) -> Result<(), TestCaseError> {
    let graph = ComputationGraph::new(machine, word, options).unwrap();
    prop_assert_eq!(Runner::new(machine, options.clone()).apply(word), Ok(graph.verdict()));
    let plain = search(graph.stepper());
    if graph.verdict() == Verdict::Accept {
        return check_acceptance(&graph, options, plain);
    }

    let shape = Shape::of(&graph);
    match plain {
        Plain::Accepted(_) => prop_assert!(false, "only the plain search accepts"),
        Plain::Rejected(whole) => {
            prop_assert_eq!(graph.verdict(), Verdict::Reject);
            prop_assert_eq!(shape, whole);
        }
        Plain::GaveUp(part) => {
            prop_assert!(shape.edges.is_superset(&part.edges));
            prop_assert!(shape.ends.is_superset(&part.ends));
        }
    }
    Ok(())
}

/// The trace accepts, the graph shows just that computation, and it is the shortest if that was asked for.
fn check_acceptance(graph: &ComputationGraph<'_>, options: &Options, plain: Plain) -> Result<(), TestCaseError> {
    let machine = graph.machine();
    let stepper = graph.stepper();
    let trace = Runner::new(machine, options.clone()).trace(stepper.word()).unwrap();
    let rules = trace.rules().unwrap();
    let mut at = stepper.start();
    for &rule in rules {
        prop_assert!(stepper.step(&mut at, rule));
    }
    prop_assert!(stepper.accepts(&at));

    let of_trace = Shape {
        edges: rules.iter().map(|&rule| Edge::of_rule(machine.rule(rule))).collect(),
        ends: BTreeSet::from([at.state()]),
    };
    prop_assert_eq!(Shape::of(graph), of_trace);
    if let Plain::Accepted(shortest) = plain
        && options.shortest_up_to > 0
    {
        prop_assert_eq!(rules, shortest);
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
    let word = machine.word("");
    let mut options = Options::default();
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
    builder.left_end();
    let machine = builder.build().unwrap();
    let mut options = Options::default();
    options.max_steps = 10_000;
    assert!(explain(&machine, "a", &options).starts_with("accept"));
    assert!(explain(&machine, "c", &options).contains("would move off the left end"));
    assert!(explain(&machine, "", &options).starts_with("undecided"));

    let looping = explain(&turing_machine("SaTaR T_S_L").build().unwrap(), "a", &options);
    assert!(looping.starts_with("reject"), "{looping}");
    assert!(looping.contains("loops for ever through S and T"), "{looping}");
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
