//! What `~` and `!` mean in a JFLAP file's Turing machine, which depends on the whole machine.

use fsm_core::{Options, Runner, Verdict, Word};
use fsm_formats::read;
use insta::assert_snapshot;

use crate::support::{faults, load, rules, warnings};

const SIGNED_7_0: &str = "<!--Created with JFLAP 6.4.-->";
const SIGNED_7_1: &str = "<!--Created with JFLAP 7.1.-->";
const STATES: &str = r#"<state id="0"><initial/></state><state id="1"><final/></state><state id="2"/>"#;

/// The element for `from to read;write;move`, with one such part for each tape.
fn transition(text: &str) -> String {
    let [from, to, tapes @ ..] = &text.split(' ').collect::<Vec<_>>()[..] else {
        panic!("{text} has no ends");
    };
    let mut labels = String::new();
    for (tape, number) in tapes.iter().zip(1..) {
        for (name, label) in ["read", "write", "move"].iter().zip(tape.split(';')) {
            labels += &format!("<{name} tape=\"{number}\">{label}</{name}>");
        }
    }
    format!("<transition><from>{from}</from><to>{to}</to>{labels}</transition>\n")
}

/// A file of JFLAP 7, with its transitions from line 2 on.
fn file(transitions: &[&str]) -> String {
    let tapes = transitions[0].split(' ').count() - 2;
    let body: String = transitions.iter().map(|text| transition(text)).collect();
    format!("<structure><type>turing</type><tapes>{tapes}</tapes><automaton>{STATES}\n{body}</automaton></structure>")
}

/// The same machine, laid out as the first release wrote it.
fn first_release_file(transitions: &[&str]) -> String {
    let opening = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>turing</type>\n";
    let file = file(transitions).replace("<transition>", "\t\t<transition>");
    file.replace("<structure><type>turing</type>", opening)
}

/// A file of JFLAP 8 whose machine reads `a` or `b`, and writes `mark` for `a`.
fn version_8(input: &str, mark: char) -> String {
    let state = |id: u8| format!("<name>q{id}</name><id>{id}</id>");
    let rule = |read: char, write: char| {
        let ends = format!("<from>{}</from><to>{}</to>", state(0), state(1));
        format!("<transition>{ends}<read0>{read}</read0><write0>{write}</write0><move0>R</move0></transition>")
    };
    let input: String = input.chars().map(|c| format!("<symbol>{c}</symbol>")).collect();
    let parts = [
        (
            "state_set",
            format!("<state>{}</state><state>{}</state>", state(0), state(1)),
        ),
        ("start_state", format!("<state>{}</state>", state(0))),
        ("final_states", format!("<state>{}</state>", state(1))),
        ("input_alph", input),
        ("transition_set", rule('a', mark) + &rule('b', 'b') + &rule(mark, mark)),
    ];
    let parts = parts.map(|(name, body)| format!("\n<structure type=\"{name}\">{body}</structure>"));
    format!("<structure type=\"turing\">{}</structure>", parts.concat())
}

/// Those of the words that the file's machine accepts. Its rules would show `~` alike as a symbol and as a wildcard.
fn accepted<'w>(file: &str, words: &[&'w str]) -> Vec<&'w str> {
    let machine = load(file).machine;
    let mut runner = Runner::new(&machine, Options::default());
    let mut is_accepted = |word: &str| {
        let word = Word::from_symbols(word.chars().map(String::from));
        runner.apply(&word).unwrap() == Verdict::Accept
    };
    words.iter().copied().filter(|word| is_accepted(word)).collect()
}

fn input_alphabet(file: &str) -> String {
    let document = read(file.as_bytes()).unwrap();
    let alphabet = document.alphabet(&document.machine(None).unwrap());
    alphabet.symbols().collect()
}

