use fsm_workbench::{Error, GradeReport, LazyInput, Operand, Options, Report, grade};
use insta::assert_snapshot;

use crate::samples::{AB, TWO_MACHINES, input, json, options};

fn graded_class(options: &Options) -> GradeReport {
    let class = [
        LazyInput::from_bytes("right.fsm", AB.as_bytes()),
        LazyInput::from_bytes(
            "choice.fsm",
            b"ndfa\nstart: S\nfinal: S\nS a -> A, B\nA b -> S\nB b -> S",
        ),
        LazyInput::from_bytes("wrong.fsm", b"ndfa\nstart: S\nfinal: A\nS a -> A\nA b -> S"),
        LazyInput::from_bytes("broken.fsm", b"ndfa\nfinal: S\nS a -> S"),
        LazyInput::new("lost.fsm", || Err("it is gone".to_owned())),
    ];
    grade(Operand::Expression("(ab)*"), &class, options).unwrap()
}

#[test]
fn each_submission_gets_a_row() {
    assert_snapshot!(graded_class(&Options::default()).text(), @r"
    submission  grade       wrongly accepts  wrongly rejects  note
    right.fsm   correct
    choice.fsm  correct
    wrong.fsm   wrong       a                ε
    broken.fsm  unreadable                                    line 1: the machine has no start state
    lost.fsm    unreadable                                    it is gone

    2 correct, 1 wrong, 0 undecided, 2 unreadable
    alphabet: a, b
    ");
}

#[test]
fn every_form_has_the_same_marks() {
    let report = graded_class(&Options::default());
    assert_eq!(report.rows()[4].mark, Err("it is gone".to_owned()));
    assert_eq!(json(&report)["submissions"][2]["grade"], "wrong");
    assert_eq!(report.csv().lines().nth(3), Some("wrong.fsm,wrong,a,ε,,,yes,\"a, b\""));
}

#[test]
fn determinism_can_be_required() {
    let report = graded_class(&options(|options| options.deterministic = true));
    assert_eq!(report.summary(), "1 correct, 2 wrong, 0 undecided, 2 unreadable");
}

#[test]
fn the_page_has_graphs_only_when_asked() {
    assert!(!graded_class(&Options::default()).html().contains("<svg"));
    assert_eq!(
        graded_class(&options(|options| options.illustrate = true))
            .html()
            .matches("<figure>")
            .count(),
        2
    );
}

#[test]
fn of_several_machines_the_references_namesake_is_marked() {
    let reference = input("ndfa Two\nstart: S\nfinal: F\nS a -> A\nA a -> F");
    let class = [LazyInput::from_bytes("both.fsm", TWO_MACHINES.as_bytes())];
    let report = grade(Operand::File(&reference), &class, &Options::default()).unwrap();
    assert_eq!(json(&report)["correct"], 1);
}

#[test]
fn a_faulty_reference_stops_the_job() {
    let class = [LazyInput::from_bytes("right.fsm", AB.as_bytes())];
    assert!(matches!(
        grade(Operand::Expression("(ab"), &class, &Options::default()),
        Err(Error::Expression { .. })
    ));
}

#[test]
fn an_empty_class_is_an_error() {
    assert!(matches!(
        grade(Operand::Expression("a"), &[], &Options::default()),
        Err(Error::NoSubmissions)
    ));
}
