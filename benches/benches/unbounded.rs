//! Pushdown automata and Turing machines.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use fsm_benches::random_word;
use fsm_cgraph::ComputationGraph;
use fsm_core::Verdict::{self, Accept, Reject};
use fsm_core::{Builder, Kind, Machine, Options};
use fsm_testkit::{anbn, turing_machine};

/// From the machine and the word's text to the graph, in the group of the machine's kind.
fn graph(criterion: &mut Criterion, name: &str, machine: &Machine, text: &str, verdict: Verdict) {
    let mut group = criterion.benchmark_group(machine.kind().keyword());
    group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
        bencher.iter(|| {
            let word = machine.word(text);
            let graph = ComputationGraph::new(machine, &word, &Options::default()).expect("a graph");
            assert_eq!(graph.verdict(), verdict);
        });
    });
}

/// `aⁿbⁿ`: few choices, and a deep stack.
fn counting(criterion: &mut Criterion) {
    for length in [100_000, 1_000_000] {
        let text = "a".repeat(length / 2) + &"b".repeat(length / 2);
        graph(criterion, &format!("anbn-{length}-accepted"), &anbn(), &text, Accept);
        graph(
            criterion,
            &format!("anbn-{length}-rejected"),
            &anbn(),
            &(text + "b"),
            Reject,
        );
    }
}

/// Even palindromes: the middle is guessed at every position.
fn palindromes(criterion: &mut Criterion) {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").finals(["M"]).rule("S", None, "M");
    for symbol in ["a", "b"] {
        builder.pushdown_rule("S", Some(symbol), &[], "S", &[symbol]);
        builder.pushdown_rule("M", Some(symbol), &[symbol], "M", &[]);
    }
    let machine = builder.build().expect("valid");

    let half = random_word(5_000);
    let mirrored: String = half.chars().chain(half.chars().rev()).collect();
    graph(
        criterion,
        "palindromes-10000-rejected",
        &machine,
        &random_word(10_000),
        Reject,
    );
    graph(criterion, "palindromes-10000-accepted", &machine, &mirrored, Accept);
}

/// The machine of the grammar E → E + E | a: the cubic worst case.
fn ambiguous_sums(criterion: &mut Criterion) {
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["S"])
        .initial_stack(&["E"])
        .pushdown_rule("S", None, &["E"], "S", &["E", "+", "E"])
        .pushdown_rule("S", Some("a"), &["E"], "S", &[])
        .pushdown_rule("S", Some("+"), &["+"], "S", &[]);
    let machine = builder.build().expect("valid");

    for length in [500, 1_000, 2_000] {
        let text = "a+".repeat(length / 2);
        graph(criterion, &format!("ambiguous-{length}"), &machine, &text, Reject);
    }
}

/// The five-state busy beaver: one long computation without a choice.
fn busy_beaver(criterion: &mut Criterion) {
    let rules = "S_B1R S1C1L B_C1R B1B1R C_D1R C1E_L D_S1L D1D1L E_Y1R E1S_L";
    let machine = turing_machine(rules).build().expect("valid");
    graph(criterion, "busy-beaver-47176870-steps", &machine, "", Accept);
}

criterion_group! {
    name = benches;
    config = fsm_benches::settings();
    targets = counting, palindromes, ambiguous_sums, busy_beaver
}
criterion_main!(benches);
