//! Proofs and counterexamples, held to running both machines on every short word.

use fastrand::Rng;
use fsm_core::construct::inclusion;
use fsm_core::language::{Comparison, Rubric};
use fsm_core::{Machine, Options, Runner, Verdict, Word};
use fsm_testkit::{all_words, pushdown as any_pushdown, seeded};
use proptest::prelude::*;

use crate::support::*;

const LONGEST: u32 = 7;

/// For each machine, the first word that it alone accepts.
fn first_differences(machines: [&Machine; 2]) -> [Option<Word<'static>>; 2] {
    let mut runners = machines.map(|machine| Runner::new(machine, Options::default()));
    let mut first = [None, None];
    for word in all_words(LONGEST) {
        let accepts = runners
            .each_mut()
            .map(|runner| runner.apply(&word) == Ok(Verdict::Accept));
        if accepts[0] != accepts[1] {
            first[usize::from(accepts[1])].get_or_insert(word);
        }
    }
    first
}

/// Returns whether the two were proved equal.
fn check(first: &Machine, second: &Machine) -> bool {
    let expected = first_differences([first, second]);

    // With no length to compare, nothing but a proof's own steps can keep it from being false.
    let mut limits = up_to(0);
    limits.work = 2_000_000;
    let is_proved = is_proved_equal(first, second, &limits);
    assert!(!is_proved || expected == [None, None]);
    assert!(inclusion(first, second, &limits) != Comparison::Equivalent || expected[0].is_none());

    let mut rubric = Rubric::new(second);
    rubric.limits.work = 500_000;
    rubric.limits.max_length = Some(LONGEST as usize);
    let mark = rubric.mark(first);
    let short = |word: Option<Word<'static>>| word.filter(|word| word.len() <= LONGEST as usize);
    assert_eq!([mark.wrongly_accepted, mark.wrongly_rejected].map(short), expected);
    is_proved
}

#[test]
fn grammars_that_are_equal_or_nearly_so() {
    const CASES: usize = 120;
    let random = &mut Rng::with_seed(14);
    let mut proved = 0;
    for case in 0..CASES {
        let rules = random_rules(random);
        let equal = unfolded(&unfolded(&rules, random), random);
        let near = mutated(&equal, random);
        println!("{rules:?} {equal:?} {near:?}");

        let read = if case % 3 == 0 { as_pushdown } else { grammar };
        let original = grammar(&rules.join(" "));
        proved += usize::from(check(&original, &read(&equal.join(" "))));
        check(&read(&near.join(" ")), &original);
    }
    assert!(proved > CASES * 3 / 4, "{proved}");
}

#[test]
fn homework_with_one_rule_spoiled() {
    let random = &mut Rng::with_seed(15);
    for rules in [ANBN, DYCK, PALINDROMES, AS_MANY, "S>aSaa S>SaaS S>a"] {
        let original = Vec::from_iter(rules.split(' ').map(str::to_owned));
        for _ in 0..8 {
            let near = mutated(&unfolded(&unfolded(&original, random), random), random);
            println!("{near:?}");
            check(&grammar(rules), &grammar(&near.join(" ")));
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn pushdown_automata_of_every_convention(first in any_pushdown(), second in any_pushdown()) {
        check(&first, &second);
        check(&first, &first.clone().accepting_by(second.acceptance()));
    }
}
