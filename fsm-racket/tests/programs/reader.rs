//! From text to data.

use fsm_core::diagnostic::Source;
use fsm_racket::{Program, may_be_bare};
use insta::assert_snapshot;

use crate::helpers::{fault, fault_after, value, value_after};

fn syntax_error(text: &str) -> String {
    Program::read(Source::new(text.to_owned()), None)
        .unwrap_err()
        .to_string()
}

#[test]
fn all_three_brackets_make_lists() {
    assert_eq!(value("'(a [b {c}] ())"), "(a (b (c)) ())");
}

#[test]
fn a_dot_gives_a_list_its_tail() {
    assert_eq!(value("'(a b . c)"), "(a b . c)");
    assert_eq!(value("'(a . (b))"), "(a b)");
}

#[test]
fn comments_are_passed_over() {
    assert_eq!(value("'(a #| b #| nested |# | # |# c #;(d e) f)"), "(a c f)");
    assert_eq!(value_after("#lang fsm\n; (define x\n\t(define x 1)", "x"), "1");
}

#[test]
fn numbers_are_exact() {
    assert_eq!(value("'(7 -7 +7 6/4 1/4 5000000000)"), "(7 -7 7 3/2 1/4 5000000000)");
    assert_eq!(value("(map symbol? '(1/-2 1.2.3 - 1a))"), "(#t #t #t #t)");
}

#[test]
fn bars_and_backslashes_make_any_text_a_symbol() {
    assert_eq!(value("(symbol->string '|two (words)|)"), r#""two (words)""#);
    assert_eq!(value(r"(symbol->string 'a\ b)"), r#""a b""#);
    assert_eq!(value("(symbol? '|7|)"), "#t");
}

#[test]
fn strings_have_escapes() {
    assert_eq!(value(r#"(map char->integer (string->list "\n\t\""))"#), "(10 9 34)");
}

#[test]
fn a_here_string_ends_at_its_first_line_again() {
    assert_eq!(
        value_after("(define text #<<END\nsay (hi\nEND\n)", "text"),
        r#""say (hi""#
    );
}

#[test]
fn characters_may_have_names() {
    assert_eq!(
        value(r"(map char->integer '(#\a #\( #\space #\newline #\tab))"),
        "(97 40 32 10 9)"
    );
}

#[test]
fn curly_quotes_count_as_straight_ones() {
    assert_eq!(value("(list ‘a ’b “c”)"), r#"(a b "c")"#);
}

#[test]
fn truth_values_may_be_in_any_case_and_keywords_keep_theirs() {
    assert_eq!(value("'(#t #FALSE #:Key)"), "(#t #f #:Key)");
}

#[test]
fn unknown_syntax_is_read_but_has_no_value() {
    assert_snapshot!(
        fault("#hash((a . 1))"),
        @"#hash((a . 1)) is a kind of value that fsm does not evaluate"
    );
    assert_snapshot!(
        fault("#'a"),
        @"#'a is a kind of value that fsm does not evaluate"
    );
    assert_snapshot!(
        fault("#xff"),
        @"#xff is a kind of value that fsm does not evaluate"
    );
}

#[test]
fn a_syntax_error_points_at_its_cause() {
    assert_snapshot!(syntax_error("(a\n(b)"), @"line 1: this ( is never closed");
    assert_snapshot!(syntax_error("(a\nb]"), @"line 2: this ] closes a (");
    assert_snapshot!(syntax_error("(a)\n)"), @"line 2: this ) closes nothing");
    assert_snapshot!(syntax_error("(a ')"), @"line 1: something is missing after the mark before this");
    assert_snapshot!(syntax_error("\"a\n"), @"line 1: this string is never closed");
    assert_snapshot!(syntax_error("#<<END\na"), @"line 1: this string is never closed");
    assert_snapshot!(syntax_error("|a"), @"line 1: this | is never closed");
    assert_snapshot!(syntax_error("#| a"), @"line 1: this #| comment is never closed");
    assert_snapshot!(syntax_error("#\\"), @r"line 1: a character is missing after #\");
}

#[test]
fn nesting_is_limited() {
    assert_snapshot!(
        syntax_error(&"(".repeat(501)),
        @"line 1: the program is nested more deeply than the limit of 500 levels"
    );
    assert_snapshot!(syntax_error(&"(".repeat(500)), @"line 1: this ( is never closed");
}

#[test]
fn a_name_needs_bars_if_it_would_be_read_as_something_else() {
    for name in ["S", "q→1", "12", "1/2"] {
        assert!(may_be_bare(name), "{name}");
    }
    for name in ["a b", "(", "a|b", "#t", ".", "01", "0.5", "1e3", "0S1", "+i"] {
        assert!(!may_be_bare(name), "{name}");
    }
}

#[test]
fn a_numeral_that_is_not_exact_is_no_symbol() {
    for numeral in [
        "0.5",
        "1.",
        "1e3",
        "0S1",
        "+i",
        "1-2i",
        "1@2",
        "-inf.0",
        "1#",
        "99999999999999999999",
    ] {
        assert_eq!(
            fault(&format!("(symbol? '{numeral})")),
            format!("{numeral} is a kind of value that fsm does not evaluate")
        );
    }
    assert_eq!(value("(length '(0.5 #(a)))"), "2");
}

#[test]
fn escapes_and_character_names_give_their_codes() {
    assert_eq!(
        value(r#"(map char->integer (string->list "\r\x41\101\u3bb\e"))"#),
        "(13 65 65 955 27)"
    );
    assert_eq!(value(r"(map char->integer '(#\nul #\return #\u41))"), "(0 13 65)");
    assert_snapshot!(fault(r#""\q""#), @r#""\q" is a kind of value that fsm does not evaluate"#);
}

#[test]
fn two_dots_move_an_item_to_the_front() {
    assert_eq!(value("(1 . < . 2)"), "#t");
    assert_snapshot!(syntax_error("(a . b c)"), @"line 1: only one item can follow a dot");
}

#[test]
fn a_curly_quote_inside_a_name_is_a_prime() {
    assert_eq!(value_after("(define S 1) (define S’ 2)", "(list S S’)"), "(1 2)");
}

#[test]
fn windows_line_ends_give_the_same_values_and_messages() {
    let definitions = "(define text #<<END\na\nb\nEND\n) (define (f) (error \"x\ny\" text '|c\nd| #\\\n))";
    let windows = definitions.replace('\n', "\r\n");
    assert_eq!(fault_after(&windows, "(f)"), fault_after(definitions, "(f)"));
    assert_eq!(value_after(&windows, "(string-length text)"), "3");
}