#[test]
fn without_a_choice_they_are_wildcards() {
    let file = file(&["0 2 !a;~;R", "0 0 a;b;L", "2 1 ~;;S"]);
    assert_snapshot!(rules(&file), @r"
    q0 !a -> q2, ~, R
    q0 a -> q0, b, L
    q2 ~ -> q1, □, S
    ");
    assert_eq!(warnings(&file), "");
}

#[test]
fn a_rule_given_twice_is_no_choice() {
    let file = file(&["0 1 ~;~;R", "0 1 ~;~;R"]);
    assert_eq!(accepted(&file, &["", "a"]), ["", "a"]);
}

#[test]
fn a_wildcard_beside_another_rule_is_a_choice_and_so_a_plain_symbol() {
    let file = file(&["0 0 a;~;R", "0 1 ~;b;R"]);
    assert_eq!(accepted(&file, &["", "a", "b", "~", "a~"]), ["~", "a~"]);
    assert_snapshot!(warnings(&file), @"2:1 q0 has a choice between its rules to q0 and to q1, so JFLAP 7.1 takes ~ for a plain symbol and never uses a rule that reads with !, and so does fsm (JFLAP 7.0 keeps them as wildcards and takes the first rule that fits. Remove the choice, or draw a transition for each symbol)");
}

#[test]
fn with_a_choice_a_tilde_is_written_as_it_stands() {
    let file = file(&["0 2 a;~;S", "0 0 a;a;R", "0 2 b;b;S", "2 1 a;a;S", "2 1 b;b;S"]);
    assert_eq!(accepted(&file, &["a", "b"]), ["b"]);
}

#[test]
fn with_a_choice_that_is_never_reached_a_negation_reads_nothing() {
    assert_snapshot!(rules(file(&["0 1 !a;b;R", "2 2 b;b;R", "2 1 b;b;L"])), @r"
    q2 b -> q2, b, R
    q2 b -> q1, b, L
    ");
}

#[test]
fn a_plain_choice_is_doubted_only_in_a_file_of_an_older_version() {
    let file = file(&["0 0 a;a;R", "0 1 a;a;R"]);
    assert_eq!(warnings(&file), "");
    assert_eq!(warnings(format!("{SIGNED_7_1}{file}")), "");
    assert_snapshot!(warnings(format!("{SIGNED_7_0}{file}")), @"3:1 q0 has a choice between its rules to q0 and to q1, and both are followed, as in JFLAP 7.1 (JFLAP 7.0, which may have saved this file, takes only the first; delete one if it is a slip)");
}

#[test]
fn a_lone_negation_reads_all_but_the_blank() {
    let file = file(&["0 1 !;~;R"]);
    assert_snapshot!(rules(&file), @"q0 !□ -> q1, ~, R");
    assert_snapshot!(warnings(&file), @"2:1 a lone ! reads every symbol but the blank (write !□ if that is meant; for the symbol !, use another character)");
}

#[test]
fn a_negated_list_leaves_out_only_its_first_symbol_and_yields_to_earlier_rules() {
    let file = file(&["0 2 b;y;L", "0 1 !a,b;x;R"]);
    assert_snapshot!(rules(&file), @r"
    q0 !a -> q0·b, ~, S
    q0·b b -> q2, y, L
    q0·b !b -> q1, x, R
    ");
    assert_snapshot!(warnings(&file), @r#"3:1 "!a,b" is just !a: it reads the others too, unless an earlier rule does (draw a transition for each symbol that it should read)"#);
}

#[test]
fn a_rule_after_a_negation_that_reads_its_symbol_is_never_used() {
    let file = file(&["0 2 !a;x;R", "0 1 ,;y;L", "0 1 a;y;L"]);
    assert_eq!(accepted(&file, &[",", "a"]), ["a"]);
    assert_snapshot!(warnings(&file), @"3:1 this rule is never used, as in JFLAP 7.1: an earlier one with ! reads its symbol too (JFLAP 7.0 tries rules with ! last. In place of that rule, draw a transition for each symbol)");
}

#[test]
fn on_several_tapes_a_negation_reads_the_exclamation_mark() {
    let file = file(&["0 1 !a;~;R ~;b;S"]);
    assert_snapshot!(rules(&file), @"q0 ! ~ -> q1, ~ b, R S");
    assert_snapshot!(warnings(&file), @"2:1 on several tapes, JFLAP takes a label that starts with ! for the symbol !, and so does fsm (draw a transition for each symbol that it should read)");
}

#[test]
fn users_of_7_1_are_told_that_it_repeats_steps_on_several_tapes() {
    let file = file(&["0 2 a;a;R ;;S", "2 0 a;a;R ;;S", "0 1 ;;S ;;S"]);
    assert_eq!(warnings(format!("{SIGNED_7_0}{file}")), "");
    assert_snapshot!(warnings(format!("{SIGNED_7_1}{file}")), @"JFLAP 7.1 can give wrong verdicts for a machine with several tapes and no choice, since it repeats steps; here each is taken once (fsm convert writes a .jff file that JFLAP 7.1 runs correctly)");
}

#[test]
fn a_rule_with_no_move_goes_right() {
    assert_snapshot!(rules(file(&["0 1 a;b"])), @"q0 a -> q1, b, R");
}

#[test]
fn what_jflap_cannot_run_gets_a_warning() {
    assert_snapshot!(warnings(file(&["0 1 };a;R"])), @"2:1 } is taken for a symbol, but JFLAP fails on a rule that reads it (use another character)");
    assert_snapshot!(warnings(file(&["0 1 ;;S ;;S ;;S ;;S ;;S ;;S"])), @"the machine has 6 tapes, and JFLAP opens no file with more than 5 (keep it as a .fsm file)");
}

#[test]
fn a_label_for_a_tape_that_is_not_there_is_an_error() {
    assert_snapshot!(faults(file(&["0 1 a;a;R", "0 1 b;b;R ;;S"])), @r#"3:1 this rule has a label for tape "2", but the file's <tapes> is 1"#);
}

#[test]
fn a_file_of_the_first_release_keeps_its_wildcards() {
    let with_choice = first_release_file(&["0 0 !b;~;R", "0 1 a;a;R", "2 1 !;a;R"]);
    assert_snapshot!(rules(&with_choice), @r"
    q0 !b -> q0, ~, R
    q0 a -> q1, a, R
    q2 ! -> q1, a, R
    ");
    assert_snapshot!(warnings(&with_choice), @"5:3 an earlier fsm wrote this file, and it keeps its meaning here, but JFLAP 7.1 reads ~ or ! in this rule otherwise (convert it again, for a .jff file that means the same to both)");

    let on_two_tapes = first_release_file(&["0 1 !a;~;R ~;b;S"]);
    assert_eq!(accepted(&on_two_tapes, &["a", "b"]), ["b"]);
    assert_snapshot!(rules(&on_two_tapes), @"q0 !a ~ -> q1, ~ b, R S");
    assert!(warnings(&on_two_tapes).contains("convert it again"));
    assert_eq!(warnings(first_release_file(&["0 1 !a;~;R"])), "");
}

#[test]
fn in_jflap_8_a_tilde_is_a_plain_symbol() {
    assert_eq!(accepted(&version_8("ab", '~'), &["", "c", "~"]), ["~"]);
    assert_snapshot!(warnings(version_8("ab", '~')), @"6:34 in JFLAP 8, ~ is a plain symbol, not a wildcard as in JFLAP 7 (if any symbol was meant, draw a transition for each)");
}

#[test]
fn jflap_8_states_the_input_alphabet() {
    assert_eq!(input_alphabet(&version_8("ac", 'X')), "ac");
}

#[test]
fn an_input_alphabet_that_jflap_8_filled_in_does_not_make_marks_input() {
    assert_eq!(input_alphabet(&version_8("abX", 'X')), "ab");
}
