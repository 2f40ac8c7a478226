//! Finding the students in folders without a platform. Where two readings are likely, one is taken with a warning.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::contents::{Folder, Item, Shape, are_classmates, without_zip};
use crate::class::{Owner, Roster};
use crate::file::File;
use crate::matching::exercises::Exercises;
use crate::paths;
use crate::source::Found;

/// For files that were named without a folder.
const NAMELESS: &str = "student";

/// Add the students of these files, which are in the order of their paths.
pub fn find<'f>(files: &'f [&'f Found<'f>], exercises: &Exercises<'_>, roster: &mut Roster) {
    if !files.is_empty() {
        Layout { exercises, roster }.divide(files);
    }
}

/// All the files as one student's.
pub fn one_student(files: &[&Found<'_>], exercises: &Exercises<'_>) -> Owner {
    let mut top = paths::common_folder(files.iter().map(|file| file.trusted_path()));
    let Some(first) = files.first() else {
        return Owner::named(NAMELESS);
    };
    // The student is named after the argument, not after a folder that the student put in it.
    if !first.is_named() && top.len() > first.source.name.len() {
        top = &top[..=first.source.name.len()];
    }
    let name = without_zip(first.folder_name(top));
    let mut owner = Owner::named(if matches!(name, "" | "." | "..") {
        NAMELESS
    } else {
        name
    });
    let download_for = exercises.of_download(name, false);
    owner.files.extend(files.iter().map(|file| File {
        download_for,
        ..file.to_file(&file.path[top.len()..])
    }));
    owner
}

struct Layout<'l> {
    exercises: &'l Exercises<'l>,
    roster: &'l mut Roster,
}

/// The students of one folder, by [`Item::owner_key`].
type Owners = BTreeMap<String, Owner>;

