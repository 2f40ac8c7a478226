//! The runner's verbs on each kind of machine, and the errors of a run.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use fsm_core::{Kind, Machine, Options, Progress, Runner, Verdict, Word};
use fsm_testkit::{anbn, paper};
use insta::assert_snapshot;

use crate::samples::{builder, state_names, turing};

/// The states of the word's trace, in one string.
fn traced_states(machine: &Machine, text: &str) -> String {
    let word = machine.word(text);
    let configurations = machine.trace(&word).unwrap().configurations();
    state_names(machine, configurations.iter().map(|at| at.state())).concat()
}

fn error(machine: &Machine, text: &str, options: Options) -> String {
    let word = machine.word(text);
    Runner::new(machine, options).trace(&word).unwrap_err().to_string()
}

/// One machine of each kind of engine. Each accepts `ab` and rejects `abb`.
fn one_of_each_kind() -> [Machine; 3] {
    [paper(), anbn(), turing("SaTaR TbUbR U_Y_S")]
}

#[test]
fn verdicts_print_as_keywords_and_can_be_padded() {
    let verdicts = [Verdict::Accept, Verdict::Reject, Verdict::Halt, Verdict::Undecided];
    assert_eq!(
        verdicts.map(Verdict::keyword),
        ["accept", "reject", "halt", "undecided"]
    );
    assert_eq!(format!("{:6}|", Verdict::Halt), "halt  |");
}

#[test]
fn one_runner_gives_the_same_verdicts_by_every_verb() {
    for machine in one_of_each_kind() {
        let mut runner = Runner::new(&machine, Options::default());
        for (text, verdict) in [
            ("ab", Verdict::Accept),
            ("abb", Verdict::Reject),
            ("ab", Verdict::Accept),
        ] {
            let word = machine.word(text);
            assert_eq!(runner.apply(&word).unwrap(), verdict);
            assert_eq!(runner.survey(&word).unwrap().verdict, verdict);
            assert_eq!(runner.trace(&word).unwrap().verdict(), verdict);
        }
    }
}

#[test]
fn each_word_adds_at_least_its_length_to_the_work() {
    for machine in one_of_each_kind() {
        let mut runner = Runner::new(&machine, Options::default());
        for _ in 0..2 {
            let before = runner.work();
            runner.apply(&machine.word("abb")).unwrap();
            assert!(runner.work() >= before + 3);
        }
    }
}

#[test]
fn a_trace_goes_through_the_accepting_computation() {
    assert_eq!(
        one_of_each_kind().map(|machine| traced_states(&machine, "ab")),
        ["SBDS", "SSMM", "STUY"]
    );
}

#[test]
fn visiting_a_trace_stops_at_the_first_error() {
    let machine = paper();
    let word = machine.word("ab");
    let trace = machine.trace(&word).unwrap();
    let first_rule = trace.visit(|rule, _| match rule {
        Some(rule) => Err(trace.stepper().machine().rule(rule).to_string()),
        None => Ok(()),
    });
    assert_eq!(first_rule.unwrap_err(), "S a -> B");
}

#[test]
fn a_turing_machine_without_an_accept_state_halts() {
    let machine = builder(Kind::Turing).build().unwrap();
    assert_eq!(machine.apply(&machine.word("a")), Ok(Verdict::Halt));
}

#[test]
fn only_finite_automata_can_be_streamed() {
    let can_stream = one_of_each_kind().map(|machine| Runner::new(&machine, Options::default()).stream().is_some());
    assert_eq!(can_stream, [true, false, false]);
}

#[test]
fn a_clone_runs_after_its_original_has_run_and_is_gone() {
    let original = paper();
    let word = original.word("aba");
    original.apply(&word).unwrap();
    let clone = original.clone();
    drop(original);
    assert_eq!(clone.apply(&word), Ok(Verdict::Accept));
}

#[test]
fn threads_can_share_a_machine_that_has_not_run() {
    let machine = paper();
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(machine.apply(&machine.word("aba")), Ok(Verdict::Accept)));
        }
    });
}

#[test]
fn a_long_run_reports_its_progress() {
    let calls = Arc::new(AtomicU64::new(0));
    let counter = Arc::clone(&calls);
    let mut options = Options::default();
    options.progress = Some(Progress::new(move |_, _| {
        counter.fetch_add(1, Ordering::Relaxed);
    }));

    let machine = paper();
    let text = "ab".repeat(100_000);
    let mut runner = Runner::new(&machine, options);
    runner.apply(&machine.word(&text)).unwrap();
    assert!(calls.load(Ordering::Relaxed) > 0);
    assert!(format!("{runner:?}").contains("progress: Some(Progress)"));
}

#[test]
fn a_trace_past_its_limit() {
    let mut options = Options::default();
    options.max_trace = 2;
    assert_snapshot!(error(&paper(), "ab", options), @"the verdict is accept, but the computation has more than 2 steps, too many to list");
}

#[test]
fn a_pushdown_automaton_past_its_work_limit() {
    let mut options = Options::default();
    options.max_saturation = 0;
    assert_snapshot!(error(&anbn(), "aabb", options), @"the machine has too many different stacks on this word: the work limit ran out after 0 symbols");
}

#[test]
fn a_head_far_past_the_word() {
    let mut options = Options::default();
    options.head = Some(2_000_000);
    assert_snapshot!(error(&turing("SaYaR"), "aa", options), @"the head cannot start on cell 2000000: the word has only 2 symbols, and the limit is 1048576 cells past it");
}

#[test]
fn too_many_foreign_symbols_for_a_tape() {
    let word = Word::from_symbols((0..=30_000).map(|number| number.to_string()));
    assert_eq!(paper().apply(&word), Ok(Verdict::Reject));
    assert_snapshot!(turing("SaYaR").apply(&word).unwrap_err(), @"the word has more than 30000 different symbols that the machine does not know");
}
