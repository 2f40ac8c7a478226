//! Every fault of an assignment is told at its line.

use insta::assert_snapshot;

use crate::{one_exercise, read};

fn faults(text: &str) -> String {
    read(text).unwrap_err().to_string()
}

fn of_exercise(reference: &str, keys: &str) -> String {
    faults(&one_exercise(reference, keys))
}

#[test]
fn all_mistyped_keys_and_values_come_at_once() {
    let keys = "pionts = 3\nmax_states = 2\nweight = 1\nrequire = 'turing'\npartial = 'yes'\npoints = -1\n\
                accept = ['a', 1]\naccept-by = 'stack'\nmax-states = 0\nalphabet = ['a', 'ε']\nfiles = []\n\
                machine = ' '\ntitle = 'x'";
    assert_snapshot!(of_exercise("re:a", keys), @r"
    set/homework.toml: line 4: an exercise has no key pionts; did you mean points?
    line 5: an exercise has no key max_states; did you mean max-states?
    line 6: an exercise has no key weight; the keys are name, reference, points, require, files, machine, alphabet, accept-by, max-states, accept, reject, partial, compare-tapes
    line 7: require cannot be turing; it is one of dfa, ndfa, nfa, regex, grammar, regular-grammar, cfg, pda, dpda, tm
    line 8: partial must be true or false, without quotes
    line 9: points must be a number from 0 to 1000000, without quotes
    line 10: accept must be a list of texts in quotes
    line 11: accept-by cannot be stack; it is one of final-state, empty-stack, both
    line 12: max-states must be a whole number above 0
    line 13: the empty word is no symbol, so leave it out
    line 14: files is empty
    line 15: machine is empty
    line 16: title belongs to the whole assignment; put it above the first [[exercise]]
    ");
}

#[test]
fn a_file_that_is_no_list_of_exercises() {
    let texts = [
        "",
        "exercise = []",
        "[exercise]\nname = 'ex1'",
        "[[exercises]]\nname = 'ex1'",
        "name = 'ex1'",
        "[[exercise]]\nreference = 're:a'",
        "[[exercise]]\nname = 'ex1'",
        "[[exercise]]\nname = “ex1”",
        "[[exercise]]\nreference = \"re:\\d\"",
        "[[exercise]]\nname = 'a'\nname = 'b'",
    ];
    assert_snapshot!(texts.map(faults).join("\n"), @r#"
    set/homework.toml: line 1: the assignment has no exercises; begin each with a line [[exercise]]
    set/homework.toml: line 1: the assignment has no exercises; begin each with a line [[exercise]]
    set/homework.toml: line 1: exercises are a list of tables; begin each with a line [[exercise]]
    set/homework.toml: line 1: the assignment has no key exercises; did you mean exercise?
    set/homework.toml: line 1: name belongs to an exercise; put it under a line [[exercise]]
    set/homework.toml: line 1: this exercise has no name
    set/homework.toml: line 1: ex1 has no reference; give a file's path, or re: and an expression
    set/homework.toml: line 2: this is not TOML: string values must be quoted, expected literal string; a word processor has curled the quotes; type them as "
    set/homework.toml: line 2: this is not TOML: missing escaped value, expected `b`, `e`, `f`, `n`, `r`, `\`, `"`, `x`, `u`, `U`; a text with a backslash goes in single quotes
    set/homework.toml: line 3: this is not TOML: duplicate key
    "#);
}

#[test]
fn limits_are_kept() {
    assert!(faults(&"#".repeat(2 << 20)).contains("at most 1 MiB"));
    assert!(faults(&"[[exercise]]\n".repeat(201)).contains("more than 200 exercises"));
    for points in ["nan", "inf", "1e7", "'3'", "0x10"] {
        let fault = of_exercise("re:a", &format!("points = {points}"));
        assert!(fault.contains("line 4: points must be a number"), "{fault}");
    }
}

#[test]
fn two_names_that_would_find_the_same_file() {
    let text = one_exercise("re:a", "") + &one_exercise("re:b", "").replace("ex1", "Ex 1");
    assert_snapshot!(faults(&text), @r"set/homework.toml: line 6: Ex 1 cannot be told from the earlier exercise ex1");
}

#[test]
fn a_reference_that_cannot_be_read() {
    let references = ["(a|b)*", "re:(a|b", "broken.fsm", "keys/two.rkt", "failing.fsm"];
    assert_snapshot!(references.map(|reference| of_exercise(reference, "")).join("\n"), @r#"
    set/homework.toml: line 3: cannot read the reference (a|b)*: no such file; a path starts at the assignment's folder, and an expression needs re: before it
    set/homework.toml: line 3: the expression (a|b has a fault at character 1: this ( is never closed
    set/homework.toml: line 3: in the reference broken.fsm: line 1: the machine has no start state
    set/homework.toml: line 3: in the reference keys/two.rkt: the file has 2 machines: A, B; pick one with machine = "NAME"
    set/homework.toml: line 3: the reference failing.fsm fails its own test: line 5: aa should be rejected, but is accepted; fsm test shows why
    "#);
}

#[test]
fn a_reference_that_fails_the_listed_words() {
    let keys = "accept = [\n  'aa',\n  'b',\n]\nreject = ['']";
    assert_snapshot!(of_exercise("re:a*", keys), @r"
    set/homework.toml: line 6: the reference rejects b, which is listed under accept
    line 8: the reference accepts ε, which is listed under reject
    ");
    assert_snapshot!(of_exercise("re:a*", "alphabet = 'a,b'\nreject = 'c'"), @r"set/homework.toml: line 5: c has c, which is not in the alphabet: a, b");
    assert_snapshot!(of_exercise("ab.fsm", "alphabet = '0,1'"), @r"set/homework.toml: line 3: in the reference ab.fsm: the alphabet given is 0, 1, but the symbols that are read are a, b");
}

#[test]
fn a_reference_that_fails_its_requirements() {
    let exercises = [
        ("guess.fsm", "require = 'dfa'"),
        ("ab.fsm", "max-states = 2"),
        ("re:(a|b)*ab", "require = 'dfa'\nmax-states = 2"),
        ("anbn.fsm", "require = 'regex'"),
        ("bits.fsm", "require = 'pda'"),
        ("re:a", "require = 'grammar'\nmax-states = 2"),
        ("anbn.fsm", "compare-tapes = true"),
    ];
    assert_snapshot!(exercises.map(|(reference, keys)| of_exercise(reference, keys)).join("\n"), @r"
    set/homework.toml: line 4: the reference fails this requirement: it must be a DFA, but is not deterministic: S a -> A; fsm make dfa gives a DFA for it
    set/homework.toml: line 4: the reference itself has 3 states, more than 2
    set/homework.toml: line 5: a DFA for this language needs 3 states, more than 2
    set/homework.toml: line 4: the reference is a context-free grammar that is neither right- nor left-linear, and its language may not be that of a regular expression
    set/homework.toml: line 4: the reference is a Turing machine, and its language may not be that of a pushdown automaton
    set/homework.toml: line 5: a grammar has no states to count
    set/homework.toml: line 4: the reference is a context-free grammar that is neither right- nor left-linear, which leaves no tape
    ");
}

#[test]
fn a_reference_of_another_kind_stands_for_its_language() {
    for (reference, keys) in [
        ("re:(a|b)*ab", "require = 'DFA'\nmax-states = 3"),
        // Its minimal complete DFA has a fourth, dead state.
        ("re:ab", "require = 'dfa'\nmax-states = 3"),
        ("anbn.fsm", "require = 'dpda'\nmax-states = 1"),
        ("anbn.fsm", "require = 'tm'"),
        ("keys/two.rkt", "machine = 'A'\naccept = ['a a']"),
    ] {
        read(&one_exercise(reference, keys)).unwrap();
    }
}

#[test]
fn a_file_placed_in_no_exercise() {
    let tables = ["[place]\n'a.jff' = 'ex2'", "[place]\na.jff = 'ex1'"];
    assert_snapshot!(tables.map(|table| of_exercise("re:a", table)).join("\n"), @r#"
    set/homework.toml: line 5: there is no exercise ex2; did you mean ex1?
    set/homework.toml: line 5: this places no file; under [place], write lines like "first try.jff" = "ex1"
    "#);
}

#[test]
fn a_file_saved_on_windows_is_read() {
    read(&format!(
        "\u{feff}{}",
        one_exercise("..\\shared\\ab.fsm", "").replace('\n', "\r\n")
    ))
    .unwrap();
}