impl Layout<'_> {
    fn divide<'f>(&mut self, files: &'f [&'f Found<'f>]) {
        let folder = Folder::around(files);
        let items = folder.items(self.exercises);
        let Some(first) = folder.files.first() else { return };
        let download_for = self.exercises.of_folders(first, folder.path, false);

        let is_class = self.by_exercise(folder, &items) || self.by_student(folder, &items, download_for);
        if is_class {
            let outside = files.iter().filter(|file| !file.path.starts_with(folder.path));
            self.roster.strays.extend(outside.map(|file| file.to_stray()));
        } else {
            self.single(files, folder, &items);
        }
    }

    fn warn(&mut self, folder: Folder<'_>, doubt: &str) {
        let place = if folder.path.is_empty() {
            "what was named"
        } else {
            folder.path
        };
        self.roster.warnings.push(format!("{place} {doubt}"));
    }

    fn single<'f>(&mut self, files: &[&Found<'_>], folder: Folder<'f>, items: &[Item<'f>]) {
        let work = || items.iter().filter(|item| !item.is_aside());
        let inner_names: BTreeSet<String> = self
            .in_exercise_folders(items)
            .map(|(_, item)| item.owner_key())
            .filter(|key| !key.is_empty())
            .collect();
        let is_blank = work().count() > 1 && work().all(|item| item.answers.is_empty());
        if is_blank || inner_names.len() > 1 || work().any(|item| item.is_container() && item.may_be_student()) {
            self.warn(
                folder,
                "is taken for one student's work; if it is a class's, give each student a folder",
            );
        }

        let mut owner = one_student(files, self.exercises);
        // `class/one/ex1.jff` is a class of one. What is in a student's zip or an exercise's folder, the student named.
        let name = without_zip(folder.name());
        let is_students_folder = !name.is_empty() && self.exercises.fit_folder(name).one().is_none();
        let wrappers = owner
            .files
            .first()
            .map_or("", |file| &file.path()[..file.path.len() - file.own_path.len()]);
        if is_students_folder && folder.path.len() > wrappers.len() && files.len() == folder.files.len() {
            let first = paths::first_name(&folder.path[wrappers.len()..]).0;
            if paths::first_name(&folder.path[wrappers.len()..]).0.len() == name.len() && !wrappers.ends_with(".zip/") {
                owner.student.name = without_zip(first).to_owned();
            }
        }
        self.roster.owners.push(owner);
    }

    /// What lies in the folders that are named after an exercise, with that exercise.
    fn in_exercise_folders<'f>(&self, items: &[Item<'f>]) -> impl Iterator<Item = (usize, Item<'f>)> {
        items
            .iter()
            .filter(|item| item.is_exercise())
            .flat_map(|item| match (item.shape, item.exercise) {
                (Shape::Folder(folder), Some(exercise)) => {
                    let inner = Folder::around(folder.files).items(self.exercises).into_iter();
                    inner
                        .filter(|item| !item.is_aside())
                        .map(|item| (exercise, item))
                        .collect()
                }
                _ => Vec::new(),
            })
    }

    /// `ex1/one.jff`, `ex1/two.jff`, `ex2/one.jff`. Returns whether that is the layout.
    fn by_exercise<'f>(&mut self, folder: Folder<'f>, items: &[Item<'f>]) -> bool {
        let inner: Vec<(usize, Item<'f>)> = self.in_exercise_folders(items).collect();
        let named: Vec<&(usize, Item<'f>)> = inner.iter().filter(|(_, item)| !item.is_exercise()).collect();
        let places: BTreeSet<(usize, String)> = named
            .iter()
            .map(|(exercise, item)| (*exercise, item.owner_key()))
            .collect();
        let exercises: BTreeSet<usize> = places.iter().map(|(exercise, _)| *exercise).collect();
        if places.len() == exercises.len()
            || 2 * (inner.len() - named.len()) >= named.len()
            || items.iter().any(Item::may_be_student)
        {
            return false;
        }

        let mut owners = Owners::new();
        let mut given = HashSet::new();
        for (exercise, item) in named {
            let top = item.files[0].path.len() - own_length(item, item.files[0]);
            give(&mut owners, item, top, Some(*exercise));
            given.extend(item.files.iter().map(|file| &*file.path));
        }
        // `ex1/one.pdf` is a student's too.
        for file in folder.files.iter().filter(|file| !given.contains(&*file.path)) {
            self.roster.strays.push(file.to_stray());
        }
        if owners.len() == places.len() {
            self.warn(
                folder,
                "is taken for a class with a folder for each exercise, though no name is in two of them",
            );
        }
        self.roster.owners.extend(owners.into_values());
        true
    }

    /// `one/`, `two.zip`, `three_ex1.jff`; or `four.jff`, if only a folder or a pattern says what it is for.
    /// Returns whether that is the layout.
    fn by_student<'f>(&mut self, folder: Folder<'f>, items: &[Item<'f>], download_for: Option<usize>) -> bool {
        let is_bare = |item: &&Item<'f>| matches!(item.shape, Shape::File) && item.exercise.is_none();
        let has_exercises = items.iter().any(|item| item.is_exercise() && !item.is_aside());
        let likely = || items.iter().filter(|item| item.may_be_student());
        let bare_files_count = !has_exercises
            && (download_for.is_some() || (likely().count() == 0 && are_classmates(items.iter().filter(is_bare))));
        let is_students = |item: &Item<'f>| item.names_an_owner() || (bare_files_count && is_bare(&item));

        let keys: BTreeSet<String> = items
            .iter()
            .filter(|item| is_students(item))
            .map(Item::owner_key)
            .collect();
        let has_classmates = are_classmates(likely());
        let is_flat = likely().count() > 0 && likely().all(|item| item.exercise.is_some());
        if (has_exercises && !has_classmates)
            || (keys.len() < 2 && !(is_flat && items.iter().all(|item| item.is_aside() || is_students(item))))
        {
            return false;
        }
        let are_arguments = items.iter().all(|item| argument(item).is_some());
        let is_by_pattern = bare_files_count && download_for.is_none();
        let is_plain = has_classmates || download_for.is_some() || are_arguments || keys.len() == 1;
        if has_exercises || is_by_pattern || !is_plain {
            self.warn(
                folder,
                &format!(
                    "is taken for a class of {}; if it is one student's work, put it in a folder beside a classmate's",
                    keys.len()
                ),
            );
        }

        let sections = self.sections(items);
        let names = argument_names(items);
        let mut owners = Owners::new();
        for (index, item) in items.iter().enumerate() {
            if sections.contains(&index) {
                self.divide(item.files);
            } else if is_students(item)
                || (item.is_aside()
                    && !item.owner.is_empty()
                    && (item.exercise.or(download_for).is_some() || keys.contains(&item.owner_key()))
                    && !item.files[0].escapes())
            {
                let top = item.files[0].path.len() - own_length(item, item.files[0]);
                let owner = give(&mut owners, item, top, item.exercise.or(download_for));
                if let Some(name) = names.as_ref().and_then(|names| names.get(&index)) {
                    (*name).clone_into(&mut owner.student.name);
                }
            } else {
                self.roster.strays.extend(item.files.iter().map(|file| file.to_stray()));
            }
        }
        self.warn_of_joins(folder, items);
        self.roster.owners.extend(owners.into_values());
        true
    }

    /// The indexes of the folders that hold several students each.
    fn sections<'f>(&mut self, items: &[Item<'f>]) -> BTreeSet<usize> {
        let mut sure = BTreeSet::new();
        let mut likely = BTreeMap::new();
        let mut names = Vec::new();
        for (index, item) in items.iter().enumerate() {
            let Shape::Folder(folder) = item.shape else { continue };
            if holds_several_arguments(folder, self.exercises) {
                sure.insert(index);
                continue;
            }
            let inner = Folder::around(item.files).items(self.exercises);
            let students = || inner.iter().filter(|item| item.may_be_student());
            if !inner.iter().any(|item| item.is_exercise() && !item.is_aside()) && are_classmates(students()) {
                likely.insert(index, folder);
                names.extend(students().map(Item::owner_key).collect::<BTreeSet<_>>());
            }
        }

        // Students' own folders, such as `draft` and `final`, are few, or have the same names.
        let are_distinct = 4 * names.iter().collect::<HashSet<_>>().len() > 3 * names.len();
        let are_sections = are_distinct && 2 * likely.len() > items.iter().filter(|item| item.may_be_student()).count();
        for (index, folder) in likely {
            if are_sections {
                sure.insert(index);
                self.warn(folder, "is taken for a section, with several students in it");
            } else {
                self.warn(
                    folder,
                    "is taken for one student's work, though it may hold several students'",
                );
            }
        }
        sure
    }

    fn warn_of_joins(&mut self, folder: Folder<'_>, items: &[Item<'_>]) {
        let mut first_names = BTreeMap::new();
        for item in items.iter().filter(|item| item.names_an_owner()) {
            let (first, owner) = *first_names.entry(item.owner_key()).or_insert((item.name, &item.owner));
            if first != item.name && (item.exercise.is_none() || *owner != item.owner) {
                self.warn(
                    folder,
                    &format!("has {first} and {}, which are taken for one student's", item.name),
                );
            }
        }
    }
}

