//! Changes of convention keep a machine's language.

use fsm_core::description::{Description, FreshNames, NamedRule, ReshapeError};
use fsm_core::{Acceptance, Machine, Move, Options, Read, Runner, TapeAction, Verdict, Word};
use fsm_testkit::{all_words, anbn, paper, pushdown, seeded, turing, turing_machine};
use proptest::prelude::*;

/// Enough for a random machine that halts on a short word. One that needs more is not compared.
const MOST_STEPS: u64 = 2_000;

fn verdict(machine: &Machine, word: &Word<'_>) -> Verdict {
    let mut options = Options::default();
    options.max_steps = MOST_STEPS;
    Runner::new(machine, options).apply(word).unwrap()
}

/// The machine after a change, which is checked to keep the verdicts on short words.
fn changed(
    machine: &Machine,
    change: impl FnOnce(&mut Description, &mut FreshNames) -> Result<(), ReshapeError>,
) -> Result<Description, ReshapeError> {
    let mut description = Description::of(machine);
    let mut fresh = FreshNames::besides(&description.states);
    change(&mut description, &mut fresh)?;

    let rebuilt = description.build().unwrap();
    for word in all_words(2) {
        let before = verdict(machine, &word);
        let after = verdict(&rebuilt, &word);
        if before != Verdict::Undecided && after != Verdict::Undecided {
            assert_eq!(before, after, "on {word}");
        }
    }
    Ok(description)
}

/// Random Turing machines that halt in their final states, and so take every change.
fn halting_turing() -> impl Strategy<Value = Machine> {
    turing().prop_filter("final states must halt", Machine::finals_halt)
}

fn actions(description: &Description) -> impl Iterator<Item = &TapeAction<String>> {
    description.rules.iter().flat_map(|rule| &rule.tapes)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_pushdown_automaton_can_accept_by_both(machine in pushdown()) {
        let description = changed(&machine, |description, fresh| {
            description.accept_by_both(fresh);
            Ok(())
        })?;
        prop_assert_eq!(description.acceptance, Some(Acceptance::Both));
        prop_assert!(description.initial_stack.is_empty());
    }

    #[test]
    fn any_pushdown_automaton_can_accept_by_final_state(machine in pushdown()) {
        let description = changed(&machine, |description, fresh| description.accept_by_final_state("Z", "$", fresh))?;
        prop_assert_eq!(description.acceptance, Some(Acceptance::FinalState));
        prop_assert_eq!(description.initial_stack, ["Z"]);
    }

    #[test]
    fn wildcards_can_be_spelled_out(machine in turing()) {
        let description = changed(&machine, |description, _| description.spell_out_wildcards())?;
        prop_assert!(!description.has_wildcards());
        prop_assert!(actions(&description).all(|action| action.write.is_some()));
    }

    #[test]
    fn writing_can_be_split_from_moving(machine in halting_turing()) {
        let description = changed(&machine, Description::split_writes_from_moves)?;
        for action in actions(&description).filter(|action| action.step != Move::Stay) {
            if let Some(written) = &action.write {
                prop_assert_eq!(&action.read, &Read::Symbol(written.clone()));
            }
        }
    }

    #[test]
    fn a_left_end_can_be_removed(machine in halting_turing()) {
        let description = changed(&machine, |description, fresh| description.remove_left_end("|", fresh))?;
        prop_assert!(!description.has_left_end);
    }
}

#[test]
fn accepting_states_are_merged_into_a_new_one() {
    let mut builder = turing_machine("SaYaR SbZbR");
    builder.accepting(["Z"]);
    let description = changed(&builder.build().unwrap(), Description::merge_accepting_states).unwrap();
    assert_eq!(description.states, ["S", "Q-0"]);
    assert_eq!(description.accepting.unwrap(), ["Q-0"]);
}

#[test]
fn rules_that_leave_a_final_state_are_dropped_unless_they_count() {
    let mut builder = turing_machine("SaYaR YaSaR");
    let mut description = Description::of(&builder.clone().build().unwrap());
    description.halt_in_finals().unwrap();
    assert_eq!(description.rules.len(), 1);

    builder.accept_on_halting();
    let mut description = Description::of(&builder.build().unwrap());
    assert_eq!(description.halt_in_finals(), Err(ReshapeError::GoesOnFromFinal));
}

#[test]
fn a_new_symbol_must_be_new() {
    let spare_is_taken = changed(&anbn(), |description, fresh| {
        description.accept_by_final_state("X", "X", fresh)
    });
    assert_eq!(spare_is_taken, Err(ReshapeError::NameTaken("X".to_owned())));

    let mut builder = turing_machine("SaYaL");
    builder.left_end();
    let wall_is_taken = changed(&builder.build().unwrap(), |description, fresh| {
        description.remove_left_end("a", fresh)
    });
    assert_eq!(wall_is_taken, Err(ReshapeError::NameTaken("a".to_owned())));
}

#[test]
fn a_change_for_another_kind_of_machine_does_nothing() {
    let rules_before: Vec<NamedRule> = Description::of(&paper()).rules;
    let description = changed(&paper(), |description, fresh| {
        description.accept_by_both(fresh);
        description.accept_by_final_state("Z", "$", fresh)?;
        description.rename_blank("B")?;
        description.spell_out_wildcards()?;
        description.merge_accepting_states(fresh)
    });
    assert_eq!(description.unwrap().rules, rules_before);
}
