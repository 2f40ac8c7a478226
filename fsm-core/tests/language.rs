//! Comparison, grading and invariants, checked by running the words they give.

use fsm_core::language::{Comparison, Finding, Grade, Invariant, Limits, Rubric, Side, compare, regex};
use fsm_core::{Machine, Verdict, Word};
use fsm_testkit::{all_words, anbn, ndfa, paper, seeded, turing_machine};
use proptest::prelude::*;

fn accepts(machine: &Machine, word: &Word<'_>) -> bool {
    machine.apply(word).unwrap() == Verdict::Accept
}

fn re(pattern: &str) -> Machine {
    regex(pattern, &["a", "b"]).unwrap()
}

/// The length of a shortest word, up to 7, that only `first` accepts.
fn shortest_only_in(first: &Machine, second: &Machine) -> Option<usize> {
    all_words(7)
        .find(|word| accepts(first, word) && !accepts(second, word))
        .map(|word| word.len())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_counterexample_is_one_and_is_shortest(first in ndfa(5), second in ndfa(5)) {
        let expected = [shortest_only_in(&first, &second), shortest_only_in(&second, &first)];
        let shortest = expected.into_iter().flatten().min();
        match compare(&first, &second, &Limits::default()) {
            Comparison::Different { word, accepted_by } => {
                prop_assert_eq!(accepts(&first, &word), accepted_by == Side::First);
                prop_assert_eq!(accepts(&second, &word), accepted_by == Side::Second);
                prop_assert_eq!(Some(word.len()).filter(|&length| length <= 7), shortest);
            }
            other => prop_assert_eq!((other, shortest), (Comparison::Equivalent, None)),
        }
        let mark = Rubric::new(&second).mark(&first);
        let lengths = [&mark.wrongly_accepted, &mark.wrongly_rejected]
            .map(|word| word.as_ref().map(Word::len).filter(|&length| length <= 7));
        prop_assert_eq!(lengths, expected);
    }
}

#[test]
fn the_papers_machine_has_the_papers_language() {
    assert_eq!(
        compare(&paper(), &re("(aba ∪ a(bba)*b)*"), &Limits::default()),
        Comparison::Equivalent
    );
}

#[test]
fn machines_with_exponentially_many_sets_compare_on_a_small_budget() {
    let mut limits = Limits::default();
    limits.work = 5_000_000;
    assert_eq!(
        compare(&re("Σ*aΣ^59"), &re("(a|b)*a(b|a){59}"), &limits),
        Comparison::Equivalent
    );
    let Comparison::Different { word, .. } = compare(&re("Σ*aΣ^59"), &re("Σ*aΣ^58"), &limits) else {
        panic!()
    };
    assert_eq!(word.len(), 59);
}

#[test]
fn a_comparison_past_its_budget_is_undecided() {
    let mut limits = Limits::default();
    limits.work = 100;
    assert!(matches!(
        compare(&re("Σ*aΣ^59"), &re("Σ*aΣ^59"), &limits),
        Comparison::Undecided { .. }
    ));
}

#[test]
fn regular_expressions_mean_what_textbooks_say() {
    for (pattern, same) in [
        ("a+b", "a|b"),
        ("a+", "aa*"),
        ("(a+)b", "a⁺b"),
        ("a{1,2}", "a|aa"),
        ("a?", "a∪ε"),
        ("∅*", "λ"),
        ("[a-b]", "."),
    ] {
        assert_eq!(
            compare(&re(pattern), &re(same), &Limits::default()),
            Comparison::Equivalent,
            "{pattern}"
        );
    }
}

#[test]
fn an_error_points_into_the_expression() {
    for (pattern, offset) in [("a(b", 1), ("a)", 1), ("a|", 2), ("*", 0), ("(a{9999}){9999}", 0)] {
        assert_eq!(regex(pattern, &[]).unwrap_err().offset, offset, "{pattern}");
    }
}

#[test]
fn pushdown_automata_are_compared_on_short_words() {
    let mut limits = Limits::default();
    limits.max_length = Some(5);
    assert_eq!(compare(&anbn(), &re("ε|ab|aabb"), &limits), Comparison::AgreeUpTo(5));
    let word = Word::from_symbols("aaabbb".split_inclusive(|_| true));
    let found = compare(&anbn(), &re("ε|ab|aabb"), &Limits::default());
    assert_eq!(
        found,
        Comparison::Different {
            word,
            accepted_by: Side::First
        }
    );
}

#[test]
fn a_turing_machine_gets_the_tape_that_it_expects() {
    for rules in ["SaSaR S_Y_S", "S_T_R TaTaR T_Y_S"] {
        let mut builder = turing_machine(rules);
        builder.left_end().left_marker("@", true);
        assert_eq!(
            compare(&builder.build().unwrap(), &re("a*"), &Limits::default()),
            Comparison::AgreeUpTo(9),
            "{rules}"
        );
    }
}

#[test]
fn an_endless_submission_is_undecided() {
    let reference = re("∅");
    let endless = turing_machine("S_SaR").build().unwrap();
    let mut rubric = Rubric::new(&reference);
    rubric.limits.work = 500_000;
    assert_eq!(rubric.mark(&endless).grade, Grade::Undecided);
}

#[test]
fn a_rubric_can_ask_for_determinism() {
    let reference = paper();
    let mut rubric = Rubric::new(&reference);
    assert_eq!(rubric.mark(&reference).grade, Grade::Correct);
    rubric.deterministic = true;
    assert_eq!(
        rubric.mark(&reference).nondeterministic_rule.as_deref(),
        Some("S a -> B")
    );
}

/// The word that refutes the claim that only `pattern` leads to `state`, or else what was found.
fn check(machine: &Machine, state: &str, pattern: &str) -> String {
    let invariant = Invariant::language(machine.state(state).unwrap(), pattern, re(pattern));
    match invariant.check(machine, &Limits::default()) {
        Finding::Refuted { word, .. } => word.to_string(),
        other => format!("{other:?}"),
    }
}

#[test]
fn regular_invariants_are_proved_or_refuted() {
    assert_eq!(check(&paper(), "G", "Σ*abb"), "Proved");
    assert_eq!(check(&paper(), "B", "a(bba)*"), "aba");
    assert_eq!(check(&anbn(), "M", "a*b*"), "Proved");
    assert_eq!(check(&anbn(), "M", "a*b?"), "aabb");
}
