//! A later attempt that cannot be graded.

use insta::assert_snapshot;

use crate::class::{folder_with, sorted};

fn with_later(download: &str, name: &str, bytes: &str) -> String {
    let later = format!("HW_s001_attempt_2024-09-05-08-00-00_{name}");
    let files = [("HW_s001_attempt_2024-09-04-21-26-00_ex1.jff", ""), (&later, bytes)];
    sorted(&[folder_with(download, &files)]).replace("it is a rar archive, and only zips are opened", "rar")
}

const RAR: &str = "Rar!\x1a\x07";

#[test]
fn a_later_document_is_named_in_the_note() {
    assert_snapshot!(with_later("d", "ex1.pdf", ""), @r"
    s001, Blackboard, s001: ex1.jff | -
      . ex1.pdf: another file answers ex1
      note: ex1 is from the attempt of 2024-09-04 21:26, since the later ex1.pdf cannot be graded
    ");
}

#[test]
fn a_later_archive_replaces_only_what_it_is_named_after() {
    assert_snapshot!(with_later("d", "pics.rar", RAR), @r"
    s001, Blackboard, s001: ex1.jff | (pics.rar was not opened: rar)
      ? pics.rar: rar
      note: ex1 is from the attempt of 2024-09-04 21:26; the later pics.rar was not opened, and may hold a newer one
    ");
    assert!(with_later("ex1", "pics.rar", RAR).contains(": ex1.jff | -\n  ? pics.rar"));
    assert!(with_later("d", "ex1.rar", RAR).contains(": (ex1.rar was not opened: rar) | -"));
}
