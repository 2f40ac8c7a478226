//! What becomes of a Turing machine's computations, by the deterministic run and by the breadth-first search.

use fsm_core::{Builder, HaltCause, Kind, Machine, Move, Options, Runner, Stepper, Survey, TapeAction, Verdict};
use fsm_testkit::{seeded, turing, turing_machine, word};
use proptest::prelude::*;

use crate::support::{names, options, path, replays_to_acceptance, survey};

/// A cut-off this small makes even a machine without choices go through the breadth-first search.
const SMALL_CUTOFF: u64 = 1_000;

fn both_engines() -> [Options; 2] {
    [
        Options::default(),
        options(|options| options.cutoff = Some(SMALL_CUTOFF)),
    ]
}

/// The tapes of the first halt, each with its head's cell in brackets.
fn halting_tapes(machine: &Machine, text: &str, options: &Options) -> Vec<String> {
    const REACH: usize = 100;
    let word = machine.word(text);
    let stepper = Stepper::new(machine, &word, options).unwrap();
    let survey = survey(machine, text, options);
    let tapes = survey.halts[0].configuration.tapes();
    tapes.iter().map(|tape| stepper.tape_text(tape, REACH)).collect()
}

#[test]
fn the_four_state_busy_beaver_writes_thirteen_ones_in_107_steps() {
    let rules = "S_B1R S1B1L B_S1L B1C_L C_Y1R C1D1L D_D1R D1S_R";
    let machine = turing_machine(rules).build().unwrap();
    for options in both_engines() {
        let survey = survey(&machine, "", &options);
        assert_eq!(survey.verdict, Verdict::Accept);
        assert_eq!(survey.steps, Some(107));
        assert_eq!(halting_tapes(&machine, "", &options), ["1[_]111111111111"]);
    }
}

#[test]
fn a_machine_halts_where_no_rule_fits() {
    let machine = turing_machine("SaSxR SbTbS").build().unwrap();
    for options in both_engines() {
        let survey = survey(&machine, "aab", &options);
        assert_eq!(survey.verdict, Verdict::Reject);
        assert_eq!(names(&machine, &survey.ends), ["T"]);
        assert_eq!(survey.halts[0].cause, HaltCause::NoRule);
        assert_eq!(halting_tapes(&machine, "aab", &options), ["xx[b]"]);
    }
}

#[test]
fn a_rule_that_would_move_off_the_left_end_halts_and_is_not_used() {
    let mut builder = turing_machine("SaYaL");
    builder.left_end();
    let machine = builder.build().unwrap();
    let rule = machine.rules().next().unwrap().id();
    for options in both_engines() {
        let survey = survey(&machine, "a", &options);
        assert_eq!(survey.verdict, Verdict::Reject);
        assert_eq!(survey.halts[0].cause, HaltCause::LeftEnd(rule));
        assert_eq!(survey.rules, []);
    }
}

#[test]
fn a_final_state_halts_at_once_unless_acceptance_is_by_halting() {
    let mut builder = turing_machine("SaYaR YbSbR");
    let at_once = builder.clone().build().unwrap();
    builder.accept_on_halting();
    let by_halting = builder.build().unwrap();
    for options in both_engines() {
        assert_eq!(survey(&at_once, "ab", &options).verdict, Verdict::Accept);
        assert_eq!(survey(&by_halting, "ab", &options).verdict, Verdict::Reject);
        assert_eq!(survey(&by_halting, "aba", &options).verdict, Verdict::Accept);
    }
}

#[test]
fn only_the_states_inside_a_loop_are_looping() {
    let machine = turing_machine("SaTaR T_UxL UaVaR VxU_L V_UxL").build().unwrap();
    for options in both_engines() {
        let survey = survey(&machine, "a", &options);
        assert_eq!(survey.verdict, Verdict::Reject);
        assert_eq!(names(&machine, &survey.looping), ["U", "V"]);
        assert_eq!(survey.exhausted, None);
    }
}

#[test]
fn the_head_can_start_inside_the_word() {
    let machine = turing_machine("SbTxL").build().unwrap();
    for mut options in both_engines() {
        options.head = Some(2);
        assert_eq!(halting_tapes(&machine, "aaba", &options), ["a[a]xa"]);
    }
}

#[test]
fn a_machine_without_accept_states_computes_its_tapes() {
    // It copies the word leftwards onto tape 2 and rightwards onto tape 3, further than a tape's first allocation.
    let copy = [
        TapeAction::new("a", "b", Move::Right),
        TapeAction::new("_", "a", Move::Left),
        TapeAction::new("_", "a", Move::Right),
    ];
    let mut builder = Builder::new(Kind::Turing);
    builder.tapes(3).start("S").turing_rule("S", &copy, "S");
    let machine = builder.build().unwrap();
    let text = "a".repeat(40);
    for options in both_engines() {
        assert_eq!(survey(&machine, &text, &options).verdict, Verdict::Halt);
        assert_eq!(
            halting_tapes(&machine, &text, &options),
            ["b".repeat(40) + "[_]", format!("[_]{text}"), format!("{text}[_]")]
        );
    }
}

#[test]
fn a_rejection_has_a_trace_only_if_there_was_no_choice() {
    let machine = turing_machine("SaTaR SbTbR SbUbR").build().unwrap();
    for options in both_engines() {
        let mut runner = Runner::new(&machine, options);
        assert_eq!(path(&runner.trace(&machine.word("a")).unwrap()), "S T");
        assert_eq!(runner.trace(&machine.word("b")).unwrap().rules(), None);
    }
}

#[test]
fn a_computation_that_runs_for_ever_does_not_hide_one_that_accepts() {
    let machine = turing_machine("S_SxR S_T_L TxYxS").build().unwrap();
    let word = machine.word("");
    let trace = machine.trace(&word).unwrap();
    assert_eq!(path(&trace), "S S T Y");
    assert!(replays_to_acceptance(&trace));
}

#[test]
fn with_choices_the_trace_of_a_computed_tape_is_the_first_to_halt() {
    let step = [TapeAction::new("_", "x", Move::Right)];
    let mut builder = Builder::new(Kind::Turing);
    builder
        .start("S")
        .turing_rule("S", &step, "Slow")
        .turing_rule("Slow", &step, "Later")
        .turing_rule("S", &step, "Quick");
    let machine = builder.build().unwrap();
    let word = machine.word("");
    let trace = machine.trace(&word).unwrap();
    assert_eq!(trace.verdict(), Verdict::Halt);
    assert_eq!(path(&trace), "S Quick");
}

/// The engines charge work differently, and the deterministic run sees a loop some steps late.
fn without_counts(mut survey: Survey) -> Survey {
    survey.work = 0;
    if !survey.looping.is_empty() {
        survey.steps = None;
    }
    survey
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn both_engines_give_the_same_survey(machine in turing(), word in word(4)) {
        let [deterministic, breadth_first] = both_engines().map(|mut options| {
            options.max_steps = 5_000;
            Runner::new(&machine, options).survey(&word).unwrap()
        });
        if breadth_first.exhausted.is_none() {
            prop_assert_eq!(without_counts(deterministic), without_counts(breadth_first));
        }
    }
}
