//! The mends of particular answers, and the answers that get none.

use fsm_core::language::{Alphabet, Expression, Notation, Rubric, regex};
use fsm_core::{Builder, Kind, Machine, Move, Read, TapeAction};
use fsm_testkit::{anbn, grammar, turing_machine};

use crate::answer::{Answer, Form, mend};

fn automaton(kind: Kind, states: &str, finals: &str, rules: &str) -> Machine {
    Answer::new(Form::Automaton(kind), states, finals, rules)
        .machine()
        .unwrap()
}

fn expression(text: &str) -> Machine {
    Expression::read(text, &[]).unwrap().machine(&[]).unwrap()
}

/// The description, or `none`.
fn said(submission: &Machine, reference: &Machine) -> String {
    let mut rubric = Rubric::new(reference);
    // Enough for the search, and quicker to mark in a debug build.
    rubric.limits.work /= 20;
    mend(submission, &rubric).map_or("none".to_owned(), |mend| mend.description)
}

#[test]
fn finite_automata() {
    let reference = regex("ab*", &[]).unwrap();
    for (states, finals, rules, expected) in [
        ("SA", "", "S a A; A b A", "make A final"),
        ("SA", "SA", "S a A; A b A", "make S not final"),
        ("AS", "A", "S a A; A b A", "make S the start state"),
        ("SA", "A", "S a A; A b A; S b A", "remove the rule S b -> A"),
        ("SA", "A", "S a A; A b S", "redirect A b -> S to A"),
        ("SA", "A", "S a A; A a A", "read b instead of a in A a -> A"),
        ("SA", "A", "S a A", "add the rule A b -> A"),
        ("SA", "S", "S b A; A a A", "none"),
    ] {
        for kind in [Kind::Dfa, Kind::Ndfa] {
            assert_eq!(said(&automaton(kind, states, finals, rules), &reference), expected);
        }
    }
}

#[test]
fn states_that_the_student_did_not_draw_are_left_alone() {
    // The dead state as a final one would do.
    let partial = automaton(Kind::Dfa, "SA", "", "S a A; A b S");
    let reference = regex("(ab)*(b|aa)(a|b)*", &[]).unwrap();
    assert_eq!(said(&partial, &reference), "none");

    // So would the state inside the label.
    let labelled = automaton(Kind::Ndfa, "SA", "A", "S ab A");
    assert_eq!(said(&labelled, &regex("ab?", &[]).unwrap()), "add the rule S a -> A");
    assert_eq!(
        said(&labelled, &regex("aa", &[]).unwrap()),
        "read aa instead of ab in S ab -> A"
    );
}

#[test]
fn a_forbidden_choice_is_mended_and_never_made() {
    let reference = regex("a+", &[]).unwrap();
    let mut rubric = Rubric::new(&reference);
    rubric.deterministic = true;
    let choosing = automaton(Kind::Ndfa, "SA", "A", "S a A; S a S; A a A");
    assert_eq!(
        mend(&choosing, &rubric).unwrap().description,
        "remove the rule S a -> S"
    );

    let short = automaton(Kind::Ndfa, "SA", "A", "S a A");
    assert_eq!(mend(&short, &rubric).unwrap().description, "add the rule A a -> A");
    assert_eq!(mend(&grammar("S>aS S>b").machine(), &rubric), None);
}

#[test]
fn pushdown_automata() {
    for (rules, expected) in [
        (
            "S a ε S XX; S ε ε M ε; M b X M ε",
            "push X instead of XX in S a, ε -> S, XX",
        ),
        (
            "S a ε S X; S ε ε M ε; M b ε M ε",
            "pop X instead of ε in M b, ε -> M, ε",
        ),
        ("S a ε S X; S ε ε M ε", "add the rule M b, X -> M, ε"),
    ] {
        assert_eq!(said(&automaton(Kind::Pushdown, "SM", "M", rules), &anbn()), expected);
    }
}

#[test]
fn grammars() {
    for (rules, expected) in [
        ("S>aSb", "add the rule S -> ε"),
        ("S>", "add the rule S -> a S b"),
        ("S>aSb S> S>b", "remove the rule S -> b"),
        ("S>aSa S>", "change the rule S -> a S a to S -> a S b"),
        ("T>SaaS T>b S>aSb S>", "make S the start variable"),
        ("S>bSa S>a", "none"),
        ("S>aSb aS>a", "none"),
    ] {
        assert_eq!(said(&grammar(rules).machine(), &anbn()), expected);
    }
}

#[test]
fn a_counterexample_may_be_long() {
    let reference = regex("a{130}", &[]).unwrap();
    let submission = grammar("S>TTTTTTTTTTTTT T>FF F>aaaaaa").machine();
    let mut rubric = Rubric::new(&reference);
    rubric.limits.examples = vec![reference.word(&"a".repeat(130)).into_owned()];
    let mend = mend(&submission, &rubric).unwrap();
    assert_eq!(mend.description, "change the rule F -> a a a a a a to F -> a a a a a");
}

