//! Counting a submission's wrong words.

use fastrand::Rng;
use fsm_core::language::{Alphabet, Census, Rubric};
use fsm_core::{Machine, Verdict};
use fsm_testkit::{all_words, turing_machine};

use crate::support::*;

fn census(reference: &Machine, submission: &Machine) -> Census {
    Rubric::new(reference).census(submission)
}

/// All words, the reference's, those wrongly accepted and those wrongly rejected.
fn row(census: &Census, length: usize) -> [f64; 4] {
    let count = census.lengths[length];
    [
        count.all,
        count.in_reference,
        count.wrongly_accepted,
        count.wrongly_rejected,
    ]
}

#[test]
fn the_counts_are_those_of_running_every_word() {
    const LONGEST: usize = 6;
    let random = &mut Rng::with_seed(16);
    for _ in 0..25 {
        let rules = random_rules(random);
        let reference = grammar(&rules.join(" "));
        let submission = as_pushdown(&mutated(&rules, random).join(" "));
        let mut expected = [[0.0; 4]; LONGEST + 1];
        for word in all_words(LONGEST as u32) {
            let [right, given] = [&reference, &submission].map(|machine| machine.apply(&word) == Ok(Verdict::Accept));
            for (count, is_one) in expected[word.len()]
                .iter_mut()
                .zip([true, right, given && !right, right && !given])
            {
                *count += f64::from(is_one);
            }
        }

        let mut rubric = Rubric::new(&reference);
        rubric.limits.alphabet = Some(Alphabet::given(["a", "b"]));
        let census = rubric.census(&submission);
        assert_eq!(
            std::array::from_fn(|length| row(&census, length)),
            expected,
            "{rules:?}"
        );
    }
}

#[test]
fn lengths_go_up_to_twenty() {
    let found = census(&grammar(DYCK), &grammar(ANBN));
    assert_eq!(found.lengths.len(), 21);
    // The tenth Catalan number.
    assert_eq!(row(&found, 20), [1_048_576.0, 16_796.0, 0.0, 16_795.0]);
}

#[test]
fn foreign_symbols_count_only_as_wrongly_accepted() {
    let found = census(&expression("a*"), &expression("(a|c)*"));
    assert_eq!(row(&found, 3), [1.0, 1.0, 7.0, 0.0]);
}

#[test]
fn a_fingerprint_depends_only_on_the_words() {
    let reference = expression("(b|c)*");
    let fingerprint = |submission: Machine| census(&reference, &submission).fingerprint;
    let usual = fingerprint(expression("b*c*"));
    assert_eq!(fingerprint(grammar("S>bS S>Sc S> S>aU U>U")), usual);
    assert_eq!(fingerprint(as_pushdown("S>bSc S>bS S>Sc S>")), usual);
    assert_ne!(fingerprint(expression("b*c*|c{19}b")), usual);
    assert_ne!(fingerprint(expression("a*c*")), usual);
}

#[test]
fn a_turing_machine_is_run_and_a_run_without_a_verdict_is_wrong() {
    let reference = turing_machine("SaSaR SbNbR S_Y_S").build().unwrap();
    let mut rubric = Rubric::new(&reference);
    rubric.limits.options.max_steps = 50;
    let endless_after_b = rubric.census(&turing_machine("SaSaR S_Y_S SbTbR TaTaR TbTbR T_TbR").build().unwrap());
    assert_eq!(endless_after_b.lengths.len(), 10);
    assert_eq!(row(&endless_after_b, 3), [8.0, 1.0, 7.0, 0.0]);

    let [right, accepts_all] = ["a*", "(a|b)*"].map(|pattern| rubric.census(&expression(pattern)).fingerprint);
    assert_eq!(rubric.census(&reference).fingerprint, right);
    assert_ne!(endless_after_b.fingerprint, accepts_all);
}

#[test]
fn another_tape_is_wrong() {
    let [flip, ones] = ["S0S1R S1S0R S_Y_S", "S0S1R S1S1R S_Y_S"].map(|rules| turing_machine(rules).build().unwrap());
    assert_eq!(row(&census(&flip, &ones), 3), [8.0, 8.0, 0.0, 7.0]);
}

#[test]
fn a_small_budget_gives_fewer_lengths() {
    let reference = grammar(PALINDROMES);
    let mut rubric = Rubric::new(&reference);
    rubric.limits.work = 15_000;
    assert!((3..21).contains(&rubric.census(&reference).lengths.len()));
}
