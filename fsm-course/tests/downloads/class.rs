//! Making sources, and writing a class down.

use fsm_course::{Answer, Class, Content, File, Plan, Source, Student, Wanted, sort};

pub fn plan(names: &[&str]) -> Plan {
    let mut plan = Plan::default();
    plan.exercises.extend(names.iter().map(|name| Wanted::named(name)));
    plan
}

pub fn pattern(name: &str, pattern: &str) -> Wanted {
    Wanted::matching(name, &[pattern.to_owned()]).unwrap()
}

pub fn file(name: &str, bytes: impl AsRef<[u8]>) -> Source {
    Source::file(name, Content::bytes(bytes.as_ref().to_vec()))
}

pub fn folder_with(name: &str, files: &[(&str, impl AsRef<[u8]>)]) -> Source {
    let files = files
        .iter()
        .map(|(path, bytes)| (path.to_string(), Content::bytes(bytes.as_ref().to_vec())));
    Source::folder(name, files.collect())
}

/// Each file holds its own path.
pub fn folder(name: &str, paths: &[&str]) -> Source {
    folder_with(name, &paths.iter().map(|path| (*path, path)).collect::<Vec<_>>())
}

/// The class for `ex1` and `ex2`, written down.
pub fn sorted(sources: &[Source]) -> String {
    shown(&sort(sources, &plan(&["ex1", "ex2"])).unwrap())
}

pub fn shown(class: &Class) -> String {
    let mut lines: Vec<String> = class.students.iter().flat_map(student).collect();
    lines.extend(
        class
            .strays
            .iter()
            .map(|stray| format!("stray {}: {}", stray.path, stray.reason)),
    );
    lines.extend(class.warnings.iter().map(|warning| format!("warning: {warning}")));
    lines.join("\n")
}

fn student(student: &Student) -> Vec<String> {
    let platform = student.platform.map(|platform| platform.to_string());
    let late = student.is_late.then(|| "late".to_owned());
    let facts = [
        Some(student.name.clone()),
        platform,
        student.id.clone(),
        student.email.clone(),
        late,
    ];
    let facts: Vec<String> = facts.into_iter().flatten().collect();

    let mut lines = vec![format!("{}: {}", facts.join(", "), answers(student))];
    for file in &student.unplaced {
        let mark = if file.may_be_an_answer { '?' } else { '.' };
        lines.push(format!("  {mark} {}: {}", file.own_path, file.reason));
    }
    lines.extend(student.notes.iter().map(|note| format!("  note: {note}")));
    lines
}

pub fn answers(student: &Student) -> String {
    let answers = student.answers.iter().map(|answer| match answer {
        Answer::Missing => "-".to_owned(),
        Answer::One(file) => read(file),
        Answer::Several(files) => files.iter().map(read).collect::<Vec<_>>().join(" or "),
        Answer::Refused(reason) => format!("({reason})"),
    });
    answers.collect::<Vec<_>>().join(" | ")
}

fn read(file: &File) -> String {
    match file.read() {
        Ok(_) => file.own_path().to_owned(),
        Err(reason) => format!("{} ({reason})", file.own_path()),
    }
}

pub fn answer(student: &Student, exercise: usize) -> &File {
    match &student.answers[exercise] {
        Answer::One(file) => file,
        other => panic!("{other:?}"),
    }
}
