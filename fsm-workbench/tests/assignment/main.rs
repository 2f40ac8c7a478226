//! A whole assignment: its faults, its marks and its partial credit.

mod autograder;
mod credit;
mod faults;
mod marks;
mod mistakes;
mod requirements;

use fsm_workbench::fsm_course::{Content, Source};
use fsm_workbench::fsm_formats::Resolver;
use fsm_workbench::fsm_render::gradebook::Answer;
use fsm_workbench::{Assignment, AssignmentReport, Error, Handins, Options, grade_assignment};

const ENDS_IN_AB: &str = "dfa\nstart: s\nfinal: f\ns a -> m\ns b -> s\nm a -> m\nm b -> f\nf a -> m\nf b -> s";
const GUESSES_AB: &str = "nfa\nstart: S\nfinal: F\nS a, b -> S\nS a -> A\nA b -> F";
const ANBN: &str = "grammar\nS -> a S b | ε";
const ANBN_PDA: &str = "pda\nstart: p\nfinal: q\np a, ε -> p, A\np ε -> q\nq b, A -> q, ε";
/// Changes each 0 to a 1, and accepts any word that starts with 0.
const SETS_BITS: &str = "tm\nstart: s\nfinal: h\ns 0 -> t, 1, R\nt 0 -> t, 1, R\nt 1 -> t, 1, R\nt _ -> h, _, L";

const REFERENCES: [(&str, &str); 10] = [
    ("ab.fsm", ENDS_IN_AB),
    ("../shared/ab.fsm", ENDS_IN_AB),
    ("/root.fsm", ENDS_IN_AB),
    ("guess.fsm", GUESSES_AB),
    ("anbn.fsm", ANBN),
    ("bits.fsm", SETS_BITS),
    ("failing.fsm", "nfa\nstart: S\nfinal: S\nS a -> S\nreject: aa"),
    ("broken.fsm", "nfa\nfinal: S\nS a -> S"),
    (
        "keys/two.rkt",
        "#lang fsm\n(require \"rules.rkt\")\n(define A (make-ndfa '(S) '(a) 'S '(S) LOOP))\n\
         (define B (make-ndfa '(S) '(b) 'S '(S) '((S b S))))",
    ),
    ("keys/rules.rkt", "#lang fsm\n(provide LOOP)\n(define LOOP '((S a S)))"),
];

fn read(text: &str) -> Result<Assignment, Error> {
    let files = Resolver::new(|path| {
        let found = REFERENCES.iter().find(|(name, _)| *name == path);
        found
            .map(|(_, text)| text.as_bytes().to_vec())
            .ok_or_else(|| "no such file".to_owned())
    });
    Assignment::read("set/homework.toml", text.as_bytes(), files, &Options::default())
}

/// An assignment whose one exercise, `ex1`, has these keys besides.
fn one_exercise(reference: &str, keys: &str) -> String {
    format!("[[exercise]]\nname = 'ex1'\nreference = '{reference}'\n{keys}\n")
}

fn folder(files: &[(&str, &str)]) -> [Source; 1] {
    let files = files
        .iter()
        .map(|&(path, text)| (path.to_owned(), Content::bytes(text.into())));
    [Source::folder("class", files.collect())]
}

fn grade(assignment: &str, files: &[(&str, &str)]) -> AssignmentReport {
    let mut options = Options::default();
    options.illustrate = true;
    grade_assignment(&read(assignment).unwrap(), Handins::Class(&folder(files)), &options).unwrap()
}

/// The result of each of these answers to `ex1`.
fn answers(assignment: &str, texts: &[&str]) -> Vec<Answer> {
    let paths: Vec<String> = (0..texts.len()).map(|number| format!("s{number:02}/ex1.fsm")).collect();
    let files: Vec<(&str, &str)> = paths.iter().map(String::as_str).zip(texts.iter().copied()).collect();
    let report = grade(assignment, &files);
    let students = report.gradebook().students.iter();
    students.map(|student| student.answers[0].clone()).collect()
}

fn grades(answers: &[Answer]) -> Vec<&'static str> {
    answers.iter().map(Answer::grade).collect()
}
