//! Which hints are offered, and in what words.

use fsm_cgraph::{ComputationGraph, Hints};
use fsm_core::{Kind, Machine, Options, Word};
use fsm_testkit::{paper, turing_machine};
use insta::assert_snapshot;

use crate::support::{finite, ndfa};

fn hints(machine: &Machine, text: &str, tests: &[(Word<'_>, bool)]) -> Hints {
    let word = machine.word(text);
    let graph = ComputationGraph::new(machine, &word, &Options::default()).unwrap();
    graph.hints(tests)
}

fn all_lines(machine: &Machine, text: &str) -> String {
    hints(machine, text, &[]).lines.join("\n")
}

/// The first line, for a machine that accepts only `abc`.
fn way_to_abc(text: &str) -> String {
    let machine = ndfa("S a A, A b B, B c F", &["F"]);
    hints(&machine, text, &[]).lines.remove(0)
}

#[test]
fn the_papers_word_gets_the_best_repair_of_each_kind() {
    assert_snapshot!(all_lines(&paper(), "abbabb"), @r"
    the nearest accepted word is abbab: delete the b at position 6
    any one of these changes would accept the word:
      make G final
      add the rule C b -> S
      redirect F b -> G to S
    ");
}

#[test]
fn a_repair_that_makes_a_failing_test_pass_too_comes_first() {
    let machine = paper();
    let failing = [(machine.word("abbaba"), true)];
    let repairs = hints(&machine, "abbabb", &failing).repairs;
    assert_eq!(repairs[0].describe(&machine), "add the rule C b -> S");
    assert_eq!(repairs[2].describe(&machine), "make G final");
}

#[test]
fn each_kind_of_edit_is_put_into_words() {
    assert_snapshot!(way_to_abc("ab"), @"the nearest accepted word is abc: add c at the end");
    assert_snapshot!(way_to_abc("ac"), @"the nearest accepted word is abc: insert b before position 2");
    assert_snapshot!(way_to_abc("acbc"), @"the nearest accepted word is abc: delete the c at position 2");
    assert_snapshot!(way_to_abc("aac"), @"the nearest accepted word is abc: change the a at position 2 to b");
}

#[test]
fn after_three_edits_the_rest_are_counted() {
    assert_snapshot!(way_to_abc("abcxxxxx"), @"the nearest accepted word is abc: delete the x at position 4, delete the x at position 5, delete the x at position 6 and make 2 more edits");
}

#[test]
fn a_completed_dfa_is_repaired_without_naming_its_dead_state() {
    assert_snapshot!(all_lines(&finite(Kind::Dfa, "S a F, F b F", &["F"]), "aba"), @r"
    the nearest accepted word is ab: delete the a at position 3
    any one of these changes would accept the word:
      redirect F b -> F to S
      add the rule F a -> F
    ");
}

#[test]
fn a_machine_without_final_states_accepts_nothing() {
    assert_snapshot!(all_lines(&ndfa("S a A", &[]), "a"), @r"
    the machine accepts no word at all: it has no final state
    this change would accept the word:
      make A final
    ");
}

#[test]
fn a_machine_whose_final_states_are_out_of_reach_accepts_nothing() {
    assert_snapshot!(all_lines(&ndfa("S a A, F a G", &["F", "G"]), "aa"), @r"
    the machine accepts no word at all: no rules lead from S to F or G
    any one of these changes would accept the word:
      add the rule A a -> G
      add the rule A a -> F
      redirect S a -> A to F
    ");
}

#[test]
fn a_repair_that_breaks_a_passing_test_is_not_offered() {
    let machine = ndfa("S a A, A a F", &["F"]);
    assert_snapshot!(all_lines(&machine, "a"), @r"
    the nearest accepted word is aa: add a at the end
    any one of these changes would accept the word:
      make A final
      redirect S a -> A to F
    ");

    let tests = [(machine.word("aa"), true)];
    assert_snapshot!(hints(&machine, "a", &tests).lines.join("\n"), @r"
    the nearest accepted word is aa: add a at the end
    this change would accept the word and break no test:
      make A final
    ");
}

#[test]
fn a_test_that_already_fails_rules_out_no_repair() {
    let machine = ndfa("S a A, A a F", &["F"]);
    let failing = [(machine.word("aaa"), true)];
    assert_eq!(
        hints(&machine, "a", &failing).repairs,
        hints(&machine, "a", &[]).repairs
    );
}

#[test]
fn a_foreign_symbol_can_be_edited_but_not_repaired() {
    assert_snapshot!(all_lines(&paper(), "abx"), @"the nearest accepted word is ab: delete the x at position 3");
}

#[test]
fn no_repair_is_offered_if_the_tests_are_too_long_to_check() {
    let machine = paper();
    let text = "ab".repeat(500_000);
    let hints = hints(&machine, "abbabb", &[(machine.word(&text), true)]);
    assert!(hints.nearest.is_some());
    assert_eq!(hints.repairs, []);
}

#[test]
fn an_accepted_word_and_a_turing_machine_get_no_hints() {
    assert_eq!(hints(&paper(), "aba", &[]), Hints::default());
    assert_eq!(
        hints(&turing_machine("SaYaR").build().unwrap(), "b", &[]),
        Hints::default()
    );
}
