//! The warnings about what a `.fsm` file more likely says by a slip.

use fsm_formats::Format;
use insta::assert_snapshot;

use crate::support::{converted, faults, load, rules, warnings};

#[test]
fn a_start_or_final_state_in_no_rule_gets_a_suggestion() {
    assert_snapshot!(warnings("nfa\nstart: qO\nfinal: q_2\nq0 a -> q1\nq1 b -> q2"), @r"
    2:8 the start state qO is in no rule (did you mean q0?)
    3:8 the final state q_2 is in no rule (did you mean q2?)
    ");
    assert_snapshot!(warnings("dfa\nstart: Begin\nfinal: Z\nS a -> T\nT a -> T"), @r"
    2:8 the start state Begin is in no rule (did you mean S?)
    3:8 the final state Z is in no rule (did you mean one of S, T? Or, if it is meant, list all the states on a line states:)
    ");
}

#[test]
fn a_loose_state_that_is_one_slip_from_another_gets_a_suggestion() {
    let machine = "nfa\nstart: q0\nfinal: Even\nq0 a -> q1\nq1 a -> Even\nEven a -> q0";
    for (typed, meant) in [
        ("Q1", "q1"),
        ("qO", "q0"),
        ("q₁", "q1"),
        ("qq1", "q1"),
        ("w1", "q1"),
        ("1q", "q1"),
        ("Evn", "Even"),
        ("Evne", "Even"),
    ] {
        for rule in [format!("q0 b -> {typed}"), format!("{typed} b -> q0")] {
            let warning = warnings(format!("{machine}\n{rule}"));
            assert!(
                warning.ends_with(&format!("(did you mean {meant}?)")),
                "{rule}: {warning}"
            );
        }
    }
    assert_snapshot!(warnings(format!("{machine}\nq0 b -> Q1")), @"7:9 no rule leaves Q1, and it is not final (did you mean q1?)");
}

#[test]
fn states_that_are_told_apart_on_purpose_raise_no_alarm() {
    let machine = "dfa\nstart: q0\nfinal: seenA\nq0 a -> q1\nq1 a -> read\nread a -> qa\nqa a -> seenA";
    for trap in ["q2", "q10", "q11", "q1'", "qr", "qab", "seenB", "dead", "T", "q"] {
        assert_eq!(warnings(format!("{machine}\nq0 b -> {trap}")), "", "{trap}");
    }
    assert_eq!(warnings("nfa\nstates: q, Q, F\nstart: q\nfinal: F\nq a -> Q"), "");
    assert_eq!(warnings("tm\nstart: q\nfinal: qa\nhalt: qr\nq a -> qa, a, R"), "");
}

#[test]
fn a_target_that_is_another_part_of_its_rule_is_named() {
    assert_snapshot!(warnings("pda\nstart: p\nfinal: p\nstack: Z\np a, Z -> ZZ"), @"5:11 no rule leaves ZZ, and it is not final (after the arrow come a state, a comma and what is pushed)");
    assert_snapshot!(warnings("nfa\nstart: S\nfinal: T\nS a -> S or T\n{S, T} b -> T"), @r"
    4:10 no rule leaves or, and it is not final (it is read as a state's name; put commas between states)
    5:1 no rule leads to {S,T} (it is read as one state's name; give each state a rule of its own)
    ");
}

#[test]
fn tests_that_name_states_are_the_final_states() {
    let file = "tm\ninit: q\naccept: yes\nreject: no\nq a -> yes, a, R\nq b -> no, b, R";
    assert_snapshot!(warnings(file), @"3:1 this line names states, not words to test, so it is read as the final states (write final: for those)");
    let machine = load(file).machine;
    let finals = machine
        .finals()
        .map(|state| (machine.state_name(state), machine.is_accepting(state)));
    assert_eq!(finals.collect::<Vec<_>>(), [("yes", true), ("no", false)]);
}

#[test]
fn doubtful_symbols_are_named() {
    assert_snapshot!(warnings("nfa\nalphabet: a, λ\nstart: S\nfinal: S\nS λ -> S\naccept: aa aaa"), @r#"
    2:14 λ is read as the empty word, not as a symbol (leave it out of the alphabet, or write "λ" for the symbol)
    6:9 aa aaa is read as one word (put commas between words, or quotes around one that has spaces)
    "#);
    assert_snapshot!(warnings("nfa\nstart: S\nfinal: S\nS a*, ∅ -> S"), @r"
    4:3 a* is read as one symbol, not as an expression (a rule reads one symbol at a time; if the symbol is meant, declare the alphabet)
    4:7 ∅ is read as a symbol, not as the empty word (write ε for that; if the symbol is meant, declare the alphabet)
    ");
    assert_snapshot!(warnings("tm\nstart: S\nfinal: T\nS B -> T, B, R"), @"4:3 B is read as an ordinary symbol, and no rule reads the blank _ (if B is the blank, add the line blank: B; if not, add blank: _)");
    assert_snapshot!(warnings("pda\nstart: S\nfinal: S\nstack: A1\nS a, A -> S, 1 A"), @r"
    4:8 A1 is read as one stack symbol, not as two (put a space between two; if one is meant, declare the stack alphabet)
    nothing pushes A in the first place, so the rule S a, A -> S, 1A never applies (the stack starts as A1)
    ");
    assert_snapshot!(warnings("pda\nstart: S;\nfinal: S;\nS ;, ε -> S, ;;\nS a, ; -> S, A;"), @r#"4:15 this ; is read as the end of the rule, not as a stack symbol (write ";" for the symbol, and end no line with ;)"#);
}

#[test]
fn a_marker_that_stays_keeps_a_machine_from_accepting() {
    let machine = "pda\nstart: S\nfinal: S\nstack: Z\nS a, Z -> S, Z";
    assert_snapshot!(warnings(machine), @"no rule takes Z off the stack, which must be empty at the end, so the machine accepts nothing (have it accept by final-state, or pop Z in the last rule)");
    assert_eq!(warnings(format!("{machine}\naccept by: final-state")), "");
}

#[test]
fn a_quoted_empty_word_or_blank_is_a_doubtful_symbol() {
    assert_snapshot!(warnings("nfa\nstart: S\nfinal: S\nS \"ε\" -> S"), @"4:4 ε is read as a symbol, not as the empty word (write ε without quotes for that; if the symbol is meant, declare the alphabet)");
    assert_snapshot!(warnings("tm\nstart: S\nfinal: S\nS \"□\" -> S, _, R"), @"4:4 □ is read as a symbol, not as the blank (write _ for that; if the symbol is meant, declare the alphabet)");
}

#[test]
fn a_state_or_an_instruction_is_no_stack() {
    assert_snapshot!(warnings("pda\nstart: p\nfinal: r\np a -> {p, r}\nr b -> r"), @"4:12 the rule p a, ε -> p, r pushes r, which is also a state (after the arrow come one state and what is pushed; if this is meant, declare the stack alphabet)");
    assert_snapshot!(warnings("pda\nstart: S\nfinal: S\nS a, ε -> S, push A"), @"4:14 each letter of pushA is read as a stack symbol (a rule says what it pops before the arrow and what it pushes after it, with ε for nothing)");
}

#[test]
fn an_undeclared_symbol_may_be_the_empty_word_or_the_blank() {
    assert_snapshot!(faults("nfa\nalphabet: a\nstart: S\nS e -> S"), @"4:3 e is not in the machine's alphabet (if it is the empty word, write ε or eps; if not, add it to the alphabet)");
    assert_snapshot!(faults("tm\nalphabet: a\nstart: S\nS B -> S, a, R"), @"4:3 B is not in the machine's alphabet (if it is the blank, add the line blank: B; if not, add it to the alphabet)");
}

#[test]
fn a_mark_that_is_named_like_a_blank_raises_no_alarm() {
    assert_eq!(
        warnings("tm\nstart: S\nfinal: T\nS b -> S, B, L\nS B -> S, B, R\nS _ -> T, _, R"),
        ""
    );
}

#[test]
fn version_1_keeps_its_names_and_warns() {
    let file = "ndfa\nstart: S;\nfinal: T]\nS; a|b, Λ, ( -> T]\nversion: 1";
    assert_snapshot!(rules(file), @r"
    S; a|b -> T]
    S; Λ -> T]
    S; ( -> T]
    ");
    assert_snapshot!(warnings(file), @r"
    2:8 S; is read as it stands, since the file says version: 1 (remove that line to have textbook notation read, or put the name in double quotes)
    3:8 T] is read as it stands, since the file says version: 1 (remove that line to have textbook notation read, or put the name in double quotes)
    4:4 a|b is read as it stands, since the file says version: 1 (remove that line to have textbook notation read, or put the name in double quotes)
    4:9 Λ is read as a symbol, not as the empty word (write ε without quotes for that; if the symbol is meant, declare the alphabet)
    ");
    assert_eq!(warnings(converted(file, Format::Fsm)), "");
    assert_snapshot!(warnings("version: 1\ntm\nstart: S\nfinal: S\nS □ -> S, _, R\ninvariant S: □ U _"), @r"
    5:3 □ is read as it stands, since the file says version: 1 (remove that line to have textbook notation read, or put the name in double quotes)
    6:16 U is read as a symbol, which the machine lacks: a file of version 1 has only the standard notation for expressions
    ");
    assert_snapshot!(faults("version: 1\nnfa\nstart: S\nδ(S, a) = S"), @"4:1 this line is no rule, since it has no -> (textbook notation is read only in a file without the line version: 1)");
}
