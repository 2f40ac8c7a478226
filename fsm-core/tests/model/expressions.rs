//! What regular expressions mean, and the error for each way to get one wrong.

use fsm_core::Verdict;
use fsm_core::language::regex;
use fsm_testkit::all_words;
use insta::assert_snapshot;

use crate::samples::{expression, rule_texts, state_names};

/// The words over `a` and `b` of up to three symbols that an expression has.
fn words(pattern: &str) -> String {
    let machine = expression(pattern);
    let accepted = all_words(3).filter(|word| machine.apply(word) == Ok(Verdict::Accept));
    accepted.map(|word| word.to_string()).collect::<Vec<_>>().join(" ")
}

fn alphabet(pattern: &str) -> String {
    let machine = regex(pattern, &[]).unwrap();
    let names: Vec<&str> = machine.alphabet().map(|symbol| machine.symbol_name(symbol)).collect();
    names.join("|")
}

/// A line for each expression: its text with `▸` where the error points, and the message.
fn errors(patterns: &[&str]) -> String {
    let mut lines = Vec::new();
    for pattern in patterns {
        let error = regex(pattern, &[]).unwrap_err();
        let (before, after) = pattern.split_at(error.offset);
        lines.push(format!("{before}▸{after}  {error}"));
    }
    lines.join("\n")
}

fn offset_and_message(pattern: &str, alphabet: &[&str]) -> String {
    let error = regex(pattern, alphabet).unwrap_err();
    format!("{}: {error}", error.offset)
}

#[test]
fn each_occurrence_of_a_symbol_is_a_state() {
    let machine = expression("(ab)*|a");
    assert_eq!(
        rule_texts(&machine),
        ["q0 a -> q1", "q0 a -> q3", "q1 b -> q2", "q2 a -> q1"]
    );
    assert_eq!(state_names(&machine, machine.finals()), ["q0", "q2", "q3"]);
}

#[test]
fn repetition_binds_tightest_and_union_loosest() {
    assert_eq!(words("ab*|ba"), "a ab ba abb");
}

#[test]
fn concatenation_may_be_written_out() {
    assert_eq!(words(" a · b ∘ a "), "aba");
}

#[test]
fn a_plus_is_a_union_only_before_an_operand() {
    assert_eq!(words("a + b"), "a b");
    assert_eq!(words("a++b"), "a b aa aaa");
    assert_eq!(words("a^+b"), "ab aab");
}

#[test]
fn every_star_means_the_same() {
    for pattern in ["a*", "a∗", "a^*", "a{0,}"] {
        assert_eq!(words(pattern), "ε a aa aaa", "{pattern}");
    }
}

#[test]
fn counts_bound_the_repetitions() {
    assert_eq!(words("a^2"), "aa");
    assert_eq!(words("a^{2}"), "aa");
    assert_eq!(words("a{0}"), "ε");
    assert_eq!(words("a{ 0, 2 }"), "ε a aa");
    assert_eq!(words("a{2,}"), "aa aaa");
}

#[test]
fn the_empty_word_and_no_word_have_several_spellings() {
    for pattern in ["ε", "ϵ", "λ", "()", "\"\""] {
        assert_eq!(words(pattern), "ε", "{pattern}");
    }
    for pattern in ["∅", "[]", "a∅"] {
        assert_eq!(words(pattern), "", "{pattern}");
    }
}

#[test]
fn any_symbol_includes_those_that_come_later() {
    let machine = regex("Σb", &["a"]).unwrap();
    assert_eq!(rule_texts(&machine), ["q0 a -> q1", "q0 b -> q1", "q1 b -> q2"]);
}

#[test]
fn a_class_has_characters_and_ranges() {
    assert_eq!(alphabet("[a-c0x-]"), "a|b|c|0|x|-");
}

#[test]
fn quotes_and_backslashes_make_any_text_a_symbol() {
    assert_eq!(alphabet(r#""if (" \* \ a"#), "if (|*| |a");
}

#[test]
fn a_missing_expression() {
    assert_snapshot!(errors(&["", "*a", "a|", "(a|)", "a||b"]), @r"
    ▸  an expression is missing here; the empty word is written ε
    ▸*a  an expression is missing here; the empty word is written ε
    a|▸  an expression is missing here; the empty word is written ε
    (a|▸)  an expression is missing here; the empty word is written ε
    a|▸|b  an expression is missing here; the empty word is written ε
    ");
}

#[test]
fn brackets_and_quotes_that_do_not_match() {
    assert_snapshot!(errors(&["a(b", "a[b", "a\"b", "a)b"]), @r#"
    a▸(b  this ( is never closed
    a▸[b  this [ is never closed
    a▸"b  this quote is never closed
    a▸)b  this ) closes nothing
    "#);
}

#[test]
fn a_backslash_at_the_end() {
    assert_snapshot!(errors(&["a\\"]), @r"a\▸  a symbol must follow \");
}

#[test]
fn bad_counts() {
    assert_snapshot!(errors(&["a^b", "a{}", "a{99999999999999999999}", "a{2", "a{2;3}", "a{3,2}"]), @r"
    a^▸b  a number is expected here
    a{▸}  a number is expected here
    ▸a{99999999999999999999}  this expression is too large: written out, it may have 100000 symbols and 2000000 rules
    a{2▸  a count is written {3} or {2,5}
    a{2▸;3}  a count is written {3} or {2,5}
    a{3,2}▸  a count is written {3} or {2,5}
    ");
}

#[test]
fn bad_ranges() {
    assert_snapshot!(errors(&["[b-a]", "[a-𠀀]"]), @r"
    [b-a]▸  this range is backwards
    [a-𠀀]▸  this class has more than 100000 characters
    ");
}

#[test]
fn brackets_nested_too_deeply() {
    let nested = |depth| format!("{}a{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(words(&nested(100)), "a");
    assert_snapshot!(offset_and_message(&nested(101), &[]), @"101: the brackets are nested more than 100 deep");
}

#[test]
fn repetitions_nested_too_deeply() {
    let nested = |depth| format!("a{}", "?".repeat(depth));
    assert_eq!(words(&nested(100)), "ε a");
    assert_snapshot!(offset_and_message(&nested(101), &[]), @"102: the repetitions are nested more than 100 deep");
}

#[test]
fn too_many_positions_copies_pairs_of_positions_or_rules() {
    assert_snapshot!(errors(&["a{100001}", "ε{2000000}", "(a?){2001}", "[!-~]{30000}"]), @r"
    ▸a{100001}  this expression is too large: written out, it may have 100000 symbols and 2000000 rules
    ▸ε{2000000}  this expression is too large: written out, it may have 100000 symbols and 2000000 rules
    ▸(a?){2001}  this expression is too large: written out, it may have 100000 symbols and 2000000 rules
    ▸[!-~]{30000}  this expression is too large: written out, it may have 100000 symbols and 2000000 rules
    ");
}

#[test]
fn an_empty_name_in_the_alphabet() {
    assert_snapshot!(offset_and_message("a", &[""]), @"0: a state or symbol has an empty name");
}
