//! Telling a Turing machine's input from its marks, and what grades make of that.

use fsm_core::language::{Alphabet, Caveat, Comparison, Grade, Limits, Mark, Rubric, compare};
use fsm_core::{Machine, Word};

use crate::samples::{expression, turing};

/// `aⁿbⁿ`, crossing out with these two marks.
fn crossing_out(for_a: char, for_b: char) -> Machine {
    let rules = "SaR1R S2C2R S_Y_S RaRaR R2R2R RbL2L LaLaL L2L2L L1S1R C2C2R C_Y_S";
    turing(&rules.replace('1', &for_a.to_string()).replace('2', &for_b.to_string()))
}

/// The input symbols, then the doubtful ones after a question mark.
fn alphabet(machine: &Machine, examples: &[&str]) -> String {
    let examples: Vec<Word<'_>> = examples.iter().map(|text| machine.word(text)).collect();
    let alphabet = Alphabet::of(machine, &examples);
    alphabet.symbols().chain(["?"]).chain(alphabet.doubtful()).collect()
}

fn mark(reference: &Machine, submission: &Machine, alphabet: Option<&[&str]>) -> Mark {
    let mut rubric = Rubric::new(reference);
    rubric.limits.max_length = Some(4);
    rubric.limits.work = 200_000;
    rubric.limits.alphabet = alphabet.map(Alphabet::given);
    rubric.mark(submission)
}

#[test]
fn marks_that_a_machine_reads_back_are_no_input() {
    for (for_a, for_b) in [('X', 'Z'), ('x', 'y'), ('#', '$'), ('0', '7')] {
        assert_eq!(alphabet(&crossing_out(for_a, for_b), &[]), "ab?");
    }
}

#[test]
fn symbols_that_are_only_overwritten_with_each_other_are_input() {
    assert_eq!(alphabet(&turing("S0S1R S1T0R T0T1R T1T0R T_Y_S"), &[]), "01?");
}

#[test]
fn input_that_is_restored_at_the_end_is_still_input() {
    assert_eq!(alphabet(&turing("SaSXR SbSZR S_L_L LXLaL LZLbL L_Y_S"), &[]), "ab?");
}

#[test]
fn a_mark_that_is_named_like_the_input_is_doubtful() {
    assert_eq!(alphabet(&crossing_out('X', 'c'), &[]), "ab?c");
}

#[test]
fn an_example_settles_that_a_symbol_is_input() {
    assert_eq!(alphabet(&crossing_out('X', 'c'), &["acb"]), "abc?");
}

#[test]
fn right_machines_with_different_marks_are_correct_and_agree() {
    let reference = crossing_out('X', 'Z');
    let submission = crossing_out('Z', 'x');
    assert_eq!(mark(&reference, &submission, None).grade, Grade::Correct);

    let mut limits = Limits::default();
    limits.max_length = Some(4);
    assert_eq!(compare(&reference, &submission, &limits), Comparison::AgreeUpTo(4));
}

#[test]
fn a_difference_on_a_doubtful_symbol_is_undecided_until_the_alphabet_is_given() {
    let reference = crossing_out('X', 'c');
    let submission = crossing_out('X', 'Z');

    let unsure = mark(&reference, &submission, None);
    assert_eq!(
        (unsure.grade, unsure.caveat),
        (Grade::Undecided, Some(Caveat::DoubtfulSymbol))
    );
    assert_eq!(unsure.undecided_on.unwrap().to_string(), "c");

    assert_eq!(mark(&reference, &submission, Some(&["a", "b"])).grade, Grade::Correct);
    assert_eq!(
        mark(&reference, &submission, Some(&["a", "b", "c"])).grade,
        Grade::Wrong
    );
}

#[test]
fn an_automaton_that_accepts_a_foreign_symbol_is_wrong_unless_the_alphabet_is_given() {
    for reference in [expression("a*"), turing("SaSaR S_Y_S")] {
        let submission = expression("a*|c");
        assert_eq!(
            mark(&reference, &submission, None)
                .wrongly_accepted
                .unwrap()
                .to_string(),
            "c"
        );
        assert_eq!(mark(&reference, &submission, Some(&["a", "b"])).grade, Grade::Correct);
    }
}

#[test]
fn machines_that_only_compute_are_not_correct_with_another_tape() {
    let computing = |rules| {
        let mut builder = fsm_core::Builder::new(fsm_core::Kind::Turing);
        builder.start("S");
        for (read, write) in rules {
            let action = fsm_core::TapeAction {
                read: fsm_core::Read::Symbol(read),
                write: Some(write),
                step: fsm_core::Move::Right,
            };
            builder.turing_rule("S", &[action], "S");
        }
        builder.build().unwrap()
    };
    let flip = computing([("0", "1"), ("1", "0")]);
    assert_eq!(mark(&flip, &flip, None).grade, Grade::Correct);

    let other = mark(&flip, &computing([("0", "1"), ("1", "1")]), None);
    assert_eq!(other.grade, Grade::Wrong);
    assert_eq!(other.wrong_tape.unwrap().word.to_string(), "1");
}
