use fsm_workbench::{Error, Options, Report, Runs, Status, decode_words, run};
use insta::assert_snapshot;
use serde_json::json;

use crate::samples::{AB, ANBN, ENDLESS, input, json, notices, options};

/// The notices and the text of a batch, in the order that they come.
fn batch(machine: &str, lines: &str) -> String {
    let mut shown = String::new();
    let mut runs = Runs::new(&input(machine), &Options::default()).unwrap();
    runs.batch(lines, |report| {
        shown += &(notices(report) + &report.text());
        Ok(())
    })
    .unwrap();
    shown
}

fn stream(machine: &str, mut bytes: &[u8]) -> String {
    let mut runs = Runs::new(&input(machine), &Options::default()).unwrap();
    let report = runs.stream("word.txt", &mut bytes, None).unwrap();
    notices(&report) + &report.text()
}

#[test]
fn the_worst_verdict_is_the_status() {
    let status = |machine, words| {
        run(&input(machine), words, &options(|options| options.cutoff = Some(5)))
            .unwrap()
            .status()
    };
    assert_eq!(status(AB, &["", "ab"]), Status::Fine);
    assert_eq!(status(AB, &["a", "ab"]), Status::Negative);
    assert_eq!(status(ENDLESS, &["b", "a"]), Status::Undecided);
}

#[test]
fn the_json_lists_each_verdict() {
    let report = run(&input(AB), &["a b", "a"], &Options::default()).unwrap();
    let results = json!([{"verdict": "accept", "shown": "ab"}, {"verdict": "reject", "shown": "a"}]);
    assert_eq!(json(&report), json!({"version": 1, "results": results}));
}

#[test]
fn verdicts_have_no_picture() {
    assert!(matches!(
        run(&input(AB), &["a"], &Options::default()).unwrap().svg(),
        Err(Error::NoPicture)
    ));
}

#[test]
fn a_batch_has_a_word_a_line() {
    assert_eq!(batch(ANBN, "ab\n\naab\n"), "accept\tab\naccept\tε\nreject\taab\n");
}

#[test]
fn a_batch_warns_of_a_blank_last_line() {
    assert_snapshot!(batch(AB, "a\n\n"), @r"
    warning: the batch ends with a blank line, which is read as the empty word
    reject	a
    accept	ε
    ");
}

#[test]
fn an_empty_batch_is_a_warning() {
    assert_eq!(batch(AB, ""), "warning: the batch is empty\n");
}

#[test]
fn a_batch_warns_of_only_the_first_foreign_symbols() {
    let shown = batch(AB, &"x\n".repeat(8));
    assert_eq!(shown.matches("is not in the machine's alphabet").count(), 5);
    assert!(shown.ends_with("warning: 3 more words have symbols outside the alphabet\n"));
}

#[test]
fn a_batch_stops_at_a_run_that_fails() {
    let mut runs = Runs::new(&input(ENDLESS), &options(|options| options.head = Some(1 << 30))).unwrap();
    assert_snapshot!(runs.batch("b", |_| Ok(())).unwrap_err(), @"the head cannot start on cell 1073741824: the word has only 1 symbols, and the limit is 1048576 cells past it");
}

#[test]
fn a_stream_may_be_many_pieces_long() {
    let shown = stream(AB, format!("{}\r\n", "ab".repeat(1 << 20)).as_bytes());
    assert!(
        shown.starts_with("accept\tabab") && shown.ends_with("… (2097152 symbols)\n"),
        "{shown}"
    );
}

#[test]
fn a_stream_warns_of_a_foreign_symbol() {
    assert_snapshot!(stream(AB, b"abx\n"), @r"
    warning: x, at position 3 of abx, is not in the machine's alphabet
    reject	abx
    ");
}

#[test]
fn a_machine_that_cannot_stream_gets_its_word_whole() {
    assert!(!Runs::new(&input(ANBN), &Options::default()).unwrap().can_stream());
    assert_eq!(stream(ANBN, b"aabb\n"), "accept\taabb\n");
}

#[test]
fn a_file_of_words_may_be_saved_as_on_windows() {
    let utf16: Vec<u8> = "\u{feff}ab\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [b"ab\r\n".to_vec(), "\u{feff}ab\n".into(), utf16] {
        assert_eq!(decode_words("words.txt", bytes, &Options::default()).unwrap(), "ab\n");
    }
}
