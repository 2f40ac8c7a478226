//! Machines that compute, compared by the tapes that they leave.

use fsm_core::language::{Alphabet, Caveat, Comparison, Grade, Mark, Rubric, compare, compare_in_detail};
use fsm_core::{Builder, Kind, Machine, Move, TapeAction};
use fsm_testkit::turing_machine;

use crate::support::*;

const FLIP: &str = "S0S1R S1S0R S_Y_S";
/// Adds in unary, with `0` for the plus sign, and rejects what is no sum.
const ADD: &str = "S1S1R S0T1R T1T1R T_U_L U1Y_S";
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

fn quick_mark(reference: &Machine, submission: &Machine, compare_tapes: Option<bool>) -> Mark {
    let mut rubric = Rubric::new(reference);
    rubric.limits.max_length = Some(4);
    rubric.limits.work = 100_000;
    rubric.limits.options.max_steps = 1_000;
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
        let mark = quick_mark(&reference, &submission, None);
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
        assert_eq!(quick_mark(&reference, &submission, None).grade, Grade::Correct);
    }
}

#[test]
fn a_blank_inside_the_result_counts() {
    let mark = quick_mark(
        &halting(FLIP, &[]),
        &halting("S0T1R S1T0R T0U_R T1S0R U_Y1R", &[]),
        None,
    );
    assert_eq!(fault(&mark), "00: 1_1, not 11");
}

#[test]
fn a_reference_that_accepts_everything_and_writes_results_computes() {
    assert_eq!(
        fault(&quick_mark(&accepting(FLIP), &accepting(ONES), None)),
        "1: 1, not 0"
    );
    let found = compare(&accepting(FLIP), &accepting(ONES), &up_to(3));
    assert!(matches!(found, Comparison::DifferentTapes(tapes) if tapes.found.to_string() == "0"));
}

#[test]
fn one_that_only_passes_over_its_input_or_crosses_it_out_may_not() {
    for rules in ["S0S0R S1S1R S_Y_S", "S0S_R S1S_R S_Y_S", "S0SXR S1SXR S_Y_S"] {
        let mark = quick_mark(&accepting(rules), &accepting(FLIP), None);
        assert_eq!(
            (mark.grade, mark.caveat),
            (Grade::Undecided, Some(Caveat::OtherTape)),
            "{rules}"
        );
    }
}

#[test]
fn the_tapes_of_a_reference_that_rejects_count_when_asked() {
    let reference = accepting(ADD);
    let keeps_the_sign = accepting("S1S1R S0T0R T1T1R T_Y_S");
    assert_eq!(
        quick_mark(&reference, &keeps_the_sign, Some(false)).grade,
        Grade::Correct
    );
    assert_eq!(
        fault(&quick_mark(&reference, &keeps_the_sign, Some(true))),
        "0: 0, not ε"
    );

    // It has no way to reject what is no sum.
    let only_halts = halting(ADD, &[]);
    assert_eq!(quick_mark(&reference, &only_halts, Some(true)).grade, Grade::Correct);
}

#[test]
fn a_word_on_which_the_reference_gets_stuck_is_no_input() {
    let reference = halting(ADD, &["Y"]);
    let tolerant = halting("S1S1R S0S1R S_U_L U1Y_S", &["Y"]);
    assert_eq!(quick_mark(&reference, &tolerant, None).grade, Grade::Correct);

    let always_stuck = halting("S0S1R S1S0R", &["Y"]);
    assert_eq!(quick_mark(&always_stuck, &tolerant, None).grade, Grade::Undecided);
}

#[test]
fn a_reference_with_a_choice_has_no_one_result() {
    let mark = quick_mark(&halting("S0Y0S S0Y1S S1Y1S", &[]), &halting("S0Y1S S1Y1S", &[]), None);
    assert_ne!(mark.grade, Grade::Wrong);
}

#[test]
fn a_wrong_tape_on_a_long_word_is_found_and_shortened() {
    let reference = halting("S1S0R", &[]);
    let tires = halting("S1A0R A1B0R B1C0R C1D0R D1E0R E1F0R F1G0R", &[]);
    let mark = quick_mark(&reference, &tires, None);
    assert_eq!(fault(&mark), "11111111: 00000001, not 00000000");
    assert!(!mark.is_shortest);
}

/// Without the alphabet, an adder's `1` might be a mark.
fn binary_rubric(reference: &Machine) -> Rubric<'_> {
    let mut rubric = Rubric::new(reference);
    rubric.limits.alphabet = Some(Alphabet::given(["0", "1"]));
    rubric.limits.max_length = Some(4);
    rubric.limits.work = 1_000_000;
    rubric
}

fn doubt(mark: &Mark) -> Caveat {
    assert_eq!(mark.grade, Grade::Undecided, "{mark:?}");
    mark.caveat.unwrap_or_else(|| panic!("{mark:?}"))
}

