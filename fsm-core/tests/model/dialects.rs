//! Expressions as textbooks, TeX and programmers spell them.

use fsm_core::language::{Comparison, Expression, Limits, compare, regex};
use fsm_testkit::seeded;
use insta::assert_snapshot;
use proptest::prelude::*;

const AB: &[&str] = &["a", "b"];

/// The doubts that are worth a warning, after checking that `written` has the language of `standard`.
#[track_caller]
fn doubts_reading(written: &str, known: &[&str], standard: &str) -> String {
    let expression = Expression::read(written, known).unwrap_or_else(|fault| panic!("{written}: {fault}"));
    let found = compare(
        &expression.machine(known).unwrap(),
        &regex(standard, known).unwrap(),
        &Limits::default(),
    );
    assert_eq!(found, Comparison::Equivalent, "{written} against {standard}");

    let doubts = expression.doubts().iter().filter(|doubt| !doubt.is_slight);
    let lines: Vec<String> = doubts
        .map(|doubt| format!("{}: {}", doubt.offset, doubt.message))
        .collect();
    lines.join("\n")
}

#[track_caller]
fn assert_plainly(spellings: &[&str], known: &[&str], standard: &str) {
    for written in spellings {
        assert_eq!(doubts_reading(written, known, standard), "", "{written}");
    }
}

fn fault(written: &str) -> String {
    let fault = Expression::read(written, AB).unwrap_err();
    format!("{}: {fault}", fault.offset)
}

#[test]
fn the_empty_word_has_many_names() {
    let spellings = [
        "(a+Λ)b",
        "(a|eps)b",
        "(a|EPSILON)b",
        "(a|\\varepsilon)b",
        "(lambda|a)b",
        "(a|𝜀)b",
    ];
    assert_plainly(&spellings, AB, "ab|b");
}

#[test]
fn so_have_the_empty_language_and_any_symbol() {
    assert_plainly(&["a|Ø", "a|{}", "a|\\emptyset", "a|(?!)"], AB, "a");
    assert_plainly(
        &["∑*ab", "\\Sigma^*ab", ".*ab", "{a, b}*ab", "(a U b)^{*}ab"],
        AB,
        "(a|b)*ab",
    );
}

#[test]
fn so_have_the_operators() {
    assert_plainly(&["a⋅b∨b", "a\\cdot b \\cup b", "ab or b", "（ab｜b）"], AB, "ab|b");
    assert_plainly(&["a²b⋆", "a^{2}b^*", "a{2}b{0,}"], AB, "aab*");
    assert_plainly(&["a{,2}"], AB, "a?a?");
}

#[test]
fn programmers_notation_needs_no_warning() {
    assert_plainly(&["^(a|b)*ab$", "^(?:a|b)*ab$"], AB, "(a|b)*ab");
    assert_plainly(&["[^a]*ab"], &["a", "b", "c"], "(b|c)*ab");
    assert_plainly(&["\\d\\D", "[\\d][^\\d]"], &["x", "1"], "[0-9]x");
    assert_plainly(&["^$"], AB, "ε");
    assert_plainly(&["[a\\]]"], AB, "a|\\]");
}

#[test]
fn a_character_that_the_other_side_reads_is_a_symbol() {
    for character in ["!", "$", "Λ", "U", "∑", "Ø", ",", "&", "φ"] {
        assert_plainly(
            &[&format!("a{character}b|{character}")],
            &["a", "b", character],
            &format!("a\\{character}b|\\{character}"),
        );
    }
    assert_plainly(&["eps"], &["e", "p", "s"], "e p s");
    assert_plainly(&["if x then"], &["if", "then", "x"], "\"if\" x \"then\"");
}

#[test]
fn a_sign_alone_in_a_union_is_the_empty_word_with_a_warning() {
    assert_snapshot!(doubts_reading("(a+!)b", AB, "ab|b"), @r"3: ! is read as the empty word, ε; for the symbol write \!");
    assert_snapshot!(doubts_reading("(a+$)b", AB, "ab|b"), @r"3: $ is read as the empty word, ε; for the symbol write \$");
    assert_snapshot!(doubts_reading("(a|eps)b", &[], "ab|b"), @"3: eps is read as the empty word, ε; for the letters, put spaces between them");
}

