use fsm_workbench::fsm_formats::Format;
use fsm_workbench::{Operand, Options, Report, compare, convert};
use insta::assert_snapshot;

use crate::samples::{AB, ANBN, input, json, notices};

#[test]
fn every_format_keeps_the_language() {
    let original = input(AB);
    for format in [Format::Fsm, Format::Json, Format::Racket, Format::Jflap, Format::Mata] {
        let converted = input(&convert(&original, format, &Options::default()).unwrap().text());
        assert_eq!(converted.document().format(), format);
        let comparison = compare(Operand::File(&original), Operand::File(&converted), &Options::default()).unwrap();
        assert_eq!(json(&comparison)["equivalent"], true, "{format:?}");
    }
}

#[test]
fn what_is_left_out_is_a_note() {
    let report = convert(&input(&format!("{AB}\naccept: ab")), Format::Jflap, &Options::default()).unwrap();
    assert_snapshot!(notices(&report), @"note: the tests are left out: the format has no place for them");
}

#[test]
fn what_a_format_cannot_hold_is_an_error() {
    assert_snapshot!(convert(&input(ANBN), Format::Mata, &Options::default()).unwrap_err(), @"m.fsm: this machine cannot be written as .mata: Mata holds only finite automata, and this is a pushdown automaton; .fsm and .json can hold every machine");
}

#[test]
fn the_json_wraps_the_file() {
    let report = convert(&input(AB), Format::Racket, &Options::default()).unwrap();
    assert_eq!(json(&report)["format"], "rkt");
    assert_eq!(json(&report)["text"], report.text());
}
