//! The five platforms' downloads.

use fsm_course::{Platform, Source, sort};
use insta::assert_snapshot;

use crate::class::{answer, file, folder, folder_with, plan, shown, sorted};
use crate::zip::{Entry, zip, zip_of};

/// The class, which must be the same however the download is named on the command line.
fn however_given(files: &[(&str, &str)]) -> String {
    let zipped = |top: &str| {
        zip(&Vec::from_iter(
            files
                .iter()
                .map(|(path, text)| Entry::deflated(format!("{top}{path}"), text)),
        ))
    };
    let one_by_one: Vec<Source> = files
        .iter()
        .map(|(path, text)| file(&format!("d/{path}"), text))
        .collect();
    let expected = sorted(&[folder_with("d", files)]);
    assert_eq!(sorted(&one_by_one), expected);
    assert_eq!(sorted(&[file("d", zipped(""))]), expected);
    assert_eq!(
        sorted(&[file("a.zip", zipped("b/d/"))]).replace("a.zip/b/", ""),
        expected
    );
    assert_eq!(
        sorted(&[folder_with("a", &[("d.zip", zipped(""))])]).replace("a/d.zip", "d"),
        expected
    );
    let twice = zip(&[Entry::deflated("d.zip", zipped(""))]);
    assert_eq!(sorted(&[file("a.zip", twice)]).replace("a.zip/d.zip", "d"), expected);
    expected
}

fn named(paths: &[&str]) -> String {
    however_given(&Vec::from_iter(paths.iter().map(|path| (*path, *path))))
}

