//! Which file answers which exercise.

use fsm_course::{Answer, Plan, Wanted, sort};
use insta::assert_snapshot;

use crate::class::{file, folder, folder_with, pattern, plan, shown};
use crate::zip::{Entry, zip, zip_of};

fn one_student(mut plan: Plan, paths: &[&str]) -> String {
    plan.is_one_student = true;
    shown(&sort(&[folder("one", paths)], &plan).unwrap())
}

/// The exercise that a file alone answers.
fn found<'e>(path: &str, exercises: &[&'e str]) -> Option<&'e str> {
    let mut plan = plan(exercises);
    plan.is_one_student = true;
    let class = sort(&[folder("one", &[path])], &plan).unwrap();
    let index = class.students[0]
        .answers
        .iter()
        .position(|answer| matches!(answer, Answer::One(_)));
    assert_eq!(class.students[0].unplaced.len(), usize::from(index.is_none()));
    index.map(|index| exercises[index])
}

#[test]
fn a_name_finds_its_file_however_it_is_written() {
    let names = "ex1|EX1.JFF|Ex 1.fsm|ex_1.txt|e-x-1.rkt|ex1.jff.txt|ex1 (1).jff|ex1(12).jff|ex1-2.jff|ex1-1 (1).jff|\
        ex1.jff-1.txt|ex1.jff (1).txt|ｅｘ１.jff|onestudent_ex1.jff|hw2-ex1.jff|hw2ex1.jff|ex1_final.jff|ex1 v2.jff|\
        ex1_20241234.jff|one.ex1|ex1/machine.jff|hw/Ex 1/a/b.jff|ex2/ex1.jff|one_ex1-1.jff";
    for name in names.split('|') {
        assert_eq!(found(name, &["ex1", "ex2", "ex10"]), Some("ex1"), "{name}");
    }
    assert_eq!(found("U\u{308}bung 1.jff", &["übung1"]), Some("übung1"));
    assert_eq!(found("evenas.fsm", &["even a s.jff"]), Some("even a s.jff"));
}

#[test]
fn similar_names_are_never_confused() {
    let names = [
        "ex1", "ex10", "ex1a", "ex1.1", "ex11", "ex1_2", "ex1_b", "ex1.c", "index1", "ex", "1", "ex1'",
    ];
    for name in names {
        for path in [
            format!("{name}.jff"),
            format!("{name} (1).jff"),
            format!("{name}/a.jff"),
        ] {
            assert_eq!(found(&path, &names), Some(name));
            // A part of the name that stands apart is a word among others.
            for other in names.into_iter().filter(|other| *other != name) {
                let expected = ((name, other) == ("ex1", "1")).then_some(other);
                assert_eq!(found(&path, &[other]), expected, "{path} for {other}");
            }
        }
    }
    assert_eq!(found("ex1-1.jff", &["ex1", "ex1-1"]), Some("ex1-1"));
    assert_eq!(found("ex1-1-1.jff", &["ex1", "ex1-1"]), Some("ex1-1"));
    assert_eq!(found("ex1-2.jff", &["ex1", "ex1-1"]), None);
    assert_eq!(found("ex1(2).jff", &["ex1(1)", "ex1(2)"]), Some("ex1(2)"));
    assert_eq!(found("one_dfa_small.jff", &["dfa", "dfa small"]), Some("dfa small"));
}

#[test]
fn a_number_or_letter_counts_only_alone_or_after_a_label() {
    let numbers = ["1", "2", "3", "2.1"];
    for name in "1|01|1 (2)|1-2|q1|Ex 1|problem1|exercise_01|task 1|hw3_q1|one_q1-1|Q1/a".split('|') {
        assert_eq!(found(&format!("{name}.jff"), &numbers), Some("1"), "{name}");
    }
    for name in "machine-1|hw3|HW 3/second|hw 3 part a|dfa (2)|task (1) copy|1 more try|q10|q1a|1_3".split('|') {
        assert_eq!(found(&format!("{name}.jff"), &numbers), None, "{name}");
    }
    assert_eq!(found("q2_1.jff", &numbers), Some("2.1"));
    assert_eq!(found("Part B.jff", &["a", "b"]), Some("b"));
    assert_eq!(found("a machine.jff", &["a", "b"]), None);
    assert_eq!(
        shown(&sort(&[folder("class", &["one_q1.jff", "two_q1.jff"])], &plan(&["1"])).unwrap()),
        "one: one_q1.jff\ntwo: two_q1.jff"
    );
}

