//! What is the same for every format: telling it, choosing a machine, and running a file's tests.

use fsm_core::Acceptance;
use fsm_formats::{Format, ReadOptions, TestOptions, read, read_with};
use insta::assert_snapshot;

use crate::support::{faults, lines, shown_error, warnings};

const TWO_MACHINES: &str = "\
ndfa Even
start: E
final: E
E a -> O
O a -> E
invariant O: a
accept: aa
ndfa Any
start: S
final: S
S a -> S
reject: a";

fn results(file: &str, options: &TestOptions) -> String {
    match read(file.as_bytes()).unwrap().test(options) {
        Ok(results) => lines(
            results
                .iter()
                .map(|result| format!("{:?}: {}", result.outcome, result.message)),
        ),
        Err(error) => shown_error(&error),
    }
}

fn overriding(state: &str, expression: &str) -> TestOptions {
    let mut options = TestOptions::default();
    options.invariants.push((state.to_owned(), expression.to_owned()));
    options
}

#[test]
fn an_extension_names_its_format_in_any_case() {
    for format in [Format::Fsm, Format::Racket, Format::Jflap, Format::Mata, Format::Json] {
        assert_eq!(Format::from_extension(&format.extension().to_uppercase()), Some(format));
    }
    assert_eq!(Format::from_extension("scm"), Some(Format::Racket));
    assert_eq!(Format::from_extension("txt"), None);
}

#[test]
fn the_first_line_that_is_no_comment_tells_the_format() {
    let format_of = |file: &str| read(file.as_bytes()).unwrap().format();
    assert_eq!(format_of("# (define\nndfa\nstart: S"), Format::Fsm);
    assert_eq!(format_of("# ndfa\n@NFA\n%Initial S"), Format::Mata);
    assert_eq!(format_of("#lang fsm\n"), Format::Racket);
    assert_eq!(format_of("Homework\n(define x 1)"), Format::Racket);
}

#[test]
fn a_file_without_content_is_named() {
    assert_snapshot!(faults("\n \n"), @"the file is empty");
    assert_snapshot!(faults("# to do\n"), @"the file holds only comments");
}

#[test]
fn colour_codes_are_refused() {
    assert_snapshot!(faults("dfa\n\u{1b}[31mstart: S"), @"2:1 the file holds a terminal's colour codes (save it again without colour)");
}

#[test]
fn one_of_several_machines_is_picked_by_name() {
    let document = read(TWO_MACHINES.as_bytes()).unwrap();
    assert_eq!(document.names(), ["Even", "Any"]);
    assert_eq!(document.machine(Some("Any")).unwrap().machine.states().len(), 1);
    assert_snapshot!(shown_error(&document.machine(None).unwrap_err()), @"the file has 2 machines: Even, Any (pick one by its name)");
    assert_snapshot!(shown_error(&document.machine(Some("even")).unwrap_err()), @"the file has no machine even; it has Even, Any (did you mean Even?)");
}

#[test]
fn a_program_may_define_no_machine() {
    let document = read(b"(define x 1)").unwrap();
    let error = document.machine(None).unwrap_err();
    assert_eq!(document.machine(Some("M")).unwrap_err(), error);
    assert_snapshot!(shown_error(&error), @"the file defines no machine (a machine is defined with make-dfa, make-ndfa, make-ndpda, make-tm or make-mttm)");
}

#[test]
fn debugging_a_document_shows_only_its_format() {
    assert_snapshot!(format!("{:?}", read(TWO_MACHINES.as_bytes()).unwrap()), @"Document { format: Fsm, .. }");
}

#[test]
fn the_reader_can_overrule_how_a_pushdown_automaton_accepts() {
    let mut options = ReadOptions::default();
    options.acceptance = Some(Acceptance::EmptyStack);
    let document = read_with(b"pda\nstart: S\naccept by: both", &options).unwrap();
    assert_eq!(
        document.machine(None).unwrap().machine.acceptance(),
        Acceptance::EmptyStack
    );
}

#[test]
fn results_come_in_the_order_of_the_file() {
    assert_snapshot!(results(TWO_MACHINES, &TestOptions::default()), @r"
    Failed: invariant a of state O in Even fails after reading aaa
    Passed: aa is accepted
    Failed: a should be rejected, but is accepted
    ");
}

#[test]
fn one_machine_can_be_tested_alone() {
    let mut options = TestOptions::default();
    options.machine = Some("Any".to_owned());
    assert_snapshot!(results(TWO_MACHINES, &options), @"Failed: a should be rejected, but is accepted");
}

#[test]
fn a_given_invariant_replaces_the_files_own_and_comes_last() {
    assert_snapshot!(results(TWO_MACHINES, &overriding("O", "a(aa)*")), @r"
    Passed: aa is accepted
    Failed: a should be rejected, but is accepted
    Passed: invariant a(aa)* of state O in Even is proved for all words
    ");
}

#[test]
fn a_given_invariant_needs_a_state_that_exists() {
    assert_snapshot!(results(TWO_MACHINES, &overriding("X", "a")), @"an invariant is given for X, but no machine here has that state");
}

#[test]
fn a_given_invariant_joins_those_of_other_states() {
    let document = read(TWO_MACHINES.as_bytes()).unwrap();
    let even = document.machine(Some("Even")).unwrap();
    let invariants = document
        .invariants(&even, &overriding("E", "(aa)*").invariants)
        .unwrap();
    let names: Vec<&str> = invariants.iter().map(|invariant| invariant.name()).collect();
    assert_eq!(names, ["a", "(aa)*"]);
}

#[test]
fn a_machine_without_a_final_state_gets_a_warning() {
    assert_snapshot!(warnings("ndfa\nstart: S"), @"the machine has no final state, so it accepts nothing (mark a state as final)");
    assert_snapshot!(warnings("pda\nstart: S"), @"the machine has no final state, so it accepts nothing (mark a state as final, or have it accept by empty-stack)");
    assert_eq!(warnings("pda\nstart: S\naccept by: empty-stack"), "");
}

#[test]
fn a_symbol_that_is_popped_but_never_pushed_gets_a_warning() {
    assert_snapshot!(warnings("pda\nstart: S\nfinal: S\nS a, X -> S, X\nS b, X -> S"), @"nothing pushes X in the first place, so the rule S a, X -> S, X never applies (the stack starts empty)");
    assert_snapshot!(warnings("pda\nstart: S\nfinal: S\nstack: Z\nS a, z -> S\nS b, Y -> S"), @r"
    nothing pushes z in the first place, so the rule S a, z -> S, ε never applies (did you mean Z? Upper and lower case differ)
    nothing pushes Y in the first place, so the rule S b, Y -> S, ε never applies (the stack starts as Z)
    ");
}
