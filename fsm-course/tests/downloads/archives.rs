//! What is refused in an archive, and for whom.

use fsm_course::{Content, Source, is_archive, sort};
use insta::assert_snapshot;

use crate::class::{answer, answers, file, plan, sorted};
use crate::zip::{Entry, noise, zip, zip_of};

/// The first student's answer, with a check that the second's is unharmed.
fn in_download(entries: &[Entry]) -> String {
    let download = zip(&[entries, &[Entry::deflated("two/ex1.jff", "dfa")]].concat());
    let class = sort(&[file("d.zip", download)], &plan(&["ex1"])).unwrap();
    assert_eq!(class.students.len(), 2);
    assert_eq!(answer(&class.students[1], 0).read().unwrap(), b"dfa");
    answers(&class.students[0])
}

fn in_own_zip(entries: &[Entry]) -> String {
    in_download(&[Entry::deflated("one/hw.zip", zip(entries))])
}

#[test]
fn a_bad_member_is_refused_alone() {
    let good = Entry::deflated("one/ex1.jff", "dfa dfa dfa");
    let faults = [
        (
            Entry {
                mode: 0o120_777,
                ..good.clone()
            },
            "it is a link",
        ),
        (
            Entry {
                flags: 1,
                ..good.clone()
            },
            "it is encrypted",
        ),
        (
            Entry {
                method: 14,
                ..good.clone()
            },
            "it is compressed by method 14 (LZMA), and only deflate is read",
        ),
        (
            Entry {
                checksum: 1,
                ..good.clone()
            },
            "it is damaged in its zip: the checksum is wrong",
        ),
        (
            Entry {
                data: vec![0xff; 9],
                ..good.clone()
            },
            "it is damaged in its zip",
        ),
        (
            Entry {
                size: 3,
                ..good.clone()
            },
            "its size is not what its zip says",
        ),
        (
            Entry {
                size: 30,
                ..good.clone()
            },
            "its size is not what its zip says",
        ),
        (
            Entry {
                size: (16 << 20) + 1,
                ..good.clone()
            },
            "it is larger than the limit of 16 MiB",
        ),
    ];
    for (entry, reason) in faults {
        assert_eq!(in_download(std::slice::from_ref(&entry)), format!("ex1.jff ({reason})"));
        assert_eq!(in_own_zip(&[entry]), format!("hw.zip/one/ex1.jff ({reason})"));
    }
    let twin = Entry::stored("one\\ex1.jff", "");
    assert_eq!(
        in_download(&[good, twin]),
        "ex1.jff (its zip has several files of this name)"
    );
}

#[test]
fn members_may_not_share_their_data() {
    let first = Entry::deflated("a.jff", "dfa");
    let second = Entry {
        offset: Some(0),
        ..Entry::deflated("ex1.jff", "dfa")
    };
    assert_eq!(
        in_own_zip(&[first, second]),
        "hw.zip/ex1.jff (it overlaps another part of its zip)"
    );
}

