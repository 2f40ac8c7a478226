//! Grammars: from the word's text to its tree, or to the tree that got furthest.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use fsm_core::Options;
use fsm_core::Verdict::{self, Accept, Reject};
use fsm_testkit::grammar;

const LONG: usize = 100_000;
const WORST_CASE: usize = 500;

fn parse(criterion: &mut Criterion, name: &str, rules: &str, text: &str, verdict: Verdict) {
    let mut group = criterion.benchmark_group("grammar");
    let name = format!("{name}-{verdict}");
    group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| {
        bencher.iter(|| {
            let grammar = grammar(rules);
            let parse = grammar.parse(&grammar.machine().word(text), &Options::default());
            assert_eq!(parse.expect("within the limits").verdict, verdict);
        });
    });
}

/// On the word, and on the word with a foreign symbol after it.
fn parse_both(criterion: &mut Criterion, name: &str, rules: &str, text: &str) {
    parse(criterion, name, rules, text, Accept);
    parse(criterion, name, rules, &format!("{text}?"), Reject);
}

fn deterministic(criterion: &mut Criterion) {
    let nested = "a".repeat(LONG / 2) + &"b".repeat(LONG / 2);
    let sums = "a*(a+a)+".repeat(LONG / 8) + "a";
    parse_both(criterion, "nested", "S>aSb S>", &nested);
    parse_both(criterion, "right", "S>aAN S> A>S N>", &"a".repeat(LONG));
    parse_both(criterion, "lr-sums", "E>E+T E>T T>T*F T>F F>(E) F>a", &sums);
    parse_both(criterion, "ll-sums", "E>TX X>+TX X> T>FY Y>*FY Y> F>(E) F>a", &sums);
}

fn ambiguous(criterion: &mut Criterion) {
    let text = "a".repeat(WORST_CASE);
    parse_both(criterion, "pairs", "S>SS S>a", &text);
    parse_both(criterion, "triples", "S>SSS S>SS S>S S>a S>", &text);
}

fn searched(criterion: &mut Criterion) {
    let counting = "S>ABCS S>G BA>AB CA>AC CB>BC CG>Gc G>H BH>Hb H>I AI>Ia I>";
    parse(criterion, "anbncn", counting, "aaaaabbbbbccccc", Accept);
    parse(criterion, "anbncn", counting, "aaaaabbbbcbcccc", Reject);

    let copies = "S>aAS S>bBS S>T Aa>aA Ab>bA Ba>aB Bb>bB AT>Ta BT>Tb T>";
    parse(criterion, "ww", copies, "abbababaabbababa", Accept);
    parse(criterion, "ww", copies, "abbababaabbabaab", Reject);
}

criterion_group! {
    name = benches;
    config = fsm_benches::settings();
    targets = deterministic, ambiguous, searched
}
criterion_main!(benches);
