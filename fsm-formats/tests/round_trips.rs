//! Writing a machine and reading it back keeps its language.

use fsm_core::{Builder, Kind, Machine, Move, Options, Runner, TapeAction, Verdict, Word};
use fsm_formats::{Extras, Format, read, write};
use fsm_testkit::{all_words, anbn, dfa, ndfa, pushdown, seeded, turing, turing_machine};
use proptest::prelude::*;

const FORMATS: [Format; 5] = [Format::Fsm, Format::Json, Format::Racket, Format::Jflap, Format::Mata];

fn verdict(machine: &Machine, word: &Word<'_>) -> Verdict {
    let mut options = Options::default();
    options.max_steps = 3_000;
    Runner::new(machine, options).apply(word).unwrap()
}

/// Checks each format that takes the machine, and returns those that do.
fn round_trip(machine: &Machine, words: &[Word<'_>]) -> Result<Vec<Format>, TestCaseError> {
    let mut taken = Vec::new();
    for format in FORMATS {
        let Ok(written) = write(machine, format, &Extras::default()) else {
            continue;
        };
        let document =
            read(written.text.as_bytes()).map_err(|error| TestCaseError::fail(format!("{error}\n{}", written.text)))?;
        let back = document
            .machine(None)
            .map_err(|error| TestCaseError::fail(format!("{error}\n{}", written.text)))?
            .machine;
        prop_assert_eq!(document.format(), format);
        for word in words {
            let verdicts = [verdict(machine, word), verdict(&back, word)];
            prop_assert!(
                verdicts[0] == verdicts[1] || verdicts.contains(&Verdict::Undecided),
                "{word}: {verdicts:?}\n{}",
                written.text
            );
        }
        if matches!(format, Format::Fsm | Format::Json) {
            let listed = |machine: &Machine| {
                machine
                    .rules()
                    .filter(|rule| !rule.is_implicit())
                    .map(|rule| rule.to_string())
                    .collect::<Vec<_>>()
            };
            prop_assert_eq!(listed(machine), listed(&back));
        }
        taken.push(format);
    }
    Ok(taken)
}

fn awkward_name() -> impl Strategy<Value = String> {
    let known = [
        "ε",
        "λ",
        "EMP",
        "eps",
        "dfa",
        "start:",
        "->",
        "invariant",
        "unquote",
        "1.0",
        "07",
        ".",
        "[",
        "Z",
        "e\u{301}",
        "bâ€˜b",
        "â†’",
    ];
    prop_oneof![
        prop::sample::select(known.to_vec()).prop_map(String::from),
        "[ -~\n“”’→é]{1,3}"
    ]
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn finite_automata_fit_every_format(machine in prop_oneof![ndfa(5), dfa()]) {
        prop_assert_eq!(round_trip(&machine, &Vec::from_iter(all_words(4)))?, FORMATS);
    }

    #[test]
    fn pushdown_automata_fit_all_but_mata(machine in pushdown()) {
        prop_assert_eq!(round_trip(&machine, &Vec::from_iter(all_words(3)))?, &FORMATS[..4]);
    }

    #[test]
    fn turing_machines_fit_where_the_conventions_allow(machine in turing()) {
        let expected = if machine.has_left_end() && machine.finals_halt() { 4 } else { 2 };
        prop_assert!(round_trip(&machine, &Vec::from_iter(all_words(2)))?.starts_with(&FORMATS[..expected]));
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_name_survives(names in prop::array::uniform4(awkward_name()), kind in prop::sample::select(&[Kind::Ndfa, Kind::Pushdown, Kind::Turing][..])) {
        let [from, to, read, other] = names.each_ref().map(String::as_str);
        let mut builder = Builder::new(kind);
        builder.start(from).finals([to]);
        match kind {
            Kind::Ndfa => builder.rule(from, Some(read), other).rule(other, None, to),
            Kind::Pushdown => builder.pushdown_rule(from, Some(read), &[], to, &[other, from]).pushdown_rule(to, None, &[other, from], to, &[]),
            _ => builder.accepting([to]).turing_rule(from, &[TapeAction::new(read, other, Move::Right)], to),
        };
        prop_assume!(kind != Kind::Turing || read != "_");
        let words = [Word::from_symbols([read]), Word::from_symbols([""; 0])];
        prop_assert!(round_trip(&builder.build().unwrap(), &words)?.starts_with(&FORMATS[..2]));
    }
}

#[test]
fn what_a_format_cannot_express_is_an_error() {
    let refusal = |machine: &Machine, format| write(machine, format, &Extras::default()).unwrap_err().to_string();
    assert!(refusal(&anbn(), Format::Mata).contains("only finite automata"));
    assert!(refusal(&turing_machine("SaYaL").build().unwrap(), Format::Racket).contains("endless on the left"));
    assert!(refusal(&Machine::ndfa(["S"], ["if"], "S", [], []).unwrap(), Format::Jflap).contains("single characters"));
}
