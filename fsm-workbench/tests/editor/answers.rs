//! What is said of the word, the tests, the invariants and the reference.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::page::{ENDS_IN_AB, column, file, look};

fn why(text: &str, word: &str) -> Value {
    look(text, json!({"word": word}))
}

/// The pieces of labels that the computation graph lights up.
fn lit_labels(answer: &Value) -> String {
    let drawing = &answer["sketch"]["drawing"];
    let name = |end: &Value| {
        drawing["states"][end.as_u64().unwrap() as usize]["name"]
            .as_str()
            .unwrap()
    };
    let mut pieces = Vec::new();
    for edge in drawing["edges"].as_array().unwrap() {
        let own = edge["lines"]
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|line| line.as_array().unwrap());
        pieces.extend(own.map(|text| {
            format!(
                "{} -{}-> {}",
                name(&edge["from"]),
                text.as_str().unwrap(),
                name(&edge["to"])
            )
        }));
    }
    let lit = answer["why"]["run"]["graph"]["parts"].as_array().unwrap().iter();
    Vec::from_iter(lit.map(|part| &*pieces[part.as_u64().unwrap() as usize])).join(", ")
}

#[test]
fn the_graph_lies_on_the_drawing_and_adds_only_the_dead_state() {
    let answer = why(ENDS_IN_AB, "aa");
    assert_eq!(lit_labels(&answer), "S -a-> S, S -a-> A, A -a-> ds");
    assert_eq!(
        answer["sketch"]["places"],
        look(ENDS_IN_AB, json!({}))["sketch"]["places"]
    );
    assert_eq!(
        lit_labels(&why("dfa\nstart: S\nfinal: S\nS a -> S\nT b -> S", "ba")),
        "S -b-> ds, ds -a-> ds"
    );
}

#[test]
fn a_label_of_several_symbols_is_lit_only_as_far_as_it_was_read() {
    let text = "ndfa\nstart: S\nfinal: F\nS \"a\" \"b\" \"c\" -> F";
    assert_eq!(lit_labels(&why(text, "abc")), "S -abc-> F");
    assert_eq!(lit_labels(&why(text, "abb")), "S -ab-> S·2, S·2 -b-> ds");
}

#[test]
fn each_mend_is_a_text_that_accepts_the_word_and_passes_the_tests() {
    let machines = [
        (format!("{ENDS_IN_AB}reject: b, aa"), "abb"),
        ("pda\nstart: S\nfinal: S\nS a, ε -> S, X\nreject: b".to_owned(), "aa"),
        ("tm\nstart: S\nfinal: Y\nS a -> T, a, R\nreject: b".to_owned(), "a"),
    ];
    for (text, word) in machines {
        let answer = why(&text, word);
        let mends = answer["why"]["mends"].as_array().unwrap();
        assert!(!mends.is_empty(), "{text}");
        for mend in mends {
            let mended = why(mend["text"].as_str().unwrap(), word);
            assert_eq!(mended["why"]["verdict"], "accept");
            assert!(!column(&mended["tests"], "standing").contains("failed"));
        }
    }
}