#[test]
fn another_tape_is_in_doubt_where_the_reference_rejects_and_writes_results() {
    let keeps = accepting("S1S1R S0T0R T1T1R T_Y_S");
    let erases = accepting("S1S_R S0T_R T1T_R T_Y_S");
    for (submission, tapes) in [
        (&keeps, "0: 0, ε"),
        (&erases, "01: ε, 1"),
        (&expression("1*01*"), "0: 0, ε"),
    ] {
        let mark = binary_rubric(&accepting(ADD)).mark(submission);
        assert_eq!(doubt(&mark), Caveat::OtherTape);
        let both = mark.doubtful_tape.unwrap();
        assert_eq!(format!("{}: {}, {}", both.word, both.found, both.expected), tapes);
    }
    assert_eq!(quick_mark(&accepting(ADD), &accepting(ADD), None).grade, Grade::Correct);
    assert_eq!(doubt(&quick_mark(&accepting(ADD), &keeps, None)), Caveat::OtherTape);

    for [first, second] in [[&keeps, &accepting(ADD)], [&accepting(ADD), &keeps]] {
        let findings = compare_in_detail(first, second, &up_to(3));
        assert!(matches!(findings.comparison, Comparison::MayDiffer { .. }));
        assert_eq!(findings.doubtful_tape.unwrap().word.to_string(), "0");
    }
}

/// For `1*01*`: they pass over the word, erase it and cross it out.
const RECOGNIZERS: [&str; 3] = [
    "S1S1R S0T0R T1T1R T_Y_S",
    "S1S_R S0T_R T1T_R T_Y_S",
    "S1SXR S0TXR T1TXR T_Y_S",
];

#[test]
fn the_tapes_of_plain_recognizers_do_not_count() {
    for reference in RECOGNIZERS {
        for submission in RECOGNIZERS.into_iter().chain([ADD]) {
            let mark = quick_mark(&accepting(reference), &accepting(submission), None);
            assert_eq!(mark.grade, Grade::Correct, "{reference} {submission}");
        }
    }
}

#[test]
fn nor_does_the_unread_rest_of_a_word() {
    let erases_up_to_a_zero = accepting("S1S_R S0Y_R");
    let mark = quick_mark(&erases_up_to_a_zero, &accepting("S1S1R S0Y0R"), None);
    assert_eq!(mark.grade, Grade::Correct);
    let mark = quick_mark(&erases_up_to_a_zero, &halting("S1S_R S0Y_R", &["Y"]), None);
    assert_eq!(text(&mark.wrongly_accepted), "ε");
}

#[test]
fn tapes_never_count_if_that_is_asked_for() {
    for reference in [accepting(FLIP), halting(FLIP, &["Y"])] {
        assert_eq!(
            quick_mark(&reference, &accepting(ONES), Some(false)).grade,
            Grade::Correct
        );
    }
    let mark = quick_mark(&accepting(ADD), &halting(ADD, &[]), Some(false));
    assert_eq!(text(&mark.wrongly_accepted), "ε");
}

#[test]
fn a_submission_that_only_halts_need_not_reject_where_the_reference_computes() {
    let successor = accepting("S1A1R A1A1R A_Y1R");
    assert_eq!(
        quick_mark(&successor, &halting("S1S1R S_H1R", &["H"]), None).grade,
        Grade::Correct
    );
    assert_eq!(
        fault(&quick_mark(&successor, &halting("S1S1R", &[]), None)),
        "1: 1, not 11"
    );

    let (reference, submission) = (accepting(ADD), halting(ADD, &["Y"]));
    assert_eq!(binary_rubric(&reference).mark(&submission).grade, Grade::Correct);
    let census = binary_rubric(&reference).census(&submission);
    assert_eq!(
        (census.lengths[3].in_reference, census.lengths[3].wrongly_accepted),
        (3.0, 0.0)
    );
}

#[test]
fn but_it_must_against_a_plain_recognizer() {
    for rules in RECOGNIZERS {
        let (reference, submission) = (accepting(rules), halting(rules, &["Y"]));
        let mark = quick_mark(&reference, &submission, None);
        assert_eq!((text(&mark.wrongly_accepted).as_str(), mark.is_shortest), ("ε", true));
        assert_eq!(
            Rubric::new(&reference).census(&submission).lengths[3].wrongly_accepted,
            5.0
        );
    }
}

#[test]
fn and_it_is_in_doubt_against_one_that_may_be_either() {
    let erases_a_last_zero = "S0S0R S1S1R S_T_L T0Y_S";
    let marks_all_but_the_empty_word = "S0TXR S1TZR T0TXR T1TZR T_Y_S";
    for rules in [erases_a_last_zero, marks_all_but_the_empty_word] {
        let mark = quick_mark(&accepting(rules), &halting(rules, &["Y"]), None);
        assert_eq!(doubt(&mark), Caveat::CannotReject, "{rules}");
    }
}

#[test]
fn nothing_passes_without_a_word_that_was_compared() {
    let spins = halting("S0S0S S1S1S S_S_S", &[]);
    let always_stuck = halting("S0S1R S1S0R", &["Y"]);
    for submission in [&spins, &always_stuck] {
        assert_eq!(
            doubt(&quick_mark(&always_stuck, submission, None)),
            Caveat::NothingCompared
        );
    }
    let rejects_all = accepting("S0S1R S1S0R");
    assert_eq!(
        doubt(&quick_mark(&rejects_all, &spins, Some(true))),
        Caveat::NothingCompared
    );
}

#[test]
fn only_words_that_were_compared_are_counted() {
    let takes_one_symbol = halting("S0A1R S1A0R A_Y_S", &["Y"]);
    let mark = binary_rubric(&takes_one_symbol).mark(&takes_one_symbol);
    assert_eq!((mark.grade, mark.longer_words.count), (Grade::Correct, 0));
}
