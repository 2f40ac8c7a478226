//! Folders that hold several students each, as the sections of a course do.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::folder::Folder;
use super::item::{Item, Shape, are_classmates};
use crate::class::Roster;
use crate::matching::exercises::Exercises;

/// The sections among a class's items, and the other items.
pub fn split<'i, 'f>(
    items: &'i [Item<'f>],
    exercises: &Exercises<'_>,
    roster: &mut Roster,
) -> (Vec<Folder<'f>>, Vec<&'i Item<'f>>) {
    let inner_names: Vec<BTreeSet<String>> = items.iter().map(|item| classmates_in(item, exercises)).collect();
    let are_sections = are_sections(&inner_names, items.iter().filter(|item| item.may_be_student()).count());

    let mut sections = Vec::new();
    let mut others = Vec::new();
    for (item, names) in items.iter().zip(&inner_names) {
        match item.shape {
            Shape::Folder(folder) if holds_several_arguments(folder, exercises) => sections.push(folder),
            Shape::Folder(folder) if !names.is_empty() && are_sections => {
                roster
                    .warnings
                    .push(folder.warning("is taken for a section, with several students in it"));
                sections.push(folder);
            }
            Shape::Folder(folder) if !names.is_empty() => {
                roster
                    .warnings
                    .push(folder.warning("is taken for one student's work, though it may hold several students'"));
                roster.doubted.insert(folder.path.to_owned());
                others.push(item);
            }
            _ => others.push(item),
        }
    }
    (sections, others)
}

/// The names in a folder that looks like a class's.
fn classmates_in(item: &Item<'_>, exercises: &Exercises<'_>) -> BTreeSet<String> {
    if !matches!(item.shape, Shape::Folder(_)) || item.files.len() < 2 {
        return BTreeSet::new();
    }
    let inner = Item::all_in(Folder::around(item.files), exercises);
    let students = || {
        inner
            .iter()
            .filter(|item| item.may_be_student() && item.may_be_a_name())
    };
    let is_class = !inner.iter().any(Item::is_own_answer) && are_classmates(students());
    students().filter(|_| is_class).map(|item| item.key.clone()).collect()
}

/// Most folders must look like classes, and three names in four be new: students' own folders are named alike.
fn are_sections(inner_names: &[BTreeSet<String>], folders: usize) -> bool {
    let like_classes = inner_names.iter().filter(|names| !names.is_empty()).count();
    let names = || inner_names.iter().flatten();
    2 * like_classes > folders && 4 * names().collect::<HashSet<_>>().len() > 3 * names().count()
}

/// Folders and zips that the teacher named apart are different students', unless they are named after exercises.
fn holds_several_arguments(folder: Folder<'_>, exercises: &Exercises<'_>) -> bool {
    let inside = folder
        .files
        .iter()
        .filter(|file| !file.is_named() && file.source.name.len() >= folder.path.len());
    let names: BTreeMap<&str, &str> = inside
        .map(|file| (&*file.source.name, &*file.source.own_name))
        .collect();
    names
        .values()
        .filter(|name| exercises.fit_folder(name).one().is_none())
        .count()
        > 1
}
