//! Constructions, as files that read back.

use fsm_workbench::fsm_core::language::Comparison;
use fsm_workbench::fsm_formats::Format;
use fsm_workbench::{Construction, MakeReport, Operand, Options, Report, compare, make, words};
use insta::assert_snapshot;

use crate::samples::{AB, ANBN, REWRITER, TWO_MACHINES, chain, input, json, notices, options};

const ENDS_IN_AB: &str = "ndfa\nstart: S\nfinal: F\nS a, b -> S\nS a -> A\nA b -> F";

fn with_steps(construction: Construction, text: &str) -> MakeReport {
    let options = options(|options| options.steps = true);
    make(construction, &[Operand::File(&input(text))], &options).unwrap()
}

#[test]
fn the_steps_are_comments_in_front_of_a_concise_file() {
    let report = with_steps(Construction::Dfa, ENDS_IN_AB);
    assert_snapshot!(report.text(), @r#"
    # 1. The subset construction: a state is the set of all states in which the automaton may be.
    #      state  a      b
    #   →  {S}    {S,A}  {S}
    #      {S,A}  {S,A}  {S,F}
    #   *  {S,F}  {S,A}  {S}

    dfa
    start: "{S}"
    final: "{S,F}"

    "{S}" a -> "{S,A}"
    "{S}" b -> "{S}"
    "{S,A}" a -> "{S,A}"
    "{S,A}" b -> "{S,F}"
    "{S,F}" a -> "{S,A}"
    "{S,F}" b -> "{S}"
    "#);
    assert!(report.file().starts_with("dfa\n") && report.work().starts_with("1. "));
    assert_eq!(json(&report)["steps"][0]["rows"][1][1], "{S,A}");
}

#[test]
fn every_result_reads_back_with_its_steps_and_without_a_warning() {
    let inputs = [
        ENDS_IN_AB,
        ANBN,
        "ndfa\nalphabet: a, unused\nstart: S\nfinal: S\nS a -> S",
        "ndfa\nstart: \"a b\"\nfinal: \"<x>\"\n\"a b\" \"#\", \"|\", \"ε\", A, \"if\" -> \"<x>\"\n\"<x>\" \"\" -> \"a b\"",
        "pda\nstart: p\nfinal: q\nstack: Z0\naccept by: final-state\np \"(\", Z0 -> p, X Z0\np \")\", X -> q, ε",
        "grammar\n<sum> -> <sum> + x | ( <sum> ) | ε",
    ];
    let short = options(|options| options.max_length = Some(3));
    for text in inputs {
        let given = input(text);
        let machine = given.document().machine(None).unwrap().machine;
        for &construction in Construction::ALL.iter().filter(|one| one.check(&[&machine]).is_ok()) {
            let report = with_steps(construction, text);
            let printed = input(&report.text());
            let exact = input(&report.written_as(Format::Json).unwrap().text);
            let comparison = compare(Operand::File(&printed), Operand::File(&exact), &short).unwrap();
            let is_same = matches!(
                comparison.comparison(),
                Comparison::Equivalent | Comparison::AgreeUpTo(_)
            );
            assert!(
                is_same && notices(&comparison).is_empty(),
                "{}{}",
                report.text(),
                notices(&comparison)
            );

            let back = printed.document().machine(None).unwrap().machine;
            assert_eq!(back.alphabet().len(), machine.alphabet().len(), "{}", report.text());
        }
    }
}

#[test]
fn an_empty_language_reads_back_in_every_form() {
    for construction in [
        Construction::Regex,
        Construction::Chomsky,
        Construction::Trim,
        Construction::Pda,
    ] {
        let printed = input(&with_steps(construction, "ndfa\nstart: S\nfinal: F\nS a -> S\nF b -> F").text());
        let list = words(Operand::File(&printed), &Options::default()).unwrap();
        assert_eq!(
            (list.text().as_str(), json(&list)["alphabet"].to_string().as_str()),
            ("", r#"["a","b"]"#)
        );
    }
}

#[test]
fn the_alphabet_widens_the_result_and_is_what_sigma_stands_for() {
    let wide = options(|options| options.alphabet = Some(vec!["b".into(), "a".into()]));
    let report = make(Construction::Complement, &[Operand::Expression("a*")], &wide).unwrap();
    assert_snapshot!(report.text(), @r"
    version: 2
    regex
    alphabet: b, a
    a*b(b|a)*
    ");

    let file = input(AB);
    let operands = [Operand::Expression("Σ*"), Operand::File(&file)];
    let rest = make(Construction::Difference, &operands, &Options::default()).unwrap();
    assert_eq!(
        rest.machine().apply(&rest.machine().word("ba")).unwrap().keyword(),
        "accept"
    );
}

#[test]
fn long_names_have_a_key_in_the_file() {
    let report = make(
        Construction::Dfa,
        &[Operand::Expression("(a|b)*a(a|b){5}")],
        &Options::default(),
    )
    .unwrap();
    assert!(report.file().contains("#   Q0   {q₀}\n"), "{}", report.file());
    assert_eq!(json(&report)["key"][0]["name"], "Q0");
}

#[test]
fn steps_say_how_much_they_leave_out() {
    assert!(
        with_steps(Construction::Dfa, &chain(300))
            .text()
            .contains("#   … and 101 more\n")
    );
}

#[test]
fn one_file_can_give_both_inputs() {
    let file = input(TWO_MACHINES);
    let operands = [Operand::Named(&file, "One"), Operand::Named(&file, "Two")];
    assert_snapshot!(make(Construction::Concat, &operands, &Options::default()).unwrap().text(), @r"
    ndfa
    start: S
    final: F'

    S a -> F
    S' a -> A
    A a -> F'
    F ε -> S'
    ");
}

#[test]
fn a_turing_machine_keeps_its_input_alphabet_when_it_is_trimmed() {
    let text = with_steps(
        Construction::Trim,
        &format!("{REWRITER}\nU a -> Y, a, R\ninput alphabet: a\ntape alphabet: b"),
    )
    .file();
    assert!(text.contains("input alphabet: a\n") && !text.contains('U'), "{text}");
}

#[test]
fn a_refusal_names_the_input() {
    let refusal = make(
        Construction::Complement,
        &[Operand::File(&input(ANBN))],
        &Options::default(),
    )
    .unwrap_err();
    assert_snapshot!(refusal, @"cannot make complement: m.fsm is a pushdown automaton, and the complement of a context-free language need not be context-free");
    assert_snapshot!(make(Construction::Union, &[], &Options::default()).unwrap_err(), @"union takes two or more inputs, not 0");
}

#[test]
#[cfg(feature = "builtin-layout")]
fn the_picture_is_the_results_diagram() {
    assert!(
        with_steps(Construction::Dfa, ENDS_IN_AB)
            .svg()
            .unwrap()
            .contains("{S,A}")
    );
}

#[test]
fn the_steps_bring_in_each_state_and_stack_symbol_that_a_pushdown_automaton_gains() {
    let by_final_state = "pda\nstart: S\nfinal: S\naccept by: final-state\nS a, ε -> S, A";
    assert_snapshot!(with_steps(Construction::Star, by_final_state).work(), @r"
    1. New states make the automaton start and accept with an empty stack.
      S ε -> empty
      empty ε, A -> empty, ε

    2. A new symbol $ at the bottom shows when a part has emptied the stack.

    3. A new start, the only final state, leads to the old start. The old final states lead back to it.
      start ε, ε -> S, $
      empty ε, $ -> start, ε
    ");
}
