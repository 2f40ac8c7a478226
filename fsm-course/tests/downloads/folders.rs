//! Layouts without a platform.

use std::collections::BTreeSet;

use fsm_course::{Answer, Source, sort};
use insta::assert_snapshot;

use crate::class::{file, folder, folder_with, pattern, plan, shown, sorted};
use crate::zip::{Entry, noise, zip, zip_of};

fn class(paths: &[&str]) -> String {
    let expected = sorted(&[folder("class", paths)]);
    assert_eq!(sorted(&[file("class", zip_of(paths))]), expected);
    expected
}

#[test]
fn a_folder_for_each_student() {
    assert_snapshot!(class(&[
        "handout.pdf",
        "all/one/hw/ex1.fsm",
        "all/one/hw/ex2.fsm",
        "all/Two/ex1/machine.jff",
        "all/three/scan.pdf",
        "all/three/.git/ex1",
        "all/list.txt",
    ]), @r"
    one: hw/ex1.fsm | hw/ex2.fsm
    three: - | -
      . scan.pdf: it is a document or a picture
    Two: ex1/machine.jff | -
    stray class/all/list.txt: nothing says whose it is
    stray class/handout.pdf: nothing says whose it is
    ");
}

#[test]
fn a_zip_for_each_student() {
    let (one, two) = (zip_of(&["hw/ex1.jff"]), zip_of(&["ex2.jff"]));
    let expected = "student.one: student.one.zip/hw/ex1.jff | -\ntwo: - | two.zip/ex2.jff";
    assert_eq!(
        sorted(&[folder_with("class", &[("student.one.zip", &one), ("two.zip", &two)])]),
        expected
    );
    let named = [
        file("student.one.zip", one),
        file("two.zip", two),
        file("three.zip", zip_of(&[])),
    ];
    assert_eq!(
        sorted(&named),
        "student.one: hw/ex1.jff | -\nthree: - | -\ntwo: - | ex2.jff"
    );
}

#[test]
fn each_argument_is_a_student() {
    let names = |paths: &[&str]| {
        let sources: Vec<Source> = paths.iter().map(|path| folder(path, &["ex1.jff"])).collect();
        sorted(&sources).replace(": ex1.jff | -", "").replace('\n', " ")
    };
    assert_eq!(names(&["one", "two/"]), "one two");
    assert_eq!(names(&["/home/x/one", "../two", "./three"]), "one three two");
    assert_eq!(names(&["class/one/hw", "class/two/hw"]), "one two");
    assert_eq!(names(&["a/one", "a/two", "b/three"]), "one three two");
    assert_eq!(names(&["a/one", "a/two", "b/one", "b/two"]), "one one two two");
    assert_eq!(names(&["li an", "lian"]), "li an lian");
    assert_eq!(names(&["one", "one"]), "one");
    assert_eq!(
        sorted(&[file("c/one/ex1.jff", ""), file("c/two/ex1.jff", "")]),
        "one: ex1.jff | -\ntwo: ex1.jff | -"
    );
    assert_eq!(sorted(&[folder("one", &[])]), "warning: one has no files in it");
}

#[test]
fn a_single_student() {
    assert_eq!(
        sorted(&[folder("c/one", &["ex1.jff", "ex2.jff"])]),
        "one: ex1.jff | ex2.jff"
    );
    assert_eq!(sorted(&[folder(".", &["ex1.jff"]).known_as("one")]), "one: ex1.jff | -");
    assert_eq!(
        sorted(&[file("ex1.jff", ""), file("ex2.jff", "")]),
        "student: ex1.jff | ex2.jff"
    );
    assert_eq!(
        sorted(&[file("one.zip", zip_of(&["one/ex1.jff"]))]),
        "one: one/ex1.jff | -"
    );
    assert_eq!(class(&["one/ex1.jff"]), "class/one: one/ex1.jff | -");
    assert_eq!(class(&["ex1/machine.jff"]), "class: ex1/machine.jff | -");
    assert_eq!(
        class(&["ex1/dfa.jff", "ex2/pda.jff"]),
        "class: ex1/dfa.jff | ex2/pda.jff"
    );
    assert_eq!(
        class(&["hw2-ex1.jff", "hw2-ex2.jff"]),
        "class: hw2-ex1.jff | hw2-ex2.jff"
    );
    assert_eq!(
        class(&["ex1_old.jff", "ex1_v2.jff"]),
        "class: ex1_old.jff or ex1_v2.jff | -"
    );
}

#[test]
fn a_folder_for_each_exercise() {
    let paths = [
        "ex1/one.jff",
        "ex1/two.jff",
        "ex1/three.pdf",
        "ex1/README.md",
        "Ex 2/one/machine.jff",
    ];
    assert_snapshot!(class(&paths), @r"
    one: one.jff | machine.jff
    three: three.pdf | -
    two: two.jff | -
    stray class/ex1/README.md: nothing says whose it is
    ");
    let first = file("ex1.zip", zip_of(&["ex1/one.jff", "ex1/two.jff"]));
    assert_eq!(
        sorted(std::slice::from_ref(&first)),
        "one: one.jff | -\ntwo: two.jff | -"
    );
    assert_eq!(
        sorted(&[first, folder("ex2", &["two.fsm"])]),
        "one: one.jff | -\ntwo: two.jff | two.fsm"
    );
}

#[test]
fn names_and_exercises_in_one_folder() {
    assert_snapshot!(class(&["Student One_ex1.jff", "ex2-Student One.jff", "ex1_two.jff", "three_ex2.pdf", "x.jff"]), @r"
    Student One: Student One_ex1.jff | ex2-Student One.jff
    three: - | three_ex2.pdf
    two: ex1_two.jff | -
    stray class/x.jff: nothing says whose it is
    ");
    assert_eq!(class(&["one_ex1.jff", "one_ex2.jff"]), "one: one_ex1.jff | one_ex2.jff");
}

#[test]
fn numbered_students_are_no_exercises() {
    let sources = [folder("class", &["student 1/1.jff", "student 2/1.jff"])];
    assert_eq!(
        shown(&sort(&sources, &plan(&["1", "2"])).unwrap()),
        "student 1: 1.jff | -\nstudent 2: 1.jff | -"
    );
}

#[test]
fn sections() {
    assert_snapshot!(class(&["a/one/ex1.jff", "a/two/ex1.jff", "b/three_ex1.jff", "b/four_ex1.jff"]), @r"
    four: four_ex1.jff | -
    one: ex1.jff | -
    three: three_ex1.jff | -
    two: ex1.jff | -
    warning: class/a/ is taken for a section, with several students in it
    warning: class/b/ is taken for a section, with several students in it
    ");
    assert_snapshot!(class(&["a/one/ex1.jff", "a/two/ex1.jff", "three/ex1.jff"]), @r"
    a: one/ex1.jff or two/ex1.jff | -
    three: ex1.jff | -
    warning: class/a/ is taken for one student's work, though it may hold several students'
    ");
    assert_snapshot!(class(&["one/draft/ex1.jff", "one/final/ex1.jff", "two/v1/ex1.jff", "two/v2/ex1.jff"]), @r"
    one: draft/ex1.jff or final/ex1.jff | -
    two: v1/ex1.jff or v2/ex1.jff | -
    ");
}

#[test]
fn doubtful_layouts_get_a_warning() {
    let layouts: [(&[&str], usize); 10] = [
        (&["one/ex1.jff", "two/ex2.jff"], 2),
        (&["one_ex1.jff", "two_ex2.jff"], 2),
        (&["ex1.jff", "one/ex1.jff", "two/ex1.jff"], 2),
        (&["one/ex1.jff", "One/ex2.jff", "two/ex1.jff"], 2),
        (&["ex1/one.jff", "ex1/two.jff"], 2),
        (&["ex1/one.jff", "ex1/two.jff", "ex2/three.jff"], 3),
        (&["ex1/one.jff", "ex2/two.jff"], 1),
        (&["ex1.jff", "two/ex2.jff"], 1),
        (&["ex1.jff", "two_ex2.jff"], 1),
        (&["one.jff", "two.jff"], 1),
    ];
    for (paths, students) in layouts {
        let class = sort(&[folder("class", paths)], &plan(&["ex1", "ex2"])).unwrap();
        assert_eq!(
            (class.students.len(), class.warnings.len()),
            (students, 1),
            "{}",
            shown(&class)
        );
    }
}

/// Whatever the layout is taken for, each file is an answer, left over or a stray, and is so once.
#[test]
fn no_file_is_lost_or_given_twice() {
    let folders = [
        "",
        "",
        "one/",
        "two/",
        "ex1/",
        "ex2/",
        "old/",
        "one_ex1/",
        "../",
        "submission_1/",
        "A_5_assignsubmission_file/",
    ];
    let names = [
        "ex1.jff",
        "ex2.pdf",
        "one.jff",
        "two_ex1.jff",
        "a.png",
        "ex2_öne.jff",
        "one_101_9001_ex1.jff",
        "two_102_9002_a",
    ];
    for choices in noise(60_000).chunks(30) {
        let pick = |list: &[&'static str], choice: u8| list[usize::from(choice) % list.len()];
        let path = |parts: &[u8]| {
            [
                pick(&folders, parts[0]),
                pick(&folders, parts[1]),
                pick(&names, parts[2]),
            ]
            .concat()
        };
        let paths: BTreeSet<String> = choices[3..]
            .chunks(3)
            .map(path)
            .take(usize::from(choices[0] % 9))
            .collect();
        let download = zip(&Vec::from_iter(paths.iter().map(|path| Entry::stored(path, path))));

        let class = sort(&[file("d", download)], &plan(&["ex1", "ex2"])).unwrap();
        let unplaced = class
            .students
            .iter()
            .flat_map(|student| &student.unplaced)
            .chain(&class.strays);
        let mut seen: Vec<&str> = unplaced.map(|file| &file.path[2..]).collect();
        for answer in class.students.iter().flat_map(|student| &student.answers) {
            match answer {
                Answer::One(file) => seen.push(&file.path()[2..]),
                Answer::Several(files) => seen.extend(files.iter().map(|file| &file.path()[2..])),
                Answer::Missing | Answer::Refused(_) => {}
            }
        }
        seen.sort_unstable();
        assert_eq!(seen, Vec::from_iter(&paths));
    }
}

#[test]
fn files_that_share_a_pattern_are_classmates() {
    let mut plan = plan(&[]);
    plan.exercises.push(pattern("ex1", "*.jff"));
    assert_snapshot!(shown(&sort(&[folder("class", &["one.jff", "two.jff"])], &plan).unwrap()), @r"
    one: one.jff
    two: two.jff
    warning: class/ is taken for a class of 2, though it may be one student's work
    ");
}

#[test]
fn one_student_has_all_the_files() {
    let mut plan = plan(&["ex1", "ex2"]);
    plan.is_one_student = true;
    let one = |sources: &[Source]| shown(&sort(sources, &plan).unwrap());
    assert_eq!(one(&[]), "student: - | -");
    let files = ["a/ex1.jff", "b/ex1.jff", "one_101_9001_ex2.jff"];
    assert_eq!(
        one(&[folder("/x/submission", &files)]),
        "submission: a/ex1.jff or b/ex1.jff | one_101_9001_ex2.jff"
    );
    assert_eq!(
        one(&[folder_with("in", &[("hw.zip", zip_of(&["ex1.jff"]))])]),
        "in: hw.zip/ex1.jff | -"
    );
}
