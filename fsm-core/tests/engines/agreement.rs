//! Every engine gives what the plain search gives, on machines and words that reach each of its paths.

use fastrand::Rng;
use fsm_core::{Engine, Options, Runner, Verdict, Word};
use fsm_testkit as testkit;
use proptest::prelude::proptest;

use crate::check::{AMPLE, ENGINES, check, check_acceptance, options};
use crate::generate::{Draft, random_word, word};
use crate::plain_search::PlainSearch;

/// Memory for only a few sets.
const SCARCE: usize = 600;

/// Check the machine without a final state, and with one that the word reaches: the last that is declared.
fn check_both_verdicts(draft: &Draft, word: &Word<'_>, memories: &[usize]) {
    let rejecting = draft.with_finals([]);
    assert_eq!(check(&rejecting, word, memories), Verdict::Reject);

    let survey = Runner::new(&rejecting, Options::default()).survey(word).unwrap();
    let end = survey.ends.last().expect("some computation reads the whole word");
    assert_eq!(
        check(&draft.with_finals([end.index()]), word, memories),
        Verdict::Accept
    );
}

proptest! {
    #![proptest_config(testkit::seeded(150))]

    #[test]
    fn small_random_machines(machine in testkit::ndfa(8), word in testkit::word(12)) {
        check(&machine, &word, &[0, AMPLE]);
    }

    #[test]
    fn small_random_dfas(machine in testkit::dfa(), word in testkit::word(12)) {
        check(&machine, &word, &[AMPLE]);
    }

    #[test]
    fn a_small_run_gives_the_computation_of_breadth_first_search(
        machine in testkit::ndfa(8),
        word in testkit::word(8),
    ) {
        let expected = PlainSearch::new(&machine, &word).accepting;
        let mut runner = Runner::new(&machine, Options::default());
        assert_eq!(runner.trace(&word).unwrap().rules(), expected.as_deref());
        if let Some(computation) = expected {
            let survey = runner.survey(&word).unwrap();
            check_acceptance(&machine, &survey, &computation, "breadth-first search");
            assert_eq!(survey.steps, Some(computation.len() as u64));
        }
    }
}

/// Lengths of a bit set, in 64-bit words. Each up to eight has loops of its own.
const SET_WORDS: std::ops::RangeInclusive<usize> = 1..=9;

/// A word that keeps a chain's sets small and takes a computation to its end.
fn word_for_chain(states: usize) -> Word<'static> {
    word((0..states + 20).map(|position| usize::from(position % 50 != 0)))
}

#[test]
fn chains_of_every_length_of_bit_set() {
    for words in SET_WORDS {
        let states = 64 * words;
        check_both_verdicts(&Draft::chain(states, 2), &word_for_chain(states), &[AMPLE]);
    }
}

#[test]
fn a_bare_chain_reads_only_its_own_length() {
    for states in [40, 130, 600] {
        let mut draft = Draft::new(states, 1);
        for from in 0..states - 1 {
            draft.rule(from, 0, from + 1);
        }
        let machine = draft.with_finals([states - 1]);
        assert_eq!(check(&machine, &word(vec![0; states - 1]), &[AMPLE]), Verdict::Accept);
        assert_eq!(check(&machine, &word(vec![0; states + 5]), &[AMPLE]), Verdict::Reject);
    }
}

#[test]
fn chains_that_also_lead_backwards() {
    for states in [60, 130, 530] {
        let mut draft = Draft::chain(states, 2);
        for from in 3..states {
            draft.rule(from, 0, from - 2);
        }
        check_both_verdicts(&draft, &word_for_chain(states), &[AMPLE]);
    }
}

#[test]
fn chains_with_irregular_and_epsilon_rules() {
    let mut rng = Rng::with_seed(1);
    for states in [50, 140, 600] {
        let mut draft = Draft::chain(states, 2);
        draft.add_random_rules(12, &mut rng);
        draft.add_random_epsilons(12, &mut rng);
        check_both_verdicts(&draft, &random_word(150, 2, &mut rng), &[SCARCE, AMPLE]);
    }
}

#[test]
fn alphabets_of_every_length_of_stride() {
    let mut rng = Rng::with_seed(2);
    for symbols in [1, 2, 3, 4, 6, 16, 17] {
        let mut draft = Draft::random(5, symbols, symbols, &mut rng);
        draft.add_random_epsilons(1, &mut rng);
        check_both_verdicts(&draft, &random_word(1001, symbols, &mut rng), &[AMPLE]);
    }
}

#[test]
fn words_with_more_different_symbols_than_a_byte_holds() {
    let mut rng = Rng::with_seed(3);
    let symbols = 300;
    let all_twice = word((0..2 * symbols).map(|position| position % symbols));
    check_both_verdicts(&Draft::random(6, symbols, 200, &mut rng), &all_twice, &[SCARCE, AMPLE]);

    let mut all_but_the_last = Draft::new(1, symbols);
    for symbol in 0..symbols - 1 {
        all_but_the_last.rule(0, symbol, 0);
    }
    let machine = all_but_the_last.with_finals([0]);
    assert_eq!(check(&machine, &all_twice, &[AMPLE]), Verdict::Reject);
}

