//! Differences that lie beyond the length up to which all words are tried.

use fsm_core::language::{Comparison, Grade, Limits, Mark, Rubric, Side, compare, regex};
use fsm_core::{Builder, Kind, Machine, Word};
use fsm_testkit::anbn;

use crate::samples::{expression, turing};

fn anbn_by_erasing() -> Machine {
    turing("S_Y_S SaR_R RaRaR RbRbR R_E_L EbL_L LaLaL LbLbL L_S_R")
}

fn anbn_up_to(most: usize) -> Machine {
    let words: Vec<String> = (0..=most).map(|count| format!("a{{{count}}}b{{{count}}}")).collect();
    expression(&words.join("|"))
}

fn mark(reference: &Machine, submission: &Machine, examples: &[&str]) -> Mark {
    let mut rubric = Rubric::new(reference);
    rubric.limits.max_length = Some(4);
    rubric.limits.work = 1_000_000;
    rubric.limits.examples = examples.iter().map(|text| reference.word(text).into_owned()).collect();
    rubric.mark(submission)
}

fn text(word: Option<Word<'_>>) -> String {
    word.unwrap().to_string()
}

#[test]
fn a_pushdown_references_long_words_are_tried() {
    let found = mark(&anbn(), &anbn_up_to(20), &[]);
    assert_eq!(text(found.wrongly_rejected), "a".repeat(21) + &"b".repeat(21));
}

#[test]
fn so_are_a_turing_references() {
    let found = mark(&anbn_by_erasing(), &anbn_up_to(12), &[]);
    assert_eq!(text(found.wrongly_rejected), "a".repeat(13) + &"b".repeat(13));
}

#[test]
fn a_large_alphabet_hides_nothing() {
    let mut arithmetic = Builder::new(Kind::Pushdown);
    arithmetic.start("P").finals(["Q"]);
    arithmetic.pushdown_rule("P", Some("x"), &[], "Q", &[]);
    arithmetic.pushdown_rule("P", Some("<"), &[], "P", &["O"]);
    arithmetic.pushdown_rule("Q", Some(">"), &["O"], "Q", &[]);
    arithmetic.pushdown_rule("Q", Some("-"), &[], "P", &[]);
    let few = regex("x|x-x|<x>", &[]).unwrap();
    assert_eq!(
        text(mark(&arithmetic.build().unwrap(), &few, &[]).wrongly_rejected).len(),
        5
    );
}

#[test]
fn one_long_word_that_a_finite_submission_accepts_is_found() {
    let secret = "abbabaabbaababbabaab";
    let found = mark(&turing("SaSaR S_Y_S SbNbR"), &expression(&format!("a*|{secret}")), &[]);
    assert_eq!(text(found.wrongly_accepted), secret);
}

#[test]
fn so_is_one_that_a_turing_submission_accepts() {
    let secret = turing("SaAaR AbBbR BbCbR CaDaR DbEbR EaFaR FaGaR GbHbR HbIbR IaJaR JaKaR KbLbR L_Y_S");
    assert_eq!(
        text(mark(&expression("∅"), &secret, &[]).wrongly_accepted),
        "abbabaabbaab"
    );
}

#[test]
fn an_example_is_tried_however_long() {
    let reference = turing("SaSaR S_Y_S");
    let submission = turing("SaSaR S_Y_S");
    let example = "a".repeat(700);
    assert_eq!(mark(&reference, &submission, &[&example]).longer_words.longest, 700);
}

#[test]
fn a_right_submission_stays_correct_and_unproved() {
    let found = mark(&anbn(), &anbn_by_erasing(), &[]);
    assert_eq!((found.grade, found.is_proved()), (Grade::Correct, false));
    assert!(
        found.longer_words.count > 10 && found.longer_words.longest > 40,
        "{found:?}"
    );
}

#[test]
fn compare_tries_longer_words_unless_a_length_is_set() {
    let mut limits = Limits::default();
    let word = Word::from_symbols("aaaaaaabbbbbbb".split_inclusive(|_| true));
    let accepted_by = Side::First;
    assert_eq!(
        compare(&anbn(), &anbn_up_to(6), &limits),
        Comparison::Different { word, accepted_by }
    );

    limits.max_length = Some(9);
    assert_eq!(compare(&anbn(), &anbn_up_to(6), &limits), Comparison::AgreeUpTo(9));
}

#[test]
fn the_runs_of_an_accepted_word_are_stretched_together() {
    // aⁿbⁿcⁿ, by crossing out one of each.
    let reference =
        turing("S_Y_S SaAxR SyEyR AaAaR AyAyR AbByR BbBbR BzBzR BcLzL LaLaL LbLbL LyLyL LzLzL LxSxR EyEyR EzEzR E_Y_S");
    let up_to_five = expression("ε|abc|a{2}b{2}c{2}|a{3}b{3}c{3}|a{4}b{4}c{4}|a{5}b{5}c{5}");
    let found = mark(&reference, &up_to_five, &[]);
    assert_eq!(text(found.wrongly_rejected), "aaaaaabbbbbbcccccc");
}
