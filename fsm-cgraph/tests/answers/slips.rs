//! A slip is named only if the word is accepted once it is mended.

use fsm_cgraph::ComputationGraph;
use fsm_core::{Builder, Kind, Machine, Options};
use fsm_testkit::turing_machine;
use insta::assert_snapshot;

/// Each slip's keyword and message, given the words that the machine's tests expect it to accept.
fn slips_with_tests(machine: &Machine, word: &str, accepted: &[&str]) -> String {
    let word = machine.word(word);
    let graph = ComputationGraph::new(machine, &word, &Options::default()).unwrap();
    let tests = || {
        accepted
            .iter()
            .map(|text| (machine.word(text).into_owned(), true))
            .collect()
    };
    let slips = graph.slips(tests);
    let lines: Vec<String> = slips.iter().map(|slip| format!("{}: {slip}", slip.keyword())).collect();
    lines.join("\n")
}

fn slips(machine: &Machine, word: &str) -> String {
    slips_with_tests(machine, word, &[])
}

/// It starts in `S` and ends in `F`.
fn finite(rules: &[[&str; 3]]) -> Machine {
    let mut builder = Builder::new(Kind::Ndfa);
    builder.start("S").finals(["F"]);
    for &[from, read, to] in rules {
        builder.rule(from, Some(read), to);
    }
    builder.build().unwrap()
}

/// It starts in `p`. A rule is its state, what it reads, pops and pushes, and its target, with `-` for nothing.
fn pushdown(stack: &[&str], finals: &[&str], rules: &[&str]) -> Machine {
    let mut builder = Builder::new(Kind::Pushdown);
    builder.start("p").finals(finals).initial_stack(stack);
    for rule in rules {
        let parts: Vec<&str> = rule.split(' ').map(|part| part.trim_matches('-')).collect();
        let [pop, push] = [parts[2], parts[3]].map(|text| text.matches(|_| true).collect::<Vec<_>>());
        let read = Some(parts[1]).filter(|read| !read.is_empty());
        builder.pushdown_rule(parts[0], read, &pop, parts[4], &push);
    }
    builder.build().unwrap()
}

fn turing(rules: &str) -> Machine {
    turing_machine(rules).build().unwrap()
}

#[test]
fn a_symbol_may_stand_for_the_empty_word() {
    let machine = finite(&[["S", "e", "F"], ["F", "a", "F"]]);
    assert_snapshot!(slips(&machine, "a"), @"empty-word: e is read as a symbol, not as the empty word ε");
}

#[test]
fn nothing_is_named_that_would_not_help_or_would_break_a_test() {
    let machine = finite(&[["S", "e", "F"], ["F", "a", "F"]]);
    assert_eq!(slips(&machine, "ab"), "");
    assert_eq!(slips(&machine, "ea"), "");
    assert_eq!(slips_with_tests(&machine, "a", &["ea"]), "");
}

#[test]
fn a_symbol_may_stand_for_any_or_look_like_another() {
    assert_snapshot!(slips(&finite(&[["S", "a", "F"], ["F", "any", "F"]]), "aa"), @"wildcard: any is read as one symbol, not as any symbol");
    assert_snapshot!(slips(&finite(&[["S", "O", "F"]]), "0"), @"lookalike: the rules have O, but the word has 0");
    assert_snapshot!(slips(&finite(&[["S", "\u{430}", "F"]]), "a"), @"lookalike: the rules have а (U+0430), but the word has a");
}

#[test]
fn a_bottom_marker_may_be_missing_or_left_or_another() {
    let counting = ["p a Z AZ p", "p b A - q"];
    let popping = [&counting[..], &["q - Z - f"]].concat();
    let keeping = [&counting[..], &["q - Z Z f"]].concat();
    assert_snapshot!(slips(&pushdown(&[], &["f"], &popping), "ab"), @"marker-never-pushed: rules pop Z, but the stack starts empty");
    assert_snapshot!(slips(&pushdown(&[], &["f"], &keeping), "ab"), @r"
    marker-never-pushed: rules pop Z, but the stack starts empty
    marker-left: the stack must be empty at the end, but no rule takes Z off it
    ");
    assert_snapshot!(slips(&pushdown(&["$"], &["f"], &popping), "ab"), @"other-marker: rules pop Z, but the stack starts as $");
}

#[test]
fn a_book_may_have_other_conventions_for_the_stack() {
    assert_snapshot!(slips(&pushdown(&["Z"], &[], &["p a Z - p"]), "a"), @"no-final-state: the machine must end in a final state, but has none");
    let top_last = pushdown(&["Z"], &["p"], &["p a Z ZA p", "p b A - q", "q - Z - p"]);
    assert_snapshot!(slips(&top_last, "ab"), @"top-last: what a rule pushes is read with the top first, but seems to have it last");
    assert_snapshot!(slips(&pushdown(&[], &["q"], &["p a e e q"]), "a"), @"empty-word: e is read as a symbol, not as the empty word ε");
}

#[test]
fn a_book_may_have_other_conventions_for_the_tape() {
    assert_snapshot!(slips(&turing("SaSaR SBYBR"), "aa"), @"blank: B is read as an ordinary symbol, not as the blank");
    assert_snapshot!(slips(&turing("S*Y*R"), "a"), @"wildcard: * is read as one symbol, not as any symbol");
    assert_snapshot!(slips(&turing("S_Q_R QaYaR"), "a"), @"word-prefix: the head starts on the word's first symbol, but the first rules expect _");
}
