//! Messages, and their places in a text.

use fsm_core::diagnostic::{Diagnostic, Error, Location, Source};
use fsm_core::{Builder, Kind};
use insta::assert_snapshot;

/// The location of the first `token` in a text.
fn locate(text: &str, token: &str) -> Location {
    Source::new(text.to_owned()).locate(text.find(token).unwrap())
}

fn highlighted(location: &Location) -> &str {
    &location.excerpt[location.highlight.clone()]
}

fn suggestion(typed: &str) -> Option<String> {
    Diagnostic::new("unknown").suggest(typed, ["Start", "End"]).hint
}

#[test]
fn a_location_counts_characters_and_highlights_one_token() {
    let location = locate("first\nε\tword, more  \nlast", "word");
    assert_eq!(location.line, 2);
    assert_eq!(location.column, 3);
    assert_eq!(location.excerpt, "ε word, more");
    assert_eq!(highlighted(&location), "word");
}

#[test]
fn only_a_part_of_a_long_line_is_kept() {
    let padding = "x ".repeat(5_000);
    let location = locate(&format!("{padding}word {padding}"), "word");
    assert_eq!(location.column, 10_001);
    assert!(location.excerpt.len() <= 160);
    assert_eq!(highlighted(&location), "word");
}

#[test]
fn an_offset_past_the_end_is_at_the_end() {
    let source = Source::new("a\nbc".to_owned());
    assert_snapshot!(source.at(99, "it stops short"), @"line 2: it stops short");
    assert_eq!(source.line_start(99), 4);
}

#[test]
fn what_a_terminal_would_obey_is_escaped() {
    assert_snapshot!(Diagnostic::new("a\u{1b}[31m").hint("b\u{7}"), @r"a\u{1b}[31m; b\u{7}");
    assert_snapshot!(locate("a \u{1b}[31m", "a").excerpt, @r"a \u{1b}[31m");
}

#[test]
fn a_long_message_is_cut_between_characters() {
    let message = Diagnostic::new(format!("a{}", "é".repeat(1_000))).message;
    assert_eq!(message, format!("a{}…", "é".repeat(299)));
}

#[test]
fn only_a_close_name_is_suggested() {
    assert_eq!(suggestion("strat").unwrap(), "did you mean Start?");
    assert_eq!(suggestion("middle"), None);
}

#[test]
fn faults_are_sorted_and_none_repeats() {
    let source = Source::new("one\ntwo".to_owned());
    let second = source.about(&source.text[4..], "second");
    let faults = vec![
        second.clone(),
        source.at(0, "first"),
        second,
        Diagnostic::new("nowhere"),
    ];
    assert_snapshot!(Error::check(faults).unwrap_err(), @r"
    nowhere
    line 1: first
    line 2: second
    ");
}

#[test]
fn an_error_has_from_one_to_fifty_faults() {
    assert_eq!(Error::check(Vec::new()), Ok(()));
    assert_eq!(Error::from(Diagnostic::new("only")).diagnostics().len(), 1);

    let many = (0..60).map(|number| Diagnostic::new(number.to_string()));
    assert_eq!(Error::check(many.collect()).unwrap_err().diagnostics().len(), 50);
}

#[test]
fn a_problem_points_at_the_name_where_it_stands_by_itself() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder
        .states(["Start"])
        .start("Start")
        .rule("Start", Some("a"), "Star");
    let source = Source::new("Start a -> Star".to_owned());
    let error = source.problems(&builder.build().unwrap_err(), |_| 0);
    assert_eq!(error.diagnostics()[0].location.as_ref().unwrap().column, 12);
    assert_snapshot!(error, @"line 1: Star is not one of the machine's states; did you mean Start?");
}
