//! The text on an edge.

use insta::assert_snapshot;

use crate::support::sketch;

/// Each label, and then how its rules are shown or why it has none.
fn shown(text: &str, labels: &[&str]) -> String {
    let sketch = sketch(text);
    let row = |label: &&str| match sketch.read_label("S", "T", label) {
        Ok(rules) => format!(
            "{label:?} ≡ {}",
            sketch.label(&Vec::from_iter(&rules)).replace('\n', " ⏎ ")
        ),
        Err(error) => format!("{label:?}: {error}"),
    };
    Vec::from_iter(labels.iter().map(row)).join("\n")
}

#[test]
fn finite_automata_list_symbols() {
    let labels = [
        "",
        "λ",
        "a,b,eps,a,",
        "a; b\nc",
        "0-3",
        "Σ",
        "#",
        ",",
        "(, )",
        "\"ab\", \"a\" \"b\"",
        "ab",
        "a b",
        "a -> b",
        "\"a",
    ];
    assert_snapshot!(shown("version: 1\nndfa\nalphabet: a, b", &labels), @r##"
    "" ≡ ε
    "λ" ≡ ε
    "a,b,eps,a," ≡ a, b, ε
    "a; b\nc" ≡ a, b, c
    "0-3" ≡ 0, 1, 2, 3
    "Σ" ≡ a, b
    "#" ≡ #
    "," ≡ ","
    "(, )" ≡ (, )
    "\"ab\", \"a\" \"b\"" ≡ "ab" ⏎ "a" "b"
    "ab": ab can be read in several ways; type a, b to read any one of them, "a" "b" to read one after another, or "ab" for a single symbol
    "a b": a b can be read in several ways; type a, b to read any one of them, "a" "b" to read one after another, or "a b" for a single symbol
    "a -> b": a label lists symbols, with commas between them; for example, a, b reads a or b; type eps to read nothing
    "\"a": this quote is never closed; for example, a, b reads a or b; type eps to read nothing
    "##);
}

#[test]
fn long_symbols_need_no_quotes_among_their_like() {
    assert_snapshot!(shown("dfa\nS if -> S", &["if, then"]), @r#""if, then" ≡ if, then"#);
}

#[test]
fn pushdown_labels_are_those_of_any_book() {
    let labels = [
        "",
        "a",
        "a, Z0/AZ0",
        "a,Z0;AZ0",
        "a, X -> YZ; b, eps -> ε",
        "(, Z0 -> (Z0",
        "a|b, # -> X#",
        "a, Y1 -> Y1Y1",
        "\"a\" \"b\", X -> ε",
        "a, X",
        "a, X ->",
        "ab, X -> Y",
    ];
    assert_snapshot!(shown("pda\nstack alphabet: Z0", &labels), @r#"
    "" ≡ ε, ε -> ε
    "a" ≡ a, ε -> ε
    "a, Z0/AZ0" ≡ a, Z0 -> AZ0
    "a,Z0;AZ0" ≡ a, Z0 -> AZ0
    "a, X -> YZ; b, eps -> ε" ≡ a, X -> YZ ⏎ b, ε -> ε
    "(, Z0 -> (Z0" ≡ (, Z0 -> (Z0
    "a|b, # -> X#" ≡ a, # -> X# ⏎ b, # -> X#
    "a, Y1 -> Y1Y1" ≡ a, Y1 -> Y1Y1
    "\"a\" \"b\", X -> ε" ≡ "a" "b", X -> ε
    "a, X": a label says what is read, what is popped and what is pushed; for example, a, X -> YZ reads a, pops X and pushes YZ; type eps for nothing
    "a, X ->" ≡ a, X -> ε
    "ab, X -> Y": ab can be read in several ways; type a|b to read any one of them, "a" "b" to read one after another, or "ab" for a single symbol
    "#);
}

#[test]
fn turing_labels_read_write_and_move() {
    let labels = [
        "a/b,R",
        "a; b, L; c -> R",
        "a, b -> x, S",
        "!_ -> ~, R",
        "□ -> _, L",
        "",
        "a",
        "a -> b",
        "a -> b, up",
        "a b -> c d, R L",
    ];
    assert_snapshot!(shown("tm\nblank: B\nS a -> S, a, R", &labels), @r#"
    "a/b,R" ≡ a -> b, R
    "a; b, L; c -> R" ≡ a -> b, L ⏎ c -> ~, R
    "a, b -> x, S" ≡ a -> x, S ⏎ b -> x, S
    "!_ -> ~, R" ≡ !B -> ~, R
    "□ -> _, L" ≡ B -> B, L
    "": a label says what is read, what is written and where the head moves; for example, a -> b, R reads a, writes b and moves right; type _ for the blank
    "a": a label says what is read, what is written and where the head moves; for example, a -> b, R reads a, writes b and moves right; type _ for the blank
    "a -> b": a label says what is read, what is written and where the head moves; for example, a -> b, R reads a, writes b and moves right; type _ for the blank
    "a -> b, up": a move is L, R or S; for example, a -> b, R reads a, writes b and moves right; type _ for the blank
    "a b -> c d, R L": this rule is for 2 tapes, but the machine has one tape; type it like a -> b, R
    "#);
    assert_snapshot!(shown("tm\ntapes: 2", &["a; b, R | c; d, L", "a -> b, R"]), @r#"
    "a; b, R | c; d, L" ≡ a c -> b d, R L
    "a -> b, R": this rule is for one tape, but the machine has 2 tapes; type it like a a -> b b, R R
    "#);
}
