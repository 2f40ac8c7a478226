//! Making finite automata from others.

use fsm_core::construct::{self, ConstructError, WorkBudget};
use fsm_core::{Builder, Kind, Machine, Verdict, Word};
use fsm_testkit::{all_words, anbn, dfa, ndfa, paper, seeded};
use proptest::prelude::*;

/// Languages are compared on all words up to this length.
const LONGEST_WORD: u32 = 4;

fn accepts(machine: &Machine, symbols: &[&str]) -> bool {
    machine.apply(&Word::from_symbols(symbols)).unwrap() == Verdict::Accept
}

/// Whether a word can be cut into pieces that the machine accepts. It ends because no piece is empty.
fn accepts_in_pieces(machine: &Machine, word: &[&str]) -> bool {
    word.is_empty()
        || (1..=word.len()).any(|cut| accepts(machine, &word[..cut]) && accepts_in_pieces(machine, &word[cut..]))
}

fn assert_language(machine: &Machine, is_member: impl Fn(&[&str]) -> bool) {
    for word in all_words(LONGEST_WORD) {
        let symbols: Vec<&str> = word.symbols().collect();
        assert_eq!(accepts(machine, &symbols), is_member(&symbols), "on {word}");
    }
}

fn only(symbol: &str) -> Machine {
    Machine::ndfa(["S", "F"], [symbol], "S", ["F"], [("S", symbol, "F")]).unwrap()
}

fn state_names(machine: &Machine) -> Vec<&str> {
    machine.states().map(|state| machine.state_name(state)).collect()
}

/// The words with an `a` this far from their end. A DFA needs two to the power of `distance` states for them.
fn a_from_the_end(distance: usize) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0").finals([distance.to_string()]);
    builder.rule("0", Some("a"), "1");
    for symbol in ["a", "b"] {
        builder.rule("0", Some(symbol), "0");
        for state in 1..distance {
            builder.rule(&state.to_string(), Some(symbol), &(state + 1).to_string());
        }
    }
    builder.build().unwrap()
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_union_accepts_what_either_does(first in ndfa(4), second in dfa()) {
        let union = construct::union(&first, &second).unwrap();
        assert_language(&union, |word| accepts(&first, word) || accepts(&second, word));
    }

    #[test]
    fn a_concatenation_accepts_a_word_of_each(first in dfa(), second in ndfa(4)) {
        let concatenation = construct::concatenation(&first, &second).unwrap();
        assert_language(&concatenation, |word| {
            (0..=word.len()).any(|cut| accepts(&first, &word[..cut]) && accepts(&second, &word[cut..]))
        });
    }

    #[test]
    fn a_star_accepts_any_number_of_words(machine in dfa()) {
        assert_language(&construct::star(&machine).unwrap(), |word| accepts_in_pieces(&machine, word));
    }

    #[test]
    fn determinizing_keeps_the_language_and_gives_every_rule(machine in ndfa(5)) {
        let dfa = construct::determinize(&machine, &mut WorkBudget::default()).unwrap();
        assert_eq!(dfa.kind(), Kind::Dfa);
        assert_eq!(dfa.rules().len(), dfa.states().len() * dfa.alphabet().len());
        assert_language(&dfa, |word| accepts(&machine, word));
    }

    #[test]
    fn a_complement_accepts_what_the_machine_rejects(machine in ndfa(5)) {
        let complement = construct::complement(&machine, &mut WorkBudget::default()).unwrap();
        assert_language(&complement, |word| !accepts(&machine, word));
    }

    #[test]
    fn an_intersection_accepts_what_both_do(first in ndfa(4), second in dfa()) {
        let intersection = construct::intersection(&first, &second, &mut WorkBudget::default()).unwrap();
        assert_language(&intersection, |word| accepts(&first, word) && accepts(&second, word));
    }

    #[test]
    fn renaming_keeps_the_language_and_the_kind(machine in dfa()) {
        let old_names = state_names(&machine);
        let renamed = construct::rename_states(&machine, &old_names).unwrap();
        assert_eq!(renamed.kind(), Kind::Dfa);
        assert!(state_names(&renamed).iter().all(|name| !old_names.contains(name)));
        assert_language(&renamed, |word| accepts(&machine, word));
    }
}

#[test]
fn a_result_has_the_symbols_of_both_inputs_in_order() {
    let union = construct::union(&only("b"), &only("a")).unwrap();
    let intersection = construct::intersection(&only("b"), &only("a"), &mut WorkBudget::default()).unwrap();
    for machine in [union, intersection] {
        let symbols: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
        assert_eq!(symbols, ["b", "a"]);
    }
}

#[test]
fn names_stay_short_when_a_machine_is_copied_again() {
    let twice = construct::concatenation(&only("a"), &only("a")).unwrap();
    assert_eq!(state_names(&twice), ["S", "F", "S-2", "F-3", "Q-0"]);

    let renamed = construct::rename_states(&twice, ["S-2"]).unwrap();
    assert_eq!(state_names(&renamed), ["S", "F", "S-3", "F-3", "Q-0"]);
}

#[test]
fn only_finite_automata_are_taken() {
    let refusals = [
        construct::union(&paper(), &anbn()),
        construct::concatenation(&anbn(), &paper()),
        construct::star(&anbn()),
        construct::rename_states(&anbn(), ["S"]),
        construct::determinize(&anbn(), &mut WorkBudget::default()),
        construct::complement(&anbn(), &mut WorkBudget::default()),
        construct::intersection(&paper(), &anbn(), &mut WorkBudget::default()),
    ];
    for refusal in refusals {
        assert_eq!(refusal.unwrap_err(), ConstructError::WrongKind(Kind::Pushdown));
    }
}

#[test]
fn an_exponential_result_is_made_only_within_the_budget() {
    let small = construct::determinize(&a_from_the_end(6), &mut WorkBudget::new(100_000));
    assert_eq!(small.unwrap().states().len(), 64);

    let huge = construct::determinize(&a_from_the_end(60), &mut WorkBudget::new(100_000));
    assert_eq!(huge.unwrap_err(), ConstructError::OutOfBudget);
}

#[test]
fn constructions_can_share_a_budget_to_its_last_unit() {
    let mut measured = WorkBudget::default();
    construct::determinize(&paper(), &mut measured).unwrap();

    let mut shared = WorkBudget::new(2 * measured.spent());
    assert!(construct::determinize(&paper(), &mut shared).is_ok());
    assert!(construct::complement(&paper(), &mut shared).is_ok());
    assert!(construct::determinize(&paper(), &mut shared).is_err());
}
