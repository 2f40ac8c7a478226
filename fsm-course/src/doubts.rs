//! Signs that several students were taken for one, or one for several. They show only when the answers are known.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use crate::class::{Answer, Platform, Student};
use crate::file::File;
use crate::matching::exercises::Exercises;
use crate::{names, paths};

/// Words that so many students have in their files' names are the teacher's, and no people's.
const LEAST_FOR_A_CUSTOM: usize = 3;
const YEARS: std::ops::Range<u32> = 1990..2100;

/// `doubted` are the folders that have a warning already, of being taken for one student's.
pub fn warnings(students: &[Student], doubted: &HashSet<String>, exercises: &Exercises<'_>) -> Vec<String> {
    let from = |platform| Vec::from_iter(students.iter().filter(|student| student.platform == platform));
    let plain = from(None);
    let mut warnings = false_canvas(&from(Some(Platform::Canvas)), exercises);
    warnings.extend(merged(&plain, doubted, exercises));
    warnings.extend(split(&plain));
    warnings
}

fn answer_files(student: &Student) -> impl Iterator<Item = &File> {
    student.answers.iter().flat_map(|answer| match answer {
        Answer::One(file) => std::slice::from_ref(file),
        Answer::Several(files) => files,
        Answer::Missing | Answer::Refused(_) => &[],
    })
}

/// What may be people's names in the paths of a student's answers, beside the student's own.
fn other_names(student: &Student, exercises: &Exercises<'_>) -> BTreeSet<String> {
    // Of two students' equal files, one is left over.
    let left_over = student.unplaced.iter().map(|file| &*file.own_path);
    let copies =
        left_over.filter(|path| !paths::is_aside(path) && exercises.fit_file(paths::last_name(path)).one().is_some());
    let mut all: Vec<&str> = answer_files(student).map(File::own_path).chain(copies).collect();
    // What leads out of its zip is refused, whoever it names.
    all.retain(|path| !path.contains("../"));

    let top = paths::common_folder(all.iter().copied()).len();
    let own_words = names::telling_words(&student.name);
    let name_in = |path: &&str| {
        let mut words = names::in_path(&path[top..], exercises);
        words.retain(|word| !own_words.contains(word));
        words.join(" ")
    };
    all.iter().map(name_in).filter(|name| !name.is_empty()).collect()
}

/// `cs101_2024_1001_ex1.jff` and `cs101_2024_1002_ex2.jff` read as one student's from Canvas.
fn false_canvas(students: &[&Student], exercises: &Exercises<'_>) -> Vec<String> {
    let has_year = |student: &Student| {
        student
            .id
            .iter()
            .flat_map(|id| id.parse())
            .any(|id| YEARS.contains(&id))
    };
    let names: HashSet<_> = students.iter().map(|student| &student.name).collect();
    let ids: HashSet<_> = students.iter().map(|student| &student.id).collect();
    if names.len() > 1 && ids.len() > 1 {
        return Vec::new();
    }
    let warning = |student: &&Student| {
        let sign = if answer_files(student).count() + student.unplaced.len() < 2 {
            return None;
        } else if has_year(student) {
            "the id looks like a year"
        } else if names::telling_words(&student.name).is_empty() {
            "that is no person's name"
        } else if other_names(student, exercises).len() > 1 {
            "the files have different names in them"
        } else if student
            .answers
            .iter()
            .any(|answer| matches!(answer, Answer::Several(_)))
        {
            "several files claim one exercise"
        } else {
            return None;
        };
        Some(format!(
            "{} is taken for one student from Canvas with the id {}, though {sign}; if the files are several \
             students', name them like one_ex1.jff",
            student.name,
            student.id.as_deref()?
        ))
    };
    students.iter().filter_map(warning).collect()
}

/// `late/one_ex1.jff` and `late/two_ex2.jff` read as the work of a student `late`.
fn merged(students: &[&Student], doubted: &HashSet<String>, exercises: &Exercises<'_>) -> Vec<String> {
    let is_doubted = |file: &File| {
        let path = file.path();
        paths::endings(path).any(|ending| doubted.contains(&path[..path.len() - ending.len()]))
    };
    let mut by_names: BTreeMap<_, Vec<&str>> = BTreeMap::new();
    for student in students.iter().filter(|student| !answer_files(student).any(is_doubted)) {
        let names = Vec::from_iter(other_names(student, exercises));
        by_names.entry(names).or_default().push(&student.name);
    }
    by_names.retain(|_, owners| owners.len() < LEAST_FOR_A_CUSTOM);

    let classmates: HashSet<String> = students.iter().map(|student| names::core(&student.name)).collect();
    let mut warnings = Vec::new();
    for (names, owners) in &by_names {
        let sign = match &names[..] {
            [one, other, ..] => format!("different names in them, such as {one} and {other}"),
            [only] if classmates.contains(only) => format!("the name of {only} in them"),
            _ => continue,
        };
        let warning = |owner| format!("{owner} is taken for one student, though the answers have {sign}");
        warnings.extend(owners.iter().map(warning));
    }
    warnings
}

/// `one_ex1_final.jff` and `one_ex2.jff` read as the work of `one_final` and `one`.
fn split(students: &[&Student]) -> Vec<String> {
    let mut pairs = BTreeSet::new();
    let mut by_core = HashMap::new();
    let mut by_spelling = HashMap::new();
    for &student in students {
        let first = *by_spelling.entry(names::spelling(&student.name)).or_insert(student);
        if complement_each_other(first, student) {
            pairs.insert((&first.name, &student.name));
        }
        let core = names::core(&student.name);
        if !core.is_empty() {
            let first = *by_core.entry(core).or_insert(student);
            pairs.extend((first.name != student.name).then_some((&first.name, &student.name)));
        }
    }
    for &student in students {
        let core = names::core(&student.name);
        let mut shorter = names::shorter(&core).filter_map(|name| by_core.get(name));
        let other = shorter.find(|other| complement_each_other(other, student));
        pairs.extend(other.map(|other| (&other.name, &student.name)));
    }

    // One warning stands for all of `one (1)`, `one (2)` and so on.
    let mut pairs = Vec::from_iter(pairs);
    pairs.dedup_by_key(|(first, _)| *first);
    let warning = |(one, other)| format!("{one} and {other} are taken for two students, though they may be one");
    pairs.into_iter().map(warning).collect()
}

/// Whether both have answers, but to different exercises.
fn complement_each_other(one: &Student, other: &Student) -> bool {
    let is_given = |answer: &Answer| !matches!(answer, Answer::Missing);
    let mut pairs = one.answers.iter().zip(&other.answers);
    one.answers.iter().any(is_given)
        && other.answers.iter().any(is_given)
        && !pairs.any(|(one, other)| is_given(one) && is_given(other))
}
