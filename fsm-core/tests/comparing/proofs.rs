//! Right answers that are proved to be right.

use fsm_core::Acceptance::{Both, EmptyStack, FinalState};
use fsm_core::Machine;
use fsm_core::construct::inclusion;
use fsm_core::language::{Alphabet, Comparison, Grade, Limits, compare, compare_in_detail};

use crate::support::*;

#[track_caller]
fn assert_all_proved(reference: &str, submissions: &[Machine]) {
    for (number, submission) in submissions.iter().enumerate() {
        let mark = mark(&grammar(reference), submission);
        assert!(mark.grade == Grade::Correct && mark.is_proved(), "{number}: {mark:?}");
    }
}

#[test]
fn answers_for_anbn() {
    let submissions = [
        grammar("S>aT S> T>Sb"),
        grammar("S>aaaSbbb S>aabb S>ab S>"),
        as_pushdown(ANBN),
        fsm_testkit::anbn(),
        pushdown(FinalState, "Z", "f", "p,a,,p,A p,,,q, q,b,A,q, q,,Z,f,Z"),
        pushdown(EmptyStack, "Z", "", "p,a,Z,p,A p,a,A,p,AA p,b,A,q, q,b,A,q, p,,Z,p,"),
        // One symbol on the stack for every two that are read.
        pushdown(Both, "", "q", "p,a,,o, o,a,,p,A p,,,q, o,b,,q, q,b,A,r, r,b,,q,"),
    ];
    assert_all_proved(ANBN, &submissions);
}

#[test]
fn answers_for_brackets() {
    let submissions = [
        grammar("S>SS S>aSb S>"),
        grammar("S>SaSb S>"),
        pushdown(Both, "", "p", "p,a,,p,AA p,b,AA,p,"),
    ];
    assert_all_proved(DYCK, &submissions);
}

#[test]
fn answers_for_palindromes() {
    let rules = "p,a,,p,A p,b,,p,B p,,,q, p,a,,q, p,b,,q, q,a,A,q, q,b,B,q,";
    let submissions = [
        grammar("S>E S>O E>aEa E>bEb E> O>aOa O>bOb O>a O>b"),
        pushdown(Both, "", "q", rules),
    ];
    assert_all_proved(PALINDROMES, &submissions);
}

#[test]
fn answers_with_ambiguous_grammars() {
    let counter = pushdown(Both, "", "p", "p,a,,p,A p,a,B,p, p,b,,p,B p,b,A,p,");
    assert_all_proved(AS_MANY, &[grammar("S>SS S>aSb S>bSa S>"), counter]);
    assert_all_proved(SUMS, &[grammar("S>SpS S>StS S>lSr S>x")]);
}

#[test]
fn rules_that_were_unfolded_in_an_ambiguous_grammar() {
    let submissions = [
        "S>SS S>aSSb S>aaSbb S>abSab S>ab S>bSa S>",
        "S>SSS S>aSbS S>bSaS S>aSb S>bSa S>",
    ];
    assert_all_proved("S>SS S>aSb S>bSa S>", &submissions.map(grammar));
}

#[test]
fn a_grammar_that_is_the_same_once_normalised_needs_little_work() {
    let mut limits = up_to(0);
    limits.work = 100_000;
    let renamed = grammar("X>Y Y>bYaZ Y>aZbY Y>E E> Z>aYbZ Z>bZaY Z> Y>U U>aU V>b");
    assert!(is_proved_equal(&grammar(AS_MANY), &renamed, &limits));
    assert_eq!(compare(&grammar(AS_MANY), &renamed, &limits), Comparison::AgreeUpTo(0));
}

#[test]
fn regular_languages_in_disguise() {
    let bounded_stack = pushdown(Both, "", "p", "p,a,,q,A q,a,,r,A r,b,A,q, q,b,A,p,");
    for (pattern, disguised) in [
        ("a*b*", grammar("S>AB A>Aa A> B>bB B>")),
        ("(a(ab)*b)*", bounded_stack),
        ("(a|b)*", grammar("S>SS S>a S>b S>")),
        ("ε|a{3}|a{5,6}|a{8,}", grammar("S>aSaa S>SaaaaaS S>")),
    ] {
        assert!(
            is_proved_equal(&expression(pattern), &disguised, &up_to(0)),
            "{pattern}"
        );
    }
}

#[test]
fn finite_languages_with_too_many_stacks_for_an_automaton() {
    let other = to_depth("S>aSa S>bSb S>aa S>bb S>", 8);
    assert!(mark(&to_depth("S>aSa S>bSb S>", 9), &other).is_proved());
}

#[test]
fn empty_languages() {
    assert_all_proved("S>aS S>SS", &[expression("∅")]);
    assert_all_proved("S>aSb", &[pushdown(Both, "Z", "p", "p,,,p,A p,a,A,p,")]);
}

#[test]
fn a_proof_is_over_the_alphabet_that_is_given() {
    let mut limits = Limits::default();
    limits.alphabet = Some(Alphabet::given(["a", "b"]));
    let wider = grammar("S>aSb S>cS S>");
    assert_eq!(compare(&grammar(ANBN), &wider, &limits), Comparison::Equivalent);
}

#[test]
fn an_inclusion_is_proved_too() {
    let limits = Limits::default();
    assert_eq!(
        inclusion(&grammar(ANBN), &grammar(DYCK), &limits),
        Comparison::Equivalent
    );
    assert_eq!(
        inclusion(&grammar(DYCK), &grammar(AS_MANY), &limits),
        Comparison::Equivalent
    );
}

#[test]
fn without_a_proof_the_result_says_what_was_tried() {
    let [first, second] = [AS_MANY, "S>aB S>bA S> A>aS A>bAA B>bS B>aBB"].map(grammar);
    let mut limits = Limits::default();
    limits.work /= 50;
    let findings = compare_in_detail(&first, &second, &limits);
    assert!(
        matches!(findings.comparison, Comparison::AgreeUpTo(20..100)),
        "{findings:?}"
    );
    assert!(findings.longer_words.count >= 20 && findings.longer_words.longest > 90);

    limits.max_length = Some(22);
    let findings = compare_in_detail(&first, &second, &limits);
    assert_eq!(
        (findings.comparison, findings.longer_words.count),
        (Comparison::AgreeUpTo(22), 0)
    );

    limits.max_length = Some(5_000);
    limits.work /= 10;
    let found = compare(&first, &second, &limits);
    assert!(
        matches!(
            found,
            Comparison::Undecided {
                length: 20..,
                word: None
            }
        ),
        "{found:?}"
    );
}

#[test]
fn an_inclusion_in_a_regular_language_is_decided_or_undecided() {
    let (inner, outer) = (grammar(AS_MANY), expression("(a|b){0,110}"));
    for mut limits in [Limits::default(), up_to(4)] {
        limits.work = 2_000_000;
        let found = inclusion(&inner, &outer, &limits);
        assert!(
            matches!(
                found,
                Comparison::Undecided {
                    length: 5..,
                    word: None
                }
            ),
            "{found:?}"
        );
    }
    let found = inclusion(&grammar(ANBN), &outer, &up_to(4));
    assert!(matches!(found, Comparison::Different { word, .. } if word.len() == 112));
}
