//! The whole computation graph of large NDFAs, beside the verdict alone from `regex-automata`.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::measurement::WallTime;
use criterion::{BatchSize, BenchmarkGroup, Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use fsm_benches::{WORKLOADS, Workload};
use fsm_cgraph::ComputationGraph;
use fsm_core::{Options, Verdict};
use regex_automata::hybrid::dfa::DFA;
use regex_automata::nfa::thompson::{self, NFA, Transition, pikevm::PikeVM};
use regex_automata::util::look::Look;
use regex_automata::{Anchored, Input};

/// From the built machine and the word's text to the graph. The machine is a copy that has never run, so its tables
/// are built within the time.
fn graph(
    group: &mut BenchmarkGroup<'_, WallTime>,
    name: &str,
    make: impl Fn() -> Workload,
    shuffled: bool,
    verdict: Verdict,
) {
    let workload = make();
    let machine = std::cell::LazyCell::new(|| workload.machine(shuffled));
    group
        .sampling_mode(SamplingMode::Flat)
        .throughput(Throughput::Elements(workload.word.len() as u64));
    group.bench_function(name, |bencher| {
        let run = |machine: &mut fsm_core::Machine| {
            let word = machine.word(&workload.word);
            let graph = ComputationGraph::new(machine, &word, &Options::default()).expect("a graph");
            assert_eq!(graph.verdict(), verdict);
            graph.edges().len()
        };
        bencher.iter_batched_ref(|| machine.clone(), run, BatchSize::PerIteration);
    });
}

fn peer_nfa(workload: &Workload) -> Result<NFA, Box<dyn std::error::Error>> {
    let mut builder = thompson::Builder::new();
    builder.start_pattern()?;
    let mut states = Vec::new();
    for _ in 0..workload.states {
        states.push(builder.add_union(Vec::new())?);
    }
    for &(from, read, to) in &workload.rules {
        let next = match read {
            Some(symbol) => builder.add_range(Transition {
                start: symbol as u8,
                end: symbol as u8,
                next: states[to],
            })?,
            None => states[to],
        };
        builder.patch(states[from], next)?;
    }
    let matched = builder.add_match()?;
    let at_end = builder.add_look(matched, Look::End)?;
    builder.patch(states[workload.last], at_end)?;
    builder.finish_pattern(states[0])?;
    Ok(builder.build(states[0], states[0])?)
}

/// The peer gets the whole word where its cache can pay. Elsewhere its time a symbol is steady, and it gets a
/// twentieth, since the whole would take it many seconds for each sample.
fn peer(group: &mut BenchmarkGroup<'_, WallTime>, name: &str, length: usize) {
    let short = Workload::named(name, length / 20, false);
    let nfa = peer_nfa(&short).expect("an NFA");
    let pike = PikeVM::new_from_nfa(nfa.clone()).expect("a PikeVM");
    group
        .throughput(Throughput::Elements(short.word.len() as u64))
        .bench_function("peer-pikevm", |bencher| {
            bencher.iter(|| {
                assert!(!pike.is_match(
                    &mut pike.create_cache(),
                    Input::new(&short.word).anchored(Anchored::Yes)
                ))
            });
        });
    let word = if matches!(name, "classroom" | "epsilon") {
        Workload::named(name, length, false).word
    } else {
        short.word
    };
    let lazy = DFA::builder()
        .configure(DFA::config().cache_capacity(64 << 20))
        .build_from_nfa(nfa)
        .expect("a lazy DFA");
    let input = Input::new(&word).anchored(Anchored::Yes).earliest(true);
    group
        .throughput(Throughput::Elements(word.len() as u64))
        .bench_function("peer-lazy-dfa", |bencher| {
            bencher.iter(|| assert_eq!(lazy.try_search_fwd(&mut lazy.create_cache(), &input), Ok(None)));
        });
}

fn workloads(criterion: &mut Criterion) {
    for (name, length) in WORKLOADS {
        let group = &mut criterion.benchmark_group(name);
        graph(
            group,
            "graph",
            || Workload::named(name, length, false),
            false,
            Verdict::Reject,
        );
        graph(
            group,
            "graph-shuffled",
            || Workload::named(name, length, false),
            true,
            Verdict::Reject,
        );
        graph(
            group,
            "graph-accepted",
            || Workload::named(name, length, true),
            false,
            Verdict::Accept,
        );
        graph(
            group,
            "graph-tenth-of-word",
            || Workload::named(name, length / 10, false),
            false,
            Verdict::Reject,
        );
        peer(group, name, length);
    }
}

/// On these workloads' own short words, most of the time goes into tables.
fn longer_words(criterion: &mut Criterion) {
    let group = &mut criterion.benchmark_group("longer-words");
    for (name, length) in [
        ("epsilon", 10_000_000),
        ("epsilon", 100_000_000),
        ("random", 100_000),
        ("random", 1_000_000),
    ] {
        graph(
            group,
            &format!("{name}-{length}"),
            || Workload::named(name, length, false),
            false,
            Verdict::Reject,
        );
    }
}

fn larger_machines(criterion: &mut Criterion) {
    let group = &mut criterion.benchmark_group("ten-times-the-machine");
    graph(
        group,
        "nth5000",
        || Workload::nth_from_end(5_000, 1_000_000, false),
        false,
        Verdict::Reject,
    );
    graph(
        group,
        "epsilon",
        || Workload::rings(10_000, 10_000, false),
        false,
        Verdict::Reject,
    );
    graph(
        group,
        "random",
        || Workload::random(100_000, 10_000, false),
        false,
        Verdict::Reject,
    );
}

fn epsilon_shapes(criterion: &mut Criterion) {
    // Reading leads from the last of the shape's states back to the first.
    let shape = |states: usize, silent: &dyn Fn(usize) -> Vec<usize>| {
        let silent = (0..states).flat_map(|from| silent(from).into_iter().map(move |to| (from, None, to)));
        let rules = silent
            .chain(['a', 'b'].map(|symbol| (states - 1, Some(symbol), 0)))
            .collect();
        Workload {
            states: states + 1,
            last: states,
            rules,
            word: fsm_benches::random_word(1_000_000),
        }
    };
    const MILLION: usize = 1_000_000;
    let group = &mut criterion.benchmark_group("epsilon-shapes");
    graph(
        group,
        "cycle",
        || shape(MILLION, &|state| vec![(state + 1) % MILLION]),
        false,
        Verdict::Reject,
    );
    graph(
        group,
        "clique",
        || shape(1_000, &|_| (0..1_000).collect()),
        false,
        Verdict::Reject,
    );
    graph(
        group,
        "chain",
        || shape(MILLION, &|state| vec![(state + 1).min(MILLION - 1)]),
        false,
        Verdict::Reject,
    );
}

criterion_group! { name = benches; config = fsm_benches::settings(); targets = workloads, longer_words, larger_machines, epsilon_shapes }
criterion_main!(benches);