#[test]
fn members_may_not_lead_out() {
    let paths = [
        "one/ex1.jff",
        "one/../two/ex2.jff",
        "two\\ex1.jff",
        "./two//a.jff",
        "..\\ex2.jff",
        "/two/ex2.jff",
        "C:\\ex2.jff",
    ];
    assert_snapshot!(sorted(&[file("d.zip", zip_of(&paths))]), @r"
    one: ex1.jff | ../two/ex2.jff (its path climbs out of its folder)
    two: ex1.jff | -
      ? a.jff: its name fits no exercise
    stray d.zip/../ex2.jff: its path climbs out of its folder
    stray d.zip//C:/ex2.jff: its path in the zip is absolute
    stray d.zip//two/ex2.jff: its path in the zip is absolute
    ");
    assert_eq!(
        in_own_zip(&[Entry::stored("../ex1.jff", "a"), Entry::stored("ex1.jff", "b")]),
        "hw.zip/ex1.jff"
    );
}

#[test]
fn names_are_utf8_or_else_cp437() {
    let download = zip(&[
        Entry::stored("öne/ex1.jff", ""),
        Entry::stored(b"tw\x94\xff/ex1.jff", ""),
    ]);
    assert_eq!(
        sorted(&[file("d.zip", download)]),
        "twö\u{a0}: ex1.jff | -\nöne: ex1.jff | -"
    );
    let long = in_download(&[Entry::stored(format!("one/ex1/{}", "ö".repeat(30_000)), "")]);
    assert!(
        long.len() < 500 && long.ends_with("… (its name is longer than the limit of 400 bytes)"),
        "{long}"
    );
}

#[test]
fn an_archive_is_told_by_its_bytes() {
    let inner = zip_of(&["ex1.jff"]);
    assert_eq!(
        in_download(&[Entry::deflated("one/work.jff", &inner)]),
        "work.jff/ex1.jff"
    );
    assert_eq!(in_download(&[Entry::deflated("one/work.docx", &inner)]), "-");
    assert_eq!(in_download(&[Entry::deflated("one/ex1.zip", "dfa")]), "ex1.zip");
    assert!(is_archive(&Content::bytes(inner.clone()), "download"));
    assert!(!is_archive(&Content::bytes(inner), "JFLAP.jar"));

    let tar = [vec![0; 257], b"ustar\0".to_vec()].concat();
    for (bytes, format) in [
        (&b"Rar!\x1a\x07\0"[..], "rar"),
        (b"7z\xbc\xaf\x27\x1c", "7z"),
        (&tar, "tar"),
    ] {
        let expected = format!("(hw was not opened: it is a {format} archive, and only zips are opened)");
        assert_eq!(in_download(&[Entry::deflated("one/hw", bytes)]), expected);
    }
}

#[test]
fn a_refused_archive_hides_only_what_it_may_hold() {
    let paths = [
        ("HW_s001_attempt_2024-09-01-00-00-00_ex1.jff", ""),
        ("HW_s001_attempt_2024-09-02-00-00-00_hw.zip", ""),
        ("HW_s001_attempt_2024-09-02-00-00-00_ex2.jff", ""),
        ("HW_s002_attempt_2024-09-02-00-00-00_ex1.zip", "PK\x03\x04"),
    ];
    assert_snapshot!(sorted(&[crate::class::folder_with("d", &paths)]), @r"
    s001, Blackboard, s001: ex1.jff | ex2.jff
      ? hw.zip: it is named like an archive, but is empty or damaged
      note: ex1 is from the attempt of 2024-09-01 00:00; the later hw.zip was not opened, and may hold a newer one
      note: ex2 is from the latest attempt that has it, of 2024-09-02 00:00
    s002, Blackboard, s002: (ex1.zip was not opened: the zip is damaged or cut short) | -
      ? ex1.zip: the zip is damaged or cut short
    ");
}

#[test]
fn a_students_zips_have_limits() {
    let wrap = |bytes: Vec<u8>| zip(&[Entry::deflated("in.zip", bytes)]);
    let three_deep = wrap(wrap(zip_of(&["ex1.jff"])));
    assert_eq!(
        in_download(&[Entry::deflated("one/hw.zip", &three_deep)]),
        "hw.zip/in.zip/in.zip/ex1.jff"
    );

    let many = |count: usize, folder: &str| {
        Vec::from_iter((0..count).map(|index| Entry::stored(format!("{folder}/{index}"), "")))
    };
    let huge = Entry {
        size: 129 << 20,
        ..Entry::stored("one/hw.zip", [zip_of(&["a"]), vec![0; 2 << 20]].concat())
    };
    let bomb = Entry {
        size: 100 << 20,
        ..Entry::deflated("one/hw.zip", zip_of(&["a"]))
    };
    let refusals = [
        in_download(&[Entry::deflated("one/hw.zip", wrap(three_deep))]),
        in_download(&[Entry::stored("one/hw.zip", zip(&many(1_001, "a")))]),
        in_download(&[Entry::stored("one/hw.zip", zip(&many(20_001, ".git")))]),
        in_download(&many(1_001, "one")),
        in_download(&[huge]),
        in_download(&[bomb]),
        in_download(&[Entry {
            flags: 1,
            ..Entry::stored("one/hw.zip", "")
        }]),
    ];
    assert_snapshot!(refusals.join("\n"), @r"
    (hw.zip/in.zip/in.zip/in.zip was not opened: zips in zips are opened only 3 deep)
    (hw.zip was not opened: the limit is 1000 files for a student)
    (hw.zip was not opened: the limit is 20000 entries in a student's zips)
    (there are 1001 files; the limit is 1000 files for a student)
    (hw.zip was not opened: the limit is 128 MiB for a student's zips)
    (hw.zip was not opened: it grows more than 100 times when it is inflated)
    (hw.zip was not opened: it is encrypted)
    ");
}

#[test]
fn a_download_that_is_unreadable_is_an_error() {
    let error = |content| {
        sort(&[Source::file("d.zip", content)], &plan(&["ex1"]))
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        error(Content::refused("it is a link")),
        "cannot read d.zip: it is a link"
    );
    assert_eq!(
        error(Content::bytes(b"\x1f\x8b".to_vec())),
        "cannot read d.zip: it is a gzip archive, and only zips are opened"
    );

    // Wherever it is cut, the student's zip inside does not pass for the download.
    let whole = zip(&[
        Entry::stored("one.zip", zip_of(&["ex1.jff"])),
        Entry::stored("two/ex1.jff", ""),
    ]);
    for length in 4..whole.len() {
        assert_eq!(
            error(Content::bytes(whole[..length].to_vec())),
            "cannot read d.zip: the zip is damaged or cut short"
        );
    }
}

#[test]
fn no_damage_gives_other_bytes_or_a_panic() {
    let inner = zip(&[Entry::deflated("ex1.jff", "dfa dfa")]);
    let whole = zip(&[
        Entry::stored("one_101_9001_hw.zip", inner),
        Entry::deflated("two/ex1.jff", "dfa dfa"),
    ]);
    let mut read = 0;
    for (place, change) in (0..whole.len()).zip(noise(whole.len())) {
        for byte in [0, 0xff, b'/', change] {
            let mut damaged = whole.clone();
            damaged[place] = byte;
            let students = sort(&[file("d.zip", damaged)], &plan(&["ex1"])).map_or(Vec::new(), |class| class.students);
            for student in students {
                if let fsm_course::Answer::One(file) = &student.answers[0]
                    && let Ok(bytes) = file.read()
                {
                    assert_eq!(bytes, b"dfa dfa");
                    read += 1;
                }
            }
        }
    }
    assert!(read > whole.len());
}
