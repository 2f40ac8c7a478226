use std::borrow::Cow;
use std::sync::{Arc, Mutex};

use fsm_workbench::fsm_formats::Format;
use fsm_workbench::{Advice, Error, FrontEnd, LazyInput, Notice, Operand, Options, Report, Runs, Tone, Voice};

use crate::samples::{AB, ANBN, ENDLESS, input, options};

/// Keeps what it is told, and does its tasks last to first.
#[derive(Default)]
struct Recorder(Mutex<Vec<String>>);

impl FrontEnd for Recorder {
    fn notify(&self, notice: &Notice) {
        self.0.lock().unwrap().push(notice.to_string());
    }

    fn progress(&self, done: u64, total: Option<u64>) {
        self.0.lock().unwrap().push(format!("{done} of {}", total.unwrap()));
    }

    fn end_progress(&self) {
        self.0.lock().unwrap().push("end".to_owned());
    }

    fn for_each(&self, count: usize, task: &(dyn Fn(usize) + Sync)) {
        (0..count).rev().for_each(task);
    }
}

fn recorded(job: impl FnOnce(&Options)) -> Vec<String> {
    let recorder = Arc::new(Recorder::default());
    job(&options(|options| options.front_end = recorder.clone()));
    recorder.0.lock().unwrap().clone()
}

#[test]
fn a_notice_arrives_even_if_the_job_then_fails() {
    let machine = input(&format!("{ANBN}\nM a, Lost -> M, ε"));
    let told = recorded(|options| assert!(fsm_workbench::convert(&machine, Format::Mata, options).is_err()));
    assert!(told.len() == 1 && told[0].contains("Lost"), "{told:?}");
}

#[test]
fn grading_counts_submissions_and_keeps_their_order() {
    let class = ["first", "second"].map(|name| LazyInput::from_bytes(name, AB.as_bytes()));
    let told = recorded(|options| {
        let report = fsm_workbench::grade(Operand::Expression("a"), &class, options).unwrap();
        assert_eq!(report.rows()[0].name, "first");
    });
    assert_eq!(told, ["0 of 2", "1 of 2", "2 of 2", "end"]);
}

#[test]
fn progress_ends_with_the_run_though_the_report_lives_on() {
    let mut kept = None;
    let told = recorded(|options| kept = fsm_workbench::why(&input(AB), "abb", options).ok());
    assert!(kept.is_some());
    assert_eq!(told.last().unwrap(), "end");
}

#[test]
fn jobs_with_many_parts_can_be_cancelled() {
    struct Impatient;
    impl FrontEnd for Impatient {
        fn is_cancelled(&self) -> bool {
            true
        }
    }

    let options = options(|options| options.front_end = Arc::new(Impatient));
    let files = [LazyInput::from_bytes("m.fsm", AB.as_bytes())];
    let mut runs = Runs::new(&input(AB), &options).unwrap();
    let errors = [
        fsm_workbench::grade(Operand::Expression("a"), &files, &options).err(),
        fsm_workbench::test(&files, &options).err(),
        runs.words(&["a"]).err(),
        runs.batch("a", |_| Ok(())).err(),
        runs.stream("word.txt", &mut &b"a"[..], None).err(),
    ];
    assert!(
        errors.iter().all(|error| matches!(error, Some(Error::Cancelled))),
        "{errors:?}"
    );
}

#[test]
fn a_voice_words_keywords_and_advice() {
    struct Editor;
    impl Voice for Editor {
        fn emphasize(&self, keyword: &'static str, tone: Tone) -> Cow<'static, str> {
            format!("[{tone:?} {keyword}]").into()
        }

        fn advise(&self, _advice: Advice) -> &'static str {
            "move the slider"
        }
    }

    let report = fsm_workbench::why(&input(ENDLESS), "a", &options(|options| options.cutoff = Some(5))).unwrap();
    let mut text = Vec::new();
    report.write_text(&Editor, &mut text).unwrap();
    assert!(text.starts_with(b"[Open undecided]: "));
    assert!(text.ends_with(b"[Open hint]: move the slider\n"));
}