#[test]
fn a_doubtful_counter_is_noted() {
    assert_snapshot!(one_student(plan(&["ex1"]), &["ex1-2.jff"]), @r"
    one: ex1-2.jff
      note: ex1: ex1-2.jff is taken for a numbered copy
    ");
    let download = folder("d", &["onestudent_101_9001_ex1-1.jff"]);
    assert_snapshot!(shown(&sort(&[download], &plan(&["ex1", "ex1-1"])).unwrap()), @r"
    onestudent, Canvas, 101: - | ex1-1.jff
      note: ex1-1: ex1-1.jff may be a file for ex1 that Canvas renamed
    ");
}

#[test]
fn rivals_are_never_chosen_between() {
    let paths = [
        "ex1.jff",
        "ex1_final.jff",
        "ex1_ex2.jff",
        "ex2.pdf",
        "ex3.png",
        "ex3.jff",
        "ex3/README.md",
        "a.jff",
    ];
    assert_snapshot!(one_student(plan(&["ex1", "ex2", "ex3"]), &paths), @r"
    one: ex1.jff or ex1_final.jff | ex2.pdf | ex3.jff
      ? a.jff: its name fits no exercise
      ? ex1_ex2.jff: its name fits several exercises: ex1, ex2
      . ex3.png: another file answers ex3
      . ex3/README.md: another file answers ex3
    ");
}

#[test]
fn pictures_do_not_compete_with_each_other() {
    let expected = "one: ex1 back.png\n  . ex1 front.png: another file answers ex1";
    assert_eq!(
        one_student(plan(&["ex1"]), &["ex1 back.png", "ex1 front.png"]),
        expected
    );
}

#[test]
fn equal_files_are_one_claim() {
    let files = [
        ("ex1 (1).jff", "a"),
        ("ex1.jff", "a"),
        ("ex2.jff", "a"),
        ("ex2 (1).jff", "a"),
        ("ex2 (2).jff", "b"),
    ];
    assert_snapshot!(shown(&sort(&[folder_with("one", &files)], &plan(&["ex1", "ex2"])).unwrap()), @r"
    one: ex1.jff | ex2 (2).jff or ex2.jff
      . ex1 (1).jff: it is the same as ex1.jff
      . ex2 (1).jff: it is the same as ex2.jff
    ");
}

#[test]
fn patterns() {
    let mut plan = plan(&["a-1"]);
    plan.exercises.extend([
        pattern("ex1", "HW.{rkt,jff}"),
        pattern("ex2", "hw.rkt"),
        pattern("ex3", "part?/*.jff"),
        pattern("ex4", "a.jff"),
    ]);
    assert_snapshot!(one_student(plan, &["x/Hw (1).rkt", "x/Part3/b.jff", "ex4.jff", "a-1.jff"]), @r"
    one: a-1.jff | x/Hw (1).rkt | x/Hw (1).rkt | x/Part3/b.jff | -
      ? ex4.jff: its name fits no exercise
    ");
}

#[test]
fn bad_patterns_and_clashes() {
    for bad in ["", "!a", "a/", "[a"] {
        let error = Wanted::matching("ex1", &[bad.to_owned()]).unwrap_err();
        assert!(error.starts_with(&format!("`{bad}` is not a pattern: ")), "{error}");
    }
    assert!(Wanted::named("ex1-1").clashes_with(&Wanted::named("Ex 1.1")));
    assert!(!Wanted::named("ex1").clashes_with(&pattern("Ex 1", "*.rkt")));
}

#[test]
fn the_teacher_has_the_last_word() {
    let download = zip(&[
        Entry::deflated("one/ex1.jff", "a"),
        Entry::deflated("one/ex1_final.jff", "b"),
        Entry::deflated("one/a.jff", "c"),
        Entry::deflated("two/hw.zip", zip_of(&["ex1.jff", "a.jff"])),
    ]);
    let mut plan = plan(&["ex1", "ex2"]);
    let placed = [
        ("one/ex1_final.jff", 0),
        ("hw.zip/ex1.jff", 1),
        ("a.jff", 1),
        ("ne/ex1.jff", 0),
        ("one/a.jff", 2),
    ];
    plan.placed
        .extend(placed.map(|(path, exercise)| (path.to_owned(), exercise)));
    let class = sort(&[file("d.zip", download)], &plan).unwrap();
    assert_eq!(class.unused_placements, [2, 3, 4]);
    assert_snapshot!(shown(&class), @r"
    one: ex1_final.jff | -
      ? a.jff: its name fits no exercise
      . ex1.jff: the teacher chose another file for ex1
    two: - | hw.zip/ex1.jff
      ? hw.zip/a.jff: its name fits no exercise
    ");
}
