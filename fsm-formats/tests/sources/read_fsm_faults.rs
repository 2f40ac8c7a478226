//! What is said about a faulty `.fsm` file.

use insta::assert_snapshot;

use crate::support::faults;

#[test]
fn the_kind_must_come_first() {
    assert_snapshot!(faults("S a -> T"), @"1:1 the kind of machine must come first (a .fsm file opens with a line that says dfa, ndfa, pda, tm, grammar or regex)");
    assert_snapshot!(faults("version: 1"), @"1:1 the kind of machine must come first (a .fsm file opens with a line that says dfa, ndfa, pda, tm, grammar or regex)");
    assert_snapshot!(faults("Dear teacher,"), @"1:1 this is not a .fsm, Racket FSM, JFLAP, Mata or JSON file, nor a grammar, a table or a DOT graph (a .fsm file opens with a line that says dfa, ndfa, pda, tm, grammar or regex)");
}

#[test]
fn a_later_version_asks_for_an_update() {
    assert_snapshot!(faults("version: 3\ndfa"), @"1:1 this release reads versions 1 and 2 of the format (update fsm)");
}

#[test]
fn two_machines_cannot_share_a_name() {
    assert_snapshot!(faults("dfa A\nstart: S\ndfa A\nstart: S"), @"3:1 there is already a machine A");
}

#[test]
fn the_number_of_machines_is_limited() {
    assert_snapshot!(faults("dfa\n".repeat(10_001)), @"10001:1 a file may hold at most 10000 machines");
}

#[test]
fn only_the_first_fifty_faults_are_reported() {
    for line in ["S a\n", "start: S\n", "invariant X: a\n"] {
        let file = format!("ndfa\nstart: S\n{}", line.repeat(60));
        assert_eq!(faults(file).lines().count(), 50, "{line}");
    }
}

#[test]
fn faulty_quotes_are_explained() {
    assert_snapshot!(faults("ndfa \"M\nstart: S\nS \"a -> S\nS \"\\u3b5\" -> S"), @r"
    1:6 this quote is never closed
    3:3 this quote is never closed
    4:3 a character code is written like \u{3b5}
    ");
}

#[test]
fn faulty_settings_are_explained() {
    assert_snapshot!(faults("ndfa\nstart: S, T\nstart: S\nfinal: S -> T\nstack: Z\nalphabt: a"), @r"
    2:1 this line takes exactly one name
    3:1 this is set twice
    4:10 a rule needs a line of its own
    5:1 this line has no meaning for a nondeterministic finite automaton
    6:1 alphabt is not a setting (did you mean alphabet?)
    ");
}

#[test]
fn faulty_values_are_explained() {
    assert_snapshot!(faults("pda\nstart: S\naccept by: luck"), @"3:1 this line takes both, final-state or empty-stack");
    assert_snapshot!(faults("tm\nstart: S\naccept by: both\ntape: long\ntapes: two\nblank:"), @r"
    3:1 this line takes final-state or halting
    4:1 this line takes one-way or two-way
    5:1 this line takes a number
    6:1 this line takes exactly one name
    ");
}

#[test]
fn a_line_that_is_no_rule_gets_an_example() {
    assert_snapshot!(faults("ndfa\nstart: S\nS a\n-> T\nS a -> T -> U"), @r"
    3:1 this line is no rule, since it has no -> (a rule looks like S a -> T, or S ε -> T if it reads nothing)
    4:1 a rule starts with a state (a rule looks like S a -> T, or S ε -> T if it reads nothing)
    5:1 a line holds one rule (a rule looks like S a -> T, or S ε -> T if it reads nothing)
    ");
}

#[test]
fn faulty_finite_rules_are_explained() {
    assert_snapshot!(faults("ndfa\nstart: S\nS a b -> T\nS a ->"), @r"
    3:1 a rule reads one symbol, or one of several with commas between them (a rule looks like S a -> T, or S ε -> T if it reads nothing)
    4:1 this rule leads to no state (a rule looks like S a -> T, or S ε -> T if it reads nothing)
    ");
}

#[test]
fn one_line_cannot_make_too_many_rules() {
    let names = vec!["a"; 5_000].join(",");
    assert_snapshot!(faults(format!("ndfa\nstart: a\na {names} -> {names}")), @"3:1 this line takes the machine past the limit of 20 million rules (a rule looks like S a -> T, or S ε -> T if it reads nothing)");
}

#[test]
fn faulty_pushdown_rules_are_explained() {
    assert_snapshot!(faults("pda\nstart: S\nS a X Y -> T\nS a, X -> T,"), @r"
    3:1 before the arrow come a state, a symbol, a comma and what is popped (a rule looks like S a, X -> T, YZ (state, symbol read, what is popped; new state, what is pushed))
    4:1 after the arrow come a state, a comma and what is pushed (a rule looks like S a, X -> T, YZ (state, symbol read, what is popped; new state, what is pushed))
    ");
}

#[test]
fn faulty_turing_rules_are_explained() {
    assert_snapshot!(faults("tm\nstart: S\nS ε -> T, a, R\nS a -> T, a\nS a b -> T, a, R\nS a -> T, a, up\nS b -> S, b, R"), @r"
    3:1 a Turing rule always reads a cell: write _ for a blank or ~ for any (a rule looks like S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S))
    4:1 after the arrow come a state, what is written and the move, with commas between them (a rule looks like S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S))
    5:13 this writes and moves on one tape, but the rule reads two symbols (write a|b to read either, or add the line tapes: 2)
    6:1 a move is L, R or S (a rule looks like S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S))
    ");
    assert_snapshot!(faults(format!("tm\nstart: S\nS {} -> T, a, R", "a ".repeat(fsm_core::MAX_TAPES + 1))), @"3:1 this rule reads more tapes than the limit of 32 (a rule looks like S a -> T, b, R (state, symbol read; new state, symbol written, move L, R or S))");
}

#[test]
fn an_undeclared_name_is_pointed_at() {
    assert_snapshot!(faults("pda\nstates: Start\nstack alphabet: X\nstart: Strat\nfinal: Start, End\nStart a, XY -> Start"), @r"
    4:8 Strat is not one of the machine's states (did you mean Start?)
    5:15 End is not one of the machine's states (add End to the states, or use one that is there)
    6:1 Y is not in the machine's stack alphabet (add Y to the stack alphabet, or use a symbol that is there)
    ");
}

#[test]
fn faulty_tests_and_invariants_are_explained() {
    assert_snapshot!(faults("ndfa\nstart: Start\nStart a -> Start\naccept: \"a\ninvariant: a\ninvariant Strat: a\ninvariant Start: (a"), @r"
    4:9 this quote is never closed
    5:1 an invariant is about one state (write it like invariant S: (ab)*)
    6:1 Strat is not one of the states of M (did you mean Start?)
    7:1 in the expression (a: this ( is never closed
    ");
}
