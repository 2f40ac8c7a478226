//! A Turing machine that is stopped by a limit is undecided, and the survey says which limit.

use fsm_core::{Budget, Machine, RunError, Runner, Verdict};
use fsm_testkit::turing_machine;

use crate::support::{names, options, reported_progress, survey};

/// Writes for ever, without a choice.
fn runaway() -> Machine {
    turing_machine("S_SxR").build().unwrap()
}

/// Writes every word over `x` and `y`.
fn branching() -> Machine {
    turing_machine("S_SxR S_SyR").build().unwrap()
}

#[test]
fn the_step_budget_stops_a_machine_with_or_without_choices() {
    for machine in [runaway(), branching()] {
        let survey = survey(&machine, "", &options(|options| options.max_steps = 500));
        assert_eq!(survey.verdict, Verdict::Undecided);
        assert_eq!(survey.exhausted, Some(Budget::Steps));
        assert_eq!(names(&machine, &survey.cut_off), ["S"]);
    }
}

#[test]
fn the_memory_budget_stops_a_machine_with_or_without_choices() {
    for machine in [runaway(), branching()] {
        let survey = survey(&machine, "", &options(|options| options.memory_bytes = 10_000));
        assert_eq!(survey.verdict, Verdict::Undecided);
        assert_eq!(survey.exhausted, Some(Budget::Memory));
    }
}

#[test]
fn a_cutoff_stops_a_computation_after_exactly_that_many_steps() {
    // The small one goes through the breadth-first search, the large one through the deterministic run.
    for cutoff in [10, 100_001] {
        let survey = survey(&runaway(), "", &options(|options| options.cutoff = Some(cutoff)));
        assert_eq!(survey.exhausted, Some(Budget::Cutoff));
        assert_eq!(survey.steps, Some(cutoff));
    }
}

#[test]
fn a_computation_that_halts_on_its_last_allowed_step_is_not_cut_off() {
    let machine = turing_machine("SaSaR S_Y_S").build().unwrap();
    let verdict = |steps| survey(&machine, "aaa", &options(|options| options.max_steps = steps)).verdict;
    assert_eq!(verdict(3), Verdict::Undecided);
    assert_eq!(verdict(4), Verdict::Accept);
}

#[test]
fn a_long_word_does_not_use_up_the_memory_budget_by_itself() {
    let machine = turing_machine("SaSaR S_Y_S").build().unwrap();
    let no_memory = options(|options| options.memory_bytes = 0);
    assert_eq!(
        survey(&machine, &"a".repeat(1_000), &no_memory).verdict,
        Verdict::Accept
    );
}

#[test]
fn a_trace_may_be_as_long_as_its_limit_and_no_longer() {
    let machine = turing_machine("SaSaR S_Y_S").build().unwrap();
    let mut runner = Runner::new(&machine, options(|options| options.max_trace = 3));
    assert_eq!(runner.trace(&machine.word("aa")).unwrap().rules().unwrap().len(), 3);
    assert_eq!(
        runner.trace(&machine.word("aaa")).unwrap_err(),
        RunError::TraceTooLong {
            verdict: Verdict::Accept,
            limit: 3
        }
    );
}

#[test]
fn progress_is_reported_in_steps() {
    let options = options(|options| options.max_steps = 200);
    assert_eq!(reported_progress(&runaway(), "", options), [0, 16, 48, 112]);
}