#[test]
fn a_slip_is_mended_with_its_label_whole() {
    let answer = why(
        "ndfa\nstart: S\nfinal: F\nS \"a\" \",\" \"b\" -> F\nF \"x\" \"y\" -> S\n",
        "b",
    );
    let slip = &answer["why"]["mends"][0];
    assert_eq!(slip["isSlip"], true);
    assert_snapshot!(slip["text"].as_str().unwrap(), @r#"
    ndfa
    start: S
    final: F
    S a, b -> F
    F "x" "y" -> S
    "#);
}

#[test]
fn a_half_finished_machine_is_drawn_and_says_what_it_lacks() {
    let answer = why("ndfa\nS a -> A\nA b\naccept: a", "a");
    assert_eq!(column(&answer["sketch"]["drawing"]["states"], "name"), "S | A");
    assert_eq!(column(&answer["problems"], "line"), "3 | null");
    assert_eq!(
        (&answer["why"], column(&answer["tests"], "standing")),
        (&Value::Null, "untried".into())
    );
    assert_eq!(look("", json!({}))["problems"], json!([]));
}

#[test]
fn a_long_run_is_unsettled_at_first_and_decided_with_more_effort() {
    // It counts in binary until the number is longer than the word.
    let counter =
        "tm\nstart: R\nfinal: Y\nR !_ -> R, ~, R\nR _ -> L, _, L\nL 1 -> L, 0, L\nL 0 -> R, 1, R\nL _ -> Y, _, S\n";
    let word = "0".repeat(16);
    let text = format!("{counter}accept: {word}");
    let ask = |effort| look(&text, json!({"word": word, "effort": effort}));

    let quick = ask("quick");
    assert_eq!(
        (&quick["why"]["verdict"], &quick["isUnsettled"]),
        (&json!("undecided"), &json!(true))
    );
    assert_eq!(column(&quick["tests"], "standing"), "unsettled");
    let thorough = ask("thorough");
    assert_eq!(
        (&thorough["why"]["verdict"], &thorough["isUnsettled"]),
        (&json!("accept"), &json!(false))
    );
}

#[test]
fn invariants_are_proved_or_refuted_and_a_programs_predicates_follow_their_states() {
    let program =
        "(define M (make-ndfa '(S A F) '(a b) 'S '(F) '((S a F))))\n(define (A-INV word) (= (length word) 1))";
    let text = format!("{ENDS_IN_AB}invariant F: (a|b)*ab");
    let answer = look(&text, json!({"program": file("m.rkt", program), "effort": "thorough"}));
    assert_eq!(column(&answer["invariants"], "standing"), "failed | passed");
    assert_eq!(column(&answer["invariants"], "word"), "aa | null");
}

#[test]
fn a_reference_gives_the_shortest_counterexample_a_proof_or_its_fault() {
    let references = [
        json!({"expression": "(a|b)*ab"}),
        json!({"expression": "(a|b)*b"}),
        json!({"expression": "ab"}),
        json!({"expression": "(a"}),
        json!({"file": file("r.fsm", "pda\nstart: S\nfinal: F\nS a -> S\nS b -> S\nS a -> A\nA b -> F")}),
        json!({"file": file("r.fsm", "tm\nstart: S\nfinal: Y\nS a -> A, a, R\nS b -> S, b, R\nA a -> A, a, R\n\
                                      A b -> B, b, R\nB a -> A, a, R\nB b -> S, b, R\nB _ -> Y, _, R")}),
    ];
    let findings = references
        .map(|reference| look(ENDS_IN_AB, json!({"reference": reference, "effort": "thorough"}))["reference"].take());
    assert_snapshot!(column(&json!(findings), "sentence").replace(" | ", "\n"), @r"
    Both accept the same words. This is proved.
    b should be accepted, but is rejected
    bab should be rejected, but is accepted
    the expression (a has a fault at character 1: this ( is never closed
    Both accept the same words. This is proved.
    They agree on all words of up to 9 symbols, and on 11022 of up to 130. This is no proof.
    ");
}

#[test]
fn sizes_past_the_limits_are_refused() {
    let chain: String = (0..1000)
        .map(|number| format!("q{number} a -> q{}\n", number + 1))
        .collect();
    let answer = look(&format!("ndfa\nstart: q0\n{chain}"), json!({}));
    assert_eq!(
        column(&answer["problems"], "message"),
        "the machine has 1001 states, and the editor draws up to 1000"
    );
    assert_eq!(why(ENDS_IN_AB, &"a".repeat(10_001))["why"]["verdict"], "undecided");
}

#[test]
fn a_state_that_was_drawn_is_never_taken_for_a_misspelling() {
    let text = "ndfa\nstart: q0\nfinal: q1\nq0 a -> q0\n";
    assert_eq!(column(&look(text, json!({}))["problems"], "hint"), "did you mean q0?");
    assert_eq!(
        look(&format!("{text}position q1: 0, 0"), json!({}))["problems"],
        json!([])
    );
}

#[test]
fn the_mends_of_a_larger_machine_follow_its_picture() {
    let chain: String = (0..50)
        .map(|number| format!("q{number} a -> q{}\n", number + 1))
        .collect();
    let text = format!("ndfa\nstart: q0\nfinal: q50\n{chain}");
    let quick = why(&text, "a");
    assert_eq!(
        (&quick["why"]["mends"], &quick["isUnsettled"]),
        (&json!([]), &json!(true))
    );
    let thorough = look(&text, json!({"word": "a", "effort": "thorough"}));
    assert!(column(&thorough["why"]["mends"], "title").contains("make q1 final"));
}

#[test]
fn a_word_that_the_reference_rejects_too_gets_no_mends() {
    let why = |expression| {
        let why = look(
            ENDS_IN_AB,
            json!({"word": "aba", "reference": {"expression": expression}}),
        )["why"]
            .take();
        (why["isRightlyRejected"] == true, why["mends"] == json!([]))
    };
    assert_eq!(why("(a|b)*ab"), (true, true));
    assert_eq!(why("Σ*a"), (false, false));
    assert_eq!(why("(a"), (false, false));
}

#[test]
fn a_machine_says_whether_it_is_deterministic() {
    let said = |rules| look(&format!("ndfa\nstart: S\n{rules}"), json!({}))["sketch"]["determinism"].take();
    assert_eq!(said("S a -> S"), "Deterministic");
    assert_eq!(said("S a -> T"), "Deterministic, and not complete");
    assert_eq!(said("S a -> T\nT ε -> S"), "Nondeterministic, first in T");
}
