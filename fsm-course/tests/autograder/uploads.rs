//! The members of the zip, and the paths that it refuses.

use std::io::Read;

use fsm_course::autograder::{Error, zip};

pub struct Member {
    pub path: String,
    pub mode: u32,
    pub content: Vec<u8>,
}

pub fn members(upload: &[u8]) -> Vec<Member> {
    let archive = rawzip::ZipArchive::from_slice(upload).unwrap();
    let mut entries = archive.entries();
    let mut members = Vec::new();
    while let Some(entry) = entries.next_entry().unwrap() {
        let local = archive.get_entry(entry.wayfinder()).unwrap();
        let mut content = Vec::new();
        let mut reader = local.verifying_reader(flate2::bufread::DeflateDecoder::new(local.data()));
        reader.read_to_end(&mut content).unwrap();
        members.push(Member {
            path: String::from_utf8(entry.file_path().as_ref().to_vec()).unwrap(),
            mode: entry.mode().permissions() & 0o777,
            content,
        });
    }
    members
}

/// Each file has its path in it.
pub fn files(paths: &[&str]) -> Vec<(String, Vec<u8>)> {
    paths.iter().map(|&path| (path.to_owned(), path.into())).collect()
}

#[test]
fn the_teachers_files_have_a_folder_of_their_own() {
    let upload = zip(
        b"binary",
        "a.toml",
        &files(&["setup.sh", "./refs//fsm", "a.toml", "a.toml"]),
    )
    .unwrap();
    let members = members(&upload);
    assert_eq!(
        Vec::from_iter(members.iter().map(|member| (member.path.as_str(), member.mode))),
        [
            ("setup.sh", 0o755),
            ("run_autograder", 0o755),
            ("fsm", 0o755),
            ("assignment/a.toml", 0o644),
            ("assignment/refs/fsm", 0o644),
            ("assignment/setup.sh", 0o644),
        ]
    );
    assert_eq!(members[2].content, b"binary");
    assert_eq!(members[5].content, b"setup.sh");
}

#[test]
fn the_bytes_depend_on_nothing_else() {
    let upload = zip(b"binary", "a", &files(&["a", "b"])).unwrap();
    assert_eq!(upload, zip(b"binary", "a", &files(&["b", "a"])).unwrap());
    // The first member's time and date: the start of 1980.
    assert_eq!(upload[10..14], [0, 0, 0x21, 0]);
}

#[test]
fn paths_that_would_not_be_unpacked_as_given_are_refused() {
    for (path, reason) in [
        ("/refs/a", "it is absolute"),
        ("C:/refs/a", "it is absolute"),
        ("../a", "it climbs out"),
        ("refs/../../a", "it climbs out"),
        (r"..\a", "it has a backslash"),
        ("a\nb", "it has a control character"),
        ("", "it names no file"),
        ("refs/", "it names no file"),
        (&"a".repeat(256), "it is too long"),
    ] {
        let message = zip(b"", "a", &files(&["a", path])).unwrap_err().to_string();
        assert!(message.starts_with(&format!("the path {path:?} cannot go into an autograder: {reason}")));
    }
}

#[test]
fn files_must_be_told_apart_and_include_the_assignment() {
    assert_eq!(zip(b"", "a", &files(&["a", "./a"])), Err(Error::Clash("./a".into())));
    assert_eq!(zip(b"", "a", &files(&["a", "a/b"])), Err(Error::Clash("a".into())));
    assert_eq!(zip(b"", "a", &files(&["b"])), Err(Error::NoAssignment("a".into())));
}
