//! The scripts, in a folder laid out as the platform's, with a script in place of `fsm`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::{Mutex, PoisonError};

use fsm_course::autograder::zip;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::uploads::{files, members};

/// A script cannot be run while another thread's child still has it open for writing, so tests take turns.
static TURN: Mutex<()> = Mutex::new(());

struct Platform(TempDir);

impl Platform {
    /// Unpack an autograder, and lose its modes.
    fn new(fsm: &str, assignment: &str) -> Platform {
        let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        let platform = Platform(TempDir::with_prefix("auto grader").unwrap());
        for member in members(&zip(fsm.as_bytes(), assignment, &files(&[assignment])).unwrap()) {
            let path = platform.path("source").join(member.path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, member.content).unwrap();
        }
        fs::copy(platform.path("source/run_autograder"), platform.path("run_autograder")).unwrap();
        fs::create_dir(platform.path("submission")).unwrap();
        platform
    }

    /// One that has been set up, with an `fsm` that does this when it is asked to grade.
    fn ready(grading: &str, assignment: &str) -> Platform {
        let fsm = format!("#!/bin/sh\n[ \"$1\" = --version ] && exit\n{grading}\n");
        let platform = Platform::new(&fsm, assignment);
        let output = bash(&platform.path("source/setup.sh"), &platform.path("submission"));
        assert!(output.status.success(), "{output:?}");
        platform
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn run(&self, script: &str) -> Output {
        bash(Path::new(script), self.0.path())
    }

    fn results(&self) -> Value {
        serde_json::from_slice(&fs::read(self.path("results/results.json")).unwrap()).unwrap()
    }

    fn assert_apologizes(&self) {
        let results = self.results();
        assert_eq!(results["score"], 0);
        assert!(results["output"].as_str().unwrap().contains("the autograder's fault"));
        assert!(!results.to_string().contains("secret"));
    }
}

fn bash(script: &Path, folder: &Path) -> Output {
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    Command::new("bash").arg(script).current_dir(folder).output().unwrap()
}

#[test]
fn fsm_gets_the_assignment_whatever_its_name() {
    let grading = r#"printf '%s\n' "$@"; cat "$4"; echo '{"score": 7}' >"$7""#;
    for name in ["a.toml", "-week 1/it's $(false) `false` \"é\" * & '{assignment}'.toml"] {
        let platform = Platform::ready(grading, name);
        for script in ["run_autograder", "source/run_autograder"] {
            let output = platform.run(script);
            assert!(output.status.success());
            assert_eq!(
                String::from_utf8(output.stdout).unwrap(),
                format!(
                    "grade\n--format\ngradescope\nsource/assignment/{name}\nsubmission\n-o\nresults/results.json\n{name}"
                )
            );
            assert_eq!(platform.results(), json!({"score": 7}));
        }
    }
}

#[test]
fn a_failure_leaves_an_apology_and_tells_the_staff_why() {
    for (grading, detail) in [
        (r#"echo secret >&2; echo '{"sco' >"$7"; exit 2"#, "secret"),
        (r#"echo '{"sco' >"$7"; kill -9 $$"#, "signal 9"),
        (r#": >"$7""#, "status 0"),
    ] {
        let platform = Platform::ready(grading, "a.toml");
        let output = platform.run("run_autograder");
        assert!(output.status.success() && output.stderr.is_empty());
        assert!(String::from_utf8(output.stdout).unwrap().contains(detail));
        platform.assert_apologizes();
    }
}

#[test]
fn the_apology_is_there_if_the_script_itself_is_killed() {
    let platform = Platform::ready("kill -9 $PPID", "a.toml");
    assert!(!platform.run("run_autograder").status.success());
    platform.assert_apologizes();
}

#[test]
fn setting_up_fails_loudly() {
    let complaint = |platform: &Platform| {
        let output = bash(Path::new("setup.sh"), &platform.path("source"));
        assert!(!output.status.success());
        String::from_utf8_lossy(&output.stderr).into_owned()
    };
    assert!(complaint(&Platform::new("\x7fELF\0", "a.toml")).contains("fsm does not run here"));

    let platform = Platform::ready("", "a.toml");
    fs::remove_file(platform.path("source/assignment/a.toml")).unwrap();
    assert!(complaint(&platform).contains("assignment/a.toml did not survive unpacking"));
}
