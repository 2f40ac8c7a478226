//! Grades and their evidence.

use fsm_core::Word;
use fsm_core::language::{Grade, Limits, Rubric};
use fsm_testkit::anbn;

use crate::samples::{expression, turing, up_to_length};

fn text(word: Option<Word<'_>>) -> Option<String> {
    word.map(|word| word.to_string())
}

#[test]
fn a_submission_gets_a_tenth_of_a_comparisons_effort() {
    let limits = Rubric::new(&anbn()).limits;
    assert_eq!(limits.work, Limits::default().work / 10);
    assert_eq!(limits.options.max_steps, 100_000);
}

#[test]
fn a_proof_names_no_length() {
    let mark = Rubric::new(&expression("a+")).mark(&expression("a*a"));
    assert_eq!(mark.grade, Grade::Correct);
    assert_eq!(mark.tried_up_to, None);
}

#[test]
fn without_a_proof_the_length_tried_is_named() {
    let reference = expression("a*");
    let mut rubric = Rubric::new(&reference);
    rubric.limits = up_to_length(4);
    let mark = rubric.mark(&turing("SaSaR S_Y_S"));
    assert_eq!(mark.grade, Grade::Correct);
    assert_eq!(mark.tried_up_to, Some(4));
}

#[test]
fn a_language_that_is_too_small_has_only_a_rejected_word() {
    let mark = Rubric::new(&expression("a*")).mark(&expression("ε|a"));
    assert_eq!(mark.grade, Grade::Wrong);
    assert_eq!(text(mark.wrongly_accepted), None);
    assert_eq!(text(mark.wrongly_rejected).unwrap(), "aa");
}

#[test]
fn trying_words_goes_on_until_it_has_the_shortest_each_way() {
    let mark = Rubric::new(&anbn()).mark(&expression("a*|ab"));
    assert_eq!(mark.grade, Grade::Wrong);
    assert_eq!(mark.tried_up_to, None);
    assert_eq!(text(mark.wrongly_accepted).unwrap(), "a");
    assert_eq!(text(mark.wrongly_rejected).unwrap(), "aabb");
}

#[test]
fn a_forbidden_choice_is_wrong_even_with_the_right_language() {
    let reference = expression("a");
    let mut rubric = Rubric::new(&reference);
    rubric.deterministic = true;
    assert_eq!(rubric.mark(&expression("a")).grade, Grade::Correct);
    assert_eq!(rubric.mark(&expression("a|a")).grade, Grade::Wrong);
}

#[test]
fn an_undecided_mark_names_the_word() {
    let reference = expression("∅");
    let mut rubric = Rubric::new(&reference);
    rubric.limits = up_to_length(1);
    rubric.limits.options.max_steps = 100;
    let mark = rubric.mark(&turing("SbTbR T_TbR"));
    assert_eq!(mark.grade, Grade::Undecided);
    assert_eq!(text(mark.undecided_on).unwrap(), "b");
}
