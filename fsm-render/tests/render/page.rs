//! The data in the interactive page. The tests in `tools/browser` check how it is played.

use fsm_core::language::Invariant;
use fsm_core::{Builder, Kind, Machine};
use fsm_render::{MAX_NODES, Palette, Style, step_page};
use fsm_testkit::{anbn, paper};
use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::samples::{chain, just_a, machine, turing, with_graph};

fn page(machine: &Machine, word: &str, invariants: &[Invariant], style: &Style) -> String {
    with_graph(machine, word, |graph| {
        step_page("title", graph, invariants, style).unwrap()
    })
}

fn data_in(page: &str) -> Value {
    let (_, from_data) = page.split_once(r#"id="run">"#).unwrap();
    let (data, _) = from_data.split_once("</script>").unwrap();
    serde_json::from_str(data).unwrap()
}

fn data(machine: &Machine, word: &str) -> Value {
    data_in(&page(machine, word, &[], &Style::default()))
}

/// One field of each item of a list.
fn column(list: &Value, field: &str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item[field].clone())
        .collect()
}

/// The names of the states on the computation that is followed from the start.
fn followed(data: &Value) -> String {
    let mut names = String::new();
    let mut next = Some(0);
    while let Some(number) = next {
        let configuration = &data["configurations"][number as usize];
        let state = configuration["state"].as_u64().unwrap() as usize;
        names += data["states"][state]["name"].as_str().unwrap();
        next = configuration["next"]["configuration"].as_u64();
    }
    names
}

/// A start state with a rule on `a` to each of many others, which read `b` for ever.
fn fan(width: usize) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S");
    for state in (0..width).map(|number| number.to_string()) {
        builder.rule("S", Some("a"), &state).rule(&state, Some("b"), &state);
    }
    builder.build().unwrap()
}

