//! The teacher's page has each wrong language once.

use crate::{ENDS_IN_AB, grade, one_exercise};

/// The students of each mistake, in the page's order.
fn groups(assignment: &str, files: &[(&str, &str)]) -> Vec<String> {
    let page = grade(assignment, files).html().unwrap();
    let sections = page.split("<section class=\"mistake\"").skip(1);
    let names = |section: &str| {
        let section = section.split("</section>").next().unwrap();
        assert_eq!(section.matches("<svg").count(), section.matches("<figure>").count());
        assert!(section.contains("<svg"));
        section.split("<li>").skip(1).map(|item| &item[..1]).collect()
    };
    sections.map(names).collect()
}

#[test]
fn the_same_language_is_one_mistake_in_any_form() {
    let as_dfa = "dfa\nstart: s\nfinal: f\ns a -> s\ns b -> f\nf a -> s\nf b -> f";
    let files = [
        ("a/ex1.fsm", "regex\nab"),
        ("b/ex1.fsm", "regex\n(a|b)*b"),
        ("c/ex1.fsm", as_dfa),
        ("d/ex1.fsm", ENDS_IN_AB),
        ("e/ex1.fsm", "grammar\nS -> a S | b S | b"),
        ("f/ex1.fsm", as_dfa),
    ];
    assert_eq!(groups(&one_exercise("re:(a|b)*ab", ""), &files), ["bcef", "a"]);
}

#[test]
fn languages_that_differ_only_on_long_words_are_two_mistakes() {
    let files = [
        ("a/ex1.fsm", "regex\nb|a{25}"),
        ("b/ex1.fsm", "regex\nb|a{26}"),
        ("c/ex1.fsm", "regex\naa{24}|b"),
    ];
    assert_eq!(groups(&one_exercise("re:a", ""), &files), ["ac", "b"]);
}

#[test]
fn a_grammar_and_a_pushdown_automaton_can_share_a_mistake() {
    let pushdown = "pda\nstart: p\nfinal: q\np a, ε -> p, A\np b, A -> q, ε\nq b, A -> q, ε";
    let files = [("a/ex1.fsm", "grammar\nS -> a S b | a b"), ("b/ex1.fsm", pushdown)];
    assert_eq!(groups(&one_exercise("anbn.fsm", ""), &files), ["ab"]);
}
