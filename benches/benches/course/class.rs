//! A made-up class, as Canvas would give it out. No two files are the same, so none is graded by copying.

use std::io::Write;

use fastrand::Rng;
use flate2::Compression;
use flate2::write::DeflateEncoder;
use rawzip::{CompressionMethod, ZipArchiveWriter};

/// One answer in this many has a slip, and half of those a second one.
const SLIP_ODDS: usize = 3;

pub const ASSIGNMENT: &str = r#"
[[exercise]]
name = "ex1"
reference = "re:(a|b)*abb"
require = "dfa"
partial = true

[[exercise]]
name = "ex2"
reference = "re:(b*ab*ab*a)*b*"
require = "dfa"
partial = true

[[exercise]]
name = "ex3"
reference = "re:(a|b)*a(a|b)(a|b)"
require = "ndfa"
partial = true

[[exercise]]
name = "ex4"
reference = "re:(a|ba)*(b|ε)"
require = "regex"
partial = true

[[exercise]]
name = "ex5"
reference = "as-many.fsm"
require = "grammar"
partial = true

[[exercise]]
name = "ex6"
reference = "palindromes.fsm"
require = "pda"
partial = true
"#;

/// The files that the assignment refers to.
pub const REFERENCES: [(&str, &str); 2] = [
    ("as-many.fsm", "grammar\nS -> a S b S | b S a S | ε\n"),
    ("palindromes.fsm", "grammar\nS -> a S a | b S b | a | b | ε\n"),
];

/// Right answers. An automaton's rule is its state, what it reads, pops and pushes, and the next state; `.` is nothing.
/// State 0 is the start.
enum Answer {
    Automaton {
        kind: &'static str,
        last: char,
        rules: &'static str,
    },
    Expression(&'static [&'static str]),
    Grammar(&'static [&'static str]),
}

const ANSWERS: [Answer; 6] = [
    Answer::Automaton {
        kind: "fa",
        last: '3',
        rules: "0a..1 0b..0 1a..1 1b..2 2a..1 2b..3 3a..1 3b..0",
    },
    Answer::Automaton {
        kind: "fa",
        last: '0',
        rules: "0a..1 0b..0 1a..2 1b..1 2a..0 2b..2",
    },
    Answer::Automaton {
        kind: "fa",
        last: '3',
        rules: "0a..0 0b..0 0a..1 1a..2 1b..2 2a..3 2b..3",
    },
    Answer::Expression(&["(a|ba)*(b|ε)", "(b|ε)(a|ab)*", "a*(baa*)*(b|ε)"]),
    Answer::Grammar(&[
        "S -> a S b S | b S a S | ε",
        "S -> S S | a S b | b S a | ε",
        "S -> a B | b A | ε\nA -> a S | b A A\nB -> b S | a B B",
        "S -> a B S | b A S | ε\nA -> a | b A A\nB -> b | a B B",
    ]),
    Answer::Automaton {
        kind: "pda",
        last: '2',
        rules: "0a.A0 0b.B0 0...1 0a..1 0b..1 1aA.1 1bB.1 1.Z.2",
    },
];

/// The zip of a class of this size.
pub fn download(students: usize) -> Vec<u8> {
    let mut random = Rng::with_seed(1);
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for student in 0..students {
        for (index, answer) in ANSWERS.iter().enumerate() {
            let (extension, text) = file(answer, student, &mut random);
            let file_id = 90_000 + student * ANSWERS.len() + index;
            let name = format!(
                "student{student}x_{}_{file_id}_ex{}.{extension}",
                1_000 + student,
                index + 1
            );
            add(&mut archive, &name, &text).expect("it writes into memory");
        }
    }
    archive.finish().expect("it writes into memory")
}

fn add(archive: &mut ZipArchiveWriter<Vec<u8>>, name: &str, text: &str) -> Result<(), rawzip::Error> {
    let (mut entry, checksummed) = archive
        .new_file(name)
        .compression_method(CompressionMethod::DEFLATE)
        .start()?;
    let mut writer = checksummed.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
    writer.write_all(text.as_bytes())?;
    let (encoder, descriptor) = writer.finish()?;
    encoder.finish()?;
    entry.finish(descriptor).map(drop)
}

/// The extension and the text of one student's answer.
fn file(answer: &Answer, student: usize, random: &mut Rng) -> (&'static str, String) {
    let mut typed = |heading: &str, forms: &[&str]| {
        let form = forms[random.usize(..forms.len())];
        (
            "fsm",
            format!("# student {student}\n{heading}\n{}\n", with_slips(form, random)),
        )
    };
    match answer {
        Answer::Expression(forms) => typed("regex", forms),
        Answer::Grammar(forms) => typed("grammar", forms),
        Answer::Automaton { kind, last, rules } => {
            ("jff", jflap(kind, *last, &with_slips(rules, random), student, random))
        }
    }
}

/// A slip puts another state or input symbol in the place of one.
fn with_slips(text: &str, random: &mut Rng) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    let slips = if random.usize(..SLIP_ODDS) == 0 {
        random.usize(1..=2)
    } else {
        0
    };
    let places: Vec<usize> = (0..characters.len())
        .filter(|&at| "ab012".contains(characters[at]))
        .collect();
    for _ in 0..slips {
        let character = &mut characters[places[random.usize(..places.len())]];
        *character = match *character {
            'a' => 'b',
            'b' => 'a',
            '0' => '1',
            '1' => '2',
            _ => '0',
        };
    }
    characters.into_iter().collect()
}

fn jflap(kind: &str, last: char, rules: &str, student: usize, random: &mut Rng) -> String {
    let mut text =
        format!("<?xml version=\"1.0\"?><!--student {student}--><structure><type>{kind}</type><automaton>\n");
    for (index, state) in ('0'..='3').filter(|&state| rules.contains(state)).enumerate() {
        let (x, y) = (100 + 160 * index, random.usize(100..300));
        let start = if state == '0' { "<initial/>" } else { "" };
        let end = if state == last { "<final/>" } else { "" };
        text += &format!("<state id=\"{state}\" name=\"q{state}\"><x>{x}</x><y>{y}</y>{start}{end}</state>\n");
    }

    let mut rules: Vec<&str> = rules.split(' ').collect();
    random.shuffle(&mut rules);
    for rule in rules {
        let [from, read, pop, push, to] = std::array::from_fn(|at| rule[at..=at].replace('.', ""));
        let stack = match kind {
            "pda" => format!("<pop>{pop}</pop><push>{push}</push>"),
            _ => String::new(),
        };
        text += &format!("<transition><from>{from}</from><to>{to}</to><read>{read}</read>{stack}</transition>\n");
    }
    text + "</automaton></structure>\n"
}
