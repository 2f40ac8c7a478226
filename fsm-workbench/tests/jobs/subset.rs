//! Whether one machine accepts all that another does.

use fsm_workbench::{Operand, Options, Report, Status, subset};
use insta::assert_snapshot;
use serde_json::json;

use crate::samples::{ANBN, ENDLESS, input, json, options};

#[test]
fn a_context_free_language_in_a_regular_one_is_proved() {
    let report = subset(
        Operand::File(&input(ANBN)),
        Operand::Expression("a*b*"),
        &Options::default(),
    )
    .unwrap();
    assert_eq!(
        json(&report),
        json!({"version": 1, "verdict": "included", "included": true})
    );
}

#[test]
fn a_counterexample_is_explained() {
    let report = subset(
        Operand::File(&input(ANBN)),
        Operand::Expression("(ab)*|b"),
        &Options::default(),
    )
    .unwrap();
    assert_eq!(report.status(), Status::Negative);
    assert_eq!(json(&report)["included"], false);
    assert!(
        report
            .text()
            .starts_with("not included: m.fsm accepts aabb, but (ab)*|b rejects it\n\n(ab)*|b\nreject")
    );
}

#[test]
fn a_sample_is_no_proof() {
    let short = options(|options| options.max_length = Some(4));
    let report = subset(Operand::Expression("ab|a{5}"), Operand::File(&input(ANBN)), &short).unwrap();
    assert_eq!(
        (report.status(), &json(&report)["included"]),
        (Status::Fine, &json!(null))
    );
    assert_snapshot!(report.text(), @r"
    agree: m.fsm accepts every word that ab|a{5} does, going by the verdicts on all words of up to 4 symbols
    This is no proof: it may reject a longer word. The option max_length tries more.
    ");
}

#[test]
fn only_a_run_that_matters_needs_a_verdict() {
    let short = options(|options| {
        options.max_length = Some(2);
        options.cutoff = Some(9);
    });
    let endless = input(ENDLESS);
    let status = |text| {
        subset(Operand::Expression(text), Operand::File(&endless), &short)
            .unwrap()
            .status()
    };
    assert_eq!([status("b"), status("a")], [Status::Fine, Status::Undecided]);
}
