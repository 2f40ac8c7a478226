//! Words that arrive in pieces.

use fsm_core::{Machine, Options, Runner, Stream, Verdict};
use fsm_testkit::{anbn, paper};

use crate::check::{AMPLE, ENGINES, options};

/// The text that a stream gathers before it runs any.
const BATCH: usize = 1 << 20;
/// Long, so that a batch has few symbols.
const TICK: &str = "tick-tick-tick-tick-tick-tick-tick-tick-tick-tick";
const TOCK: &str = "tock-tock-tock-tock-tock-tock-tock-tock-tock-tock";
/// Enough of both to fill a batch.
const PAIRS: usize = 11_000;

/// Accepts `TICK` and `TOCK` in turn.
fn clock() -> Machine {
    Machine::ndfa(
        ["S", "T"],
        [TICK, TOCK],
        "S",
        ["S"],
        [("S", TICK, "T"), ("T", TOCK, "S")],
    )
    .unwrap()
}

/// A stream that has been fed ASCII text in pieces whose length is a prime, so that they end anywhere.
fn fed<'m>(machine: &'m Machine, text: &str) -> Stream<'m> {
    let mut stream = Runner::new(machine, Options::default()).stream().unwrap();
    for piece in text.as_bytes().chunks(4099) {
        stream.feed(str::from_utf8(piece).unwrap());
    }
    stream
}

fn assert_accepts_all_pairs(text: &str) {
    let machine = clock();
    let mut stream = fed(&machine, text);
    assert_eq!(stream.finish(), Verdict::Accept);
    assert!(stream.shortened().ends_with("… (22000 symbols)"));
}

#[test]
fn a_short_text_is_read_as_a_whole_word() {
    let machine = paper();
    let mut stream = fed(&machine, "'(a b a)");
    assert_eq!(stream.finish(), Verdict::Accept);
    assert_eq!(stream.shortened(), "aba");
    assert_eq!(stream.foreign_symbol(), None);
    assert_eq!(format!("{stream:?}"), "Stream { length: 3, .. }");
}

#[test]
fn no_text_is_the_empty_word() {
    let machine = paper();
    let mut stream = fed(&machine, "");
    assert_eq!(stream.finish(), Verdict::Accept);
    assert_eq!(stream.shortened(), "ε");
}

#[test]
fn every_engine_carries_its_set_from_piece_to_piece() {
    let machine = paper();
    // Spaces fill the batch without the cost of symbols.
    let first = format!("'(a b b{}", " ".repeat(BATCH));
    for engine in ENGINES {
        for (last, verdict) in [("a b)", Verdict::Accept), ("a)", Verdict::Reject)] {
            let mut stream = Runner::new(&machine, options(engine, AMPLE)).stream().unwrap();
            stream.feed(&first);
            assert_eq!(stream.shortened(), "ab");
            stream.feed(last);
            assert_eq!(stream.finish(), verdict);
        }
    }
}

#[test]
fn a_batch_may_end_inside_a_token() {
    assert_accepts_all_pairs(&format!("{TICK}, {TOCK}\n").repeat(PAIRS));
}

#[test]
fn a_batch_may_end_inside_a_symbol_with_no_separators() {
    assert_accepts_all_pairs(&format!("{TICK}{TOCK}").repeat(PAIRS));
}

#[test]
fn a_list_may_close_at_the_end_of_a_batch() {
    let items = format!("{TICK} {TOCK} ").repeat(PAIRS);
    let machine = clock();
    let mut stream = Runner::new(&machine, Options::default()).stream().unwrap();
    stream.feed(&format!(" '({})\n", items.trim_end()));
    assert_eq!(stream.finish(), Verdict::Accept);
}

#[test]
fn a_list_may_open_with_a_whole_batch_of_space() {
    let machine = paper();
    let mut stream = fed(&machine, &format!("({}a b)", " ".repeat(BATCH + 5000)));
    assert_eq!(stream.finish(), Verdict::Accept);
    assert_eq!(stream.shortened(), "ab");
}

#[test]
fn the_first_foreign_symbol_has_its_position_in_the_whole_word() {
    let machine = paper();
    let mut stream = fed(&machine, &format!("{}xy", "ab".repeat(600_000)));
    assert_eq!(stream.finish(), Verdict::Reject);
    assert_eq!(stream.foreign_symbol(), Some(("x", 1_200_000)));
    assert_eq!(stream.shortened(), format!("{}… (1200002 symbols)", "ab".repeat(32)));
}

#[test]
fn a_run_that_has_died_stays_dead() {
    let machine = paper();
    // The set in front of the first `b` holds the final state.
    let text = format!("b{}", "ab".repeat(600_000));
    assert_eq!(fed(&machine, &text).finish(), Verdict::Reject);
}

#[test]
fn only_finite_automata_stream() {
    assert!(Runner::new(&anbn(), Options::default()).stream().is_none());
}