#[test]
fn canvas() {
    assert_snapshot!(named(&[
        "onestudent_101_9001_ex1.jff",
        "onestudent_101_9002_1_2.jff",
        "onestudent_104_9007_ex2-3f2504e0-4f89-11d3-9a0c-0305e82c3301.jff",
        "twostudent_LATE_102_9003_ex1-1.fsm",
        "twostudent_LATE_102_9004_notes.pdf",
        "twostudent_LATE_102_9008_.DS_Store",
        "threestudent_late_103_text.html",
        "team_1_105_9005_ex2.jff",
        "LATE_anon_x7Kq2_9006_ex1.jff",
        "fourstudent_106_9009_hw/ex1.jff",
        "marks.txt",
    ]), @r"
    anon_x7Kq2, Canvas, x7Kq2, late: ex1.jff | -
    fourstudent, Canvas, 106: hw/ex1.jff | -
    onestudent, Canvas, 101: ex1.jff | -
      ? 1_2.jff: its name fits no exercise
    onestudent, Canvas, 104: - | ex2-3f2504e0-4f89-11d3-9a0c-0305e82c3301.jff
    team_1, Canvas, 105: - | ex2.jff
    threestudent, Canvas, 103, late: - | -
      ? text.html: it was typed into the platform's page, and only files are read
    twostudent, Canvas, 102, late: ex1-1.fsm | -
      . notes.pdf: it is a document or a picture
    stray d/marks.txt: nothing says whose it is
    ");
}

#[test]
fn moodle() {
    assert_snapshot!(named(&[
        "Student One_501_assignsubmission_file/hw/ex1.fsm",
        "Student One_501_assignsubmission_onlinetext/onlinetext.html",
        "Student One_503_assignsubmission_file_/ex1.fsm",
        "Student Two_502_assignsubmission_file_Ex_2.jff",
        "Student Two_502_assignsubmission_file/onestudent_101_9001_ex1.jff",
        ". Three_504_assignsubmission_file/ex1.jff",
    ]), @r"
    . Three, Moodle, 504: ex1.jff | -
    Student One, Moodle, 501: hw/ex1.fsm | -
      ? onlinetext.html: it was typed into the platform's page, and only files are read
    Student One, Moodle, 503: ex1.fsm | -
    Student Two, Moodle, 502: onestudent_101_9001_ex1.jff | Ex_2.jff
    ");
}

#[test]
fn blackboard() {
    let receipt = "Name: Student One (s_001)\r\nAssignment: HW_1\r\n\r\nSubmission Field:\r\n\
        There is no student submission text data for this assignment.\r\n\r\nFiles:\r\n\
        \tOriginal filename: ex 2.jff\r\n\tFilename: HW_1_s_001_attempt_2024-09-04-21-26-00_ex202.jff\r\n";
    assert_snapshot!(however_given(&[
        ("HW_1_s_001_attempt_2024-09-04-21-26-00.txt", receipt),
        ("HW_1_s_001_attempt_2024-09-04-21-26-00_ex1.jff", "old"),
        ("HW_1_s_001_attempt_2024-09-04-21-26-00_ex202.jff", "only"),
        ("HW_1_s_001_attempt_2024-09-05-08-00-00_ex1.jff", "new"),
        ("HW_1_s002_attempt_2024-09-04-10-00-00.txt", "Name: Student Two (s002)\nSubmission Field:\n(a|b)*\n"),
        ("HW_1_t_001_attempt_2024-09-04-10-00-00_ex1.jff", "no receipt"),
    ]), @r"
    Student One, Blackboard, s_001: ex1.jff | ex 2.jff
      . ex1.jff: a later attempt has ex1
      note: ex1 is from the latest attempt that has it, of 2024-09-05 08:00
      note: ex2 is from the latest attempt that has it, of 2024-09-04 21:26
    Student Two, Blackboard, s002: - | -
      ? receipt.txt: it was typed into the platform's page, and only files are read
    t_001, Blackboard, t_001: ex1.jff | -
    warning: t_001 is taken for a Blackboard user, but no receipt says so
    ");
}

#[test]
fn blackboard_in_another_language_needs_a_receipt() {
    let work = ("HW_s001_poging_2024-09-04-21-26-00_ex1.jff", "");
    let receipt = ("HW_s001_poging_2024-09-04-21-26-00.txt", "Naam: Student One (s001)");
    assert_eq!(
        however_given(&[work, receipt]),
        "Student One, Blackboard, s001: ex1.jff | -"
    );
    assert!(!sorted(&[folder_with("d", &[work])]).contains("Blackboard"));
}

#[test]
fn brightspace() {
    assert_snapshot!(named(&[
        "11-77 - Student One - Sep 4, 2024 926 PM/ex1.jff",
        "11-77 - Student One - Sep 4, 2024 1126 AM/ex1.jff",
        "11-77 - Student One - Sep 4, 2024 1201 AM/ex2.jff",
        "12-77 - Student - Two - Dec 31, 2024 1159 PM - ex1.jff",
        "12-77 - Student - Two - 1 January, 2025 0005 - hw - ex1.jff",
        "13-77 - Student Three - 4 mai 2024 926/ex1.jff",
        "13-77 - Student Three - 5 mai 2024 926/ex1.jff",
        "index.html",
    ]), @r"
    Student - Two, Brightspace, 12: hw - ex1.jff | -
      . ex1.jff: a later attempt has ex1
      note: ex1 is from the latest attempt that has it, of 2025-01-01 00:05
    Student One, Brightspace, 11: ex1.jff | ex2.jff
      . ex1.jff: a later attempt has ex1
      note: ex1 is from the latest attempt that has it, of 2024-09-04 21:26
      note: ex2 is from the latest attempt that has it, of 2024-09-04 00:01
    Student Three, Brightspace, 13: ex1.jff or ex1.jff | -
    ");
}

const METADATA: &str = "---
submission_1:
  :submitters:
  - :name: \"Student \\xD6ne\"
    :sid: '001'
    :email: one@example.org
  - :name: Student Two
    :sid:
    :email: two@example.org
  :results:
    output: 'printed

'
    :submitters:
    - :name: Nobody
  :history:
  - :submitters:
    - :name: Nobody
submission_2:
  :score: 0.0
  :submitters:
    - {':name': Student Two, ':sid': 3}
";

#[test]
fn gradescope() {
    let metadata = METADATA.replace("printed", &"x".repeat(10_000));
    assert_snapshot!(however_given(&[
        ("submission_1/ex1.jff", ""),
        ("submission_2/hw/ex2.jff", ""),
        ("submission_3/ex1.jff", ""),
        ("submission_metadata.yml", &metadata),
    ]), @r"
    Student Two, Gradescope, two@example.org: ex1.jff | -
      note: handed in by a group of 2
    Student Two, Gradescope, 3: - | hw/ex2.jff
    Student Öne, Gradescope, 001, one@example.org: ex1.jff | -
      note: handed in by a group of 2
    submission_3, Gradescope: ex1.jff | -
    warning: d/submission_metadata.yml does not say whose submission_3 is
    ");
}

#[test]
fn gradescope_without_good_metadata_goes_by_folders() {
    let broken = [
        ("submission_1/ex1.jff", ""),
        ("submission_metadata.yml", "submission_1: [\n"),
    ];
    assert_snapshot!(however_given(&broken), @r"
    submission_1, Gradescope: ex1.jff | -
    warning: students are named after their folders, since d/submission_metadata.yml is unreadable: it is not valid YAML: while parsing a node, did not find expected node content
    ");
    assert_snapshot!(sorted(&[folder("assignment_7_export", &["submission_1/ex1.jff"])]), @r"
    submission_1, Gradescope: ex1.jff | -
    warning: students are named after their folders, since assignment_7_export/submission_metadata.yml is missing
    ");
}

#[test]
fn the_parts_of_a_download_may_be_named_by_a_wildcard() {
    let gradescope = [
        folder("d/submission_1", &["ex1.jff"]),
        folder("d/submission_2", &["ex2.jff"]),
        file("d/submission_metadata.yml", METADATA),
    ];
    let class = sort(&gradescope, &plan(&["ex1"])).unwrap();
    assert_eq!(
        (class.platform, class.students.len(), class.strays.len()),
        (Some(Platform::Gradescope), 3, 0)
    );

    let canvas = [
        file("onestudent_101_9001_hw.zip", zip_of(&["ex1.jff"])),
        file("twostudent_102_9002_hw.zip", "PK\x03\x04"),
    ];
    assert_snapshot!(sorted(&canvas), @r"
    onestudent, Canvas, 101: hw.zip/ex1.jff | -
    twostudent, Canvas, 102: (hw.zip was not opened: the zip is damaged or cut short) | (hw.zip was not opened: the zip is damaged or cut short)
      ? hw.zip: the zip is damaged or cut short
    ");

    let moodle = folder(".", &["ex1.jff"]).known_as("Student One_501_assignsubmission_file");
    assert_eq!(sorted(&[moodle]), "Student One, Moodle, 501: ex1.jff | -");
}

#[test]
fn each_exercise_may_be_its_own_download() {
    let first = zip_of(&["onestudent_101_9001_machine.jff", "twostudent_102_9002_ex1.jff"]);
    let second = zip_of(&["onestudent_LATE_101_9003_machine.jff", "renamed_102_9004_a.jff"]);
    let named = sorted(&[file("ex1.zip", &first), file("Ex 2 submissions.zip", &second)]);
    assert_snapshot!(named, @r"
    onestudent, Canvas, 101, late: machine.jff | machine.jff
    renamed, Canvas, 102: - | a.jff
    twostudent, Canvas, 102: ex1.jff | -
    warning: renamed and twostudent are kept apart, though both have the id 102
    ");

    let together = folder_with(
        "all",
        &[
            ("ex1.zip", first),
            ("ex2.zip", second),
            ("ex3.zip", b"PK\x03\x04".to_vec()),
        ],
    );
    assert_eq!(
        sorted(&[together]).replace("stray all/ex3.zip: nothing says whose it is\n", ""),
        named
    );
}

#[test]
fn a_file_with_the_exercises_name_beats_one_that_is_only_in_its_download() {
    let download = folder("ex1", &["one_101_9001_ex1.jff", "one_101_9002_a.txt"]);
    assert_eq!(
        sorted(&[download]),
        "one, Canvas, 101: ex1.jff | -\n  ? a.txt: its name fits no exercise"
    );
}

#[test]
fn moodles_downloads_join_by_name_unless_it_is_shared() {
    let download = |name: &str, students: &[&str]| {
        let paths: Vec<String> = students
            .iter()
            .map(|student| format!("{student}_assignsubmission_file/a.jff"))
            .collect();
        folder(name, &Vec::from_iter(paths.iter().map(String::as_str)))
    };
    assert_snapshot!(sorted(&[
        download("CS1-ex1-31", &["Student One_501", "Student Two_502", "Student Two_503"]),
        download("CS1-ex2-32", &["Student One_601", "Student Two_602"]),
    ]), @r"
    Student One, Moodle, 501: a.jff | a.jff
      note: participants 501, 601 are joined by their name
    Student Two, Moodle, 502: a.jff | -
    Student Two, Moodle, 503: a.jff | -
    Student Two, Moodle, 602: - | a.jff
    warning: Moodle numbers students anew in each assignment, so the downloads are joined by name
    warning: several students are called Student Two, so only their numbers join the downloads
    ");
}

#[test]
fn a_blackboard_title_may_name_the_exercise() {
    let paths = [
        "Ex 2_s001_attempt_2024-09-04-21-26-00_a.jff",
        "Ex 1_s001_attempt_2024-09-04-21-26-00_b.jff",
    ];
    assert_eq!(named(&paths), "s001, Blackboard, s001: b.jff | a.jff");
}

#[test]
fn different_platforms_stay_apart() {
    let sources = [
        folder("a", &["one_101_9001_ex1.jff"]),
        folder("b", &["one_101_assignsubmission_file/ex1.jff"]),
    ];
    let class = sort(&sources, &plan(&["ex1"])).unwrap();
    assert_eq!((class.platform, class.students.len()), (None, 2));
}

#[test]
fn a_student_cannot_hand_in_for_another() {
    let forged = zip_of(&["twostudent_102_9005_ex1.jff", "threestudent_103_9006_ex2.jff"]);
    let download = zip(&[
        Entry::deflated("onestudent_101_9001_hw.zip", forged),
        Entry::deflated("onestudent_101_9003_Student Two_502_assignsubmission_file_a.jff", ""),
        Entry::deflated("twostudent_102_9002_ex2.jff", ""),
    ]);
    let class = sort(&[file("d.zip", download)], &plan(&["ex1", "ex2"])).unwrap();
    assert_snapshot!(shown(&class), @r"
    onestudent, Canvas, 101: hw.zip/twostudent_102_9005_ex1.jff | hw.zip/threestudent_103_9006_ex2.jff
      ? Student Two_502_assignsubmission_file_a.jff: its name fits no exercise
    twostudent, Canvas, 102: - | ex2.jff
    ");
    assert_eq!(
        answer(&class.students[0], 0).path(),
        "d.zip/onestudent_101_9001_hw.zip/twostudent_102_9005_ex1.jff"
    );
}

#[test]
fn names_that_only_look_like_a_platforms() {
    for name in ["hw_1_2_ex1.jff", "cs_301_2024_ex1.jff", "submission_1/ex1.jff"] {
        let class = folder("cs_301_2024_fall", &[&format!("one/{name}"), &format!("two/{name}")]);
        assert_eq!(sorted(&[class]), format!("one: {name} | -\ntwo: {name} | -"));
    }
    let class = zip_of(&["one/onestudent_101_9001_ex1.jff", "two/ex1.jff"]);
    assert_eq!(
        sorted(&[file("cs_301_2024_hw.zip", class)]),
        "one: onestudent_101_9001_ex1.jff | -\ntwo: ex1.jff | -"
    );
    let paths = [
        "one/a_101_9001_ex1.jff",
        "one/b_102_9002_ex2.jff",
        "two/ex1.jff",
        "three/ex1.jff",
    ];
    assert_snapshot!(sorted(&[folder("class", &paths)]), @r"
    one: a_101_9001_ex1.jff | b_102_9002_ex2.jff
    three: ex1.jff | -
    two: ex1.jff | -
    warning: class/one/ looks like a download from Canvas, but lies among students' folders; if it is one, name it by itself
    warning: one is taken for one student, though the answers have different names in them, such as a 101 9001 and b 102 9002
    ");
}
