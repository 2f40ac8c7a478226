//! A machine by names, and giving its parts other names.

use fsm_core::description::{Description, FreshNames, NamedRule, Rename, ReshapeError};
use fsm_core::{Kind, Machine};
use fsm_testkit::{anbn, dfa, ndfa, pushdown, seeded, turing, turing_machine};
use insta::assert_snapshot;
use proptest::prelude::*;

fn rename(old: &str, new: &str) -> Rename {
    Rename {
        old: old.to_owned(),
        new: new.to_owned(),
    }
}

fn rules(description: &Description) -> String {
    let machine = description.build().unwrap();
    let rules: Vec<String> = machine.rules().map(|rule| rule.to_string()).collect();
    rules.join("; ")
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn building_a_description_gives_the_machine_back(machine in prop_oneof![dfa(), ndfa(5), pushdown(), turing()]) {
        let description = Description::of(&machine);
        prop_assert_eq!(Description::of(&description.build().unwrap()), description);
    }
}

#[test]
fn the_dead_state_of_a_dfa_is_not_listed() {
    let machine = Machine::dfa(["S"], ["a", "b"], "S", ["S"], [("S", "a", "S")]).unwrap();
    let description = Description::of(&machine);
    assert!(description.has_dead_state);
    assert_eq!(description.states, ["S"]);
    assert_eq!(description.rules, [NamedRule::new("S", Some("a"), "S")]);
}

#[test]
fn building_reports_unlisted_names_and_parts_of_another_kind() {
    let mut description = Description::new(Kind::Ndfa, "S");
    description.rules.push(NamedRule::new("S", None, "T"));
    description.left_marker = Some("@".to_owned());
    assert_snapshot!(description.build().unwrap_err(), @r"
    a left-end marker does not belong in this kind of machine
    rule 1: T is not one of the machine's states; add T to the states, or use one that is there
    ");
}

#[test]
fn fresh_names_skip_those_that_are_taken_or_not_allowed() {
    let mut fresh = FreshNames::besides(["Q-1", "A"]);
    assert_eq!([fresh.state(), fresh.state()], ["Q-0", "Q-2"]);
    assert_eq!(fresh.letter(|letter| letter != "B").unwrap(), "C");
    assert_eq!(fresh.letter(|_| true).unwrap(), "D");
}

#[test]
fn states_are_renamed_all_at_once() {
    let mut description = Description::of(&anbn());
    description
        .rename_states(&[rename("S", "M"), rename("M", "S")])
        .unwrap();
    assert_eq!(description.start, "M");
    assert_eq!(description.finals, ["S"]);
    assert_snapshot!(rules(&description), @"M a, ε -> M, X; M ε, ε -> S, ε; S b, X -> S, ε");
}

#[test]
fn renaming_cannot_merge_two_states() {
    let mut description = Description::of(&anbn());
    let renamed = description.rename_states(&[rename("S", "M")]);
    assert_eq!(renamed, Err(ReshapeError::NameTaken("M".to_owned())));
    assert_eq!(description, Description::of(&anbn()));
}

#[test]
fn a_stack_symbol_is_renamed_wherever_it_is_used() {
    let mut description = Description::of(&anbn());
    description.initial_stack = vec!["X".to_owned()];
    description.rename_stack_symbols(&[rename("X", "Y")]).unwrap();
    assert_eq!(description.initial_stack, ["Y"]);
    assert_snapshot!(rules(&description), @"S a, ε -> S, Y; S ε, ε -> M, ε; M b, Y -> M, ε");
}

#[test]
fn the_blank_takes_any_name_but_another_symbols() {
    let mut description = Description::of(&turing_machine("S_TaR TaY_L").build().unwrap());
    assert_snapshot!(description.rename_blank("a").unwrap_err(), @"a cannot be the blank, since it is an ordinary symbol");

    description.rename_blank("B").unwrap();
    assert_eq!(description.blank.as_deref(), Some("B"));
    assert_snapshot!(rules(&description), @"S B -> T, a, R; T a -> Y, B, L");
}
