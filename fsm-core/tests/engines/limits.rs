//! The options that bound a run, and what a run tells about its work.

use std::sync::{Arc, Mutex};

use fsm_core::{Engine, Machine, Options, Progress, RunError, Runner, Verdict};
use fsm_testkit::paper;

use crate::check::{AMPLE, ENGINES, options};
use crate::generate::{Draft, word};

fn one_loop() -> Machine {
    Machine::dfa(["S"], ["a"], "S", ["S"], [("S", "a", "S")]).unwrap()
}

#[test]
fn a_trace_may_be_as_long_as_its_limit_and_no_longer() {
    // Each `ab` takes two rules that read and one ε-rule.
    let machine = paper();
    let word = machine.word("abababab");
    for engine in ENGINES {
        let mut options = options(engine, AMPLE);
        options.max_trace = 12;
        let trace = Runner::new(&machine, options.clone()).trace(&word).unwrap();
        assert_eq!(trace.rules().unwrap().len(), 12);

        for limit in [0, 11] {
            options.max_trace = limit;
            let error = Runner::new(&machine, options.clone()).trace(&word).unwrap_err();
            let verdict = Verdict::Accept;
            assert_eq!(error, RunError::TraceTooLong { verdict, limit });
        }
    }
}

#[test]
fn a_dfas_trace_has_the_same_limit() {
    let machine = one_loop();
    let mut options = Options::default();
    options.max_trace = 3;
    let mut runner = Runner::new(&machine, options);
    assert!(runner.trace(&machine.word("aaa")).is_ok());
    assert!(runner.trace(&machine.word("aaaa")).is_err());
}

#[test]
fn past_its_guarantee_breadth_first_search_goes_on_only_while_it_stays_small() {
    let machine = Draft::chain(50, 2).with_finals([0]);
    let mut options = Options::default();
    options.shortest_up_to = 100;
    let mut runner = Runner::new(&machine, options);

    // Only the search counts steps. Symbol 1 keeps one state active; symbol 0 adds one each time.
    assert_eq!(runner.survey(&word([1; 30])).unwrap().steps, Some(30));
    assert_eq!(runner.survey(&word([0; 30])).unwrap().steps, None);
}

#[test]
fn progress_is_reported_along_a_long_word() {
    let reports = Arc::new(Mutex::new(Vec::new()));
    let log = Arc::clone(&reports);
    let mut options = Options::default();
    options.progress = Some(Progress::new(move |done, total| {
        log.lock().unwrap().push((done, total))
    }));

    let machine = one_loop();
    let text = "a".repeat(100_000);
    assert_eq!(
        Runner::new(&machine, options).apply(&machine.word(&text)),
        Ok(Verdict::Accept)
    );
    assert_eq!(*reports.lock().unwrap(), [(0, 100_000), (65_536, 100_000)]);
}

#[test]
fn work_counts_the_rules_of_sets_that_grow_after_the_start() {
    const STATES: usize = 60;
    const LENGTH: usize = 20;
    let names = Vec::from_iter((0..STATES).map(|state| format!("q{state}")));
    let names = Vec::from_iter(names.iter().map(String::as_str));
    let rules = names
        .iter()
        .flat_map(|&from| names.iter().map(move |&to| (from, "a", to)));
    let machine = fsm_core::Machine::ndfa(names.clone(), ["a"], "q0", ["q1"], rules).unwrap();
    let mut runner = Runner::new(&machine, options(Engine::Sparse, AMPLE));
    runner.apply(&machine.word(&"a".repeat(LENGTH))).unwrap();
    assert!(
        runner.work() as usize > LENGTH * STATES * STATES / 4,
        "{}",
        runner.work()
    );
}

#[test]
fn work_is_estimated_from_the_shape_of_the_machine() {
    let machine = one_loop();
    let mut runner = Runner::new(&machine, options(Engine::Sparse, AMPLE));
    runner.apply(&machine.word(&"a".repeat(1000))).unwrap();
    // A step with one node and one edge is put at 8 + 4 + 3 ns, in units of ten; each symbol counts once more.
    assert_eq!(runner.work(), 1500 + 1000);
}
