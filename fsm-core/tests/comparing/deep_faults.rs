//! Wrong answers that are right on every short word.

use fsm_core::construct::inclusion_in_detail;
use fsm_core::language::{Comparison, Grade, Limits, Rubric, Side, compare, compare_in_detail};

use crate::support::*;

/// `S` and the first `count` later capitals, each with twice the word of the next.
fn doubling(count: u8, last: &str) -> String {
    let names: Vec<char> = ('A'..='Z').filter(|&name| name != 'S').take(count.into()).collect();
    let rules = names.windows(2).map(|pair| format!("{}>{1}{1}", pair[0], pair[1]));
    format!("{} {}>{last}", Vec::from_iter(rules).join(" "), names[names.len() - 1])
}

#[test]
fn a_limit_on_nesting_is_found_with_its_first_word() {
    for rules in [ANBN, DYCK, AS_MANY] {
        let mark = mark(&as_pushdown(rules), &to_depth(rules, 4));
        assert_eq!(text(&mark.wrongly_rejected), anbn(4), "{rules}");
        assert!(mark.is_shortest && mark.wrongly_accepted.is_none());
    }
    let mark = mark(&grammar(PALINDROMES), &to_depth(PALINDROMES, 11));
    assert_eq!((text(&mark.wrongly_rejected), mark.is_shortest), ("a".repeat(22), true));
}

#[test]
fn each_way_has_its_own_shortest_word() {
    let submission = grammar("S>aaSbb S>ab S>aaaaaaaaaaaaSbbbbbbbbbbbbb");
    let mark = mark(&grammar("S>aSb S>ab"), &submission);
    assert_eq!(text(&mark.wrongly_rejected), anbn(2));
    assert_eq!(text(&mark.wrongly_accepted), anbn(13) + "b");
    assert!(mark.is_shortest);
}

#[test]
fn a_length_that_is_given_may_be_large_and_is_kept_to() {
    let [all, few] = [grammar(ANBN), to_depth(ANBN, 80)];
    assert_eq!(compare(&all, &few, &up_to(159)), Comparison::AgreeUpTo(159));
    let Comparison::Different { word, accepted_by } = compare(&all, &few, &up_to(160)) else {
        panic!("they differ at 160");
    };
    assert_eq!((word.to_string(), accepted_by), (anbn(80), Side::First));
}

#[test]
fn samples_find_what_lies_past_the_lengths_that_can_be_compared() {
    let reference = grammar("S>SS S>aSb S>cSd S>");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.work /= 4;
    let mark = rubric.mark(&to_depth("S>aSbS S>cSdS S>", 24));
    assert!(matches!(mark.wrongly_rejected, Some(word) if word.len() >= 48));
    assert!(!mark.is_shortest);
}

#[test]
fn a_rule_that_only_a_long_word_uses_is_tried() {
    let mut limits = Limits::default();
    limits.work /= 50;
    for (doublings, length) in [(6, 64), (8, 256)] {
        let submission = grammar(&format!("{PALINDROMES} S>A {}", doubling(doublings, "ab")));
        let findings = compare_in_detail(&submission, &grammar(PALINDROMES), &limits);
        assert!(
            matches!(&findings.comparison, Comparison::Different { word, .. } if word.len() == length),
            "{findings:?}"
        );
        assert!(!findings.is_shortest);
    }
}

#[test]
fn an_infinite_language_outgrows_a_finite_one() {
    let reference = expression("(a|b)*");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.work /= 10;
    let mark = rubric.mark(&to_depth("S>SS S>a S>b S>", 8));
    assert_eq!(mark.wrongly_rejected.map(|word| word.len()), Some(129));
    assert_eq!(rubric.mark(&to_depth("S>SS S>a S>b S>", 12)).grade, Grade::Undecided);
}

#[test]
fn a_word_outside_a_regular_language_is_found_however_long() {
    let submission = grammar(&format!("S>aS S>Sb S> S>Aa {}", doubling(12, "b")));
    let mark = mark(&expression("a*b*"), &submission);
    assert_eq!(text(&mark.wrongly_accepted), "b".repeat(2_048) + "a");
    assert!(mark.is_shortest);
    assert!(inclusion_in_detail(&submission, &expression("a*b*"), &up_to(3)).is_shortest);
}

#[test]
fn one_that_is_too_long_to_write_leaves_the_grade_undecided() {
    let submission = grammar(&format!("S>aS S>Sb S> S>Aa {}", doubling(25, "b")));
    let reference = expression("a*b*");
    let mut rubric = Rubric::new(&reference);
    rubric.limits.work /= 50;
    assert_eq!(rubric.mark(&submission).grade, Grade::Undecided);
}

#[test]
fn machines_too_large_for_the_budget_are_run_on_words() {
    let mut limits = up_to(2);
    limits.work = 2_000;
    let found = compare(&as_pushdown(DYCK), &grammar("S>aSb S>a"), &limits);
    assert!(matches!(found, Comparison::Different { word, .. } if word.is_empty()));
}

#[test]
fn a_large_finite_automaton_needs_no_grammar() {
    let mut limits = Limits::default();
    limits.work = 2_000_000;
    let findings = inclusion_in_detail(&grammar(ANBN), &expression("a*b*|c{400}"), &limits);
    assert_eq!(findings.comparison, Comparison::Equivalent);
}
