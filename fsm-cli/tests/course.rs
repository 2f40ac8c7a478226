//! Grading a course: zips and folders on disk, the files that are written, and the autograder.

mod sandbox;

use std::fs;
use std::io::Write;

use flate2::write::DeflateEncoder;
use sandbox::Sandbox;
use serde_json::{Value, json};

const ASSIGNMENT: &str = "examples/course/assignment.toml";
const RIGHT: &str = "dfa\nstart: s\nfinal: f\ns a -> m\ns b -> s\nm a -> m\nm b -> f\nf a -> m\nf b -> s";
const PLAIN_FILE: u32 = 0o100_644;
const LINK: u32 = 0o120_777;

fn zip(members: &[(&str, u32, &[u8])]) -> Vec<u8> {
    let mut archive = rawzip::ZipArchiveWriter::new(Vec::new());
    for &(name, mode, content) in members {
        let file = archive
            .new_file(name)
            .compression_method(rawzip::CompressionMethod::DEFLATE);
        let (mut entry, checksummed) = file.unix_permissions(mode).start().unwrap();
        let mut writer = checksummed.wrap(DeflateEncoder::new(&mut entry, flate2::Compression::fast()));
        writer.write_all(content).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

fn write(sandbox: &Sandbox, path: &str, content: impl AsRef<[u8]>) {
    fs::create_dir_all(sandbox.path(path).parent().unwrap()).unwrap();
    sandbox.write(path, content);
}

fn json_of(sandbox: &Sandbox, arguments: &str) -> Value {
    let run = sandbox.run(arguments);
    assert_eq!(run.code, 0, "{}", run.err);
    serde_json::from_str(&run.out).unwrap()
}

fn column(list: &Value, pointer: &str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item.pointer(pointer).unwrap().clone())
        .collect()
}

#[test]
fn the_example_has_the_same_marks_from_both_platforms() {
    let sandbox = Sandbox::new();
    let placed = sandbox.read(ASSIGNMENT) + "[place]\n\"fourstudent_104_9011_stack.jff\" = \"ex3\"\n";
    sandbox.write("examples/course/placed.toml", placed);
    let scores = |assignment: &str, download: &str| {
        let report = json_of(
            &sandbox,
            &format!("grade --format json {assignment} examples/course/{download}"),
        );
        column(&report["students"], "/score")
    };
    assert_eq!(scores(ASSIGNMENT, "canvas.zip"), json!([10, 25, 14.1, 16.4]));
    assert_eq!(scores(ASSIGNMENT, "moodle.zip"), json!([10, 25, 14.1, 16.4]));
    assert_eq!(scores("examples/course/placed.toml", "canvas.zip")[0], 15);
}

#[test]
fn a_link_or_a_bomb_costs_only_its_student() {
    let sandbox = Sandbox::new();
    let members = [
        ("a/ex1.fsm", LINK, &b"../../solution.fsm"[..]),
        ("b/ex1.fsm", PLAIN_FILE, &vec![b' '; 17 << 20]),
        ("c/ex1.fsm", PLAIN_FILE, RIGHT.as_bytes()),
    ];
    sandbox.write("class.zip", zip(&members));
    let report = json_of(&sandbox, &format!("grade --format json {ASSIGNMENT} class.zip"));
    assert_eq!(
        column(&report["students"], "/exercises/0/grade"),
        json!(["unreadable", "unreadable", "correct"])
    );
}

#[test]
fn a_zip_works_with_a_plain_reference() {
    let sandbox = Sandbox::new();
    let inner = zip(&[
        ("two.fsm", PLAIN_FILE, b"regex\nab"),
        ("__MACOSX/._two.fsm", PLAIN_FILE, b"\0"),
    ]);
    write(
        &sandbox,
        "in/class.zip",
        zip(&[("one.fsm", PLAIN_FILE, RIGHT.as_bytes()), ("x.zip", PLAIN_FILE, &inner)]),
    );
    sandbox.write("in/broken.zip", "PK\x03\x04");

    let report = json_of(&sandbox, "grade --format json 're:(a|b)*ab' in");
    assert_eq!(
        column(&report["submissions"], "/grade"),
        json!(["unreadable", "correct", "wrong"])
    );
    assert!(
        report["submissions"][2]["name"]
            .as_str()
            .unwrap()
            .ends_with("class.zip/x.zip/two.fsm")
    );
    assert_eq!(sandbox.run("grade 're:(a|b)*ab' in/broken.zip").code, 2);
}

#[test]
fn the_teachers_own_files_among_the_class_are_not_graded() {
    let sandbox = Sandbox::new();
    write(
        &sandbox,
        "work/a.toml",
        "[[exercise]]\nname = 'ex1'\nreference = 'keys/ex1.fsm'",
    );
    for folder in ["keys", "one", "two"] {
        write(&sandbox, &format!("work/{folder}/ex1.fsm"), RIGHT);
    }
    // The second run meets what the first wrote.
    for _ in 0..2 {
        let run = sandbox.run("grade work/a.toml work -o work/report.html --feedback work/pages");
        assert_eq!(run.out.lines().next(), Some("2 students: 2 correct"), "{}", run.err);
        assert!(!run.err.contains("warning"), "{}", run.err);
    }
    assert!(sandbox.read("work/pages/two-feedback.html").contains("Score: 1 of 1."));

    sandbox.write("work/keys/ex2.fsm", RIGHT);
    assert!(
        sandbox
            .run("grade work/a.toml work")
            .err
            .contains("ex1.fsm is one of your own files")
    );
}

#[test]
fn no_input_is_written_over() {
    let sandbox = Sandbox::new();
    for name in ["assignment.toml", "moodle.zip", "worksheet.csv", "solutions/anbn.fsm"] {
        let path = format!("examples/course/{name}");
        let before = fs::read(sandbox.path(&path)).unwrap();
        let run = sandbox.run(&format!(
            "grade {ASSIGNMENT} examples/course/moodle.zip --worksheet examples/course/worksheet.csv --format moodle -o {path}"
        ));
        assert!(run.code == 2 && run.err.contains("is an input"), "{name}: {}", run.err);
        assert_eq!(fs::read(sandbox.path(&path)).unwrap(), before);
    }
}

#[test]
fn a_flag_says_whether_tapes_count() {
    let sandbox = Sandbox::new();
    let ends_with =
        |symbol: char| format!("tm\nstart: s\nfinal: h\ns 1 -> t, 1, R\nt 1 -> t, 1, R\nt _ -> h, {symbol}, R");
    sandbox.write("adds.fsm", ends_with('1'));
    sandbox.write("idles.fsm", ends_with('_'));
    let code = |flag: &str| {
        sandbox
            .run(&format!("compare adds.fsm idles.fsm --max-length 4 {flag}"))
            .code
    };
    assert_eq!([code("--tapes compare"), code("--tapes ignore")], [1, 0]);
}

#[test]
fn misuse_gets_its_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("a.toml", "[[exercise]]\nname = 'ex1'\nreference = 're:a'\npionts = 3");
    for (arguments, cause) in [
        ("grade a.toml examples/class".to_owned(), "a.toml:4:1"),
        (
            "grade re:a examples/class --format canvas".to_owned(),
            "--format canvas needs an assignment",
        ),
        (
            "grade re:a examples/class --feedback pages".to_owned(),
            "--feedback needs an assignment",
        ),
        ("grade examples/class a.toml".to_owned(), "must come before the files"),
        (
            format!("grade {ASSIGNMENT} examples/class --deterministic"),
            "require = ",
        ),
        (
            format!("grade {ASSIGNMENT} examples/class --worksheet a.toml -o r.html"),
            "only with --format moodle",
        ),
        (format!("grade {ASSIGNMENT} nothing.zip"), "cannot read nothing.zip"),
        (format!("grade {ASSIGNMENT} re:a"), "found by their files' names"),
        (
            format!("grade {ASSIGNMENT} examples/course/canvas.zip --format moodle"),
            "participant numbers",
        ),
        (
            format!("grade {ASSIGNMENT} examples/class --worksheet a.toml --format csv"),
            "only with --format moodle",
        ),
        (format!("autograder {ASSIGNMENT} --binary a.toml -o up.zip"), "--binary"),
    ] {
        let run = sandbox.run(&arguments);
        assert!(run.code == 2 && run.err.contains(cause), "{arguments}: {}", run.err);
    }
    assert!(!sandbox.path("up.zip").exists());
}

