//! Loading large machines, and grading a class.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};
use fsm_benches::Workload;
use fsm_core::language::{Grade, Rubric};
use fsm_formats::{Extras, Format};
use rayon::prelude::*;

fn loading(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("load-a-million-rules");
    group.sampling_mode(SamplingMode::Flat);
    let make = |shape| {
        if shape == "random" {
            Workload::random(250_000, 1, false)
        } else {
            Workload::rings(10_000, 1, false)
        }
    };
    for (shape, format) in ["random", "rings"]
        .into_iter()
        .flat_map(|shape| [Format::Fsm, Format::Racket, Format::Mata].map(|format| (shape, format)))
    {
        let text = std::cell::LazyCell::new(|| {
            fsm_formats::write(&make(shape).machine(false), format, &Extras::default())
                .expect("it fits")
                .text
        });
        group.bench_function(format!("{shape}.{}", format.extension()), |bencher| {
            let bytes = text.as_bytes();
            bencher.iter(|| {
                fsm_formats::read(bytes)
                    .and_then(|document| document.machine(None))
                    .expect("a machine")
            });
        });
    }
}

/// The paper's machine with up to two rules sent astray, in three formats.
fn grading(criterion: &mut Criterion) {
    let (right, mut rng) = (Workload::classroom(1, true), fastrand::Rng::with_seed(1));
    let submission = |number: usize| {
        let mut own = right.clone();
        (0..rng.usize(..3)).for_each(|_| own.rules[rng.usize(..right.rules.len())].2 = rng.usize(..right.states));
        let format = [Format::Fsm, Format::Racket, Format::Jflap][number % 3];
        fsm_formats::write(&own.machine(true), format, &Extras::default())
            .expect("it fits")
            .text
    };
    let (files, reference): (Vec<String>, _) = ((0..1_000).map(submission).collect(), right.machine(false));
    let is_correct = |file: &&String| {
        let definition = fsm_formats::read(file.as_bytes())
            .and_then(|document| document.machine(None))
            .expect("a machine");
        Rubric::new(&reference).mark(&definition.machine).grade == Grade::Correct
    };
    criterion.bench_function("grade/1000-submissions", |bencher| {
        bencher.iter(|| files.par_iter().filter(is_correct).count())
    });
}

criterion_group! { name = benches; config = fsm_benches::settings(); targets = loading, grading }
criterion_main!(benches);