#[test]
fn turing_machines() {
    let reference = regex("a*b", &[]).unwrap();
    for (rules, expected) in [
        ("SaSaR SbAbR", "add the rule A _ -> Y, _, R"),
        ("SaSaR SbAbR A_N_S", "make N final"),
        ("SaSaR SbAbL A_Y_S", "change the rule S b -> A, b, L to S b -> A, b, R"),
        ("SaAaR SbAbR A_Y_S", "redirect S a -> A, a, R to S"),
        ("SbAbR A_Y_S", "add the rule S a -> S, a, R"),
        ("SaSaR SbAbR A_Y_S AaYaS", "remove the rule A a -> Y, a, S"),
    ] {
        assert_eq!(said(&turing_machine(rules).build().unwrap(), &reference), expected);
    }
}

#[test]
fn turing_machines_with_a_marker_wildcards_and_a_state_that_rejects() {
    let any_but_blank = TapeAction {
        read: Read::Not("_"),
        write: None,
        step: Move::Right,
    };
    let build = |last_rule| {
        let mut builder = turing_machine(last_rule);
        builder.left_marker("@", true).finals(["N"]).start("T");
        builder.turing_rule("T", &[TapeAction::new("a", "a", Move::Right)], "S");
        builder.turing_rule("S", &[any_but_blank], "S").clone().build().unwrap()
    };
    let reference = regex("a(a|b)*b", &[]).unwrap();
    assert_eq!(said(&build("S_B_L BbNbS"), &reference), "make N accept");
    assert_eq!(said(&build("S_B_L BbAbS"), &reference), "make A final");
    assert_eq!(
        said(&build("S_B_L BaYaS"), &reference),
        "change the rule B a -> Y, a, S to B b -> Y, a, S"
    );
}

#[test]
fn turing_machines_that_compute() {
    let swapping = |rules: &[[&str; 2]]| {
        let mut builder = Builder::new(Kind::Turing);
        builder.start("S").finals(["H"]).alphabet(["a", "b"]);
        builder.turing_rule("S", &[TapeAction::new("_", "_", Move::Stay)], "H");
        for &[read, write] in rules {
            builder.turing_rule("S", &[TapeAction::new(read, write, Move::Right)], "S");
        }
        builder.build().unwrap()
    };
    let reference = swapping(&[["a", "b"], ["b", "a"]]);
    assert_eq!(
        said(&swapping(&[["a", "b"], ["b", "b"]]), &reference),
        "change the rule S b -> S, b, R to S b -> S, a, R"
    );
    assert_eq!(
        said(&swapping(&[["a", "b"]]), &reference),
        "add the rule S b -> S, a, R"
    );
}

#[test]
fn expressions() {
    let reference = regex("(a|b)*abb", &[]).unwrap();
    for (text, change) in [
        ("(a|b)abb", "insert * before position 6, to get (a|b)*abb"),
        ("(a U b)*abb*", "delete the * at position 12, to get (a U b)*abb"),
        ("(a+b)*aba", "change the a at position 9 to b, to get (a+b)*abb"),
        ("abb", "none"),
        ("(a|b){30}{2}", "none"),
    ] {
        assert_eq!(said(&expression(text), &reference), change);
    }
}

#[test]
fn an_expression_is_read_again_in_its_own_notation() {
    // In JFLAP `|` is a symbol.
    let submission = Expression::read_exactly("a|b*", Notation::Jflap7);
    let submission = submission.unwrap().machine(&[]).unwrap();
    let reference = regex("ab*", &[]).unwrap();
    let mut rubric = Rubric::new(&reference);
    assert!(mend(&submission, &rubric).unwrap().description.ends_with("to get ab*"));
    rubric.limits.alphabet = Some(Alphabet::given(["a", "b"]));
    assert!(mend(&submission, &rubric).unwrap().description.ends_with("to get ab*"));
}

#[test]
fn the_budget_follows_the_rubric() {
    let reference = regex("ab*", &[]).unwrap();
    let submission = automaton(Kind::Dfa, "SA", "A", "S a A");
    let mut rubric = Rubric::new(&reference);
    assert!(mend(&submission, &rubric).unwrap().is_proved);
    rubric.limits.work = 2_000;
    assert_eq!(mend(&submission, &rubric), None);
}

#[test]
fn a_huge_submission_is_left_alone() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0");
    for state in 1..15_000 {
        builder.rule(&state.to_string(), Some("a"), &(state + 1).to_string());
    }
    // Making the start final would do.
    assert_eq!(said(&builder.build().unwrap(), &regex("ε", &[]).unwrap()), "none");
}
