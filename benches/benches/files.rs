//! Loading large machines, and grading a class.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use std::cell::LazyCell;

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, criterion_group, criterion_main};
use fastrand::Rng;
use fsm_benches::{Order, Workload};
use fsm_core::language::{Grade, Rubric};
use fsm_core::{Machine, Verdict};
use fsm_formats::{Definition, Extras, Format};
use rayon::prelude::*;

/// These benchmarks use a workload's machine alone.
const UNUSED_WORD_LENGTH: usize = 1;
const SUBMISSIONS: usize = 1_000;
const SUBMISSION_SEED: u64 = 1;
const MOST_MISTAKES: usize = 2;

fn write(machine: &Machine, format: Format) -> String {
    fsm_formats::write(machine, format, &Extras::default())
        .expect("it fits")
        .text
}

/// The writer removes ε-rules for Mata, which would make it another machine to load.
fn mata_text(workload: &Workload) -> String {
    let mut text = format!("@NFA-explicit\n%Initial Q-0\n%Final Q-{}\n", workload.final_state);
    if workload.rules.iter().any(|rule| rule.read.is_none()) {
        text += "%Epsilon eps\n";
    }
    for rule in &workload.rules {
        let read = rule.read.map_or_else(|| "eps".to_owned(), String::from);
        text += &format!("Q-{} {read} Q-{}\n", rule.from, rule.to);
    }
    text
}

fn read(text: &str) -> Definition {
    let document = fsm_formats::read(text.as_bytes()).expect("a document");
    document.machine(None).expect("a machine")
}

fn loading(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("load-a-million-rules");
    group.sampling_mode(SamplingMode::Flat);
    load_each_format(&mut group, "random", || {
        Workload::random(250_000, UNUSED_WORD_LENGTH, Verdict::Reject)
    });
    load_each_format(&mut group, "rings", || {
        Workload::rings(10_000, UNUSED_WORD_LENGTH, Verdict::Reject)
    });
}

fn load_each_format(group: &mut BenchmarkGroup<'_, WallTime>, shape: &str, make: impl Fn() -> Workload) {
    for format in [Format::Fsm, Format::Racket, Format::Mata] {
        // A benchmark that the command line filters out never makes its file.
        let text = LazyCell::new(|| match format {
            Format::Mata => mata_text(&make()),
            _ => write(&make().machine(Order::Natural), format),
        });
        group.bench_function(format!("{shape}.{}", format.extension()), |bencher| {
            let text = text.as_str();
            bencher.iter(|| read(text));
        });
    }
}

/// The paper's machine with up to two rules sent astray, in three formats.
fn grading(criterion: &mut Criterion) {
    let solution = Workload::classroom(UNUSED_WORD_LENGTH, Verdict::Accept);
    let reference = solution.machine(Order::Natural);
    let formats = [Format::Fsm, Format::Racket, Format::Jflap];
    let mut rng = Rng::with_seed(SUBMISSION_SEED);
    let mut files = Vec::new();
    for format in formats.into_iter().cycle().take(SUBMISSIONS) {
        files.push(write(&with_mistakes(&solution, &mut rng), format));
    }

    let is_correct = |file: &&String| Rubric::new(&reference).mark(&read(file).machine).grade == Grade::Correct;
    criterion.bench_function("grade/1000-submissions", |bencher| {
        bencher.iter(|| files.par_iter().filter(is_correct).count())
    });
}

fn with_mistakes(solution: &Workload, rng: &mut Rng) -> Machine {
    let mut submission = solution.clone();
    for _ in 0..rng.usize(..=MOST_MISTAKES) {
        let target = rng.usize(..solution.states);
        let rule = rng.usize(..solution.rules.len());
        submission.rules[rule].to = target;
    }
    submission.machine(Order::Shuffled)
}

criterion_group! { name = benches; config = fsm_benches::settings(); targets = loading, grading }
criterion_main!(benches);
