//! What is said about a Mata file.

use fsm_formats::read;
use insta::assert_snapshot;

use crate::support::{faults, load, rules, warnings};

#[test]
fn only_explicit_automata_are_read() {
    assert_snapshot!(faults("%Initial q0"), @"1:1 a Mata file opens with the line @NFA-explicit");
    assert_snapshot!(faults("@AFA-explicit"), @"1:1 Mata's @AFA-explicit is not supported, since its labels are formulas (only @NFA-explicit is read: write each rule as a state, a symbol and a state)");
    assert_snapshot!(faults("@NFA-intervals"), @"1:1 Mata's @NFA-intervals is not supported (only @NFA-explicit is read: write each rule as a state, a symbol and a state)");
}

#[test]
fn each_heading_opens_a_machine() {
    assert_eq!(
        read(b"@NFA\n%Initial a\n@DFA-explicit\n%Initial b").unwrap().names(),
        ["M1", "M2"]
    );
}

#[test]
fn initial_states_may_be_a_disjunction() {
    assert_snapshot!(rules("@NFA\n%States-enum p q\n%Initial p | q"), @r"
    start ε -> p
    start ε -> q
    ");
}

#[test]
fn a_backslash_joins_lines_but_not_after_a_comment() {
    assert_snapshot!(rules("@NFA\n%Initial p\n# no \\\np a\\\n  q\np b\\ \"\\\"\""), @r#"
    p a -> q
    p b\ -> "
    "#);
}

#[test]
fn a_name_for_epsilon_is_no_symbol() {
    assert_snapshot!(rules("@NFA\n%Alphabet-enum a e\n%Epsilon e\n%Initial p\np e p"), @"p ε -> p");
}

#[test]
fn faulty_keys_are_explained() {
    assert_snapshot!(faults("@NFA\n%Intial p"), @"2:1 %intial is not a key of Mata's explicit format (did you mean %Initial?)");
    assert_snapshot!(faults("@NFA\n%Final \"p"), @"2:8 this quote is never closed");
}

#[test]
fn every_faulty_rule_is_reported() {
    assert_snapshot!(faults("@NFA\n%Initial p\np a\np a q r"), @r"
    3:1 a rule is a state, a symbol and a state (write it like q0 a q1)
    4:1 a rule is a state, a symbol and a state (write it like q0 a q1)
    ");
}

#[test]
fn an_undeclared_name_is_pointed_at() {
    assert_snapshot!(faults("@NFA\n%States-enum p\n%Initial x\n%Final y\np a z"), @r"
    3:10 x is not one of the machine's states (add x to the states, or use one that is there)
    4:8 y is not one of the machine's states (add y to the states, or use one that is there)
    5:5 z is not one of the machine's states (add z to the states, or use one that is there)
    ");
}

#[test]
fn a_machine_without_an_initial_state_gets_a_warning() {
    assert_snapshot!(warnings("@NFA\n%Final p"), @"1:1 the machine has no initial state, so it accepts nothing");
}

/// A machine with the states `p`, `q` and `r`, and with this on line 3.
fn with_finals(finals: &str) -> String {
    format!("@NFA-explicit\n%Initial p\n%Final {finals}\np a q\nq a r")
}

fn finals(formula: &str) -> String {
    let machine = load(with_finals(formula)).machine;
    let finals = machine.states().filter(|&state| machine.is_final(state));
    finals.map(|state| machine.state_name(state)).collect()
}

#[test]
fn final_states_may_be_a_formula() {
    for formula in [
        "p r",
        "p|r",
        "(p | r)",
        "!q",
        "!(q)",
        "!q & !q",
        "p r # not q",
        "p\\\n r",
    ] {
        assert_eq!(finals(formula), "pr", "{formula}");
        assert_eq!(warnings(with_finals(formula)), "", "{formula}");
    }
    assert_eq!(finals("!p&!q"), "r");
    assert_eq!(finals("\\true"), "pqr");
    assert_eq!(finals("\\false"), "");
}

#[test]
fn a_formula_that_mata_takes_otherwise_gets_a_warning() {
    assert_eq!(finals("p & !q"), "p");
    assert_snapshot!(warnings(with_finals("p & !q")), @"3:1 this is taken as the states that make the formula true, but the Mata library may take others (list the states)");
    assert_snapshot!(warnings("@NFA\n%Initial !p\n%Final p\np a q"), @"2:1 this is taken as the states that make the formula true, but the Mata library may take others (list the states)");
}

#[test]
fn true_without_a_backslash_is_a_state_if_there_is_one() {
    assert_eq!(finals("true"), "pqr");
    assert_snapshot!(warnings(with_finals("true")), @r"3:8 true is taken for \true, since no rule has such a state (add the backslash, or put it in quotes if it is a state)");
    assert_eq!(warnings("@NFA\n%Initial p\n%Final true\np a true"), "");
}

#[test]
fn faulty_formulas_are_explained() {
    assert_snapshot!(faults(with_finals("p & q")), @"3:1 & asks for two states at once, as only an alternating automaton can (list the states, as in q0 q1, or those that are left out, as in !q0 & !q1)");
    assert_snapshot!(faults(with_finals("!p !q")), @"3:11 & or | is missing before ! (list the states, as in q0 q1, or those that are left out, as in !q0 & !q1)");
    assert_snapshot!(faults(with_finals("(p | q")), @"3:1 a closing parenthesis is missing (list the states, as in q0 q1, or those that are left out, as in !q0 & !q1)");
    assert_snapshot!(faults(with_finals("p)")), @"3:9 this parenthesis closes nothing (list the states, as in q0 q1, or those that are left out, as in !q0 & !q1)");
    assert_snapshot!(faults(with_finals("p |")), @"3:1 a state is missing in this formula (list the states, as in q0 q1, or those that are left out, as in !q0 & !q1)");
    assert!(faults(with_finals(&"(".repeat(200))).contains("the limit of 100 levels"));
}

#[test]
fn punctuation_does_not_become_part_of_a_state() {
    assert_snapshot!(faults(with_finals("p, q")), @r#"3:8 no rule has a state named "p," (put only spaces between states, or put the name in quotes if it is meant)"#);
}

#[test]
fn a_rule_may_have_an_ampersand_and_a_comment() {
    assert_snapshot!(rules("@NFA # one rule\n%Initial p\np a & q # the only one"), @"p a -> q");
    assert_snapshot!(faults("@NFA\n%Initial p\np a|b q\np # q"), @r"
    3:1 a rule is a state, a symbol and a state (write a rule for each symbol and target, and put a name with ! & | ( or ) in quotes)
    4:1 a rule is a state, a symbol and a state (# opens a comment; put it in quotes if it belongs to a name)
    ");
}

#[test]
fn a_heading_stands_alone() {
    assert_snapshot!(faults("@NFA p\n%Final p"), @"1:6 nothing may follow @NFA on its line (list the states on lines of their own, after %Initial and %Final)");
}

#[test]
fn epsilon_rules_get_a_warning_since_mata_has_none() {
    assert_snapshot!(warnings("@NFA\n%Epsilon e\n%Initial p\n%Final q\np e q"), @"2:1 e is taken as ε, but the Mata library ignores %Epsilon and reads it as a symbol (fsm convert writes a .mata file without ε-rules, which means the same to both)");
    assert_eq!(warnings("@NFA\n%Epsilon e\n%Initial p\n%Final q\np a q"), "");
}

#[test]
fn names_that_mata_takes_for_one_get_a_warning_unless_they_are_listed() {
    let body = "%Initial q1\n%Final 1\nq1 a 1";
    assert_snapshot!(warnings(format!("@NFA\n{body}")), @"3:8 1 and q1 are taken as two states, but the Mata library takes them for one (spell them alike if they are one, or list the states after %States-enum)");
    assert_eq!(warnings(format!("@NFA\n%States-enum q1 1\n{body}")), "");
}

#[test]
fn a_symbol_that_looks_like_more_gets_a_warning_unless_it_is_quoted() {
    let reading = |symbol: &str| warnings(format!("@NFA\n%Initial p\n%Final p\np {symbol} p"));
    assert_snapshot!(reading("eps"), @"4:3 eps is taken as one symbol, as Mata takes it (add the line %Epsilon eps for the empty word, or put it in quotes for a symbol)");
    assert_snapshot!(reading("a,b"), @"4:3 a,b is taken as one symbol, as Mata takes it (write a rule for each symbol, or put it in quotes if it is one)");
    assert_eq!(reading("\"eps\""), "");
}
