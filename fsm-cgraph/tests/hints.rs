//! Hints, checked by running them.

use fsm_cgraph::{ComputationGraph, Edit, Hints};
use fsm_core::{Machine, Options, Verdict, Word};
use fsm_testkit::{all_words, dfa, ndfa, paper, seeded, word};
use proptest::prelude::*;

fn accepts(machine: &Machine, word: &Word<'_>) -> bool {
    machine.apply(word).unwrap() == Verdict::Accept
}

fn hints(machine: &Machine, word: &Word<'_>, tests: &[(Word<'_>, bool)]) -> Hints {
    ComputationGraph::new(machine, word, &Options::default())
        .unwrap()
        .hints(tests)
}

fn distance(a: &[&str], b: &[&str]) -> usize {
    match (a, b) {
        ([x, a @ ..], [y, b @ ..]) if x == y => distance(a, b),
        ([_, rest_a @ ..], [_, rest_b @ ..]) => {
            1 + distance(rest_a, b)
                .min(distance(a, rest_b))
                .min(distance(rest_a, rest_b))
        }
        _ => a.len() + b.len(),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_nearest_word_is_accepted_and_nearest(machine in ndfa(5), word in word(4)) {
        let hints = hints(&machine, &word, &[]);
        let symbols: Vec<&str> = word.symbols().collect();
        let from_word = |other: &Word<'_>| distance(&symbols, &other.symbols().collect::<Vec<_>>());
        let least = all_words(6).filter(|other| accepts(&machine, other)).map(|other| from_word(&other)).min();
        prop_assert_eq!(hints.accepts_nothing, least.is_none());
        prop_assert_eq!(hints.nearest.is_some(), least > Some(0));
        if let Some(nearest) = &hints.nearest {
            prop_assert!(accepts(&machine, &nearest.word) && Some(nearest.edits.len()) <= least);
            let mut edited = symbols.clone();
            for edit in nearest.edits.iter().rev() {
                match edit {
                    Edit::Insert { position, symbol } => edited.insert(*position, symbol),
                    Edit::Delete { position } => _ = edited.remove(*position),
                    Edit::Replace { position, symbol } => edited[*position] = symbol,
                    _ => unreachable!(),
                }
            }
            prop_assert_eq!(&Word::from_symbols(edited), &nearest.word);
        }
    }

    #[test]
    fn repairs_accept_the_word_and_break_no_test(machine in prop_oneof![ndfa(5), dfa()], word in word(5)) {
        let tests: Vec<_> = all_words(2).map(|test| (test.clone(), accepts(&machine, &test))).collect();
        let repairs = hints(&machine, &word, &tests).repairs;
        prop_assert!(repairs.len() <= 3);
        for repair in repairs {
            let repaired = repair.apply(&machine).unwrap();
            prop_assert!(accepts(&repaired, &word));
            prop_assert!(tests.iter().all(|(test, expected)| accepts(&repaired, test) == *expected));
        }
    }
}

#[test]
fn the_papers_word_is_one_edit_away() {
    let machine = paper();
    let hints = hints(&machine, &machine.word("abbabb"), &[]);
    assert_eq!((hints.nearest.unwrap().edits.len(), hints.repairs.len()), (1, 3));
}

#[test]
fn hints_are_left_out_past_their_budget() {
    let machine = paper();
    assert_eq!(
        hints(&machine, &machine.word(&"b".repeat(1_000_000)), &[]),
        Hints::default()
    );
}
