use fsm_workbench::{CompareReport, Error, Operand, Options, Report, Status, compare};
use insta::assert_snapshot;
use serde_json::json;

use crate::samples::{AB, ANBN, ENDLESS, TWO_MACHINES, input, json, options};

fn against(machine: &str, expression: &str) -> CompareReport {
    compare(
        Operand::File(&input(machine)),
        Operand::Expression(expression),
        &Options::default(),
    )
    .unwrap()
}

#[test]
fn equivalent_machines_have_no_picture() {
    let report = against(AB, "(ab)*");
    assert_eq!(report.status(), Status::Fine);
    assert_snapshot!(report.text(), @"equivalent: m.fsm and (ab)* accept the same words");
    assert!(matches!(report.svg(), Err(Error::NoPicture)));
}

#[test]
fn a_difference_is_explained_on_the_side_that_rejects() {
    let report = against(AB, "(ab)*a?");
    assert_eq!(report.status(), Status::Negative);
    assert_snapshot!(report.text(), @r"
    different: (ab)*a? accepts a, but m.fsm rejects it

    m.fsm
    reject: no computation reads all of a and ends in a final state (S)

      a
        ^  all read, in A, which is not final
    ");
    assert_eq!(json(&report)["counterexample"], json!(["a"]));
}

#[test]
fn the_picture_of_a_difference_has_both_sides() {
    let picture = against(AB, "abab").svg().unwrap();
    assert!(picture.contains(">m.fsm<") && picture.contains(">abab<"));
}

/// Both have as many a's as b's.
const AS_MANY: [&str; 2] = [
    "grammar\nS -> aSbS | bSaS | ε",
    "grammar\nS -> aB | bA | ε\nA -> aS | bAA\nB -> bS | aBB",
];
const ONLY_AS: &str = "tm\nstart: S\nfinal: Y\nS a -> S, a, R\nS _ -> Y, _, R";

fn of_files(texts: [&str; 2], options: &Options) -> CompareReport {
    compare(
        Operand::File(&input(texts[0])),
        Operand::File(&input(texts[1])),
        options,
    )
    .unwrap()
}

#[test]
fn a_pushdown_automaton_and_a_grammar_are_proved_equivalent() {
    let report = of_files([ANBN, "grammar\nS -> aSb | ε"], &Options::default());
    let expected = json!({"version": 1, "verdict": "equivalent", "equivalent": true});
    assert_eq!(json(&report), expected);
}

#[test]
fn agreement_says_that_it_is_no_proof() {
    let report = of_files(AS_MANY, &options(|options| options.max_length = Some(3)));
    assert_eq!(report.status(), Status::Fine);
    assert_snapshot!(report.text(), @r"
    agree: m.fsm and m.fsm give the same verdict on all words of up to 3 symbols
    This is no proof: they may differ on a longer word. The option max_length tries more.
    ");
}

#[test]
fn agreement_says_how_many_longer_words_were_tried() {
    let report = against(ONLY_AS, "a*");
    let longer = report.findings().longer_words;
    assert!(longer.count > 0);
    assert!(
        report
            .text()
            .contains(&format!(", and on {} of up to {}\n", longer.count, longer.longest))
    );
    let json = json(&report);
    assert_eq!(
        json["longer_words"],
        json!({"count": longer.count, "longest": longer.longest})
    );
    assert!(json["equivalent"].is_null());
}

#[test]
fn a_counterexample_that_may_not_be_a_shortest_says_so() {
    let report = against(ONLY_AS, "a{0,40}");
    assert_eq!(
        report.text().lines().nth(1),
        Some("There may be a shorter counterexample.")
    );
    assert_eq!(json(&report)["may_have_shorter"], true);
    assert!(json(&against(AB, "a")).get("may_have_shorter").is_none());
}

#[test]
fn machines_that_compute_differ_by_their_tapes() {
    let flip = "tm\nstart: S\nS 0 -> S, 1, R\nS 1 -> S, 0, R";
    let erase = "tm\nstart: S\nS 0 -> S, _, R\nS 1 -> S, _, R";
    let report = of_files([flip, erase], &Options::default());
    assert_eq!(report.status(), Status::Negative);
    assert_snapshot!(report.text(), @r"
    different: on 0, m.fsm leaves 1 on its tape, but m.fsm leaves nothing
    alphabet: 0, 1
    ");
    let json = json(&report);
    assert_eq!(
        (&json["verdict"], &json["counterexample"]),
        (&json!("different"), &json!(["0"]))
    );
    assert_eq!(json["tapes"], json!({"first": ["1"], "second": []}));
    assert!(report.svg().is_ok());
}

#[test]
fn tapes_that_may_not_count_are_both_shown() {
    let writing = |symbol: &str| format!("tm\nstart: S\nfinal: Y\nS a -> S, {symbol}, R\nS _ -> Y, _, L");
    let report = of_files([&writing("X"), &writing("Z")], &Options::default());
    assert_eq!(report.status(), Status::Undecided);
    assert_snapshot!(report.text(), @r"
    undecided: on a, m.fsm leaves X on its tape, but m.fsm leaves Z
    Those may not be their results. The option compare_tapes says whether tapes count.
    alphabet: a
    ");
}

#[test]
fn an_endless_run_leaves_it_undecided() {
    let brief = options(|options| (options.cutoff, options.max_length) = (Some(5), Some(0)));
    let report = compare(Operand::File(&input(ENDLESS)), Operand::Expression("∅"), &brief).unwrap();
    assert_eq!(report.status(), Status::Undecided);
    assert_snapshot!(report.text(), @r"
    undecided: the run on ε ran out of its budget
    the option cutoff sets how long a computation may get
    alphabet: b, and perhaps a
    ");
}

#[test]
fn sigma_takes_in_the_other_sides_symbols() {
    assert_eq!(
        against("ndfa\nstart: S\nfinal: S\nS a, b -> S", "Σ*").status(),
        Status::Fine
    );
}

#[test]
fn each_side_can_name_its_own_machine() {
    let file = input(TWO_MACHINES);
    let report = compare(
        Operand::Named(&file, "One"),
        Operand::Named(&file, "Two"),
        &Options::default(),
    )
    .unwrap();
    assert!(
        report
            .text()
            .starts_with("different: One in m.fsm accepts a, but Two in m.fsm rejects it\n")
    );
}

#[test]
fn the_shared_name_counts_only_where_a_file_has_a_choice() {
    let second = options(|options| options.machine = Some("Two".into()));
    let only = input("ndfa\nstart: S\nfinal: F\nS a -> A\nA a -> F");
    let report = compare(Operand::File(&input(TWO_MACHINES)), Operand::File(&only), &second).unwrap();
    assert_eq!(json(&report)["equivalent"], true);
}

#[test]
fn a_fault_in_an_expression_is_placed_by_characters() {
    let error = compare(
        Operand::Expression("εε)"),
        Operand::Expression("a"),
        &Options::default(),
    )
    .unwrap_err();
    assert_snapshot!(error, @"the expression εε) has a fault at character 3: this ) closes nothing");
}
