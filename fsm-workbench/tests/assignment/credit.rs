//! Partial credit follows its formula.

use crate::{ENDS_IN_AB, GUESSES_AB, answers, one_exercise};

fn scores(reference: &str, keys: &str, texts: &[&str]) -> Vec<f64> {
    let assignment = one_exercise(reference, &format!("points = 100\npartial = true\n{keys}"));
    answers(&assignment, texts).iter().map(|answer| answer.score).collect()
}

#[test]
fn without_partial_a_wrong_answer_scores_nothing() {
    let results = answers(&one_exercise("anbn.fsm", ""), &["grammar\nS -> a S b | a b"]);
    assert_eq!((results[0].grade(), results[0].score), ("wrong", 0.0));
}

#[test]
fn closeness_counts_the_lengths_that_are_wrong() {
    // Accepting nothing is wrong at 11 lengths. These are at 1, at 3, and at all but the first.
    let texts = [
        "grammar\nS -> a S b | a b",
        "grammar\nS -> a S b | a a a b b b",
        "regex\na*b*",
    ];
    assert_eq!(scores("anbn.fsm", "", &texts), [81.0, 65.0, 0.0]);
}

#[test]
fn an_answer_that_is_right_on_every_counted_word_gets_ninety_percent() {
    assert_eq!(scores("re:a*b", "", &["regex\na{0,30}b"]), [90.0]);
}

#[test]
fn accepting_everything_or_nothing_earns_nothing_even_one_change_from_right() {
    let no_final = ENDS_IN_AB.replace("final: f", "final:");
    assert_eq!(
        scores("re:(a|b)*ab", "", &[&no_final, "regex\n(a|b)*", "regex\n∅"]),
        [0.0; 3]
    );
    // The reference rejects just one word.
    assert_eq!(scores("re:(a|b)(a|b)*", "", &["regex\n(a|b)*"]), [0.0]);
    assert_eq!(scores("re:a{30}", "", &["regex\n∅", "regex\na*"]), [0.0; 2]);
}

#[test]
fn one_verified_change_earns_up_to_three_quarters() {
    let redirected = ENDS_IN_AB.replace("f b -> s", "f b -> f");
    let twice = redirected.replace("s b -> s", "s b -> f");
    let results = answers(&one_exercise("re:(a|b)*ab", "partial = true"), &[&redirected, &twice]);
    let credit = |number: usize| results[number].marked().unwrap().credit.clone().unwrap();
    assert_eq!(
        (credit(0).share, credit(0).mend.as_deref()),
        (0.75, Some("redirect f b -> f to s"))
    );
    assert_eq!((credit(1).share, credit(1).mend), (0.0, None));
}

#[test]
fn a_change_counts_for_less_in_a_tiny_answer() {
    // The first is one rule from right too, and earns only by the one length at which it is.
    assert_eq!(
        scores("anbn.fsm", "", &["grammar\nS -> ε", "grammar\nS -> a S a | ε"]),
        [8.0, 50.0]
    );
}

#[test]
fn a_failed_requirement_earns_nothing() {
    let nearly = GUESSES_AB.replace("final: F", "final: F, A");
    assert_eq!(
        scores("re:(a|b)*ab", "require = 'dfa'", &[GUESSES_AB, &nearly]),
        [0.0; 2]
    );
}

#[test]
fn rounding_never_gives_full_marks() {
    let results = answers(
        &one_exercise("re:a*b", "points = 0.01\npartial = true"),
        &["regex\na{0,30}b"],
    );
    assert_eq!(results[0].score, 0.0);
}
