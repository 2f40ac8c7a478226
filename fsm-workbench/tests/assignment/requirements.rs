//! The kind and the size of an answer.

use insta::assert_snapshot;

use crate::{ANBN, ANBN_PDA, ENDS_IN_AB, GUESSES_AB, answers, grades, one_exercise};

const ONE_A: [&str; 8] = [
    "dfa\nstart: S\nfinal: F\nS a -> F",
    "nfa\nstart: S\nfinal: F\nS a -> F, X",
    "regex\na",
    "grammar\nS -> a",
    "grammar\nS -> E a E\nE -> ε",
    "pda\nstart: p\nfinal: q\np a, ε -> q, ε",
    "pda\nstart: p\nfinal: q\np a, ε -> q, ε\np a, ε -> r, A",
    "tm\nstart: s\nfinal: h\ns a -> t, a, R\nt _ -> h, _, R",
];

fn unmet(keys: &str, texts: &[&str]) -> String {
    let results = answers(&one_exercise("re:(a|b)*ab", keys), texts);
    let reasons = results
        .iter()
        .map(|answer| answer.marked().unwrap().unmet.as_deref().unwrap_or("met"));
    reasons.collect::<Vec<_>>().join("\n")
}

#[test]
fn each_requirement_admits_just_its_kinds() {
    for (required, admitted) in [
        ("dfa", &[0][..]),
        ("ndfa", &[0, 1]),
        ("regex", &[2]),
        ("regular-grammar", &[3]),
        ("cfg", &[3, 4]),
        ("grammar", &[3, 4]),
        ("dpda", &[5]),
        ("pda", &[5, 6]),
        ("tm", &[7]),
    ] {
        let results = answers(&one_exercise("re:a", &format!("require = '{required}'")), &ONE_A);
        for (number, answer) in results.iter().enumerate() {
            let expected = if admitted.contains(&number) {
                ("correct", 1.0)
            } else {
                ("wrong", 0.0)
            };
            assert_eq!((answer.grade(), answer.score), expected, "{required}, answer {number}");
        }
    }
}

#[test]
fn the_reason_names_what_was_handed_in() {
    let long_label = "<structure><type>fa</type><automaton><state id='0' name='p'><initial/></state>\
        <state id='1' name='q'><final/></state><transition><from>0</from><to>1</to><read>ab</read></transition>\
        </automaton></structure>";
    assert_snapshot!(unmet("require = 'dfa'", &[ENDS_IN_AB, GUESSES_AB, long_label, "regex\n(a|b)*ab", ANBN]), @r"
    met
    it must be a DFA, but is not deterministic: S a -> A
    it must be a DFA, but a rule reads several symbols at once: ab
    it must be a DFA, but is a regular expression
    it must be a DFA, but is a context-free grammar that is neither right- nor left-linear
    ");
}

#[test]
fn states_are_counted_without_the_dead_state_that_completes_a_dfa() {
    let incomplete = "#lang fsm\n(define M (make-dfa '(S A F) '(a b) 'S '(F) '((S a A) (A b F))))";
    let larger = format!("{ENDS_IN_AB}\nx a, b -> x");
    assert_snapshot!(unmet("max-states = 3", &[ENDS_IN_AB, incomplete, &larger, "regex\nab"]), @r"
    met
    met
    it has 4 states, and may have at most 3
    it must be an automaton with at most 3 states, but is a regular expression
    ");
}

#[test]
fn a_failed_requirement_is_certain_even_where_the_language_is_not() {
    let machine = "tm\nstart: s\nfinal: h\ns _ -> h, _, R\ns a -> s, a, S";
    let results = answers(&one_exercise("anbn.fsm", "require = 'pda'"), &[ANBN_PDA, machine]);
    assert_eq!(grades(&results), ["correct", "wrong"]);
    assert!(results[1].marked().unwrap().row.mark.as_ref().unwrap().is_proved());
}