#[test]
fn the_same_sign_elsewhere_is_not() {
    assert_snapshot!(doubts_reading("!(ab)", AB, "\\!ab"), @"0: ! is read as a symbol; there is no operator for complement");
    assert_snapshot!(doubts_reading("a$b", AB, "a\\$b"), @r"1: $ is read as a symbol; write \$ to say so");
    assert_snapshot!(doubts_reading("ab$", AB, "ab"), @r"2: $ is read as the end of the word; for the symbol write \$");
    assert_snapshot!(doubts_reading("a|e", AB, "a|e"), @"2: e is read as a symbol; the empty word is written ε");
}

#[test]
fn a_plus_between_operands_is_a_union_in_a_textbook() {
    assert_plainly(&["a+b", "a + b", "(a+b)"], AB, "a|b");
    assert_plainly(&["a*+b|ab", "a* + b|ab"], AB, "a*|b|ab");
    assert!(Expression::read("a+b", AB).unwrap().doubts()[0].is_slight);
    assert_snapshot!(doubts_reading("(a+b)+", AB, "(a|b)⁺"), @"2: + between two operands is read as a union; one or more is written ⁺");
}

#[test]
fn and_one_or_more_where_the_rest_is_a_programmers() {
    assert_snapshot!(doubts_reading("a+b+", AB, "aa*bb*"), @"1: + is read as one or more, to go with the rest; write ⁺ to say so, or | for a union");
    for (written, standard) in [("a+|b+a", "a⁺|b⁺a"), ("^a+b$", "a⁺b"), ("\\d+a", "[0-9]⁺a")] {
        assert!(
            doubts_reading(written, AB, standard).contains("is read as one or more"),
            "{written}"
        );
    }
}

