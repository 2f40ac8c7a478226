use fsm_workbench::{Input, Options, Report, step, why};
use insta::assert_snapshot;

use crate::samples::{AB, input, options};

#[test]
fn the_page_names_the_file_but_not_its_folder() {
    let machine = Input::read("private/homework.fsm", AB.as_bytes(), &Options::default()).unwrap();
    let report = step(&machine, "ab", &Options::default()).unwrap();
    assert!(report.html().contains("homework.fsm"));
    assert!(!report.html().contains("private/"));
}

#[test]
fn the_page_prefers_the_machines_own_name() {
    let report = step(&input(&AB.replace("ndfa", "ndfa Pairs")), "ab", &Options::default()).unwrap();
    assert!(report.html().contains("Pairs") && !report.html().contains("m.fsm"));
}

#[test]
fn the_other_forms_are_those_of_why() {
    let without_hints = options(|options| options.hints = false);
    let expected = why(&input(AB), "abx", &without_hints).unwrap();
    let report = step(&input(AB), "abx", &Options::default()).unwrap();
    assert_eq!(report.text(), expected.text());
    assert_eq!(report.json().unwrap(), expected.json().unwrap());
    assert_eq!(report.svg().unwrap(), expected.svg().unwrap());
    assert_eq!(report.notices(), expected.notices());
}

#[test]
fn an_invariant_for_no_state_is_an_error() {
    let options = options(|options| options.invariants = vec![("Q".into(), "a*".into())]);
    assert_snapshot!(step(&input(AB), "ab", &options).unwrap_err(), @"m.fsm: Q is not one of the states of M");
}
