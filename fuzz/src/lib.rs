//! What the fuzz targets do with their bytes. Each function panics if it finds a fault.

use fsm_cgraph::{ComputationGraph, reference};
use fsm_core::{Builder, Engine, Kind, Options, Runner, Verdict, Word};
use fsm_formats::{Extras, Format, TestOptions};

/// Read a file, run its tests, and write each machine in every format. What is written must be read back.
pub fn file(bytes: &[u8]) {
    let Ok(document) = fsm_formats::read(bytes) else { return };
    let mut options = TestOptions::default();
    (options.run.max_steps, options.run.max_saturation, options.limits.work) = (1_000, 10_000, 20_000);
    options.limits.options = options.run.clone();
    let _ = document.test(&options);
    for definition in document
        .names()
        .iter()
        .take(3)
        .filter_map(|name| document.machine(Some(name)).ok())
    {
        let machine = &definition.machine;
        if machine.rules().len() > 500 {
            continue;
        }
        let word = Word::from_symbols(machine.alphabet().take(3).map(|symbol| machine.symbol_name(symbol)));
        if let Ok(graph) = ComputationGraph::new(machine, &word, &options.run) {
            assert!(!graph.explain().summary.is_empty());
        }
        for format in [Format::Fsm, Format::Json, Format::Racket, Format::Jflap, Format::Mata] {
            let extras = if matches!(format, Format::Fsm | Format::Json) {
                document.extras(&definition)
            } else {
                Extras::default()
            };
            let Ok(written) = fsm_formats::write(machine, format, &extras) else {
                continue;
            };
            if let Err(error) = fsm_formats::read(written.text.as_bytes()).and_then(|back| back.machine(None)) {
                panic!("{error}\n{}", written.text);
            }
        }
    }
}

/// The same for bytes that follow an opening, which decides the format.
pub fn file_after(opening: &str, bytes: &[u8]) {
    file(&[opening.as_bytes(), bytes].concat());
}

/// Evaluate an expression whose tokens the bytes pick, so that most inputs get past the reader.
pub fn evaluator(bytes: &[u8]) {
    const TOKENS: &str = "( ( ( ( ) ) ) ) ' ` , ,@ . x y f 0 1 -2 1/2 \"s\" #t #f '() '(a_b) 'S EMP M #:when #:key ... else => \
        λ define let let* letrec local cond case if and or match for/list for*/list for/fold struct define-values values \
        cons first rest list append map filter foldl apply take range sort member equal? + - * / expt modulo format \
        string->symbol gensym make-ndfa make-dfa make-tm sm-apply sm-rules sm-states sm-union sm-complement \
        sm-showtransitions check-equal? check-accept? sm-visualize";
    let (tokens, mut depth): (Vec<&str>, usize) = (TOKENS.split_whitespace().collect(), 0);
    let mut program = "(define M (make-ndfa '(S) '(a b) 'S '(S) '((S a S)))) (define (f x) (check-equal? (".to_owned();
    for token in bytes.iter().map(|&byte| tokens[usize::from(byte) % tokens.len()]) {
        if token != ")" || depth > 0 {
            depth = depth + usize::from(token == "(") - usize::from(token == ")");
            program += &format!("{} ", token.replace('_', " "));
        }
    }
    file(format!("{program}{}) 0)) (f '(a))", ")".repeat(depth)).as_bytes());
}

/// Hold every engine, with a tiny cache too, to the plain search on a machine and a word that the bytes spell.
pub fn engines(bytes: &[u8]) {
    let [size, split, rest @ ..] = bytes else { return };
    let (rules, letters) = rest.split_at((3 * usize::from(*split)).min(rest.len()));
    let state = |byte: u8| (usize::from(byte) % (usize::from(*size) + 1)).to_string();
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0").finals([state(*split)]);
    for &[from, read, to] in rules.as_chunks().0 {
        builder.rule(
            &state(from),
            [None, Some("a"), Some("b"), Some("c")][usize::from(read % 4)],
            &state(to),
        );
    }
    let machine = builder.build().expect("any rules make an NDFA");
    let symbols = letters
        .iter()
        .flat_map(|byte| [0, 2, 4, 6].map(|shift| ["a", "b", "a", "c"][usize::from(byte >> shift & 3)]));
    let word = Word::from_symbols(symbols);
    let plain = reference::computation_graph(&machine, &word).expect("it is finite");
    for engine in [
        Engine::Auto,
        Engine::Sparse,
        Engine::Cached,
        Engine::Bits,
        Engine::Sweep,
    ] {
        for cache_bytes in [0, 1 << 20] {
            let mut options = Options::default();
            (options.engine, options.cache_bytes) = (engine, cache_bytes);
            let fast = ComputationGraph::new(&machine, &word, &options).expect("it is finite");
            assert_eq!(
                (fast.verdict(), fast.nodes(), fast.edges()),
                (plain.verdict(), plain.nodes(), plain.edges())
            );
            if plain.verdict() == Verdict::Accept {
                options.shortest_up_to = 0;
                let trace = Runner::new(&machine, options).trace(&word).expect("it is short");
                let mut at = trace.stepper().start();
                assert!(
                    trace
                        .rules()
                        .expect("it accepts")
                        .iter()
                        .all(|&rule| trace.stepper().step(&mut at, rule))
                );
                assert!(trace.stepper().accepts(&at));
            }
        }
    }
}
