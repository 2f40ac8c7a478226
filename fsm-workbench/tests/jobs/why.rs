use fsm_workbench::fsm_core::{Acceptance, Verdict};
use fsm_workbench::fsm_render::{Format, RenderError};
use fsm_workbench::{Error, Input, Options, Report, Status, View, why};
use insta::assert_snapshot;

use crate::samples::{AB, ANBN, ENDLESS, TWO_MACHINES, chain, input, json, notices, options};

#[test]
fn a_rejection_is_explained_with_hints() {
    let report = why(&input(AB), "abb", &Options::default()).unwrap();
    assert_eq!(report.status(), Status::Fine);
    assert_snapshot!(report.text(), @r"
    reject: no computation reads all of abb and ends in a final state (S)

      a b b
          ^    stuck: S has no rule for b
      no computation reads the whole word

    hint: the nearest accepted word is ab: delete the b at position 3
    hint: this change would accept the word:
      add the rule S b -> S
    ");
}

#[test]
fn hints_can_be_left_out() {
    let report = why(&input(AB), "abb", &options(|options| options.hints = false)).unwrap();
    assert!(report.hints().is_none());
    assert!(!report.text().contains("hint"));
    assert_eq!(json(&report).get("nearest"), None);
}

#[test]
fn no_mend_breaks_the_files_own_tests() {
    let mends = |text: &str| why(&input(text), "a", &Options::default()).unwrap().text();
    assert!(mends(AB).contains("make A final"));
    assert!(!mends(&format!("{AB}\nreject: aba")).contains("make A final"));
}

#[test]
fn an_undecided_run_says_which_option_helps() {
    let report = why(&input(ENDLESS), "a", &options(|options| options.cutoff = Some(5))).unwrap();
    assert_snapshot!(report.text(), @r"
    undecided: on a, no computation accepted within the budget

      cut off in S after 5 steps: the cut-off was reached
      the machine may run for ever, or may only need longer

    hint: the option cutoff sets how long a computation may get
    ");
}

#[test]
fn a_foreign_symbol_is_a_notice() {
    let report = why(&input(AB), "axb", &Options::default()).unwrap();
    assert_snapshot!(notices(&report), @"warning: x, at position 2 of axb, is not in the machine's alphabet");
}

#[test]
fn a_doubtful_machine_is_a_notice() {
    let report = why(&input(&format!("{ANBN}\nM a, x -> M, ε")), "ab", &Options::default()).unwrap();
    assert_snapshot!(notices(&report), @"warning: m.fsm: nothing pushes x in the first place, so the rule M a, x -> M, ε never applies; did you mean X? Upper and lower case differ");
}

#[test]
fn a_whole_tape_without_its_marker_is_a_notice() {
    let machine = input("(define M (make-tm '(S Y) '(a) '(((S a) (Y a))) 'S '(Y) 'Y))");
    assert_snapshot!(notices(&why(&machine, "a", &Options::default()).unwrap()), @"warning: this machine's word is its whole tape, which usually starts with @");
}

#[test]
fn an_accent_is_the_same_in_either_spelling() {
    let machine = input("ndfa\nstart: S\nfinal: F\nS \u{e9} -> F");
    assert_eq!(
        why(&machine, "e\u{301}", &Options::default()).unwrap().verdict(),
        Verdict::Accept
    );
}

#[test]
fn the_way_of_accepting_can_be_overridden() {
    let by_final_state = options(|options| options.accept_by = Some(Acceptance::FinalState));
    let machine = Input::read("m.fsm", ANBN.as_bytes(), &by_final_state).unwrap();
    assert_eq!(
        why(&machine, "aab", &by_final_state).unwrap().verdict(),
        Verdict::Accept
    );
    assert_eq!(
        why(&input(ANBN), "aab", &Options::default()).unwrap().verdict(),
        Verdict::Reject
    );
}

#[test]
fn one_of_several_machines_must_be_named() {
    let error = why(&input(TWO_MACHINES), "a", &Options::default()).unwrap_err();
    assert!(matches!(error, Error::SeveralMachines { .. }));
    assert_snapshot!(error, @"m.fsm: the file has 2 machines: One, Two; pick one by its name");

    let second = options(|options| options.machine = Some("Two".into()));
    assert_eq!(
        why(&input(TWO_MACHINES), "aa", &second).unwrap().verdict(),
        Verdict::Accept
    );
}

#[test]
fn a_mistyped_machine_name_gets_a_suggestion() {
    let error = why(
        &input(TWO_MACHINES),
        "a",
        &options(|options| options.machine = Some("two".into())),
    );
    assert_snapshot!(error.unwrap_err(), @"m.fsm: the file has no machine two; it has One, Two; did you mean Two?");
}

#[test]
fn a_faulty_file_is_an_error_with_its_name_and_line() {
    let error = Input::read("broken.fsm", b"dfa\nfinal: S\nS a -> S", &Options::default()).unwrap_err();
    assert_snapshot!(error, @"broken.fsm: line 1: the machine has no start state");
}

#[test]
fn only_the_view_in_context_draws_unused_states() {
    let machine = input(&format!("{AB}\nA a -> Unused\nUnused a -> S"));
    let picture = |view| {
        why(&machine, "abb", &options(|options| options.view = view))
            .unwrap()
            .svg()
            .unwrap()
    };
    assert!(!picture(View::Graph).contains("Unused"));
    assert!(picture(View::GraphInContext).contains("Unused"));
}

#[test]
fn the_json_follows_the_view() {
    let machine = input("ndfa\nstart: S\nfinal: F\nS a -> A, B\nA a -> C\nB a -> C\nC b -> F");
    let configurations = |view| {
        let report = why(&machine, "aaa", &options(|options| options.view = view)).unwrap();
        json(&report)["configurations"].as_array().map(Vec::len)
    };
    assert_eq!(configurations(View::Graph), None);
    // Both computations meet in C, which the tree shows twice.
    assert_eq!(configurations(View::Configurations), Some(4));
    assert_eq!(configurations(View::Tree), Some(5));
}

#[test]
fn a_graph_too_large_to_lay_out_is_still_written_as_dot() {
    let word = "a".repeat(1_001);
    let report = why(&input(&chain(1_002)), &word, &Options::default()).unwrap();
    assert!(matches!(
        report.svg(),
        Err(Error::Render(RenderError::TooLarge { count: 1_002, .. }))
    ));
    assert!(report.picture(Format::Dot).unwrap().starts_with(b"digraph"));
}

#[test]
fn a_report_can_go_to_another_thread() {
    let report = why(&input(AB), "ab", &Options::default()).unwrap();
    assert_eq!(
        std::thread::spawn(move || report.verdict()).join().unwrap(),
        Verdict::Accept
    );
}
