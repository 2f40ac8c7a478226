//! Bytes as a download: a zip if they start like one, and else the paths in a folder, one a line.

use fsm_course::{Answer, Content, Plan, Source, Wanted, is_archive, members, sort};

/// Sorts the download in both ways, and reads all that is found.
pub fn archive(bytes: &[u8]) {
    let content = Content::bytes(bytes.to_vec());
    let source = if is_archive(&content, "download") {
        for member in members("download", content.clone()).unwrap_or_default() {
            let _ = member.file.read();
        }
        Source::file("download", content)
    } else {
        let text = String::from_utf8_lossy(bytes);
        let files = text.lines().map(|path| (path.to_owned(), Content::bytes(path.into())));
        Source::folder("download", files.collect())
    };

    let mut plan = Plan::default();
    plan.exercises.extend(["ex1", "ex1-1", "2"].map(Wanted::named));
    plan.exercises.extend(Wanted::matching("ex3", &["*.rkt".to_owned()]));
    for is_one_student in [false, true] {
        plan.is_one_student = is_one_student;
        check(&source, &plan);
    }
}

fn check(source: &Source, plan: &Plan) {
    let Ok(class) = sort(std::slice::from_ref(source), plan) else {
        return;
    };
    assert!(!plan.is_one_student || class.students.len() == 1);
    for student in &class.students {
        assert_eq!(student.answers.len(), plan.exercises.len());
        for answer in &student.answers {
            if let Answer::One(file) = answer {
                let _ = (file.read(), student.neighbours(file).read("a.rkt"));
            }
        }
    }
}
