//! Listing a zip for a plain reference.

use fsm_course::{Content, members};
use insta::assert_snapshot;

use crate::zip::{Entry, zip, zip_of};

/// Each member, and what it gets if it requires `helper.rkt`.
fn listed(entries: &[Entry]) -> String {
    let members = members("d.zip", Content::bytes(zip(entries))).unwrap();
    let lines = members.iter().map(|member| {
        let helper = member
            .neighbours
            .as_ref()
            .map(|neighbours| neighbours.read("helper.rkt").is_ok());
        let refusal = member.file.read().err().unwrap_or_default();
        format!("{} {helper:?} {refusal}", member.file.path())
            .trim_end()
            .to_owned()
    });
    lines.collect::<Vec<_>>().join("\n")
}

#[test]
fn a_platforms_download() {
    assert_snapshot!(listed(&[
        Entry::stored("HW_s002_attempt_2024-09-01-00-00-00_hw.zip", zip_of(&["a.rkt", "__MACOSX/._a.rkt"])),
        Entry::stored("HW_s001_attempt_2024-09-01-00-00-00.txt", "Name: Student One (s001)"),
        Entry::stored("HW_s001_attempt_2024-09-01-00-00-00_a.rkt", ""),
        Entry::stored("HW_s001_attempt_2024-09-01-00-00-00_helper.rkt", ""),
        Entry::stored("loose.rkt", ""),
    ]), @r"
    d.zip/HW_s001_attempt_2024-09-01-00-00-00_a.rkt Some(true)
    d.zip/HW_s001_attempt_2024-09-01-00-00-00_helper.rkt Some(false)
    d.zip/HW_s002_attempt_2024-09-01-00-00-00_hw.zip/a.rkt Some(false)
    d.zip/loose.rkt None
    ");
}

#[test]
fn a_folder_is_a_students_only_if_it_holds_one_program() {
    assert_snapshot!(listed(&[
        Entry::stored("one/a.rkt", "(require \"helper.rkt\")"),
        Entry::stored("one/helper.rkt", ""),
        Entry::stored("section/a.rkt", "(require \"helper.rkt\")"),
        Entry::stored("section/b.rkt", ""),
        Entry::stored("section/helper.rkt", ""),
        Entry::stored("three.rkt", ""),
        Entry::stored("two.zip", "PK\x03\x04"),
        Entry::stored("../four.rkt", ""),
    ]), @r"
    d.zip/../four.rkt Some(false) its path climbs out of its folder
    d.zip/one/a.rkt Some(true)
    d.zip/one/helper.rkt Some(false)
    d.zip/section/a.rkt None
    d.zip/section/b.rkt None
    d.zip/section/helper.rkt None
    d.zip/three.rkt None
    d.zip/two.zip None the zip is damaged or cut short
    ");
}
