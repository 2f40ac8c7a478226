use fsm_workbench::fsm_formats::Outcome;
use fsm_workbench::fsm_render::Format;
use fsm_workbench::{Error, LazyInput, Options, Report, Status, TestReport, test};
use insta::assert_snapshot;
use serde_json::json;

use crate::samples::{AB, json, notices, options};

/// The report on `(ab)*` with these lines after it.
fn tested(lines: &str, options: &Options) -> TestReport {
    test(
        &[LazyInput::from_bytes("m.fsm", format!("{AB}\n{lines}").as_bytes())],
        options,
    )
    .unwrap()
}

#[test]
fn passing_tests_are_only_counted() {
    let report = tested("accept: ab\nreject: a", &Options::default());
    assert_eq!(report.status(), Status::Fine);
    assert_eq!(report.text(), "2 passed, 0 failed, 0 skipped\n");
}

#[test]
fn a_failure_is_shown_with_its_line_and_its_reason() {
    let report = tested("accept: ab, aba", &Options::default());
    assert_eq!(report.status(), Status::Negative);
    assert_snapshot!(report.text(), @r"
    failed m.fsm:6: aba should be accepted, but is rejected
      6 | accept: ab, aba

      reject: no computation reads all of aba and ends in a final state (S)

        a b a
              ^  all read, in A, which is not final

    1 passed, 1 failed, 0 skipped
    ");
}

#[test]
fn an_invariant_is_shown_whether_it_holds_or_not() {
    let options = options(|options| options.invariants = vec![("S".into(), "(ab)*".into()), ("A".into(), "a".into())]);
    assert_snapshot!(tested("", &options).text(), @r"
    passed m.fsm: invariant (ab)* of state S in M is proved for all words
    failed m.fsm: invariant a of state A in M fails after reading aba
    1 passed, 1 failed, 0 skipped
    ");
}

#[test]
fn a_skipped_test_gives_its_reason() {
    let program = b"(define M (make-dfa '(S) '(a) 'S '(S) '((S a S))))\n(check-equal? (sm-apply M '(a)) 'accept)\n(check-equal? (unknown) 1)";
    let report = test(&[LazyInput::from_bytes("m.rkt", program)], &Options::default()).unwrap();
    assert_snapshot!(report.text(), @r"
    skipped m.rkt:3: unknown is not defined in this file, and is not part of the Racket that fsm evaluates
    1 passed, 0 failed, 1 skipped
    ");
}

#[test]
fn a_failure_has_a_picture_only_when_asked() {
    let plain = tested("accept: a", &Options::default());
    assert!(matches!(plain.entries[0].picture(Format::Svg), Err(Error::NoPicture)));
    let illustrated = tested("accept: a", &options(|options| options.illustrate = true));
    assert!(
        illustrated.entries[0]
            .picture(Format::Svg)
            .unwrap()
            .starts_with(b"<svg")
    );
}

#[test]
fn the_report_tells_where_a_picture_was_saved() {
    let mut report = tested("accept: a", &Options::default());
    report.entries[0].saved_as = Some("out/1.svg".to_owned());
    assert!(report.text().contains("\n  wrote out/1.svg\n"));
    let entry = &json(&report)["tests"][0];
    assert_eq!(
        [&entry["picture"], &entry["line"], &entry["word"]],
        [&json!("out/1.svg"), &json!(6), &json!(["a"])]
    );
}

#[test]
fn only_the_first_hundred_failures_are_explained() {
    let report = tested(&"accept: a\n".repeat(101), &Options::default());
    assert_eq!(
        report
            .entries
            .iter()
            .filter(|entry| entry.explanation.is_some())
            .count(),
        100
    );
    assert_eq!(notices(&report), "warning: only the first 100 failures are explained\n");
}

#[test]
fn a_file_without_tests_is_a_warning() {
    assert_eq!(
        notices(&tested("", &Options::default())),
        "warning: m.fsm has no tests\n"
    );
}

#[test]
fn an_unreadable_file_does_not_stop_the_others_but_is_no_success() {
    let good = format!("{AB}\naccept: ab");
    let files = [
        LazyInput::from_bytes("empty.fsm", b""),
        LazyInput::from_bytes("good.fsm", good.as_bytes()),
    ];
    let report = test(&files, &Options::default()).unwrap();
    assert_eq!(report.count(Outcome::Passed), 1);
    assert_eq!(report.unreadable[0].error.to_string(), "empty.fsm: the file is empty");
    assert!(report.text().contains("unreadable empty.fsm: the file is empty"));
    assert!(report.json().unwrap().contains(r#""reason": "the file is empty""#));
    assert_eq!(report.status(), Status::Negative);
}
