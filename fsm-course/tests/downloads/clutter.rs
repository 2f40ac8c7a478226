//! Hidden files and backups lose no student.

use fsm_course::{Content, is_clutter, members, sort};
use insta::assert_snapshot;

use crate::class::{file, folder, folder_with, plan, shown, sorted};
use crate::zip::zip_of;

/// The class, which must be the same zipped, and unzipped without what may be dropped early.
fn class(paths: &[&str]) -> String {
    let kept = paths.iter().copied().filter(|path| !path.split('/').any(is_clutter));
    let expected = sorted(&[folder("d", &Vec::from_iter(kept))]);
    assert_eq!(sorted(&[file("d", zip_of(paths))]), expected);
    expected
}

#[test]
fn a_platforms_student_always_has_a_row() {
    assert_snapshot!(class(&[
        ".One_501_assignsubmission_file/ex1.jff",
        ".One_501_assignsubmission_file/ex1.jff~",
        ".One_501_assignsubmission_file/.DS_Store",
        "Two_502_assignsubmission_file/ex1.jff~",
        "Three_503_assignsubmission_file/compiled/ex1.jff",
        "Four_504_assignsubmission_file/.ex1.jff",
        "__MACOSX/Five_505_assignsubmission_file/._ex1.jff",
        "._Two_502_assignsubmission_file",
        "marks.csv~",
    ]), @r"
    .One, Moodle, 501: ex1.jff | -
    Four, Moodle, 504: - | -
      note: all the files are passed over, such as .ex1.jff
    Three, Moodle, 503: - | -
      note: all the files are passed over, such as compiled/ex1.jff
    Two, Moodle, 502: - | -
      ? ex1.jff~: it is a backup
    ");
    assert_snapshot!(class(&["one_101_9001_ex1.jff.bak", "two_102_9002_a.jff.bak"]), @r"
    one, Canvas, 101: - | -
      ? ex1.jff.bak: it is a backup
    two, Canvas, 102: - | -
      ? a.jff.bak: it is a backup
    ");
}

#[test]
fn a_backup_is_listed_only_where_it_is_the_only_claim() {
    assert_snapshot!(class(&["one/ex1.jff", "one/ex1.bak", "one/ex2.jff~", "one/a.txt~", "two/ex1.jff.bak"]), @r"
    one: ex1.jff | -
      ? ex2.jff~: it is a backup
    two: - | -
      ? ex1.jff.bak: it is a backup
    ");
    assert_eq!(
        class(&["ex1.jff", "ex1.jff~", "submission_1/.DS_Store"]),
        "d: ex1.jff | -"
    );
}

#[test]
fn a_backup_in_a_students_zip_may_be_placed() {
    let own = zip_of(&["ex1.jff.bak", "submission_1/.ex2.jff"]);
    let mut plan = plan(&["ex1", "ex2"]);
    plan.placed.push(("ex1.jff.bak".to_owned(), 0));
    let class = sort(&[folder_with("d", &[("one_101_9001_hw.zip", own)])], &plan).unwrap();
    assert_eq!(shown(&class), "one, Canvas, 101: hw.zip/ex1.jff.bak | -");
}

#[test]
fn members_have_no_clutter() {
    let download = zip_of(&["a.jff", "a.jff~", "One_501_assignsubmission_file/.DS_Store"]);
    let members = members("d", Content::bytes(download)).unwrap();
    assert_eq!(
        Vec::from_iter(members.iter().map(|member| member.file.path())),
        ["d/a.jff"]
    );
}
