//! Surveys and traces of small examples, with their expected values written out.

use fsm_core::{Machine, Options, Runner, StateId, Survey, Verdict};
use fsm_testkit::paper;

use crate::check::{AMPLE, ENGINES, options};

/// The survey, on which all engines must agree.
fn survey(machine: &Machine, text: &str) -> Survey {
    let word = machine.word(text);
    let [first, others @ ..] =
        ENGINES.map(|engine| Runner::new(machine, options(engine, AMPLE)).survey(&word).unwrap());
    assert!(others.iter().all(|other| *other == first));
    first
}

fn names(machine: &Machine, states: impl IntoIterator<Item = StateId>) -> String {
    states.into_iter().map(|state| machine.state_name(state)).collect()
}

/// Each site as its position and its stuck states.
fn sites(machine: &Machine, survey: &Survey) -> Vec<String> {
    let mut sites = Vec::new();
    for site in &survey.sites {
        let states = names(machine, site.stuck.iter().map(|stuck| stuck.state));
        sites.push(format!("{}: {states}", site.position));
    }
    sites
}

#[test]
fn a_rejected_word_has_its_end_states_and_the_places_where_computations_stuck() {
    let machine = paper();
    // The sets are S, AB, SCDF and G.
    let survey = survey(&machine, "abb");
    assert_eq!(survey.verdict, Verdict::Reject);
    assert_eq!(names(&machine, survey.ends.clone()), "G");
    assert_eq!(sites(&machine, &survey), ["2: SCD"]);
    assert!(!survey.more_sites);
}

#[test]
fn every_active_state_is_stuck_at_a_foreign_symbol() {
    let machine = paper();
    let survey = survey(&machine, "axb");
    assert_eq!(survey.verdict, Verdict::Reject);
    assert!(survey.ends.is_empty());
    assert_eq!(sites(&machine, &survey), ["1: AB"]);
    assert_eq!(machine.apply(&machine.word("abx")), Ok(Verdict::Reject));
}

#[test]
fn hundreds_of_foreign_symbols_change_nothing_before_the_first() {
    let machine = paper();
    let foreign: String = ('\u{4e00}'..).take(300).collect();
    let start = "ab".repeat(300);
    let one = survey(&machine, &format!("{start}x"));
    assert_eq!(survey(&machine, &format!("{start}{foreign}")), one);
}

#[test]
fn a_large_run_notes_only_the_first_sites_and_the_death() {
    let machine = paper();
    // Eight states at so many positions are just over 2²⁰ configurations.
    let survey = survey(&machine, &format!("{}aaa", "ab".repeat(65_536)));
    assert_eq!(sites(&machine, &survey)[..2], ["2: DF", "3: SE"]);
    assert_eq!(survey.sites.len(), 5);
    assert_eq!(survey.sites[4].position, 131_074);
    assert!(survey.more_sites);
}

#[test]
fn a_dfa_is_traced_up_to_a_foreign_symbol() {
    let machine = Machine::dfa(["S", "F"], ["a"], "S", ["F"], [("S", "a", "F"), ("F", "a", "S")]).unwrap();
    let word = machine.word("aaaxa");
    let trace = machine.trace(&word).unwrap();
    assert_eq!(trace.verdict(), Verdict::Reject);
    assert_eq!(
        names(&machine, trace.configurations().iter().map(|at| at.state())),
        "SFSF"
    );
}

#[test]
fn a_rejected_word_of_an_ndfa_has_no_trace() {
    let machine = paper();
    let word = machine.word("abb");
    let trace = Runner::new(&machine, Options::default()).trace(&word).unwrap();
    assert_eq!(trace.rules(), None);
}