#[test]
fn an_operator_that_the_other_side_reads_is_named() {
    let arithmetic = &["x", "+", "*", "("];
    assert_snapshot!(doubts_reading("x(+x)*", arithmetic, "x(\\+x)*"), @r"
    1: ( is read as an operator, though the alphabet has it; for the symbol write \(
    2: + is read as a symbol, since the alphabet has it; write \+ to say so, | for a union or ⁺ for one or more
    5: * is read as an operator, though the alphabet has it; for the symbol write \*
    ");
    assert_plainly(&["(x+x)\\+"], &["x", "+"], "x\\+");
    assert_snapshot!(doubts_reading("1.1", &["1", "."], "1\\.1"), @r"1: . is read as a symbol, since the alphabet has it; write \. to say so, or Σ for any symbol");
}

#[test]
fn other_plausible_readings_are_named() {
    assert_snapshot!(doubts_reading("a.b.a", AB, "aΣbΣa"), @r"1: . is read as any symbol; write Σ to say so, · or nothing for a concatenation, or \. for the symbol");
    assert_snapshot!(doubts_reading("(a,b)*", AB, "(a|b)*"), @r#"2: , is read as a union, |; for the symbol write ",""#);
    assert_snapshot!(doubts_reading("[a+b]*[a, b]", AB, "(a|b)⁺"), @r"
    0: [ is read as a round bracket, since it holds operators; for a class, put \ before each
    6: [a, b] is read without its commas and spaces; put \ before one that is a member
    ");
    assert_snapshot!(doubts_reading("1{0,1}0^21", &["0", "1"], "1?0{21}"), @r"
    1: {0,1} is read as a count of repetitions; a choice of symbols is written like (0|1)
    7: ^21 is read as one number; put braces around a shorter one, as in 0^{2}1
    ");
    assert_snapshot!(doubts_reading("1{0,1}*", &["0", "1"], "1(0|1)*"), @"1: { opens a set of words here; a count is written ^{3} or ^{2,5}");
    assert_snapshot!(doubts_reading("a+?", AB, "a*"), @"2: ? makes the + before it optional, and not lazy");
}

#[test]
fn u_is_a_symbol_among_capitals() {
    assert_plainly(&["(U|D)*UD"], &[], "(\\U|D)*\\UD");
    assert_snapshot!(doubts_reading("LUR", &[], "L\\UR"), @"1: U is read as a symbol; a union is written | or ∪");
    assert_snapshot!(doubts_reading("aUb", AB, "a|b"), @r#"1: U is read as a union, |; for the symbol write "U""#);
}

#[test]
fn without_an_alphabet_a_lone_letter_that_looks_like_a_sign_is_doubted() {
    assert_snapshot!(doubts_reading("(a u b)*", &[], "(aub)*"), @"3: u is read as a symbol; a union is written | or ∪");
    assert_snapshot!(doubts_reading("a v b", &[], "avb"), @r"2: v is read as a symbol; a union is written | or ∪");
    assert_snapshot!(doubts_reading("1O*", &[], "1O*"), @"1: O is read as a symbol; zero is written 0");
    assert_snapshot!(doubts_reading("0l1", &[], "0l1"), @"1: l is read as a symbol; one is written 1, and a union |");
    assert_plainly(&["augc"], &[], "augc");
    assert_plainly(&["o*"], &[], "o*");
    assert_plainly(&["1o"], &["1", "o"], "1o");
}

#[test]
fn what_cannot_be_read_is_refused_at_its_place() {
    let faults = ["a^nb^n", "Λ∪(a", "a\\1", "(?=a)b", "[[:digit:]]", "a ∨", "“a", "{a, b"].map(fault);
    assert_snapshot!(faults.join("\n"), @r"
    1: a number, * or + must follow ^; a regular expression has no variables such as n
    5: this ( is never closed
    1: \1 has no meaning here; for the symbol 1, leave out the backslash
    0: look-arounds, flags and named groups are not supported; only (?:…) is
    0: named classes such as [:digit:] are not supported; list the characters, as in [0-9]
    5: an expression is missing here; the empty word is written ε
    0: this quote is never closed
    0: this bracket is never closed
    ");
}

#[test]
fn deep_or_long_input_is_refused_with_the_limit() {
    let faults = ["[a+".repeat(500) + "]", "(".repeat(500), "a".repeat(2_000_000)].map(|text| fault(&text));
    assert_snapshot!(faults.join("\n"), @r"
    303: the brackets are nested more than 100 deep
    101: the brackets are nested more than 100 deep
    0: this expression is longer than the limit of 1048576 bytes
    ");
}

#[test]
fn only_some_expressions_depend_on_the_alphabet() {
    let depends = |text| Expression::read(text, &[]).unwrap().ranges_over_alphabet();
    assert_eq!(
        ["Σ", "a.", "[^a]", "\\D", "[a-c]", "\\Σ"].map(depends),
        [true, true, true, true, false, false]
    );
}

/// A random expression in the standard notation and in a mix of dialects.
fn respelled() -> impl Strategy<Value = (String, String)> {
    let spelled = |standard: &'static str, others: &'static [&'static str]| {
        prop::sample::select(others).prop_map(move |other| (standard.to_owned(), other.to_owned()))
    };
    let leaf = prop_oneof![
        3 => spelled("a", &["a", "\"a\"", "[a]", "[^b]"]),
        3 => spelled("b", &["b", "{b}", "[^a]"]),
        1 => spelled("ε", &["Λ", "λ", " eps ", "\\epsilon ", "()"]),
        1 => spelled("∅", &["Ø", "{}", "\\emptyset "]),
        1 => spelled("Σ", &["∑", "{a,b}", "\\Sigma "]),
    ];
    leaf.prop_recursive(4, 16, 2, |inner| {
        let joined = |standard: &'static str, others: &'static [&'static str]| {
            (inner.clone(), prop::sample::select(others), inner.clone()).prop_map(move |(left, other, right)| {
                (
                    format!("({}{standard}{})", left.0, right.0),
                    format!("({}{other}{})", left.1, right.1),
                )
            })
        };
        let starred = (inner.clone(), prop::sample::select(&["*", "∗", "^*", "^{*}", "⋆"][..]))
            .prop_map(|(body, star)| (format!("({})*", body.0), format!("({}){star}", body.1)));
        prop_oneof![
            joined("|", &["|", " + ", "∪", " U ", " \\cup ", "∨"]),
            joined("", &["", " ", "·", "⋅", "∘", " \\cdot "]),
            starred,
        ]
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_dialect_gives_the_language_of_the_standard_spelling((standard, written) in respelled()) {
        prop_assert_eq!(doubts_reading(&written, AB, &standard), "");
    }

    #[test]
    fn no_text_causes_a_panic_or_a_place_inside_a_character(text in r#"[ab01U,.!$^+*?|(){}\[\]\\"“”ε²d -]{0,12}"#) {
        for known in [&[][..], &["a", "+", "(", "[", "{", "^", " ", "\"", "ab"]] {
            match Expression::read(&text, known) {
                Ok(expression) => prop_assert!(expression.doubts().iter().all(|doubt| text.is_char_boundary(doubt.offset))),
                Err(fault) => prop_assert!(text.is_char_boundary(fault.offset)),
            }
        }
    }
}

#[test]
fn braces_around_digits_that_are_symbols_hold_a_set_where_no_count_is_likely() {
    let binary = &["0", "1"];
    assert_plainly(&["{0,1}*{1}", "Σ*{1}", "{0,1}^*{1}", "\\{0,1\\}^*1"], binary, "(0|1)*1");
    assert_plainly(&["{0,1}*{01}", "Σ*{01}"], binary, "(0|1)*01");
    assert_snapshot!(doubts_reading("1{00}", binary, "100"), @"1: { opens a set of words here; a count is written ^{3} or ^{2,5}");
    assert_snapshot!(doubts_reading("0{1}", binary, "0"), @"1: {1} is read as a count of repetitions; a choice of symbols is written like (0|1)");
    assert_plainly(&["{0,1}{3}", "{0,1}^{3}"], binary, "(0|1)(0|1)(0|1)");
    assert_plainly(&["(ab){2}*"], AB, "(abab)*");
}

#[test]
fn a_plus_after_a_class_means_one_or_more() {
    assert_snapshot!(doubts_reading("[ab]+b", AB, "(a|b)(a|b)*b"), @"4: + is read as one or more, to go with the rest; write ⁺ to say so, or | for a union");
}

#[test]
fn dollars_around_a_formula_are_passed_over() {
    assert_plainly(&["$a^*b$", "$ a*b $"], AB, "a*b");
    assert_ne!(doubts_reading("$+a+$", AB, "ε|a"), "");
}

#[test]
fn a_count_beyond_all_numbers_is_refused_with_the_limit() {
    let expression = Expression::read("a{99999999999999999999}", AB).unwrap();
    assert!(
        expression
            .machine(AB)
            .unwrap_err()
            .to_string()
            .contains("100000 symbols")
    );
}

#[test]
fn a_raised_star_has_many_spellings() {
    let spellings = ["a^∗", "a^{∗}", "a^⋆", r"a^\ast", r"a^\star", r"a^{\star}"];
    assert_plainly(&spellings, AB, "a*");
}

#[test]
fn what_pasting_from_tex_or_word_leaves_is_doubted() {
    assert_snapshot!(doubts_reading("(ǫ+a)b", &[], "a?b"), @r"1: ǫ is read as the empty word, ε; for the symbol write \ǫ");
    assert_ne!(doubts_reading("(\u{f065}+a)b", &[], "a?b"), "");
    assert_snapshot!(doubts_reading(r"a\,b^*", &[], r"a\,b*"), @r"1: \, is read as a symbol, not as a space of TeX; for a space, leave it out");
    assert_plainly(&[r"a\,b*"], &[], r"a\,b*");
    assert_plainly(&[r"a\,b^*"], &["a", "b", ","], r"a\,b*");
}
