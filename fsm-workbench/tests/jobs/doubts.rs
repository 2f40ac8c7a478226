//! Alphabets, expressions and ways to accept: what `compare` and `grade` assume, and how they say so.

use fsm_workbench::fsm_core::Acceptance;
use fsm_workbench::{Error, GradeReport, Input, LazyInput, Operand, Options, Report, Status, compare, grade, run};
use insta::assert_snapshot;

const ENDS_IN_1: &str = "nfa\nstart: S\nfinal: F\nS 0, 1 -> S\nS 1 -> F";
const ONLY_ONES: &str = "nfa\nstart: S\nfinal: F\nS 1 -> S, F";
const ANBN_RULES: &str = "p a, ε -> p, A\np ε -> q\nq b, A -> q, ε\n";

/// A Turing machine for `aⁿbⁿ` that crosses each `b` out with this mark.
fn crossing_out(mark: &str) -> String {
    let rules = "s a -> r, X, R\ns ? -> c, ?, R\ns _ -> y, _, R\nr a -> r, a, R\nr ? -> r, ?, R\nr b -> l, ?, L\n\
                 l a -> l, a, L\nl ? -> l, ?, L\nl X -> s, X, R\nc ? -> c, ?, R\nc _ -> y, _, R\n";
    format!("tm\nstart: s\nfinal: y\n{}", rules.replace('?', mark))
}

fn with_alphabet(symbols: &[&str]) -> Options {
    let mut options = Options::default();
    options.alphabet = Some(symbols.iter().map(|&symbol| symbol.to_owned()).collect());
    options
}

fn file(text: &str, options: &Options) -> Input {
    Input::read("ref.fsm", text.as_bytes(), options).unwrap()
}

fn graded(reference: Operand<'_>, texts: &[&str], options: &Options) -> GradeReport {
    let class: Vec<LazyInput<'_>> = (1..)
        .zip(texts)
        .map(|(number, text)| LazyInput::from_bytes(&format!("{number}.fsm"), text.as_bytes()))
        .collect();
    grade(reference, &class, options).unwrap()
}

/// The notices, and then the text.
fn said(report: &dyn Report) -> String {
    let notices: String = report.notices().iter().map(|notice| format!("{notice}\n")).collect();
    notices + &report.text()
}

#[test]
fn sigma_is_what_at_least_half_of_the_class_reads() {
    let half = graded(
        Operand::Expression("Σ*1"),
        &[ENDS_IN_1, ONLY_ONES, "unreadable"],
        &Options::default(),
    );
    assert_eq!(half.alphabet().to_string(), "0, 1");
    assert_eq!(half.summary(), "1 correct, 1 wrong, 0 undecided, 1 unreadable");

    let third = graded(
        Operand::Expression("Σ*1"),
        &[ENDS_IN_1, ONLY_ONES, ONLY_ONES],
        &Options::default(),
    );
    assert_eq!(third.alphabet().to_string(), "1");
}

