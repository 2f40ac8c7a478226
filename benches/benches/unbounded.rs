//! Pushdown automata and Turing machines.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use fsm_benches::random_word;
use fsm_cgraph::ComputationGraph;
use fsm_core::{Builder, Kind, Machine, Options, Verdict};
use fsm_testkit::{anbn, turing_machine};

fn graph(criterion: &mut Criterion, name: &str, machine: &Machine, text: &str, verdict: Verdict) {
    let mut group = criterion.benchmark_group(machine.kind().keyword());
    group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
        bencher.iter(|| {
            let word = machine.word(text);
            assert_eq!(
                ComputationGraph::new(machine, &word, &Options::default())
                    .expect("a graph")
                    .verdict(),
                verdict
            );
        });
    });
}

fn pushdown(criterion: &mut Criterion) {
    for half in [50_000, 500_000] {
        let text = "a".repeat(half) + &"b".repeat(half);
        graph(
            criterion,
            &format!("anbn-{}-accepted", 2 * half),
            &anbn(),
            &text,
            Verdict::Accept,
        );
        graph(
            criterion,
            &format!("anbn-{}-rejected", 2 * half),
            &anbn(),
            &(text + "b"),
            Verdict::Reject,
        );
    }

    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").finals(["M"]).rule("S", None, "M");
    for symbol in ["a", "b"] {
        builder
            .pushdown_rule("S", Some(symbol), &[], "S", &[symbol])
            .pushdown_rule("M", Some(symbol), &[symbol], "M", &[]);
    }
    let (palindromes, half) = (builder.build().expect("valid"), random_word(5_000));
    graph(
        criterion,
        "palindromes-10000-rejected",
        &palindromes,
        &random_word(10_000),
        Verdict::Reject,
    );
    let mirrored: String = half.chars().chain(half.chars().rev()).collect();
    graph(
        criterion,
        "palindromes-10000-accepted",
        &palindromes,
        &mirrored,
        Verdict::Accept,
    );

    // The machine of the grammar E → E + E | a.
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["S"])
        .initial_stack(&["E"])
        .pushdown_rule("S", None, &["E"], "S", &["E", "+", "E"]);
    builder
        .pushdown_rule("S", Some("a"), &["E"], "S", &[])
        .pushdown_rule("S", Some("+"), &["+"], "S", &[]);
    let sums = builder.build().expect("valid");
    for length in [500, 1_000, 2_000] {
        graph(
            criterion,
            &format!("ambiguous-{length}"),
            &sums,
            &"a+".repeat(length / 2),
            Verdict::Reject,
        );
    }
}

fn turing(criterion: &mut Criterion) {
    let beaver = turing_machine("S_B1R S1C1L B_C1R B1B1R C_D1R C1E_L D_S1L D1D1L E_Y1R E1S_L")
        .build()
        .expect("valid");
    graph(criterion, "busy-beaver-47176870-steps", &beaver, "", Verdict::Accept);
}

criterion_group! { name = benches; config = fsm_benches::settings(); targets = pushdown, turing }
criterion_main!(benches);
