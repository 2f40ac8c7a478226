//! The hints for pushdown automata.

use fsm_cgraph::{ComputationGraph, Hints, Repair, StackWord};
use fsm_core::{Acceptance, Builder, Kind, Machine, Verdict};
use insta::assert_snapshot;

use crate::support::options;

/// What the editor allows with every edit.
const QUICK: u64 = 50_000;

/// A machine that starts in `S` with `Z` on the stack, and whose final state is `F`. A rule is like `S ab Z T XZ`: each
/// character is a symbol, and `-` is none.
fn pushdown(acceptance: Acceptance, rules: &str) -> Machine {
    fn symbols(text: &str) -> Vec<&str> {
        text.split_inclusive(|_| true).filter(|symbol| *symbol != "-").collect()
    }
    let mut builder = Builder::new(Kind::Pushdown);
    builder
        .start("S")
        .finals(["F"])
        .acceptance(acceptance)
        .initial_stack(&["Z"]);
    for rule in rules.split(", ") {
        let [from, read, pop, to, push] = rule.split(' ').collect::<Vec<_>>()[..] else {
            panic!("{rule} does not have five parts")
        };
        builder.sequence_rule(from, &symbols(read), &symbols(pop), to, &symbols(push));
    }
    builder.build().unwrap()
}

fn hints_within(machine: &Machine, word: &str, tests: &[(&str, bool)], work: u64) -> Hints {
    let word = machine.word(word);
    let tests: Vec<_> = tests
        .iter()
        .map(|&(test, accept)| (machine.word(test), accept))
        .collect();
    let options = options(|options| options.max_saturation = work);
    ComputationGraph::new(machine, &word, &options).unwrap().hints(&tests)
}

/// For a faulty machine for aⁿbⁿ, with tests that pin the language down.
fn hints_for_anbn(rules: &str) -> String {
    let tests = ["a", "b", "ba", "aab", "abb", "abab", "aabbb", "aaabb"].map(|test| (test, false));
    let machine = pushdown(Acceptance::Both, rules);
    hints_within(&machine, "aabb", &tests, QUICK).lines.join("\n")
}

#[test]
fn a_wrong_push_is_found() {
    assert_snapshot!(hints_for_anbn("S a - S XX, S - - M -, M b X M -, M - Z F -"), @r"
    the nearest accepted word is abb: delete the a at position 2
    any one of these changes would accept the word and break no test:
      push X instead of XX in S a, ε -> S, XX
      pop XX instead of X in M b, X -> M, ε
      add the rule S a, X -> M, X
    ");
}

#[test]
fn a_wrong_pop_is_found() {
    assert_snapshot!(hints_for_anbn("S a - S X, S - - M -, M b Z M -, M - Z F -"), @r"
    the nearest accepted word is the empty word: delete the a at position 1, delete the a at position 2, delete the b at position 3 and make 1 more edit
    any one of these changes would accept the word and break no test:
      push Z instead of X in S a, ε -> S, X
      pop X instead of Z in M b, Z -> M, ε
      add the rule M b, X -> M, ε
    ");
}

#[test]
fn a_wrong_target_is_found() {
    assert_snapshot!(hints_for_anbn("S a - S X, S - - M -, M b X F -, M - Z F -"), @r"
    the nearest accepted word is the empty word: delete the a at position 1, delete the a at position 2, delete the b at position 3 and make 1 more edit
    any one of these changes would accept the word and break no test:
      add the rule F b, X -> S, ε
      add the rule F b, X -> M, ε
      redirect M b, X -> F, ε to M
    ");
}

#[test]
fn a_missing_rule_is_found() {
    assert_snapshot!(hints_for_anbn("S a - S X, M b X M -, M - Z F -"), @r"
    the machine accepts no word at all: no rules lead from S to F
    any one of these changes would accept the word and break no test:
      add the rule S a, X -> M, XX
      add the rule S b, X -> M, ε
      add the rule S ε, X -> M, X
    ");
}

#[test]
fn another_way_to_accept_or_a_final_state_may_do() {
    assert_snapshot!(hints_for_anbn("S a - S X, S - - M -, M b X M -, M - Z F Z"), @r"
    the machine accepts no word at all: no computation reaches F with an empty stack
    any one of these changes would accept the word and break no test:
      accept in a final state, whatever is on the stack
      push ε instead of Z in M ε, Z -> F, Z
      add the rule M ε, Z -> F, ε
    ");
    assert_snapshot!(hints_for_anbn("S a - S X, S - - M -, M b X M -, M - Z E -"), @r"
    the machine accepts no word at all: no rules lead from S to F
    any one of these changes would accept the word and break no test:
      make E final
      add the rule E ε, ε -> F, ε
      accept with an empty stack, in whatever state
    ");
}

#[test]
fn an_empty_language_is_explained_by_the_way_to_accept() {
    let reason = |way| {
        hints_within(&pushdown(way, "S a X F -"), "a", &[], QUICK)
            .lines
            .remove(0)
    };
    assert_snapshot!([Acceptance::FinalState, Acceptance::EmptyStack].map(reason).join("\n"), @r"
    the machine accepts no word at all: the stack never lets a computation reach F
    the machine accepts no word at all: no computation empties the stack
    ");
}

#[test]
fn a_label_of_several_symbols_is_changed_whole() {
    let machine = pushdown(Acceptance::Both, "S ab Z F Z");
    let hints = hints_within(&machine, "ab", &[], QUICK);
    assert_snapshot!(hints.lines.join("\n"), @r"
    the machine accepts no word at all: no computation reaches F with an empty stack
    any one of these changes would accept the word:
      push ε instead of Z in S ab, Z -> F, Z
      accept in a final state, whatever is on the stack
      add the rule F ε, Z -> F, ε
    ");

    let rule = machine.rules().last().unwrap().id();
    let push = StackWord::default();
    let mended = Repair::ChangePush { rule, push }.apply(&machine).unwrap();
    assert_eq!(mended.apply(&mended.word("ab")), Ok(Verdict::Accept));
    assert!(mended.states().any(|state| mended.waypoint(state) == Some("ab")));
}

#[test]
fn a_foreign_symbol_is_edited_away_and_no_change_is_offered() {
    let machine = pushdown(Acceptance::FinalState, "S a - S X, S b X F X");
    let hints = hints_within(&machine, "aacb", &[], QUICK);
    assert_eq!(hints.nearest.unwrap().edits.len(), 1);
    assert_eq!(hints.repairs, []);
}

#[test]
fn a_search_that_runs_out_of_work_claims_nothing() {
    let machine = pushdown(Acceptance::Both, "S a - S X, S - - M -, M b X M -, M - Z F -");
    let word = "ba".repeat(20);
    let hints = hints_within(&machine, &word, &[], 500);
    assert!(hints.is_cut_short && !hints.accepts_nothing && hints.nearest.is_none());
    assert_eq!(
        hints_within(&machine, &word, &[], u64::MAX)
            .nearest
            .unwrap()
            .edits
            .len(),
        20
    );
}

#[test]
fn a_shortest_word_of_exponential_length_is_not_spelled_out() {
    let names: Vec<String> = (0..=40).map(|level| format!("X{level}")).collect();
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").finals(["S"]).initial_stack(&[&names[0]]);
    for pair in names.windows(2) {
        builder.pushdown_rule("S", None, &[&pair[0]], "S", &[&pair[1], &pair[1]]);
    }
    builder.pushdown_rule("S", Some("a"), &[&names[40]], "S", &[]);
    assert!(hints_within(&builder.build().unwrap(), "a", &[], QUICK).is_cut_short);
}