#[test]
fn a_given_alphabet_is_sigma_and_bounds_the_words() {
    let with_junk = format!("{ENDS_IN_1}\nS 2 -> F");
    let report = graded(
        Operand::Expression("Σ*1"),
        &[ONLY_ONES, &with_junk],
        &with_alphabet(&["0", "1"]),
    );
    assert_snapshot!(said(&report), @r"
    submission  grade    wrongly accepts  wrongly rejects  note
    1.fsm       wrong                     01
    2.fsm       correct
      warning: it also reads 2, outside the alphabet

    1 correct, 1 wrong, 0 undecided, 0 unreadable
    alphabet: 0, 1
    ");
}

#[test]
fn a_students_typed_lambda_does_not_change_the_reference() {
    let typed = "nfa\nalphabet: a, \"λ\"\nstart: S\nfinal: F\nS a, λ -> F";
    let report = graded(Operand::Expression("a|λ"), &[typed], &Options::default());
    assert_eq!(report.summary(), "0 correct, 1 wrong, 0 undecided, 0 unreadable");
}

#[test]
fn a_grade_without_a_proof_looks_different_in_every_form() {
    let options = Options::default();
    let reference = file(&crossing_out("Y"), &options);
    let report = graded(Operand::File(&reference), &[&crossing_out("Z")], &options);
    assert_snapshot!(said(&report), @r"
    submission  grade     wrongly accepts  wrongly rejects  note
    1.fsm       correct?                                    on all words of up to 9 symbols, and 2349 of up to 130; no proof

    1 correct (1 without a proof), 0 wrong, 0 undecided, 0 unreadable
    alphabet: a, b
    ");
    assert!(report.json().unwrap().contains("\"proved\": false"));
    assert!(report.csv().ends_with(",no,\"a, b\"\n"), "{}", report.csv());
    assert!(report.html().contains("<span class=\"grade unproved\">correct?</span>"));
    assert!(report.html().contains("Alphabet: <code>a, b</code>"));

    let proved = graded(Operand::Expression("1+"), &[ONLY_ONES], &options);
    assert!(proved.json().unwrap().contains("\"proved\": true") && proved.csv().ends_with(",yes,'1\n"));
}

#[test]
fn an_alphabet_that_cannot_be_told_leaves_the_grade_undecided() {
    let options = Options::default();
    let reference = file(&crossing_out("c"), &options);
    let submission = crossing_out("Y");
    assert_snapshot!(said(&graded(Operand::File(&reference), &[&submission], &options)), @r"
    submission  grade      wrongly accepts  wrongly rejects  note
    1.fsm       undecided                                    differs on c, which may be no input: the alphabet cannot be told from the reference

    0 correct, 0 wrong, 1 undecided, 0 unreadable
    alphabet: a, b, and perhaps c
    The option alphabet says which symbols are input.
    ");

    let other = file(&submission, &options);
    let comparison = compare(Operand::File(&reference), Operand::File(&other), &options).unwrap();
    assert_eq!(comparison.status(), Status::Undecided);
    assert_snapshot!(said(&comparison), @r"
    undecided: ref.fsm and ref.fsm differ on c, but it has a symbol that may be only a tape mark
    The option alphabet says which symbols are input.
    alphabet: a, b, and perhaps c
    ");
}

#[test]
fn a_racket_references_alphabet_and_tests_are_evidence() {
    let racket = "#lang fsm\n(define M (make-tm '(S Y) '(a b) '(((S a) (S R)) ((S _) (Y _))) 'S '(Y) 'Y))\n\
                  (check-equal? (sm-apply M '(@ a a a a a a a a a a a a) 1) 'accept)";
    let options = Options::default();
    let reference = file(racket, &options);
    let also_b = "tm\nstart: s\nfinal: y\ns a -> s, a, R\ns b -> s, b, R\ns _ -> y, _, R";
    let report = graded(Operand::File(&reference), &[also_b], &options);
    assert_eq!(
        report.rows()[0]
            .mark
            .as_ref()
            .unwrap()
            .wrongly_accepted
            .as_ref()
            .unwrap()
            .to_string(),
        "b"
    );

    let document = reference.document();
    assert_eq!(document.test_words(&document.machine(None).unwrap())[0].len(), 13);
}

#[test]
fn a_reference_keeps_the_way_to_accept_that_it_states() {
    let mut options = Options::default();
    options.accept_by = Some(Acceptance::EmptyStack);
    let stating = format!("pda\nstart: p\nfinal: f\nstack: Z\naccept by: final-state\n{ANBN_RULES}q ε, Z -> f, Z");
    let open = format!("pda\nstart: p\nstack: Z\n{ANBN_RULES}q ε, Z -> q, ε");
    let reference = file(&stating, &options);
    assert_snapshot!(said(&graded(Operand::File(&reference), &[&open, &stating], &options)), @r"
    note: ref.fsm keeps its own way to accept, final-state
    submission  grade    wrongly accepts  wrongly rejects  note
    1.fsm       correct
    2.fsm       wrong                     ε
      warning: its own way to accept is final-state, but it was marked by empty-stack

    1 correct, 1 wrong, 0 undecided, 0 unreadable
    alphabet: a, b
    ");

    let comparison = compare(
        Operand::File(&file(&open, &options)),
        Operand::File(&reference),
        &options,
    );
    assert_eq!(comparison.unwrap().status(), Status::Fine);
}

#[test]
fn doubts_about_an_expression_are_warnings_with_their_place() {
    let options = Options::default();
    let machine = file(ONLY_ONES, &options);
    let report = compare(Operand::File(&machine), Operand::Expression("(1∪!)1+0?"), &options).unwrap();
    assert_snapshot!(report.notices().iter().map(|notice| format!("{notice}\n")).collect::<String>(), @r"
    warning: in (1∪!)1+0?, at character 4: ! is read as the empty word, ε; for the symbol write \!
    warning: in (1∪!)1+0?, at character 7: + is read as one or more, to go with the rest; write ⁺ to say so, or | for a union
    warning: the expression (1∪!)1+0? has 0, which ref.fsm lacks
    ");
}

#[test]
fn a_plus_is_explained_only_when_the_languages_differ() {
    let notices = |other| {
        compare(
            Operand::Expression("a+b"),
            Operand::Expression(other),
            &Options::default(),
        )
        .unwrap()
        .notices()
        .to_vec()
    };
    assert_eq!(notices("a|b"), []);
    assert_snapshot!(notices("aa*b")[0], @"note: in a+b, at character 2: + between two operands is read as a union; one or more is written ⁺");
}

#[test]
fn a_bare_word_with_foreign_symbols_is_a_mistyped_name() {
    let options = Options::default();
    let machine = file(ONLY_ONES, &options);
    let against = |text| compare(Operand::NoSuchFile(text), Operand::File(&machine), &options);
    assert!(matches!(against("hw1"), Err(Error::NotAnExpression(_))));
    assert!(against("11").is_ok() && against("0*1").is_ok());
}

#[test]
fn tapes_are_a_further_column_where_the_machine_halts() {
    let mut options = Options::default();
    options.tapes = true;
    options.cutoff = Some(50);
    let flip = file(
        "tm\nstart: s\ns 0 -> s, 1, R\ns 1 -> s, 0, R\ns 2 -> t, _, R\nt _ -> t, 0, R",
        &options,
    );
    assert_eq!(
        run(&flip, &["011", "", "2"], &options).unwrap().text(),
        "halt\t011\t100\nhalt\tε\tε\nundecided\t2\t\n"
    );

    let copy = file(
        "tm\nstart: s\nfinal: y\ns a _ -> s, b a, R R\ns _ _ -> y, _ _, S S",
        &options,
    );
    assert_eq!(
        run(&copy, &["aa", "ab"], &options).unwrap().text(),
        "accept\taa\tbb\taa\nreject\tab\tbb\ta\n"
    );

    let choosing = file("tm\nstart: s\ns a -> t, b, R\ns a -> t, c, R", &options);
    assert_snapshot!(said(&run(&choosing, &["a"], &options).unwrap()), @r"
    warning: the machine is nondeterministic, so the tape for a is only that of the first computation to halt
    halt	a	b
    ");
}

/// It accepts at its first symbol, and so never names a `b`.
const STARTS_WITH_A: &str = "tm\nstart: S\nfinal: Y\nS a -> Y, a, S";

#[test]
fn a_turing_reference_may_accept_symbols_that_it_never_names() {
    let options = Options::default();
    let right = "dfa\nstart: S\nfinal: F\nS a -> F\nF a, b -> F";
    let ends_in_a = "nfa\nstart: S\nfinal: F\nS a, b -> S\nS a -> F";
    let reads_to_the_end = "tm\nstart: S\nfinal: Y\nS a -> T, a, R\nT a -> T, a, R\nT b -> N, b, R\nT _ -> Y, _, S";
    let class = [right, ends_in_a, reads_to_the_end];
    assert_snapshot!(said(&graded(Operand::File(&file(STARTS_WITH_A, &options)), &class, &options)), @r"
    submission  grade      wrongly accepts  wrongly rejects  note
    1.fsm       correct?                                     on all words of up to 16 symbols, and 114 of up to 130; no proof
    2.fsm       undecided                                    differs on ab, which may be no input: the alphabet cannot be told from the reference
    3.fsm       undecided                                    differs on ab, which may be no input: the alphabet cannot be told from the reference
      warning: it also reads b, outside the alphabet

    1 correct (1 without a proof), 0 wrong, 2 undecided, 0 unreadable
    alphabet: a
    The option alphabet says which symbols are input.
    ");
}

#[test]
fn machines_that_accept_everything_are_held_to_their_tapes() {
    let options = Options::default();
    let flips = "tm\nstart: S\nfinal: Y\nS 0 -> S, 1, R\nS 1 -> S, 0, R\nS _ -> Y, _, S";
    let fills = flips.replace("S 1 -> S, 0", "S 1 -> S, 1");
    for reference in [flips, &flips.replace("final", "halt")] {
        let report = graded(Operand::File(&file(reference, &options)), &[flips, &fills], &options);
        assert_eq!(
            report.summary(),
            "1 correct (1 without a proof), 1 wrong, 0 undecided, 0 unreadable"
        );
    }
}

#[test]
fn a_submission_that_only_the_majority_makes_wrong_gets_a_warning() {
    let report = graded(
        Operand::Expression("Σ*1"),
        &[ENDS_IN_1, ONLY_ONES, ONLY_ONES],
        &Options::default(),
    );
    assert_snapshot!(report.rows()[0].warnings.join("\n"), @"it would pass if the alphabet had 0, which fewer than half of the class read");
}

#[test]
fn so_does_one_that_would_pass_by_another_way_to_accept() {
    let options = Options::default();
    let reference = file(&format!("pda\nstart: p\nfinal: q\n{ANBN_RULES}"), &options);
    let leaves_its_marker = format!("pda\nstart: p\nfinal: f\nstack: Z\n{ANBN_RULES}q ε, Z -> f, Z");
    let report = graded(Operand::File(&reference), &[&leaves_its_marker], &options);
    assert_snapshot!(report.rows()[0].warnings.last().unwrap(), @"its file does not say how it accepts: it was marked by both, but would pass by final-state");
}

#[test]
fn an_alphabet_that_nothing_reads_is_refused() {
    let options = with_alphabet(&["a", "b"]);
    let reference = file(ENDS_IN_1, &options);
    let class = [LazyInput::from_bytes("1.fsm", ONLY_ONES.as_bytes())];
    let error = grade(Operand::File(&reference), &class, &options).unwrap_err();
    assert_snapshot!(error, @"the alphabet given is a, b, but the symbols that are read are 0, 1");
    assert!(grade(Operand::Expression("Σ*1"), &class, &options).is_err());
    assert!(compare(Operand::File(&reference), Operand::Expression("1"), &options).is_err());
}

#[test]
fn a_saved_report_keeps_the_doubts_about_its_reference() {
    let report = graded(Operand::Expression("(0+1)*.1"), &[ENDS_IN_1], &Options::default());
    assert!(report.html().contains(". is read as any symbol"));
    assert!(report.json().unwrap().contains(". is read as any symbol"));
}

#[test]
fn a_path_is_never_presumed_to_be_an_expression() {
    for name in ["hw1.jff", "hw/ab", "*.fsm"] {
        let found = compare(Operand::NoSuchFile(name), Operand::Expression("a"), &Options::default());
        assert!(matches!(found, Err(Error::NotAnExpression(_))), "{name}");
    }
}

#[test]
fn a_letter_that_looks_like_the_other_expressions_digit_gets_a_warning() {
    let report = compare(
        Operand::Expression("(O|1)*"),
        Operand::Expression("(0|1)*"),
        &Options::default(),
    )
    .unwrap();
    assert_snapshot!(report.notices()[0], @"warning: the expression (O|1)* has O, which (0|1)* lacks");
}

#[test]
fn the_way_to_accept_may_be_set_after_a_file_is_read() {
    let mut options = Options::default();
    let input = file("pda\nstart: S\nfinal: F\nS a, ε -> F, A", &options);
    options.accept_by = Some(Acceptance::FinalState);
    assert_eq!(run(&input, &["a"], &options).unwrap().text(), "accept\ta\n");
}

#[test]
fn a_counterexample_is_spelled_so_that_it_reads_back() {
    let options = Options::default();
    let input = file("ndfa\nalphabet: a, b, ab\nstart: S\nfinal: F\nS ab -> F", &options);
    let report = compare(Operand::File(&input), Operand::Expression("∅"), &options).unwrap();
    assert!(report.text().starts_with("different: ref.fsm accepts '(ab), but"));
}

#[test]
fn a_blank_that_was_put_before_the_counterexample_is_mentioned() {
    let options = Options::default();
    let input = file(
        "tm\nmarker: @\nstart: S\nfinal: Y\nS _ -> T, _, R\nT a -> Y, a, S",
        &options,
    );
    let report = compare(Operand::File(&input), Operand::Expression("∅"), &options).unwrap();
    assert!(
        report
            .text()
            .contains("ref.fsm begins by stepping over a blank, so its tape was @_a\n")
    );
}
