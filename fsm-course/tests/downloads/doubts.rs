//! No student is merged or split silently, and ordinary layouts get no warning.

use fsm_course::{Platform, sort};
use insta::assert_snapshot;

use crate::class::{folder, folder_with, pattern, plan, sorted};
use crate::zip::zip_of;

/// For these files beside those of two ordinary students.
fn warnings(paths: &[&str]) -> String {
    let all = [paths, &["eight/ex1.jff", "nine/ex1.jff"]].concat();
    let class = sort(&[folder("class", &all)], &plan(&["ex1", "ex2"])).unwrap();
    class.warnings.join("\n")
}

#[test]
fn different_names_in_one_students_answers() {
    let expected =
        "late is taken for one student, though the answers have different names in them, such as one and two";
    for paths in [
        ["late/one_ex1.jff", "late/two_ex2.txt"],
        ["late/one/ex1.jff", "late/two/ex2.txt"],
        ["late/all/one/hw/ex1.jff", "late/all/ex2_two.txt"],
        ["late/ex1/one.jff", "late/ex2/two.txt"],
    ] {
        assert_eq!(warnings(&paths), expected);
    }
    let late = zip_of(&["one_ex1.jff", "two_ex2.jff"]);
    let zips = [("late.zip", late), ("three.zip", zip_of(&["ex1.jff"]))];
    assert!(sorted(&[folder_with("class", &zips)]).ends_with(expected));
    assert!(warnings(&["late/1001_ex1.jff", "late/1002_ex2.jff"]).ends_with("1001 and 1002"));
    assert!(warnings(&["late/v001_ex1.jff", "late/v002_ex2.jff"]).ends_with("v001 and v002"));
    assert!(warnings(&["late/nine_ex2.jff"]).ends_with("the name of nine in them"));
}

#[test]
fn ordinary_names_raise_no_doubt() {
    let layouts: [&[&str]; 6] = [
        &["one/ex1_final.jff", "one/ex2 v2 (1).jff"],
        &["one/onestudent_ex1.jff", "one/hw 3/onestudent_ex2.jff"],
        &["one/project/q1/ex1.jff", "one/project/part b/ex2.jff"],
        &[
            "one/ex1/dfa.jff",
            "one/ex2/pda.jff",
            "one/ex1_sketch.png",
            "one/ex2_photo.png",
        ],
        &["student 1/ex1.jff", "student 2/ex2.jff", "s1/ex1.jff", "s10/ex2.jff"],
        &["one/ex1.jff", "one two/ex1.jff"],
    ];
    for paths in layouts {
        assert_eq!(warnings(paths), "", "{paths:?}");
    }
    let custom = ["one", "two", "three"].map(|name| [format!("{name}/ex1_even.jff"), format!("{name}/ex2_odd.jff")]);
    assert_eq!(
        warnings(&Vec::from_iter(custom.iter().flatten().map(String::as_str))),
        ""
    );

    let mut plan = plan(&[]);
    plan.exercises
        .extend([pattern("ex1", "even.*"), pattern("ex2", "odd.*")]);
    let class = folder("class", &["one/even.jff", "one/odd.jff", "two/odd.jff"]);
    assert!(sort(&[class], &plan).unwrap().warnings.is_empty());
}

#[test]
fn one_student_under_two_names() {
    for (first, second, names) in [
        ("one_ex1_final.jff", "one_ex2.txt", "one and one_final"),
        ("one_ex1_final.jff", "one_ex1.jff", "one and one_final"),
        ("one_ex1_even.jff", "one_ex2.txt", "one and one_even"),
        ("late_one_ex1.jff", "one_ex2.txt", "one and late_one"),
        ("one_ex1.jff", "öne_ex2.txt", "one and öne"),
        ("s1_ex1.jff", "s01_ex2.txt", "s01 and s1"),
        ("one/ex1.jff", "one (1)/ex1.jff", "one and one (1)"),
    ] {
        let expected = format!("{names} are taken for two students, though they may be one");
        assert_eq!(warnings(&[first, second]), expected);
    }
}

#[test]
fn a_copys_name_is_the_same_student() {
    assert_snapshot!(sorted(&[folder("class", &["ex1/one.jff", "ex1/two.jff", "ex2/One (1).txt"])]), @r"
    one: one.jff | One (1).txt
      note: One (1) is taken for the same student
    two: two.jff | -
    ");
}

#[test]
fn a_canvas_class_of_one_is_doubted_only_for_a_reason() {
    for (paths, sign) in [
        (["cs101_2024_1001_ex1.jff", "cs101_2024_1002_ex2.jff"], Some("a year")),
        (["hw3_101_1001_ex1.jff", "hw3_101_1002_ex2.jff"], Some("no person's")),
        (
            ["cs_101_1001_one_ex1.jff", "cs_101_1002_two_ex2.jff"],
            Some("different names"),
        ),
        (["cs_101_1001_ex1.jff", "cs_101_1002_ex1.jff"], Some("claim one")),
        (["one_101_9001_ex1.jff", "one_101_9002_ex2-1.jff"], None),
        (["one_2024_9001_ex1.jff", "two_2025_9002_ex2.jff"], None),
    ] {
        let class = sort(&[folder("d", &paths)], &plan(&["ex1", "ex2"])).unwrap();
        assert_eq!(class.platform, Some(Platform::Canvas));
        assert_eq!(class.warnings.len(), usize::from(sign.is_some()), "{paths:?}");
        assert!(sign.is_none_or(|sign| class.warnings[0].contains(sign)), "{paths:?}");
    }
}

#[test]
fn a_loose_document_is_a_stray() {
    let class = sorted(&[folder("class", &["one/ex1.jff", "two/ex1.jff", "three.pdf"])]);
    assert!(class.ends_with("stray class/three.pdf: nothing says whose it is"));
}
