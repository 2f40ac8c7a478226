//! Machines that compute, compared by the tapes that they leave.

use fsm_core::language::{Caveat, Comparison, Grade, Mark, Rubric, compare};
use fsm_core::{Builder, Kind, Machine, Move, TapeAction};
use fsm_testkit::turing_machine;

use crate::support::*;

const FLIP: &str = "S0S1R S1S0R S_Y_S";
const ONES: &str = "S0S1R S1S1R S_Y_S";

fn accepting(rules: &str) -> Machine {
    turing_machine(rules).build().unwrap()
}

/// The same rules without an accept state, but with these halting states.
fn halting(rules: &str, finals: &[&str]) -> Machine {
    let mut builder = Builder::new(Kind::Turing);
    builder.start("S").finals(finals);
    for rule in rules.split(' ') {
        let [from, read, to, write, step] = std::array::from_fn(|place| &rule[place..=place]);
        let step = match step {
            "L" => Move::Left,
            "R" => Move::Right,
            _ => Move::Stay,
        };
        builder.turing_rule(from, &[TapeAction::new(read, write, step)], to);
    }
    builder.build().unwrap()
}

fn quick_mark(reference: &Machine, submission: &Machine, compare_tapes: bool) -> Mark {
    let mut rubric = Rubric::new(reference);
    rubric.limits.max_length = Some(4);
    rubric.limits.work = 100_000;
    rubric.limits.compare_tapes = compare_tapes;
    rubric.mark(submission)
}

fn fault(mark: &Mark) -> String {
    let wrong = mark.wrong_tape.as_ref().unwrap_or_else(|| panic!("{mark:?}"));
    assert_eq!(mark.grade, Grade::Wrong);
    format!("{}: {}, not {}", wrong.word, wrong.found, wrong.expected)
}

#[test]
fn another_tape_is_wrong_where_the_reference_only_halts() {
    let reference = halting(FLIP, &["Y"]);
    for submission in [halting(ONES, &[]), accepting(ONES), expression("(0|1)*")] {
        let mark = quick_mark(&reference, &submission, false);
        assert!(["1: 1, not 0", "0: 0, not 1"].contains(&fault(&mark).as_str()));
        assert!(mark.is_shortest && mark.is_proved());
    }
}

#[test]
fn the_head_the_place_of_the_result_and_the_way_of_halting_do_not_count() {
    let reference = halting(FLIP, &["Y"]);
    let rewinding = halting("S0S1R S1S0R S_B_L B0B0L B1B1L", &[]);
    let shifting = accepting("S0A_R S1B_R S_Y_S A0A1R A1B1R B0A0R B1B0R A_Y1S B_Y0S");
    let never_accepting = accepting("S0S1R S1S0R");
    for submission in [accepting(FLIP), rewinding, shifting, never_accepting] {
        assert_eq!(quick_mark(&reference, &submission, false).grade, Grade::Correct);
    }
}

#[test]
fn a_blank_inside_the_result_counts() {
    let mark = quick_mark(
        &halting(FLIP, &[]),
        &halting("S0T1R S1T0R T0U_R T1S0R U_Y1R", &[]),
        false,
    );
    assert_eq!(fault(&mark), "00: 1_1, not 11");
}

#[test]
fn a_reference_that_accepts_everything_and_writes_results_computes() {
    assert_eq!(
        fault(&quick_mark(&accepting(FLIP), &accepting(ONES), false)),
        "1: 1, not 0"
    );
    let found = compare(&accepting(FLIP), &accepting(ONES), &up_to(3));
    assert!(matches!(found, Comparison::DifferentTapes(tapes) if tapes.found.to_string() == "0"));
}

#[test]
fn one_that_only_passes_over_its_input_or_crosses_it_out_may_not() {
    for rules in ["S0S0R S1S1R S_Y_S", "S0S_R S1S_R S_Y_S", "S0SXR S1SXR S_Y_S"] {
        let mark = quick_mark(&accepting(rules), &accepting(FLIP), false);
        assert_eq!(
            (mark.grade, mark.caveat),
            (Grade::Undecided, Some(Caveat::OtherTape)),
            "{rules}"
        );
    }
}

#[test]
fn the_tapes_of_a_reference_that_rejects_count_only_when_asked() {
    let reference = accepting("S1S1R S0T1R T1T1R T_U_L U1Y_S");
    let keeps_the_sign = accepting("S1S1R S0T0R T1T1R T_Y_S");
    assert_eq!(quick_mark(&reference, &keeps_the_sign, false).grade, Grade::Correct);
    assert_eq!(fault(&quick_mark(&reference, &keeps_the_sign, true)), "0: 0, not ε");

    // It has no way to reject what is no sum.
    let only_halts = halting("S1S1R S0T1R T1T1R T_U_L U1Y_S", &[]);
    assert_eq!(quick_mark(&reference, &only_halts, true).grade, Grade::Correct);
}

#[test]
fn a_word_on_which_the_reference_gets_stuck_is_no_input() {
    let reference = halting("S1S1R S0T1R T1T1R T_U_L U1Y_S", &["Y"]);
    let tolerant = halting("S1S1R S0S1R S_U_L U1Y_S", &["Y"]);
    assert_eq!(quick_mark(&reference, &tolerant, false).grade, Grade::Correct);

    let always_stuck = halting("S0S1R S1S0R", &["Y"]);
    assert_eq!(quick_mark(&always_stuck, &tolerant, false).grade, Grade::Undecided);
}

#[test]
fn a_reference_with_a_choice_has_no_one_result() {
    let mark = quick_mark(&halting("S0Y0S S0Y1S S1Y1S", &[]), &halting("S0Y1S S1Y1S", &[]), false);
    assert_ne!(mark.grade, Grade::Wrong);
}

#[test]
fn a_wrong_tape_on_a_long_word_is_found_and_shortened() {
    let reference = halting("S1S0R", &[]);
    let tires = halting("S1A0R A1B0R B1C0R C1D0R D1E0R E1F0R F1G0R", &[]);
    let mark = quick_mark(&reference, &tires, false);
    assert_eq!(fault(&mark), "11111111: 00000001, not 00000000");
    assert!(!mark.is_shortest);
}
