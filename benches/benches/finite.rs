//! The whole computation graph of large NDFAs, beside the verdict alone from `regex-automata`.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use std::cell::LazyCell;

use criterion::measurement::WallTime;
use criterion::{BatchSize, BenchmarkGroup, Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use fsm_benches::{Order, Rule, WORKLOADS, Workload, random_word};
use fsm_cgraph::ComputationGraph;
use fsm_core::Verdict::{self, Accept, Reject};
use fsm_core::{Machine, Options};
use regex_automata::hybrid::dfa::DFA;
use regex_automata::nfa::thompson::{self, NFA, Transition, pikevm::PikeVM};
use regex_automata::util::look::Look;
use regex_automata::{Anchored, Input};

type Group<'c> = BenchmarkGroup<'c, WallTime>;

const MILLION: usize = 1_000_000;
/// Where the peer's time a symbol is steady, its word is this many times shorter than ours.
const PEER_WORD_DIVISOR: usize = 20;
const PEER_CACHE_BYTES: usize = 64 << 20;

/// From the built machine and the word's text to the graph. The machine is a copy that has never run, so its tables
/// are built within the time.
fn graph(group: &mut Group<'_>, name: &str, workload: Workload, order: Order, verdict: Verdict) {
    // A benchmark that the command line filters out never builds its machine.
    let machine = LazyCell::new(|| workload.machine(order));
    let run = |machine: &mut Machine| {
        let word = machine.word(&workload.word);
        let graph = ComputationGraph::new(machine, &word, &Options::default()).expect("a graph");
        assert_eq!(graph.verdict(), verdict);
        graph.edges().len()
    };
    group.sampling_mode(SamplingMode::Flat);
    group.throughput(Throughput::Elements(workload.word.len() as u64));
    group.bench_function(name, |bencher| {
        bencher.iter_batched_ref(|| machine.clone(), run, BatchSize::PerIteration);
    });
}

/// The usual case: a rejected word, and the machine in its natural order.
fn rejected_graph(group: &mut Group<'_>, name: &str, workload: Workload) {
    graph(group, name, workload, Order::Natural, Reject);
}

/// The same machine for the peer. It matches only at the end of the word.
fn peer_nfa(workload: &Workload) -> Result<NFA, Box<dyn std::error::Error>> {
    let mut builder = thompson::Builder::new();
    builder.start_pattern()?;
    let mut states = Vec::new();
    for _ in 0..workload.states {
        states.push(builder.add_union(Vec::new())?);
    }

    for rule in &workload.rules {
        let next = match rule.read {
            Some(symbol) => builder.add_range(Transition {
                start: symbol as u8,
                end: symbol as u8,
                next: states[rule.to],
            })?,
            None => states[rule.to],
        };
        builder.patch(states[rule.from], next)?;
    }

    let matched = builder.add_match()?;
    let at_end = builder.add_look(matched, Look::End)?;
    builder.patch(states[workload.final_state], at_end)?;
    builder.finish_pattern(states[0])?;
    Ok(builder.build(states[0], states[0])?)
}

/// The peer gets the whole word where its cache can pay. Elsewhere its time a symbol is steady, and it gets a
/// twentieth, since the whole would take it many seconds for each sample.
fn peer(group: &mut Group<'_>, name: &str, length: usize) {
    let short = Workload::named(name, length / PEER_WORD_DIVISOR, Reject);
    let nfa = peer_nfa(&short).expect("an NFA");
    peer_pikevm(group, nfa.clone(), &short.word);

    let cache_pays = matches!(name, "classroom" | "epsilon");
    if cache_pays {
        peer_lazy_dfa(group, nfa, &Workload::named(name, length, Reject).word);
    } else {
        peer_lazy_dfa(group, nfa, &short.word);
    }
}

fn peer_pikevm(group: &mut Group<'_>, nfa: NFA, word: &str) {
    let pike = PikeVM::new_from_nfa(nfa).expect("a PikeVM");
    group.throughput(Throughput::Elements(word.len() as u64));
    group.bench_function("peer-pikevm", |bencher| {
        bencher.iter(|| {
            let input = Input::new(word).anchored(Anchored::Yes);
            assert!(!pike.is_match(&mut pike.create_cache(), input));
        });
    });
}

fn peer_lazy_dfa(group: &mut Group<'_>, nfa: NFA, word: &str) {
    let config = DFA::config().cache_capacity(PEER_CACHE_BYTES);
    let lazy = DFA::builder()
        .configure(config)
        .build_from_nfa(nfa)
        .expect("a lazy DFA");
    let input = Input::new(word).anchored(Anchored::Yes).earliest(true);
    group.throughput(Throughput::Elements(word.len() as u64));
    group.bench_function("peer-lazy-dfa", |bencher| {
        bencher.iter(|| assert_eq!(lazy.try_search_fwd(&mut lazy.create_cache(), &input), Ok(None)));
    });
}

fn workloads(criterion: &mut Criterion) {
    for (name, length) in WORKLOADS {
        let group = &mut criterion.benchmark_group(name);
        let workload = |length, verdict| Workload::named(name, length, verdict);
        rejected_graph(group, "graph", workload(length, Reject));
        graph(
            group,
            "graph-shuffled",
            workload(length, Reject),
            Order::Shuffled,
            Reject,
        );
        graph(
            group,
            "graph-accepted",
            workload(length, Accept),
            Order::Natural,
            Accept,
        );
        rejected_graph(group, "graph-tenth-of-word", workload(length / 10, Reject));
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
        rejected_graph(
            group,
            &format!("{name}-{length}"),
            Workload::named(name, length, Reject),
        );
    }
}

fn larger_machines(criterion: &mut Criterion) {
    let group = &mut criterion.benchmark_group("ten-times-the-machine");
    rejected_graph(group, "nth5000", Workload::nth_from_end(5_000, MILLION, Reject));
    rejected_graph(group, "epsilon", Workload::rings(10_000, 10_000, Reject));
    rejected_graph(group, "random", Workload::random(100_000, 10_000, Reject));
}

fn epsilon_shapes(criterion: &mut Criterion) {
    const CLIQUE: usize = 1_000;
    let group = &mut criterion.benchmark_group("epsilon-shapes");
    rejected_graph(
        group,
        "cycle",
        epsilon_shape(MILLION, |state| vec![(state + 1) % MILLION]),
    );
    rejected_graph(group, "clique", epsilon_shape(CLIQUE, |_| (0..CLIQUE).collect()));
    rejected_graph(
        group,
        "chain",
        epsilon_shape(MILLION, |state| vec![(state + 1).min(MILLION - 1)]),
    );
}

/// States with ε-rules to their `targets`. Reading leads from the last back to the first, and nothing to the final state.
fn epsilon_shape(states: usize, targets: impl Fn(usize) -> Vec<usize>) -> Workload {
    let mut rules = Vec::new();
    for from in 0..states {
        for to in targets(from) {
            rules.push(Rule::epsilon(from, to));
        }
    }
    rules.push(Rule::reading(states - 1, 'a', 0));
    rules.push(Rule::reading(states - 1, 'b', 0));
    Workload {
        states: states + 1,
        final_state: states,
        rules,
        word: random_word(MILLION),
    }
}

criterion_group! {
    name = benches;
    config = fsm_benches::settings();
    targets = workloads, longer_words, larger_machines, epsilon_shapes
}
criterion_main!(benches);
