//! Proving, refuting and trying invariants.

use fsm_core::language::{Finding, Invariant, Limits};
use fsm_core::{Acceptance, Builder, Kind, Machine};
use fsm_testkit::{anbn, paper};
use insta::assert_snapshot;

use crate::samples::{builder, expression, turing, up_to_length, with_work};

fn describe(finding: Finding) -> String {
    match finding {
        Finding::Refuted { word, .. } => format!("refuted on {word}"),
        Finding::Held {
            length, partly: false, ..
        } => format!("held up to {length}"),
        Finding::Held {
            length, partly: true, ..
        } => format!("held in part up to {length}"),
        Finding::Unknown(reason) => format!("unknown: {reason}"),
        other => format!("{other:?}"),
    }
}

fn check_language(machine: &Machine, state: &str, language: Machine, limits: &Limits) -> String {
    let invariant = Invariant::language(machine.state(state).unwrap(), "claim", language);
    describe(invariant.check(machine, limits))
}

#[test]
fn an_invariant_knows_its_state_name_and_form() {
    let state = paper().start();
    let language = Invariant::language(state, "a*", expression("a*"));
    assert_eq!(language.state(), state);
    assert_eq!(language.name(), "a*");
    assert!(language.is_language());
    assert!(format!("{language:?}").contains(r#"name: "a*""#));
    assert!(!Invariant::predicate(state, "always", |_| Ok(true)).is_language());
}

#[test]
fn a_predicate_sees_what_was_read_and_the_stack() {
    let machine = anbn();
    let balanced = Invariant::predicate(
        machine.start(),
        "balanced",
        |at| Ok(at.stack.len() == at.consumed.len()),
    );
    assert_eq!(describe(balanced.check(&machine, &up_to_length(4))), "held up to 4");

    let shallow = Invariant::predicate(machine.start(), "shallow", |at| Ok(at.stack != ["X", "X"]));
    assert_eq!(describe(shallow.check(&machine, &up_to_length(4))), "refuted on aa");
}

#[test]
fn a_predicate_sees_the_tape_with_the_cells_that_came_with_the_word() {
    let machine = turing("SaT_R TaU_L U_Y_L");
    let show = Invariant::predicate(machine.state("Y").unwrap(), "show", |at| Err(format!("{:?}", at.tapes)));
    assert_snapshot!(describe(show.check(&machine, &Limits::default())), @r#"unknown: on aa: [(["_", "_", "_"], 0)]"#);
}

#[test]
fn a_turing_machines_language_is_about_its_tape() {
    let a_to_b = turing("SaSbR S_Y_S");
    assert_eq!(
        check_language(&a_to_b, "Y", expression("b*"), &up_to_length(3)),
        "held up to 3"
    );
    assert_eq!(
        check_language(&a_to_b, "Y", expression("b?"), &up_to_length(3)),
        "refuted on aa"
    );
}

#[test]
fn a_language_that_is_not_regular_is_only_tried() {
    assert_eq!(
        check_language(&expression("aabb"), "q4", anbn(), &up_to_length(4)),
        "held up to 4"
    );
    assert_eq!(
        check_language(&expression("aab"), "q3", anbn(), &up_to_length(4)),
        "refuted on aab"
    );
}

#[test]
fn an_endless_stack_is_tried_in_part() {
    let mut builder = builder(Kind::Pushdown);
    builder
        .pushdown_rule("S", None, &[], "S", &["X"])
        .pushdown_rule("S", None, &[], "S", &["Y"]);
    let machine = builder.build().unwrap();
    let always = Invariant::predicate(machine.start(), "always", |_| Ok(true));
    assert_eq!(
        describe(always.check(&machine, &up_to_length(0))),
        "held in part up to 0"
    );
}

#[test]
fn a_pushdown_automaton_is_refuted_on_a_word_too_long_to_try() {
    let found = check_language(&anbn(), "S", expression("a{0,19}"), &with_work(100_000));
    assert_eq!(found, format!("refuted on {}", "a".repeat(20)));
}

#[test]
fn without_a_budget_a_finite_automatons_invariant_is_unknown() {
    assert_snapshot!(check_language(&paper(), "G", expression("Σ*abb"), &with_work(0)), @"unknown: the search ran out of its budget");
}

#[test]
fn without_a_budget_a_pushdown_automatons_invariant_is_tried_on_the_empty_word() {
    assert_eq!(
        check_language(&anbn(), "M", expression("a*b*"), &with_work(0)),
        "held up to 0"
    );
}

#[test]
fn a_word_that_cannot_be_run_leaves_it_unknown() {
    let mut limits = Limits::default();
    limits.options.head = Some(2_000_000);
    assert_snapshot!(check_language(&turing("SaYaR"), "Y", expression("a"), &limits), @"unknown: on ε: the head cannot start on cell 2000000: the word has only 0 symbols, and the limit is 1048576 cells past it");
}

/// `S` pushes or pops at will, and may go on to `F` at any time, or to `D`, which is a dead end.
fn guesser(acceptance: Acceptance) -> Machine {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("S").finals(["F"]).acceptance(acceptance);
    builder.pushdown_rule("S", Some("a"), &[], "S", &["X"]);
    builder.pushdown_rule("S", Some("b"), &["X", "X"], "S", &[]);
    builder.pushdown_rule("S", None, &[], "F", &[]);
    builder.pushdown_rule("S", None, &[], "D", &["X"]);
    builder.build().unwrap()
}

#[test]
fn a_predicate_can_be_kept_to_accepting_computations() {
    use Acceptance::{Both, FinalState};
    let refutation = |acceptance, state, holds: fn(usize) -> bool| {
        let machine = guesser(acceptance);
        let invariant = Invariant::predicate(machine.state(state).unwrap(), "claim", move |at| {
            Ok(holds(at.stack.len()))
        });
        match invariant
            .on_accepting_computations()
            .check(&machine, &Limits::default())
        {
            Finding::Refuted { word, .. } => Some(word.to_string()),
            Finding::Held { .. } => None,
            other => panic!("{other:?}"),
        }
    };
    assert_eq!(refutation(Both, "F", |height| height == 0), None);
    assert_eq!(refutation(FinalState, "F", |height| height == 0).unwrap(), "a");
    assert_eq!(refutation(FinalState, "D", |_| false), None);
    assert_eq!(refutation(Both, "S", |height| height < 10).unwrap(), "a".repeat(10));
}
