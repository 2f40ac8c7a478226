//! Building machines, and reading words for them.

use fsm_core::{Builder, EMP, Kind, Machine, Options, ProblemKind, Runner, Verdict, Word};
use fsm_testkit::paper;

fn trace(machine: &Machine, text: &str) -> (Verdict, String) {
    let word = machine.word(text);
    let trace = machine.trace(&word).unwrap();
    let steps = trace.configurations();
    let steps: Vec<_> = steps
        .iter()
        .map(|at| format!("({} {})", &text[at.consumed()..], machine.state_name(at.state())))
        .collect();
    (trace.verdict(), steps.concat())
}

#[test]
fn the_papers_traces_of_ab_star() {
    let machine = Machine::dfa(["S", "F"], ["a", "b"], "S", ["F"], [("S", "a", "F"), ("F", "b", "F")]).unwrap();
    assert_eq!(trace(&machine, "ab"), (Verdict::Accept, "(ab S)(b F)( F)".into()));
    assert_eq!(
        trace(&machine, "baa"),
        (Verdict::Reject, "(baa S)(aa ds)(a ds)( ds)".into())
    );
}

#[test]
fn a_rejecting_ndfa_has_no_trace() {
    assert_eq!(trace(&paper(), "abbabb"), (Verdict::Reject, String::new()));
}

#[test]
fn every_problem_is_reported_at_once() {
    let rules = [
        ("Start", "a", "Ned"),
        ("Start", "c", "End"),
        ("End", "a", "End"),
        ("End", "a", "Start"),
        ("End", EMP, "End"),
    ];
    let invalid = Machine::dfa(["Start", "End"], ["a"], "Strat", ["End"], rules).unwrap_err();
    let lines: Vec<String> = invalid.problems().iter().map(ToString::to_string).collect();
    assert_eq!(lines.len(), 5, "{invalid}");
    assert_eq!(
        lines[0],
        "start state: Strat is not one of the machine's states; did you mean Start?"
    );
    assert!(lines[1].starts_with("rule 1: Ned is not"));
    assert!(lines[2].starts_with("rule 2: c is not in the machine's alphabet"));
    assert!(lines[3].contains("End reading a goes to both End and Start"));
    assert!(lines[4].contains("reads nothing"));
}

#[test]
fn a_total_dfa_is_checked() {
    let invalid = Machine::total_dfa(["S"], ["a", "b"], "S", [], [("S", "a", "S")]).unwrap_err();
    assert_eq!(
        invalid.problems()[0].kind,
        ProblemKind::MissingRules {
            state: "S".into(),
            symbols: vec!["b".into()]
        }
    );
}

#[test]
fn the_dead_state_is_fresh() {
    let machine = Machine::dfa(["ds"], ["a"], "ds", [], []).unwrap();
    assert_eq!(machine.state_name(machine.dead_state().unwrap()), "ds1");
}

#[test]
fn unreachable_and_useless_states() {
    let rules = [("S", "a", "F"), ("S", "a", "Trap"), ("Lost", "a", "F")];
    let machine = Machine::ndfa(["S", "F", "Trap", "Lost"], ["a"], "S", ["F"], rules).unwrap();
    assert_eq!(machine.unreachable_states(), [machine.state("Lost").unwrap()]);
    assert_eq!(machine.useless_states(), [machine.state("Trap").unwrap()]);
}

fn symbols(alphabet: &[&str], text: &str) -> String {
    let machine = Machine::ndfa(["S"], alphabet.iter().copied(), "S", [], []).unwrap();
    machine.word(text).symbols().collect::<Vec<_>>().join("|")
}

#[test]
fn words_are_read_in_every_spelling() {
    for text in [
        "abba",
        "a b b a",
        "a,b,b,a",
        "a, b, b, a",
        "'(a b b a)",
        "(a b b a)",
        " abba ",
    ] {
        assert_eq!(symbols(&["a", "b"], text), "a|b|b|a", "{text}");
    }
    for text in ["", "ε", "λ", "EMP", "()", "'()"] {
        assert_eq!(symbols(&["a", "b"], text), "", "{text}");
    }
    assert_eq!(symbols(&["if", "x"], "if x"), "if|x");
    assert_eq!(symbols(&["if", "x"], "ifx"), "if|x");
    assert_eq!(symbols(&["a", "b"], "aéb"), "a|é|b");
}

#[test]
fn characters_that_are_symbols_win() {
    assert_eq!(symbols(&["(", ")"], "()"), "(|)");
    assert_eq!(symbols(&["a", ","], "a,a"), "a|,|a");
    assert_eq!(symbols(&["E", "M", "P"], "EMP"), "E|M|P");
    assert_eq!(symbols(&["1", "0", "10"], "10"), "1|0");
}

#[test]
fn a_stream_agrees_wherever_the_pieces_end() {
    let mut builder = Builder::new(Kind::Ndfa);
    builder
        .start("S")
        .finals(["S"])
        .rule("S", Some("if"), "T")
        .rule("T", Some("then"), "S");
    let long_symbols = builder.build().unwrap();
    let cases = [
        (paper(), "aba", "abb"),
        (long_symbols.clone(), "if then ", "if"),
        (long_symbols, "ifthen", "if"),
    ];
    for (machine, block, spoiler) in cases {
        for (tail, verdict) in [("", Verdict::Accept), (spoiler, Verdict::Reject)] {
            let text = block.repeat(400_000) + tail;
            let mut stream = Runner::new(&machine, Options::default()).stream().unwrap();
            // A prime length, so that the pieces end at every place in a block.
            for piece in text.as_bytes().chunks(65_521) {
                stream.feed(std::str::from_utf8(piece).unwrap());
            }
            assert_eq!(stream.finish(), verdict, "{block}");
        }
    }
}

#[test]
fn a_word_may_have_more_than_256_different_symbols() {
    let names: Vec<String> = (0..300).map(|number| number.to_string()).collect();
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("0").finals(["300"]);
    for (number, name) in names.iter().enumerate() {
        builder.rule(name, Some(name), &(number + 1).to_string());
    }
    let machine = builder.build().unwrap();
    assert_eq!(machine.apply(&Word::from_symbols(&names)), Ok(Verdict::Accept));
    assert_eq!(machine.apply(&Word::from_symbols(&names[..299])), Ok(Verdict::Reject));
}