#[test]
fn more_sets_than_have_strides() {
    let word = random_word(3000, 2, &mut Rng::with_seed(4));
    check_both_verdicts(&Draft::chain(11, 2), &word, &[AMPLE]);
}

#[test]
fn irregular_machines_with_large_sets() {
    let mut rng = Rng::with_seed(5);
    for rules_a_state in [3, 8] {
        let mut draft = Draft::random(70, 2, rules_a_state, &mut rng);
        draft.add_random_epsilons(8, &mut rng);
        check_both_verdicts(&draft, &random_word(600, 2, &mut rng), &[AMPLE]);
    }
}

/// States that count symbol 0 round a cycle, and ignore symbol 1.
fn counter(states: usize, symbols: usize) -> Draft {
    let mut draft = Draft::new(states, symbols);
    for state in 0..states {
        draft.rule(state, 0, (state + 1) % states);
        draft.rule(state, 1, state);
    }
    draft
}

#[test]
fn a_machine_that_never_forgets_defeats_the_guesses_of_lanes() {
    let word = random_word(3000, 2, &mut Rng::with_seed(6));
    check_both_verdicts(&counter(7, 2), &word, &[AMPLE]);
}

#[test]
fn lanes_note_rules_that_apply_late_and_only_once() {
    let mut draft = Draft::new(3, 3);
    draft.on_any(0, 0);
    draft.rule(0, 2, 1);
    draft.on_any(1, 2);
    draft.on_any(2, 0);
    let word = word((0..2000).map(|position| if position == 1234 { 2 } else { position % 2 }));
    check_both_verdicts(&draft, &word, &[AMPLE]);
}

#[test]
fn the_last_computation_may_die_in_any_lane() {
    let machine = counter(1, 3).with_finals([0]);
    for death in [0, 40, 500, 1023] {
        let word = word((0..1024).map(|position| if position == death { 2 } else { 0 }));
        assert_eq!(check(&machine, &word, &[AMPLE]), Verdict::Reject);
    }
}

#[test]
fn a_word_that_passes_several_checkpoints() {
    let word = random_word(34_000, 2, &mut Rng::with_seed(7));
    check_both_verdicts(&Draft::chain(3, 2), &word, &[AMPLE]);
}

#[test]
fn thinning_out_checkpoints_does_not_change_the_computation() {
    let machine = counter(3, 2).with_finals(0..3);
    let word = random_word(70_000, 2, &mut Rng::with_seed(8));
    let trace = Runner::new(&machine, options(Engine::Sparse, 200))
        .trace(&word)
        .unwrap();
    assert!(trace.rules() == PlainSearch::new(&machine, &word).accepting.as_deref());
}

#[test]
fn computations_that_pass_through_a_large_epsilon_cycle() {
    let mut rng = Rng::with_seed(9);
    let mut draft = Draft::new(30, 2);
    for state in 0..30 {
        draft.epsilon(state, (state + 1) % 30);
    }
    draft.rule(7, 0, 21);
    draft.rule(25, 1, 3);
    check_both_verdicts(&draft, &random_word(40, 2, &mut rng), &[0, AMPLE]);
}

/// A binary tree with more nodes than 16 bits can number. Symbols 0 and 1 choose a child.
fn large_tree(symbols: usize) -> Draft {
    let states = 66_000;
    let mut draft = Draft::new(states, symbols);
    for child in 1..states {
        draft.rule((child - 1) / 2, (child - 1) % 2, child);
    }
    draft
}

#[test]
fn a_machine_too_large_for_short_indices() {
    // Fifteen right turns lead to the state 2¹⁶ - 2, whose node is numbered last.
    let machine = large_tree(2).with_finals([65_534]);
    let mut runner = Runner::new(&machine, options(Engine::Sweep, AMPLE));
    let survey = runner.survey(&word([1; 15])).unwrap();
    assert_eq!(survey.verdict, Verdict::Accept);
    assert_eq!(survey.rules.len(), 15);
}

#[test]
fn a_machine_too_large_for_dense_tables() {
    let machine = large_tree(8200).with_finals([]);
    assert_eq!(check(&machine, &word([1, 0, 8000, 1]), &[AMPLE]), Verdict::Reject);
}

#[test]
fn a_runner_forgets_the_last_word() {
    let machine = testkit::paper();
    for engine in ENGINES {
        let mut runner = Runner::new(&machine, options(engine, AMPLE));
        for word in testkit::all_words(7) {
            let is_accepted = PlainSearch::new(&machine, &word).accepting.is_some();
            assert_eq!(
                runner.apply(&word) == Ok(Verdict::Accept),
                is_accepted,
                "{engine:?} on {word}"
            );
        }
    }
}