#[test]
fn the_dead_state_reads_on_after_the_last_computation_is_stuck() {
    let data = data(&just_a(), "abb");
    let frames: Vec<String> = data["frames"]
        .as_array()
        .unwrap()
        .iter()
        .map(Value::to_string)
        .collect();
    assert_snapshot!(frames.join("\n"), @r#"
    {"active":[0],"stuck":[],"used":[],"dead":[]}
    {"active":[1],"stuck":[],"used":[0],"dead":[]}
    {"active":[],"stuck":[1],"used":[],"dead":[1]}
    {"active":[],"stuck":[],"used":[],"dead":[2]}
    "#);
    assert_eq!(column(&data["configurations"], "fate"), json!([null, "stuck"]));
    assert_snapshot!(data["graph"], @r#"{"parts":[0,1,2],"nodes":[0,1,2],"ends":[2],"cutOff":[]}"#);
}

#[test]
fn following_leads_to_acceptance_or_else_furthest() {
    assert_eq!(followed(&data(&paper(), "abaaba")), "SACESACES");
    assert_eq!(followed(&data(&paper(), "abbabb")), "SBFGBFG");
}

#[test]
fn a_computation_that_joins_another_goes_on_as_that_does() {
    let diamond = machine("ndfa\nstart: S\nS a -> A\nS a -> B\nA a -> T\nB a -> T");
    let configurations = &data(&diamond, "aa")["configurations"];
    assert_eq!(
        column(&column(configurations, "next"), "configuration"),
        json!([1, 3, 3, null])
    );
    assert_eq!(configurations[3]["fate"], "not final");
}

#[test]
fn a_deep_stack_is_given_by_its_top_and_its_depth() {
    let data = data(&anbn(), &"a".repeat(20));
    let last = data["configurations"].as_array().unwrap().last().unwrap();
    assert_eq!(data["symbols"], json!(["X"]));
    assert_eq!(last["stack"], json!([vec![0; 16], 20]));
    assert_eq!(last["fate"], "stack not empty");
}

#[test]
fn a_long_tape_is_shown_around_its_head() {
    let data = data(&turing("SaSbR"), &"a".repeat(60));
    let tape_after = |steps: usize| &data["configurations"][steps]["tapes"][0];
    assert_eq!(tape_after(0)["isCut"], json!([false, true]));
    assert_eq!(tape_after(30)["isCut"], json!([true, true]));
    assert_eq!(tape_after(30)["head"], 24);
    assert_eq!(data["configurations"][60]["fate"], "halts");
}

#[test]
fn a_turing_machine_may_return_to_an_earlier_configuration() {
    let data = data(&turing("SaTbS TbSaS"), "a");
    assert_eq!(column(&data["frames"], "active"), json!([[0], [1], [0]]));
}

#[test]
fn invariants_hold_fail_or_are_unknown() {
    let machine = machine("ndfa\nstart: S\nS a -> S");
    let invariant = Invariant::predicate(machine.start(), "empty", |at| match at.consumed.len() {
        1 => Err("no idea".to_owned()),
        length => Ok(length == 0),
    });
    let data = data_in(&page(&machine, "aaa", &[invariant], &Style::default()));
    assert_eq!(
        column(&data["configurations"], "holds"),
        json!([true, "no idea", false, false])
    );
    assert_eq!(data["firstFailure"], 2);
    assert_eq!(data["states"][0]["invariant"], "empty");
}

#[test]
fn a_predicate_of_accepting_computations_claims_nothing_of_a_doomed_one() {
    let machine = machine("pda\nstart: S\nfinal: F\nS a, ε -> F, A\nS a -> F");
    let empty = Invariant::predicate(machine.state("F").unwrap(), "empty", |at| Ok(at.stack.is_empty()));
    let holds = |invariant| {
        let data = data_in(&page(&machine, "a", &[invariant], &Style::default()));
        column(&data["configurations"], "holds")
    };
    assert_eq!(holds(empty.clone()), json!([null, true, false]));
    assert_eq!(holds(empty.on_accepting_computations()), json!([null, true, null]));
}

#[test]
fn a_long_word_is_cut_and_the_page_says_so() {
    let data = data(&machine("ndfa\nstart: S\nS a -> S"), &"a".repeat(600));
    assert_eq!(data["frames"].as_array().unwrap().len(), 501);
    assert_snapshot!(data["notes"], @r#"["Only the first 500 of 600 symbols are shown. The verdict is for the whole word."]"#);
}

#[test]
fn a_long_turing_run_is_cut_and_the_page_says_so() {
    let data = data(&turing("S_SaR"), "");
    assert_eq!(data["graph"]["cutOff"], json!([0]));
    assert_snapshot!(data["notes"], @r#"["Only the first 500 steps are shown. The verdict is for the whole run."]"#);
}

#[test]
fn a_wide_step_is_cut_and_the_page_says_so() {
    let data = data(&fan(50), "ab");
    assert_eq!(data["frames"][1]["active"].as_array().unwrap().len(), 48);
    assert_snapshot!(data["notes"], @r#"["There are too many configurations: at most 48 are shown at a step, and those marked “cut” lead to more."]"#);
}

#[test]
fn of_a_large_machine_only_the_used_part_is_drawn() {
    let data = data(&chain(MAX_NODES + 1), "aa");
    assert_eq!(column(&data["states"], "name"), json!(["0", "1", "2"]));
    assert_snapshot!(data["notes"], @r#"["The machine is large, so the diagram has only the part that this word uses. The limit is 1000 states and 3000 edges."]"#);
}

#[test]
fn of_a_large_computation_graph_only_the_steps_are_drawn() {
    let data = data(&fan(MAX_NODES), "a");
    assert_eq!(data["graph"]["nodes"].as_array().unwrap().len(), 1 + 48);
    assert_snapshot!(data["notes"][0], @r#""The computation graph is too large, so the diagram has only the part that these steps use. The limit is 1000 states and 3000 edges.""#);
}

#[test]
fn no_name_can_end_the_data() {
    let machine = machine("ndfa\nstart: </script>");
    assert_eq!(data(&machine, "")["states"][0]["name"], "</script>");
}

#[test]
fn the_page_is_one_file_in_the_chosen_palette() {
    let mut style = Style::default();
    style.palette = Palette::ColorBlind;
    let page = page(&just_a(), "a", &[], &style);
    assert!(page.contains(r#"<html lang="en" class="color-blind">"#));
    assert!(!page.contains("\nimport ") && !page.contains("\nexport "));
}