#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod on_gradescope {
    use std::process::Command;

    use fsm_workbench::fsm_course::autograder::check_binary;

    use super::*;

    /// As the platform does it, and without the files' modes.
    fn unpack(upload: &[u8], sandbox: &Sandbox) {
        let archive = rawzip::ZipArchive::from_slice(upload).unwrap();
        let mut entries = archive.entries();
        while let Some(entry) = entries.next_entry().unwrap() {
            let data = archive.get_entry(entry.wayfinder()).unwrap();
            let mut content = Vec::new();
            std::io::copy(&mut flate2::bufread::DeflateDecoder::new(data.data()), &mut content).unwrap();
            let path = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
            write(sandbox, &format!("autograder/source/{path}"), content);
        }
    }

    #[test]
    fn the_autograder_grades_an_upload_or_says_that_this_binary_cannot() {
        let sandbox = Sandbox::new();
        let run = sandbox.run(&format!("autograder {ASSIGNMENT} -o upload.zip"));
        if let Err(unfit) = check_binary(&fs::read(env!("CARGO_BIN_EXE_fsm")).unwrap()) {
            assert!(run.code == 2 && run.err.contains(&unfit.to_string()), "{}", run.err);
            return;
        }
        unpack(&fs::read(sandbox.path("upload.zip")).unwrap(), &sandbox);
        fs::remove_dir_all(sandbox.path("examples")).unwrap();
        write(&sandbox, "autograder/submission/Ex 1.fsm", RIGHT);
        write(&sandbox, "autograder/submission/ex2.txt", "S -> aSb | bSa | ε");
        fs::create_dir(sandbox.path("autograder/results")).unwrap();
        fs::copy(
            sandbox.path("autograder/source/run_autograder"),
            sandbox.path("autograder/run_autograder"),
        )
        .unwrap();

        for script in ["source/setup.sh", "run_autograder"] {
            let output = Command::new("bash")
                .arg(script)
                .current_dir(sandbox.path("autograder"))
                .output();
            assert!(output.unwrap().status.success(), "{script}");
        }
        let results: Value = serde_json::from_str(&sandbox.read("autograder/results/results.json")).unwrap();
        assert_eq!(results["score"], 16.6);
        assert_eq!(
            column(&results["tests"], "/status"),
            json!(["passed", "failed", "failed"])
        );
    }
}
