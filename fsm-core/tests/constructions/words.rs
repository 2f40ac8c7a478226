//! Shortest words, and inclusion.

use fastrand::Rng;
use fsm_core::Machine;
use fsm_core::construct::{Ending, Wanted, WordList, inclusion, shortest_words};
use fsm_core::language::{Comparison, Limits};
use fsm_testkit::anbn;

use crate::support::{CONTEXT_FREE, LONGEST_WORD, REGULAR, everything, expression, grammar, language, text};

fn small_limits() -> Limits {
    let mut limits = Limits::default();
    limits.work = 200_000;
    limits.options.max_steps = 1_000;
    limits
}

fn spelled(list: &WordList) -> Vec<String> {
    list.words.iter().map(|word| word.symbols().collect()).collect()
}

fn accepted(machine: &Machine, count: usize) -> WordList {
    shortest_words(machine, &["a", "b"], Wanted::Accepted, count, &Limits::default())
}

#[test]
fn the_words_are_the_first_of_the_language_or_of_the_rest() {
    let random = &mut Rng::with_seed(6);
    for generate in REGULAR
        .into_iter()
        .chain(CONTEXT_FREE)
        .flat_map(|generate| [generate; 15])
    {
        let machine = generate(random);
        let members = language(&machine);
        let count = random.usize(1..12);
        let rejected = shortest_words(&machine, &["a", "b"], Wanted::Rejected, count, &small_limits());
        for (list, expected) in [
            (rejected, &everything() - &members),
            (accepted(&machine, count), members),
        ] {
            let mut expected = Vec::from_iter(expected);
            expected.sort_by_key(String::len);
            expected.truncate(count);
            let mut found = spelled(&list);
            found.retain(|word| word.len() <= LONGEST_WORD);
            assert_eq!(found, expected, "{}", text(&machine));
        }
    }
}

#[test]
fn a_sparse_language_needs_no_search() {
    let long = "a".repeat(50) + &"b".repeat(50);
    let nested = grammar(&format!("S>aSb S>{long}"));
    assert_eq!(spelled(&accepted(&nested, 2)), [long.clone(), format!("a{long}b")]);
    assert_eq!(spelled(&accepted(&expression("a{50}b{50}"), 2)), [long]);

    let all_but_long = expression("(a|b){0,40}|(a|b)*b(a|b)*");
    let rejected = shortest_words(&all_but_long, &["a", "b"], Wanted::Rejected, 1, &Limits::default());
    assert_eq!(spelled(&rejected), ["a".repeat(41)]);
}

#[test]
fn a_finite_language_ends_even_with_cycles_of_empty_words() {
    for machine in [grammar("S>ASA S>a S>bb A>AA A>"), expression("ε*(a|bb)")] {
        assert_eq!(accepted(&machine, 1).ending, Ending::Enough);
        assert_eq!(accepted(&machine, 2).ending, Ending::NoMoreWords);
        assert_eq!(spelled(&accepted(&machine, 5)), ["a", "bb"]);
    }
}

#[test]
fn the_alphabet_orders_the_words_and_confines_them() {
    for machine in [grammar("S>AA A>a A>b A>c"), expression("(a|b|c)(a|b|c)")] {
        let list = shortest_words(&machine, &["c", "a"], Wanted::Accepted, 9, &Limits::default());
        assert_eq!(spelled(&list), ["cc", "ca", "ac", "aa"]);
    }
}

#[test]
fn a_word_without_a_verdict_is_reported() {
    let runs_on_after_b = fsm_testkit::turing_machine("SaYaR SbLbR L_L_R").build().unwrap();
    let list = shortest_words(&runs_on_after_b, &["a", "b"], Wanted::Accepted, 2, &small_limits());
    assert_eq!(spelled(&list), ["a", "aa"]);
    assert_eq!(
        Vec::from_iter(list.undecided.iter().map(|word| word.to_string())),
        ["b"]
    );
}

#[test]
fn a_search_that_finds_nothing_says_how_far_it_got() {
    let list = shortest_words(
        &grammar("S>SS S>a S>b S>"),
        &["a", "b"],
        Wanted::Rejected,
        1,
        &small_limits(),
    );
    assert!(list.words.is_empty() && matches!(list.ending, Ending::OutOfBudget { length: 2.. }));
}

#[test]
fn inclusion_in_a_regular_language_is_exact() {
    let random = &mut Rng::with_seed(7);
    for generate in REGULAR
        .into_iter()
        .chain(CONTEXT_FREE)
        .flat_map(|generate| [generate; 12])
    {
        let first = generate(random);
        let second = random.choice(REGULAR).unwrap()(random);
        let shortest = (&language(&first) - &language(&second)).iter().map(String::len).min();
        match inclusion(&first, &second, &Limits::default()) {
            Comparison::Different { word, .. } => {
                assert_eq!(Some(word.len()).filter(|&it| it <= LONGEST_WORD), shortest)
            }
            other => assert_eq!((other, shortest), (Comparison::Equivalent, None)),
        }
    }
    assert_eq!(
        inclusion(&anbn(), &expression("a*b*"), &Limits::default()),
        Comparison::Equivalent
    );
}

#[test]
fn inclusion_in_a_context_free_language_is_tried_up_to_the_length_given() {
    let mut limits = Limits::default();
    limits.max_length = Some(4);
    assert_eq!(
        inclusion(&expression("ab|aabb|a{5}"), &anbn(), &limits),
        Comparison::AgreeUpTo(4)
    );

    let Comparison::Different { word, .. } = inclusion(&expression("ab|aab"), &anbn(), &limits) else {
        panic!("aab is a counterexample");
    };
    assert_eq!(word.to_string(), "aab");
}