/// The length of a file's path within a student's item: under a folder, or else the file's name.
fn own_length(item: &Item<'_>, file: &Found<'_>) -> usize {
    match item.shape {
        Shape::Folder(folder) => file.path.len() - folder.path.len(),
        _ => paths::last_name(&file.path).len(),
    }
}

fn give<'o>(owners: &'o mut Owners, item: &Item<'_>, top: usize, download_for: Option<usize>) -> &'o mut Owner {
    let owner = owners
        .entry(item.owner_key())
        .or_insert_with(|| Owner::named(&item.owner));
    owner.files.extend(item.files.iter().map(|file| File {
        download_for,
        ..file.to_file(&file.path[top..])
    }));
    owner
}

/// The last name of the folder or zip that the teacher named, if the item is that or holds only that.
fn argument<'f>(item: &Item<'f>) -> Option<&'f str> {
    let first = item.files[0];
    let is_inside = match item.shape {
        Shape::Folder(folder) => !first.is_named() && folder.path.len() <= first.source.name.len() + 1,
        Shape::Archive => first.is_named(),
        _ => false,
    };
    let is_alone = item.files.iter().all(|file| file.source.name == first.source.name);
    (is_inside && is_alone).then(|| without_zip(&first.source.own_name))
}

/// `a/one ../two` are named by their ends, but `one/hw two/hw` by where they differ.
fn argument_names<'f>(items: &[Item<'f>]) -> Option<BTreeMap<usize, &'f str>> {
    let named = items.iter().enumerate().filter(|(_, item)| item.exercise.is_none());
    let names: BTreeMap<usize, &str> = named
        .filter_map(|(index, item)| Some((index, argument(item)?)))
        .collect();
    (names.values().collect::<HashSet<_>>().len() == names.len()).then_some(names)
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
