use fsm_workbench::fsm_core::Acceptance;
use fsm_workbench::fsm_render::Format;
use fsm_workbench::{
    Error, LazyInput, Operand, Options, Report, View, compare, grade, info, run, step, test, trace, why,
};
use insta::assert_snapshot;

use crate::samples::{ANBN, input, json, notices, options};

const MATCHED: &str = "grammar\nS -> a S b | ε";
const UNMATCHED: &str = "grammar\nS -> a S b | a b";
const THREE_RUNS: &str = "grammar\nS -> a b c | a S B c\nc B -> B c\nb B -> b b";

#[test]
fn why_ends_with_the_nearest_word() {
    let report = why(&input(MATCHED), "aab", &Options::default()).unwrap();
    assert_snapshot!(report.text(), @r"
    reject: aab is only the beginning of a word that S derives

      a a b
            ^  the word ends, but b must come next
               b by S -> a S • b

      the furthest derivation still needs b
      S => aSb => aaSbb => aabb

    hint: the nearest accepted word is ab: delete the a at position 2
    ");
    assert!(report.graph().is_none());
    assert!(report.svg().unwrap().contains(">missing<"));
}

#[test]
fn only_a_word_that_a_context_free_grammar_rejects_has_a_viable_prefix() {
    let viable = |grammar, word| json(&why(&input(grammar), word, &Options::default()).unwrap())["viable"].as_u64();
    assert_eq!(viable(MATCHED, "abb"), Some(2));
    assert_eq!(viable(MATCHED, "ab"), None);
    assert_eq!(viable(THREE_RUNS, "abb"), None);
}

#[test]
fn trace_has_a_form_a_line() {
    let traced = |grammar, word| trace(&input(grammar), word, &Options::default()).unwrap().text();
    assert_snapshot!(traced(THREE_RUNS, "aabbcc"), @r"
    form    by the rule
    S
    aSBc    S -> a S B c
    aabcBc  S -> a b c
    aabBcc  c B -> B c
    aabbcc  b B -> b b
    accept
    ");
    assert_snapshot!(traced(MATCHED, "aab") + &traced(UNMATCHED, "b"), @r"
    form   by the rule
    S
    aSb    S -> a S b
    aaSbb  S -> a S b
    aabb   S -> ε
    reject: aab is only the beginning of a word that S derives; this is the closest derivation that was found
    reject: S derives no word that begins with b
    ");
}

#[test]
fn forms_of_quadratic_size_are_refused_as_json() {
    let word = "a".repeat(8_000) + &"b".repeat(8_000);
    let report = trace(&input(MATCHED), &word, &Options::default()).unwrap();
    assert!(matches!(report.json(), Err(Error::TraceTooLarge { .. })));
    assert_eq!(report.derivations().unwrap().steps().len(), 8_001);
}

#[test]
fn info_finds_useless_variables_and_an_ambiguous_word() {
    let report = info(&input("grammar\nS -> S S | a | ε | U\nU -> b U"), &Options::default()).unwrap();
    assert_snapshot!(report.text(), @r"
    name            M
    kind            grammar
    class           context-free
    start           S
    variables       S, U
    terminals       a, b
    useless         U
    nullable        S
    ambiguous       yes: ε has more than one tree
    rules           5
      S -> S S
      S -> a
      S -> ε
      S -> U
      U -> b U
    ");
    assert_eq!(json(&report)["useless"][0], "U");
    assert!(report.svg().unwrap().contains("U → b U"));
}

#[test]
fn info_claims_nothing_that_is_undecidable() {
    assert_snapshot!(info(&input(THREE_RUNS), &Options::default()).unwrap().text(), @r"
    name            M
    kind            grammar
    class           noncontracting (context-sensitive)
    start           S
    variables       S, B
    terminals       a, b, c
    useless         none found
    nullable        none found
    rules           4
      S -> a b c
      S -> a S B c
      c B -> B c
      b B -> b b
    ");
}

#[test]
fn settings_for_automata_are_warned_of() {
    let options = options(|options| {
        options.tapes = true;
        options.head = Some(1);
        options.accept_by = Some(Acceptance::FinalState);
        options.invariants = vec![("S".into(), "a*".into())];
        options.view = View::Configurations;
    });
    let page = step(&input(MATCHED), "ab", &options).unwrap();
    assert_snapshot!(notices(&page), @r"
    warning: a grammar has no tape, so none is shown
    warning: a grammar has no head, so the cell to start on is ignored
    warning: a grammar has no stack, so the way to accept is ignored
    warning: a grammar has no states, so the invariants are ignored
    warning: a grammar has no states or configurations, so its derivation is drawn
    ");
    assert!(page.html().contains("S derives ab"));
    assert_eq!(
        run(&input(THREE_RUNS), &["abc"], &options).unwrap().text(),
        "accept\tabc\n"
    );
}

#[test]
fn a_failed_test_is_explained_and_drawn_as_a_grammar() {
    let file = LazyInput::from_bytes("g.fsm", b"grammar\nS -> a S b | a b\naccept: aab");
    let report = test(&[file], &options(|options| options.illustrate = true)).unwrap();
    assert_snapshot!(report.text(), @r"
    failed g.fsm:3: aab should be accepted, but is rejected
      3 | accept: aab

      reject: aab is only the beginning of a word that S derives

        a a b
              ^  the word ends, but b must come next
                 b by S -> a S • b

        the furthest derivation still needs b
        S => aSb => aabb

    0 passed, 1 failed, 0 skipped
    ");
    let svg = report.entries[0].picture(Format::Svg).unwrap();
    assert!(String::from_utf8(svg).unwrap().contains(">missing<"));
}

#[test]
fn a_grammar_and_an_automaton_are_each_drawn_their_own_way() {
    let (grammar, automaton) = (input(UNMATCHED), input(ANBN));
    let report = compare(Operand::File(&automaton), Operand::File(&grammar), &Options::default()).unwrap();
    assert_snapshot!(report.text(), @r"
    different: m.fsm accepts the empty word, but m.fsm rejects it

    m.fsm
    reject: S does not derive the empty word

      every word begins with a
      a by S -> • a S b
      a by S -> • a b
    ");
    let svg = report.svg().unwrap();
    assert!(svg.contains(">final<") && svg.contains(">missing<"));
}

#[test]
fn a_graded_grammar_is_never_shown_by_its_automaton() {
    let class = [
        LazyInput::from_bytes("right.fsm", MATCHED.as_bytes()),
        LazyInput::from_bytes("wrong.fsm", UNMATCHED.as_bytes()),
    ];
    let options = options(|options| {
        options.illustrate = true;
        options.deterministic = true;
        options.max_length = Some(4);
    });
    let report = grade(Operand::File(&input(MATCHED)), &class, &options).unwrap();
    assert_snapshot!(report.text(), @r"
    submission  grade  wrongly accepts  wrongly rejects  note
    right.fsm   wrong                                    not deterministic: it is a grammar, not an automaton
    wrong.fsm   wrong                   ε                not deterministic: it is a grammar, not an automaton

    0 correct, 2 wrong, 0 undecided, 0 unreadable
    alphabet: a, b
    ");
    assert!(report.html().contains("S does not derive the empty word"));
}

#[test]
fn a_derivation_that_is_only_counted_says_where_to_see_it() {
    let text = |word: &str| why(&input(MATCHED), word, &Options::default()).unwrap().text();
    let advice = "hint: the job trace lists the derivation, and the picture shows it";
    assert!(text(&("a".repeat(40) + &"b".repeat(40))).contains(advice));
    assert!(!text("aabb").contains(advice) && !text("aab").contains(advice));
}

#[test]
fn terminals_that_look_like_notation_keep_their_quotes_in_rules() {
    let expressions = input("grammar\nR -> R \"|\" R | \"ε\" | a");
    let facts = info(&expressions, &Options::default()).unwrap().text();
    assert!(facts.contains("R -> R \"|\" R\n  R -> \"ε\"\n"), "{facts}");
    let explanation = why(&expressions, "aa", &Options::default()).unwrap().text();
    assert!(explanation.contains("R -> R • \"|\" R"), "{explanation}");
}
