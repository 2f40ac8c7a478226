//! Bytes as an NDFA and a word: two bytes of header, three bytes a rule, and then four symbols a byte.

use fsm_cgraph::{ComputationGraph, reference};
use fsm_core::{Builder, Engine, Kind, Machine, Options, Runner, Verdict, Word};

const BYTES_PER_RULE: usize = 3;
/// What two bits stand for, in a rule and in the word.
const RULE_INPUTS: [Option<&str>; 4] = [None, Some("a"), Some("b"), Some("c")];
const WORD_SYMBOLS: [&str; 4] = ["a", "b", "a", "c"];

const ENGINES: [Engine; 5] = [
    Engine::Auto,
    Engine::Sparse,
    Engine::Cached,
    Engine::Bits,
    Engine::Sweep,
];
const CACHE_SIZES: [usize; 2] = [0, 1 << 20];

/// Hold every engine, with a tiny cache too, to the plain search on a machine and a word that the bytes spell.
pub fn engines(bytes: &[u8]) {
    let &[last_state, rule_count, ref rest @ ..] = bytes else {
        return;
    };
    let rules_end = (BYTES_PER_RULE * usize::from(rule_count)).min(rest.len());
    let (rule_bytes, word_bytes) = rest.split_at(rules_end);
    // The second byte also picks the final state.
    let machine = machine_of(last_state, rule_count, rule_bytes);
    let word = word_of(word_bytes);

    let plain = reference::computation_graph(&machine, &word).expect("it is finite");
    for engine in ENGINES {
        for cache_bytes in CACHE_SIZES {
            let mut options = Options::default();
            options.engine = engine;
            options.cache_bytes = cache_bytes;

            let fast = ComputationGraph::new(&machine, &word, &options).expect("it is finite");
            assert_eq!(fast.verdict(), plain.verdict());
            assert_eq!(fast.nodes(), plain.nodes());
            assert_eq!(fast.edges(), plain.edges());
            if plain.verdict() == Verdict::Accept {
                check_backward_trace(&machine, &word, options);
            }
        }
    }
}

fn machine_of(last_state: u8, final_state: u8, rule_bytes: &[u8]) -> Machine {
    let state = |byte: u8| (usize::from(byte) % (usize::from(last_state) + 1)).to_string();
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0").finals([state(final_state)]);
    let (rules, _incomplete) = rule_bytes.as_chunks::<BYTES_PER_RULE>();
    for &[from, input, to] in rules {
        let read = RULE_INPUTS[usize::from(input) % RULE_INPUTS.len()];
        builder.rule(&state(from), read, &state(to));
    }
    builder.build().expect("any rules make an NDFA")
}

fn word_of(bytes: &[u8]) -> Word<'static> {
    let mut symbols = Vec::new();
    for byte in bytes {
        for shift in [0, 2, 4, 6] {
            symbols.push(WORD_SYMBOLS[usize::from((byte >> shift) & 0b11)]);
        }
    }
    Word::from_symbols(symbols)
}

/// Without the search for a shortest computation, the trace must still be a computation that accepts.
fn check_backward_trace(machine: &Machine, word: &Word<'_>, mut options: Options) {
    options.shortest_up_to = 0;
    let trace = Runner::new(machine, options).trace(word).expect("it is short");
    let stepper = trace.stepper();
    let mut configuration = stepper.start();
    for &rule in trace.rules().expect("it accepts") {
        assert!(stepper.step(&mut configuration, rule));
    }
    assert!(stepper.accepts(&configuration));
}
