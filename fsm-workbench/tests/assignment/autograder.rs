//! What goes into an autograder.

use fsm_workbench::fsm_course::{Content, members};

use crate::{one_exercise, read};

/// The least that passes for a static x86-64 Linux program: a header, and one segment to load.
fn static_binary() -> Vec<u8> {
    let mut bytes = vec![0; 120];
    bytes[..7].copy_from_slice(b"\x7fELF\x02\x01\x01");
    // The type, machine, version, entry point, and the place, size and number of segments; then the segment's type.
    for (offset, value) in [
        (16, 2),
        (18, 62),
        (20, 1),
        (24, 1),
        (32, 64),
        (52, 64),
        (54, 56),
        (56, 1),
        (64, 1),
    ] {
        bytes[offset] = value;
    }
    bytes
}

fn paths(assignment: &str) -> Result<Vec<String>, String> {
    let zip = read(assignment).unwrap().autograder(&static_binary());
    let members = members("", Content::bytes(zip.map_err(|error| error.to_string())?)).unwrap();
    Ok(members
        .iter()
        .map(|member| member.file.path().trim_start_matches('/').to_owned())
        .collect())
}

#[test]
fn it_has_the_references_and_what_they_require() {
    let text =
        one_exercise("keys/two.rkt", "machine = 'A'") + &one_exercise("../shared/ab.fsm", "").replace("ex1", "ex2");
    let expected = [
        "assignment/_/assignment.toml",
        "assignment/_/keys/rules.rkt",
        "assignment/_/keys/two.rkt",
        "assignment/shared/ab.fsm",
        "fsm",
        "run_autograder",
        "setup.sh",
    ];
    assert_eq!(paths(&text).unwrap(), expected);
}

#[test]
fn what_could_not_work_there_is_refused() {
    assert!(
        paths(&one_exercise("/root.fsm", ""))
            .unwrap_err()
            .contains("from the assignment's folder")
    );
    assert!(
        paths(&one_exercise("re:Σ*a", ""))
            .unwrap_err()
            .contains("line 3: where students are graded one by one")
    );
    let refusal = read(&one_exercise("re:a", "")).unwrap().autograder(b"MZ").unwrap_err();
    assert!(matches!(refusal, fsm_workbench::Error::UnfitBinary(_)));
}
