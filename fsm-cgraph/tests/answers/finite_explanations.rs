//! Explanations for DFAs and NDFAs.

use fsm_cgraph::reference;
use fsm_core::{Builder, Kind, Machine};
use fsm_testkit::{anbn, paper};
use insta::assert_snapshot;

use crate::support::{explain, finite, ndfa};

/// `S` reads every `a`, and at each one a computation is stuck in `T`.
fn stuck_at_every_symbol() -> Machine {
    ndfa("S a S, S ε T, T b F", &["F"])
}

/// `S` and `count` more states that it reaches by ε-rules. None reads anything.
fn fan(count: usize) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S").alphabet(["a"]);
    for number in 1..=count {
        builder.rule("S", None, &format!("q{number}"));
    }
    builder.build().unwrap()
}

#[test]
fn a_short_accepting_computation_is_spelled_out() {
    assert_snapshot!(explain(&paper(), "abaab"), @r"
    accept: a computation reads all of abaab and ends in the final state S

      S -a-> A -b-> C -a-> E -ε-> S -a-> B -b-> D -ε-> S
    ");
}

#[test]
fn a_spelled_out_computation_is_wrapped() {
    assert_snapshot!(explain(&paper(), &"aba".repeat(5)), @r"
    accept: a computation reads all of abaabaabaabaaba and ends in the final state S

      S -a-> A -b-> C -a-> E -ε-> S -a-> A -b-> C -a-> E -ε-> S -a-> A -b-> C
        -a-> E -ε-> S -a-> A -b-> C -a-> E -ε-> S -a-> A -b-> C -a-> E -ε-> S
    ");
}

#[test]
fn a_long_accepting_computation_is_only_counted() {
    assert_snapshot!(explain(&paper(), &"aba".repeat(400)), @r"
    accept: a computation reads all of abaabaabaabaabaabaabaabaab…aabaabaaba (1200 symbols) and ends in the final state S

      it takes 1,600 steps and uses 4 rules
    ");
}

#[test]
fn a_dfa_has_only_one_computation() {
    assert_snapshot!(explain(&finite(Kind::Dfa, "S a F", &["F"]), "a"), @r"
    accept: the computation reads all of a and ends in the final state F

      S -a-> F
    ");
}

#[test]
fn a_completed_dfa_shows_where_it_fell_into_its_dead_state() {
    assert_snapshot!(explain(&finite(Kind::Dfa, "S a F, F b F", &["F"]), "abab"), @r"
    reject: no computation reads all of abab and ends in a final state (F)

      a b a b
          ^      F has no rule for a, so it goes to the dead state ds
              ^  all read, in ds, which is not final
    ");
}

#[test]
fn the_empty_word_has_no_ruler() {
    assert_snapshot!(explain(&ndfa("S ε A, A a F, A b G", &["F", "G"]), ""), @r"
    reject: no computation reads all of the empty word and ends in a final state (F or G)

      all read, in A and S, which are not final
    ");
}

#[test]
fn a_foreign_symbol_stops_every_computation() {
    assert_snapshot!(explain(&paper(), "axa"), @r"
    reject: no computation reads all of axa and ends in a final state (S)

      a x a
        ^      stuck: A and B have no rule for x
      no computation reads the whole word
    ");
}

#[test]
fn seven_places_are_all_shown() {
    assert_snapshot!(explain(&stuck_at_every_symbol(), &"a".repeat(7)), @r"
    reject: no computation reads all of aaaaaaa and ends in a final state (F)

      a a a a a a a
      ^                stuck: T has no rule for a
        ^              stuck: T has no rule for a
          ^            stuck: T has no rule for a
            ^          stuck: T has no rule for a
              ^        stuck: T has no rule for a
                ^      stuck: T has no rule for a
                  ^    stuck: T has no rule for a
                    ^  all read, in S and T, which are not final
    ");
}

#[test]
fn of_more_places_the_middle_ones_are_counted() {
    assert_snapshot!(explain(&stuck_at_every_symbol(), &"a".repeat(12)), @r"
    reject: no computation reads all of aaaaaaaaaaaa and ends in a final state (F)

      a a a a a a a a a a a a
      ^                          stuck: T has no rule for a
        ^                        stuck: T has no rule for a
          ^                      stuck: T has no rule for a
                                 … stuck at 6 more places
                        ^        stuck: T has no rule for a
                          ^      stuck: T has no rule for a
                            ^    stuck: T has no rule for a
                              ^  all read, in S and T, which are not final
    ");
}

#[test]
fn seven_states_are_all_named() {
    assert_snapshot!(explain(&fan(6), "a"), @r"
    reject: no computation reads all of a and ends in a final state (there is none)

      a
      ^    stuck: S, q1, q2, q3, q4, q5 and q6 have no rule for a
      no computation reads the whole word
    ");
}

#[test]
fn of_more_states_the_later_ones_are_counted() {
    assert_snapshot!(explain(&fan(20), "a"), @r"
    reject: no computation reads all of a and ends in a final state (there is none)

      a
      ^    stuck: S, q1, q2, q3, q4, q5 and 15 more have no rule for a
      no computation reads the whole word
    ");
}

#[test]
fn a_long_word_is_quoted_in_excerpts() {
    let text = "a".repeat(1_200) + "b" + &"a".repeat(30);
    assert_snapshot!(explain(&ndfa("S a S, S b T, T a T, S a U, U a S, U c F", &["F"]), &text), @r"
    reject: no computation reads all of aaaaaaaaaaaaaaaaaaaaaaaaaa…aaaaaaaaaa (1231 symbols) and ends in a final state (F)

      at symbol 1,201  …aaaaa[b]aaaaa…  stuck: U has no rule for b
      at the end       …aaaaa           all read, in T, which is not final
    ");
}

#[test]
fn an_excerpt_of_long_symbols_shows_one_to_each_side() {
    let machine = ndfa("S open O, O close S", &["S"]);
    let text = "open close ".repeat(5) + "close open close";
    assert_snapshot!(explain(&machine, &text), @r"
    reject: no computation reads all of open close open close open close open close open close close open close and ends in a final state (S)

      at symbol 11  …close [close] open…  stuck: S has no rule for close
      no computation reads the whole word
    ");
}

#[test]
fn carets_line_up_under_wide_characters() {
    assert_snapshot!(explain(&ndfa("S 日 A, A 本 S", &["S"]), "日本本"), @r"
    reject: no computation reads all of 日本本 and ends in a final state (S)

      日 本 本
            ^     stuck: S has no rule for 本
      no computation reads the whole word
    ");
}

#[test]
fn a_long_name_is_cut() {
    assert_snapshot!(explain(&ndfa("S a the-state-after-an-odd-number-of-symbols", &["S"]), "a"), @r"
    reject: no computation reads all of a and ends in a final state (S)

      a
        ^  all read, in the-state-after-an-odd-n…, which is not final
    ");
}

#[test]
fn a_state_inside_a_label_is_named_by_the_label() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S").finals(["F"]);
    builder.sequence_rule("S", &["a", "b"], &[], "F", &[]);
    assert_snapshot!(explain(&builder.build().unwrap(), "aa"), @r#"
    reject: no computation reads all of aa and ends in a final state (F)

      a a
        ^    stuck: S·1 (inside the label "ab") has no rule for a
      no computation reads the whole word
    "#);
}

#[test]
fn the_reference_graph_is_explained_in_the_same_words() {
    let machine = paper();
    let word = machine.word("abbabb");
    let graph = reference::computation_graph(&machine, &word).unwrap();
    assert_eq!(graph.explain().to_string(), explain(&machine, "abbabb"));
}

#[test]
fn the_reference_search_takes_only_finite_automata() {
    let machine = anbn();
    assert!(reference::computation_graph(&machine, &machine.word("ab")).is_none());
}
