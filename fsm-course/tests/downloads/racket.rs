//! Racket files that require each other.

use fsm_course::{Class, sort};
use insta::assert_snapshot;

use crate::class::{answer, answers, folder_with, pattern, plan, shown};

fn any_racket_file(files: &[(&str, &str)]) -> Class {
    let mut plan = plan(&[]);
    plan.exercises.push(pattern("ex1", "*.rkt"));
    plan.is_one_student = true;
    sort(&[folder_with("one", files)], &plan).unwrap()
}

#[test]
fn a_required_file_is_no_rival() {
    let requires = [
        "(require \"b.rkt\")",
        "(define s \"\\\"(\") #\\( ; \"\n[require fsm (only-in\"./b.rkt\" x)]",
        "#reader(lib\"read.ss\"\"wxme\")WXME0109 ## 0 0 19 3 7 #\"\\\"b.rkt\\\"\"",
    ];
    for text in requires {
        let class = any_racket_file(&[("a.rkt", text), ("b.rkt", "(require \"lib/c.rkt\")"), ("lib/c.rkt", "")]);
        assert_eq!(shown(&class), "one: a.rkt", "{text}");
    }
}

#[test]
fn a_file_that_is_only_mentioned_is_a_rival() {
    let mentions = [
        "; (require \"b.rkt\")",
        "#| (require \"b.rkt\") |#",
        "#; (require \"b.rkt\")",
        "(require fsm) \"b.rkt\"",
        "(required \"b.rkt\") \"",
    ];
    for text in mentions {
        assert_eq!(
            shown(&any_racket_file(&[("a.rkt", text), ("b.rkt", "")])),
            "one: a.rkt or b.rkt",
            "{text}"
        );
    }
    let cycle = any_racket_file(&[("a.rkt", "(require \"b.rkt\")"), ("b.rkt", "(require \"a.rkt\")")]);
    assert_eq!(answers(&cycle.students[0]), "a.rkt or b.rkt");
}

#[test]
fn a_helper_with_the_exercises_name_is_noted() {
    let one = folder_with("one", &[("ex1.rkt", ""), ("ex1_tests.rkt", "(require \"ex1.rkt\")")]);
    assert_snapshot!(shown(&sort(&[one], &plan(&["ex1"])).unwrap()), @r"
    one: ex1_tests.rkt
      note: ex1: ex1.rkt is taken for a helper of the answer
    ");
}

fn required(files: &[(&str, &str)], path: &str) -> String {
    let class = sort(&[folder_with("d", files)], &plan(&["ex1"])).unwrap();
    let student = &class.students[0];
    student
        .neighbours(answer(student, 0))
        .read(path)
        .map_or_else(|reason| reason, |bytes| String::from_utf8(bytes).unwrap())
}

#[test]
fn neighbours_are_the_students_own() {
    let canvas = [
        ("one_101_9001_ex1.rkt", ""),
        ("one_101_9002_helper-1.rkt", "mine"),
        ("one_101_9003_twice-1.rkt", "a"),
        ("one_101_9004_twice-2.rkt", "b"),
        ("two_102_9005_helper.rkt", "theirs"),
        ("two_102_9006_other.rkt", "theirs"),
    ];
    assert_eq!(required(&canvas, "helper.rkt"), "mine");
    assert_eq!(
        required(&canvas, "twice.rkt"),
        "several different files of this name were handed in"
    );
    assert_eq!(required(&canvas, "other.rkt"), "it was not handed in");
    assert_eq!(required(&canvas, "two_102_9006_other.rkt"), "it was not handed in");

    let folders = [
        ("one/hw/ex1.rkt", ""),
        ("one/hw/lib/a.rkt", "under"),
        ("one/a.rkt", ""),
        ("two/ex1.rkt", ""),
    ];
    assert_eq!(required(&folders, "lib/a.rkt"), "under");
    assert_eq!(required(&folders, "a.rkt"), "it was not handed in");
    assert_eq!(
        required(&folders, "../a.rkt"),
        "it is not in or under the folder of the file given"
    );
    assert_eq!(required(&folders, "a.txt"), "only .rkt files are read");
}

#[test]
fn a_helper_comes_from_the_answers_attempt_or_the_one_before() {
    let attempts = [
        ("HW_s001_attempt_2024-09-01-00-00-00_helper.rkt", "first"),
        ("HW_s001_attempt_2024-09-02-00-00-00_helper.rkt", "second"),
        ("HW_s001_attempt_2024-09-03-00-00-00_ex1.rkt", ""),
        ("HW_s001_attempt_2024-09-04-00-00-00_helper.rkt", "fourth"),
    ];
    assert_eq!(required(&attempts, "helper.rkt"), "second");
}
